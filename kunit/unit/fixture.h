/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's pure parts, joined up with no device and no bus. */
#ifndef TEXTLCD_UNIT_FIXTURE_H
#define TEXTLCD_UNIT_FIXTURE_H

#include <kunit/test.h>

#include "text/message.h"
#include "chip/planner.h"

#define FIXTURE_CONTROLLERS	2

/**
 * struct fixture - one display and one open file
 * @test: the running test
 * @geometry: its size; an HD44780
 * @config: on a 4-bit bus
 * @screen: what has been written
 * @encoding: UTF-8 at first
 * @parser: the open file's
 * @view: the last one taken
 * @slots: each controller's loans
 * @want: the last frame rendered
 * @have: what each controller has been sent
 * @run: the last plan
 * @text: for fixture_text()
 */
struct fixture {
	struct kunit *test;
	struct textlcd_geometry geometry;
	struct textlcd_config config;
	struct textlcd_screen screen;
	struct textlcd_encoding encoding;
	struct textlcd_parser parser;
	struct textlcd_view view;
	struct textlcd_slots slots[FIXTURE_CONTROLLERS];
	struct textlcd_frame want;
	struct textlcd_frame have[FIXTURE_CONTROLLERS];
	struct textlcd_run run;
	char text[TEXTLCD_TEXT_SIZE];
};

/**
 * struct text_case - what read() gives after some input
 * @name: the rule that it shows
 * @input: written in one piece, and again a byte at a time
 * @rows: as fixture_text() gives them
 * @cols: 16 if left out
 * @height: 2 if left out
 * @overflow: as in sysfs
 * @scroll: as in sysfs
 * @encoding: as in sysfs
 * @rom: as in sysfs
 */
struct text_case {
	const char *name;
	const char *input;
	const char *rows;
	unsigned int cols;
	unsigned int height;
	enum textlcd_overflow overflow;
	bool scroll;
	enum textlcd_encoding_kind encoding;
	enum textlcd_rom rom;
};

struct fixture *fixture_new(struct kunit *test, unsigned int cols, unsigned int rows);
void fixture_resize(struct fixture *f, const struct textlcd_geometry *geometry);
int fixture_init_16x2(struct kunit *test);
int fixture_parse(struct fixture *f, const void *bytes, size_t count);
void fixture_write(struct fixture *f, const char *text);
void fixture_message(struct fixture *f, int row, const char *text);
bool fixture_settle(struct fixture *f);
size_t fixture_read(struct fixture *f);
const char *fixture_text(struct fixture *f);
const struct textlcd_frame *fixture_render(struct fixture *f, unsigned int controller);

void text_case_name(const struct text_case *c, char *name);
void text_case_test(struct kunit *test);

#define EXPECT_TEXT(f, rows)	KUNIT_EXPECT_STREQ(test, fixture_text(f), rows)

#endif
