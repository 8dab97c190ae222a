/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_FIRMWARE_H
#define BOOT_FIRMWARE_H

#include "../lib/files.h"
#include "config-txt.h"

/* config.txt, and on Debian's own images the file from which that is made anew */
#define MAX_CONFIGS	2

/* Goes before each path. Only tests set it, to the folder of a sample system. */
extern const char *firmware_root;

/* The folder of config.txt, or NULL on a machine with no overlays */
const char *boot_folder(void);
/* Adds the files to @changes, and returns how many @configs there are. */
int firmware_read(struct changes *changes, struct config configs[MAX_CONFIGS]);
/* Whether @config is the note that is left in /boot while /boot/firmware is not mounted */
bool config_is_pointer(const struct config *config);
/* Exits if @config is that note. */
void require_boot_partition(const struct config *config);
/* What the firmware puts before an overlay's name, on every model */
char *overlay_prefix(const struct config *config, char prefix[PATH_MAX]);
/* Says so if the firmware will not find @overlay. */
void check_installed(const struct config *config, const char *overlay);

#endif
