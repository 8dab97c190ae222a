/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_DISPLAY_H
#define DISPLAY_DISPLAY_H

#include "../lib/util.h"

struct display {
	char device[PATH_MAX];
	char sysfs[64];
	int cols, rows;
};

/* What -d or LCD names, or else /dev/lcd */
const char *chosen_device(void);
/* What -d names, or else NULL */
const char *named_device(void);
void choose_device(const char *device);

/* Returns 0 or a negative errno: -ENOTTY for a file that is no textlcd display. */
int display_find(struct display *display, const char *device);
/* The same for a name such as lcd1, which needs no file in /dev */
int display_in_sysfs(struct display *display, const char *name);
/* Finds the chosen display, or exits. */
void display_require(struct display *display);

/* For any file in the display's sysfs folder. Each returns a negative errno on failure. */
int setting_open(const struct display *display, const char *name, int flags);
int setting_read(const struct display *display, const char *name, char *value, size_t size);
int setting_write(const struct display *display, const char *name, const char *value);

/* Explains a negative errno from the file @name of a display, and returns EXIT_FAILURE. */
int display_fail(const struct display *display, const char *name, int err);

#endif
