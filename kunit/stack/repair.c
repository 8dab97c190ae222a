// SPDX-License-Identifier: GPL-2.0
/* The periodic repair mends a damaged panel, and changes nothing on a healthy one. */
#include <linux/delay.h>

#include "rig.h"

/*
 * A liquid crystal takes about 250 ms to respond, but users have seen a wrong line mode
 * that lasts 4.5 ms. The limits are for the worst case; the guest's clock counts
 * instructions, so its host cannot add to them.
 */

/* The resynchronisation pauses for 100 us after each strobe, and a wait can end a little late. */
#define LINE_MODE_PAUSE_NS	(125 * NSEC_PER_USEC)
/* One slice. The manual promises this on a backpack at 100 kHz and on anything quicker. */
#define CURSOR_NS		(10 * NSEC_PER_MSEC)
/* A WS0010 gets 600 us for each byte, and is not repaired unless its owner asks. */
#define WS0010_CURSOR_NS	(16 * NSEC_PER_MSEC)
/* A slice of eight bytes, with the four instructions round them, on a bus that is slower */
#define SLICE_STROBES		(2 * (8 + 4))

RIG_PARAM(bus, rig_buses);
RIG_PARAM(chip, rig_chips);

/* The time on the wire for one strobe, which is two writes to an expander */
static u64 strobe_ns(const struct setup *setup)
{
	u32 bit_ns = NSEC_PER_SEC / (setup->declared_hz ?: 100000);

	switch (setup->bus) {
	case BACKPACK:
		return 2 * 9 * bit_ns;
	case PCF857X:
		/* Each is a message: START, address, byte and STOP. A third moves RS. */
		return 5 * 20 * bit_ns / 2;
	default:
		return 0;
	}
}

/*
 * On four wires, the strobes in 8-bit mode take the line mode from DB3, which is not
 * wired. A one-line panel has the wrong mode for the last three strobes of the
 * resynchronisation, and a two-line panel with DB3 grounded for the last five.
 */
static u64 line_mode_limit_ns(struct display *display)
{
	const struct setup *setup = &display->setup;
	bool grounded = setup->wiring && strstr(setup->wiring, "grounded=1");
	unsigned int strobes = 0;

	if (setup_has_four_wires(setup) && grounded)
		strobes = 5;
	else if (setup_has_four_wires(setup) && display->glass.lines == 1)
		strobes = 3;

	return strobes * (strobe_ns(setup) + LINE_MODE_PAUSE_NS);
}

static void expect_invisible_repair(struct display *display, const char *text)
{
	const struct sim_counters *counters = &display->counters;
	u64 cursor_ns = setup_has_chip(&display->setup, "ws0010") ? WS0010_CURSOR_NS : CURSOR_NS;
	struct kunit *test = display->test;

	display_zero_counters(display);
	display_refresh_once(display);

	expect_text(display, text);
	expect_no_violation(display);
	KUNIT_EXPECT_EQ(test, counters->clears, 0);
	KUNIT_EXPECT_EQ(test, counters->display_offs, 0);
	KUNIT_EXPECT_EQ(test, counters->cell_changes, 0);
	KUNIT_EXPECT_EQ(test, counters->glyph_changes, 0);
	KUNIT_EXPECT_EQ(test, counters->backlight_ons, 0);
	KUNIT_EXPECT_EQ(test, counters->flickers, 0);
	KUNIT_EXPECT_EQ(test, counters->longest_shift_ns, 0);
	if (!RIG_SLOWED_CPU || !line_mode_limit_ns(display))
		KUNIT_EXPECT_LE(test, counters->longest_line_mode_ns, line_mode_limit_ns(display));
	if (RIG_SLOWED_CPU)
		return;

	KUNIT_EXPECT_LE(test, counters->longest_cursor_away_ns,
			max_t(u64, cursor_ns, SLICE_STROBES * strobe_ns(&display->setup)));
}

static void invisible_on_a_healthy_panel(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "Top\n\x01\e[LC");
	expect_invisible_repair(display, "Top\n\x01");
	KUNIT_EXPECT_TRUE(test, display->glass.cell[1][1].cursor);
}

static void invisible_on_each_chip(struct kunit *test)
{
	invisible_on_a_healthy_panel(test);
}

static const struct setup grounded[] = {
	{ "4-bit", GPIO_4, .wiring = "grounded=1" },
	{ "backpack", BACKPACK, .wiring = "grounded=1", AT_100_KHZ, .brief = true },
};

RIG_PARAM(grounded, grounded);

static void invisible_with_unused_pins_grounded(struct kunit *test)
{
	invisible_on_a_healthy_panel(test);
}

static const struct setup shifting[] = {
	{ "4-bit", GPIO_4 },
	{ "8-bit with busy flag", GPIO_8_FLAG },
	{ "gpio-pcf857x", PCF857X, AT_100_KHZ },
	{ "gpio-74x164", HC595 },
	{ "SPI", SPI, .brief = true },
	{ "backpack", BACKPACK, AT_100_KHZ, .brief = true },
	{ "slow home", BACKPACK, .wiring = "home-us=4000", AT_100_KHZ },
	{ "I2C", I2C, AT_100_KHZ },
	{ "ST7032", I2C, .chip = "st7032", AT_100_KHZ },
	{ "US2066", I2C, .chip = "us2066", AT_100_KHZ },
	{ "WS0010", BACKPACK, .chip = "ws0010", AT_100_KHZ },
};

RIG_PARAM(shifting, shifting);

#define SHIFTED_LINE	"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcd"

static void expect_invisible_at_shift(struct display *display, unsigned int shift)
{
	unsigned int column;
	char text[17] = "";

	for (column = 0; column < 16; column++)
		text[column] = SHIFTED_LINE[(column + shift) % strlen(SHIFTED_LINE)];
	expect_invisible_repair(display, text);
}

/* The shift is drawn, so a repair has none to undo. */
static void invisible_at_any_shift(struct kunit *test)
{
	static const unsigned int tried[] = { 1, 20, 39 };
	struct display *display = display_start(test, test->param_value);
	unsigned int i, shift = 0;

	display_show(display, SHIFTED_LINE "\e[Lx9;\e[LC");
	for (i = 0; i < ARRAY_SIZE(tried); i++) {
		for (; shift < tried[i]; shift++)
			display_write(display, "\e[LL");
		KUNIT_EXPECT_EQ(test, display_sync(display), 0);
		KUNIT_EXPECT_EQ(test, display_registers(display, 0)->shift, 0);
		expect_invisible_at_shift(display, shift);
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

static void only_what_is_shown_is_sent(struct kunit *test)
{
	struct display *display = display_start(test, &rig_buses[BACKPACK]);

	display_show(display, DEFINE_GLYPH "\e[LG51f1f;\x01" SHIFTED_LINE);
	display_zero_counters(display);
	display_refresh_once(display);
	KUNIT_EXPECT_EQ(test, display_counters(display)->data_writes, 2 * 16 + 8);
}

/* Glyphs do not survive a resynchronisation here. Eight have to be back within @most_ms. */
static const struct forgetful {
	struct setup setup;
	unsigned int most_ms;
} forgetfuls[] = {
	{ { "4-bit", GPIO_4, .wiring = "resync-loses-cgram=1" }, 25 },
	{ { "backpack", BACKPACK, .wiring = "resync-loses-cgram=1", AT_100_KHZ, .brief = true },
	  90 },
};

RIG_PARAM(forgetful, forgetfuls);

static void glyphs_follow_the_resync_at_once(struct kunit *test)
{
	const struct forgetful *forgetful = test->param_value;
	struct display *display = display_start(test, &forgetful->setup);

	display_write_bytes(display, "\0\1\2\3\4\5\6\7", 8);
	display_show(display, DEFINE_GLYPH "\e[LC");
	display_zero_counters(display);
	display_refresh_once(display);
	expect_glyph(display, 0, 1);
	KUNIT_EXPECT_GT(test, display_counters(display)->resyncs, 0);
	if (!RIG_SLOWED_CPU)
		KUNIT_EXPECT_LE(test, display->counters.longest_glyph_rewrite_ns,
				forgetful->most_ms * NSEC_PER_MSEC);
}

/* The repair skips it, so the copy that the controller had before is no use. */
static void spare_glyph_is_whole_when_it_returns(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "\x01");
	display_show(display, "\rx");
	display_refresh_once(display);
	display_show(display, "\r\x01");
	expect_glyph(display, 0, 0);
}

static void noise_is_mended_with_no_blanking(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, DEFINE_GLYPH "Pump \x01");
	display_fault(display, "pulse 0xa 1");
	display_fault(display, "scramble-cgram");
	display_zero_counters(display);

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
	display_set(display, "refresh_ms", "1000");
	display_fault(display, "power-off");
	msleep(1100);
	display_fault(display, "power-on");

	expect_text_within(display, "Still\nhere \x01", 1000 + RIG_GRACE_MS);
	display_set(display, "refresh_ms", "0");
	display_await_quiet(display);
	expect_glyph(display, 1, 5);
	KUNIT_EXPECT_EQ(test, display->glass.backlight, 100);
}

static void both_controllers_are_mended(struct kunit *test)
{
	const struct setup setup = { .bus = GPIO_4, SIZE(40, 4) };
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
	display_zero_counters(display);
	msleep(10 * MSEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, display_counters(display)->strobes, 0);
}

/**
 * struct crowding - a bus on which new text and the repair compete
 * @setup: the panel
 * @most_bytes: what fits in the time that the manual gives for one digit: 10 ms on a
 *	backpack at 360 us a byte, and 6 ms at 61, 69 and 90 us. A repair is about twice that.
 */
struct crowding {
	struct setup setup;
	unsigned int most_bytes;
};

static const struct crowding crowdings[] = {
	{ { "backpack", BACKPACK, SIZE(20, 4), AT_100_KHZ, .brief = true }, 27 },
	{ { "8-bit", GPIO_8, SIZE(20, 4) }, 98 },
	{ { "SPI", SPI, SIZE(20, 4), .brief = true }, 87 },
	{ { "I2C", I2C, SIZE(20, 4), AT_100_KHZ }, 66 },
};

RIG_PARAM(crowding, crowdings);

/* Each write comes just after the panel has been seen to get a byte of the repair. */
static void new_text_goes_before_the_next_slice(struct kunit *test)
{
	const struct crowding *crowding = test->param_value;
	struct display *display = display_start(test, &crowding->setup);
	const struct sim_counters *counters = &display->counters;
	ktime_t end = ktime_add_ms(ktime_get(), 300);
	unsigned int writes = 0;
	char text[] = "\e[Lx9y1;0";

	display_set(display, "refresh_ms", "100");
	while (ktime_get() < end) {
		display_zero_counters(display);
		usleep_range(700, 710);
		if (!display_counters(display)->strobes && !counters->bus_messages)
			continue;

		text[sizeof(text) - 2] = '0' + ++writes % 10;
		display_show(display, text);
		KUNIT_EXPECT_EQ(test, display_glass(display)->cell[1][9].code, '0' + writes % 10);
		display_counters(display);
		KUNIT_ASSERT_LE(test, counters->instructions + counters->data_writes,
				crowding->most_bytes);
	}

	KUNIT_EXPECT_GT(test, writes, 3);
}

static const struct setup busy[] = {
	{ "backpack", BACKPACK, SIZE(20, 4), AT_100_KHZ, .brief = true },
	{ "I2C", I2C, SIZE(20, 4), AT_100_KHZ },
};

RIG_PARAM(busy, busy);

/*
 * There is always a new frame waiting. The second fault comes as soon as the first
 * is mended, so it has the longest way to the next repair.
 */
static void steady_writing_does_not_starve_the_repair(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int fault, frame, refresh_ms = 500;
	const char *frames[3];
	ktime_t deadline;

	for (frame = 0; frame < ARRAY_SIZE(frames); frame++)
		frames[frame] = display_pattern(display, frame);
	display_show(display, DEFINE_GLYPH "\x01");
	display_set_number(display, "refresh_ms", refresh_ms);

	for (fault = 0; fault < 2; fault++) {
		display_fault(display, "scramble-cgram");
		deadline = ktime_add_ms(ktime_get(), refresh_ms + RIG_GRACE_MS);
		while (!display_shows_glyph(display, 0, 0)) {
			KUNIT_ASSERT_LT_MSG(test, ktime_get(), deadline, "fault %u", fault);
			display_write(display, "\e[Lx1y0;");
			display_write(display, frames[frame++ % ARRAY_SIZE(frames)] + 1);
			usleep_range(7000, 7100);
		}
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(invisible_on_a_healthy_panel, bus_gen_params),
	KUNIT_CASE_PARAM(invisible_on_each_chip, chip_gen_params),
	KUNIT_CASE_PARAM(invisible_with_unused_pins_grounded, grounded_gen_params),
	KUNIT_CASE_PARAM(invisible_at_any_shift, shifting_gen_params),
	KUNIT_CASE_PARAM(invisible_with_the_tall_font, bus_gen_params),
	KUNIT_CASE(only_what_is_shown_is_sent),
	KUNIT_CASE_PARAM(glyphs_follow_the_resync_at_once, forgetful_gen_params),
	KUNIT_CASE_PARAM(spare_glyph_is_whole_when_it_returns, forgetful_gen_params),
	KUNIT_CASE_PARAM(noise_is_mended_with_no_blanking, bus_gen_params),
	KUNIT_CASE_PARAM(text_returns_after_power_loss, bus_gen_params),
	KUNIT_CASE(both_controllers_are_mended),
	KUNIT_CASE(refresh_of_zero_leaves_the_bus_alone),
	KUNIT_CASE_PARAM(new_text_goes_before_the_next_slice, crowding_gen_params),
	KUNIT_CASE_PARAM(steady_writing_does_not_starve_the_repair, busy_gen_params),
	{ }
};

RIG_SUITE("repair", cases);
