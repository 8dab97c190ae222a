// SPDX-License-Identifier: GPL-2.0
/* Fuzzes setup's editors, and its readers of typed values. The first byte picks the display. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "boards/pins.h"
#include "wish.h"

static const char *const wishes[] = {
	"textlcd-i2c,addr=0x27",
	"textlcd-i2c,mjkdz,addr=0x20,ws0010,display_width=16,display_height=1,split_row,i2c-path=/soc/i2c@7e205000",
	"textlcd-aip31068,grove_v5,addr=0x3e",
	"textlcd-gpio,ws0010",
	"textlcd-amc2004ar-spi",
};

static bool has(struct span line, const char *word)
{
	return memmem(line.start, line.length, word, strlen(word));
}

/* Such a line is commented out if it would become the first. */
static bool is_bare(struct span line)
{
	line = line_content(line);
	span_skip(&line, "dtoverlay");
	line = span_cut(&line, "#");
	while (line.length)
		if (span_trim(span_cut(&line, "=")).length)
			return false;

	return true;
}

/* Every line but ours is still there, byte for byte and in order. */
static void check_kept(const char *old, const char *new)
{
	struct span line, other;

	while (next_line(&old, &line)) {
		if (has(line, "textlcd-") || has(line, "hd44780-") || has(line, "dtparam") ||
		    (has(line, "dtoverlay") && is_bare(line)))
			continue;
		do {
			assert(next_line(&new, &other));
		} while (strncmp(other.start, line.start, line.length));
	}
}

/* A line is too long only if one parameter of the user's makes it so. */
static void check_lengths(const char *summary)
{
	struct span line;

	while (next_line(&summary, &line))
		if (span_skip(&line, "  + ") && line.length > CONFIG_LINE_MAX + 1)
			assert(line.start[0] == '#' || !has(line, ",") || has(line, "\""));
}

static void fuzz_overlay(const char *old, const char *overlay, bool forget)
{
	struct edit first, second;

	wish_overlay(&first, old, overlay, forget);
	assert(!*first.summary == !strcmp(old, first.text));
	check_kept(old, first.text);
	check_lengths(first.summary);

	wish_overlay(&second, first.text, overlay, forget);
	assert(!*second.summary);
	edit_free(&first);
	edit_free(&second);
}

static void fuzz_i2c(const char *old)
{
	struct edit first, second;

	wish_i2c(&first, old);
	assert(!strncmp(old, first.text, strlen(old)));
	wish_i2c(&second, first.text);
	assert(!*second.summary);
	edit_free(&first);
	edit_free(&second);
}

static void fuzz_saved(const char *old)
{
	static const char line[] = "display 0x27 backpack 16x2 plain bus label=a";
	struct edit first, second;
	char id[BUS_ID_MAX];

	make_bus_id(id, old, old);
	assert(!strpbrk(id, "\n "));
	if (!displays_are_readable(old))
		return;

	wish_line(&first, old, line);
	wish_line(&second, first.text, line);
	assert(displays_are_readable(first.text) && !*second.summary);
	edit_free(&first);
	edit_free(&second);
}

static void fuzz_values(const char *text, bool by_place)
{
	struct choice choice = { .board = board_named(by_place ? "spi" : "gpio") };
	char problem[PROBLEM_MAX];
	struct pins pins;
	long number;

	if (parse_pins(text, by_place, &pins, problem))
		choice_set_pins(&choice, &pins, problem);
	assert(!parse_size(text, &choice.size) || choice.size.cols * choice.size.rows <= 160);
	assert(!parse_percent(text, &number) || (number >= 0 && number <= 100000));
	assert(!parse_duration(text, 1000, 60000, &number) || (number >= 0 && number <= 60000));
}

int fuzz_one(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");
int fuzz_one(const unsigned char *data, size_t size)
{
	char *old;

	if (!size)
		return 0;

	old = strndup((const char *)data + 1, size - 1);
	fuzz_overlay(old, wishes[data[0] % ARRAY_SIZE(wishes)], data[0] >= 0xc0);
	fuzz_values(old, data[0] & 1);
	fuzz_i2c(old);
	fuzz_saved(old);
	free(old);

	return 0;
}
