// SPDX-License-Identifier: GPL-2.0
/* Saves what a display's owner has set, and puts it back. */

#include <string.h>

#include "snapshot.h"

static const char *const names[SNAPSHOT_SETTINGS] = {
	[SNAPSHOT_GEOMETRY] = "geometry",
	"rom", "encoding", "clock_hz", "backlight", "backlight_color", "contrast",
	"overflow", "scroll", "scroll_step_ms", "clear_delay_ms", "idle_timeout_ms", "on_shutdown",
	"alert_ms", "refresh_ms",
};

void snapshot_take(struct snapshot *snapshot, const struct display *display)
{
	for (int i = 0; names[i]; i++)
		setting_read(display, names[i], snapshot->values[i], sizeof(snapshot->values[i]));
	setting_read(display, "message", snapshot->text, sizeof(snapshot->text));
}

/* Some writes have side effects, such as a cleared screen, so only what differs is written. */
static void put(const struct display *display, const char *name, const char *value)
{
	char now[4096];

	if (!setting_read(display, name, now, sizeof(now)) && strcmp(now, value))
		setting_write(display, name, *value ? value : "\n");
}

void snapshot_put_settings(const struct snapshot *snapshot, const struct display *display)
{
	for (int i = 0; names[i]; i++)
		put(display, names[i], snapshot->values[i]);
}

void snapshot_put_text(const struct snapshot *snapshot, const struct display *display)
{
	put(display, "message", snapshot->text);
}
