// SPDX-License-Identifier: GPL-2.0
/*
 * The dialect of /dev/ttyLCD0: the controls and sequences of ECMA-48 and the
 * VT100 that programs send for TERM=linux, vt100 and xterm. Attributes and
 * questions are dropped, as is all that is unknown or malformed.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charmap.h"
#include "terminal.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

#define MODE_INSERT	4

enum private_mode {
	MODE_COLUMNS = 3,
	MODE_ORIGIN = 6,
	MODE_AUTO_WRAP = 7,
	MODE_CURSOR = 25,
	MODE_OLD_ALTERNATE = 47,
	MODE_ALTERNATE = 1047,
	MODE_ALTERNATE_AND_CURSOR = 1049,
};

enum tab_extent {
	TAB_HERE = 0,
	TAB_ALL = 3,
};

static const struct textlcd_charmap line_drawing[] = {
	{ L"+,-.0`abcdefghi",
	  L"→←↑↓▮◆▒␉␌␍␊°±␤␋" },
	{ L"jklmnopqrstuvwxyz{|}~",
	  L"┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·" },
	{ }
};

static void do_character(void *target, u32 ch)
{
	struct textlcd_terminal *term = target;

	if (term->pen.draws_lines[term->pen.set])
		ch = textlcd_char_map(line_drawing, ch) ?: ch;

	textlcd_terminal_put(term, ch);
	term->last_char = ch;
}

static void do_code(void *term, u8 byte)
{
	do_character(term, TEXTLCD_REPLACEMENT_CHAR);
}

static void do_control(void *target, u8 byte)
{
	struct textlcd_terminal *term = target;

	term->last_char = 0;
	if (byte >= '\b' && byte <= '\f')
		textlcd_terminal_catch_up(term);

	switch (byte) {
	case '\a':
		term->screen->flash = true;
		break;
	case '\b':
		textlcd_terminal_backspace(term);
		break;
	case '\t':
		textlcd_terminal_tab(term, 1);
		break;
	case '\n':
		textlcd_terminal_newline(term);
		break;
	case '\v':
	case '\f':
		textlcd_terminal_index(term, 1);
		break;
	case '\r':
		textlcd_screen_move_in_row(term->screen, 0);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		term->pen.set = byte == SHIFT_OUT;
		break;
	}
}

static void save_cursor(struct textlcd_terminal *term)
{
	term->saved_pen = term->pen;
	term->saved_x = term->screen->x;
	term->saved_y = term->screen->y;
}

static void restore_cursor(struct textlcd_terminal *term)
{
	term->pen = term->saved_pen;
	textlcd_terminal_move(term, term->saved_x, term->saved_y);
}

static void do_escape(void *target, const u8 *body)
{
	struct textlcd_terminal *term = target;
	struct textlcd_screen *screen = term->screen;

	term->last_char = 0;
	if (strchr("78DEM", *body))
		textlcd_terminal_catch_up(term);

	switch (*body) {
	case '(':
	case ')':
		term->pen.draws_lines[*body == ')'] = body[1] == '0';
		break;
	case '7':
		save_cursor(term);
		break;
	case '8':
		restore_cursor(term);
		break;
	case 'D':
		textlcd_terminal_index(term, 1);
		break;
	case 'E':
		textlcd_terminal_move(term, 0, screen->y);
		textlcd_terminal_index(term, 1);
		break;
	case 'H':
		if (screen->x < term->cols)
			term->tab_stops[screen->x] = true;
		break;
	case 'M':
		textlcd_terminal_index(term, -1);
		break;
	case 'c':
		textlcd_screen_reset_modes(screen);
		textlcd_terminal_reset(term);
		break;
	}
}

/* The screen's row for one that a sequence gives, counting from 1. */
static int addressed_row(const struct textlcd_terminal *term, int row)
{
	return term->pen.origin ? min(term->top + row - 1, term->bottom) : row - 1;
}

static void go_home(struct textlcd_terminal *term)
{
	textlcd_terminal_catch_up(term);
	textlcd_terminal_move(term, 0, addressed_row(term, 1));
}

static void set_private_mode(struct textlcd_terminal *term, int mode, bool on)
{
	switch (mode) {
	case MODE_COLUMNS:
		go_home(term);
		textlcd_terminal_erase_rows(term, 0, term->rows);
		break;
	case MODE_ORIGIN:
		term->pen.origin = on;
		go_home(term);
		break;
	case MODE_AUTO_WRAP:
		term->auto_wrap = on;
		break;
	case MODE_CURSOR:
		term->screen->underline = on;
		if (!on)
			term->screen->blink = false;
		break;
	case MODE_OLD_ALTERNATE:
	case MODE_ALTERNATE:
	case MODE_ALTERNATE_AND_CURSOR:
		if (on)
			textlcd_terminal_hide_main(term, mode == MODE_ALTERNATE_AND_CURSOR);
		else
			textlcd_terminal_show_main(term, mode == MODE_ALTERNATE_AND_CURSOR);
		break;
	}
}

static void set_modes(struct textlcd_terminal *term, const u8 *list, bool private, bool on)
{
	do {
		int mode = textlcd_take_number(&list);

		if (private)
			set_private_mode(term, mode, on);
		else if (mode == MODE_INSERT)
			term->insert = on;
	} while (*list++ == ';');
}

static void set_region(struct textlcd_terminal *term, int top, int bottom)
{
	if (top >= bottom)
		return;

	term->top = top;
	term->bottom = bottom;
	textlcd_terminal_move(term, 0, 0);
}

static void erase_in_row(struct textlcd_terminal *term, int extent)
{
	int x = term->screen->x;

	if (extent <= ERASE_ALL)
		textlcd_terminal_erase(term, extent == ERASE_TO_END ? x : 0,
				       extent == ERASE_TO_START ? x + 1 : term->cols);
}

static void erase_in_screen(struct textlcd_terminal *term, int extent)
{
	int x = term->screen->x, y = term->screen->y;

	if (extent == ERASE_ALL || (extent == ERASE_TO_END && !x && !y)) {
		textlcd_terminal_erase_rows(term, 0, term->rows);
	} else if (extent == ERASE_TO_END) {
		erase_in_row(term, extent);
		textlcd_terminal_erase_rows(term, y + 1, term->rows);
	} else if (extent == ERASE_TO_START) {
		erase_in_row(term, extent);
		textlcd_terminal_erase_rows(term, 0, y);
	}
}

/* Delete rows at the cursor, or insert them if @count is negative. */
static void delete_rows(struct textlcd_terminal *term, int count)
{
	int y = term->screen->y;
	bool in_region = y >= term->top && y <= term->bottom;

	textlcd_terminal_scroll(term, y, in_region ? term->bottom : term->rows - 1, count);
}

static void clear_tab_stops(struct textlcd_terminal *term, int extent)
{
	if (extent == TAB_ALL)
		memset(term->tab_stops, 0, sizeof(term->tab_stops));
	else if (extent == TAB_HERE && term->screen->x < term->cols)
		term->tab_stops[term->screen->x] = false;
}

/* A parameter that was left out is 0. */
static void move_cursor(struct textlcd_terminal *term, u8 final, int first, int second)
{
	int x = term->screen->x, y = term->screen->y;
	int count = max(first, 1);

	switch (final) {
	case 'A':
		textlcd_terminal_move_down(term, x, -count);
		break;
	case 'B':
		textlcd_terminal_move_down(term, x, count);
		break;
	case 'C':
		textlcd_terminal_move(term, x + count, y);
		break;
	case 'D':
		textlcd_terminal_move(term, x - count, y);
		break;
	case 'E':
		textlcd_terminal_move_down(term, 0, count);
		break;
	case 'F':
		textlcd_terminal_move_down(term, 0, -count);
		break;
	case 'G':
	case '`':
		textlcd_terminal_move(term, count - 1, y);
		break;
	case 'H':
	case 'f':
		textlcd_terminal_move(term, second - 1, addressed_row(term, count));
		break;
	case 'Z':
		textlcd_terminal_tab(term, -count);
		break;
	case 'd':
		textlcd_terminal_place(term, x, addressed_row(term, count));
		break;
	case 'r':
		set_region(term, count - 1, min(second ?: term->rows, term->rows) - 1);
		break;
	case 's':
		save_cursor(term);
		break;
	case 'u':
		restore_cursor(term);
		break;
	}
}

static void edit(struct textlcd_terminal *term, u8 final, int parameter)
{
	int count = max(parameter, 1);

	switch (final) {
	case '@':
		textlcd_terminal_push_cells(term, count);
		break;
	case 'J':
		erase_in_screen(term, parameter);
		break;
	case 'K':
		erase_in_row(term, parameter);
		break;
	case 'L':
		delete_rows(term, -count);
		break;
	case 'M':
		delete_rows(term, count);
		break;
	case 'P':
		textlcd_terminal_push_cells(term, -count);
		break;
	case 'S':
		textlcd_terminal_scroll(term, term->top, term->bottom, count);
		break;
	case 'T':
		textlcd_terminal_scroll(term, term->top, term->bottom, -count);
		break;
	case 'X':
		textlcd_terminal_erase(term, term->screen->x, term->screen->x + count);
		break;
	case 'b':
		textlcd_terminal_repeat(term, count);
		break;
	}
}

static void do_csi(void *target, const u8 *body)
{
	struct textlcd_terminal *term = target;
	bool private = *body == '?';
	const u8 *list = private ? body + 1 : body;
	int first, second = 0;
	u8 final;

	body = list;
	first = textlcd_take_number(&body);
	if (*body == ';') {
		body++;
		second = textlcd_take_number(&body);
	}
	/* Not a final byte if the sequence has more than numbers; then nothing matches it. */
	while (*body == ';' || isdigit(*body))
		body++;
	final = *body;

	if (final == 'h' || final == 'l') {
		set_modes(term, list, private, final == 'h');
	} else if (!private && final == 'g') {
		clear_tab_stops(term, first);
	} else if (!private && strchr("ABCDEFGHZ`dfrsu", final)) {
		textlcd_terminal_catch_up(term);
		move_cursor(term, final, first, second);
	} else if (!private && strchr("@JKLMPSTXb", final)) {
		textlcd_terminal_catch_up(term);
		edit(term, final, first);
	}
	term->last_char = 0;
}

static const struct textlcd_dialect terminal_dialect = {
	.character = do_character,
	.control = do_control,
	.code = do_code,
	.escape = do_escape,
	.csi = do_csi,
};

void textlcd_terminal_init(struct textlcd_terminal *term, struct textlcd_screen *screen)
{
	memset(term, 0, sizeof(*term));
	term->screen = screen;
	/* A terminal's stream has no beginning that could show it to be UTF-16. */
	term->parser.state = TEXTLCD_PARSE_TEXT;
}

/* Apply @bytes to the terminal's screen. */
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t count)
{
	const struct textlcd_stream stream = {
		&term->parser, TEXTLCD_ENCODING_UTF8, NULL, &terminal_dialect, term
	};

	textlcd_terminal_attach(term);
	textlcd_stream_write(&stream, bytes, count);
}
