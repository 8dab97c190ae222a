/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_FILES_H
#define LIB_FILES_H

#include "edit.h"
#include "util.h"

#define MAX_FILES	16

/* @old is empty for a file that does not exist yet. @edit is all zero for one that stays. */
struct file_change {
	char path[PATH_MAX];
	char *old;
	struct edit edit;
};

/* Files that change together */
struct changes {
	struct file_change files[MAX_FILES];
	int count;
};

/* Reads a file, or exits. Returns NULL if @changes has it already. */
struct file_change *changes_add(struct changes *changes, const char *path);
bool changes_any(const struct changes *changes);
void changes_show(const struct changes *changes);
/* Returns with all of the changes on the disk, or exits. They can be undone. */
void changes_commit(const struct changes *changes);

#endif
