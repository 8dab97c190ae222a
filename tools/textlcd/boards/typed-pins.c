// SPDX-License-Identifier: GPL-2.0
/* Reads a list of pins as people type it. No I/O. */

#include <ctype.h>
#include <string.h>

#include "pins.h"

#define WORD_SIZE	32
#define FOUR_BITS	6
#define EIGHT_BITS	10
/* Of a Compute Module */
#define LAST_GPIO	53

/* Takes the next "NAME=PIN" or "PIN", in lower case. "GPIO 7" and "rs = 7" are one word. */
static bool next_word(const char **text, char word[WORD_SIZE])
{
	size_t length = 0;

	*text += strspn(*text, ",; \t");
	for (; **text && !strchr(",;", **text); ++*text) {
		if (!isblank((unsigned char)**text)) {
			if (length < WORD_SIZE - 1)
				word[length++] = tolower((unsigned char)**text);
		} else if (isdigit((unsigned char)word[length - 1]) &&
			   (*text)[strspn(*text, " \t")] != '=') {
			break;
		} else if (length > 4 && !strncmp(word + length - 4, "none", 4)) {
			break;
		}
	}
	word[length] = '\0';

	return length;
}

/* Also takes the names on a module, and those of the overlay's parameters. */
static int signal_called(struct span name)
{
	static const char *const others[][2] = {
		{ "en", "e" }, { "e1", "e" }, { "en2", "e2" }, { "r/w", "rw" },
		{ "backlight", "bl" }, { "csb", "cs" }, { "sid", "mosi" },
	};
	char data[] = "d?";

	span_skip(&name, "pin_");
	if (name.length == 3 && !strncmp(name.start, "db", 2)) {
		data[1] = name.start[2];
		name = span_of(data);
	}
	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (span_is(name, others[i][0]))
			name = span_of(others[i][1]);

	for (int signal = 0; signal < SIGNALS; signal++)
		if (span_is(name, signal_name(signal)))
			return signal;

	return -1;
}

static bool read_pin(struct span typed, enum signal signal, bool by_place, int *gpio,
		     char problem[PROBLEM_MAX])
{
	const char *name = signal_name(signal), *other;
	struct span digits = typed;
	char text[WORD_SIZE];
	long number;

	*gpio = NOT_WIRED;
	if (span_is(typed, "none"))
		return true;

	if (span_skip(&digits, "gpio") || span_skip(&digits, "bcm"))
		by_place = false;
	if (!parse_number(span_copy(digits, text, sizeof(text)), 0, 999, &number))
		return complain(problem, "'%.*s' is not a pin; give a number for %s",
				(int)typed.length, typed.start, name);

	/* As the overlay counts them */
	if (signal == SIGNAL_CS && number < 2) {
		*gpio = number ? 7 : 8;
		return true;
	}

	*gpio = by_place ? header_gpio(number, &other) : number;
	if (*gpio < 0)
		return complain(problem, "header pin %ld, for %s, is %s; %s", number, name, other,
				"check that wire, or give GPIO numbers with --pins");
	if (*gpio > LAST_GPIO)
		return complain(problem, "there is no GPIO %ld, for %s; the header ends at 27",
				number, name);

	return true;
}

static int count_bare(const char *text)
{
	char word[WORD_SIZE];
	int count = 0;

	while (next_word(&text, word))
		count += !strchr(word, '=');

	return count;
}

/* RS and E come first, and then the data pins from the lowest. */
static enum signal signal_at(int index, int count)
{
	if (count == FOUR_BITS || index < SIGNAL_D4)
		return index;

	return index < FOUR_BITS ? index - SIGNAL_D4 + SIGNAL_D0 : index - FOUR_BITS + SIGNAL_D4;
}

bool parse_pins(const char *text, bool by_place, struct pins *given, char problem[PROBLEM_MAX])
{
	int count = count_bare(text), index = 0;
	char word[WORD_SIZE], pin[PIN_TEXT_MAX];

	if (count ? count != FOUR_BITS && count != EIGHT_BITS : !strchr(text, '='))
		return complain(problem, "that is %d pin%s; give six, for RS,E,D4,D5,D6,D7, %s",
				count, count == 1 ? "" : "s", "or name each, as in rs=7,e=8");

	pins_fill(given, NOT_GIVEN);
	while (next_word(&text, word)) {
		struct span whole = span_of(word);
		bool named = strchr(word, '=');
		int signal = named ? signal_called(key_of(whole)) : (int)signal_at(index++, count);
		int gpio, other;

		if (signal < 0)
			return complain(problem, "'%s' names no pin; there are %s", word,
					"rs, rw, e, e2, d0 to d7, bl, and cs on SPI");
		if (given->gpio[signal] != NOT_GIVEN)
			return complain(problem, "%s is given twice; leave one out",
					signal_name(signal));
		if (!read_pin(named ? value_of(whole) : whole, signal, by_place, &gpio, problem))
			return false;

		other = signal_on(given, gpio);
		if (other >= 0)
			return complain(problem, "%s is given twice, for %s and for %s; %s",
					pin_text(gpio, pin), signal_name(other),
					signal_name(signal), "each wire needs a pin of its own");
		given->gpio[signal] = gpio;
	}

	/* Six pins are a 4-bit bus, whatever was saved before. */
	for (int signal = SIGNAL_D0; count == FOUR_BITS && signal <= SIGNAL_D3; signal++)
		if (given->gpio[signal] == NOT_GIVEN)
			given->gpio[signal] = NOT_WIRED;

	return true;
}
