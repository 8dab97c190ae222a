// SPDX-License-Identifier: GPL-2.0
/* The WS0010 takes its own resynchronisation, and shows what the HD44780's does to it. */
#include "host.h"

#define WS0010_NS	420000
#define WS0010_CLEAR_NS	6200000

static void resync(struct host *host)
{
	host_nibbles(host, "00000228", WS0010_NS);
}

static struct host *plug(struct kunit *test, const char *wiring)
{
	struct host *host = host_plug(test, wiring);

	host->timing.data_hold = 20;
	host->least_wait_ns = WS0010_NS;
	return host;
}

static struct host *start(struct kunit *test)
{
	struct host *host = plug(test, HOST_4_BIT "chip=ws0010");

	resync(host);
	host_command(host, 0x08);
	host_command(host, 0x17);
	host_transfer(host, 0x01, WS0010_CLEAR_NS);
	host_command(host, 0x0c);
	host_expect_none(host);
	sim_panel_zero_counters(host->panel);
	return host;
}

static void starts_dark_and_decrementing(struct kunit *test)
{
	struct host *host = plug(test, HOST_8_BIT "chip=ws0010");

	host_command(host, 0x38);
	host_command(host, 0x0c);
	host_command(host, 0x81);
	host_print(host, "ab");
	KUNIT_EXPECT_STREQ(test, host_glass(host)->defect ?: "", "unpowered");

	host_command(host, 0x17);
	host_expect_row(host, 0, "ba");
	KUNIT_EXPECT_TRUE(test, host->glass.oled);
	host_expect_none(host);
}

static void five_zeros_realign_from_every_nibble(struct kunit *test)
{
	struct host *host = start(test);
	struct sim_registers healthy = *host_registers(host);
	unsigned int nibble;
	char fault[16];

	resync(host);
	KUNIT_EXPECT_EQ(test, host_counters(host)->flickers, 0);
	KUNIT_EXPECT_EQ(test, host->counters.possible_flickers, 1);

	for (nibble = 0; nibble < 16; nibble++) {
		snprintf(fault, sizeof(fault), "pulse %u", nibble);
		host_fault(host, fault);
		resync(host);
		host_command(host, 0x0c);
		host_command(host, 0x80);
		KUNIT_EXPECT_STREQ_MSG(test, host_difference(host, &healthy), "", "%s", fault);
	}
}

static void hd44780_resync_is_caught(struct kunit *test)
{
	struct host *host = start(test);

	host_nibbles(host, "333228", WS0010_NS);
	host_expect_only(host, SIM_RESYNC);
	KUNIT_EXPECT_GT(test, host->counters.flickers, 0);
}

static void gentle_hd44780_resync_is_caught(struct kunit *test)
{
	struct host *host = start(test);

	host_nibbles(host, "38333228", WS0010_NS);
	host_expect_only(host, SIM_RESYNC);
	KUNIT_EXPECT_GT(test, host->counters.flickers, 0);
}

static void some_start_as_an_hd44780_but_only_once(struct kunit *test)
{
	struct host *host = plug(test, HOST_4_BIT "chip=ws0010 starts-as-hd44780=1");

	host_nibbles(host, "333228", WS0010_NS);
	host_command(host, 0x06);
	host_command(host, 0x0c);
	host_print(host, "Hi");
	host_expect_row(host, 0, "Hi");
	host_expect_none(host);

	host_nibbles(host, "333228", WS0010_NS);
	KUNIT_EXPECT_STREQ(test, host_glass(host)->defect ?: "", "garbled");
	host_expect_only(host, SIM_RESYNC);

	resync(host);
	host_expect_row(host, 0, "Hi");
}

static void test_bit_is_caught(struct kunit *test)
{
	struct host *host = start(test);

	host_command(host, 0x02);
	host_expect_none(host);
	host_command(host, 0x03);
	host_expect_only(host, SIM_RESERVED);
}

static void lines_have_64_cells(struct kunit *test)
{
	struct host *host = start(test);

	host_command(host, 0x80 | 0x3f);
	host_print(host, "ab");
	host_command(host, 0x1c);
	host_expect_row(host, 0, "a");
	host_expect_row(host, 1, " b");
	host_expect_none(host);
}

static void font_table_and_graphics_mode(struct kunit *test)
{
	struct host *host = start(test);

	host_command(host, 0x2a);
	KUNIT_EXPECT_STREQ(test, host_glass(host)->rom, "cyrillic");
	host_command(host, 0x1f);
	host_print(host, "lost");
	KUNIT_EXPECT_STREQ(test, host_glass(host)->defect ?: "", "graphics");
	host_command(host, 0x17);
	host_expect_row(host, 0, "");
}

static void instructions_take_up_to_600_us(struct kunit *test)
{
	struct host *host = plug(test, HOST_8_BIT "chip=ws0010 osc=slowest");

	host_transfer(host, 0x17, 600000);
	host_transfer(host, 0x0c, 600000 - 1);
	host_expect_none(host);
	host_command(host, 0x06);
	host_expect_only(host, SIM_BUSY);
}

static void clear_and_power_on_are_slow(struct kunit *test)
{
	struct host *host = plug(test, HOST_8_BIT "chip=ws0010");

	host_transfer(host, 0x01, WS0010_CLEAR_NS - 1);
	host_command(host, 0x17);
	host_expect_only(host, SIM_BUSY);

	host->now = ktime_get() + 499 * NSEC_PER_MSEC;
	host_fault(host, "power-cycle");
	host_command(host, 0x17);
	host->now = ktime_get() + 500 * NSEC_PER_MSEC;
	host_command(host, 0x17);
	KUNIT_EXPECT_EQ(test, host_counters(host)->violation[SIM_POWER], 1);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(starts_dark_and_decrementing),
	KUNIT_CASE(five_zeros_realign_from_every_nibble),
	KUNIT_CASE(hd44780_resync_is_caught),
	KUNIT_CASE(gentle_hd44780_resync_is_caught),
	KUNIT_CASE(some_start_as_an_hd44780_but_only_once),
	KUNIT_CASE(test_bit_is_caught),
	KUNIT_CASE(lines_have_64_cells),
	KUNIT_CASE(font_table_and_graphics_mode),
	KUNIT_CASE(instructions_take_up_to_600_us),
	KUNIT_CASE(clear_and_power_on_are_slow),
	{ }
};

HOST_SUITE("ws0010", cases);
