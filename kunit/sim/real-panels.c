// SPDX-License-Identifier: GPL-2.0
/* What owners have seen and no datasheet says. Each catches a writer that trusts the sheet. */
#include "host.h"

#define GLYPH "\x01\x02\x03\x04\x05\x06\x07\x08"

static void slow_home_loses_the_next_byte(struct kunit *test)
{
	struct host *host = host_start(test, HOST_8_BIT "home-us=4000");
	u8 instruction;

	for (instruction = 0x01; instruction <= 0x02; instruction++) {
		host_transfer(host, instruction, 4000000);
		host_print(host, "a");
		host_transfer(host, instruction, 4000000 - 1);
		host_print(host, "lb");
		host_expect_row(host, 0, "b");
	}
	KUNIT_EXPECT_EQ(test, host_counters(host)->violation[SIM_BUSY], 2);
}

static void clear_can_be_slow_alone(struct kunit *test)
{
	struct host *host = host_start(test, HOST_8_BIT "clear-us=3100");

	host_command(host, 0x02);
	host_transfer(host, 0x01, 3100000);
	host_transfer(host, 0x01, 3100000 - 1);
	host_expect_none(host);
	host_print(host, "l");
	host_expect_only(host, SIM_BUSY);
}

static void slow_instructions_lose_the_next_byte(struct kunit *test)
{
	struct host *host = host_plug(test, HOST_8_BIT "busy-us=600");

	host_transfer(host, 0x0c, 600000);
	host_transfer(host, HOST_RS | 'a', 600000 - 1);
	host_print(host, "lb");
	host_expect_row(host, 0, "ab");
	host_expect_only(host, SIM_BUSY);
}

static void write_glyph(struct host *host)
{
	host_command(host, 0x48);
	host_print(host, GLYPH);
}

static bool shows_glyph(struct host *host)
{
	return !memcmp(host_glass(host)->cell[0][0].dots, GLYPH, 8);
}

static struct host *start_with_glyph(struct kunit *test, const char *wiring)
{
	struct host *host = host_start(test, wiring);

	host_print(host, "\x01");
	write_glyph(host);
	return host;
}

static void resync_loses_the_glyphs(struct kunit *test)
{
	struct host *host = start_with_glyph(test, HOST_4_BIT "resync-loses-cgram=1");

	host_command(host, 0x28);
	KUNIT_EXPECT_TRUE(test, shows_glyph(host));
	host_nibbles(host, "38333228", COMMAND_NS);
	KUNIT_EXPECT_FALSE(test, shows_glyph(host));
	write_glyph(host);
	KUNIT_EXPECT_TRUE(test, shows_glyph(host));
	KUNIT_EXPECT_EQ(test, host_counters(host)->resyncs, 1);
	host_expect_none(host);
}

static void late_glyphs_are_timed(struct kunit *test)
{
	struct host *host = start_with_glyph(test, HOST_4_BIT);
	u64 ns;

	host_nibbles(host, "333228", COMMAND_NS);
	KUNIT_EXPECT_TRUE(test, shows_glyph(host));
	host->now += 200 * NSEC_PER_MSEC;
	write_glyph(host);

	/* A glyph that comes later is no part of the repair. */
	host->now += NSEC_PER_SEC;
	host_print(host, GLYPH);
	ns = host_counters(host)->longest_glyph_rewrite_ns;
	KUNIT_EXPECT_GT(test, ns, 200 * NSEC_PER_MSEC + 7 * DATA_NS);
	KUNIT_EXPECT_LT(test, ns, 201 * NSEC_PER_MSEC);
}

static void address_0x28_is_not_out_of_sight(struct kunit *test)
{
	struct host *host = host_start(test, HOST_8_BIT "wrap-28=1");

	host_command(host, 0x80 | 0x28);
	host_print(host, "hello");
	host_expect_row(host, 1, "hello");
	host_expect_none(host);

	host_command(host, 0x80 | 0x29);
	host_print(host, "e");
	host_expect_only(host, SIM_RAM_ADDRESS);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(slow_home_loses_the_next_byte),
	KUNIT_CASE(clear_can_be_slow_alone),
	KUNIT_CASE(slow_instructions_lose_the_next_byte),
	KUNIT_CASE(resync_loses_the_glyphs),
	KUNIT_CASE(late_glyphs_are_timed),
	KUNIT_CASE(address_0x28_is_not_out_of_sight),
	{ }
};

HOST_SUITE("real-panels", cases);
