// SPDX-License-Identifier: GPL-2.0
/*
 * One byte over the parallel bus, 4 or 8 bits wide, on any GPIO provider.
 *
 * On an expander each call is a bus transaction, so a strobe takes two: data
 * with E rising, since data only has to be there before E falls, then E falling.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/property.h>

#include "gpio.h"

/* The strictest figures of all the datasheets. E high also covers data set-up and delay. */
#define ADDRESS_SETUP_NS	60
#define ADDRESS_HOLD_NS		20
#define E_HIGH_NS		450
#define E_CYCLE_NS		1200

/* Give the lines in @mask their @levels, in one call. Bit n is for line n. */
static int force_lines(struct textlcd_lines *lines, unsigned long mask, unsigned long levels)
{
	struct gpio_desc *descs[ARRAY_SIZE(lines->descs)];
	unsigned long direct = mask & ~lines->sleeping;
	bool on_expander = mask & lines->sleeping;
	unsigned int line, count = 0;
	unsigned long values = 0;
	int err = 0;

	lines->levels = (lines->levels & ~mask) | (levels & mask);
	for (; mask; mask &= mask - 1) {
		line = __ffs(mask);
		values |= (levels >> line & 1) << count;
		descs[count++] = lines->descs[line];
	}

	if (on_expander) {
		textlcd_bus_progress(&lines->bus);
		err = gpiod_set_array_value_cansleep(count, descs, NULL, &values);
		err = textlcd_bus_check(&lines->bus, err);
	} else if (count == 1) {
		gpiod_set_value(descs[0], values);
	} else {
		err = gpiod_set_array_value(count, descs, NULL, &values);
	}

	/* Writes can be posted, as on a Raspberry Pi 5. A read makes them land before a wait. */
	if (direct)
		gpiod_get_value(lines->descs[__fls(direct)]);

	return err;
}

static int set_lines(struct textlcd_lines *lines, unsigned long mask, unsigned long levels)
{
	mask &= lines->levels ^ levels;

	/*
	 * Some expander drivers set lines one by one, and on a hung bus each takes a timeout.
	 * So after a slow call, make a call for each line: the first of them shows a hang.
	 */
	for (; mask && lines->bus.health == TEXTLCD_BUS_WAS_SLOW; mask &= mask - 1) {
		int err = force_lines(lines, BIT(__ffs(mask)), levels);

		if (err)
			return err;
	}

	return mask ? force_lines(lines, mask, levels) : 0;
}

static unsigned long data_lines(const struct textlcd_lines *lines)
{
	return BIT(lines->width) - 1;
}

static int set_address(struct textlcd_lines *lines, bool ram, bool read)
{
	unsigned long mask = GENMASK(lines->enable - 1, lines->width);
	unsigned long address = (ram | read << 1) << lines->width;
	int err;

	if ((lines->levels & mask) == address)
		return 0;

	err = set_lines(lines, mask, address);
	ndelay(ADDRESS_SETUP_NS);

	return err;
}

/* To avoid contention, the data GPIOs become inputs before R/W rises. */
int textlcd_lines_prepare_read(struct textlcd_lines *lines, bool ram)
{
	bool was_reading = lines->reading;
	int err = 0;

	lines->reading = true;
	lines->levels &= ~data_lines(lines);
	for (unsigned int i = 0; i < lines->width && !was_reading && !err; i++)
		err = gpiod_direction_input(lines->descs[i]);

	return err ?: set_address(lines, ram, true);
}

/* Not every expander reports a lost write. If R/W stayed high, both ends would drive the data. */
static int confirm_rw_low(struct textlcd_lines *lines)
{
	unsigned int rw = lines->width + 1;
	int level = lines->sleeping & BIT(rw) ? gpiod_get_value_cansleep(lines->descs[rw]) : 0;

	return level > 0 ? -EIO : level;
}

int textlcd_lines_prepare_write(struct textlcd_lines *lines, bool ram)
{
	int err = set_address(lines, ram, false);

	if (!err && lines->reading)
		err = confirm_rw_low(lines);
	for (unsigned int i = 0; i < lines->width && lines->reading && !err; i++)
		err = gpiod_direction_output(lines->descs[i], 0);
	if (!err)
		lines->reading = false;

	return err;
}

/* For a read, @data is 0. */
static int raise_enable(struct textlcd_lines *lines, unsigned int controller, u8 data)
{
	unsigned long enable = BIT(lines->enable + controller);
	int err;

	textlcd_sleep_until(ktime_add_ns(lines->rose, E_CYCLE_NS));
	err = set_lines(lines, enable | data_lines(lines), enable | data);
	lines->rose = ktime_get();
	ndelay(E_HIGH_NS);

	return err;
}

static int lower_enable(struct textlcd_lines *lines, unsigned int controller)
{
	int err;

	err = force_lines(lines, BIT(lines->enable + controller), 0);
	lines->fell = ktime_get();
	ndelay(ADDRESS_HOLD_NS);

	return err;
}

static int strobe(struct textlcd_lines *lines, unsigned int controller, u8 data)
{
	return raise_enable(lines, controller, data) ?: lower_enable(lines, controller);
}

static u8 first_data(const struct textlcd_lines *lines, struct textlcd_op op)
{
	return op.byte >> (BITS_PER_BYTE - lines->width);
}

/* Set up RS and, unless on an expander, the data for @op while the controller is still busy. */
int textlcd_lines_load(struct textlcd_lines *lines, struct textlcd_op op)
{
	int err = textlcd_lines_prepare_write(lines, op.data);

	if (err || lines->sleeping)
		return err;

	return set_lines(lines, data_lines(lines), first_data(lines, op));
}

/* Send @op, which must have been loaded. */
int textlcd_lines_write(struct textlcd_lines *lines, unsigned int controller, struct textlcd_op op)
{
	int err = strobe(lines, controller, first_data(lines, op));

	if (err || lines->width == BITS_PER_BYTE || op.one_strobe)
		return err;

	return strobe(lines, controller, op.byte & 0x0f);
}

static int read_strobe(struct textlcd_lines *lines, unsigned int controller)
{
	unsigned long levels = 0;

	return raise_enable(lines, controller, 0) ?:
	       gpiod_get_array_value_cansleep(lines->width, lines->descs, NULL, &levels) ?:
	       lower_enable(lines, controller) ?: levels;
}

/* Returns the byte, or an error. */
int textlcd_lines_read(struct textlcd_lines *lines, unsigned int controller)
{
	int high = read_strobe(lines, controller), low;

	if (high < 0 || lines->width == BITS_PER_BYTE)
		return high;

	low = read_strobe(lines, controller);

	return low < 0 ? low : high << 4 | low;
}

/* Returns the busy flag, or an error. It was read no later than @sampled. */
int textlcd_lines_read_flag(struct textlcd_lines *lines, unsigned int controller, ktime_t *sampled)
{
	int flag, err;

	flag = raise_enable(lines, controller, 0) ?:
	       gpiod_get_value_cansleep(lines->descs[lines->width - 1]);
	if (flag < 0)
		return flag;

	err = lower_enable(lines, controller);
	*sampled = lines->fell;
	if (!err && lines->width < BITS_PER_BYTE)
		err = strobe(lines, controller, 0);

	return err ?: flag;
}

/* Make RS an output, if it is not one. Newer kernels refuse to set an input's level. */
static int drive_rs(struct textlcd_lines *lines)
{
	int err = lines->rs_is_input ? gpiod_direction_output(lines->descs[lines->width], 0) : 0;

	if (!err)
		lines->rs_is_input = false;

	return err;
}

/*
 * An expander that has browned out has every pin as an input, and its driver
 * does not know. Toggling one line's direction makes the driver write them all
 * again. RS is safe for that, because the controller never drives it.
 */
static int restore_directions(struct textlcd_lines *lines)
{
	int err;

	if (!(lines->sleeping & BIT(lines->width)) || lines->outputs_only)
		return 0;

	err = gpiod_direction_input(lines->descs[lines->width]);
	if (err)
		return err;

	lines->rs_is_input = true;

	return drive_rs(lines);
}

/* E falls first, so that a read which an error cut short ends as a read. */
int textlcd_lines_idle(struct textlcd_lines *lines)
{
	int err;

	err = force_lines(lines, GENMASK(lines->count - 1, lines->enable), 0);
	ndelay(ADDRESS_HOLD_NS);
	if (err)
		return err;

	err = drive_rs(lines) ?: force_lines(lines, GENMASK(lines->enable - 1, lines->width), 0);
	ndelay(ADDRESS_SETUP_NS);
	if (err)
		return err;

	err = restore_directions(lines);
	if (err)
		return err;

	err = textlcd_lines_prepare_write(lines, false);
	if (err)
		return err;

	return force_lines(lines, data_lines(lines), 0);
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
	lines->enable = width + (has_rw ? 2 : 1);
	lines->count = lines->enable + controllers;
	lines->bus.controllers = controllers;
	lines->bus.four_bit = width == 4;
	lines->bus.busy_flag = has_rw && device_property_read_bool(dev, "hit,busy-flag");

	/* An expander can start with every pin high, which is a read: end that first. */
	err = get_descs(dev, "enable", lines->descs + lines->enable, controllers) ?:
	      get_descs(dev, "rw", lines->descs + width + 1, has_rw) ?:
	      get_descs(dev, "rs", lines->descs + width, 1) ?:
	      get_descs(dev, "data", lines->descs, width);
	if (err)
		return err;

	for (unsigned int i = 0; i < lines->count; i++)
		__assign_bit(i, &lines->sleeping, gpiod_cansleep(lines->descs[i]));

	/* An output-only expander does not need this. It refuses each time, unlike a noisy bus. */
	if (restore_directions(lines))
		lines->outputs_only = restore_directions(lines);

	return 0;
}
