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
 * struct textlcd_i2c - messages to one chip
 * @bus: for the core
 * @client: the chip
 * @write: sends the message in the best way that the adapter has
 * @max_length: the most that it takes at once
 * @byte_ns: the least time that a byte can take
 * @length: of the message so far
 * @bytes: the message
 */
struct textlcd_i2c {
	struct textlcd_bus bus;
	struct i2c_client *client;
	int (*write)(struct textlcd_i2c *link);
	unsigned int max_length;
	u32 byte_ns;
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
