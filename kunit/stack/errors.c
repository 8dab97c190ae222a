// SPDX-License-Identifier: GPL-2.0
/* A bus that fails: who is told, how often it is tried, and what shows when it is back. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/fs.h>

#include "rig.h"

static const struct setup setups[] = {
	{ "SPI", SPI, .brief = true },
	{ "backpack", BACKPACK, AT_100_KHZ, .brief = true },
	{ "SMBus backpack", BACKPACK, .i2c = "smbus=1", AT_100_KHZ },
	{ "I2C", I2C, AT_100_KHZ },
};

RIG_PARAM(setup, setups);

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

/* The manual's limit for any call that waits on a bus that hangs */
#define HUNG_MS		5000

/* What an expander's driver tells of an error differs between kernels. */
static const struct setup hung[] = {
	{ "backpack", BACKPACK, AT_100_KHZ, .brief = true },
	{ "I2C", I2C, AT_100_KHZ },
	{ "SPI", SPI, .brief = true },
	{ "gpio-pcf857x", PCF857X, AT_100_KHZ, .brief = true },
	{ "gpio-pcf857x with busy flag", PCF857X, AT_100_KHZ, FLAG("hit,busy-flag") },
	{ "gpio-74x164", HC595, .brief = true },
	{ "MCP23008", MCP23008, AT_100_KHZ, .brief = true },
	{ "MCP23017", MCP23017, AT_100_KHZ },
};

RIG_PARAM(hung, hung);

/* The calls come at ever later points of the driver's retries. */
static void fsync_gives_up_on_a_hung_bus(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int pause_ms;
	ktime_t start;

	rig_configure_bus(display, "hang=1");
	for (pause_ms = 0; pause_ms < 2500; pause_ms += 300) {
		msleep(pause_ms);
		start = ktime_get();
		display_write(display, pause_ms % 600 ? "\fWait\e[L-" : "\fHang\e[L+");
		KUNIT_EXPECT_EQ(test, display_sync(display), -EIO);
		KUNIT_ASSERT_LE(test, ktime_ms_delta(ktime_get(), start), HUNG_MS);
	}
	expect_attribute(display, "status", "error");
	KUNIT_EXPECT_EQ(test, rig_log_lines(test, "bus error"), 1);

	display_write(display, "\fBack");
	rig_configure_bus(display, "");
	expect_text_within(display, "Back", HUNG_MS);
	KUNIT_EXPECT_EQ(test, display_sync(display), 0);
	KUNIT_EXPECT_EQ(test, display_glass(display)->backlight, 100);
	expect_attribute(display, "status", "ok");
}

/* Before the driver has met the hang, in its first message, and among its retries */
static void unbind_gives_up_on_a_hung_bus(struct kunit *test)
{
	static const unsigned int pauses_ms[] = { 0, 10, 1500, 2100, 6000 };
	struct display *display = display_plug(test, test->param_value);
	ktime_t start;
	unsigned int i;

	display_add_provider(display);
	display_add_device(display);

	for (i = 0; i < (rig_is_brief() ? 2 : ARRAY_SIZE(pauses_ms)); i++) {
		rig_configure_bus(display, "");
		KUNIT_ASSERT_EQ(test, device_attach(display->dev), 1);
		display_open(display);

		rig_configure_bus(display, "hang=1");
		if (pauses_ms[i]) {
			display_write(display, display_pattern(display, 0));
			msleep(pauses_ms[i]);
		}

		start = ktime_get();
		device_release_driver(display->dev);
		KUNIT_ASSERT_LE_MSG(test, ktime_ms_delta(ktime_get(), start), HUNG_MS,
				    "%u ms after the write", pauses_ms[i]);
	}
}

static const struct setup expanders[] = {
	{ "MCP23008", MCP23008, AT_100_KHZ, .brief = true },
	{ "MCP23017", MCP23017, AT_100_KHZ, .brief = true },
	{ "gpio-pcf857x", PCF857X, AT_100_KHZ },
	{ "backpack", BACKPACK, AT_100_KHZ },
};

RIG_PARAM(expander, expanders);

/* An MCP230xx comes back with every pin an input, and its driver does not notice. */
static void text_returns_after_a_brown_out(struct kunit *test)
{
	static const char *const faults[] = { "brown-out", "power-cycle" };
	struct display *display = display_start(test, test->param_value);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++) {
		const char *pattern = display_pattern(display, i);

		display_fault(display, "%s", faults[i]);
		msleep(50);
		display_write(display, "\e[H");
		display_show(display, pattern);
		display_refresh_once(display);
		expect_text(display, pattern);
		KUNIT_EXPECT_EQ(test, display->glass.backlight, 100);
	}
}

/* A repair begins by making RS an input for a moment. One of these failures leaves it so. */
static void text_returns_after_a_repair_is_cut(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int bytes;

	for (bytes = 0; bytes < 12; bytes++) {
		const char *pattern = display_pattern(display, bytes);

		display_fault(display, "fail 1 %u", bytes);
		display_refresh_once(display);
		KUNIT_ASSERT_EQ(test, display_counters(display)->bus_failures, bytes + 1);

		display_write(display, "\e[H");
		display_write(display, pattern);
		KUNIT_ASSERT_EQ_MSG(test, display_sync(display), 0, "cut after %u bytes", bytes);
		/* Not every kernel reports a lost write, and then only a repair helps. */
		display_refresh_once(display);
		expect_text(display, pattern);
	}
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(reaches_fsync_close_status_and_the_log, setup_gen_params),
	KUNIT_CASE_PARAM(backs_off_then_shows_the_newest_text, setup_gen_params),
	KUNIT_CASE_PARAM(message_cut_at_any_strobe, setup_gen_params),
	KUNIT_CASE_PARAM(fsync_gives_up_on_a_hung_bus, hung_gen_params),
	KUNIT_CASE_PARAM(unbind_gives_up_on_a_hung_bus, hung_gen_params),
	KUNIT_CASE_PARAM(text_returns_after_a_brown_out, expander_gen_params),
	KUNIT_CASE_PARAM(text_returns_after_a_repair_is_cut, expander_gen_params),
	{ }
};

RIG_SUITE("errors", cases);
