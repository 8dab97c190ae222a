// SPDX-License-Identifier: GPL-2.0
/*
 * Controllers with I2C built in. A message is a control byte, which carries
 * RS, and then instructions or data.
 *
 * They acknowledge a byte even if they are too busy to take it. So ops share a
 * message only where a byte lasts as long as their delay, as at 100 kHz. A
 * message never mixes instructions and data, which not every chip is known to
 * take. Nothing is ever read, because that hangs some of them.
 *
 * Datasheets: Sitronix ST7032, RockWorks RW1063, WiseChip US2066.
 */

#include <linux/minmax.h>

#include "i2c.h"

#define CONTROL_INSTRUCTIONS	0x00
#define CONTROL_DATA		0x40

/* A message's first op arrives after at least this many bytes: its address and control byte. */
#define LEAD_BYTES		2

static struct textlcd_i2c *to_link(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_i2c, bus);
}

/* Put as many of @count ops into the message as can follow each other, and return that number. */
static unsigned int gather_ops(struct textlcd_i2c *link, const struct textlcd_op *ops,
			       unsigned int count)
{
	const u32 *delay_ns = link->bus.delay_ns;
	unsigned int taken = 0;

	count = min(count, link->max_length - 1);
	link->bytes[link->length++] = ops->data ? CONTROL_DATA : CONTROL_INSTRUCTIONS;
	do {
		link->bytes[link->length++] = ops[taken++].byte;
	} while (taken < count && ops[taken].data == ops->data &&
		 delay_ns[ops[taken - 1].delay] <= link->byte_ns);

	return taken;
}

static int textlcd_control_byte_send(struct textlcd_bus *bus, const struct textlcd_run *run)
{
	struct textlcd_i2c *link = to_link(bus);
	unsigned int sent = 0;
	ktime_t ready = 0;

	while (sent < run->count) {
		int err;

		sent += gather_ops(link, run->ops + sent, run->count - sent);
		textlcd_sleep_until(ktime_sub_ns(ready, LEAD_BYTES * link->byte_ns));
		err = textlcd_i2c_write(link);
		if (err)
			return err;

		ready = ktime_add_ns(ktime_get(), bus->delay_ns[run->ops[sent - 1].delay]);
	}
	textlcd_sleep_until(ready);

	return 0;
}

/* There are no wires to set. A control byte with nothing after it tells if the chip is there. */
static int textlcd_control_byte_idle(struct textlcd_bus *bus)
{
	struct textlcd_i2c *link = to_link(bus);

	link->bytes[link->length++] = CONTROL_INSTRUCTIONS;

	return textlcd_i2c_write(link);
}

static int textlcd_control_byte_detect(struct textlcd_bus *bus)
{
	int err = textlcd_control_byte_idle(bus);

	return err ? textlcd_i2c_absent(to_link(bus), "display", err) : 0;
}

static const struct textlcd_bus_ops textlcd_control_byte_ops = {
	.name = "i2c",
	.detect = textlcd_control_byte_detect,
	.idle = textlcd_control_byte_idle,
	.send = textlcd_control_byte_send,
};

struct textlcd_bus *devm_textlcd_control_byte_get(struct i2c_client *client,
						  const struct textlcd_i2c_model *model)
{
	struct device *dev = &client->dev;
	struct textlcd_i2c *link;
	int err;

	link = devm_kzalloc(dev, sizeof(*link), GFP_KERNEL);
	if (!link)
		return ERR_PTR(-ENOMEM);

	err = textlcd_i2c_init(link, client, 2);
	if (err)
		return ERR_PTR(err);

	link->bus.ops = &textlcd_control_byte_ops;

	return &link->bus;
}
