// SPDX-License-Identifier: GPL-2.0
/* Looking at the screen through the shift and the marquee: for the panel, and for read(). */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "view.h"

/*
 * Where the shift has taken a cell. The text moves as the controller's own shift would
 * move it, but that is never used: a repair would have to undo it and make it again.
 */
static int shifted_position(const struct textlcd_screen *screen,
			    const struct textlcd_geometry *geometry, unsigned int lines,
			    unsigned int row, unsigned int col)
{
	return textlcd_geometry_position(geometry, lines, row, col,
					 TEXTLCD_SHIFT_PERIOD - screen->shift);
}

/* Put each cell of the controller's rows at its position, on the glass or not. */
static void lay_out(u32 *cells, const struct textlcd_screen *screen,
		    const struct textlcd_geometry *geometry, unsigned int controller,
		    unsigned int lines)
{
	unsigned int size = geometry->cols;

	if (screen->overflow == TEXTLCD_OVERFLOW_CLIP && screen->shift)
		size = screen->shape.reach[lines > 1];

	memset32(cells, TEXTLCD_BLANK, TEXTLCD_CHIP_CELLS);

	for (unsigned int row = 0; row < geometry->rows; row++) {
		if (textlcd_geometry_controller(geometry, row) != controller)
			continue;

		for (unsigned int col = 0; col < size; col++) {
			int position = shifted_position(screen, geometry, lines, row, col);

			if (position >= 0)
				cells[position] = textlcd_marquee_cell(screen, row, col);
		}
	}
}

static void take_cursor(struct textlcd_modes *modes, const struct textlcd_screen *screen,
			const struct textlcd_geometry *geometry)
{
	int last = textlcd_screen_row_size(screen) - 1;
	int position;

	if (screen->parked || screen->overflow == TEXTLCD_OVERFLOW_MARQUEE)
		last = geometry->cols - 1;

	position = shifted_position(screen, geometry, modes->lines, screen->y,
				    clamp(screen->x, 0, last));
	if (position < 0)
		return;

	modes->cursor = position;
	modes->underline = screen->underline;
	modes->blink = screen->blink;
}

/*
 * Replace @view with one controller's share of the screen. @controller is 1 for the lower half of
 * a display that has two. @kept_rows has a bit for each row that stays as @view had it.
 */
void textlcd_view_take(struct textlcd_view *view, const struct textlcd_screen *screen,
		       const struct textlcd_geometry *geometry, unsigned int controller,
		       unsigned int kept_rows)
{
	unsigned int lines = textlcd_geometry_lines(geometry, screen->two_lines);
	u32 cells[TEXTLCD_CHIP_CELLS];

	view->modes = (struct textlcd_modes) {
		.lines = lines,
		.tall_font = screen->tall_font,
		.on = screen->on,
	};
	if (textlcd_geometry_controller(geometry, screen->y) == controller)
		take_cursor(&view->modes, screen, geometry);
	view->rom = screen->rom;
	view->least_style = TEXTLCD_STYLE_TYPED;
	view->scrolling_letters = textlcd_marquee_letters(screen);
	memcpy(view->glyphs, screen->glyphs, sizeof(view->glyphs));
	memset(view->shown, 0, sizeof(view->shown));

	lay_out(cells, screen, geometry, controller, lines);
	for (unsigned int row = 0; row < geometry->rows; row++) {
		if (textlcd_geometry_controller(geometry, row) != controller)
			continue;

		for (unsigned int col = 0; col < geometry->cols; col++) {
			int position = textlcd_geometry_position(geometry, lines, row, col, 0);

			if (position < 0)
				continue;
			__set_bit(position, view->shown);
			if (!(kept_rows & BIT(row)))
				view->cells[position] = cells[position];
		}
	}

	for (int i = 0; i < TEXTLCD_CHIP_CELLS; i++)
		if (!test_bit(i, view->shown))
			view->cells[i] = TEXTLCD_BLANK;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_take);

/* The visible cells as lines of UTF-8. Returns their length. */
size_t textlcd_view_text(const struct textlcd_screen *screen,
			 const struct textlcd_geometry *geometry, u8 text[TEXTLCD_TEXT_SIZE])
{
	unsigned int lines = textlcd_geometry_lines(geometry, screen->two_lines);
	u32 cells[TEXTLCD_CHIP_CELLS];
	size_t length = 0;

	for (unsigned int row = 0; row < geometry->rows; row++) {
		lay_out(cells, screen, geometry, textlcd_geometry_controller(geometry, row), lines);

		for (unsigned int col = 0; col < geometry->cols; col++) {
			int position = textlcd_geometry_position(geometry, lines, row, col, 0);
			u32 cell = position < 0 ? TEXTLCD_BLANK : cells[position];

			length += textlcd_screen_cell_to_utf8(screen, cell, text + length);
		}
		text[length++] = '\n';
	}

	return length;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_view_text);
