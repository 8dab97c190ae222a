// SPDX-License-Identifier: GPL-2.0
/* Writing short messages on any I2C adapter, and knowing how fast they go. */

#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE		9
#define MIN_RATE_HZ		1000
#define SHORT_MESSAGE		2
#define LONG_MESSAGE		16
#define LONG_MESSAGES_NEEDED	4

static int write_message(struct textlcd_i2c *link)
{
	struct i2c_client *client = link->client;
	struct i2c_msg message = {
		.addr = client->addr,
		.flags = client->flags & I2C_M_TEN,
		.len = link->length,
		.buf = link->bytes,
	};
	int ret = __i2c_transfer(client->adapter, &message, 1);

	return ret < 0 ? ret : ret == 1 ? 0 : -EIO;
}

static int write_smbus(struct textlcd_i2c *link, int protocol, union i2c_smbus_data *data)
{
	struct i2c_client *client = link->client;

	return __i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE,
				link->bytes[0], protocol, data);
}

static int write_smbus_byte(struct textlcd_i2c *link)
{
	return write_smbus(link, I2C_SMBUS_BYTE, NULL);
}

/* On the wire, SMBus's command byte is simply the first of the message. */
static int write_smbus_block(struct textlcd_i2c *link)
{
	union i2c_smbus_data data;

	if (link->length == 1) {
		if (i2c_check_functionality(link->client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
			return write_smbus_byte(link);
		link->bytes[link->length++] = link->bytes[0];
	}

	data.block[0] = link->length - 1;
	memcpy(data.block + 1, link->bytes + 1, data.block[0]);

	return write_smbus(link, I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

/*
 * Estimate the time of a byte. Too long an estimate loses text, so err on the short
 * side. A short message's time is an upper bound on the adapter's overhead, which
 * dominates on USB. Subtract twice that from a long message's time, and then an eighth
 * in case the CPU speeds up.
 */
static void learn_rate(struct textlcd_i2c_rate *rate, unsigned int length, u32 took_ns)
{
	unsigned int bytes = length + 1;
	u32 byte_ns = 0;

	if (length <= SHORT_MESSAGE) {
		rate->short_ns = min_not_zero(rate->short_ns, took_ns);
	} else if (length >= LONG_MESSAGE) {
		if (!rate->long_bytes || took_ns / bytes < rate->long_ns / rate->long_bytes) {
			rate->long_ns = took_ns;
			rate->long_bytes = bytes;
		}
		rate->long_messages += rate->long_messages < LONG_MESSAGES_NEEDED;
	}

	if (rate->long_messages < LONG_MESSAGES_NEEDED || !rate->short_ns)
		return;

	if (rate->long_ns / 2 > rate->short_ns)
		byte_ns = (rate->long_ns - 2 * rate->short_ns) / rate->long_bytes;
	rate->byte_ns = max(byte_ns - byte_ns / 8, rate->floor_ns);
}

/* Send the message that has been gathered in @link, and start a new one. */
int textlcd_i2c_write(struct textlcd_i2c *link)
{
	struct i2c_adapter *adapter = link->client->adapter;
	ktime_t began, took;
	int err;

	/* The lock is taken here, so that the time does not include a wait for other devices. */
	i2c_lock_bus(adapter, I2C_LOCK_SEGMENT);
	began = ktime_get();
	err = link->write(link);
	took = ktime_sub(ktime_get(), began);
	i2c_unlock_bus(adapter, I2C_LOCK_SEGMENT);

	if (!err) {
		textlcd_bus_progress(&link->bus);
		if (!link->rate.declared)
			learn_rate(&link->rate, link->length, min_t(s64, took, U32_MAX));
	}
	link->length = 0;

	return err;
}

int textlcd_i2c_absent(struct textlcd_i2c *link, const char *what, int err)
{
	return dev_err_probe(&link->client->dev, -ENXIO, "no %s answers at address 0x%02x (%pe)\n",
			     what, link->client->addr, ERR_PTR(err));
}

static u32 adapter_property(struct i2c_adapter *adapter, const char *name)
{
	u32 value = 0;

	if (device_property_read_u32(&adapter->dev, name, &value) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, name, &value);

	return value;
}

static void read_rate(struct textlcd_i2c_rate *rate, struct i2c_adapter *adapter)
{
	u32 hz, half_clock_us;

	/* Behind a multiplexer, the root adapter makes the clock. */
	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);

	hz = adapter_property(adapter, "clock-frequency");
	half_clock_us = adapter_property(adapter, "i2c-gpio,delay-us");
	rate->declared = !half_clock_us && hz >= MIN_RATE_HZ && hz <= I2C_MAX_ULTRA_FAST_MODE_FREQ;

	/* Until the rate is measured, assume the fastest possible. */
	if (half_clock_us)
		hz = max_t(u32, USEC_PER_SEC / 2 / half_clock_us, MIN_RATE_HZ);
	else if (!rate->declared)
		hz = I2C_MAX_FAST_MODE_PLUS_FREQ;

	rate->floor_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / hz);
	rate->byte_ns = rate->floor_ns;
}

/* The protocol needs messages of at least @min_length bytes. */
int textlcd_i2c_init(struct textlcd_i2c *link, struct i2c_client *client, unsigned int min_length)
{
	struct i2c_adapter *adapter = client->adapter;
	unsigned int limit = adapter->quirks ? adapter->quirks->max_write_len : 0;

	link->client = client;
	link->max_length = min_not_zero(limit, (unsigned int)TEXTLCD_I2C_MESSAGE_BYTES);
	link->bus.controllers = 1;
	link->bus.shared = true;
	read_rate(&link->rate, adapter);

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C)) {
		link->write = write_message;
	} else if (i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) && limit != 1) {
		link->write = write_smbus_block;
	} else {
		link->write = write_smbus_byte;
		link->max_length = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE);
	}

	if (link->max_length < min_length)
		return dev_err_probe(&client->dev, -EOPNOTSUPP, "the adapter cannot write %s\n",
				     link->max_length ? "two bytes at once" : "plain bytes");

	return 0;
}
