// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded faults on every bus: while idle, in mid-update and in mid-repair. Each has
 * to be gone within refresh_ms and a second, and the next write has to land right.
 *
 * The screen uses all of DDRAM and CGRAM and shows the cursor, so no damage can hide.
 */
#include <linux/delay.h>
#include <linux/moduleparam.h>
#include <linux/prandom.h>

#include "rig.h"

static unsigned int faults = 125;
module_param(faults, uint, 0444);
MODULE_PARM_DESC(faults, "How many faults the campaign injects on each bus");

static unsigned int seed = 1;
module_param(seed, uint, 0444);
MODULE_PARM_DESC(seed, "Seed of the fault campaign");

#define COLUMNS		20
#define ROWS		4
#define GLYPHS		8
#define CHANGED_CELLS	8
#define GRACE_MS	1000
/* Fewer than any repair takes */
#define REPAIR_STROBES	140

enum moment {
	IDLE,
	MID_UPDATE,
	MID_REPAIR,
};

struct campaign {
	struct display *display;
	struct rnd_state random;
	unsigned int refresh_ms;
	bool four_bit, can_fail;
	u8 next_instruction, next_pulse;
	char cells[ROWS][COLUMNS];
	unsigned int cursor_row, cursor_column;

	/* The fault has struck once the panel's counters reach these. */
	char fault[48];
	u64 strobes, failures;
};

static unsigned int pick(struct campaign *campaign, unsigned int limit)
{
	return prandom_u32_state(&campaign->random) % limit;
}

static u8 dots_of(unsigned int glyph, unsigned int y)
{
	return (glyph * 5 + y * 3 + 1) % 32;
}

/* Changes every one of a few cells below the first row, which holds the glyphs. */
static void write_some_cells(struct campaign *campaign)
{
	unsigned int row = 1 + pick(campaign, ROWS - 1);
	unsigned int column = pick(campaign, COLUMNS - CHANGED_CELLS);
	char *cells = &campaign->cells[row][column];
	char text[32];
	unsigned int i;

	for (i = 0; i < CHANGED_CELLS; i++)
		cells[i] = 'a' + (cells[i] - 'a' + 1 + pick(campaign, 25)) % 26;

	snprintf(text, sizeof(text), "\e[Lx%uy%u;%.*s", column, row, CHANGED_CELLS, cells);
	display_write(campaign->display, text);
	campaign->cursor_row = row;
	campaign->cursor_column = column + CHANGED_CELLS;
}

static void write_first_screen(struct campaign *campaign)
{
	struct display *display = campaign->display;
	unsigned int i, y;
	char text[32];

	for (i = 0; i < GLYPHS; i++) {
		int n = sprintf(text, "\e[LG%u", i);

		for (y = 0; y < 8; y++)
			n += sprintf(text + n, "%02x", dots_of(i, y));
		strscpy(text + n, ";", sizeof(text) - n);
		display_write(display, text);
	}

	memset(campaign->cells, 'a', sizeof(campaign->cells));
	for (i = 0; i < GLYPHS; i++)
		campaign->cells[0][i] = i;

	for (i = 0; i < ROWS; i++) {
		display_write_bytes(display, campaign->cells[i], COLUMNS);
		display_write(display, "\n");
	}
	display_show(display, "\e[LC");
}

static bool cell_is_right(const struct campaign *campaign, unsigned int row, unsigned int column)
{
	const struct sim_cell *cell = &campaign->display->glass.cell[row][column];
	unsigned int y;

	if (cell->code != campaign->cells[row][column])
		return false;

	for (y = 0; y < 8 && cell->code < GLYPHS; y++)
		if (cell->dots[y] != dots_of(cell->code, y))
			return false;

	return true;
}

static bool cells_are_right(struct campaign *campaign)
{
	unsigned int i;

	display_glass(campaign->display);
	for (i = 0; i < ROWS * COLUMNS; i++)
		if (!cell_is_right(campaign, i / COLUMNS, i % COLUMNS))
			return false;

	return true;
}

static bool is_mended(struct campaign *campaign)
{
	const struct sim_registers *reg = display_registers(campaign->display, 0);
	const struct sim_glass *glass = &campaign->display->glass;

	return reg->eight_bit != campaign->four_bit && !reg->pending && !reg->tall &&
	       reg->increment && !reg->autoshift && !reg->shift && !reg->blink &&
	       cells_are_right(campaign) && glass->backlight == 100 &&
	       glass->cell[campaign->cursor_row][campaign->cursor_column].cursor;
}

static bool has_struck(struct campaign *campaign)
{
	const struct sim_counters *counters = display_counters(campaign->display);

	return counters->strobes >= campaign->strobes &&
	       counters->bus_failures >= campaign->failures;
}

static bool comes_true(struct campaign *campaign, bool (*condition)(struct campaign *campaign))
{
	ktime_t deadline = ktime_add_ms(ktime_get(), campaign->refresh_ms + GRACE_MS);

	while (!condition(campaign)) {
		if (ktime_get() > deadline)
			return false;
		msleep(20);
	}

	return true;
}

/* Ten kinds in turn, so that 1,000 faults hold every instruction and every nibble. */
static void choose_fault(struct campaign *campaign, unsigned int number, unsigned int after)
{
	const struct sim_counters *counters = display_counters(campaign->display);
	int n = sprintf(campaign->fault, "after=%u ", after);
	size_t size = sizeof(campaign->fault) - n;
	char *fault = campaign->fault + n;
	unsigned int value;

	campaign->strobes = counters->strobes + after;
	campaign->failures = 0;

	switch (number % 10) {
	case 0 ... 2:
		/* An odd step visits all 256, and spreads a short campaign over them. */
		campaign->next_instruction += 37;
		snprintf(fault, size, "instruction %#x", campaign->next_instruction);
		break;
	case 3 ... 4:
		value = campaign->next_pulse++ % 16;
		if (!campaign->four_bit)
			value = value << 4 | pick(campaign, 16);
		snprintf(fault, size, "pulse %#x %u", value, pick(campaign, 2));
		break;
	case 5:
		strscpy(fault, "lose", size);
		campaign->strobes++;
		break;
	case 6:
		strscpy(fault, "scramble-ddram", size);
		break;
	case 7:
		strscpy(fault, "scramble-cgram", size);
		break;
	case 8:
		strscpy(fault, "power-cycle", size);
		break;
	default:
		value = campaign->can_fail ? 1 + pick(campaign, 3) : pick(campaign, 256);
		snprintf(fault, size, "%s %u", campaign->can_fail ? "fail" : "data", value);
		if (campaign->can_fail)
			campaign->failures = counters->bus_failures + value;
	}
}

/* Returns what went wrong, or NULL. */
static const char *survive_fault(struct campaign *campaign, unsigned int number)
{
	enum moment moment = pick(campaign, MID_REPAIR + 1);
	struct display *display = campaign->display;
	unsigned int after = 0;

	if (moment != IDLE)
		after = 1 + pick(campaign, moment == MID_UPDATE ? CHANGED_CELLS : REPAIR_STROBES);
	choose_fault(campaign, number, after);
	display_fault(display, "%s", campaign->fault);

	if (moment == MID_UPDATE) {
		write_some_cells(campaign);
		display_sync(display);
	}

	if (!comes_true(campaign, has_struck))
		return "never struck";

	/* Even a harmless stray instruction keeps the controller deaf while it runs. */
	usleep_range(3000, 4000);
	if (!comes_true(campaign, is_mended))
		return "was not mended in time";

	write_some_cells(campaign);
	if (display_sync(display))
		return "failed the next write";

	return cells_are_right(campaign) ? NULL : "misplaced the next write";
}

KUNIT_ARRAY_PARAM(bus, rig_buses, rig_name_setup);

static void every_fault_is_mended(struct kunit *test)
{
	struct campaign *campaign = kunit_kzalloc(test, sizeof(*campaign), GFP_KERNEL);
	struct setup setup = *(const struct setup *)test->param_value;
	unsigned int number, mended = 0;
	char refresh[16];

	KUNIT_ASSERT_NOT_NULL(test, campaign);
	setup.columns = COLUMNS;
	setup.rows = ROWS;
	campaign->display = display_start(test, &setup);
	campaign->four_bit = !display_registers(campaign->display, 0)->eight_bit;
	campaign->can_fail = setup.bus >= PCF857X;
	prandom_seed_state(&campaign->random, (u64)seed * RIG_BUSES + setup.bus);
	campaign->next_instruction = pick(campaign, 256);
	write_first_screen(campaign);

	/* Through this expander, one repair takes over 100 ms. */
	campaign->refresh_ms = setup.bus == PCF857X ? 400 : 100;
	snprintf(refresh, sizeof(refresh), "%u", campaign->refresh_ms);
	display_set(campaign->display, "refresh_ms", refresh);

	for (number = 0; number < faults; number++) {
		const char *problem = survive_fault(campaign, number);

		if (problem)
			KUNIT_FAIL(test, "fault %u, %s, %s", number, campaign->fault, problem);
		mended += !problem;
	}

	kunit_info(test, "%s: %u of %u faults mended\n", setup.name, mended, faults);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(every_fault_is_mended, bus_gen_params),
	{ }
};

RIG_SUITE("campaign", cases);
