// SPDX-License-Identifier: GPL-2.0
/* Saves what a display's owner has set, and puts it back. */

#include <string.h>

#include "settings.h"
#include "snapshot.h"

void snapshot_take(struct snapshot *snapshot, const struct display *display)
{
	snapshot->display = *display;
	for (int i = 0; settings[i].name; i++)
		setting_read(display, settings[i].name, snapshot->values[i],
			     sizeof(snapshot->values[i]));
	setting_read(display, "message", snapshot->text, sizeof(snapshot->text));
}

/* Some writes have side effects, such as a cleared screen, so only what differs is written. */
static void put(const struct display *display, const char *name, const char *value)
{
	char now[4096];

	if (!setting_read(display, name, now, sizeof(now)) && strcmp(now, value))
		setting_write(display, name, *value ? value : "\n");
}

void snapshot_put_settings(const struct snapshot *snapshot)
{
	for (int i = 0; settings[i].name; i++)
		if (settings[i].allowed)
			put(&snapshot->display, settings[i].name, snapshot->values[i]);
}

void snapshot_put_text(const struct snapshot *snapshot)
{
	put(&snapshot->display, "message", snapshot->text);
}
