// SPDX-License-Identifier: GPL-2.0
/* The MCP230xx and the backlight chips, register by register. */
#include "host.h"

#define AIP31068 "i2c chip=aip31068 "

static void mcp23008_browns_out(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, "mcp23008 grounded=1", 0x20, "");

	/* Outputs; no auto-increment; then "P" as one strobe, with the backlight on */
	host_send(host, "\x00\x00");
	host_send(host, "\x05\x20");
	host_send(host, "\x09\xaa\xae\xaa");
	host_expect_row(host, 0, "P");
	KUNIT_EXPECT_EQ(test, host->glass.backlight, 100);

	host_fault(host, "brown-out");
	host_send(host, "\x05\x20");
	host_send(host, "\x09\xaa\xae\xaa");
	host_expect_row(host, 0, "P");
	KUNIT_EXPECT_EQ(test, host->glass.backlight, 0);

	host_send(host, "\x00\x00");
	host_send(host, "\x09\xae\xaa");
	host_expect_row(host, 0, "PP");
	host_expect_none(host);

	host_fault(host, "power-cycle");
	host_expect_row(host, 0, "");
	host_send(host, "\x00");
	KUNIT_EXPECT_EQ(test, host_receive(host), 0xff);
}

static int read_keys(struct host *host)
{
	host_send(host, "\x12");
	return host_receive(host) & 0x1f;
}

static void plate_keys_need_their_pull_ups(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, "mcp23017", 0x20, "");

	KUNIT_EXPECT_EQ(test, read_keys(host), 0x00);
	host_send(host, "\x0c\x1f");
	KUNIT_EXPECT_EQ(test, read_keys(host), 0x1f);
	host_fault(host, "press 3");
	KUNIT_EXPECT_EQ(test, read_keys(host), 0x17);
	host_fault(host, "release 3");
	KUNIT_EXPECT_EQ(test, read_keys(host), 0x1f);
}

static void plate_leds_are_active_low(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, "mcp23017", 0x20, "");

	host_expect_color(host, 0, 0, 0);
	host_send(host, "\x14\x80\x00");
	host_send(host, "\x00\x3f\xfe");
	host_expect_color(host, 255, 0, 255);
	KUNIT_EXPECT_EQ(test, host->glass.backlight, 100);
}

static void pca9633_is_dark_until_woken(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, AIP31068 "rgb=0x62", 0x62, "");

	host_send(host, "\x82\x0a\x14\x1e");
	host_send(host, "\x08\x2a");
	host_expect_color(host, 0, 0, 0);
	host_send(host, "\x00\x00");
	host_expect_color(host, 30, 20, 10);
	host_send(host, "\x08\x18");
	host_expect_color(host, 255, 20, 0);
	KUNIT_EXPECT_EQ(test, host_counters(host)->backlight_ons, 1);

	host_fault(host, "power-cycle");
	host_expect_color(host, 0, 0, 0);
}

static void ktd2026_needs_its_channels_on(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, AIP31068 "rgb=0x30 rgb-chip=ktd2026", 0x30, "");

	host_send(host, "\x06\xbf\x5f\x00");
	host_expect_color(host, 0, 0, 0);
	host_send(host, "\x04\x05");
	host_expect_color(host, 255, 127, 0);
	host_send(host, "\x00\x08");
	host_expect_color(host, 0, 0, 0);
	host_send(host, "\x00\x07");
	host_send(host, "\x04\x10");
	host_expect_color(host, 0, 0, 106);
}

static void sn3193_needs_waking_and_latching(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, AIP31068 "rgb=0x6b rgb-chip=sn3193", 0x6b, "");

	host_send(host, "\x04\xff");
	host_send(host, "\x07\x00");
	KUNIT_EXPECT_EQ(test, host_glass(host)->backlight, 0);
	host_send(host, "\x00\x20");
	host_send(host, "\x04\x33");
	KUNIT_EXPECT_EQ(test, host_glass(host)->backlight, 100);
	KUNIT_EXPECT_EQ(test, host->glass.backlight_ua, 42000);
	host_send(host, "\x07\x00");
	KUNIT_EXPECT_EQ(test, host_glass(host)->backlight, 20);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(mcp23008_browns_out),
	KUNIT_CASE(plate_keys_need_their_pull_ups),
	KUNIT_CASE(plate_leds_are_active_low),
	KUNIT_CASE(pca9633_is_dark_until_woken),
	KUNIT_CASE(ktd2026_needs_its_channels_on),
	KUNIT_CASE(sn3193_needs_waking_and_latching),
	{ }
};

HOST_SUITE("expanders", cases);
