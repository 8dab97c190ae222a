// SPDX-License-Identifier: GPL-2.0
/* The I2C adapter takes real time, has real limits, and its PCF8574 has real pins. */
#include <linux/i2c.h>

#include "host.h"

/* On the common backpack: E down, then two data bytes to a controller in 8-bit mode */
static const u8 letters[] = { 0xfb, 0x49, 0x4d, 0x49, 0x6d, 0x69 };

static struct host *plug(struct kunit *test, const char *options)
{
	return host_plug_i2c(test, "pcf8574", 0x27, options);
}

static void slow_bus_paces_itself(struct kunit *test)
{
	struct host *host = host_plug_i2c(test, "pcf8574 addr=0x3f", 0x3f, "");
	ktime_t start = ktime_get();

	KUNIT_EXPECT_EQ(test, host_send_bytes(host, letters, sizeof(letters)), 0);
	KUNIT_EXPECT_GE(test, ktime_us_delta(ktime_get(), start), 650);
	host_expect_row(host, 0, "Oo");
	host_expect_none(host);

	host->address = 0x27;
	KUNIT_EXPECT_EQ(test, host_send_bytes(host, letters, sizeof(letters)), -ENXIO);
}

static void fast_bus_outruns_the_controller(struct kunit *test)
{
	struct host *host = plug(test, "hz=1000000");

	host_send_bytes(host, letters, sizeof(letters));
	host_expect_row(host, 0, "O");
	host_expect_only(host, SIM_BUSY);
}

static void lowering_e_with_rw_is_caught(struct kunit *test)
{
	struct host *host = plug(test, "");

	host_send(host, "\xf1");
	KUNIT_EXPECT_EQ(test, host_counters(host)->violation[SIM_ADDRESS_HOLD], 1);
}

static void raising_e_with_rs_is_caught(struct kunit *test)
{
	struct host *host = plug(test, "");

	host_send(host, "\xfb\x08\x0d");
	host_expect_only(host, SIM_ADDRESS_SETUP);
}

static void length_limit(struct kunit *test)
{
	struct host *host = plug(test, "max-write=4");

	KUNIT_EXPECT_EQ(test, host_send_bytes(host, letters, 5), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, host_send_bytes(host, letters, 4), 0);
}

static void smbus_only(struct kunit *test)
{
	union i2c_smbus_data data = { .block = { sizeof(letters) - 1 } };
	struct host *host = plug(test, "smbus=1");
	struct i2c_adapter *adapter = host->adapter;

	KUNIT_EXPECT_FALSE(test, i2c_check_functionality(adapter, I2C_FUNC_I2C));
	KUNIT_EXPECT_EQ(test, host_send_bytes(host, letters, 1), -EOPNOTSUPP);

	memcpy(data.block + 1, letters + 1, sizeof(letters) - 1);
	KUNIT_EXPECT_EQ(test, i2c_smbus_xfer(adapter, 0x27, 0, I2C_SMBUS_WRITE, letters[0],
					     I2C_SMBUS_I2C_BLOCK_DATA, &data), 0);
	host_expect_row(host, 0, "Oo");

	KUNIT_EXPECT_EQ(test, i2c_smbus_xfer(adapter, 0x27, 0, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE,
					     &data), 0);
	KUNIT_EXPECT_EQ(test, data.byte, 0x61);
}

static struct kunit_case cases[] = {
	KUNIT_CASE(slow_bus_paces_itself),
	KUNIT_CASE(fast_bus_outruns_the_controller),
	KUNIT_CASE(lowering_e_with_rw_is_caught),
	KUNIT_CASE(raising_e_with_rs_is_caught),
	KUNIT_CASE(length_limit),
	KUNIT_CASE(smbus_only),
	{ }
};

HOST_SUITE("i2c", cases);
