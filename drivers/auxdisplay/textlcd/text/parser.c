// SPDX-License-Identifier: GPL-2.0
/*
 * Cuts a stream into characters and escape sequences, a byte at a time, so
 * that it never matters where one write ends and the next begins. A dialect
 * gives them their meaning.
 */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "parser.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

/* A byte-order mark and one character. */
#define UTF16_PROOF_BYTES	4
/* Any larger number is as far off the screen as this one. */
#define NUMBER_LIMIT		9999

static bool is_terminal(const struct textlcd_stream *stream)
{
	return !stream->dialect->charlcd;
}

static void hold(struct textlcd_parser *parser, u8 byte)
{
	if (parser->length < TEXTLCD_MAX_SEQUENCE)
		parser->held[parser->length] = byte;
	if (parser->length <= TEXTLCD_MAX_SEQUENCE)
		parser->length++;
}

static void begin(struct textlcd_parser *parser, enum textlcd_parser_state state, u8 byte)
{
	parser->state = state;
	parser->length = 0;
	hold(parser, byte);
}

static void put_invalid(const struct textlcd_stream *stream, u8 byte)
{
	stream->parser->saw_invalid = true;
	stream->dialect->code(stream->target, byte);
}

static void take_upper_half(const struct textlcd_stream *stream, u8 byte)
{
	if (stream->encoding == TEXTLCD_ENCODING_UTF8) {
		if (byte >= 0xc2 && byte <= 0xf4)
			begin(stream->parser, TEXTLCD_PARSE_UTF8, byte);
		else
			put_invalid(stream, byte);
	} else if (stream->upper_half[byte - 0x80]) {
		stream->dialect->character(stream->target, stream->upper_half[byte - 0x80]);
	} else {
		stream->dialect->code(stream->target, byte);
	}
}

static void take_text(const struct textlcd_stream *stream, u8 byte)
{
	if (byte == ESC)
		begin(stream->parser, TEXTLCD_PARSE_ESCAPE, byte);
	else if (byte < ' ' || byte == DEL)
		stream->dialect->control(stream->target, byte);
	else if (stream->encoding == TEXTLCD_ENCODING_RAW)
		stream->dialect->code(stream->target, byte);
	else if (byte < 0x80)
		stream->dialect->character(stream->target, byte);
	else
		take_upper_half(stream, byte);
}

/* The second byte's range rules out overlong forms, surrogates and all past U+10FFFF. */
static bool continues_utf8(const struct textlcd_parser *parser, u8 byte)
{
	u8 lead = parser->length == 1 ? parser->held[0] : 0;
	u8 low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= low && byte <= high;
}

static void give_up_utf8(const struct textlcd_stream *stream)
{
	for (unsigned int i = 0; i < stream->parser->length; i++)
		put_invalid(stream, stream->parser->held[i]);
	stream->parser->state = TEXTLCD_PARSE_TEXT;
}

/* Each take_*() that returns false has met a byte that cannot belong to what is held. */
static bool take_utf8(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;
	u8 lead = parser->held[0];
	unsigned int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
	u32 ch = lead & (0x7f >> length);

	if (!continues_utf8(parser, byte)) {
		give_up_utf8(stream);
		return false;
	}

	hold(parser, byte);
	if (parser->length < length)
		return true;

	for (unsigned int i = 1; i < length; i++)
		ch = ch << 6 | (parser->held[i] & 0x3f);
	stream->dialect->character(stream->target, ch);
	parser->state = TEXTLCD_PARSE_TEXT;

	return true;
}

/* For a sequence that has just ended. One that was too long to hold is dropped. */
static bool is_to_be_run(const struct textlcd_parser *parser)
{
	return parser->length <= TEXTLCD_MAX_SEQUENCE;
}

static void take_escape(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;
	bool first = parser->length == 1;

	hold(parser, byte);
	if (byte < '0')
		return;

	if (first && byte == '[') {
		parser->state = TEXTLCD_PARSE_CSI;
	} else if (first && strchr("]PX^_", byte)) {
		parser->state = TEXTLCD_PARSE_STRING;
	} else {
		parser->state = TEXTLCD_PARSE_TEXT;
		if (is_to_be_run(parser))
			stream->dialect->escape(stream->target, parser->held + 1);
	}
}

static void take_csi(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;

	hold(parser, byte);
	if (byte == 'L' && parser->length == 3 && !is_terminal(stream)) {
		parser->state = TEXTLCD_PARSE_CHARLCD;
	} else if (byte >= '@') {
		parser->state = TEXTLCD_PARSE_TEXT;
		if (is_to_be_run(parser))
			stream->dialect->csi(stream->target, parser->held + 2);
	}
}

static bool take_sequence(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;

	if (byte == CAN || byte == SUB) {
		parser->state = TEXTLCD_PARSE_TEXT;
	} else if (byte < ' ' || byte >= DEL) {
		if (byte == ESC || !is_terminal(stream))
			return false;
		if (byte < ' ')
			stream->dialect->control(stream->target, byte);
	} else if (parser->state == TEXTLCD_PARSE_CSI) {
		take_csi(stream, byte);
	} else {
		take_escape(stream, byte);
	}

	return true;
}

/* The Linux console's two palette commands begin as strings do, but have no terminator. */
static bool is_palette_command(const struct textlcd_parser *parser)
{
	return (parser->length == strlen("\e]R") && !memcmp(parser->held, "\e]R", 3)) ||
	       (parser->length == strlen("\e]Pnrrggbb") && !memcmp(parser->held, "\e]P", 3));
}

static bool take_string(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;

	hold(parser, byte);
	if (byte == BEL || byte == CAN || byte == SUB ||
	    (is_terminal(stream) && is_palette_command(parser)))
		parser->state = TEXTLCD_PARSE_TEXT;

	return byte != ESC && byte != '\n';
}

static bool take_charlcd(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;
	u8 command;

	if (byte == ESC || byte == '\n')
		return false;

	/* Without these spaces, a tall glyph from an editor fits. */
	if (byte == ' ' && parser->length <= TEXTLCD_MAX_SEQUENCE &&
	    parser->held[parser->length - 1] == ',')
		return true;

	hold(parser, byte);
	command = parser->held[3];
	if ((command == 'x' || command == 'y' || command == 'G') && byte != ';')
		return true;

	parser->state = TEXTLCD_PARSE_TEXT;
	if (is_to_be_run(parser))
		stream->dialect->charlcd(stream->target, parser->held + 3);

	return true;
}

static void take(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;
	bool taken = false;

	switch (parser->state) {
	case TEXTLCD_PARSE_UTF8:
		taken = take_utf8(stream, byte);
		break;
	case TEXTLCD_PARSE_ESCAPE:
	case TEXTLCD_PARSE_CSI:
		taken = take_sequence(stream, byte);
		break;
	case TEXTLCD_PARSE_CHARLCD:
		taken = take_charlcd(stream, byte);
		break;
	case TEXTLCD_PARSE_STRING:
		taken = take_string(stream, byte);
		break;
	default:
		break;
	}

	if (!taken) {
		parser->state = TEXTLCD_PARSE_TEXT;
		take_text(stream, byte);
	}
}

/* The stream is not UTF-16 after all: its first bytes are ordinary ones. */
static void leave_start(const struct textlcd_stream *stream)
{
	struct textlcd_parser *parser = stream->parser;
	unsigned int count = parser->length;
	u8 bytes[UTF16_PROOF_BYTES];

	memcpy(bytes, parser->held, sizeof(bytes));
	parser->state = TEXTLCD_PARSE_TEXT;
	for (unsigned int i = 0; i < count; i++)
		take(stream, bytes[i]);
}

static void take_start(const struct textlcd_stream *stream, u8 byte)
{
	struct textlcd_parser *parser = stream->parser;
	const u8 *held = parser->held;
	bool marked;

	hold(parser, byte);
	marked = !memcmp(held, "\xff\xfe", parser->length > 1 ? 2 : 1) ||
		 !memcmp(held, "\xfe\xff", parser->length > 1 ? 2 : 1);

	if (marked && stream->encoding != TEXTLCD_ENCODING_RAW) {
		if (parser->length < UTF16_PROOF_BYTES)
			return;
		if ((!held[2] || !held[3]) && !textlcd_is_bar_code(held[2] | held[3])) {
			parser->state = TEXTLCD_PARSE_REFUSED;
			return;
		}
	}

	leave_start(stream);
}

/* Hand @bytes to the dialect. Returns -EILSEQ, from then on, if the stream began as UTF-16. */
int textlcd_stream_write(const struct textlcd_stream *stream, const u8 *bytes, size_t count)
{
	struct textlcd_parser *parser = stream->parser;
	size_t i = 0;

	while (i < count && parser->state == TEXTLCD_PARSE_START)
		take_start(stream, bytes[i++]);

	if (parser->state == TEXTLCD_PARSE_REFUSED)
		return -EILSEQ;

	while (i < count)
		take(stream, bytes[i++]);

	return 0;
}

/* Stop waiting for the rest of a character. Returns true if there was one to show. */
bool textlcd_stream_settle(const struct textlcd_stream *stream)
{
	struct textlcd_parser *parser = stream->parser;
	bool settled = false;

	if (parser->state == TEXTLCD_PARSE_START && parser->length) {
		leave_start(stream);
		settled = true;
	}
	if (parser->state == TEXTLCD_PARSE_UTF8) {
		give_up_utf8(stream);
		settled = true;
	}

	return settled;
}

/* Read a sequence's parameter, and step past it. It is 0 if there are no digits. */
int textlcd_take_number(const u8 **text)
{
	int number = 0;

	for (; isdigit(**text); (*text)++)
		number = min(number * 10 + **text - '0', NUMBER_LIMIT);

	return number;
}
