/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_SNAPSHOT_H
#define DISPLAY_SNAPSHOT_H

#include "display.h"

#define SNAPSHOT_SETTINGS	32

/* A display's settings and text, to put back later */
struct snapshot {
	struct display display;
	char values[SNAPSHOT_SETTINGS][40];
	char text[4096];
};

void snapshot_take(struct snapshot *snapshot, const struct display *display);
void snapshot_put_settings(const struct snapshot *snapshot);
void snapshot_put_text(const struct snapshot *snapshot);

#endif
