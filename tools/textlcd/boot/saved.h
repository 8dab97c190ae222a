/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_SAVED_H
#define BOOT_SAVED_H

#include "../boards/boards.h"
#include "../lib/edit.h"

#define SAVED_FILE	"/etc/textlcd/displays"
#define BUS_ID_MAX	512

/* @bus_id tells an I2C adapter from the others, whatever number it gets at boot. */
struct saved_display {
	struct choice choice;
	char bus_id[BUS_ID_MAX];
};

/* From the adapter's name, and the path of its parent below /sys/devices */
void make_bus_id(char id[BUS_ID_MAX], const char *parent, const char *name);

/* False for a file that a later release wrote, or that is not this one at all */
bool saved_is_readable(const char *text);
/* Returns 1 for a display, 0 for a line that has none, and -1 for one that makes no sense. */
int saved_parse(struct span line, struct saved_display *display);
void saved_set(struct edit *edit, const char *old, const struct saved_display *display);

#endif
