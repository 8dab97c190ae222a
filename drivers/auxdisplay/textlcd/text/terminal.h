/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal on a screen. The cells and the cursor are the screen's; the modes are its own. */
#ifndef TEXTLCD_TERMINAL_H
#define TEXTLCD_TERMINAL_H

#include <linux/types.h>

#include "parser.h"
#include "screen.h"

/* The modes that are saved and restored with the cursor */
struct textlcd_pen {
	/* For each of the two character sets, whether it is the line drawing set */
	bool draws_lines[2];
	u8 set;		/* the one in use */
	bool origin;	/* rows are counted from the top of the scroll region */
};

/* What comes back when a full-screen program ends */
struct textlcd_main_screen {
	bool hidden;		/* the alternate screen is in its place */
	bool has_cursor;	/* @x and @y have been saved */
	u8 x;
	u8 y;
	u8 wrapped;		/* see struct textlcd_terminal */
	struct textlcd_text text;
};

struct textlcd_terminal {
	struct textlcd_screen *screen;
	struct textlcd_parser parser;
	u32 shapes;	/* the screen's count when the fields below were reset */
	int cols;	/* its width then */
	int rows;	/* and its height */
	int top;	/* first row of the scroll region */
	int bottom;	/* its last */
	bool auto_wrap;	/* text goes on in the next row */
	bool insert;	/* text pushes the rest of the row to the right */
	struct textlcd_pen pen;
	struct textlcd_pen saved_pen;
	u8 saved_x;
	u8 saved_y;
	/* A bit for each row whose text ran on into the next; backspace follows it back */
	u8 wrapped;
	u32 last_char;	/* the character to repeat, or 0 if something else came last */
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
