/* SPDX-License-Identifier: GPL-2.0 */
/* The periodic repair, which sends all that is on the glass again, a slice at a time. */
#ifndef TEXTLCD_REPAIR_H
#define TEXTLCD_REPAIR_H

#include <linux/ktime.h>

#include "panel.h"

/* How far a repair has got */
struct textlcd_repair {
	bool under_way;	/* it has begun, and has slices left */
	/* For each controller, how much of its RAM has been gone over */
	unsigned int ram_done[TEXTLCD_MAX_CONTROLLERS];
	ktime_t began;	/* when it, or else the last one, began */
};

void textlcd_repair_restart(struct textlcd_repair *repair);
ktime_t textlcd_repair_due(const struct textlcd_repair *repair, u32 refresh_ms);
int textlcd_repair_advance(struct textlcd_repair *repair, struct textlcd_panel *panel);

#endif
