// SPDX-License-Identifier: GPL-2.0
/*
 * One byte over the parallel bus, 4 or 8 bits wide, on any GPIO provider.
 *
 * On an expander each call is a bus transaction, so a strobe takes two: data
 * with E rising, since data only has to be there before E falls, then E falling.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include "gpio.h"

/* The strictest figures of all the datasheets. E high also covers data set-up and delay. */
#define ADDRESS_SETUP_NS	60
#define ADDRESS_HOLD_NS		20
#define E_HIGH_NS		450
#define E_CYCLE_NS		1200

#define MAX_HEAD_START_NS	100000

/* Writes can be posted, as on a Raspberry Pi 5. A read makes them land before a wait. */
static void land(struct textlcd_lines *lines)
{
	if (lines->direct)
		gpiod_get_value(lines->descs[lines->enable]);
}

/* Set the lines from @first on. Bit n of @levels is for line n. */
static int set_lines(struct textlcd_lines *lines, unsigned int first, unsigned long levels)
{
	int err;

	levels >>= first;
	err = gpiod_set_array_value_cansleep(lines->count - first, lines->descs + first, NULL,
					     &levels);
	land(lines);

	return err;
}

static int set_address(struct textlcd_lines *lines, bool ram, bool read)
{
	unsigned long address = (ram | read << 1) << lines->width;
	int err;

	if (lines->address == address)
		return 0;

	lines->address = address;
	err = set_lines(lines, lines->width, address);
	ndelay(ADDRESS_SETUP_NS);

	return err;
}

/* Our data lines let go before R/W rises, and take hold only after it has fallen. */
int textlcd_lines_prepare_read(struct textlcd_lines *lines, bool ram)
{
	bool was_reading = lines->reading;
	int err = 0;

	lines->reading = true;
	for (unsigned int i = 0; i < lines->width && !was_reading && !err; i++)
		err = gpiod_direction_input(lines->descs[i]);

	return err ?: set_address(lines, ram, true);
}

int textlcd_lines_prepare_write(struct textlcd_lines *lines, bool ram)
{
	int err = set_address(lines, ram, false);

	for (unsigned int i = 0; i < lines->width && lines->reading && !err; i++)
		err = gpiod_direction_output(lines->descs[i], 0);
	if (!err)
		lines->reading = false;

	return err;
}

static int raise_enable(struct textlcd_lines *lines, unsigned int controller, unsigned int first,
			unsigned long levels)
{
	int err;

	textlcd_wait_until(ktime_add_ns(lines->rose, E_CYCLE_NS));
	err = set_lines(lines, first, levels | BIT(lines->enable + controller));
	lines->rose = ktime_get();
	ndelay(E_HIGH_NS);

	return err;
}

static int lower_enable(struct textlcd_lines *lines, unsigned int controller)
{
	int err = 0;

	lines->falling = ktime_get();
	if (lines->direct) {
		/* Quicker than the array call, and there is no bus that could fail. */
		gpiod_set_value(lines->descs[lines->enable + controller], 0);
		land(lines);
	} else {
		err = set_lines(lines, lines->enable, 0);
	}
	lines->fell = ktime_get();
	ndelay(ADDRESS_HOLD_NS);

	/*
	 * The next edge on an expander is a whole transaction away, which counts
	 * towards a wait. Half of the quickest one seen leaves a wide margin.
	 */
	if (!err)
		lines->head_start_ns = min(lines->head_start_ns,
					   ktime_sub(lines->fell, lines->falling) >> 1);

	return err;
}

static int write_strobe(struct textlcd_lines *lines, unsigned int controller, u8 data)
{
	return raise_enable(lines, controller, 0, data | lines->address) ?:
	       lower_enable(lines, controller);
}

int textlcd_lines_write(struct textlcd_lines *lines, unsigned int controller, struct textlcd_op op)
{
	int err = textlcd_lines_prepare_write(lines, textlcd_op_is_data(op));

	if (err || lines->width == BITS_PER_BYTE)
		return err ?: write_strobe(lines, controller, op.byte);

	err = write_strobe(lines, controller, op.byte >> 4);
	if (err || textlcd_op_is_one_strobe(op))
		return err;

	return write_strobe(lines, controller, op.byte & 0x0f);
}

static int read_strobe(struct textlcd_lines *lines, unsigned int controller)
{
	unsigned long levels = 0;

	return raise_enable(lines, controller, lines->enable, 0) ?:
	       gpiod_get_array_value_cansleep(lines->width, lines->descs, NULL, &levels) ?:
	       lower_enable(lines, controller) ?: levels;
}

/* Returns the byte, or an error. Its top bit was read no later than @sampled. */
int textlcd_lines_read(struct textlcd_lines *lines, unsigned int controller, ktime_t *sampled)
{
	int high = read_strobe(lines, controller), low;

	*sampled = lines->falling;
	if (high < 0 || lines->width == BITS_PER_BYTE)
		return high;

	low = read_strobe(lines, controller);

	return low < 0 ? low : high << 4 | low;
}

/* E falls first, so that a read which an error cut short ends as a read. */
int textlcd_lines_idle(struct textlcd_lines *lines)
{
	int err;

	err = set_lines(lines, lines->enable, 0);
	ndelay(ADDRESS_HOLD_NS);
	lines->address = ULONG_MAX;

	return err ?: textlcd_lines_prepare_write(lines, false) ?: set_lines(lines, 0, 0);
}

bool textlcd_lines_can_read(const struct textlcd_lines *lines)
{
	return lines->enable > lines->width + 1;
}

static int get_descs(struct device *dev, const char *name, struct gpio_desc **descs,
		     unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		descs[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(descs[i]))
			return dev_err_probe(dev, PTR_ERR(descs[i]), "cannot get %s-gpios\n", name);
	}

	return 0;
}

int textlcd_lines_get(struct textlcd_lines *lines, struct device *dev)
{
	int width = gpiod_count(dev, "data");
	int controllers = gpiod_count(dev, "enable");
	bool has_rw = gpiod_count(dev, "rw") > 0;
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (controllers < 1 || controllers > TEXTLCD_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");

	lines->width = width;
	lines->enable = width + 1 + has_rw;
	lines->count = lines->enable + controllers;

	/* An expander can start with every pin high, which is a read: end that first. */
	err = get_descs(dev, "enable", lines->descs + lines->enable, controllers) ?:
	      get_descs(dev, "rw", lines->descs + width + 1, has_rw) ?:
	      get_descs(dev, "rs", lines->descs + width, 1) ?:
	      get_descs(dev, "data", lines->descs, width);
	if (err)
		return err;

	lines->direct = !gpiod_cansleep(lines->descs[lines->enable]) &&
			!gpiod_cansleep(lines->descs[lines->count - 1]);
	lines->head_start_ns = lines->direct ? 0 : MAX_HEAD_START_NS;

	return 0;
}
