// SPDX-License-Identifier: GPL-2.0
/* Fuzzes the editors of config.txt and of the saved displays. The first byte picks the display. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "boot/config-txt.h"
#include "boot/saved.h"
#include "lib/util.h"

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

/* Every line but ours is still there, byte for byte and in order. */
static void check_kept(const char *old, const char *new)
{
	struct span line, other;

	while (next_line(&old, &line)) {
		if (has(line, "textlcd-") || has(line, "dtparam"))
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

static void fuzz_overlay(const char *old, const char *overlay)
{
	struct config_wish wish = { overlay, false };
	struct edit first, second;

	config_set_overlay(&first, (struct config_reader) { .rest = old }, &wish, true);
	assert(!*first.summary == !strcmp(old, first.text));
	check_kept(old, first.text);
	check_lengths(first.summary);

	wish.placed = false;
	config_set_overlay(&second, (struct config_reader) { .rest = first.text }, &wish, false);
	assert(wish.placed && !strcmp(first.text, second.text));
	edit_free(&first);
	edit_free(&second);
}

static void fuzz_i2c(const char *old)
{
	struct edit first, second;

	config_enable_i2c(&first, old);
	assert(!strncmp(old, first.text, strlen(old)));
	config_enable_i2c(&second, first.text);
	assert(!*second.summary);
	edit_free(&first);
	edit_free(&second);
}

static void fuzz_saved(const char *old)
{
	struct saved_display display;
	struct edit first, second;
	char id[BUS_ID_MAX];

	make_bus_id(id, old, old);
	assert(!strpbrk(id, "\n "));
	if (!saved_is_readable(old))
		return;

	assert(saved_parse(span_of("display 0x27 backpack 16x2 plain bus"), &display) == 1);
	saved_set(&first, old, &display);
	saved_set(&second, first.text, &display);
	assert(saved_is_readable(first.text) && !*second.summary);
	edit_free(&first);
	edit_free(&second);
}

int fuzz_one(const unsigned char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");
int fuzz_one(const unsigned char *data, size_t size)
{
	char *old;

	if (!size)
		return 0;

	old = strndup((const char *)data + 1, size - 1);
	fuzz_overlay(old, wishes[data[0] % ARRAY_SIZE(wishes)]);
	fuzz_i2c(old);
	fuzz_saved(old);
	free(old);

	return 0;
}
