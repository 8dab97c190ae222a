/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_REPAIR_H
#define DISPLAY_REPAIR_H

#include "display.h"

/*
 * These set refresh_ms to 0, and return when the driver is off the bus. Ctrl-C waits for them.
 * The second has the driver write the whole panel again first.
 */
int display_stop_repairs(const struct display *display);
void display_repair(const struct display *display);

#endif
