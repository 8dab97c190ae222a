/* SPDX-License-Identifier: GPL-2.0 */
/* A view is one controller's share of the screen, with each character where DDRAM holds it. */
#ifndef TEXTLCD_VIEW_H
#define TEXTLCD_VIEW_H

#include <linux/types.h>

#include "geometry.h"

/* One controller's share of the screen at one moment */
struct textlcd_view {
	struct textlcd_modes modes;
	enum textlcd_rom rom;
	enum textlcd_style least_style;	/* Greek and Cyrillic must be at least this plain */
	u32 scrolling_letters;		/* see textlcd_marquee_letters() */
	u8 glyphs[TEXTLCD_GLYPH_BYTES];	/* the programs' glyphs */
	DECLARE_BITMAP(shown, TEXTLCD_CHIP_CELLS);	/* the positions that are on the glass */
	u32 cells[TEXTLCD_CHIP_CELLS];	/* by position; blank where they are not shown */
};

void textlcd_view_take(struct textlcd_view *view, const struct textlcd_screen *screen,
		       const struct textlcd_geometry *geometry, unsigned int controller,
		       unsigned int kept_rows);
size_t textlcd_view_text(const struct textlcd_screen *screen,
			 const struct textlcd_geometry *geometry, u8 text[TEXTLCD_TEXT_SIZE]);

#endif
