// SPDX-License-Identifier: GPL-2.0
/*
 * The dialect of /dev/lcd: charlcd's controls and sequences, and a few of a
 * terminal's. An unknown or malformed sequence does nothing.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "parser.h"
#include "screen.h"

#define MODE_SHOW_CURSOR	25

static void do_character(void *screen, u32 ch)
{
	textlcd_screen_put_char(screen, ch);
}

static void do_code(void *screen, u8 byte)
{
	textlcd_screen_put_code(screen, byte);
}

static void do_control(void *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		textlcd_screen_backspace(screen);
		break;
	case '\t':
		textlcd_screen_put_code(screen, TEXTLCD_BLANK);
		break;
	case '\n':
		textlcd_screen_newline(screen);
		break;
	case '\f':
		textlcd_screen_clear(screen);
		break;
	case '\r':
		textlcd_screen_return(screen);
		break;
	default:
		textlcd_screen_put_code(screen, byte);
	}
}

static void save_cursor(struct textlcd_screen *screen)
{
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

static void restore_cursor(struct textlcd_screen *screen)
{
	textlcd_screen_move(screen, screen->saved_x, screen->saved_y);
}

static void do_escape(void *screen, const u8 *body)
{
	switch (*body) {
	case '7':
		save_cursor(screen);
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'c':
		textlcd_screen_reset(screen);
		break;
	}
}

static void erase_in_row(struct textlcd_screen *screen, int extent)
{
	if (extent > ERASE_ALL)
		return;

	textlcd_screen_erase_in_row(screen, extent == ERASE_TO_END ? screen->x : 0,
				    extent == ERASE_TO_START ? screen->x + 1 : TEXTLCD_ROW_CELLS);
}

static void erase_in_screen(struct textlcd_screen *screen, int extent)
{
	switch (extent) {
	case ERASE_TO_END:
		erase_in_row(screen, extent);
		/* From the first cell on is how clear(1) does it. */
		if (screen->x <= 0 && !screen->y && !screen->below)
			textlcd_screen_erase_all(screen);
		else
			textlcd_screen_erase_rows(screen, screen->y + 1, screen->shape.rows);
		break;
	case ERASE_TO_START:
		erase_in_row(screen, extent);
		textlcd_screen_erase_rows(screen, 0, screen->below ? screen->y + 1 : screen->y);
		break;
	case ERASE_ALL:
		textlcd_screen_clear(screen);
		break;
	}
}

static void set_private_modes(struct textlcd_screen *screen, const u8 *text)
{
	bool cursor = false;

	do {
		text++;
		if (textlcd_take_number(&text) == MODE_SHOW_CURSOR)
			cursor = true;
	} while (*text == ';');

	if (cursor && *text == 'h') {
		screen->underline = true;
	} else if (cursor && *text == 'l') {
		screen->underline = false;
		screen->blink = false;
	}
}

static void do_csi(void *target, const u8 *body)
{
	struct textlcd_screen *screen = target;
	int last_col = screen->shape.cols - 1;
	int x = clamp(screen->x, 0, last_col);
	int first, second = 0, count;

	if (*body == '?') {
		set_private_modes(screen, body);
		return;
	}

	first = textlcd_take_number(&body);
	if (*body == ';') {
		body++;
		second = textlcd_take_number(&body);
	}
	count = max(first, 1);

	switch (*body) {
	case 'H':
	case 'f':
		textlcd_screen_move(screen, min(second - 1, last_col), first - 1);
		break;
	case 'A':
		textlcd_screen_move(screen, x, screen->y + (screen->below ? 1 : 0) - count);
		break;
	case 'B':
		textlcd_screen_move(screen, x, screen->y + count);
		break;
	case 'C':
		textlcd_screen_move_in_row(screen, min(x + count, last_col));
		break;
	case 'D':
		textlcd_screen_move_in_row(screen, x - count);
		break;
	case 'G':
		textlcd_screen_move_in_row(screen, min(first - 1, last_col));
		break;
	case 'J':
		erase_in_screen(screen, first);
		break;
	case 'K':
		erase_in_row(screen, first);
		break;
	case 's':
		save_cursor(screen);
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

static void go_to(struct textlcd_screen *screen, const u8 *text)
{
	int x = screen->x, y = -1;

	while (*text != ';') {
		u8 axis = *text++;

		if (!isdigit(*text))
			return;

		if (axis == 'x')
			x = textlcd_take_number(&text);
		else if (axis == 'y')
			y = textlcd_take_number(&text);
		else
			return;
	}

	if (y < 0)
		textlcd_screen_move_in_row(screen, x);
	else
		textlcd_screen_move(screen, x, y);
}

/* How many hex digits follow, up to the next 0x. */
static unsigned int count_digits(const u8 *text)
{
	unsigned int count = 0;

	while (isxdigit(text[count]) && (text[count] != '0' || tolower(text[count + 1]) != 'x'))
		count++;

	return count;
}

/*
 * Each row has two hex digits. Anything else, such as a comma or 0x, may come between rows,
 * and the row beside it may then have one digit. Else an odd digit is dropped, as in charlcd.
 */
static void read_dots(u8 *dots, unsigned int rows, const u8 *text)
{
	unsigned int digits = count_digits(text);
	bool plain = text[digits] == ';';

	if (plain)
		rows = min(rows, digits / 2);

	for (; rows && *text != ';'; text++) {
		u8 high = 0;

		digits = count_digits(text);
		if (!digits)
			continue;
		if (digits % 2 == 0 || plain)
			high = hex_to_bin(*text++);
		*dots++ = (high << 4 | hex_to_bin(*text)) & TEXTLCD_GLYPH_DOTS;
		rows--;
	}
}

static void define_glyph(struct textlcd_screen *screen, const u8 *text)
{
	unsigned int glyph = *text++ - '0';
	unsigned int rows = TEXTLCD_GLYPH_ROWS;

	if (glyph >= TEXTLCD_GLYPHS)
		return;

	if (textlcd_screen_is_tall(screen) && glyph % 2 == 0)
		rows = TEXTLCD_TALL_GLYPH_ROWS;
	read_dots(&screen->glyphs[glyph * TEXTLCD_GLYPH_ROWS], rows, text);

	/* As in charlcd: a cursor that waited on the last column moves past it. */
	screen->parked = false;
}

/* Of a pair of letters, the capital switches on. */
static void do_charlcd(void *target, const u8 *body)
{
	struct textlcd_screen *screen = target;
	bool on = isupper(*body);

	switch (*body) {
	case 'D':
	case 'd':
		screen->on = on;
		break;
	case 'C':
	case 'c':
		screen->underline = on;
		break;
	case 'B':
	case 'b':
		screen->blink = on;
		break;
	case 'F':
	case 'f':
		screen->tall_font = on && screen->shape.has_tall_font;
		break;
	case 'N':
	case 'n':
		if (screen->shape.has_line_modes)
			screen->two_lines = on;
		break;
	case 'S':
	case 's':
		screen->auto_shift = on;
		break;
	case '<':
	case '>':
		screen->leftwards = *body == '<';
		break;
	case '+':
		textlcd_screen_set_backlight(screen, screen->lit_backlight);
		break;
	case '-':
		textlcd_screen_set_backlight(screen, 0);
		break;
	case '*':
		screen->flash = true;
		break;
	case 'l':
		textlcd_screen_move_in_row(screen, screen->x - 1);
		break;
	case 'r':
		if (screen->x < (int)screen->shape.cols)
			textlcd_screen_move_in_row(screen, screen->x + 1);
		break;
	case 'L':
		textlcd_screen_shift(screen, 1);
		break;
	case 'R':
		textlcd_screen_shift(screen, -1);
		break;
	case 'H':
		textlcd_screen_move(screen, 0, 0);
		screen->shift = 0;
		break;
	case 'k':
		textlcd_screen_erase_ahead(screen);
		break;
	case 'I':
		textlcd_screen_reset_modes(screen);
		screen->underline = true;
		screen->blink = true;
		screen->reinit = true;
		break;
	case 'x':
	case 'y':
		go_to(screen, body);
		break;
	case 'G':
		define_glyph(screen, body + 1);
		break;
	default:
		return;
	}

	screen->after = TEXTLCD_AFTER_OTHER;
}

static const struct textlcd_dialect lcd_dialect = {
	.character = do_character,
	.control = do_control,
	.code = do_code,
	.escape = do_escape,
	.csi = do_csi,
	.charlcd = do_charlcd,
};

static void do_nothing(void *screen, const u8 *body)
{
}

static void do_mark(void *screen, const u8 *body)
{
	textlcd_part_mark(screen, *body);
}

/* A message has no sequences but the marks around a scrolling part. */
const struct textlcd_dialect textlcd_message_dialect = {
	.character = do_character,
	.control = do_control,
	.code = do_code,
	.escape = do_nothing,
	.csi = do_nothing,
	.charlcd = do_mark,
};

/* Apply @bytes to @screen. Returns -EILSEQ, from then on, if the stream began as UTF-16. */
int textlcd_parse(struct textlcd_parser *parser, const struct textlcd_encoding *encoding,
		  struct textlcd_screen *screen, const u8 *bytes, size_t count)
{
	const struct textlcd_stream stream = {
		parser, encoding->kind, encoding->upper_half, &lcd_dialect, screen
	};

	return textlcd_stream_write(&stream, bytes, count);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_parse);

/* Stop waiting for the rest of a character. Returns true if there was one to show. */
bool textlcd_parse_settle(struct textlcd_parser *parser, const struct textlcd_encoding *encoding,
			  struct textlcd_screen *screen)
{
	const struct textlcd_stream stream = {
		parser, encoding->kind, encoding->upper_half, &lcd_dialect, screen
	};

	return textlcd_stream_settle(&stream);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_parse_settle);
