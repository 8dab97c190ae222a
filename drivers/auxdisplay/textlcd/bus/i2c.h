/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the I2C driver share. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/i2c.h>

#include "../bus.h"

/* At 100 kHz, such a message keeps other devices waiting for 3 ms. */
#define TEXTLCD_I2C_MESSAGE_BYTES	32

#define TEXTLCD_BACKPACK_PINS		8

/**
 * struct textlcd_i2c_model - what a compatible or a name implies
 * @variant: the display
 * @get_bus: the protocol that reaches it
 * @pin_map: a backpack's, as in hit,pin-map
 * @backlight_low: its backlight is active low
 * @mcp23008: its expander is that, and not a PCF8574
 */
struct textlcd_i2c_model {
	enum textlcd_variant_id variant;
	struct textlcd_bus *(*get_bus)(struct i2c_client *client,
				       const struct textlcd_i2c_model *model);
	u32 pin_map[TEXTLCD_BACKPACK_PINS];
	bool backlight_low;
	bool mcp23008;
};

/**
 * struct textlcd_i2c_rate - what is known of the bus's speed
 * @byte_ns: the least time that a byte can take
 * @declared: the device tree gives the rate, so nothing needs to be measured
 * @floor_ns: @byte_ns before any measurement
 * @short_ns: the least time that a message of a byte or two has taken
 * @long_ns: the time of the long message that was quickest for its size
 * @long_bytes: that size, with the address
 * @long_messages: how many long ones have been timed, up to the number needed
 */
struct textlcd_i2c_rate {
	u32 byte_ns;
	bool declared;
	u32 floor_ns;
	u32 short_ns;
	u32 long_ns;
	u32 long_bytes;
	unsigned int long_messages;
};

/**
 * struct textlcd_i2c - messages to one chip
 * @bus: for the core
 * @client: the chip
 * @write: sends the message in the best way that the adapter has
 * @max_length: the most that it takes at once
 * @rate: of the bus
 * @length: of the message so far
 * @bytes: the message
 */
struct textlcd_i2c {
	struct textlcd_bus bus;
	struct i2c_client *client;
	int (*write)(struct textlcd_i2c *link);
	unsigned int max_length;
	struct textlcd_i2c_rate rate;
	unsigned int length;
	u8 bytes[TEXTLCD_I2C_MESSAGE_BYTES];
};

/* i2c-link.c */
int textlcd_i2c_init(struct textlcd_i2c *link, struct i2c_client *client, unsigned int min_length);
int textlcd_i2c_write(struct textlcd_i2c *link);
int textlcd_i2c_absent(struct textlcd_i2c *link, const char *what, int err);

/* One for each protocol. They return the bus for @client, or an error that has been logged. */
struct textlcd_bus *devm_textlcd_control_byte_get(struct i2c_client *client,
						  const struct textlcd_i2c_model *model);
struct textlcd_bus *devm_textlcd_backpack_get(struct i2c_client *client,
					      const struct textlcd_i2c_model *model);

#endif
