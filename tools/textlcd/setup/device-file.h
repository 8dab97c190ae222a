/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_DEVICE_FILE_H
#define SETUP_DEVICE_FILE_H

#include "machine.h"

/* Each of these exits on failure. */

/* Has the driver give @device, such as 1-0027, this number when it next binds; -1 for any. */
void wish_number(const char *device, int number);
/* Puts the right device file in the place of any other file, or of none. */
void mend_device_file(const struct display *display);
/* Removes an ordinary file called /dev/lcdN, or one that an earlier display has left. */
void remove_stray_file(int number);
/* Makes /dev/lcd-LABEL lead to /dev/lcdN, or with -1 removes it. */
void link_label(const struct choice *choice, int number);

#endif
