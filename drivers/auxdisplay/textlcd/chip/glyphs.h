/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a view, which has characters, into a frame, which has codes and dots. */
#ifndef TEXTLCD_GLYPHS_H
#define TEXTLCD_GLYPHS_H

#include <linux/types.h>

#include "view.h"

/**
 * struct textlcd_frame - all that a controller holds
 * @modes: its modes
 * @shown_slots: a bit for each slot that is on the glass
 * @shown: the positions that are on the glass
 * @ddram: codes, by position
 * @cgram: glyph rows
 */
struct textlcd_frame {
	struct textlcd_modes modes;
	u8 shown_slots;
	DECLARE_BITMAP(shown, TEXTLCD_CHIP_CELLS);
	u8 ddram[TEXTLCD_CHIP_CELLS];
	u8 cgram[TEXTLCD_GLYPH_BYTES];
};

/**
 * struct textlcd_slots - CGRAM on loan to the built-in font; all zeroes at first
 * @lent: slots that hold one of its drawings, on the glass or kept for later
 * @shown: slots that the last frame had on the glass
 * @style: of Greek and Cyrillic in the last frame
 * @scrolling_letters: as in the last frame's view
 * @drawings: what each lent slot holds
 */
struct textlcd_slots {
	u8 lent;
	u8 shown;
	enum textlcd_style style;
	u32 scrolling_letters;
	u8 drawings[TEXTLCD_GLYPHS][TEXTLCD_FONT_ROWS];
};

void textlcd_glyphs_agree(struct textlcd_view *top, struct textlcd_view *bottom,
			  const struct textlcd_config *config);
void textlcd_glyphs_render(struct textlcd_frame *frame, const struct textlcd_view *view,
			   struct textlcd_slots *slots, const struct textlcd_config *config);

#endif
