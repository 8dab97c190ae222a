/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_FILES_H
#define LIB_FILES_H

#include "edit.h"
#include "util.h"

#define MAX_FILES	16

/* @old is empty for a file that does not exist yet. */
struct file_change {
	char path[PATH_MAX];
	char *old;
	struct edit edit;
};

/* Files that change together. Whoever adds one must make its edit. */
struct changes {
	struct file_change files[MAX_FILES];
	int count;
};

/* Returns the text, to be freed, or exits. */
char *load_text(const char *path);
/* Returns NULL if the file is there already. */
struct file_change *changes_add(struct changes *changes, const char *path);
/* Returns false if there is nothing to show. */
bool changes_show(const struct changes *changes);
/* Makes all of the changes, or exits having made none. */
void changes_commit(const struct changes *changes);

#endif
