// SPDX-License-Identifier: GPL-2.0
/* The table of a display's settings. The driver judges a value; this only explains a refusal. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../lib/values.h"
#include "settings.h"

const struct setting settings[] = {
	{ "alert_ms", SETTING_MS, "alert_ms", "0 to 86400000" },
	{ "backlight", SETTING_PERCENT, "default_backlight", "0 to 100" },
	{ "backlight_color", SETTING_COLOR, "backlight_color", "rrggbb in hex, such as ff8000" },
	{ .name = "bus" },
	{ "clear_delay_ms", SETTING_MS, "clear_delay_ms", "0 to 2000" },
	{ "clock_hz", SETTING_WORD, "clock_hz", "20000 to 1000000" },
	{ "contrast", SETTING_PERCENT, "default_contrast", "0 to 100" },
	{ .name = "controller" },
	{ "encoding", SETTING_WORD, "encoding",
	  "utf8, raw, or a code page that the kernel has, such as iso8859-1" },
	{ "geometry", SETTING_SIZE, NULL,
	  "a size that the controller can drive, such as 16x2, 20x4 or 16x1-split" },
	{ "idle_timeout_ms", SETTING_MS, "idle_timeout_ms", "0 to 86400000" },
	{ .name = "label" },
	{ "on_shutdown", SETTING_WORD, "on_shutdown", "message, keep or off" },
	{ "overflow", SETTING_WORD, "overflow", "clip, wrap, words or marquee" },
	{ "refresh_ms", SETTING_MS, "refresh_ms", "100 to 3600000, or 0" },
	{ "rom", SETTING_WORD, "rom",
	  "a00, a02, cyrillic, 0b, st7032, us2066-a, us2066-b or us2066-c" },
	{ "scroll", SETTING_SWITCH, "scroll", "0 or 1" },
	{ "scroll_step_ms", SETTING_MS, "scroll_step_ms", "20 to 60000, or 0" },
	{ .name = "status" },
	{}
};

/* These controllers switch between ROMs of their own, and take no other. */
static const struct {
	const char *controller, *allowed;
} own_roms[] = {
	{ "us2066", "us2066-a, us2066-b or us2066-c" },
	{ "ws0010", "a00, cyrillic or 0b" },
};

const struct setting *setting_named(const char *name)
{
	for (const struct setting *setting = settings; setting->name; setting++)
		if (!strcasecmp(name, setting->name))
			return setting;

	die_usage("there is no setting '%.40s'; 'textlcd get' lists them", name);
}

static const char *allowed_values(const struct display *display, const struct setting *setting)
{
	char controller[VALUE_SIZE];

	if (!strcmp(setting->name, "rom") &&
	    !setting_read(display, "controller", controller, sizeof(controller)))
		for (size_t i = 0; i < ARRAY_SIZE(own_roms); i++)
			if (!strcmp(controller, own_roms[i].controller))
				return own_roms[i].allowed;

	return setting->allowed;
}

int setting_fail(const struct display *display, const char *name, int err)
{
	if (err == -ENOENT)
		return fail("%s has no %s; 'textlcd get' lists what it has", display->device, name);

	return display_fail(display, name, err);
}

/*
 * Gives the value as the driver takes it, or else as it was typed. Without the newline, an empty
 * one would not reach the driver. Returns its length.
 */
static int plain_value(enum setting_type type, const char *typed, char line[VALUE_SIZE])
{
	char text[SIZE_TEXT_MAX];
	struct size size;
	long number;
	bool on;

	/* The faintest light is not rounded to none. */
	if (type == SETTING_PERCENT && parse_percent(typed, &number))
		return sprintf(line, "%ld\n", (number + 500) / 1000 ?: number > 0);
	if (type == SETTING_MS && parse_duration(typed, 1, INT_MAX, &number))
		return sprintf(line, "%ld\n", number);
	if (type == SETTING_SWITCH && parse_switch(typed, &on))
		return sprintf(line, "%d\n", on);

	if (type == SETTING_SIZE && parse_size(typed, &size))
		typed = size_text(size, text);
	if (type == SETTING_COLOR && !strncasecmp(typed, "0x", 2))
		typed += 2;

	return snprintf(line, VALUE_SIZE, "%s\n", typed);
}

int setting_change(const struct display *display, const struct setting *setting, const char *typed)
{
	char line[VALUE_SIZE];
	int err = -EINVAL;

	if (plain_value(setting->type, typed, line) < VALUE_SIZE)
		err = setting_write(display, setting->name, line);
	if (err == -EINVAL)
		return fail("%s cannot be '%.40s'; give %s", setting->name, typed,
			    allowed_values(display, setting));

	return err ? setting_fail(display, setting->name, err) : EXIT_SUCCESS;
}
