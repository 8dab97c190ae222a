// SPDX-License-Identifier: GPL-2.0
#include <linux/module.h>
#include <linux/platform_device.h>

#include "host.h"

int host_init(struct kunit *test)
{
	struct host *host = kunit_kzalloc(test, sizeof(*host), GFP_KERNEL);

	if (!host)
		return -ENOMEM;

	host->test = test;
	host->enable = HOST_E;
	host->timing = (struct host_timing) {
		.address_setup = 60, .address_hold = 20, .data_setup = 195, .data_hold = 10,
		.e_high = 450, .e_cycle = 1200, .read_delay = 360,
	};
	test->priv = host;
	sim_lines_set(U64_MAX, 0, 0, ktime_get());
	return 0;
}

void host_exit(struct kunit *test)
{
	struct host *host = test->priv;

	if (!host)
		return;

	if (IS_REACHABLE(CONFIG_I2C))
		sim_i2c_configure("");
	if (IS_ENABLED(CONFIG_SPI_MASTER))
		sim_spi_configure("");
	platform_device_unregister(host->controller);
	if (host->panel)
		sim_panel_remove(host->panel);
}

/* A panel as it is after power-on */
struct host *host_plug(struct kunit *test, const char *wiring)
{
	struct sim_panel *panel = sim_panel_add("host", wiring);
	struct host *host = test->priv;

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, panel);
	host->panel = panel;
	host->now = ktime_get() + NSEC_PER_SEC;
	return host;
}

/* A panel in two-line mode with its display on, and counters at zero */
struct host *host_start(struct kunit *test, const char *wiring)
{
	struct host *host = host_plug(test, wiring);
	bool nibbles = strstarts(wiring, HOST_4_BIT);

	host->enable = HOST_E | HOST_E2;
	host_transfer(host, 0x30, 4100000);
	host_transfer(host, 0x30, 100000);
	host_command(host, 0x30);
	if (nibbles)
		host_command(host, 0x20);
	host->nibbles = nibbles;
	host_command(host, nibbles ? 0x28 : 0x38);
	host_command(host, 0x0c);
	host->enable = HOST_E;

	KUNIT_ASSERT_EQ(test, host_counters(host)->violations, 0);
	sim_panel_zero_counters(host->panel);
	return host;
}

/* Returns the SPI controller, I2C adapter or DAC that the device's driver made. */
void *host_add_controller(struct host *host, const char *name)
{
	struct platform_device *pdev;

	pdev = platform_device_register_simple(name, PLATFORM_DEVID_AUTO, NULL, 0);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(host->test, pdev);
	host->controller = pdev;
	KUNIT_ASSERT_NOT_NULL(host->test, platform_get_drvdata(pdev));
	return platform_get_drvdata(pdev);
}

void host_fault(struct host *host, const char *fault)
{
	KUNIT_ASSERT_EQ(host->test, sim_panel_fault(host->panel, fault), 0);
}

/* One E cycle. The lines hold the wrong value for as long as the timing allows. */
u8 host_pulse(struct host *host, u64 pins)
{
	const struct host_timing *timing = &host->timing;
	u64 outputs = pins & HOST_RW ? ~HOST_DATA : U64_MAX;
	ktime_t rise = host->now + timing->address_setup, fall = rise + timing->e_high;
	u8 read = 0;

	sim_lines_set(HOST_RS | HOST_RW | HOST_DATA, pins ^ HOST_DATA, outputs, host->now);
	sim_lines_set(host->enable, U64_MAX, outputs, rise);
	sim_lines_set(HOST_DATA, pins, outputs, fall - timing->data_setup);
	if (pins & HOST_RW)
		read = sim_lines_get(HOST_DATA, rise + timing->read_delay);
	sim_lines_set(host->enable, 0, outputs, fall);
	sim_lines_set(HOST_DATA, ~pins, outputs, fall + timing->data_hold);
	sim_lines_set(HOST_RS, ~pins, outputs, fall + timing->address_hold);

	host->now += timing->e_cycle;
	return read;
}

/* A whole byte. The next strobe comes @wait_ns after its last one. */
u8 host_transfer(struct host *host, u64 pins, u32 wait_ns)
{
	u8 read = host_pulse(host, pins);

	if (host->nibbles)
		read = (read & 0xf0) |
		       host_pulse(host, (pins & ~HOST_DATA) | (pins << 4 & HOST_DATA)) >> 4;

	wait_ns = max3(wait_ns, host->least_wait_ns, host->timing.e_cycle);
	host->now += wait_ns - host->timing.e_cycle;
	return read;
}

/* Single strobes with RS low, as in a resynchronisation. Each is followed by @wait_ns. */
void host_nibbles(struct host *host, const char *digits, u32 wait_ns)
{
	host->nibbles = false;
	for (; *digits; digits++)
		host_transfer(host, (*digits - '0') << 4, wait_ns);
	host->nibbles = true;
}

void host_command(struct host *host, u8 byte)
{
	host_transfer(host, byte, byte < 4 ? CLEAR_NS : COMMAND_NS);
}

void host_print(struct host *host, const char *text)
{
	while (*text)
		host_transfer(host, HOST_RS | (u8)*text++, DATA_NS);
}

const struct sim_glass *host_glass(struct host *host)
{
	sim_panel_glass(host->panel, &host->glass);
	return &host->glass;
}

const struct sim_counters *host_counters(struct host *host)
{
	sim_panel_counters(host->panel, &host->counters);
	return &host->counters;
}

const struct sim_registers *host_registers(struct host *host)
{
	sim_panel_registers(host->panel, 0, &host->registers);
	return &host->registers;
}

/* Spaces at the end do not count, and '~' is a cell that is not driven. */
void host_expect_row(struct host *host, unsigned int row, const char *text)
{
	const struct sim_glass *glass = host_glass(host);
	char shown[SIM_MAX_COLUMNS + 1] = "";
	unsigned int i;

	for (i = 0; i < glass->columns; i++)
		shown[i] = glass->cell[row][i].code == SIM_NONE ? '~' : glass->cell[row][i].code;
	while (i && shown[i - 1] == ' ')
		shown[--i] = '\0';

	KUNIT_EXPECT_STREQ_MSG(host->test, &shown[0], text, "row %u", row);
}

void host_expect_only(struct host *host, enum sim_violation kind)
{
	const struct sim_counters *counters = host_counters(host);

	KUNIT_EXPECT_GT_MSG(host->test, counters->violation[kind], 0, "%s",
			    sim_violation_name(kind));
	KUNIT_EXPECT_EQ(host->test, counters->violations, counters->violation[kind]);
}

void host_expect_none(struct host *host)
{
	const struct sim_counters *counters = host_counters(host);
	enum sim_violation kind;

	for (kind = 0; kind < SIM_VIOLATION_KINDS; kind++)
		KUNIT_EXPECT_EQ_MSG(host->test, counters->violation[kind], 0, "%s",
				    sim_violation_name(kind));
}

void host_expect_color(struct host *host, int red, int green, int blue)
{
	const int *color = host_glass(host)->color;

	KUNIT_EXPECT_EQ(host->test, color[0], red);
	KUNIT_EXPECT_EQ(host->test, color[1], green);
	KUNIT_EXPECT_EQ(host->test, color[2], blue);
}

/* The name of a register that is not as in @other, or "" */
const char *host_difference(struct host *host, const struct sim_registers *other)
{
	return sim_registers_differ(host_registers(host), other) ?: "";
}

MODULE_DESCRIPTION("Tests of the character LCD simulator");
MODULE_LICENSE("GPL");
