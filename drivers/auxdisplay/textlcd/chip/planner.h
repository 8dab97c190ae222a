/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finds the ops that take a controller from the frame it has to the frame that
 * is wanted. Each plan replaces @run, and brings @have up to date.
 */
#ifndef TEXTLCD_PLANNER_H
#define TEXTLCD_PLANNER_H

#include <linux/types.h>

#include "../op.h"
#include "glyphs.h"

#define TEXTLCD_RAM_BYTES	(TEXTLCD_GLYPH_BYTES + TEXTLCD_CHIP_CELLS)
/* One glyph, or as many cells. On a backpack at 100 kHz they take 3 ms. */
#define TEXTLCD_SPAN_BYTES	TEXTLCD_GLYPH_ROWS

/* How much of a controller's state a reset sets again */
enum textlcd_reset {
	TEXTLCD_RESET_MODES,	/* the bus is in sync, and only the modes change */
	TEXTLCD_RESET_WARM,	/* from any state; if it was right, nothing is seen to change */
	TEXTLCD_RESET_COLD,	/* the datasheet's whole initialisation, with its clear */
};

/* Consecutive bytes of RAM, written after one address */
struct textlcd_span {
	u8 address;		/* the instruction that sets it */
	u8 *bytes;		/* where a frame has them */
	unsigned int count;
	unsigned int end;	/* the byte after them, counting CGRAM and then DDRAM */
	u8 mask;		/* the bits of each that count */
};

bool textlcd_plan_needs_reset(const struct textlcd_frame *have, const struct textlcd_frame *want);
void textlcd_plan_update(struct textlcd_run *run, const struct textlcd_config *config,
			 struct textlcd_frame *have, const struct textlcd_frame *want);
void textlcd_plan_reset(struct textlcd_run *run, const struct textlcd_config *config,
			struct textlcd_frame *have, const struct textlcd_frame *want,
			enum textlcd_reset depth);

/* The slices of a repair. Each sends part of @have again, and leaves the glass as it was. */
void textlcd_plan_resync(struct textlcd_run *run, const struct textlcd_config *config,
			 struct textlcd_frame *have);
void textlcd_plan_home(struct textlcd_run *run, const struct textlcd_config *config,
		       struct textlcd_frame *have);
void textlcd_plan_rewrite(struct textlcd_run *run, const struct textlcd_config *config,
			  struct textlcd_frame *have, const struct textlcd_span *span);

/* For a read: hide the cursor and set @address. The next update brings the cursor back. */
void textlcd_plan_seek(struct textlcd_run *run, const struct textlcd_config *config,
		       struct textlcd_frame *have, u8 address);

void textlcd_frame_forget_spare_glyphs(struct textlcd_frame *have);
struct textlcd_span textlcd_frame_span(struct textlcd_frame *frame,
				       const struct textlcd_config *config, unsigned int first);

#endif
