// SPDX-License-Identifier: GPL-2.0
/* With hit,busy-flag: the controller sets the pace, and repair reads before it writes. */
#include <linux/delay.h>

#include "rig.h"

static const struct setup setups[] = {
	{ "4-bit", GPIO_4_FLAG, TYPICAL, .brief = true },
	{ "8-bit", GPIO_8_FLAG, TYPICAL },
	{ "4-bit 16x1", GPIO_4_FLAG, FASTEST, SIZE(16, 1) },
	{ "4-bit 40x4", GPIO_4_FLAG, SLOWEST, SIZE(40, 4) },
	{ "gpio-pcf857x", PCF857X, AT_400_KHZ, FLAG("hit,busy-flag") },
};

RIG_PARAM(setup, setups);

static void repair_writes_only_what_is_wrong(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "\x01 is fine");
	expect_no_violation(display);

	display_zero_counters(display);
	display_refresh_once(display);
	expect_no_violation(display);
	KUNIT_EXPECT_GT(test, display->counters.data_reads, 0);
	KUNIT_EXPECT_EQ(test, display->counters.data_writes, 0);

	display_fault(display, "instruction 0x83");
	display_fault(display, "data 0x21");
	display_fault(display, "instruction 0x4a");
	display_fault(display, "data 0x1f");
	display_zero_counters(display);
	display_refresh_once(display);
	expect_text(display, "\x01 is fine");
	expect_glyph(display, 0, 0);

	/* The cell, and at most the whole of the one glyph */
	KUNIT_EXPECT_LE(test, display_counters(display)->data_writes, 1 + 8);
}

static void flag_is_read_after_every_write(struct kunit *test)
{
	struct display *display = display_start(test, &rig_buses[GPIO_4_FLAG]);

	display_zero_counters(display);
	display_show(display, display_pattern(display, 0));
	KUNIT_EXPECT_GE(test, display_counters(display)->status_reads,
			display->counters.data_writes);
}

/* Older kernels report no failed write on an expander, so it takes a repair. */
static void expander_fails_at_any_strobe(struct kunit *test)
{
	struct display *display = display_start(test, &setups[ARRAY_SIZE(setups) - 1]);
	unsigned int strobes;

	for (strobes = 0; strobes < (rig_is_brief() ? 2 : 8); strobes++) {
		const char *pattern = display_pattern(display, strobes);

		msleep(300);
		display_fault(display, "after=%u fail 1", strobes);
		display_write(display, "\e[H");
		display_write(display, pattern);
		display_refresh_once(display);
		expect_text(display, pattern);
		KUNIT_EXPECT_EQ(test, display_counters(display)->violation[SIM_CONTENTION], 0);
	}
}

static void stuck_flag_falls_back_to_timed_waits(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_fault(display, "stuck-busy 1");
	expect_working(display);

	/* Each repair tries the flag again, but no update does. */
	display_refresh_once(display);
	expect_no_violation(display);
	display_zero_counters(display);
	expect_working(display);
	KUNIT_EXPECT_EQ(test, display->counters.status_reads, 0);
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "busy flag"), 1);
}

static void expect_flag_in_use(struct display *display)
{
	display_zero_counters(display);
	display_show(display, "\fPolled");
	expect_text(display, "Polled");
	expect_no_violation(display);
	KUNIT_EXPECT_GT(display->test, display->counters.status_reads, 0);
	KUNIT_EXPECT_EQ(display->test, rig_log_lines(display->test, "R/W"), 0);
}

/* A panel with no power reads as busy, which is no reason to blame the wiring. */
static void flag_is_used_again_after_power_loss_in_a_repair(struct kunit *test)
{
	struct display *display = display_start(test, &setups[0]);
	unsigned int part, parts = rig_is_brief() ? 1 : 4;
	u32 strobes;

	display_zero_counters(display);
	display_refresh_once(display);
	strobes = display->counters.strobes;

	for (part = 0; part < parts; part++) {
		display_show(display, "\fKept");
		display_fault(display, "after=%u power-off", 2 + strobes * part / parts);
		display_refresh_once(display);
		KUNIT_ASSERT_FALSE(test, display_glass(display)->power);

		display_fault(display, "power-on");
		msleep(50);
		display_refresh_once(display);
		expect_text(display, "Kept");
		expect_flag_in_use(display);
	}

	KUNIT_EXPECT_LE(test, rig_log_lines(test, "busy flag"), 1);
}

static void flag_is_used_again_once_it_works(struct kunit *test)
{
	struct display *display = display_start(test, &setups[0]);

	display_fault(display, "stuck-busy 1");
	display_show(display, "Timed");
	display_refresh_once(display);
	display_fault(display, "stuck-busy 0");
	display_refresh_once(display);
	expect_flag_in_use(display);
}

#define UNSTEADY	.wiring = "jitter=1 drift=5", SIZE(20, 4)

static const struct setup unsteady[] = {
	{ "4-bit, slowest", GPIO_4_FLAG, SLOWEST, UNSTEADY, .brief = true },
	{ "8-bit, slowest", GPIO_8_FLAG, SLOWEST, UNSTEADY },
	{ "8-bit, fastest", GPIO_8_FLAG, FASTEST, UNSTEADY },
	{ "8-bit, slow clone", GPIO_8_FLAG, SIZE(20, 4), .wiring = "jitter=1 drift=5 osc=60000",
	  NUMBER("clock-frequency", 60000) },
};

RIG_PARAM(unsteady, unsteady);

/* The repaints are spread over one whole swing of the drift, which takes 4.3 s. */
static void waits_hold_against_jitter_and_drift(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int frame, frames = rig_is_brief() ? 2 : 15;

	for (frame = 0; frame < frames; frame++) {
		const char *pattern = display_pattern(display, frame);

		display_write(display, "\e[H");
		display_show(display, pattern);
		KUNIT_EXPECT_TRUE_MSG(test, display_shows(display, pattern), "frame %u", frame);
		msleep(4300 / frames);
	}

	expect_no_violation(display);
}

static void flag_stuck_from_the_start(struct kunit *test)
{
	struct display *display = display_plug(test, &rig_buses[GPIO_4_FLAG]);

	display_fault(display, "stuck-busy 1");
	expect_working(display_bind(display));
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "busy flag"), 1);
}

/* Each poll is then a write of 0xff, and reads as busy. */
static void rw_pin_grounded_by_mistake(struct kunit *test)
{
	const struct setup setup = { .bus = GPIO_4_FLAG, .wiring = "rw=none" };
	struct display *display = display_start(test, &setup);

	display_zero_counters(display);
	expect_working(display);
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "busy flag"), 1);
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "R/W"), 1);

	/* The read that tries the flag again is such a write too. */
	display_zero_counters(display);
	display_refresh_once(display);
	expect_text(display, "Hi");
	KUNIT_EXPECT_EQ(test, display->counters.cell_changes, 0);
}

static void controller_slower_than_the_node_allows_for(struct kunit *test)
{
	const struct setup setup = { .bus = GPIO_8_FLAG, .wiring = "osc=150000" };
	struct display *display = display_start(test, &setup);

	display_zero_counters(display);
	expect_working(display);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(repair_writes_only_what_is_wrong, setup_gen_params),
	KUNIT_CASE(flag_is_read_after_every_write),
	KUNIT_CASE(expander_fails_at_any_strobe),
	KUNIT_CASE_PARAM(stuck_flag_falls_back_to_timed_waits, setup_gen_params),
	KUNIT_CASE(flag_is_used_again_after_power_loss_in_a_repair),
	KUNIT_CASE(flag_is_used_again_once_it_works),
	KUNIT_CASE_PARAM(waits_hold_against_jitter_and_drift, unsteady_gen_params),
	KUNIT_CASE(flag_stuck_from_the_start),
	KUNIT_CASE(rw_pin_grounded_by_mistake),
	KUNIT_CASE(controller_slower_than_the_node_allows_for),
	{ }
};

RIG_SUITE("busy-flag", cases);
