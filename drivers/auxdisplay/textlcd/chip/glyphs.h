/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a view, which has characters, into a frame, which has codes and dots. */
#ifndef TEXTLCD_GLYPHS_H
#define TEXTLCD_GLYPHS_H

#include <linux/types.h>

#include "view.h"

/* All that a controller holds */
struct textlcd_frame {
	struct textlcd_modes modes;
	u8 shown_slots;			/* a bit for each slot that is on the glass */
	DECLARE_BITMAP(shown, TEXTLCD_CHIP_CELLS);	/* the positions that are on the glass */
	u8 ddram[TEXTLCD_CHIP_CELLS];	/* codes, by position */
	u8 cgram[TEXTLCD_GLYPH_BYTES];	/* glyph rows */
};

/* CGRAM on loan to the built-in font; all zeroes at first */
struct textlcd_slots {
	u8 lent;			/* slots with a drawing, shown or kept for later */
	u8 shown;			/* slots that the last frame had on the glass */
	enum textlcd_style style;	/* of Greek and Cyrillic in the last frame */
	u32 scrolling_letters;		/* as in the last frame's view */
	u8 drawings[TEXTLCD_GLYPHS][TEXTLCD_FONT_ROWS];	/* what each lent slot holds */
};

void textlcd_glyphs_agree(struct textlcd_view *top, struct textlcd_view *bottom,
			  const struct textlcd_config *config);
void textlcd_glyphs_render(struct textlcd_frame *frame, const struct textlcd_view *view,
			   struct textlcd_slots *slots, const struct textlcd_config *config);

#endif
