/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_ATTACH_H
#define SETUP_ATTACH_H

#include "running.h"

/* Each of these exits on failure, and adds the steps that undo it. */

void require_driver(enum link link);
/* Returns the header's bus, or HEADER_BUS_OFF if that takes a reboot. */
int switch_i2c_on(void);
/*
 * Gives a display to the driver. Returns false if that takes a reboot. With @use_overlays, the
 * firmware's tools may be tried.
 */
bool attach(const struct choice *choice, int bus, bool use_overlays, struct display *display);
/* Takes a display from the driver, and so frees its pins or its address. */
void detach(const struct running *running);
/* Removes a detached module's overlay, if setup has loaded it. This cannot be undone. */
void try_to_unload(const struct choice *choice);
/* Frees the address of an expander whose display has been detached. */
void release_expander(const struct running *running);
/* A new size clears the screen, which cannot be undone. */
void resize_display(struct display *display, struct size size);

#endif
