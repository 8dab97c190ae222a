/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_SNAPSHOT_H
#define DISPLAY_SNAPSHOT_H

#include "../lib/util.h"

#define SNAPSHOT_SETTINGS	16
#define SNAPSHOT_GEOMETRY	0

/* A display's settings and text, to put back later */
struct snapshot {
	char values[SNAPSHOT_SETTINGS][40];
	char text[4096];
};

void snapshot_take(struct snapshot *snapshot, const struct display *display);
void snapshot_put_settings(const struct snapshot *snapshot, const struct display *display);
void snapshot_put_text(const struct snapshot *snapshot, const struct display *display);

#endif
