// SPDX-License-Identifier: GPL-2.0
/*
 * Rows, and parts of rows, that scroll by themselves. The place follows from how
 * long the text has been there, so rewriting the same text does not disturb it.
 */

#include <linux/minmax.h>

#include "../compat.h"
#include "screen.h"

#define GAP_CELLS	3
#define PAUSE_STEPS	3
/* A script may clear the screen and take this long to put the same text back. */
#define MEMORY_MS	1000

/* Different for any two characters of one block of 256, such as ASCII or Cyrillic. */
static u8 fingerprint(u32 cell)
{
	return cell + (cell >> 8) * 0x61;
}

static bool may_scroll(const struct textlcd_screen *screen, unsigned int row)
{
	return screen->marquee[row].part.exists || screen->overflow == TEXTLCD_OVERFLOW_MARQUEE;
}

/* Cell @n of what scrolls in @row */
static u32 nth_cell(const struct textlcd_screen *screen, unsigned int row, unsigned int n)
{
	unsigned int col = textlcd_part_column(screen, row, n);

	return col < TEXTLCD_ROW_CELLS ? screen->cells[row][col] : TEXTLCD_BLANK;
}

/*
 * Remember the @length cells that scroll in @row, and tell whether they are a new text. A part
 * is new after any change, and a whole row if under half of its cells are as before. They are
 * lined up at either end, since a number that grows by a digit moves all the text after it.
 */
static bool take_text(struct textlcd_screen *screen, unsigned int row, unsigned int length)
{
	struct textlcd_marquee *marquee = &screen->marquee[row];
	unsigned int before = marquee->length, longer = max(length, before);
	unsigned int from_start = 0, from_end = 0;

	for (unsigned int i = 1; i <= min(length, before); i++)
		if (marquee->text[before - i] == fingerprint(nth_cell(screen, row, length - i)))
			from_end++;

	for (unsigned int i = 0; i < length; i++) {
		u8 cell = fingerprint(nth_cell(screen, row, i));

		if (i < before && marquee->text[i] == cell)
			from_start++;
		marquee->text[i] = cell;
	}
	marquee->length = length;

	return (marquee->part.exists ? from_start : 2 * max(from_start, from_end)) < longer;
}

static u32 advance_row(struct textlcd_screen *screen, unsigned int row, u32 now_ms)
{
	struct textlcd_marquee *marquee = &screen->marquee[row];
	unsigned int fixed = marquee->part.left + marquee->part.right;
	unsigned int cols = screen->shape.cols, length = 0;
	u32 elapsed_ms, steps;

	if (may_scroll(screen, row) && screen->step_ms && fixed < cols)
		length = textlcd_text_length(screen->cells[row], TEXTLCD_ROW_CELLS);

	if (length <= cols) {
		if (marquee->period)
			marquee->left_ms = now_ms;
		/* A part that fits is another text, so the last one will not carry on. */
		if (marquee->part.exists)
			marquee->length = 0;
		marquee->period = 0;
		return 0;
	}

	if (take_text(screen, row, length - fixed) || marquee->step_ms != screen->step_ms ||
	    (!marquee->period && now_ms - marquee->left_ms > MEMORY_MS))
		marquee->started_ms = now_ms;
	marquee->step_ms = screen->step_ms;
	marquee->period = marquee->length + GAP_CELLS;

	elapsed_ms = (now_ms - marquee->started_ms) %
		     ((PAUSE_STEPS + marquee->period) * screen->step_ms);
	marquee->started_ms = now_ms - elapsed_ms;

	steps = max_t(u32, elapsed_ms / screen->step_ms, PAUSE_STEPS);
	marquee->offset = steps - PAUSE_STEPS;

	return (steps + 1) * screen->step_ms - elapsed_ms;
}

/* Bring the rows to where they are at @now_ms. Returns the time to the next step, or 0 if none. */
u32 textlcd_marquee_advance(struct textlcd_screen *screen, u32 now_ms)
{
	u32 next_ms = 0;

	for (unsigned int row = 0; row < screen->shape.rows; row++)
		next_ms = min_not_zero(next_ms, advance_row(screen, row, now_ms));

	return screen->on ? next_ms : 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_marquee_advance);

/*
 * Tells one scrolling text from another; 0 if no row scrolls. It is a hash of what decides how
 * many slots Greek and Cyrillic need and have: those letters, the programs' glyphs and the ROM.
 */
u32 textlcd_marquee_letters(const struct textlcd_screen *screen)
{
	u32 hash = screen->rom;
	bool scrolls = false;

	for (unsigned int row = 0; row < screen->shape.rows; row++)
		if (screen->marquee[row].period)
			scrolls = true;
	if (!IS_ENABLED(CONFIG_TEXTLCD_FONT) || !scrolls)
		return 0;

	for (unsigned int row = 0; row < screen->shape.rows; row++) {
		unsigned int length = screen->marquee[row].period ? TEXTLCD_ROW_CELLS :
								    screen->shape.cols;

		for (const u32 *cell = screen->cells[row]; length; length--, cell++)
			if ((*cell & TEXTLCD_CELL_CODE) ? (u8)*cell < TEXTLCD_FIRST_ROM_CODE :
			    textlcd_script_has(*cell))
				hash = hash * 31 + *cell;
	}

	return hash ?: 1;
}

/* The cell that scrolling has brought to @col. */
u32 textlcd_marquee_cell(const struct textlcd_screen *screen, unsigned int row, unsigned int col)
{
	const struct textlcd_marquee *marquee = &screen->marquee[row];
	const struct textlcd_part *part = &marquee->part;

	if (part->exists && col >= screen->shape.cols)
		return TEXTLCD_BLANK;
	if (!marquee->period || !may_scroll(screen, row) ||
	    col < part->left || (part->exists && col + part->right >= screen->shape.cols))
		return screen->cells[row][col];

	return nth_cell(screen, row, (col - part->left + marquee->offset) % marquee->period);
}
