/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CMD_SETTINGS_H
#define CMD_SETTINGS_H

#include "../lib/util.h"

/* Explains a negative errno from writing a setting, and returns EXIT_FAILURE. */
int setting_refused(const struct display *display, const char *name, const char *value, int err);

/*
 * "alert --for" changes alert_ms for a moment. This waits until nobody is doing that, and keeps it
 * so until the file that it returns is closed. Returns a negative errno on failure.
 */
int lock_alert_time(const struct display *display);

#endif
