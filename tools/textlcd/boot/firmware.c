// SPDX-License-Identifier: GPL-2.0
/*
 * Which files a Raspberry Pi's firmware reads, on each of its systems. The scripts have a reader
 * of their own in packaging/lib/firmware.sh, and tests/config-samples/ judges both.
 */

#include <string.h>

#include "../lib/system.h"
#include "firmware.h"

/* Debian's own images make config.txt anew at each kernel update, and add this file to it. */
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

const char *firmware_root = "";

/* Where both exist, /boot/config.txt is only a note that points to the other. */
const char *boot_folder(void)
{
	static char folder[PATH_MAX];

	if (exists("%s/config.txt", make_path(folder, "%s/boot/firmware", firmware_root)) ||
	    exists("%s/config.txt", make_path(folder, "%s/boot", firmware_root)))
		return folder;

	return NULL;
}

bool config_is_pointer(const struct config *config)
{
	return !exists("%s/boot/firmware/config.txt", firmware_root) &&
	       strstr(config->file, "/boot/firmware/config.txt") && !strchr(config->file, '=');
}

void require_boot_partition(const struct config *config)
{
	if (config_is_pointer(config))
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
	char path[PATH_MAX];

	if (!text)
		return 0;

	config_read(&configs[0], text, &(struct config_includer) { read_boot_file, changes });

	/* Raspberry Pi OS has a raspi-firmware package too, so only this heading tells. */
	if (!strstr(text, "automatically generated") || !strstr(text, "raspi-firmware"))
		return 1;

	custom = changes_add(changes, make_path(path, "%s" DEBIAN_CUSTOM, firmware_root));
	if (custom)
		config_read(&configs[1], custom->old, NULL);

	return custom ? 2 : 1;
}

char *overlay_prefix(const struct config *config, char prefix[PATH_MAX])
{
	bool upstream = span_is(config_value(config, "upstream_kernel", ""), "1");
	struct span system = config_value(config, "os_prefix", upstream ? "upstream/" : "");
	struct span name = config_value(config, "overlay_prefix", "overlays/");

	/* The firmware takes a system's own overlays only if a README is among them. */
	make_path(prefix, "%s/%.*s%.*s", boot_folder(), (int)system.length, system.start,
		  (int)name.length, name.start);
	if (!exists("%sREADME", prefix))
		make_path(prefix, "%s/%.*s", boot_folder(), (int)name.length, name.start);

	return prefix;
}

void check_installed(const struct config *config, const char *overlay)
{
	char prefix[PATH_MAX];

	if (!exists("%s%s.dtbo", overlay_prefix(config, prefix), overlay))
		printf("\nThe firmware will not find %s.dtbo. Before you reboot, run:\n"
		       "  sudo /usr/share/textlcd/firmware-overlays add\n", overlay);
}
