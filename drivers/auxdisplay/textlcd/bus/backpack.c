// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack: a 4-bit parallel bus behind an I2C port expander.
 *
 * The port takes each byte of a message as it arrives. So an op is four bytes,
 * a message holds several, and repeating a byte is a delay.
 *
 * Datasheets: NXP PCF8574, Microchip MCP23008.
 */

#include <linux/bits.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c.h"

/* Waits up to this long are padding bytes. Longer ones sleep, which frees the bus. */
#define MAX_PADDED_NS		200000

#define MCP23008_DIRECTION	0x00
#define MCP23008_CONFIG		0x05
#define MCP23008_ONE_REGISTER	BIT(5)
#define MCP23008_LATCH		0x0a

/* The order of hit,pin-map. */
enum backpack_pin {
	PIN_RS,
	PIN_RW,
	PIN_E,
	PIN_BACKLIGHT,
	PIN_D4,
	PIN_COUNT = TEXTLCD_BACKPACK_PINS
};

struct textlcd_backpack {
	struct textlcd_i2c link;
	u8 pins[PIN_COUNT];	/* each pin's bit in the port */
	bool backlight_low;	/* the backlight's pin is active low */
	bool mcp23008;		/* the port is a register, which each message names first */
	u8 port;		/* the last byte queued */
	/* The last message was acknowledged, so the port is not in its power-on state */
	bool answering;
	int err;		/* the first error since flush() last returned one */
};

static struct textlcd_backpack *to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, link.bus);
}

/* The least time from one byte on the port to the next. A lone byte has the address before it. */
static u32 byte_ns(const struct textlcd_backpack *pack)
{
	return pack->link.byte_ns * (pack->link.max_length == 1 ? 2 : 1);
}

static void write_queued(struct textlcd_backpack *pack)
{
	if (pack->link.length && !pack->err)
		pack->err = textlcd_i2c_write(&pack->link);
	pack->link.length = 0;
}

static void queue(struct textlcd_backpack *pack, u8 port)
{
	if (pack->link.length == pack->link.max_length)
		write_queued(pack);
	if (pack->mcp23008 && !pack->link.length)
		pack->link.bytes[pack->link.length++] = MCP23008_LATCH;

	pack->link.bytes[pack->link.length++] = port;
	pack->port = port;
}

static int flush(struct textlcd_backpack *pack)
{
	int err;

	write_queued(pack);
	err = pack->err;
	pack->err = 0;
	pack->answering = !err;

	return err;
}

static void queue_nibble(struct textlcd_backpack *pack, u8 port, u8 nibble)
{
	for (int bit = 0; bit < 4; bit++)
		if (nibble & BIT(bit))
			port |= pack->pins[PIN_D4 + bit];

	queue(pack, port | pack->pins[PIN_E]);
	queue(pack, port);
}

/* E may rise no sooner than @wait_ns after the last byte. */
static void queue_op(struct textlcd_backpack *pack, struct textlcd_op op, u32 wait_ns)
{
	u8 rs = op.data ? pack->pins[PIN_RS] : 0;
	u8 port = (pack->port & pack->pins[PIN_BACKLIGHT]) | rs;
	unsigned int padding = wait_ns ? (wait_ns - 1) / byte_ns(pack) : 0;

	/* RS has to settle before E rises. */
	if (!padding && (pack->port & pack->pins[PIN_RS]) != rs)
		padding = 1;
	while (padding--)
		queue(pack, port);

	queue_nibble(pack, port, op.byte >> 4);
	if (!op.one_strobe)
		queue_nibble(pack, port, op.byte);
}

static int flush_and_wait(struct textlcd_backpack *pack, u32 wait_ns)
{
	int err = flush(pack);

	if (!err)
		textlcd_sleep_until(ktime_add_ns(ktime_get(), wait_ns));

	return err;
}

static int textlcd_backpack_send(struct textlcd_bus *bus, const struct textlcd_run *run)
{
	struct textlcd_backpack *pack = to_backpack(bus);
	u32 wait_ns = 0;

	for (unsigned int i = 0; i < run->count; i++) {
		if (wait_ns > MAX_PADDED_NS) {
			int err = flush_and_wait(pack, wait_ns);

			if (err)
				return err;
			wait_ns = 0;
		}
		queue_op(pack, run->ops[i], wait_ns);
		wait_ns = bus->delay_ns[run->ops[i].delay];
	}

	return flush_and_wait(pack, wait_ns);
}

static void write_register(struct textlcd_backpack *pack, u8 address, u8 value)
{
	pack->link.bytes[pack->link.length++] = address;
	pack->link.bytes[pack->link.length++] = value;
	write_queued(pack);
}

/* A PCF8574 powers up with every pin high, which is a read: E has to fall before R/W. */
static int textlcd_backpack_idle(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = to_backpack(bus);
	u8 backlight = pack->port & pack->pins[PIN_BACKLIGHT];

	/* An MCP23008 forgets these in a brown-out, so they are set each time. */
	if (pack->mcp23008) {
		write_register(pack, MCP23008_CONFIG, MCP23008_ONE_REGISTER);
		write_register(pack, MCP23008_LATCH, backlight);
		write_register(pack, MCP23008_DIRECTION, 0);
		return flush(pack);
	}

	if (!pack->answering)
		queue(pack, ~(pack->pins[PIN_E] | pack->pins[PIN_BACKLIGHT]) | backlight);
	queue(pack, backlight);

	return flush(pack);
}

static int textlcd_backpack_set_backlight(struct textlcd_bus *bus, bool on)
{
	struct textlcd_backpack *pack = to_backpack(bus);

	pack->port = on != pack->backlight_low ? pack->pins[PIN_BACKLIGHT] : 0;

	return textlcd_backpack_idle(bus);
}

static int textlcd_backpack_detect(struct textlcd_bus *bus)
{
	int err = textlcd_backpack_idle(bus);

	return err ? textlcd_i2c_absent(&to_backpack(bus)->link, "backpack", err) : 0;
}

static const struct textlcd_bus_ops textlcd_backpack_ops = {
	.name = "i2c",
	.detect = textlcd_backpack_detect,
	.idle = textlcd_backpack_idle,
	.send = textlcd_backpack_send,
	.set_backlight = textlcd_backpack_set_backlight,
};

static int read_pin_map(struct device *dev, struct textlcd_backpack *pack,
			const struct textlcd_i2c_model *model)
{
	u32 map[PIN_COUNT];
	bool unreadable;
	u8 used = 0;

	memcpy(map, model->pin_map, sizeof(map));
	unreadable = device_property_present(dev, "hit,pin-map") &&
		     (device_property_count_u32(dev, "hit,pin-map") != PIN_COUNT ||
		      device_property_read_u32_array(dev, "hit,pin-map", map, PIN_COUNT));

	for (int pin = 0; pin < PIN_COUNT; pin++) {
		pack->pins[pin] = map[pin] < PIN_COUNT ? BIT(map[pin]) : 0;
		used |= pack->pins[pin];
	}
	if (unreadable || used != U8_MAX)
		return dev_err_probe(dev, -EINVAL, "hit,pin-map must have each of 0 to 7 once\n");

	pack->backlight_low = model->backlight_low ||
			      device_property_read_bool(dev, "hit,backlight-active-low");
	pack->port = pack->backlight_low ? pack->pins[PIN_BACKLIGHT] : 0;

	return 0;
}

struct textlcd_bus *devm_textlcd_backpack_get(struct i2c_client *client,
					      const struct textlcd_i2c_model *model)
{
	struct textlcd_backpack *pack;
	int err;

	pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	err = read_pin_map(&client->dev, pack, model);
	if (err)
		return ERR_PTR(err);

	pack->mcp23008 = model->mcp23008;
	err = textlcd_i2c_init(&pack->link, client, pack->mcp23008 ? 2 : 1);
	if (err)
		return ERR_PTR(err);

	pack->link.bus.ops = &textlcd_backpack_ops;
	pack->link.bus.four_bit = true;

	return &pack->link.bus;
}
