// SPDX-License-Identifier: GPL-2.0
/*
 * Editing the screen as a terminal does. Where terminals differ, this follows
 * tmux. No call takes longer for a larger count.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal.h"

#define TAB_WIDTH	8

/* A bit for each row from @first to just before @end. */
static u8 row_bits(int first, int end)
{
	return BIT(end) - BIT(max(first, 0));
}

/* Put the modes back to their defaults. The screen stays as it is. */
void textlcd_terminal_reset(struct textlcd_terminal *term)
{
	term->top = 0;
	term->bottom = term->rows - 1;
	term->auto_wrap = true;
	term->insert = false;
	term->pen = (struct textlcd_pen) {};
	term->saved_pen = term->pen;
	term->saved_x = 0;
	term->saved_y = 0;
	term->wrapped = 0;
	for (int x = 0; x < term->cols; x++)
		term->tab_stops[x] = x % TAB_WIDTH == 0;
}

/* Take the screen as others have left it: perhaps resized, or with its cursor out of sight. */
void textlcd_terminal_attach(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	if (term->shapes != screen->shapes) {
		term->shapes = screen->shapes;
		term->cols = screen->shape.cols;
		term->rows = screen->shape.rows;
		term->main.hidden = false;
		term->main.has_cursor = false;
		textlcd_terminal_reset(term);
	}
	if (screen->x < 0 || screen->x > term->cols)
		textlcd_screen_move_in_row(screen, min(screen->x, term->cols));
}

/* Do the scroll that a newline on the last row has put off. */
void textlcd_terminal_catch_up(struct textlcd_terminal *term)
{
	int last = term->rows - 1;

	if (!term->screen->below)
		return;

	term->screen->below = false;
	textlcd_terminal_scroll(term, term->bottom == last ? term->top : 0, last, 1);
}

/* Move the cursor to a cell, or just past a row. */
void textlcd_terminal_place(struct textlcd_terminal *term, int x, int y)
{
	textlcd_screen_move(term->screen, min(x, term->cols), y);
	term->screen->parked = x >= term->cols;
}

/* Move the cursor to the nearest cell. */
void textlcd_terminal_move(struct textlcd_terminal *term, int x, int y)
{
	textlcd_terminal_place(term, min(x, term->cols - 1), y);
}

/* Up, if @count is negative. The cursor can enter the scroll region, but not leave it. */
void textlcd_terminal_move_down(struct textlcd_terminal *term, int x, int count)
{
	int y = term->screen->y;
	int top = y < term->top ? 0 : term->top;
	int bottom = y > term->bottom ? term->rows - 1 : term->bottom;

	textlcd_terminal_move(term, x, clamp(y + count, top, bottom));
}

/* Forwards to the next tab stop if @count is 1, and back by some if it is negative. */
void textlcd_terminal_tab(struct textlcd_terminal *term, int count)
{
	int step = count > 0 ? 1 : -1;
	int edge = count > 0 ? term->cols - 1 : 0;
	int x = term->screen->x;

	if (count > 0 && x >= edge)
		return;

	for (x = min(x, term->cols - 1); count && x != edge; x += step)
		if (term->tab_stops[x + step])
			count -= step;
	textlcd_terminal_move(term, x, term->screen->y);
}

void textlcd_terminal_backspace(struct textlcd_terminal *term)
{
	int x = term->screen->x, y = term->screen->y;

	if (!x && y && term->wrapped & BIT(y - 1))
		textlcd_terminal_move(term, term->cols - 1, y - 1);
	else
		textlcd_terminal_move(term, x - 1, y);
}

/* A row @down, which is 1 or -1, scrolling at that edge of the region. */
void textlcd_terminal_index(struct textlcd_terminal *term, int down)
{
	int y = term->screen->y;

	if (y == (down > 0 ? term->bottom : term->top))
		textlcd_terminal_scroll(term, term->top, term->bottom, down);
	else
		y += down;
	textlcd_terminal_place(term, term->screen->x, y);
}

/* Rows are scarce, so the last one is not given up for a line that has not begun. */
void textlcd_terminal_newline(struct textlcd_terminal *term)
{
	struct textlcd_screen *screen = term->screen;

	if (screen->y == term->bottom && screen->y == term->rows - 1) {
		textlcd_terminal_place(term, screen->x, screen->y);
		screen->below = true;
	} else {
		textlcd_terminal_index(term, 1);
	}
}

static void put_cell(struct textlcd_terminal *term, u32 cell)
{
	struct textlcd_screen *screen = term->screen;

	if (screen->x == term->cols) {
		screen->after = TEXTLCD_AFTER_OTHER;
		if (!term->auto_wrap)
			return;
		term->wrapped |= BIT(screen->y);
		screen->x = 0;
		textlcd_terminal_index(term, 1);
	}

	textlcd_screen_store(screen, cell);
	if (term->auto_wrap || screen->x < term->cols - 1)
		screen->x++;
	screen->parked = screen->x == term->cols;
}

void textlcd_terminal_put(struct textlcd_terminal *term, u32 ch)
{
	u32 cells[TEXTLCD_MAX_SPELLING];
	unsigned int count;

	if (textlcd_screen_join(term->screen, ch))
		return;

	count = textlcd_screen_spell(term->screen, ch, cells);
	textlcd_terminal_catch_up(term);
	for (unsigned int i = 0; i < count; i++) {
		if (term->insert)
			textlcd_terminal_push_cells(term, 1);
		put_cell(term, cells[i]);
	}
}

/* No further than the end of the row, so that a few bytes cannot ask for much work. */
void textlcd_terminal_repeat(struct textlcd_terminal *term, int count)
{
	u32 cells[TEXTLCD_MAX_SPELLING];
	int length;

	if (!term->last_char || textlcd_unicode_is_zero_width(term->last_char))
		return;

	length = textlcd_screen_spell(term->screen, term->last_char, cells);
	count = min(count, (term->cols - term->screen->x) / length) * length;
	if (term->insert)
		textlcd_terminal_push_cells(term, count);
	for (int i = 0; i < count; i++)
		put_cell(term, cells[i % length]);
}

void textlcd_terminal_erase_rows(struct textlcd_terminal *term, int first, int end)
{
	struct textlcd_screen *screen = term->screen;

	if (first >= end)
		return;

	term->wrapped &= ~row_bits(first - 1, end);
	screen->after = TEXTLCD_AFTER_OTHER;
	if (end - first < term->rows) {
		textlcd_screen_erase_rows(screen, first, end);
	} else {
		textlcd_screen_erase_all(screen);
		screen->shift = 0;
	}
}

/* In the cursor's row. Erasing to the edge takes any text that /dev/lcd has put beyond it. */
void textlcd_terminal_erase(struct textlcd_terminal *term, int first, int end)
{
	struct textlcd_screen *screen = term->screen;

	if (!first && end >= term->cols)
		term->wrapped &= ~row_bits(screen->y - 1, screen->y + 1);

	textlcd_screen_erase_in_row(screen, first, end < term->cols ? end : TEXTLCD_ROW_CELLS);
	screen->parked = screen->x == term->cols;
}

/* Move the cells from the cursor on to the right, or to the left if @right is negative. */
void textlcd_terminal_push_cells(struct textlcd_terminal *term, int right)
{
	struct textlcd_screen *screen = term->screen;
	u32 *cells = &screen->cells[screen->y][screen->x];
	int room = term->cols - screen->x;
	int count = min(max(right, -right), room);
	size_t size = (room - count) * sizeof(*cells);

	if (!count)
		return;

	textlcd_part_disturb(screen, screen->y, screen->x, term->cols);
	if (right > 0) {
		memmove(cells + count, cells, size);
		textlcd_terminal_erase(term, screen->x, screen->x + count);
	} else {
		memmove(cells, cells + count, size);
		textlcd_terminal_erase(term, term->cols - count, term->cols);
	}
}

/* Move the rows from @top to @bottom up, or down if @up is negative. */
void textlcd_terminal_scroll(struct textlcd_terminal *term, int top, int bottom, int up)
{
	int height = bottom + 1 - top;
	u8 wrapped = term->wrapped & row_bits(top, bottom + 1);

	up = clamp(up, -height, height);
	textlcd_screen_scroll(term->screen, top, bottom, up);
	term->screen->after = TEXTLCD_AFTER_OTHER;

	wrapped = up > 0 ? wrapped >> up : wrapped << -up;
	term->wrapped &= ~row_bits(top - 1, bottom + 1);
	term->wrapped |= wrapped & row_bits(top, bottom);
}

/* Change to the alternate screen, which starts blank. */
void textlcd_terminal_hide_main(struct textlcd_terminal *term, bool with_cursor)
{
	struct textlcd_main_screen *saved = &term->main;
	struct textlcd_screen *screen = term->screen;

	if (saved->hidden)
		return;

	textlcd_terminal_catch_up(term);
	saved->hidden = true;
	saved->wrapped = term->wrapped;
	if (with_cursor) {
		saved->has_cursor = true;
		saved->x = screen->x;
		saved->y = screen->y;
	}
	saved->text = screen->text;
	textlcd_terminal_erase_rows(term, 0, term->rows);
}

void textlcd_terminal_show_main(struct textlcd_terminal *term, bool with_cursor)
{
	struct textlcd_main_screen *saved = &term->main;
	struct textlcd_screen *screen = term->screen;

	textlcd_terminal_catch_up(term);
	if (with_cursor && saved->has_cursor)
		textlcd_terminal_move(term, saved->x, saved->y);
	else
		textlcd_terminal_move(term, screen->x, screen->y);

	if (!saved->hidden)
		return;

	textlcd_screen_rewrite_rows(screen, 0, term->rows);
	screen->text = saved->text;
	term->wrapped = saved->wrapped;
	saved->hidden = false;
}
