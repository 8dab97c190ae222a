// SPDX-License-Identifier: GPL-2.0
/* The SPI controller takes real time, and the AC780S behind it catches a hasty writer. */
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "host.h"

static struct spi_device *add_device(struct host *host, u32 mode, u32 hz)
{
	struct spi_board_info info = { .modalias = "host", .mode = mode, .max_speed_hz = hz };
	struct spi_device *spi;

	spi = spi_new_device(host_add_controller(host, "textlcd-sim-spi"), &info);
	KUNIT_ASSERT_NOT_NULL(host->test, spi);
	return spi;
}

#define AC780S "spi rs=8 osc=slowest"

/* A panel that needs no init sequence, since its power came back unnoticed */
static struct host *plug(struct kunit *test)
{
	struct host *host = host_plug(test, AC780S);

	host_fault(host, "power-cycle");
	msleep(50);
	return host;
}

static int send(struct spi_device *spi, bool rs, const char *bytes)
{
	sim_lines_set(HOST_RS, rs ? U64_MAX : 0, U64_MAX, ktime_get());
	return spi_write_then_read(spi, bytes, strlen(bytes), NULL, 0);
}

static void slow_burst_paces_itself(struct kunit *test)
{
	struct host *host = plug(test);
	struct spi_device *spi = add_device(host, SPI_MODE_3, 116000);
	ktime_t start = ktime_get();

	KUNIT_EXPECT_EQ(test, send(spi, true, "0123456789"), 0);
	KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), start), 689);
	host_expect_row(host, 0, "0123456789");
	KUNIT_EXPECT_EQ(test, host_counters(host)->violations, 0);
	KUNIT_EXPECT_EQ(test, host->counters.bus_messages, 1);
	KUNIT_EXPECT_EQ(test, host->counters.bus_bytes, 10);
}

static const struct mistake {
	enum sim_violation kind;
	u32 mode, hz;
	const char *instructions;
} mistakes[] = {
	{ SIM_BUSY, SPI_MODE_3, 117000, "\x80\x80" },
	{ SIM_SPI_MODE, SPI_MODE_0, 100000, "\x80" },
	{ SIM_SPI_CLOCK, SPI_MODE_3, 2000001, "\x80" },
	{ SIM_SPI_LENGTH, SPI_MODE_3, 100000, "\x28" },
};

static void name_mistake(const struct mistake *mistake, char *name)
{
	strscpy(name, sim_violation_name(mistake->kind), KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(mistake, mistakes, name_mistake);

static void mistake_is_caught(struct kunit *test)
{
	const struct mistake *mistake = test->param_value;
	struct host *host = plug(test);

	send(add_device(host, mistake->mode, mistake->hz), false, mistake->instructions);
	host_expect_only(host, mistake->kind);
}

/* Each byte takes 80 us, and then the host waits. */
static const struct start_up {
	const char *name, *instructions;
	unsigned int short_wait_us, clear_wait_us;
	bool lawful;
} start_ups[] = {
	{ "the datasheet's", "\x38\x0c\x01\x06\x85", 20, 10000, true },
	{ "a filler and a repeat", "\x80\x38\x38\x0c\x01\x06", 20, 10000, true },
	{ "left at step two", "\x38\x06\x0c\x01", 20, 10000 },
	{ "no clear", "\x38\x0c\x06", 20, 10000 },
	{ "no entry mode", "\x38\x0c\x01\x85", 20, 10000 },
	{ "no short pauses", "\x38\x0c\x01\x06", 0, 10000 },
	{ "3 ms for the clear", "\x38\x0c\x01\x06", 20, 3000 },
};

static void name_start_up(const struct start_up *start_up, char *name)
{
	strscpy(name, start_up->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(start_up, start_ups, name_start_up);

static void init_sequence_is_required(struct kunit *test)
{
	const struct start_up *start_up = test->param_value;
	struct host *host = host_plug(test, AC780S);
	struct spi_device *spi = add_device(host, SPI_MODE_3, 100000);
	struct spi_transfer xfers[6] = {};
	unsigned int i, count = strlen(start_up->instructions);
	u8 *bytes = kunit_kmalloc(test, count, GFP_KERNEL);

	KUNIT_ASSERT_TRUE(test, bytes && count <= ARRAY_SIZE(xfers));
	for (i = 0; i < count; i++) {
		bytes[i] = start_up->instructions[i];
		xfers[i].tx_buf = &bytes[i];
		xfers[i].len = 1;
		xfers[i].delay.value = bytes[i] == 0x01 ? start_up->clear_wait_us :
							  start_up->short_wait_us;
	}
	KUNIT_EXPECT_EQ(test, spi_sync_transfer(spi, xfers, count), 0);

	if (start_up->lawful)
		host_expect_none(host);
	else
		host_expect_only(host, SIM_INIT);
}

static void message_fails_halfway(struct kunit *test)
{
	struct host *host = plug(test);
	struct spi_device *spi = add_device(host, SPI_MODE_3, 100000);

	host_fault(host, "after=2 fail 1");
	KUNIT_EXPECT_EQ(test, send(spi, true, "abcd"), -EIO);
	KUNIT_EXPECT_EQ(test, send(spi, true, "e"), 0);
	host_expect_row(host, 0, "abe");
}

static void shift_register_latches_its_last_byte(struct kunit *test)
{
	struct host *host = host_plug(test, "74hc595");
	struct spi_device *spi = add_device(host, SPI_MODE_0, 1000000);

	send(spi, false, "\x80\x01");
	KUNIT_EXPECT_EQ(test, host_counters(host)->backlight_ever_on, 0);
	send(spi, false, "\x01\x80");
	KUNIT_EXPECT_EQ(test, host_glass(host)->backlight, 100);
	KUNIT_EXPECT_EQ(test, host_counters(host)->backlight_ons, 1);
}

static void ninth_clock_and_slow_core_stretch_a_burst(struct kunit *test)
{
	struct host *host = plug(test);
	struct spi_device *spi = add_device(host, SPI_MODE_3, 262000);

	sim_spi_configure("byte-clocks=9 core=50");
	send(spi, true, "abc");
	host_expect_none(host);

	sim_spi_configure("core=50");
	fsleep(100);
	send(spi, true, "de");
	host_expect_only(host, SIM_BUSY);
}

static void hung_bus_times_out(struct kunit *test)
{
	struct host *host = plug(test);
	struct spi_device *spi = add_device(host, SPI_MODE_3, 100000);
	ktime_t start = ktime_get();

	sim_spi_configure("hang=1");
	KUNIT_EXPECT_EQ(test, send(spi, true, "a"), -ETIMEDOUT);
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), start), 200);
	host_expect_row(host, 0, "");
}

static void neighbour_waits_for_a_long_message(struct kunit *test)
{
	struct spi_device *spi = add_device(plug(test), SPI_MODE_3, 8000);
	struct sim_bus_counters bus;

	sim_spi_configure("neighbour-us=500");
	msleep(20);
	sim_bus_zero_counters(SIM_SPI);
	send(spi, true, "a");
	fsleep(1000);
	sim_bus_counters(SIM_SPI, &bus);
	KUNIT_EXPECT_LT(test, bus.neighbour_longest_wait_ns, 2 * NSEC_PER_MSEC);

	send(spi, true, "0123456789");
	fsleep(1000);
	sim_bus_counters(SIM_SPI, &bus);
	KUNIT_EXPECT_GT(test, bus.neighbour_longest_wait_ns, 9 * NSEC_PER_MSEC);
	KUNIT_EXPECT_EQ(test, bus.longest_message_bytes, 10);
	KUNIT_EXPECT_EQ(test, bus.neighbour_failures, 0);
}

static void late_polarity_puts_one_message_a_bit_out(struct kunit *test)
{
	struct spi_board_info info = { .modalias = "other", .chip_select = 1 };
	struct host *host = plug(test);
	struct spi_device *spi = add_device(host, SPI_MODE_3, 100000);
	struct spi_device *other = spi_new_device(spi->controller, &info);

	KUNIT_ASSERT_NOT_NULL(test, other);
	send(other, false, "\x02");
	send(spi, true, "a");
	sim_spi_configure("late-polarity=1");
	send(other, false, "\x02");
	send(spi, true, "cb");
	send(spi, true, "d");
	host_expect_row(host, 0, "a\061\261d");

	/* A first message that does no harm, whichever bit comes before it */
	send(other, false, "\x01");
	sim_lines_set(HOST_RS, 0, U64_MAX, ktime_get());
	spi_write_then_read(spi, "", 1, NULL, 0);
	KUNIT_EXPECT_EQ(test, host_registers(host)->address, 0);
	send(spi, false, "\x80");
	send(spi, true, "good");
	host_expect_row(host, 0, "good");
	KUNIT_EXPECT_EQ(test, host_counters(host)->extra_clocks, 2);
}

static void pi_5_controller_spoils_first_and_long_messages(struct kunit *test)
{
	struct host *host = plug(test);
	char text[SIM_DDRAM_SIZE + 1] = "";
	struct spi_device *spi;

	sim_spi_configure("dw-apb-ssi=1");
	spi = add_device(host, SPI_MODE_3, 100000);
	KUNIT_EXPECT_EQ(test, device_property_match_string(&spi->controller->dev, "compatible",
							   "snps,dw-apb-ssi"), 0);
	send(spi, true, "b");
	send(spi, true, "b");
	host_expect_row(host, 0, "1b");

	send(spi, false, "\x80");
	KUNIT_EXPECT_EQ(test, send(spi, true, memset(text, 'x', SIM_DDRAM_SIZE)), 0);
	KUNIT_EXPECT_EQ(test, host_registers(host)->ddram[63], 'x');
	KUNIT_EXPECT_EQ(test, host->registers.ddram[64], ' ');
}

static void st7036_takes_mode_0_but_no_read(struct kunit *test)
{
	struct host *host = host_plug(test, "spi rs=8 chip=st7036 size=16x3");
	struct spi_device *spi = add_device(host, SPI_MODE_0, 280000);
	u8 byte;

	send(spi, false, "\x39\x15\x55\x6e\x72\x38\x0c\xa0");
	send(spi, true, "third");
	host_expect_row(host, 2, "third");
	host_expect_none(host);

	spi_write_then_read(spi, NULL, 0, &byte, 1);
	host_expect_only(host, SIM_WRITE_ONLY);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(slow_burst_paces_itself),
	KUNIT_CASE_PARAM(mistake_is_caught, mistake_gen_params),
	KUNIT_CASE_PARAM(init_sequence_is_required, start_up_gen_params),
	KUNIT_CASE(message_fails_halfway),
	KUNIT_CASE(shift_register_latches_its_last_byte),
	KUNIT_CASE(ninth_clock_and_slow_core_stretch_a_burst),
	KUNIT_CASE(hung_bus_times_out),
	KUNIT_CASE(neighbour_waits_for_a_long_message),
	KUNIT_CASE(late_polarity_puts_one_message_a_bit_out),
	KUNIT_CASE(pi_5_controller_spoils_first_and_long_messages),
	KUNIT_CASE(st7036_takes_mode_0_but_no_read),
	{ }
};

HOST_SUITE("spi", cases);
