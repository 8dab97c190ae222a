// SPDX-License-Identifier: GPL-2.0
/* The self-test of a backpack's wires: why a panel does not read back. */

#include "../boards/choice.h"
#include "../i2c/identify.h"
#include "../lib/system.h"
#include "wiring.h"

#define SETTLE_US	5000

/* Masks of DB4 to DB7 */
struct stuck_lines {
	int low, high;
};

/* A line that is shorted to ground reads low while nothing drives it. */
static int shorted_lines(struct backpack *pack)
{
	int low = 0, port;

	/* A read leaves the data pins released, and E low. */
	backpack_read_nibble(pack, false);
	port = chip_receive(pack->chip);
	for (int bit = 0; bit < 4; bit++)
		if (!(port & 1 << pack->pins->bit[PIN_D4 + bit]))
			low |= 1 << bit;

	return low;
}

/*
 * Sets addresses and reads them, to see which levels each line can take. A broken line may keep
 * the panel in 8-bit mode or out of step, so both nibbles of each instruction are the same.
 */
static struct stuck_lines find_stuck_lines(struct backpack *pack)
{
	static const unsigned char nibbles[] = { 0x8, 0xc, 0xd, 0xe, 0xf, 0x8 };
	struct stuck_lines stuck = { 0xf, 0xf };
	int shorted = shorted_lines(pack);

	if (shorted)
		return (struct stuck_lines) { .low = shorted };

	for (size_t i = 0; i < ARRAY_SIZE(nibbles); i++) {
		for (int strobe = 0; strobe < 4; strobe++) {
			backpack_write_nibble(pack, false, nibbles[i]);
			sleep_us(SETTLE_US);
		}
		for (int strobe = 0; strobe < 2; strobe++) {
			int levels = backpack_read_nibble(pack, false);

			stuck.low &= ~levels;
			stuck.high &= levels;
		}
	}

	/* In 8-bit mode DB7 is only ever the busy flag, so any other fault explains it. */
	if (stuck.high || stuck.low & 0x7)
		stuck.low &= 0x7;

	return stuck;
}

static void report_stuck_lines(struct selftest *test, struct backpack *pack)
{
	struct stuck_lines stuck = find_stuck_lines(pack);
	int lines = stuck.low | stuck.high;

	if (!lines) {
		report_test(&test->report, FAILED, "wiring", "the panel reads back wrong values");
		report_note(&test->report, "cure", "check the supply, and the joint of pin 4 (RS)");
	}

	for (int bit = 0; bit < 4; bit++) {
		if (!(lines & 1 << bit))
			continue;
		report_test(&test->report, FAILED, "wiring", "data line DB%d is stuck %s", 4 + bit,
			    stuck.low & 1 << bit ? "low" : "high");
		report_note(&test->report, "cure",
			    "look for a solder bridge or a bad joint at the module's pin %d",
			    11 + bit);
	}
}

static void report_wrong_map(struct selftest *test, const struct board *board)
{
	struct choice choice = { .board = board, .address = test->address, .size = test->size,
				 .oled = test->client.oled && board->pins };
	char overlay[OVERLAY_TEXT_MAX];

	report_test(&test->report, FAILED, "wiring", "wrong pin map: the board is '%s'",
		    board->name);
	report_note(&test->report, "cure", "run 'sudo textlcd setup', or use dtoverlay=%s",
		    choice_overlay(&choice, overlay));
}

bool test_wiring(struct selftest *test, struct backpack *pack)
{
	const struct board *expander = identify_expander(pack->chip);
	struct identity identity;
	bool responds;

	if (expander) {
		report_wrong_map(test, expander);
		return false;
	}

	responds = backpack_responds(pack);
	if (responds && backpack_start(pack)) {
		report_test(&test->report, PASSED, "wiring", "every data line works both ways");
		return true;
	}

	identify_backpack(pack->chip, &identity);
	pack->port = -1;
	if (identity.evidence != BY_PORT && !same_wiring(identity.boards[0]->pins, pack->pins) &&
	    (identity.evidence == BY_READING || !responds))
		report_wrong_map(test, identity.boards[0]);
	else if (responds)
		report_stuck_lines(test, pack);
	else
		report_test(&test->report, SKIPPED, "read-back",
			    "the panel never drives its pins: R/W is grounded, or RS or E is broken");

	return false;
}
