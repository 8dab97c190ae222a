/* SPDX-License-Identifier: GPL-2.0 */
/* A message is plain text that replaces the whole screen, or one row of it. */
#ifndef TEXTLCD_MESSAGE_H
#define TEXTLCD_MESSAGE_H

#include <linux/types.h>

#include "parser.h"
#include "screen.h"

/* In place of a row's number */
#define TEXTLCD_ALL_ROWS	(-1)
/* The most that textlcd_message_read() gives */
#define TEXTLCD_MESSAGE_SIZE	(TEXTLCD_MAX_ROWS * (TEXTLCD_ROW_CELLS * TEXTLCD_UTF8_MAX + 1))

/* What the byte-order mark says, if there is one */
enum textlcd_mark {
	TEXTLCD_MARK_NONE,
	TEXTLCD_MARK_UTF8,
	TEXTLCD_MARK_UTF16_LE,
	TEXTLCD_MARK_UTF16_BE,
};

/* A message that is being written, perhaps in pieces */
struct textlcd_message {
	struct textlcd_cursor cursor;	/* its own, so that the screen's stays where it is */
	struct textlcd_parser parser;	/* its half-written sequence or character */
	bool begun;			/* its first piece has come */
	enum textlcd_mark mark;		/* overrides the display's encoding */
	u16 surrogate;			/* the first half of a UTF-16 pair, or 0 */
	/* CRs that wait for the next byte. Before an LF they end no line of their own. */
	u16 returns;
	/* Spaces that wait for the next byte. At the end of a line they must not wrap. */
	u16 spaces;
};

void textlcd_message_begin(struct textlcd_message *message, struct textlcd_screen *screen, int row);
void textlcd_message_add(struct textlcd_message *message, const struct textlcd_encoding *encoding,
			 struct textlcd_screen *screen, const u8 *bytes, size_t count, bool last);
size_t textlcd_message_read(const struct textlcd_screen *screen, int row,
			    u8 text[TEXTLCD_MESSAGE_SIZE]);

#endif
