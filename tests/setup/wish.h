/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WISH_H
#define WISH_H

#include "boot/store.h"

/*
 * Makes @edit from @old as setup would, if the owner's answers came to @overlay. With @forget, it
 * is as for --remove. No file is read or written.
 */
void wish_overlay(struct edit *edit, const char *old, const char *overlay, bool forget);
void wish_i2c(struct edit *edit, const char *old);
/* The same for the file of displays, and one of its lines */
void wish_line(struct edit *edit, const char *old, const char *line);

#endif
