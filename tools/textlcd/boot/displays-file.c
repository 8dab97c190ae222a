// SPDX-License-Identifier: GPL-2.0
/*
 * The file that keeps the displays of a machine with no overlays. No I/O.
 *
 * Users keep this file, so every later release must read formats 1 and 2 as they are here. Format 2
 * adds NAME=VALUE words to a line. A file stays in format 1 for as long as it has none.
 */

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "../display/settings.h"
#include "displays-file.h"

#define NEWEST_FORMAT	2
#define WORD_SIZE	BUS_ID_MAX

/* Gives an empty word at the end of the line, and at a comment. */
static char *take_word(struct span *line, char word[WORD_SIZE])
{
	struct span taken = { line->start, 0 };

	if (line->length && line->start[0] != '#')
		taken = span_cut(line, " \t");
	*line = span_trim(*line);

	return span_copy(taken, word, WORD_SIZE);
}

/* Returns the number on a line that says "format N", and else 0. */
static long format_of(struct span line)
{
	char word[WORD_SIZE];
	long format;

	line = line_content(line);
	if (strcasecmp(take_word(&line, word), "format"))
		return 0;

	return parse_number(take_word(&line, word), 1, INT_MAX, &format) ? format : 0;
}

bool displays_are_readable(const char *text)
{
	struct span line;

	while (next_line(&text, &line))
		if (format_of(line) > NEWEST_FORMAT)
			return false;

	return true;
}

static bool wrong_word(char problem[PROBLEM_MAX], const char *word, const char *what,
		       const char *example)
{
	if (!*word)
		return complain(problem, "%s is missing; write %s", what, example);

	return complain(problem, "'%.40s' is not %s; write %s", word, what, example);
}

/* Format 1 takes decimal, so 39 is 0x27. No display can be at 27, so that is 0x27 too. */
static bool parse_saved_address(const char *word, struct choice *choice)
{
	long decimal;

	if (parse_number(word, 0, 0x7f, &decimal) && board_can_be_at(choice->board, decimal))
		choice->address = decimal;
	else if (!parse_address(word, &choice->address))
		return false;

	return board_can_be_at(choice->board, choice->address);
}

static bool is_setting(struct span key)
{
	for (const struct setting *setting = settings; setting->name; setting++)
		if (setting->parameter && span_is(key, setting->parameter))
			return true;

	return false;
}

static bool parse_extra(char *word, struct choice *choice, char problem[PROBLEM_MAX])
{
	const char *value = strchrnul(word, '=');
	struct span key = { word, value - word };
	long number;

	for (size_t i = 0; i < key.length; i++)
		word[i] = tolower((unsigned char)word[i]);
	value += !!*value;

	if (span_is(key, "label") ? !is_name(value) :
	    span_is(key, "number") ? !parse_number(value, 0, MAX_NUMBER, &number) :
	    !is_setting(key) || !is_name(value))
		return wrong_word(problem, word, "a label, number or setting",
				  "one such as label=front or rom=a02, or start a comment with #");

	parameters_put(&choice->more, span_of(word));

	return true;
}

static bool parse_display(struct span line, struct choice *choice, char bus[BUS_ID_MAX],
			  char problem[PROBLEM_MAX])
{
	char address[WORD_SIZE], word[WORD_SIZE];

	*choice = (struct choice) {};
	take_word(&line, address);
	choice->board = board_named(take_word(&line, word));
	if (!choice->board || !choice->board->i2c_name)
		return wrong_word(problem, word, "a board that works without overlays",
				  "one such as backpack, after the address");
	if (!parse_saved_address(address, choice))
		return wrong_word(problem, address, "an address of that board",
				  "the one that 'textlcd detect' lists");
	if (!parse_size(take_word(&line, word), &choice->size) ||
	    needs_two_controllers(choice->size))
		return wrong_word(problem, word, "a size of that board", "one such as 20x4");

	choice->oled = !strcasecmp(take_word(&line, word), "oled");
	if (choice->oled ? !choice->board->pins || !choice_i2c_name(choice) :
			   strcasecmp(word, "plain"))
		return wrong_word(problem, word, "a kind of panel on that board",
				  "plain, or for the common backpack oled");
	if (!*take_word(&line, bus))
		return wrong_word(problem, "", "the bus", "one such as i2c-1");

	while (*take_word(&line, word))
		if (!parse_extra(word, choice, problem))
			return false;

	return true;
}

int displays_parse(struct span line, struct choice *choice, char bus[BUS_ID_MAX],
		   char problem[PROBLEM_MAX])
{
	struct span rest = line_content(line);
	char word[WORD_SIZE];

	if (!rest.length || rest.start[0] == '#' || format_of(line))
		return 0;

	if (strcasecmp(take_word(&rest, word), "display")) {
		wrong_word(problem, word, "how a line starts", "'format 1', 'display' or #");
		return -1;
	}

	return parse_display(rest, choice, bus, problem) ? 1 : -1;
}

static struct span comment_of(struct span line)
{
	char word[WORD_SIZE];

	line = line_content(line);
	while (line.length && line.start[0] != '#')
		take_word(&line, word);

	return line;
}

static void add_display(struct edit *edit, const struct displays_change *change,
			struct span comment)
{
	char text[BUS_ID_MAX + OVERLAY_TEXT_MAX], size[SIZE_TEXT_MAX], *end = text;
	const struct choice *choice = change->choice;
	const char *rest = choice->more.text;
	struct span parameter;

	end += sprintf(end, "display 0x%02x %s %s %s %s", choice->address, choice->board->name,
		       size_text(choice->size, size), choice->oled ? "oled" : "plain", change->bus);
	while (parameters_next(&rest, &parameter))
		end += sprintf(end, " %.*s", (int)parameter.length, parameter.start);
	stpcpy(end, comment.length ? " " : "");
	edit_add(edit, text, comment);
}

static void add_format(struct edit *edit, int format, struct span comment)
{
	char text[32];

	sprintf(text, "format %d%s", format, comment.length ? " " : "");
	edit_add(edit, text, comment);
}

void displays_edit(struct edit *edit, const char *old, const struct displays_change *changes,
		   int count)
{
	const struct displays_change *end = changes + count, *change;
	const char *rest = old;
	bool has_format = false;
	struct span line;
	int format = 1;

	for (change = changes; change < end; change++)
		if (change->choice && change->choice->more.text[0])
			format = 2;
	while (next_line(&rest, &line))
		has_format |= format_of(line) > 0;

	edit_begin(edit, old);
	if (!has_format && count) {
		edit_add(edit, "# Displays to create at boot. See textlcd-setup(1).", span_of(""));
		add_format(edit, format, span_of(""));
	}

	for (int number = 1; next_line(&old, &line); number++) {
		for (change = changes; change < end && change->line != number; change++)
			;
		if (change < end) {
			edit_remove(edit, line);
			if (change->choice)
				add_display(edit, change, comment_of(line));
		} else if (format_of(line) && format_of(line) < format) {
			edit_remove(edit, line);
			add_format(edit, format, comment_of(line));
		} else {
			edit_keep(edit, line);
		}
	}

	for (change = changes; change < end; change++)
		if (!change->line)
			add_display(edit, change, span_of(""));
	edit_end(edit);
}
