/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_DISPLAYS_FILE_H
#define BOOT_DISPLAYS_FILE_H

#include "../boards/choice.h"
#include "../i2c/bus-id.h"

#define DISPLAYS_FILE	"/etc/textlcd/displays"

/* False for a file that a later release wrote */
bool displays_are_readable(const char *text);

/* Returns 1 for a display, 0 for a line that has none, and -1 with a @problem. */
int displays_parse(struct span line, struct choice *choice, char bus[BUS_ID_MAX],
		   char problem[PROBLEM_MAX]);

/* @line counts from 1, and is 0 for a new display. With no @choice, the line is removed. */
struct displays_change {
	int line;
	const struct choice *choice;
	const char *bus;
};

void displays_edit(struct edit *edit, const char *old, const struct displays_change *changes,
		   int count);

#endif
