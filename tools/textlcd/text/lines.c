// SPDX-License-Identifier: GPL-2.0
/* Cuts text into lines a byte at a time, so that it never matters where a piece of it ends. */

#include <string.h>

#include "lines.h"
#include "unicode.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

/* More blank lines than this leave any screen blank. */
#define MAX_RETURNS	8

static void end_line(struct reader *reader)
{
	reader->line[reader->length] = '\0';
	reader->length = 0;
	reader->state = READER_TEXT;
	reader->take(reader->context, reader->line);
}

/* The grammar is that of ECMA-48, and "\e[L" starts one of the display's own commands. */
static enum reader_state next_state(enum reader_state state, uint8_t byte)
{
	if (state == READER_ESCAPE && byte == '[')
		return READER_CSI;
	if (state == READER_ESCAPE && strchr("]PX^_", byte))
		return READER_STRING;
	if (state == READER_CSI && byte == 'L')
		return READER_CHARLCD;

	switch (state) {
	case READER_ESCAPE:
	case READER_ESCAPE_MORE:
		return byte < '0' ? READER_ESCAPE_MORE : READER_TEXT;
	case READER_CSI:
	case READER_CSI_MORE:
		return byte < '@' ? READER_CSI_MORE : READER_TEXT;
	case READER_CHARLCD:
		return strchr("xyG", byte) ? READER_CHARLCD_MORE : READER_TEXT;
	case READER_CHARLCD_MORE:
		return byte == ';' ? READER_TEXT : state;
	default:
		return state;
	}
}

static void take_in_line(struct reader *reader, uint8_t byte)
{
	if (byte == ESC) {
		reader->state = READER_ESCAPE;
	} else if (reader->state == READER_STRING) {
		if (byte == BEL || byte == CAN || byte == SUB)
			reader->state = READER_TEXT;
	} else if (reader->state != READER_TEXT && byte >= ' ' && byte < DEL) {
		reader->state = next_state(reader->state, byte);
	} else {
		reader->state = READER_TEXT;
		if (byte == '\t')
			byte = ' ';
		if (byte >= ' ' && byte != DEL && reader->length < LINE_SIZE - 1)
			reader->line[reader->length++] = byte;
	}
}

/* A CR ends its line at once. More CRs wait: before an LF they are all one line end. */
static void take_byte(struct reader *reader, uint8_t byte)
{
	if (!byte)
		return;

	if (byte == '\r' || byte == '\n') {
		if (!reader->returns)
			end_line(reader);
		if (byte == '\n')
			reader->returns = 0;
		else if (reader->returns < MAX_RETURNS)
			reader->returns++;
		return;
	}

	for (; reader->returns > 1; reader->returns--)
		end_line(reader);
	reader->returns = 0;
	take_in_line(reader, byte);
}

static void take_char(struct reader *reader, uint32_t ch)
{
	char bytes[UTF8_MAX];
	size_t length = utf8_put(ch, bytes);

	for (size_t i = 0; i < length; i++)
		take_byte(reader, bytes[i]);
}

static void take_utf16(struct reader *reader, uint16_t unit)
{
	bool is_high = (unit & 0xfc00) == 0xd800, is_low = (unit & 0xfc00) == 0xdc00;
	uint16_t high = reader->surrogate;

	reader->surrogate = is_high ? unit : 0;
	if (high && is_low) {
		take_char(reader, 0x10000 + ((high & 0x3ff) << 10) + (unit & 0x3ff));
		return;
	}

	if (high)
		take_char(reader, REPLACEMENT_CHAR);
	if (!is_high)
		take_char(reader, is_low ? REPLACEMENT_CHAR : unit);
}

/* A mark counts at the start of any line, since a file may follow another command's output. */
static void take_raw(struct reader *reader, uint8_t byte)
{
	uint8_t held = reader->held;

	if (!reader->holding) {
		reader->holding = reader->encoding != READER_BYTES ||
				  (byte >= 0xfe && !reader->length);
		reader->held = byte;
		if (!reader->holding)
			take_byte(reader, byte);
		return;
	}

	reader->holding = false;
	if (held == 0xff && byte == 0xfe) {
		reader->encoding = READER_UTF16_LE;
	} else if (held == 0xfe && byte == 0xff) {
		reader->encoding = READER_UTF16_BE;
	} else if (reader->encoding == READER_UTF16_LE) {
		take_utf16(reader, byte << 8 | held);
	} else if (reader->encoding == READER_UTF16_BE) {
		take_utf16(reader, held << 8 | byte);
	} else {
		take_byte(reader, held);
		take_byte(reader, byte);
	}
}

void reader_feed(struct reader *reader, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		take_raw(reader, bytes[i]);
}

/* The last line may lack its end. */
void reader_finish(struct reader *reader)
{
	if (reader->holding && reader->encoding == READER_BYTES)
		take_byte(reader, reader->held);
	if (reader->length)
		end_line(reader);
}
