/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_LOAN_H
#define SETUP_LOAN_H

#include "../display/display.h"

/* These exit on failure. Undoing a loan ends it. */

/* As lock_alert_time(), but Ctrl-C works meanwhile, and it gives up after some seconds. */
int lock_alert_time_briefly(const struct display *display);

/* Covers the users' text with @text. That also keeps what they write off the bus. */
void loan_glass(const struct display *display, const char *text);
/* After loan_glass(), keeps the driver off the bus, so that this program can talk to the chip. */
void loan_bus(const struct display *display);

#endif
