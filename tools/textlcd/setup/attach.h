/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_ATTACH_H
#define SETUP_ATTACH_H

#include "../display/snapshot.h"
#include "../i2c/i2c.h"

/**
 * struct attachment - what has been done to the running system, so that it can be undone
 * @bus: of a display on I2C
 * @address: likewise
 * @use_overlays: the firmware's tools may be tried
 * @switched_i2c_on: by dtparam
 * @old: the device that was at the address
 * @old_state: its settings and text
 * @old_unbound: it has been taken from the driver
 * @old_deleted: it is gone
 * @created: new_device has made the display
 * @overlay: or this overlay has, if not empty
 * @display: once there is one
 */
struct attachment {
	int bus, address;
	bool use_overlays;
	bool switched_i2c_on;
	struct client old;
	struct snapshot old_state;
	bool old_unbound, old_deleted;
	bool created;
	char overlay[64];
	struct display display;
};

/* Exits if the module for @link is not installed. */
void require_driver(enum link link);
/* Returns the header's bus, or HEADER_BUS_OFF if that takes a reboot. */
int switch_i2c_on(struct attachment *attachment);
void switch_i2c_back(struct attachment *attachment);
/* Frees the address if textlcd has it, and exits if anything else has. */
void attach_claim(struct attachment *attachment, int bus, int address);
/* Gives the display to the driver, anew. Returns false if that takes a reboot. */
bool attach(struct attachment *attachment, const struct choice *choice);
void attach_undo(struct attachment *attachment);

#endif
