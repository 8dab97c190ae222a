/* SPDX-License-Identifier: GPL-2.0 */
/* A view is one controller's share of the screen, with each character where DDRAM holds it. */
#ifndef TEXTLCD_VIEW_H
#define TEXTLCD_VIEW_H

#include <linux/types.h>

#include "geometry.h"

/**
 * struct textlcd_view - one controller's share of the screen at one moment
 * @modes: its modes
 * @rom: its character ROM
 * @least_style: Greek and Cyrillic must be at least this plain
 * @scrolling_letters: see textlcd_marquee_letters()
 * @glyphs: the programs' glyphs
 * @shown: the positions that are on the glass
 * @cells: by position; blank where they are not shown
 */
struct textlcd_view {
	struct textlcd_modes modes;
	enum textlcd_rom rom;
	enum textlcd_style least_style;
	u32 scrolling_letters;
	u8 glyphs[TEXTLCD_GLYPH_BYTES];
	DECLARE_BITMAP(shown, TEXTLCD_CHIP_CELLS);
	u32 cells[TEXTLCD_CHIP_CELLS];
};

void textlcd_view_take(struct textlcd_view *view, const struct textlcd_screen *screen,
		       const struct textlcd_geometry *geometry, unsigned int controller,
		       unsigned int kept_rows);
size_t textlcd_view_text(const struct textlcd_screen *screen,
			 const struct textlcd_geometry *geometry, u8 text[TEXTLCD_TEXT_SIZE]);

#endif
