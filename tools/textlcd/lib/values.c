// SPDX-License-Identifier: GPL-2.0
/* Reads the values that people type, alike for every command. No I/O. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "edit.h"
#include "util.h"
#include "values.h"

#define CONTROLLER_CELLS	80
#define FULL_PERCENT	100000
#define NAME_LENGTH_MAX	32

static bool is_word(const char *text, const char *word)
{
	return span_is_any_case(span_trim(span_of(text)), word);
}

/* If @text starts with @word, moves past it and the spaces after it. */
static bool take(const char **text, const char *word)
{
	if (strncasecmp(*text, word, strlen(word)))
		return false;

	*text += strlen(word);
	*text += strspn(*text, " ");

	return true;
}

/* Returns 0 if there is no number, or if it is absurd. */
static int take_count(const char **text)
{
	char *end;
	long count;

	if (!isdigit((unsigned char)**text))
		return 0;

	count = strtol(*text, &end, 10);
	*text = end + strspn(end, " ");

	return count <= 9999 ? count : 0;
}

bool parse_size(const char *text, struct size *size)
{
	struct size read = {};

	take(&text, "");
	take(&text, "lcd");
	read.cols = take_count(&text);
	if (take(&text, "x") || take(&text, "*") || take(&text, "×") || take(&text, "by")) {
		read.rows = take_count(&text);
	} else {
		/* As on the box: LCD1602, 2004A */
		read.rows = read.cols % 100;
		read.cols /= 100;
		take(&text, "a");
	}
	read.split = take(&text, "-split");

	if (!is_word(text, "") || !read.cols || !read.rows || read.rows > 4 ||
	    read.cols > CONTROLLER_CELLS / (read.rows > 1 || read.split ? 2 : 1) ||
	    (read.split && (read.rows > 1 || read.cols % 2)))
		return false;

	*size = read;

	return true;
}

bool parse_switch(const char *text, bool *on)
{
	static const char *const words[] = { "off", "on", "no", "yes", "n", "y", "false", "true",
					     "0", "1" };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (is_word(text, words[i])) {
			*on = i % 2;
			return true;
		}
	}

	return false;
}

/* Takes "42", "42.5" or "42,5", as thousandths. Returns -1 if there is none, or if it is absurd. */
static long long take_thousandths(const char **text)
{
	const char *c = *text + strspn(*text, " ");
	bool has_digit = false;
	long long value = 0;

	for (; isdigit((unsigned char)*c); c++) {
		value = value * 10 + (*c - '0') * 1000;
		has_digit = true;
		if (value > INT_MAX * 1000LL)
			return -1;
	}

	if (*c == '.' || *c == ',') {
		for (int place = 100; isdigit((unsigned char)*++c); place /= 10) {
			value += (*c - '0') * place;
			has_digit = true;
		}
	}
	*text = c + strspn(c, " ");

	return has_digit ? value : -1;
}

bool parse_percent(const char *text, long *thousandths)
{
	long long value;

	if (is_word(text, "on") || is_word(text, "off")) {
		*thousandths = is_word(text, "on") ? FULL_PERCENT : 0;
		return true;
	}

	value = take_thousandths(&text);
	take(&text, "%");
	*thousandths = value;

	return value >= 0 && value <= FULL_PERCENT && is_word(text, "");
}

bool parse_duration(const char *text, long unit_ms, long max_ms, long *ms)
{
	static const struct {
		const char *name;
		long ms;
	} units[] = { { "ms", 1 }, { "s", 1000 }, { "min", 60000 }, { "m", 60000 },
		      { "h", 3600000 } };
	bool is_zero = !strpbrk(text, "123456789");
	long long value;

	*ms = 0;
	if (is_word(text, "off"))
		return true;

	value = take_thousandths(&text);
	for (size_t i = 0; i < ARRAY_SIZE(units); i++) {
		if (take(&text, units[i].name)) {
			unit_ms = units[i].ms;
			break;
		}
	}
	if (value < 0 || !is_word(text, "") || value > max_ms * 1000LL / unit_ms)
		return false;

	/* 0 often means "never", so a short time must not round down to it. */
	*ms = value * unit_ms / 1000 ?: !is_zero;

	return true;
}

/* i2cdetect prints hexadecimal with no "0x", and that is what people copy. */
bool parse_address(const char *text, int *address)
{
	char *end;
	long number = strtol(text, &end, 16);

	*address = number;

	return end != text && is_word(end, "") && number >= 0x03 && number <= 0x77;
}

bool parse_bus(const char *text, int *bus)
{
	char digits[16];
	long number;

	take(&text, "");
	take(&text, "/dev/");
	if (!take(&text, "i2c-"))
		take(&text, "i2c");
	if (!parse_number(span_copy(span_trim(span_of(text)), digits, sizeof(digits)), 0, INT_MAX,
			  &number))
		return false;

	*bus = number;

	return true;
}

bool is_name(const char *text)
{
	size_t length = 0;

	while (isalnum((unsigned char)text[length]) || text[length] == '-' || text[length] == '_')
		length++;

	return length && length <= NAME_LENGTH_MAX && !text[length];
}

const char *size_text(struct size size, char text[SIZE_TEXT_MAX])
{
	snprintf(text, SIZE_TEXT_MAX, "%dx%d%s", size.cols, size.rows, size.split ? "-split" : "");

	return text;
}

bool same_size(struct size a, struct size b)
{
	return a.cols == b.cols && a.rows == b.rows && a.split == b.split;
}

bool needs_two_controllers(struct size size)
{
	return size.rows > 2 && size.cols > CONTROLLER_CELLS / 4;
}
