// SPDX-License-Identifier: GPL-2.0
/* Puts a text file on the screen, with the same result however it was saved, and reads it back. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "message.h"

#define ESC			0x1b
#define DEL			0x7f
#define FIRST_HIGH_SURROGATE	0xd800
#define FIRST_LOW_SURROGATE	0xdc00
#define SURROGATE_BITS		10
#define SURROGATE_MASK		GENMASK(SURROGATE_BITS - 1, 0)
#define FIRST_PAIRED_CHAR	0x10000

struct piece {
	struct textlcd_message *message;
	struct textlcd_stream stream;
};

static void parse(const struct piece *piece, u8 byte)
{
	textlcd_stream_write(&piece->stream, &byte, 1);
}

static void end_line(const struct piece *piece)
{
	piece->message->spaces = 0;
	parse(piece, '\n');
}

/* Codes 1 to 8 are the programs' glyphs. With the raw encoding, most others are ROM codes. */
static bool is_dropped(const struct piece *piece, u8 byte)
{
	if (!byte || byte == '\v' || byte == '\f')
		return true;

	return piece->stream.encoding != TEXTLCD_ENCODING_RAW &&
	       ((byte > '\r' && byte < ' ' && byte != ESC) || byte == DEL);
}

static void take_byte(const struct piece *piece, u8 byte)
{
	struct textlcd_message *message = piece->message;

	if (is_dropped(piece, byte))
		return;

	if (byte == '\r') {
		message->returns = min(message->returns + 1, TEXTLCD_MAX_ROWS);
		return;
	}
	if (byte == '\n') {
		message->returns = 0;
		end_line(piece);
		return;
	}
	for (; message->returns; message->returns--)
		end_line(piece);

	if ((byte == ' ' || byte == '\t') && message->parser.state == TEXTLCD_PARSE_TEXT) {
		message->spaces = min(message->spaces + 1, TEXTLCD_ROW_CELLS);
		return;
	}
	for (; message->spaces; message->spaces--)
		parse(piece, ' ');

	/* The controller shows glyph 0 for code 8 too, and a shell cannot pass a NUL. */
	parse(piece, byte == '\b' ? 0 : byte);
}

static void take_char(const struct piece *piece, u32 ch)
{
	u8 bytes[TEXTLCD_UTF8_MAX];
	size_t length = textlcd_unicode_to_utf8(ch, bytes);

	for (size_t i = 0; i < length; i++)
		take_byte(piece, bytes[i]);
}

static void take_utf16(const struct piece *piece, u16 unit)
{
	u32 high = piece->message->surrogate, kind = unit & ~SURROGATE_MASK;

	piece->message->surrogate = 0;
	if (high && kind == FIRST_LOW_SURROGATE) {
		take_char(piece, FIRST_PAIRED_CHAR + ((high & SURROGATE_MASK) << SURROGATE_BITS) +
				 (unit & SURROGATE_MASK));
		return;
	}

	if (high)
		take_char(piece, TEXTLCD_REPLACEMENT_CHAR);
	if (kind == FIRST_HIGH_SURROGATE)
		piece->message->surrogate = unit;
	else
		take_char(piece, kind == FIRST_LOW_SURROGATE ? TEXTLCD_REPLACEMENT_CHAR : unit);
}

/* For bytes that begin with UTF-16's mark. @high is the place of a unit's high byte. */
static bool is_bar(const u8 *bytes, size_t count, bool high)
{
	/* No bar has a letter, space or line end with a zero byte beside it. */
	for (size_t i = 2; i + 1 < count; i += 2)
		if (!bytes[i + high] && !textlcd_is_bar_code(bytes[i + !high]))
			return false;

	if (count % 2 || (high && bytes[count - 1] == '\n'))
		return true;

	/* A block or a blank in the first unit, unless that is a full-width or half-width form */
	return count > 2 && textlcd_is_bar_code(bytes[2 + !high]) &&
	       max(bytes[2], bytes[3]) >= 0xfe;
}

/* The mark need not be skipped: it decodes to a character that takes no cell. */
static enum textlcd_mark find_mark(const struct textlcd_encoding *encoding, const u8 *bytes,
				   size_t count)
{
	if (count >= 3 && !memcmp(bytes, "\xef\xbb\xbf", 3))
		return TEXTLCD_MARK_UTF8;
	if (encoding->kind == TEXTLCD_ENCODING_RAW || count < 2)
		return TEXTLCD_MARK_NONE;

	if (!memcmp(bytes, "\xff\xfe", 2) && !is_bar(bytes, count, true))
		return TEXTLCD_MARK_UTF16_LE;
	if (!memcmp(bytes, "\xfe\xff", 2) && !is_bar(bytes, count, false))
		return TEXTLCD_MARK_UTF16_BE;

	return TEXTLCD_MARK_NONE;
}

/* Initialise @message, and erase what it replaces: @row, which may be TEXTLCD_ALL_ROWS. */
void textlcd_message_begin(struct textlcd_message *message, struct textlcd_screen *screen, int row)
{
	bool all = row == TEXTLCD_ALL_ROWS;
	int first = all ? 0 : row, end = all ? screen->shape.rows : row + 1;

	*message = (struct textlcd_message) {
		.cursor = { .y = first, .area = all ? TEXTLCD_AREA_SCREEN : TEXTLCD_AREA_ROW },
		.parser = { .state = TEXTLCD_PARSE_TEXT },
	};

	textlcd_screen_rewrite_rows(screen, first, end);
	if (all)
		screen->shift = 0;

	/* An accent that /dev/lcd gets next must not join a letter of the message. */
	if (screen->y >= first && screen->y < end && screen->after != TEXTLCD_AFTER_RETURN)
		screen->after = TEXTLCD_AFTER_OTHER;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_message_begin);

/*
 * Put the next piece of a message on the screen. Unless it is the @last, @count is even and at
 * least 4. @encoding is for a message that has no byte-order mark.
 */
void textlcd_message_add(struct textlcd_message *message, const struct textlcd_encoding *encoding,
			 struct textlcd_screen *screen, const u8 *bytes, size_t count, bool last)
{
	struct piece piece = {
		message,
		{ &message->parser, encoding->kind, encoding->upper_half, &textlcd_message_dialect,
		  screen }
	};

	if (!message->begun)
		message->mark = find_mark(encoding, bytes, count);
	message->begun = true;
	if (message->mark != TEXTLCD_MARK_NONE)
		piece.stream.encoding = TEXTLCD_ENCODING_UTF8;

	/* The geometry may have changed since the last piece. */
	if (message->cursor.full || message->cursor.y >= screen->shape.rows)
		return;

	swap(screen->cursor, message->cursor);
	if (message->mark == TEXTLCD_MARK_UTF16_LE || message->mark == TEXTLCD_MARK_UTF16_BE) {
		bool high = message->mark == TEXTLCD_MARK_UTF16_LE;

		for (size_t i = 0; i + 1 < count && !screen->full; i += 2)
			take_utf16(&piece, bytes[i + high] << 8 | bytes[i + !high]);
	} else {
		for (size_t i = 0; i < count && !screen->full; i++)
			take_byte(&piece, bytes[i]);
	}
	if (last)
		textlcd_stream_settle(&piece.stream);
	swap(screen->cursor, message->cursor);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_message_add);

static size_t read_row(const struct textlcd_screen *screen, int row, u8 *text)
{
	const struct textlcd_part *part = &screen->marquee[row].part;
	bool scrolls = screen->overflow == TEXTLCD_OVERFLOW_MARQUEE;
	int cols = screen->shape.cols;
	int middle = part->exists ? part->length : scrolls ? TEXTLCD_ROW_CELLS : cols;
	size_t length = 0;

	/* Counting from the part's first cell, or from the row's if it has none */
	for (int n = -part->left; n < middle + part->right; n++) {
		int col = n < 0 ? part->left + n :
			  n < middle ? textlcd_part_column(screen, row, n) :
			  cols - part->right + n - middle;

		length += textlcd_screen_cell_to_utf8(screen, screen->cells[row][col],
						      text + length);
	}
	while (length && text[length - 1] == ' ')
		length--;
	text[length++] = '\n';

	return length;
}

/*
 * Get @row, or TEXTLCD_ALL_ROWS, as lines of UTF-8 without blanks or blank lines at the end, and
 * return their length. What scrolls is given whole.
 */
size_t textlcd_message_read(const struct textlcd_screen *screen, int row,
			    u8 text[TEXTLCD_MESSAGE_SIZE])
{
	size_t length = 0;

	if (row != TEXTLCD_ALL_ROWS)
		return read_row(screen, row, text);

	for (row = 0; row < screen->shape.rows; row++)
		length += read_row(screen, row, text + length);
	while (length > 1 && text[length - 2] == '\n')
		length--;

	return length;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_message_read);
