/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_SETTINGS_H
#define DISPLAY_SETTINGS_H

#include "display.h"

#define VALUE_SIZE	256

enum setting_type {
	SETTING_WORD,
	SETTING_PERCENT,
	SETTING_MS,
	SETTING_SWITCH,
	SETTING_SIZE,
	SETTING_COLOR,
};

/**
 * struct setting - a file in a display's folder
 * @name: of the file
 * @type: how else its value may be typed
 * @parameter: of the overlays, which keeps it across boots; or NULL
 * @allowed: its values, in words; NULL if it is read-only
 */
struct setting {
	const char *name;
	enum setting_type type;
	const char *parameter;
	const char *allowed;
};

/* Ends with an empty one. */
extern const struct setting settings[];

/* Exits if there is none. */
const struct setting *setting_named(const char *name);
/* Takes a value as people type it. These explain a failure, and return an exit status. */
int setting_change(const struct display *display, const struct setting *setting, const char *typed);
int setting_fail(const struct display *display, const char *name, int err);

#endif
