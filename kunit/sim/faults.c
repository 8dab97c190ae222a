// SPDX-License-Identifier: GPL-2.0
/* Injected faults do real damage; otherwise a repair test would prove nothing. */
#include "host.h"

static void stray_pulse_swaps_the_nibbles(struct kunit *test)
{
	struct host *host = host_start(test, HOST_4_BIT);

	host_fault(host, "pulse 4 1");
	host_print(host, "\x12");
	host_expect_row(host, 0, "A");
}

static void lost_pulse_after_some_strobes(struct kunit *test)
{
	struct host *host = host_start(test, HOST_8_BIT);

	host_fault(host, "after=2 lose");
	host_print(host, "abcd");
	host_expect_row(host, 0, "abd");
}

static void stray_bytes_reach_the_chosen_controller(struct kunit *test)
{
	struct host *host = host_start(test, HOST_4_BIT "size=40x4 e2=11");

	host_fault(host, "chip=1 instruction 0xc1");
	host_fault(host, "chip=1 data 0x41");
	host_expect_row(host, 1, "");
	host_expect_row(host, 3, " A");
}

static void scrambles(struct kunit *test)
{
	struct host *host = host_start(test, HOST_8_BIT);
	struct sim_registers before = *host_registers(host);

	host_fault(host, "scramble-cgram");
	KUNIT_EXPECT_NE(test, memcmp(host_registers(host)->cgram, before.cgram, SIM_CGRAM_SIZE), 0);
	host_expect_row(host, 0, "");

	host_fault(host, "scramble-ddram");
	KUNIT_EXPECT_NE(test, memcmp(host_registers(host)->ddram, before.ddram, SIM_DDRAM_SIZE), 0);
}

static void power_loss_resets(struct kunit *test)
{
	struct host *host = host_start(test, HOST_4_BIT);

	host_print(host, "gone");
	host_fault(host, "power-off");
	KUNIT_EXPECT_FALSE(test, host_glass(host)->power);

	host_fault(host, "power-on");
	host_expect_row(host, 0, "");
	KUNIT_EXPECT_TRUE(test, host->glass.power && !host->glass.display);
	KUNIT_EXPECT_TRUE(test, host_registers(host)->eight_bit);
}

static void stuck_flag_leaves_the_controller_working(struct kunit *test)
{
	struct host *host = host_start(test, HOST_4_BIT);

	host_fault(host, "stuck-busy 1");
	host_transfer(host, HOST_RS | 'a', NSEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, host_transfer(host, HOST_RW, 0), 0x81);
	host_fault(host, "stuck-busy 0");
	KUNIT_EXPECT_EQ(test, host_transfer(host, HOST_RW, 0), 0x01);
}

static void unknown_faults_are_refused(struct kunit *test)
{
	static const char *const faults[] = {
		"", "melt", "pulse", "pulse 16", "pulse 1 2", "lose 1", "instruction 256",
		"chip=1 lose", "after=x lose", "after=3", "fail -1", "brown-out", "press 0",
		"instruction 1 x", "instruction 1 2 3 4 5 6 7 8 9", "data 1 2", "fail 1 x",
	};
	struct host *host = host_start(test, HOST_4_BIT);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(faults); i++)
		KUNIT_EXPECT_EQ_MSG(test, sim_panel_fault(host->panel, faults[i]), -EINVAL, "%s",
				    faults[i]);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(stray_pulse_swaps_the_nibbles),
	KUNIT_CASE(lost_pulse_after_some_strobes),
	KUNIT_CASE(stray_bytes_reach_the_chosen_controller),
	KUNIT_CASE(scrambles),
	KUNIT_CASE(power_loss_resets),
	KUNIT_CASE(stuck_flag_leaves_the_controller_working),
	KUNIT_CASE(unknown_faults_are_refused),
	{ }
};

HOST_SUITE("faults", cases);
