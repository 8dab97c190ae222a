// SPDX-License-Identifier: GPL-2.0
/* The periodic repair mends a damaged panel, and cannot be seen on a healthy one. */
#include <linux/delay.h>

#include "rig.h"

#define LINE_MODE_NS		(500 * NSEC_PER_USEC)
/* A one-line panel is in the other mode for three strobes, which on I2C take longer than that. */
#define I2C_TWO_LINES_NS	(2 * NSEC_PER_MSEC)
#define SHIFT_NS		(5 * NSEC_PER_MSEC)
#define TRIES			5

KUNIT_ARRAY_PARAM(bus, rig_buses, rig_name_setup);

/* The times are the best of a few tries, since a guest can be held up by its host. */
static void expect_invisible_repair(struct display *display, const char *text)
{
	const struct sim_counters *counters = &display->counters;
	u64 line_mode_ns = U64_MAX, shift_ns = U64_MAX;
	struct kunit *test = display->test;
	u64 limit_ns = LINE_MODE_NS;
	unsigned int try;

	if (display_glass(display)->lines == 1 && display->setup.declared_hz)
		limit_ns = I2C_TWO_LINES_NS;

	for (try = 0; try < TRIES && (line_mode_ns >= limit_ns || shift_ns >= SHIFT_NS); try++) {
		sim_panel_zero_counters(display->panel);
		display_refresh_once(display);

		expect_text(display, text);
		expect_no_violation(display);
		KUNIT_EXPECT_EQ(test, counters->clears, 0);
		KUNIT_EXPECT_EQ(test, counters->display_offs, 0);
		KUNIT_EXPECT_EQ(test, counters->cell_changes, 0);
		KUNIT_EXPECT_EQ(test, counters->glyph_changes, 0);
		KUNIT_EXPECT_EQ(test, counters->backlight_ons, 0);
		if (RIG_SLOWED_CPU)
			return;

		line_mode_ns = min(line_mode_ns, counters->longest_line_mode_ns);
		shift_ns = min(shift_ns, counters->longest_shift_ns);
	}

	KUNIT_EXPECT_LT(test, line_mode_ns, limit_ns);
	KUNIT_EXPECT_LT(test, shift_ns, SHIFT_NS);
}

static void invisible_on_a_healthy_panel(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "Top\n\x01\e[LC");
	expect_invisible_repair(display, "Top\n\x01");
	KUNIT_EXPECT_TRUE(test, display->glass.cell[1][1].cursor);
}

static void invisible_at_any_shift(struct kunit *test)
{
	static const unsigned int shifts[] = { 1, 3, 8, 20, 39 };
	struct display *display = display_start(test, test->param_value);
	const char *line = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcd";
	unsigned int i, column, shift = 0;
	char text[17] = "";

	display_write(display, line);
	for (i = 0; i < ARRAY_SIZE(shifts); i++) {
		for (; shift < shifts[i]; shift++)
			display_write(display, "\e[LL");
		KUNIT_EXPECT_EQ(test, display_sync(display), 0);

		for (column = 0; column < 16; column++)
			text[column] = line[(column + shift) % strlen(line)];
		expect_invisible_repair(display, text);
	}
}

static void invisible_with_the_tall_font(struct kunit *test)
{
	struct setup setup = *(const struct setup *)test->param_value;
	struct display *display;

	setup.rows = 1;
	display = display_start(test, &setup);
	display_show(display, "\e[Ln\e[LF\e[LG20102030405060708090a0b;jg\x02");
	expect_invisible_repair(display, "jg\x02");
	KUNIT_EXPECT_EQ(test, display->glass.font, 11);
	KUNIT_EXPECT_EQ(test, display->glass.cell[0][2].dots[10], 0x0b);
}

static void noise_is_mended_with_no_blanking(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "Pump \x01");
	display_fault(display, "pulse 0xa 1");
	display_fault(display, "scramble-cgram");
	sim_panel_zero_counters(display->panel);

	display_refresh_once(display);
	expect_text(display, "Pump \x01");
	expect_glyph(display, 0, 5);
	KUNIT_EXPECT_EQ(test, display_counters(display)->clears, 0);
	KUNIT_EXPECT_EQ(test, display->counters.display_offs, 0);
}

static void text_returns_after_power_loss(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "Still\nhere \x01");
	display_set(display, "refresh_ms", "400");
	display_fault(display, "power-off");
	msleep(450);
	display_fault(display, "power-on");

	expect_text_within(display, "Still\nhere \x01", 1400);
	display_set(display, "refresh_ms", "0");
	expect_glyph(display, 1, 5);
	KUNIT_EXPECT_EQ(test, display->glass.backlight, 100);
}

static void both_controllers_are_mended(struct kunit *test)
{
	const struct setup setup = { .bus = GPIO_4, .columns = 40, .rows = 4 };
	struct display *display = display_start(test, &setup);
	const char *pattern = display_pattern(display, 0);

	display_show(display, pattern);
	expect_invisible_repair(display, pattern);

	display_fault(display, "chip=0 scramble-ddram");
	display_fault(display, "chip=1 instruction 0x1c");
	display_fault(display, "chip=1 pulse 0");
	display_refresh_once(display);
	expect_text(display, pattern);
}

static void refresh_of_zero_leaves_the_bus_alone(struct kunit *test)
{
	struct display *display = display_start(test, &rig_buses[GPIO_4]);

	display_show(display, "Quiet");
	display_refresh_once(display);
	sim_panel_zero_counters(display->panel);
	msleep(500);
	KUNIT_EXPECT_EQ(test, display_counters(display)->strobes, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(invisible_on_a_healthy_panel, bus_gen_params),
	KUNIT_CASE_PARAM(invisible_at_any_shift, bus_gen_params),
	KUNIT_CASE_PARAM(invisible_with_the_tall_font, bus_gen_params),
	KUNIT_CASE_PARAM(noise_is_mended_with_no_blanking, bus_gen_params),
	KUNIT_CASE_PARAM(text_returns_after_power_loss, bus_gen_params),
	KUNIT_CASE(both_controllers_are_mended),
	KUNIT_CASE(refresh_of_zero_leaves_the_bus_alone),
	{ }
};

RIG_SUITE("repair", cases);
