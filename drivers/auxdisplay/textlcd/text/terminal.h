/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal on a screen. The cells and the cursor are the screen's; the modes are its own. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "parser.h"
#include "screen.h"

/**
 * struct textlcd_pen - the modes that are saved and restored with the cursor
 * @draws_lines: for each of the two character sets, whether it is the line drawing set
 * @set: the one in use
 * @origin: rows are counted from the top of the scroll region
 */
struct textlcd_pen {
	bool draws_lines[2];
	u8 set;
	bool origin;
};

/**
 * struct textlcd_main_screen - what comes back when a full-screen program ends
 * @hidden: the alternate screen is in its place
 * @has_cursor: @x and @y have been saved
 * @x: cursor column
 * @y: cursor row
 * @wrapped: see &struct textlcd_terminal
 * @text: the rows
 */
struct textlcd_main_screen {
	bool hidden;
	bool has_cursor;
	u8 x;
	u8 y;
	u8 wrapped;
	struct textlcd_text text;
};

/**
 * struct textlcd_terminal - one terminal
 * @screen: what it writes on
 * @parser: its half-written sequence or character
 * @shapes: the screen's count when the fields below were reset
 * @cols: its width then
 * @rows: and its height
 * @top: first row of the scroll region
 * @bottom: last row of the scroll region
 * @auto_wrap: text goes on in the next row
 * @insert: text pushes the rest of the row to the right
 * @pen: the other modes
 * @saved_pen: modes to restore
 * @saved_x: column to restore
 * @saved_y: row to restore
 * @wrapped: a bit for each row whose text ran on into the next; backspace follows it back
 * @last_char: the character to repeat, or 0 if something else came last
 * @tab_stops: for each column
 * @main: the main screen
 */
struct textlcd_terminal {
	struct textlcd_screen *screen;
	struct textlcd_parser parser;
	u32 shapes;
	int cols;
	int rows;
	int top;
	int bottom;
	bool auto_wrap;
	bool insert;
	struct textlcd_pen pen;
	struct textlcd_pen saved_pen;
	u8 saved_x;
	u8 saved_y;
	u8 wrapped;
	u32 last_char;
	bool tab_stops[TEXTLCD_MAX_CELLS];
	struct textlcd_main_screen main;
};

/* terminal-sequences.c */
void textlcd_terminal_init(struct textlcd_terminal *term, struct textlcd_screen *screen);
void textlcd_terminal_write(struct textlcd_terminal *term, const u8 *bytes, size_t count);

/*
 * terminal.c, for the sequences. A column of @cols is the place just past the
 * row, where the cursor waits until the next character wraps.
 */
void textlcd_terminal_reset(struct textlcd_terminal *term);
void textlcd_terminal_attach(struct textlcd_terminal *term);
void textlcd_terminal_catch_up(struct textlcd_terminal *term);

void textlcd_terminal_place(struct textlcd_terminal *term, int x, int y);
void textlcd_terminal_move(struct textlcd_terminal *term, int x, int y);
void textlcd_terminal_move_down(struct textlcd_terminal *term, int x, int count);
void textlcd_terminal_tab(struct textlcd_terminal *term, int count);
void textlcd_terminal_backspace(struct textlcd_terminal *term);
void textlcd_terminal_newline(struct textlcd_terminal *term);
void textlcd_terminal_index(struct textlcd_terminal *term, int down);

void textlcd_terminal_put(struct textlcd_terminal *term, u32 ch);
void textlcd_terminal_repeat(struct textlcd_terminal *term, int count);
void textlcd_terminal_erase(struct textlcd_terminal *term, int first, int end);
void textlcd_terminal_erase_rows(struct textlcd_terminal *term, int first, int end);
void textlcd_terminal_push_cells(struct textlcd_terminal *term, int right);
void textlcd_terminal_scroll(struct textlcd_terminal *term, int top, int bottom, int up);
void textlcd_terminal_hide_main(struct textlcd_terminal *term, bool with_cursor);
void textlcd_terminal_show_main(struct textlcd_terminal *term, bool with_cursor);

#endif
