// SPDX-License-Identifier: GPL-2.0
/* What a program that identifies a PCF8574 backpack reads from it, and what it leaves behind. */
#include "host.h"

/* With every pin high a panel is asked for data, and has only zeros to give. */
static const struct port {
	const char *name, *wiring;
	u8 enable;
	u8 idle, reading;	/* with every pin written high but E; and with E too */
} ports[] = {
	{ "common", "pcf8574", BIT(2), 0xf3, 0x07 },
	{ "active low", "pcf8574 bl-low=1", BIT(2), 0xfb, 0x0f },
	{ "polarity hidden", "pcf8574 bl-hidden=1", BIT(2), 0xfb, 0x0f },
	{ "R/W grounded", "pcf8574 rw=none", BIT(2), 0xf3, 0xf7 },
	{ "mjkdz", "pcf8574 rs=6 rw=5 e=4 bl=7 bl-low=1 data=0,1,2,3", BIT(4), 0xef, 0xf0 },
	{ "Joy-IT", "pcf8574 rs=4 rw=5 e=7 bl=none data=0,1,2,3", BIT(7), 0x7f, 0xf0 },
};

static void name_port(const struct port *port, char *name)
{
	strscpy(name, port->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(port, ports, name_port);

static int write_and_read(struct host *host, u8 byte)
{
	return host_send_bytes(host, &byte, 1) ?: host_receive(host);
}

static void port_reads_its_pins(struct kunit *test)
{
	const struct port *port = test->param_value;
	struct host *host = host_plug_i2c(test, port->wiring, 0x27, "");

	KUNIT_EXPECT_EQ(test, write_and_read(host, ~port->enable), port->idle);
	KUNIT_EXPECT_EQ(test, write_and_read(host, 0xff), port->reading);
}

static void stuck_line_spoils_writes_and_reads(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, "pcf8574 grounded=1", 0x27, "");

	host_send(host, "\xfb\x71\x75\x71");
	host_fault(host, "stuck-low 5");
	host_send(host, "\x75\x71");
	KUNIT_EXPECT_EQ(test, write_and_read(host, 0xf1), 0xd1);

	host_fault(host, "unstick");
	host_fault(host, "stuck-high 4");
	host_send(host, "\x21\x25\x21");
	host_expect_row(host, 0, "pP0");
	host_send(host, "\xf2");
	KUNIT_EXPECT_EQ(test, write_and_read(host, 0xf6), 0x16);
}

static void data_is_counted_by_address(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, "pcf8574", 0x27, "");
	struct sim_i2c_address_counters sent;

	host_send(host, "");
	host_receive(host);
	host->address = 0x20;
	host_send(host, "ab");

	sim_i2c_address_counters(0x27, &sent);
	KUNIT_EXPECT_TRUE(test, sent.writes == 1 && sent.reads == 1 && !sent.bytes_written);
	sim_i2c_address_counters(0x20, &sent);
	KUNIT_EXPECT_EQ(test, sent.bytes_written, 2);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(port_reads_its_pins, port_gen_params),
	KUNIT_CASE(stuck_line_spoils_writes_and_reads),
	KUNIT_CASE(data_is_counted_by_address),
	{ }
};

HOST_SUITE("backpack", cases);
