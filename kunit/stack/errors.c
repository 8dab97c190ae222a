// SPDX-License-Identifier: GPL-2.0
/* A bus that fails: who is told, how often it is tried, and what shows when it is back. */
#include <linux/delay.h>
#include <linux/fs.h>

#include "rig.h"

static const struct setup setups[] = {
	{ "SPI", SPI },
	{ "backpack", BACKPACK, .declared_hz = 100000 },
	{ "SMBus backpack", BACKPACK, .i2c = "smbus=1", .declared_hz = 100000 },
};

KUNIT_ARRAY_PARAM(setup, setups, rig_name_setup);

static struct display *start_and_break(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, "Old");
	expect_attribute(display, "status", "ok");
	display_fault(display, "fail %d", INT_MAX);
	return display;
}

static void reaches_fsync_close_status_and_the_log(struct kunit *test)
{
	struct display *display = start_and_break(test);
	struct file *second = display_open_again(display);
	loff_t position = 0;

	KUNIT_EXPECT_EQ(test, kernel_write(second, "!", 1, &position), 1);
	KUNIT_EXPECT_EQ(test, rig_close(second), -EIO);

	display_write(display, "\fNew");
	KUNIT_EXPECT_EQ(test, display_sync(display), -EIO);
	expect_attribute(display, "status", "error");
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "bus error"), 1);

	display_fault(display, "fail 0");
	KUNIT_EXPECT_EQ(test, display_sync(display), 0);
	expect_text(display, "New");
	expect_attribute(display, "status", "ok");
}

static void backs_off_then_shows_the_newest_text(struct kunit *test)
{
	struct display *display = start_and_break(test);
	unsigned int i;

	for (i = 0; i < 100; i++) {
		display_write(display, i % 2 ? "\fodd" : "\feven");
		usleep_range(10000, 11000);
	}
	display_write(display, "\fNewest");
	KUNIT_EXPECT_GE(test, display_counters(display)->bus_failures, 2);
	KUNIT_EXPECT_LE(test, display->counters.bus_failures, 25);

	display_fault(display, "fail 0");
	expect_text_within(display, "Newest", 1000);
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "bus error"), 1);
}

static void message_cut_at_any_strobe(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int strobes;

	for (strobes = 1; strobes <= 8; strobes++) {
		const char *pattern = display_pattern(display, strobes);

		display_fault(display, "after=%u fail 1", strobes);
		display_write(display, "\e[H");
		display_write(display, pattern);
		expect_text_within(display, pattern, 1000);
		KUNIT_EXPECT_EQ(test, display_sync(display), 0);
		KUNIT_EXPECT_EQ(test, display_counters(display)->bus_failures, strobes);
	}

	expect_no_violation(display);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reaches_fsync_close_status_and_the_log, setup_gen_params),
	KUNIT_CASE_PARAM(backs_off_then_shows_the_newest_text, setup_gen_params),
	KUNIT_CASE_PARAM(message_cut_at_any_strobe, setup_gen_params),
	{ }
};

RIG_SUITE("errors", cases);
