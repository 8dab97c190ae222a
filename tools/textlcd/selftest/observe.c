// SPDX-License-Identifier: GPL-2.0
/* The self-test on any display: what the owner sees. */

#include <stdlib.h>
#include <string.h>

#include "../lib/dialog.h"
#include "../lib/system.h"
#include "selftest.h"

/* Half of the rounds have repairs. By luck, all but one are told right 9 times in 256. */
#define ROUNDS		8
#define ROUND_MS	4000
#define OFTEN_MS	"500"
#define BLINK_MS	500

/* Returns false once no more answers come. */
static bool ask(struct selftest *test, const char *name, const char *question, const char *fault,
		const char *cure)
{
	char answer = ask_letter(NULL, "yns", 0, question);

	if (answer == 'y') {
		report_test(&test->report, PASSED, name, "the owner saw it right");
	} else if (answer == 's') {
		report_test(&test->report, SKIPPED, name, "by the owner");
	} else if (answer) {
		report_test(&test->report, FAILED, name, "%s", fault);
		report_note(&test->report, "cure", "%s", cure);
	}

	return answer;
}

static bool ask_text(struct selftest *test)
{
	struct test_screen screen = { test->size, 0, 0 };

	driver_show(test, &screen);
	putchar('\n');
	test_screen_print(&screen, stdout, "    ");

	return ask(test, "seen text", "Does the display show just that? [y/n]",
		   "the owner did not see the text",
		   "blank or blocks: adjust the contrast; rows amiss: run 'sudo textlcd setup'");
}

static bool ask_glyphs(struct selftest *test)
{
	struct test_screen screen = { test->size, 0, TEST_BARS };

	driver_show(test, &screen);

	return ask(test, "seen glyphs", "Does it now start with bars that rise like stairs? [y/n]",
		   "the owner did not see the bars",
		   "stop programs that define glyphs; on an ST7032 or ST7036, lower glyph_slots");
}

/* An alert is always lit, so this goes by the screen beneath. */
static bool ask_backlight(struct selftest *test)
{
	char level[16];

	if (setting_read(&test->display, "backlight", level, sizeof(level)) || test->client.oled)
		return true;

	puts("Watch the backlight.");
	driver_set(test, "alert", "\n");
	for (int i = 0; i < 6; i++) {
		pause_ms(BLINK_MS);
		driver_set(test, "backlight", i % 2 ? "100" : "0");
	}

	return ask(test, "backlight", "Did it blink, and is it on now? [y/n; s if it cannot]",
		   "it did not blink, or ended dark",
		   "if it ended dark, run 'sudo textlcd setup'; else check its jumper or wire");
}

static void shuffle(bool repairs[ROUNDS])
{
	srandom(now_us());
	for (int i = 0; i < ROUNDS; i++) {
		int other = random() % (i + 1);

		repairs[i] = repairs[other];
		repairs[other] = i % 2;
	}
}

static bool ask_flicker(struct selftest *test)
{
	struct test_screen screen = { test->size, 0, TEST_BARS };
	bool repairs[ROUNDS] = {};
	int seen[2] = {};

	driver_show(test, &screen);
	shuffle(repairs);
	printf("\nNow %d rounds of %d seconds. In some, the driver repairs the panel.\n", ROUNDS,
	       ROUND_MS / 1000);
	for (int round = 0; round < ROUNDS; round++) {
		char answer;

		printf("Round %d: watch the display.\n", round + 1);
		driver_set(test, "refresh_ms", repairs[round] ? OFTEN_MS : "0");
		pause_ms(ROUND_MS);
		driver_set(test, "refresh_ms", "0");
		answer = ask_letter(NULL, "yn", 0, "Did anything flicker? [y/n]");
		if (!answer)
			return false;
		seen[repairs[round]] += answer == 'y';
	}

	if (seen[true] - seen[false] < ROUNDS / 2 - 1) {
		report_test(&test->report, PASSED, "flicker",
			    "seen in %d of %d rounds with repairs, and %d without", seen[true],
			    ROUNDS / 2, seen[false]);
		return true;
	}

	report_test(&test->report, FAILED, "flicker",
		    "repairs show: seen in %d of %d rounds with them, and %d without", seen[true],
		    ROUNDS / 2, seen[false]);
	report_note(&test->report, "cure", "raise refresh_ms, or set it to 0 for no repairs");

	return true;
}

void test_by_eye(struct selftest *test)
{
	if (!ask_text(test) || !ask_glyphs(test) || !ask_backlight(test) || !ask_flicker(test))
		report_test(&test->report, SKIPPED, "questions", "no more answers came");
}
