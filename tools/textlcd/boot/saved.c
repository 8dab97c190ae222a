// SPDX-License-Identifier: GPL-2.0
/*
 * The file that keeps the displays of a machine with no overlays. No I/O.
 *
 * Users keep this file, so every later release must read format 1 as it is here.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/util.h"
#include "saved.h"

#define FORMAT_LINE	"format 1"

/* How many characters at @text are a number that may differ after a reboot */
static size_t passing_number(const char *start, const char *text)
{
	static const char *const after[] = { "i2c-", "hidraw", "at bus ", " device " };
	size_t before = text - start;

	/* A HID device is BUS:VENDOR:PRODUCT.SERIAL, in fours. */
	if (before >= 11 && text[-1] == '.' && text[-6] == ':' && text[-11] == ':')
		return strspn(text, "0123456789ABCDEF");

	for (size_t i = 0; i < ARRAY_SIZE(after); i++) {
		size_t length = strlen(after[i]);

		if (before >= length && !strncmp(text - length, after[i], length))
			return strspn(text, "0123456789");
	}

	return 0;
}

void make_bus_id(char id[BUS_ID_MAX], const char *parent, const char *name)
{
	char text[BUS_ID_MAX];
	/* The device tree names what is directly on the platform bus: "platform/i2c-1". */
	size_t fixed = strncmp(parent, "platform/", 9) ? 0 : 9 + strcspn(parent + 9, "/");

	snprintf(text, sizeof(text), "%s:%s", parent, name);
	for (const char *c = text; *c;) {
		size_t skipped = c < text + fixed ? 0 : passing_number(text, c);

		*id++ = skipped ? '*' : isgraph((unsigned char)*c) ? *c : '_';
		c += skipped ?: 1;
	}
	*id = '\0';
}

static bool is_comment(struct span content)
{
	return !content.length || content.start[0] == '#';
}

bool saved_is_readable(const char *text)
{
	struct span line;

	while (next_line(&text, &line))
		if (!is_comment(line_content(line)))
			return span_is(line_content(line), FORMAT_LINE);

	return true;
}

static bool take_word(struct span *line, char *word, size_t size)
{
	struct span taken = span_cut(line, " \t");

	*line = span_trim(*line);
	snprintf(word, size, "%.*s", (int)taken.length, taken.start);

	return taken.length && taken.length < size;
}

int saved_parse(struct span line, struct saved_display *display)
{
	char keyword[16], address[16], board[32], size[SIZE_TEXT_MAX], panel[16];
	struct choice *choice = &display->choice;
	long number;

	line = line_content(line);
	if (is_comment(line) || span_is(line, FORMAT_LINE))
		return 0;

	if (!take_word(&line, keyword, sizeof(keyword)) || strcmp(keyword, "display") ||
	    !take_word(&line, address, sizeof(address)) ||
	    !take_word(&line, board, sizeof(board)) ||
	    !take_word(&line, size, sizeof(size)) ||
	    !take_word(&line, panel, sizeof(panel)) ||
	    !take_word(&line, display->bus_id, BUS_ID_MAX) ||
	    line.length || !parse_number(address, 0, 0x7f, &number))
		return -1;

	*choice = (struct choice) {
		.board = board_named(board),
		.address = number,
		.oled = !strcmp(panel, "oled"),
	};
	if (!choice->board || !board_can_be_at(choice->board, choice->address) ||
	    (choice->oled ? !choice->board->pins : strcmp(panel, "plain")))
		return -1;

	return choice_i2c_name(choice) && size_parse(size, &choice->size) ? 1 : -1;
}

void saved_set(struct edit *edit, const char *old, const struct saved_display *display)
{
	const struct choice *choice = &display->choice;
	char wished[BUS_ID_MAX + 100], size[SIZE_TEXT_MAX];
	bool placed = false, has_format = false;
	struct saved_display other;
	struct span line;

	snprintf(wished, sizeof(wished), "display 0x%02x %s %s %s %s", choice->address,
		 choice->board->name, size_text(choice->size, size),
		 choice->oled ? "oled" : "plain", display->bus_id);

	edit_begin(edit, old);
	while (next_line(&old, &line)) {
		bool same_place = saved_parse(line, &other) > 0 &&
				  other.choice.address == choice->address &&
				  !strcmp(other.bus_id, display->bus_id);
		bool right = !placed && span_is(line_content(line), wished);

		if (same_place && !right)
			edit_remove(edit, line);
		else
			edit_keep(edit, line);
		placed |= right;
		has_format |= span_is(line_content(line), FORMAT_LINE);
	}

	if (!has_format) {
		edit_add(edit, "# Displays to create at boot. See textlcd-setup(1).", span_of(""));
		edit_add(edit, FORMAT_LINE, span_of(""));
	}
	if (!placed)
		edit_add(edit, wished, span_of(""));
	edit_end(edit);
}
