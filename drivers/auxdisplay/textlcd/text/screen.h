/* SPDX-License-Identifier: GPL-2.0 */
/* The screen: what the writers have asked for, as characters and modes. It knows no hardware. */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/stddef.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"

#define TEXTLCD_MAX_ROWS	4
#define TEXTLCD_MAX_CELLS	160
/* The longest row that can be written; the marquee shows all of it. */
#define TEXTLCD_ROW_CELLS	256
/* The visible cells as UTF-8: four bytes a cell, and a newline a row. */
#define TEXTLCD_TEXT_SIZE	(TEXTLCD_MAX_CELLS * 4 + TEXTLCD_MAX_ROWS)

/* The glyphs that programs can define, and their dots. */
#define TEXTLCD_GLYPHS		8
#define TEXTLCD_GLYPH_ROWS	8
#define TEXTLCD_TALL_GLYPH_ROWS	11
#define TEXTLCD_GLYPH_BYTES	(TEXTLCD_GLYPHS * TEXTLCD_GLYPH_ROWS)
#define TEXTLCD_GLYPH_DOTS	GENMASK(4, 0)
/* The codes below this are the glyphs, twice over. */
#define TEXTLCD_FIRST_ROM_CODE	(2 * TEXTLCD_GLYPHS)

/* This many shifts bring the text back to where it began, on every display. */
#define TEXTLCD_SHIFT_PERIOD	80

/* A cell is a Unicode character, or this flag and a code for the controller. */
#define TEXTLCD_CELL_CODE	BIT(31)
#define TEXTLCD_BLANK		' '

enum textlcd_overflow {
	TEXTLCD_OVERFLOW_CLIP,
	TEXTLCD_OVERFLOW_WRAP,
	TEXTLCD_OVERFLOW_MARQUEE,
	TEXTLCD_OVERFLOW_WORDS,
};

/* Where text may go. It is dropped once it has filled a screen or a row. */
enum textlcd_area {
	TEXTLCD_AREA_ENDLESS,
	TEXTLCD_AREA_SCREEN,
	TEXTLCD_AREA_ROW,
};

/* What was written last, where that matters to what comes next */
enum textlcd_after {
	TEXTLCD_AFTER_OTHER,
	TEXTLCD_AFTER_CHAR,	/* a character, which an accent would join */
	/* An emoji and a zero-width joiner, which another emoji would join */
	TEXTLCD_AFTER_JOINER,
	TEXTLCD_AFTER_RETURN,	/* a CR, which makes one line end with an LF */
	TEXTLCD_AFTER_WORD,	/* a space that was dropped because its word ended at the edge */
};

/* The marks around a scrolling part that a message has had in its current row */
enum textlcd_marks {
	TEXTLCD_MARKS_NONE,
	TEXTLCD_MARKS_OPEN,
	TEXTLCD_MARKS_CLOSED,
};

/* What the screen has to know of a display */
struct textlcd_shape {
	u8 cols;		/* visible */
	u8 rows;		/* visible */
	bool split;		/* the only row is made of two halves */
	/*
	 * Cells that a row can hold, those past the right edge included; in one-line mode and in
	 * two-line mode
	 */
	u8 reach[2];
	bool two_lines;		/* it takes two-line mode to show every row */
	bool has_line_modes;	/* the line mode can be changed */
	bool has_tall_font;	/* 5x10 */
};

/* The part of a row that scrolls between fixed cells; all zeroes if none */
struct textlcd_part {
	bool exists;
	u8 left;	/* fixed cells at the left edge */
	u8 right;	/* fixed cells at the right edge */
	u16 length;	/* its cells, with any blanks at its end */
};

/* How far one long row, or its part, has scrolled */
struct textlcd_marquee {
	struct textlcd_part part;	/* what scrolls, if not the whole row */
	/* One byte for each cell of the last long text, to tell how much a rewrite changes */
	u8 text[TEXTLCD_ROW_CELLS];
	u16 length;	/* how many cells that text had */
	u16 step_ms;	/* the speed that it scrolled at */
	u32 started_ms;	/* when the current round began */
	u32 left_ms;	/* when the row stopped being long */
	u16 period;	/* cells until the text comes round again; 0 while the row stands still */
	u16 offset;	/* the cell at the left edge */
};

/* What the writers have asked for */
struct textlcd_screen {
	struct textlcd_shape shape;
	u32 shapes;		/* how often @shape has been set */
	enum textlcd_rom rom;
	enum textlcd_overflow overflow;
	bool scroll;		/* text after a newline on the last row scrolls the rows up */
	u32 step_ms;		/* time between marquee steps, or 0 to stand still */

	struct_group_tagged(textlcd_cursor, cursor,
			    /* Where and how the next text goes. A message has its own. */
		int x;		/* cursor column; one beyond either end when the row is full */
		int y;
		/* Text reached the right edge, so the cursor is shown in the last column */
		bool parked;
		/* A newline came on the last row. The rows scroll only once more text follows. */
		bool below;
		enum textlcd_after after;
		int after_x;	/* the column where that happened */
		bool leftwards;	/* entry mode: the cursor moves left */
		bool auto_shift;	/* entry mode: the display shifts with each character */
		enum textlcd_marks marks;
		enum textlcd_area area;
		bool full;	/* text has left @area, so the rest is dropped */
	);
	int saved_x;
	int saved_y;

	bool on;		/* the text is shown */
	bool underline;		/* that cursor is shown */
	bool blink;		/* likewise */
	bool two_lines;
	bool tall_font;		/* the 5x10 font is chosen; see textlcd_screen_is_tall() */
	/* Places that the text has moved to the left, modulo TEXTLCD_SHIFT_PERIOD */
	u8 shift;
	u8 backlight;		/* level in percent */
	u8 lit_backlight;	/* its last level above 0 */
	bool flash;		/* request to light the backlight a while; the worker takes it */
	bool reinit;		/* request to initialise the controller; the worker takes it */
	/* The whole screen was erased, and is still blank; only screen.c writes this */
	bool cleared;
	u8 written_rows;	/* a bit for each row that was written to; the core takes them */
	/*
	 * Just past the last visible character that was erased, counting through @cells. It is 0
	 * again once text has got that far, or the worker has taken a snapshot.
	 */
	u16 erased_to;

	u8 glyphs[TEXTLCD_GLYPH_BYTES];	/* the programs' glyphs, a byte for each row of dots */

	struct_group_tagged(textlcd_text, text,
			    /* The terminal saves these for the alternate screen. */
		struct textlcd_marquee marquee[TEXTLCD_MAX_ROWS];
		u32 cells[TEXTLCD_MAX_ROWS][TEXTLCD_ROW_CELLS];
	);
};

/* Two-line mode overrides the 5x10 font. */
static inline bool textlcd_screen_is_tall(const struct textlcd_screen *screen)
{
	return screen->tall_font && !screen->two_lines;
}

/* How many of @count cells are left without the blanks at their end. */
static inline unsigned int textlcd_text_length(const u32 *cells, unsigned int count)
{
	while (count && cells[count - 1] == TEXTLCD_BLANK)
		count--;

	return count;
}

/* As memset32(), which most architectures do a word at a time. @count is at least 1. */
static inline void textlcd_blank_cells(u32 *cells, unsigned int count)
{
	*cells = TEXTLCD_BLANK;
	for (unsigned int done = 1; done < count; done *= 2)
		memcpy(cells + done, cells, min(done, count - done) * sizeof(*cells));
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_shape *shape);
void textlcd_screen_reset(struct textlcd_screen *screen);
void textlcd_screen_reset_modes(struct textlcd_screen *screen);
void textlcd_screen_set_shape(struct textlcd_screen *screen, const struct textlcd_shape *shape);
void textlcd_screen_set_overflow(struct textlcd_screen *screen, enum textlcd_overflow overflow);
void textlcd_screen_set_scroll(struct textlcd_screen *screen, bool scroll);
void textlcd_screen_set_backlight(struct textlcd_screen *screen, u8 percent);
int textlcd_screen_row_size(const struct textlcd_screen *screen);

size_t textlcd_screen_cell_to_utf8(const struct textlcd_screen *screen, u32 cell,
				   u8 bytes[TEXTLCD_UTF8_MAX]);
bool textlcd_screen_join(struct textlcd_screen *screen, u32 ch);
unsigned int textlcd_screen_spell(const struct textlcd_screen *screen, u32 ch,
				  u32 cells[TEXTLCD_MAX_SPELLING]);
void textlcd_screen_store(struct textlcd_screen *screen, u32 cell);
void textlcd_screen_put_char(struct textlcd_screen *screen, u32 ch);
void textlcd_screen_put_code(struct textlcd_screen *screen, u8 code);
void textlcd_screen_newline(struct textlcd_screen *screen);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_backspace(struct textlcd_screen *screen);

void textlcd_screen_move(struct textlcd_screen *screen, int x, int y);
void textlcd_screen_move_in_row(struct textlcd_screen *screen, int x);
void textlcd_screen_shift(struct textlcd_screen *screen, int left);

void textlcd_screen_clear(struct textlcd_screen *screen);
bool textlcd_screen_is_blank(const struct textlcd_screen *screen);
bool textlcd_screen_take_cleared(struct textlcd_screen *screen);
void textlcd_screen_erase_all(struct textlcd_screen *screen);
void textlcd_screen_rewrite_rows(struct textlcd_screen *screen, int first, int end);
void textlcd_screen_scroll(struct textlcd_screen *screen, int top, int bottom, int up);
void textlcd_screen_erase_rows(struct textlcd_screen *screen, int first, int end);
void textlcd_screen_erase_in_row(struct textlcd_screen *screen, int first, int end);
void textlcd_screen_erase_ahead(struct textlcd_screen *screen);

/* part.c */
unsigned int textlcd_part_column(const struct textlcd_screen *screen, int row, unsigned int n);
void textlcd_part_mark(struct textlcd_screen *screen, u8 mark);
int textlcd_part_next_column(struct textlcd_screen *screen);
void textlcd_part_disturb(struct textlcd_screen *screen, int row, int first, int end);

/* marquee.c */
u32 textlcd_marquee_advance(struct textlcd_screen *screen, u32 now_ms);
u32 textlcd_marquee_letters(const struct textlcd_screen *screen);
u32 textlcd_marquee_cell(const struct textlcd_screen *screen, unsigned int row, unsigned int col);

#endif
