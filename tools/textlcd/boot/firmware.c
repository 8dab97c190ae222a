// SPDX-License-Identifier: GPL-2.0
/* Which files a Raspberry Pi's firmware reads, on each of its systems. */

#include <string.h>

#include "../lib/system.h"
#include "config-txt.h"
#include "firmware.h"

/* Debian's own images make config.txt anew at each kernel update, and add this file to it. */
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

/* Where the firmware looks for overlays */
struct prefixes {
	struct span system, overlay;
};

/* Where both exist, /boot/config.txt is only a note that points to the other. */
const char *boot_folder(void)
{
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware";

	return exists("/boot/config.txt") ? "/boot" : NULL;
}

static bool is_only_a_note(const char *config)
{
	return strstr(config, "/boot/firmware/config.txt") && !strchr(config, '=');
}

static struct file_change *add_config(struct changes *changes)
{
	struct file_change *config;
	char path[PATH_MAX];

	config = changes_add(changes, make_path(path, "%s/config.txt", boot_folder()));
	if (!strcmp(boot_folder(), "/boot") && is_only_a_note(config->old))
		die("%s only points to the real file; mount /boot/firmware, and try again", path);

	return config;
}

/* Raspberry Pi OS has a raspi-firmware package too, so only the file's own heading tells. */
static struct file_change *add_debian_custom(struct changes *changes, const char *config)
{
	if (!strstr(config, "automatically generated") || !strstr(config, "raspi-firmware"))
		return NULL;

	return changes_add(changes, DEBIAN_CUSTOM);
}

/* Each file is read once, which also ends a loop of includes. */
static void plan_includes(struct changes *changes, struct config_reader reader,
			  struct config_wish *wish, struct prefixes *prefixes)
{
	char path[PATH_MAX];
	struct span name;

	while (config_next(&reader)) {
		struct config_reader start = { .section = reader.section };
		struct file_change *file;

		if (reader.section == SECTION_ALL) {
			config_value(&reader, "os_prefix", &prefixes->system);
			config_value(&reader, "overlay_prefix", &prefixes->overlay);
		}
		if (!config_value(&reader, "include", &name) || !name.length)
			continue;

		make_path(path, "%s/%.*s", boot_folder(), (int)name.length, name.start);
		file = exists("%s", path) ? changes_add(changes, path) : NULL;
		if (!file)
			continue;

		start.rest = file->old;
		plan_includes(changes, start, wish, prefixes);
		config_set_overlay(&file->edit, start, wish, false);
	}
}

static void check_installed(const char *overlay, const struct prefixes *prefixes)
{
	const struct span systems[] = { prefixes->system, span_of(""), span_of("upstream/") };
	int length = strcspn(overlay, ",");
	char folder[PATH_MAX];

	for (size_t i = 0; i < ARRAY_SIZE(systems); i++) {
		make_path(folder, "%s/%.*s%.*s", boot_folder(), (int)systems[i].length,
			  systems[i].start, (int)prefixes->overlay.length, prefixes->overlay.start);
		if (exists("%s%.*s.dtbo", folder, length, overlay))
			return;
		/* The firmware looks no further than a system's own overlays. */
		if (systems[i].length && exists("%s", folder))
			break;
	}

	printf("\nThe firmware will not find %.*s.dtbo. Before you reboot, run:\n"
	       "  sudo /usr/share/textlcd/firmware-overlays add\n", length, overlay);
}

void plan_overlay(struct changes *changes, const char *overlay)
{
	struct prefixes prefixes = { span_of(""), span_of("overlays/") };
	struct file_change *config = add_config(changes), *custom;
	struct config_reader start = { .rest = config->old };
	struct config_wish wish = { overlay, false };

	plan_includes(changes, start, &wish, &prefixes);
	custom = add_debian_custom(changes, config->old);
	if (custom) {
		struct config_wish same_wish = wish;

		config_set_overlay(&custom->edit, (struct config_reader) { .rest = custom->old },
				   &same_wish, true);
	}
	config_set_overlay(&config->edit, start, &wish, true);
	check_installed(overlay, &prefixes);
}

void plan_i2c_on(struct changes *changes)
{
	struct file_change *config = add_config(changes);
	struct file_change *custom = add_debian_custom(changes, config->old);

	config_enable_i2c(&config->edit, config->old);
	if (custom)
		config_enable_i2c(&custom->edit, custom->old);
}
