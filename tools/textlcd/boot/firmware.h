/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_FIRMWARE_H
#define BOOT_FIRMWARE_H

#include "../lib/files.h"
#include "config-txt.h"

/* config.txt, and on Debian's own images the file from which that is made anew */
#define MAX_CONFIGS	2

/* The folder of config.txt, or NULL on a machine with no overlays */
const char *boot_folder(void);
/* Adds the files to @changes, and returns how many @configs there are. */
int firmware_read(struct changes *changes, struct config configs[MAX_CONFIGS]);
/* Exits if @config is not the one that the firmware reads. */
void require_boot_partition(const struct config *config);
/* Says so if the firmware will not find @overlay. */
void check_installed(const struct config *config, const char *overlay);

#endif
