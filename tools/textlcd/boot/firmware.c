// SPDX-License-Identifier: GPL-2.0
/* Which files a Raspberry Pi's firmware reads, on each of its systems. */

#include <string.h>

#include "../lib/system.h"
#include "firmware.h"

/* Debian's own images make config.txt anew at each kernel update, and add this file to it. */
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

/* Where both exist, /boot/config.txt is only a note that points to the other. */
const char *boot_folder(void)
{
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware";

	return exists("/boot/config.txt") ? "/boot" : NULL;
}

void require_boot_partition(const struct config *config)
{
	if (!strcmp(boot_folder(), "/boot") && strstr(config->file, "/boot/firmware/config.txt") &&
	    !strchr(config->file, '='))
		die("/boot/config.txt only points to the real file; %s",
		    "mount /boot/firmware, and try again");
}

/* Each file is read once, which also ends a loop of includes. */
static const char *read_boot_file(void *changes, struct span name)
{
	const struct file_change *file;
	char path[PATH_MAX];

	make_path(path, "%s/%.*s", boot_folder(), (int)name.length, name.start);
	file = exists("%s", path) ? changes_add(changes, path) : NULL;

	return file ? file->old : NULL;
}

int firmware_read(struct changes *changes, struct config configs[MAX_CONFIGS])
{
	const char *text = boot_folder() ? read_boot_file(changes, span_of("config.txt")) : NULL;
	const struct file_change *custom;

	if (!text)
		return 0;

	config_read(&configs[0], text, &(struct config_includer) { read_boot_file, changes });

	/* Raspberry Pi OS has a raspi-firmware package too, so only this heading tells. */
	if (!strstr(text, "automatically generated") || !strstr(text, "raspi-firmware"))
		return 1;

	custom = changes_add(changes, DEBIAN_CUSTOM);
	if (custom)
		config_read(&configs[1], custom->old, NULL);

	return custom ? 2 : 1;
}

void check_installed(const struct config *config, const char *overlay)
{
	bool upstream = span_is(config_value(config, "upstream_kernel", ""), "1");
	struct span system = config_value(config, "os_prefix", upstream ? "upstream/" : "");
	struct span name = config_value(config, "overlay_prefix", "overlays/");
	char prefix[PATH_MAX];

	/* The firmware takes a system's own overlays only if a README is among them. */
	make_path(prefix, "%s/%.*s%.*s", boot_folder(), (int)system.length, system.start,
		  (int)name.length, name.start);
	if (!exists("%sREADME", prefix))
		make_path(prefix, "%s/%.*s", boot_folder(), (int)name.length, name.start);

	if (!exists("%s%s.dtbo", prefix, overlay))
		printf("\nThe firmware will not find %s.dtbo. Before you reboot, run:\n"
		       "  sudo /usr/share/textlcd/firmware-overlays add\n", overlay);
}
