// SPDX-License-Identifier: GPL-2.0
/* The self-test on a backpack: the driver writes and repairs, and this file reads the panel. */

#include <stdlib.h>
#include <string.h>

#include "../lib/dialog.h"
#include "../lib/system.h"
#include "wiring.h"

/* The datasheets' home at their slowest oscillator, and what the driver waits for each */
#define DATASHEET_HOME_US	2200
#define DRIVER_HOME_US		4100
#define DRIVER_CLEAR_US		10000
/* Home takes this many cycles of the oscillator, by which the driver scales its waits. */
#define HOME_CYCLES		413

#define GLYPH_CODES	16
#define RESYNC_ROUNDS	5

struct reader {
	struct selftest *test;
	struct backpack pack;
	int third_row;
	struct test_screen screen;
};

/* What the panel holds, against the screen */
struct reading {
	int wrong_cells, glyphs, wrong_glyphs;
	/* Of each bar, or -1 if the driver had none for it */
	int slots[TEST_BARS];
};

/* The instruction that addresses a cell */
static int cell(const struct reader *reader, int row, int col)
{
	return LCD_DDRAM | cell_address(reader->screen.size, reader->third_row, row, col);
}

static void read_glyphs(struct reader *reader, struct reading *reading)
{
	unsigned char dots[8];

	reading->glyphs = 0;
	reading->wrong_glyphs = 0;
	for (int bar = 0; bar < reader->screen.bars; bar++) {
		if (reading->slots[bar] < 0)
			continue;
		backpack_read(&reader->pack, LCD_CGRAM | reading->slots[bar] * 8, dots, 8);
		reading->glyphs++;
		reading->wrong_glyphs += !is_bar(dots, bar + 1);
	}
	chip_check(reader->pack.chip);
}

static struct reading read_panel(struct reader *reader)
{
	const struct test_screen *screen = &reader->screen;
	int run = screen->size.cols / (screen->size.split ? 2 : 1);
	struct reading reading = {};
	unsigned char codes[80];

	reader->pack.port = -1;
	reader->test->disturbed = true;
	for (int row = 0; row < screen->size.rows; row++) {
		for (int col = 0; col < screen->size.cols; col += run)
			backpack_read(&reader->pack, cell(reader, row, col), codes + col, run);

		for (int col = 0; col < screen->size.cols; col++) {
			char letter = test_screen_letter(screen, row, col);

			if (letter)
				reading.wrong_cells += codes[col] != letter;
			else
				reading.slots[col] = codes[col] < GLYPH_CODES ? codes[col] % 8 : -1;
		}
	}
	read_glyphs(reader, &reading);

	return reading;
}

/* The driver takes the port for its own, so it must find E and R/W low. */
static void hand_back(struct reader *reader)
{
	backpack_rest(&reader->pack);
	chip_check(reader->pack.chip);
	driver_repair(reader->test);
	reader->pack.port = -1;
	stop_if_interrupted();
}

static void suggest_slower_clock(struct report *report)
{
	report_note(report, "cure", "check the supply; then try 'textlcd set clock_hz 100000'");
}

static void test_time(struct reader *reader, const char *name, int instruction, long limit_us)
{
	struct duration time = backpack_time(&reader->pack, instruction);
	struct report *report = &reader->test->report;
	long driver_us = instruction == LCD_HOME ? DRIVER_HOME_US : DRIVER_CLEAR_US;

	chip_check(reader->pack.chip);
	if (time.busy_us <= limit_us) {
		report_test(report, PASSED, name, "takes %s%.2f ms", time.busy_us ? "" : "under ",
			    time.done_us / 1000.0);
		return;
	}

	report_test(report, FAILED, name, "slow %s: takes %.2f ms, where %.1f is expected at most",
		    name, time.done_us / 1000.0, limit_us / 1000.0);
	if (time.busy_us < driver_us)
		report_note(report, "cure", "none is needed: the driver waits %.1f ms",
			    driver_us / 1000.0);
	else
		report_note(report, "cure", "set clock_hz, or the overlay's, to %ld",
			    HOME_CYCLES * 900L / time.done_us * 1000);
}

static bool test_text(struct reader *reader)
{
	struct report *report = &reader->test->report;
	struct reading reading;

	hand_back(reader);
	reader->screen.first_letter++;
	driver_show(reader->test, &reader->screen);
	reading = read_panel(reader);
	if (reading.wrong_cells) {
		report_test(report, FAILED, "text", "%d cells are not as the driver wrote them",
			    reading.wrong_cells);
		suggest_slower_clock(report);
	} else {
		report_test(report, PASSED, "text", "every cell is as the driver wrote it");
	}

	return !reading.wrong_cells;
}

/* The driver rewrites the glyphs at once, so this resynchronises the panel itself. */
static void test_glyphs(struct reader *reader)
{
	struct report *report = &reader->test->report;
	struct reading reading;

	hand_back(reader);
	reader->screen.bars = reader->screen.size.cols < TEST_BARS ? reader->screen.size.cols :
								     TEST_BARS;
	driver_show(reader->test, &reader->screen);
	reading = read_panel(reader);
	if (!reading.glyphs) {
		report_test(report, SKIPPED, "glyphs", "the driver has no font, or no free slot");
		return;
	}
	if (reading.wrong_glyphs) {
		report_test(report, FAILED, "glyphs", "%d of %d are not as the driver wrote them",
			    reading.wrong_glyphs, reading.glyphs);
		suggest_slower_clock(report);
		return;
	}

	for (int round = 0; round < RESYNC_ROUNDS && !reading.wrong_glyphs; round++) {
		backpack_resync(&reader->pack, reader->test->client.oled);
		read_glyphs(reader, &reading);
	}
	if (reading.wrong_glyphs) {
		report_test(report, FAILED, "glyphs",
			    "damaged glyphs: %d of %d, after a resynchronisation",
			    reading.wrong_glyphs, reading.glyphs);
		report_note(report, "cure",
			    "each repair rewrites them at once; if that shows, set refresh_ms to 0");
	} else {
		report_test(report, PASSED, "glyphs", "%d outlast %d resynchronisations",
			    reading.glyphs, RESYNC_ROUNDS);
	}
}

static bool recovers_from(struct reader *reader, bool data, int nibble)
{
	const struct size *size = &reader->screen.size;
	struct reading reading;

	/* A wrong cell too, so that a repair that does nothing cannot pass */
	backpack_write(&reader->pack, cell(reader, size->rows - 1, size->cols - 1), "#");
	backpack_write_nibble(&reader->pack, data, nibble);
	hand_back(reader);
	reading = read_panel(reader);
	if (!reading.wrong_cells && !reading.wrong_glyphs)
		return true;

	backpack_start(&reader->pack);

	return false;
}

static void test_stray_nibbles(struct reader *reader)
{
	struct report *report = &reader->test->report;
	char failed[2][17] = {};

	for (int data = 0; data < 2; data++)
		for (int nibble = 0; nibble < 16; nibble++)
			if (!recovers_from(reader, data, nibble))
				failed[data][strlen(failed[data])] = "0123456789abcdef"[nibble];

	if (!failed[0][0] && !failed[1][0]) {
		report_test(report, PASSED, "repair", "recovers from all 32 stray nibbles");
		return;
	}

	report_test(report, FAILED, "repair", "no recovery from nibbles [%s], with RS high [%s]",
		    failed[0], failed[1]);
	report_note(report, "cure", "if it is an OLED, tell setup so; else lower clock_hz");
}

static const char *why_unreadable(const struct selftest *test)
{
	if (!test->client.is_backpack)
		return "only a PCF8574 backpack can be read";
	if (exists("%s/of_node/hit,hotplug", test->client.folder))
		return "with hotplug, the driver never leaves the bus alone";
	if (test->address == NEVER_READ)
		return "0x3e is never read, since that hangs some displays";

	return NULL;
}

void test_by_reading(struct selftest *test)
{
	struct chip chip;
	struct reader reader = { test, backpack_on(&chip, &test->client.pins), test->size.cols,
				 { .size = test->size } };
	const unsigned char *bit = test->client.pins.bit;
	unsigned int width;

	if (why_unreadable(test)) {
		report_test(&test->report, SKIPPED, "read-back", "%s", why_unreadable(test));
		return;
	}

	report_note(&test->report, "backpack", "0x%02x; RS %d, R/W %d, E %d, DB4-7 %d %d %d %d",
		    test->address, bit[PIN_RS], bit[PIN_RW], bit[PIN_E], bit[PIN_D4],
		    bit[PIN_D4 + 1], bit[PIN_D4 + 2], bit[PIN_D4 + 3]);
	if (tree_cells(test->client.folder, "internal-buffer-width", &width, 1))
		reader.third_row = width;

	puts("Reading the panel back. This takes about a minute, and garbles the display.");
	chip_open(&chip, test->bus, test->address, true);
	driver_show(test, &reader.screen);
	driver_repair(test);
	test->disturbed = true;
	if (test_wiring(test, &reader.pack)) {
		test_time(&reader, "home", LCD_HOME, DATASHEET_HOME_US);
		test_time(&reader, "clear", LCD_CLEAR, DRIVER_CLEAR_US);
		if (test_text(&reader)) {
			test_glyphs(&reader);
			test_stray_nibbles(&reader);
		}
	}
	hand_back(&reader);
	chip_close(&chip);
}
