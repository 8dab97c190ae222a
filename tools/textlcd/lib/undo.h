/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_UNDO_H
#define LIB_UNDO_H

#include <stddef.h>

/*
 * Whatever changes the machine adds the step that takes it back, with a copy of what that needs.
 * The steps run in reverse order, and die() runs them all.
 */
void undo_add(void (*step)(void *context), const void *context, size_t size);

/* These two first close every file but the standard ones, and the one that is spared. */
void undo_back_to(int mark);
void undo_all(void);
int undo_mark(void);
void undo_spare(int fd);

/* The change is complete, and stays. */
void undo_forget(void);

#endif
