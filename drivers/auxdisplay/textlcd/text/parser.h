/* SPDX-License-Identifier: GPL-2.0 */
/* Turns a stream of bytes into changes to a screen. */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include <linux/types.h>

#define TEXTLCD_MAX_SEQUENCE	64

struct textlcd_dialect;
struct textlcd_screen;

enum textlcd_encoding_kind {
	TEXTLCD_ENCODING_UTF8,
	TEXTLCD_ENCODING_RAW,
	TEXTLCD_ENCODING_CODE_PAGE,
};

/* How bytes become characters */
struct textlcd_encoding {
	enum textlcd_encoding_kind kind;
	char name[16];	/* as sysfs shows it */
	/* A code page's characters from byte 0x80 on; 0 where it has none */
	u16 upper_half[128];
};

enum textlcd_parser_state {
	TEXTLCD_PARSE_START,
	TEXTLCD_PARSE_TEXT,
	TEXTLCD_PARSE_UTF8,
	TEXTLCD_PARSE_ESCAPE,
	TEXTLCD_PARSE_CSI,
	TEXTLCD_PARSE_CHARLCD,
	TEXTLCD_PARSE_STRING,
	TEXTLCD_PARSE_REFUSED,
};

/* One stream of bytes; all zeroes at its start */
struct textlcd_parser {
	enum textlcd_parser_state state;	/* what the bytes in @held are the beginning of */
	unsigned int length;			/* one more than fit, if some were dropped */
	bool saw_invalid;			/* a byte was not UTF-8 and became a ROM code */
	u8 held[TEXTLCD_MAX_SEQUENCE];		/* the unfinished character or sequence */
};

/* Bytes on their way to a screen */
struct textlcd_stream {
	struct textlcd_parser *parser;
	enum textlcd_encoding_kind encoding;
	const u16 *upper_half;	/* of a code page */
	const struct textlcd_dialect *dialect;
	void *target;		/* what the dialect's hooks work on */
};

/**
 * struct textlcd_dialect - what the pieces of a stream do
 * @character: takes a Unicode character
 * @control: takes a byte below space, or DEL
 * @code: takes a byte that is no character in the encoding
 * @escape: takes what follows ESC
 * @csi: takes what follows ESC [
 * @charlcd: takes what follows ESC [ L. If NULL, the bytes are cut up as on a
 *	terminal: that sequence ends at the L, and a control inside a sequence
 *	takes effect without ending it.
 *
 * Only whole sequences are handed over, so a scan can stop at the final byte.
 */
struct textlcd_dialect {
	void (*character)(void *target, u32 ch);
	void (*control)(void *target, u8 byte);
	void (*code)(void *target, u8 byte);
	void (*escape)(void *target, const u8 *body);
	void (*csi)(void *target, const u8 *body);
	void (*charlcd)(void *target, const u8 *body);
};

/* The parameter of ESC [ J and ESC [ K */
enum textlcd_erase {
	ERASE_TO_END,
	ERASE_TO_START,
	ERASE_ALL,
};

/* A bar graph of ROM codes may begin as UTF-16 does: it has blocks, blanks and glyphs. */
static inline bool textlcd_is_bar_code(u8 byte)
{
	return byte >= 0xfe || byte <= '\b';
}

int textlcd_stream_write(const struct textlcd_stream *stream, const u8 *bytes, size_t count);
bool textlcd_stream_settle(const struct textlcd_stream *stream);
int textlcd_take_number(const u8 **text);

/* sequences.c: the dialect of /dev/lcd, and what a message has of it */
extern const struct textlcd_dialect textlcd_message_dialect;

int textlcd_parse(struct textlcd_parser *parser, const struct textlcd_encoding *encoding,
		  struct textlcd_screen *screen, const u8 *bytes, size_t count);
bool textlcd_parse_settle(struct textlcd_parser *parser, const struct textlcd_encoding *encoding,
			  struct textlcd_screen *screen);

#endif
