/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the I2C driver share. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/i2c.h>

#include "../bus.h"

/* At 100 kHz, such a message keeps other devices waiting for 3 ms. */
#define TEXTLCD_I2C_MESSAGE_BYTES	32

#define TEXTLCD_BACKPACK_PINS		8

/* What a compatible or a name implies */
struct textlcd_i2c_model {
	enum textlcd_variant_id variant;
	/* The protocol that reaches it */
	struct textlcd_bus *(*get_bus)(struct i2c_client *client,
				       const struct textlcd_i2c_model *model);
	u32 pin_map[TEXTLCD_BACKPACK_PINS];	/* a backpack's, as in hit,pin-map */
	bool backlight_low;			/* its backlight is active low */
	bool mcp23008;				/* its expander is that, and not a PCF8574 */
};

/* Messages to one chip */
struct textlcd_i2c {
	struct textlcd_bus bus;
	struct i2c_client *client;
	/* Sends the message in the best way that the adapter has */
	int (*write)(struct textlcd_i2c *link);
	unsigned int max_length;	/* the most that it takes at once */
	u32 byte_ns;			/* the least time that a byte can take */
	unsigned int length;		/* of the message so far */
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
