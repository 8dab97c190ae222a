// SPDX-License-Identifier: GPL-2.0
/* textlcd get and textlcd set. The driver judges a value; this only explains a refusal. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/file.h>
#include <unistd.h>

#include "commands.h"
#include "settings.h"

#define VALUE_SIZE	256

static const struct setting {
	const char *name;
	/* NULL if it is read-only */
	const char *allowed;
} settings[] = {
	{ "alert_ms", "0 to 86400000" },
	{ "backlight", "0 to 100" },
	{ "backlight_color", "rrggbb in hex, such as ff8000" },
	{ "bus", NULL },
	{ "clear_delay_ms", "0 to 2000" },
	{ "clock_hz", "20000 to 1000000" },
	{ "contrast", "0 to 100" },
	{ "controller", NULL },
	{ "encoding", "utf8, raw, or a code page that the kernel has, such as iso8859-1" },
	{ "geometry", "a size that the controller can drive, such as 16x2, 20x4 or 16x1-split" },
	{ "idle_timeout_ms", "0 to 86400000" },
	{ "label", NULL },
	{ "on_shutdown", "message, keep or off" },
	{ "overflow", "clip, wrap, words or marquee" },
	{ "refresh_ms", "100 to 3600000, or 0" },
	{ "rom", "a00, a02, cyrillic, 0b, st7032, us2066-a, us2066-b or us2066-c" },
	{ "scroll", "0 or 1" },
	{ "scroll_step_ms", "20 to 60000, or 0" },
	{ "status", NULL },
};

/* These controllers switch between ROMs of their own, and take no other. */
static const struct setting own_roms[] = {
	{ "us2066", "us2066-a, us2066-b or us2066-c" },
	{ "ws0010", "a00, cyrillic or 0b" },
};

static const struct setting *find_setting(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcasecmp(name, settings[i].name))
			return &settings[i];

	die_usage("there is no setting '%.40s'; 'textlcd get' lists them", name);
}

static const char *allowed_values(const struct display *display, const char *name)
{
	char controller[VALUE_SIZE];

	if (!strcmp(name, "rom") &&
	    !setting_read(display, "controller", controller, sizeof(controller)))
		for (size_t i = 0; i < ARRAY_SIZE(own_roms); i++)
			if (!strcmp(controller, own_roms[i].name))
				return own_roms[i].allowed;

	return find_setting(name)->allowed;
}

static int setting_fail(const struct display *display, const char *name, int err)
{
	if (err == -ENOENT)
		return fail("%s has no %s; 'textlcd get' lists what it has", display->device, name);

	return display_fail(display, name, err);
}

int setting_refused(const struct display *display, const char *name, const char *value, int err)
{
	if (err == -EINVAL)
		return fail("%s cannot be '%.40s'; give %s", name, value,
			    allowed_values(display, name));

	return setting_fail(display, name, err);
}

/* The lock is on alert: anybody can open alert_ms, and so could hold it for ever. */
int lock_alert_time(const struct display *display)
{
	int fd = setting_open(display, "alert", O_RDONLY);

	if (fd >= 0)
		flock(fd, LOCK_EX);

	return fd;
}

static int read_value(const struct display *display, const char *name, char value[VALUE_SIZE])
{
	int lock = strcmp(name, "alert_ms") ? -1 : lock_alert_time(display);
	int err = setting_read(display, name, value, VALUE_SIZE);

	if (lock >= 0)
		close(lock);

	return err;
}

static int run_get(int argc, char **argv)
{
	const char *name = parse_options(argc, argv, NULL, 1) ? find_setting(argv[0])->name : NULL;
	struct display display;
	char value[VALUE_SIZE];
	int err;

	display_require(&display);
	if (name) {
		err = read_value(&display, name, value);
		if (err)
			return setting_fail(&display, name, err);
		puts(value);
		return EXIT_SUCCESS;
	}

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		err = read_value(&display, settings[i].name, value);
		if (!err)
			printf("%-16s %s\n", settings[i].name, value);
		else if (err != -ENOENT)
			return setting_fail(&display, settings[i].name, err);
	}

	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.arguments = "[NAME]",
	.summary = "Print one setting, or all of them",
	.run = run_get,
};

static int run_set(int argc, char **argv)
{
	int count = parse_options(argc, argv, NULL, 2), err;
	const struct setting *setting;
	struct display display;
	char line[VALUE_SIZE];

	if (!count)
		die_usage("no setting was given; try: textlcd set backlight 50");
	setting = find_setting(argv[0]);
	if (!setting->allowed)
		die_usage("%s cannot be set; 'textlcd get %s' reads it", setting->name,
			  setting->name);
	if (count < 2)
		die_usage("no value was given for %s; give %s", setting->name, setting->allowed);

	display_require(&display);
	/* Exiting releases it. */
	if (!strcmp(setting->name, "alert_ms"))
		lock_alert_time(&display);

	/* Without a newline, an empty value would not reach the driver. */
	if (snprintf(line, sizeof(line), "%s\n", argv[1]) < (int)sizeof(line))
		err = setting_write(&display, setting->name, line);
	else
		err = -EINVAL;

	return err ? setting_refused(&display, setting->name, argv[1], err) : EXIT_SUCCESS;
}

const struct command set_command = {
	.name = "set",
	.arguments = "NAME VALUE",
	.summary = "Change a setting, for all programs, until the next boot",
	.help = "'textlcd get' lists the names, and 'textlcd set NAME' the values.\n",
	.run = run_set,
};
