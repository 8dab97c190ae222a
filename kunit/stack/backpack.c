// SPDX-License-Identifier: GPL-2.0
/* PCF8574 backpacks, on every kind of I2C adapter. */
#include <linux/device.h>

#include "rig.h"

static const u32 mjkdz_pins[] = { 6, 5, 4, 7, 0, 1, 2, 3 };

static const struct setup backpacks[] = {
	{ "400 kHz", BACKPACK, AT_400_KHZ },
	{ "4 kHz", BACKPACK, .declared_hz = 4000 },
	{ "10 kHz on an idle Pi 4", BACKPACK, SIZE(20, 4), .i2c = "core=40", .declared_hz = 10000 },
	{ "61 bytes at most, not declared", BACKPACK, .i2c = "hidden-limit=61" },
	{ "1 MHz", BACKPACK, .declared_hz = 1000000 },
	{ "100 kHz, not declared", BACKPACK, .brief = true },
	{ "1 MHz, not declared", BACKPACK, .i2c = "hz=1000000" },
	{ "32 bytes at most", BACKPACK, .i2c = "max-write=32", AT_400_KHZ },
	{ "3 bytes at most", BACKPACK, .i2c = "max-write=3", .declared_hz = 1000000,
	  .brief = true },
	{ "1 byte at most", BACKPACK, .i2c = "max-write=1", .declared_hz = 1000000 },
	{ "SMBus", BACKPACK, .i2c = "smbus=1", AT_100_KHZ, .brief = true },
	{ "SMBus at 1 MHz", BACKPACK, .i2c = "smbus=1 hz=1000000" },
	{ "SMBus, bytes only", BACKPACK, .i2c = "smbus=2", AT_400_KHZ },
	{ "backlight active low", BACKPACK, .wiring = "bl-low=1", AT_100_KHZ,
	  FLAG("hit,backlight-active-low") },
	{ "mjkdz", BACKPACK, AT_100_KHZ,
	  .wiring = "rs=6 rw=5 e=4 bl=7 bl-low=1 data=0,1,2,3",
	  .properties = { PROPERTY_ENTRY_U32_ARRAY("hit,pin-map", mjkdz_pins),
			  PROPERTY_ENTRY_BOOL("hit,backlight-active-low") } },
	{ "gpio-pcf857x at 4 kHz", PCF857X, .declared_hz = 4000 },
	{ "MCP23008 at 4 kHz", MCP23008, .declared_hz = 4000 },
	{ "gpio-pcf857x at 400 kHz", PCF857X, AT_400_KHZ },
	{ "gpio-pcf857x at 1 MHz", PCF857X, .declared_hz = 1000000 },
};

RIG_PARAM(backpack, backpacks);

static void works_and_keeps_the_backlight_steady(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	expect_working(display);
	KUNIT_EXPECT_EQ(test, display->glass.backlight, 100);

	display_show(display, "\e[L-");
	display_zero_counters(display);
	display_show(display, "\fHi there");
	display_refresh_once(display);
	expect_text(display, "Hi there");
	expect_no_violation(display);
	KUNIT_EXPECT_FALSE(test, display->counters.backlight_ever_on);
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "bus error"), 0);
}

/* At 100 kHz the four bytes take longer than the controller does, so none need be added. */
static void repaint_is_four_bytes_a_character(struct kunit *test)
{
	const struct setup setup = { .bus = BACKPACK, SIZE(20, 4), AT_100_KHZ };
	struct display *display = display_start(test, &setup);
	const char *pattern = display_pattern(display, 0);
	/* With a set-address, and a byte for each change of RS */
	const unsigned int bytes = 4 * (80 + 1) + 2;

	display_zero_counters(display);
	display_show(display, pattern);
	expect_text(display, pattern);
	KUNIT_EXPECT_LE(test, display_counters(display)->bus_bytes, bytes);
	KUNIT_EXPECT_LE(test, display->counters.bus_messages, DIV_ROUND_UP(bytes, 32));
}

static void absent_backpack_is_named(struct kunit *test)
{
	const struct setup setup = { .bus = BACKPACK, .wiring = "addr=0x3f" };
	struct display *display = display_plug(test, &setup);

	display_add_device(display);
	KUNIT_EXPECT_NULL(test, display->dev->driver);
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "no backpack answers at address 0x27"), 1);
}

static void two_backpacks_are_independent(struct kunit *test)
{
	struct display *first = display_start(test, &rig_buses[BACKPACK]);
	struct display *second = display_start(test, &rig_buses[BACKPACK]);

	display_write(first, "at 0x27\e[L-");
	display_show(second, "at 0x26");
	KUNIT_EXPECT_EQ(test, display_sync(first), 0);
	expect_text(first, "at 0x27");
	expect_text(second, "at 0x26");
	KUNIT_EXPECT_EQ(test, first->glass.backlight, 0);
	KUNIT_EXPECT_EQ(test, second->glass.backlight, 100);

	display_fault(first, "power-off");
	display_write(first, "!");
	KUNIT_EXPECT_EQ(test, display_sync(first), -EIO);
	expect_working(second);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(works_and_keeps_the_backlight_steady, backpack_gen_params),
	KUNIT_CASE(repaint_is_four_bytes_a_character),
	KUNIT_CASE(absent_backpack_is_named),
	KUNIT_CASE(two_backpacks_are_independent),
	{ }
};

RIG_SUITE("backpack", cases);
