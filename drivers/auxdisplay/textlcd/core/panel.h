/* SPDX-License-Identifier: GPL-2.0 */
/* The controllers of one display, and what is known of them. */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/types.h>

#include "../bus.h"
#include "../chip/planner.h"

/* What one controller should hold, and what it holds */
struct textlcd_controller {
	struct textlcd_view view;	/* its share of the screen, in the last snapshot */
	struct textlcd_slots slots;	/* which characters its CGRAM slots are used for */
	struct textlcd_frame want;	/* @view as codes */
	struct textlcd_frame have;	/* what it holds, as far as is known */
};

/* The controllers and their bus; the worker's alone */
struct textlcd_panel {
	struct device *dev;	/* for messages */
	struct textlcd_bus *bus;
	struct textlcd_config config;
	u32 clock_hz;		/* the oscillator that the bus's delays allow for */
	bool lost;		/* the bus has failed, or the panel may only just have got power */
	bool stale;		/* the record of what it holds cannot be trusted */
	bool cold;		/* its next reset is the full one, with display off and clear */
	bool flag_has_worked;	/* the busy flag has passed a test */
	bool flag_logged;	/* its failure has been logged, which happens once for each bind */

	unsigned long updates;	/* updates that sent something */
	unsigned long bytes;	/* instructions and data sent */
	unsigned long repairs;	/* completed repairs and restores */

	struct textlcd_controller *controllers;			/* one or two, as the bus says */
	struct textlcd_run runs[TEXTLCD_MAX_CONTROLLERS];	/* the plan for each */
};

static inline bool textlcd_panel_uses_flag(const struct textlcd_panel *panel)
{
	return panel->bus->busy_flag && !panel->bus->flag_stuck;
}

int devm_textlcd_panel_init(struct textlcd_panel *panel, struct device *dev,
			    struct textlcd_bus *bus, const struct textlcd_chip *chip);
void textlcd_panel_set_clock(struct textlcd_panel *panel, u32 clock_hz);

/* These use the bus. An error leaves the panel lost. */
int textlcd_panel_idle(struct textlcd_panel *panel);
int textlcd_panel_reach(struct textlcd_panel *panel);
int textlcd_panel_set_backlight(struct textlcd_panel *panel, bool on);
int textlcd_panel_update(struct textlcd_panel *panel);

/* The steps that repair.c shares with an update */
int textlcd_panel_send(struct textlcd_panel *panel);
int textlcd_panel_send_differences(struct textlcd_panel *panel);
int textlcd_panel_read(struct textlcd_panel *panel, unsigned int controller, u8 address, u8 *bytes,
		       size_t count);
int textlcd_panel_test_flag(struct textlcd_panel *panel);
int textlcd_panel_recover_from_flag(struct textlcd_panel *panel);

#endif
