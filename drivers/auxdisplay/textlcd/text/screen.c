// SPDX-License-Identifier: GPL-2.0
/* Editing the screen: the cursor, the cells and what text does at the edges. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "screen.h"

#define DEFAULT_STEP_MS		400
#define ZERO_WIDTH_JOINER	0x200d
#define MAX_COLS		80

/* The cells of a row that text can reach. */
int textlcd_screen_row_size(const struct textlcd_screen *screen)
{
	switch (screen->overflow) {
	case TEXTLCD_OVERFLOW_WRAP:
	case TEXTLCD_OVERFLOW_WORDS:
		return screen->shape.cols;
	case TEXTLCD_OVERFLOW_MARQUEE:
		return TEXTLCD_ROW_CELLS;
	default:
		return screen->shape.reach[screen->two_lines];
	}
}

static int last_row(const struct textlcd_screen *screen)
{
	return screen->shape.rows - 1;
}

static int row_start(const struct textlcd_screen *screen)
{
	return screen->leftwards ? screen->shape.cols - 1 : 0;
}

static int direction(const struct textlcd_screen *screen)
{
	return screen->leftwards ? -1 : 1;
}

static void end_run_of_text(struct textlcd_screen *screen)
{
	screen->parked = false;
	screen->after = TEXTLCD_AFTER_OTHER;
}

void textlcd_screen_move_in_row(struct textlcd_screen *screen, int x)
{
	screen->x = clamp(x, 0, textlcd_screen_row_size(screen));
	end_run_of_text(screen);
}

void textlcd_screen_move(struct textlcd_screen *screen, int x, int y)
{
	screen->y = clamp(y, 0, last_row(screen));
	screen->below = false;
	textlcd_screen_move_in_row(screen, x);
}

void textlcd_screen_shift(struct textlcd_screen *screen, int left)
{
	screen->shift = (screen->shift + TEXTLCD_SHIFT_PERIOD + left) % TEXTLCD_SHIFT_PERIOD;
}

static void blank(struct textlcd_screen *screen, int row, int first, int end)
{
	int col;

	first = max(first, 0);
	textlcd_part_disturb(screen, row, first, end);
	/* A part that is still there has its own cells past the edge. */
	end = min(end, screen->marquee[row].part.exists ? screen->shape.cols : TEXTLCD_ROW_CELLS);
	if (first >= end)
		return;

	col = min_t(int, end, screen->shape.cols);
	while (col > first && screen->cells[row][col - 1] == TEXTLCD_BLANK)
		col--;
	if (col > first)
		screen->erased_to = max_t(int, screen->erased_to, row * TEXTLCD_ROW_CELLS + col);

	textlcd_blank_cells(&screen->cells[row][first], end - first);
}

void textlcd_screen_erase_rows(struct textlcd_screen *screen, int first, int end)
{
	for (int row = first; row < end; row++)
		blank(screen, row, 0, TEXTLCD_ROW_CELLS);
}

void textlcd_screen_erase_in_row(struct textlcd_screen *screen, int first, int end)
{
	/* A row that has yet to scroll in is blank already. */
	if (!screen->below)
		blank(screen, screen->y, first, end);
	screen->written_rows |= BIT(screen->y);
	end_run_of_text(screen);
}

/* Erase from the cursor on, in the direction of writing. */
void textlcd_screen_erase_ahead(struct textlcd_screen *screen)
{
	if (screen->leftwards)
		textlcd_screen_erase_in_row(screen, 0, screen->x + 1);
	else
		textlcd_screen_erase_in_row(screen, screen->x, TEXTLCD_ROW_CELLS);
}

/* Erase rows for text that comes with the erasure. That is no clear. */
void textlcd_screen_rewrite_rows(struct textlcd_screen *screen, int first, int end)
{
	textlcd_screen_erase_rows(screen, first, end);
	screen->written_rows |= GENMASK(end - 1, first);
	screen->cleared = false;
}

void textlcd_screen_erase_all(struct textlcd_screen *screen)
{
	if (!screen->cleared)
		textlcd_screen_erase_rows(screen, 0, screen->shape.rows);
	screen->cleared = true;
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase_all(screen);
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

bool textlcd_screen_is_blank(const struct textlcd_screen *screen)
{
	for (int row = 0; row < screen->shape.rows; row++)
		if (textlcd_text_length(screen->cells[row], TEXTLCD_ROW_CELLS))
			return false;

	return true;
}

/* True if the screen has been cleared since the last call, and is still blank. */
bool textlcd_screen_take_cleared(struct textlcd_screen *screen)
{
	bool cleared = screen->cleared;

	screen->cleared = false;

	return cleared;
}

/* Move the rows from @top to @bottom up, or down if @up is negative; at most all out of sight. */
void textlcd_screen_scroll(struct textlcd_screen *screen, int top, int bottom, int up)
{
	int from = top + max(up, 0), to = from - up;
	int kept = bottom + 1 - max(from, to);

	memmove(screen->cells + to, screen->cells + from, kept * sizeof(*screen->cells));
	memmove(screen->marquee + to, screen->marquee + from, kept * sizeof(*screen->marquee));
	textlcd_screen_erase_rows(screen, top, to);
	textlcd_screen_erase_rows(screen, to + kept, bottom + 1);
	screen->written_rows |= GENMASK(bottom, top);
}

static void scroll_in(struct textlcd_screen *screen)
{
	if (screen->below)
		textlcd_screen_scroll(screen, 0, last_row(screen), 1);
	screen->below = false;
}

static void next_row(struct textlcd_screen *screen)
{
	scroll_in(screen);
	textlcd_screen_move_in_row(screen, row_start(screen));
	screen->marks = TEXTLCD_MARKS_NONE;

	if (screen->y < last_row(screen) && screen->area != TEXTLCD_AREA_ROW)
		screen->y++;
	else if (screen->area != TEXTLCD_AREA_ENDLESS)
		screen->full = true;
	else if (screen->scroll)
		screen->below = true;
	else
		screen->y = 0;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	/* CR LF is one line end: it must not erase the row just written. */
	if (screen->after == TEXTLCD_AFTER_RETURN)
		screen->x = screen->after_x;

	if (!screen->full && screen->marks == TEXTLCD_MARKS_NONE)
		textlcd_screen_erase_ahead(screen);
	next_row(screen);
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	if (screen->after != TEXTLCD_AFTER_RETURN)
		screen->after_x = screen->x;

	textlcd_screen_move_in_row(screen, row_start(screen));
	screen->after = TEXTLCD_AFTER_RETURN;
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	int last = textlcd_screen_row_size(screen) - 1;

	textlcd_screen_move_in_row(screen, min(screen->x - direction(screen), last));
	textlcd_screen_erase_in_row(screen, screen->x, screen->x + 1);
}

/* The cell @n places from the start of the cursor's row, in the direction of writing. */
static u32 *nth_cell(struct textlcd_screen *screen, int n)
{
	return &screen->cells[screen->y][row_start(screen) + n * direction(screen)];
}

/* The length of the word at the end of the cursor's row, or 0 if no other word precedes it. */
static int last_word_length(struct textlcd_screen *screen)
{
	int start = screen->shape.cols;

	while (start && *nth_cell(screen, start - 1) != TEXTLCD_BLANK)
		start--;
	for (int n = 0; n < start; n++)
		if (*nth_cell(screen, n) != TEXTLCD_BLANK)
			return screen->shape.cols - start;

	return 0;
}

/* Go to the next row, and take along the word that did not fit. */
static void wrap_word(struct textlcd_screen *screen)
{
	int length = last_word_length(screen);
	u32 word[MAX_COLS];

	textlcd_part_disturb(screen, screen->y, 0, screen->shape.cols);
	for (int n = 0; n < length; n++) {
		u32 *cell = nth_cell(screen, screen->shape.cols - length + n);

		word[n] = *cell;
		*cell = TEXTLCD_BLANK;
	}
	screen->written_rows |= BIT(screen->y);

	next_row(screen);
	if (screen->full)
		return;

	scroll_in(screen);
	textlcd_part_disturb(screen, screen->y, 0, screen->shape.cols);
	for (int n = 0; n < length; n++)
		*nth_cell(screen, n) = word[n];
	screen->x += length * direction(screen);
}

/* The cursor is past the end of its row. Returns false if @cell is to be dropped. */
static bool wrap(struct textlcd_screen *screen, u32 cell)
{
	bool words = screen->overflow == TEXTLCD_OVERFLOW_WORDS;
	bool in_word = screen->after != TEXTLCD_AFTER_WORD && !screen->below;

	screen->after = TEXTLCD_AFTER_OTHER;
	if ((!words && screen->overflow != TEXTLCD_OVERFLOW_WRAP) ||
	    screen->area == TEXTLCD_AREA_ROW)
		return false;

	if (words && cell == TEXTLCD_BLANK) {
		screen->after = TEXTLCD_AFTER_WORD;
		return false;
	}

	if (words && in_word)
		wrap_word(screen);
	else
		next_row(screen);

	return !screen->full;
}

static void store(struct textlcd_screen *screen, int x, u32 cell)
{
	screen->cells[screen->y][x] = cell;
	screen->after = TEXTLCD_AFTER_CHAR;
	screen->after_x = x;
	screen->written_rows |= BIT(screen->y);
	if (cell != TEXTLCD_BLANK)
		screen->cleared = false;
	if (screen->y * TEXTLCD_ROW_CELLS + x + 1 >= screen->erased_to)
		screen->erased_to = 0;
}

/* Put @cell under the cursor, which must be inside its row, and stays there. */
void textlcd_screen_store(struct textlcd_screen *screen, u32 cell)
{
	/* Past the edge it would take the place of one of a part's cells. */
	int first = screen->x < screen->shape.cols ? screen->x : 0;

	textlcd_part_disturb(screen, screen->y, first, screen->x + 1);
	store(screen, screen->x, cell);
}

static void put_cell(struct textlcd_screen *screen, u32 cell)
{
	int size = textlcd_screen_row_size(screen);
	int last_col = screen->shape.cols - 1;

	if (screen->marks != TEXTLCD_MARKS_NONE) {
		int x = textlcd_part_next_column(screen);

		screen->after = TEXTLCD_AFTER_OTHER;
		if (x >= 0)
			store(screen, x, cell);
		return;
	}

	/* The cursor may be past an end of the row, from writing in the other direction. */
	screen->x = screen->leftwards ? min(screen->x, size - 1) : max(screen->x, 0);

	if (screen->full || ((screen->x < 0 || screen->x >= size) && !wrap(screen, cell)))
		return;
	scroll_in(screen);

	textlcd_screen_store(screen, cell);

	if (screen->leftwards || screen->auto_shift)
		screen->parked = false;
	else if (screen->x == last_col)
		screen->parked = true;

	screen->x += direction(screen);
	if (screen->auto_shift)
		textlcd_screen_shift(screen, direction(screen));
}

void textlcd_screen_put_code(struct textlcd_screen *screen, u8 code)
{
	put_cell(screen, code == TEXTLCD_BLANK ? code : TEXTLCD_CELL_CODE | code);
	if (screen->after == TEXTLCD_AFTER_CHAR)
		screen->after = TEXTLCD_AFTER_OTHER;
}

/*
 * Add @ch to the cell that was written last, if it belongs there: an accent changes its letter,
 * and a joined emoji or a flag keeps its first character. True if @ch takes no cell of its own.
 */
bool textlcd_screen_join(struct textlcd_screen *screen, u32 ch)
{
	u32 *cell;

	if (screen->after == TEXTLCD_AFTER_JOINER && textlcd_unicode_is_emoji(ch)) {
		screen->after = TEXTLCD_AFTER_CHAR;
		return true;
	}
	if (screen->after != TEXTLCD_AFTER_CHAR)
		return textlcd_unicode_is_zero_width(ch);

	cell = &screen->cells[screen->y][screen->after_x];
	if (textlcd_unicode_is_flag_half(ch) && textlcd_unicode_is_flag_half(*cell)) {
		screen->after = TEXTLCD_AFTER_OTHER;
		return true;
	}
	if (!textlcd_unicode_is_zero_width(ch))
		return false;

	if (ch == ZERO_WIDTH_JOINER && textlcd_unicode_is_emoji(*cell))
		screen->after = TEXTLCD_AFTER_JOINER;
	else
		*cell = textlcd_unicode_compose(*cell, ch) ?: *cell;

	return true;
}

static bool follows_digit(const struct textlcd_screen *screen)
{
	return screen->after == TEXTLCD_AFTER_CHAR &&
	       textlcd_is_between(screen->cells[screen->y][screen->after_x], '0', '9');
}

/*
 * Find the @cells for a character that textlcd_screen_join() did not take, and that is about to be
 * written. Returns how many there are; at least one.
 */
unsigned int textlcd_screen_spell(const struct textlcd_screen *screen, u32 ch,
				  u32 cells[TEXTLCD_MAX_SPELLING])
{
	u32 voicing = textlcd_unicode_split_voiced(&ch);
	unsigned int count = 0, length;
	u8 drawing[TEXTLCD_FONT_ROWS];
	const u16 *spelling;

	if (voicing) {
		if (ch)
			cells[count++] = ch;
		cells[count++] = voicing;
		return count;
	}

	spelling = textlcd_unicode_spelling(ch, &length);
	if (!spelling || textlcd_rom_code(screen->rom, ch) >= 0 || textlcd_font_draw(ch, drawing)) {
		cells[0] = ch;
		return 1;
	}

	/* 1⅓ is not 11/3. */
	if (textlcd_is_between(spelling[0], '0', '9') && follows_digit(screen))
		cells[count++] = TEXTLCD_BLANK;
	while (length--)
		cells[count++] = *spelling++;

	return count;
}

void textlcd_screen_put_char(struct textlcd_screen *screen, u32 ch)
{
	u32 cells[TEXTLCD_MAX_SPELLING];
	unsigned int count;

	if (ch < 0x80) {
		put_cell(screen, ch);
		return;
	}
	if (textlcd_screen_join(screen, ch))
		return;

	count = textlcd_screen_spell(screen, ch, cells);
	for (unsigned int i = 0; i < count; i++)
		put_cell(screen, cells[i]);
}

/* What a reader gets for @cell. Returns how many @bytes it took. */
size_t textlcd_screen_cell_to_utf8(const struct textlcd_screen *screen, u32 cell,
				   u8 bytes[TEXTLCD_UTF8_MAX])
{
	u8 code = cell;

	if (cell & TEXTLCD_CELL_CODE)
		cell = code < TEXTLCD_FIRST_ROM_CODE ? TEXTLCD_REPLACEMENT_CHAR :
						       textlcd_rom_char(screen->rom, code);

	return textlcd_unicode_to_utf8(cell, bytes);
}

void textlcd_screen_set_backlight(struct textlcd_screen *screen, u8 percent)
{
	screen->backlight = percent;
	if (percent)
		screen->lit_backlight = percent;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_set_backlight);

void textlcd_screen_set_overflow(struct textlcd_screen *screen, enum textlcd_overflow overflow)
{
	int size;

	screen->overflow = overflow;
	size = textlcd_screen_row_size(screen);

	for (int row = 0; row <= last_row(screen); row++)
		blank(screen, row, size, TEXTLCD_ROW_CELLS);
	if (screen->x > size)
		textlcd_screen_move_in_row(screen, size);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_set_overflow);

void textlcd_screen_set_scroll(struct textlcd_screen *screen, bool scroll)
{
	screen->scroll = scroll;
	if (screen->below && !scroll)
		textlcd_screen_move(screen, screen->x, 0);
}

static void reset_rows(struct textlcd_screen *screen)
{
	screen->two_lines = screen->shape.two_lines;
	screen->tall_font = false;
	memset(screen->marquee, 0, sizeof(screen->marquee));
	textlcd_screen_clear(screen);
}

void textlcd_screen_set_shape(struct textlcd_screen *screen, const struct textlcd_shape *shape)
{
	screen->shape = *shape;
	screen->shapes++;
	screen->cleared = false;
	reset_rows(screen);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_set_shape);

/* Clear, and put every mode back to its default. Glyphs stay. */
void textlcd_screen_reset_modes(struct textlcd_screen *screen)
{
	screen->on = true;
	screen->underline = false;
	screen->blink = false;
	screen->leftwards = false;
	screen->auto_shift = false;
	reset_rows(screen);
}

/* Forget all that programs have written. Only the backlight stays as it is. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_reset_modes(screen);
	memset(screen->glyphs, 0, sizeof(screen->glyphs));
	screen->saved_x = 0;
	screen->saved_y = 0;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_shape *shape)
{
	memset(screen, 0, sizeof(*screen));
	screen->on = true;
	screen->step_ms = DEFAULT_STEP_MS;
	textlcd_screen_set_backlight(screen, 100);
	textlcd_screen_set_shape(screen, shape);
	screen->cleared = false;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_screen_init);
