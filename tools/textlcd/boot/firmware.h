/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_FIRMWARE_H
#define BOOT_FIRMWARE_H

#include "../lib/files.h"

/* The folder of config.txt, or NULL on a machine with no overlays */
const char *boot_folder(void);
/* These add to @changes. @overlay is what follows "dtoverlay=". */
void plan_overlay(struct changes *changes, const char *overlay);
void plan_i2c_on(struct changes *changes);

#endif
