// SPDX-License-Identifier: GPL-2.0
/* textlcd get and textlcd set */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../display/alert-time.h"
#include "../display/settings.h"
#include "../setup/setup.h"
#include "commands.h"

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
	const char *name = parse_options(argc, argv, NULL, 1) ? setting_named(argv[0])->name : NULL;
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

	for (const struct setting *setting = settings; setting->name; setting++) {
		err = read_value(&display, setting->name, value);
		if (!err)
			printf("%-16s %s\n", setting->name, value);
		else if (err != -ENOENT)
			return setting_fail(&display, setting->name, err);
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
	bool save = false;
	const struct command_option options[] = { { "save", NULL, &save }, {} };
	int count = parse_options(argc, argv, options, 2);
	const struct setting *setting;
	struct display display;

	if (!count)
		die_usage("no setting was given; try: textlcd set backlight 50");
	setting = setting_named(argv[0]);
	if (!strcmp(setting->name, "label"))
		die_usage("label cannot be set; 'sudo textlcd setup --label NAME' gives one");
	if (!setting->allowed)
		die_usage("%s cannot be set; 'textlcd get %s' reads it", setting->name,
			  setting->name);
	if (count < 2)
		die_usage("no value was given for %s; give %s", setting->name, setting->allowed);

	display_require(&display);
	if (save)
		return save_setting(&display, setting, argv[1]);

	/* Exiting releases it. */
	if (!strcmp(setting->name, "alert_ms"))
		lock_alert_time(&display);

	return setting_change(&display, setting, argv[1]);
}

const struct command set_command = {
	.name = "set",
	.arguments = "[--save] NAME VALUE",
	.summary = "Change a setting, for all programs",
	.help = "  --save  keep it across boots; else it lasts until the next\n"
		"\n'textlcd get' lists the names, and 'textlcd set NAME' the values.\n",
	.run = run_set,
};
