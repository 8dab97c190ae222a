/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_ALERT_TIME_H
#define DISPLAY_ALERT_TIME_H

#include "display.h"

/*
 * write_alert() changes alert_ms for a moment. This waits until nobody is doing that, and keeps it
 * so until the file that it returns is closed. Returns a negative errno on failure.
 */
int lock_alert_time(const struct display *display);
/* The same, but it returns -EWOULDBLOCK in place of waiting. */
int try_lock_alert_time(const struct display *display);

/* Shows @text for @ms, or if that is NULL for alert_ms. Returns 0 or a negative errno. */
int write_alert(const struct display *display, const char *text, const char *ms);

#endif
