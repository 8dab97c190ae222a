// SPDX-License-Identifier: GPL-2.0
/* Writing short messages on any I2C adapter. */

#include <linux/minmax.h>
#include <linux/property.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE		9
#define MIN_RATE_HZ		1000

static int write_message(struct textlcd_i2c *link)
{
	int ret = i2c_master_send(link->client, link->bytes, link->length);

	return ret < 0 ? ret : ret == link->length ? 0 : -EIO;
}

static int write_smbus_byte(struct textlcd_i2c *link)
{
	return i2c_smbus_write_byte(link->client, link->bytes[0]);
}

/* On the wire, SMBus's command byte is simply the first of the message. */
static int write_smbus_block(struct textlcd_i2c *link)
{
	if (link->length == 1) {
		if (i2c_check_functionality(link->client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
			return write_smbus_byte(link);
		link->bytes[link->length++] = link->bytes[0];
	}

	return i2c_smbus_write_i2c_block_data(link->client, link->bytes[0], link->length - 1,
					      link->bytes + 1);
}

/* Send the message that has been gathered in @link, and start a new one. */
int textlcd_i2c_write(struct textlcd_i2c *link)
{
	int err = link->write(link);

	if (!err)
		textlcd_bus_progress(&link->bus);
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

/* Too low a rate would lose text, so an adapter that declares none is taken to be very fast. */
static u32 highest_rate(struct i2c_adapter *adapter)
{
	u32 half_clock_us = adapter_property(adapter, "i2c-gpio,delay-us");
	u32 hz = adapter_property(adapter, "clock-frequency");

	if (half_clock_us)
		return max_t(u32, USEC_PER_SEC / 2 / half_clock_us, MIN_RATE_HZ);
	if (hz < MIN_RATE_HZ || hz > I2C_MAX_ULTRA_FAST_MODE_FREQ)
		return I2C_MAX_FAST_MODE_PLUS_FREQ;

	return hz;
}

/* The protocol needs messages of at least @min_length bytes. */
int textlcd_i2c_init(struct textlcd_i2c *link, struct i2c_client *client, unsigned int min_length)
{
	struct i2c_adapter *adapter = client->adapter, *root = adapter;
	unsigned int limit = adapter->quirks ? adapter->quirks->max_write_len : 0;

	/* Behind a multiplexer, the root adapter makes the clock. */
	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);

	link->client = client;
	link->byte_ns = CLOCKS_PER_BYTE * (NSEC_PER_SEC / highest_rate(root));
	link->max_length = min_not_zero(limit, (unsigned int)TEXTLCD_I2C_MESSAGE_BYTES);
	link->bus.controllers = 1;
	link->bus.host = &root->dev;
	link->bus.timeout = root->timeout;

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
