// SPDX-License-Identifier: GPL-2.0
/*
 * The parallel bus, 4 or 8 bits wide, on any GPIO provider.
 *
 * On an expander each call is a bus transaction, so a strobe takes two: data
 * with E rising, since data only has to be there before E falls, then E falling.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "geometry.h"
#include "hd44780.h"
#include "textlcd.h"

/* The strictest figures of all the datasheets. E high also covers data set-up and delay. */
#define ADDRESS_SETUP_NS	60
#define E_HIGH_NS		450
#define E_LOW_NS		750

#define DIRECT_OP_NS		10000
#define EXPANDER_OP_NS		1000000
#define MAX_HEAD_START_NS	100000

#define BUSY_TIMEOUT_NS		10000000
#define MAX_SPIN_NS		100000

#define MAX_LINES		(8 + 2 + TEXTLCD_MAX_CONTROLLERS)

/**
 * struct textlcd_gpio - one parallel bus
 * @bus: for the core
 * @lines: data, RS, R/W if wired, then each E; any tail of them is set in one call
 * @count: of @lines
 * @width: how many data lines there are, and so the index of RS
 * @enable: index of the first E
 * @direct: the E lines are not on an expander
 * @reading: the data lines may be inputs
 * @address: levels of RS and R/W, as bits of @lines
 * @head_start_ns: the least time from a call to the edge that it makes
 * @started: when each controller got its last op
 * @last: that op
 */
struct textlcd_gpio {
	struct textlcd_bus bus;
	struct gpio_desc *lines[MAX_LINES];
	unsigned int count;
	unsigned int width;
	unsigned int enable;
	bool direct;
	bool reading;
	unsigned long address;
	s64 head_start_ns;
	ktime_t started[TEXTLCD_MAX_CONTROLLERS];
	struct textlcd_op last[TEXTLCD_MAX_CONTROLLERS];
};

static struct textlcd_gpio *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_gpio, bus);
}

/* Set the lines from @first on. Bit n of @levels is for line n. */
static int set_lines(struct textlcd_gpio *gpio, unsigned int first, unsigned long levels)
{
	int err;

	levels >>= first;
	err = gpiod_set_array_value_cansleep(gpio->count - first, gpio->lines + first, NULL,
					     &levels);

	/* Writes can be posted, as on a Raspberry Pi 5. A read makes them land before a wait. */
	if (gpio->direct)
		gpiod_get_value(gpio->lines[gpio->enable]);

	return err;
}

static int set_address(struct textlcd_gpio *gpio, bool ram, bool read)
{
	unsigned long address = (ram | read << 1) << gpio->width;
	int err;

	if (gpio->address == address)
		return 0;

	gpio->address = address;
	err = set_lines(gpio, gpio->width, address);
	ndelay(ADDRESS_SETUP_NS);

	return err;
}

/* Our data lines let go before R/W rises, and take hold only after it has fallen. */
static int prepare_read(struct textlcd_gpio *gpio, bool ram)
{
	bool was_reading = gpio->reading;
	int err = 0;

	gpio->reading = true;
	for (unsigned int i = 0; i < gpio->width && !was_reading && !err; i++)
		err = gpiod_direction_input(gpio->lines[i]);

	return err ?: set_address(gpio, ram, true);
}

static int prepare_write(struct textlcd_gpio *gpio, bool ram)
{
	int err = set_address(gpio, ram, false);

	for (unsigned int i = 0; i < gpio->width && gpio->reading && !err; i++)
		err = gpiod_direction_output(gpio->lines[i], 0);
	if (!err)
		gpio->reading = false;

	return err;
}

/*
 * The next edge on an expander is a whole transaction away, which counts towards
 * the wait. Half of the quickest one seen leaves a wide margin.
 */
static int lower_enable(struct textlcd_gpio *gpio, ktime_t *when)
{
	ktime_t before = gpio->direct ? 0 : ktime_get();
	int err = set_lines(gpio, gpio->enable, 0);

	*when = ktime_get();
	if (!gpio->direct)
		gpio->head_start_ns = min(gpio->head_start_ns,
					  ktime_to_ns(ktime_sub(*when, before)) >> 1);
	ndelay(E_LOW_NS);

	return err;
}

static int write_strobe(struct textlcd_gpio *gpio, unsigned int controller, u8 data)
{
	int err = set_lines(gpio, 0, data | gpio->address | BIT(gpio->enable + controller));

	ndelay(E_HIGH_NS);

	return err ?: lower_enable(gpio, &gpio->started[controller]);
}

static int write_op(struct textlcd_gpio *gpio, unsigned int controller, struct textlcd_op op)
{
	int err = prepare_write(gpio, textlcd_op_is_data(op));

	gpio->last[controller] = op;
	if (err || !gpio->bus.four_bit)
		return err ?: write_strobe(gpio, controller, op.byte);

	err = write_strobe(gpio, controller, op.byte >> 4);
	if (err || textlcd_op_is_one_strobe(op))
		return err;

	return write_strobe(gpio, controller, op.byte & 0x0f);
}

/* Samples the highest @count data lines. Returns their levels, or an error. */
static int read_strobe(struct textlcd_gpio *gpio, unsigned int controller, unsigned int count,
		       ktime_t *when)
{
	unsigned int first = gpio->width - count;
	unsigned long levels = 0;
	int err;

	err = set_lines(gpio, gpio->enable, BIT(gpio->enable + controller));
	ndelay(E_HIGH_NS);
	if (!err && count)
		err = gpiod_get_array_value_cansleep(count, gpio->lines + first, NULL, &levels);

	return err ?: lower_enable(gpio, when) ?: levels << first;
}

/* Returns the byte, or an error. Of the status, @flag_only samples just the busy flag. */
static int read_byte(struct textlcd_gpio *gpio, unsigned int controller, bool flag_only,
		     ktime_t *when)
{
	int high = read_strobe(gpio, controller, flag_only ? 1 : gpio->width, when);
	ktime_t unused;
	int low;

	if (high < 0 || !gpio->bus.four_bit)
		return high;

	low = read_strobe(gpio, controller, flag_only ? 0 : gpio->width, flag_only ? &unused : when);

	return low < 0 ? low : high << 4 | low;
}

static ktime_t ready_at(struct textlcd_gpio *gpio, unsigned int controller)
{
	return ktime_add_ns(gpio->started[controller],
			    gpio->bus.wait_ns[gpio->last[controller].kind]);
}

static void wait_timed(struct textlcd_gpio *gpio, unsigned int controller)
{
	textlcd_wait_until(ktime_sub_ns(ready_at(gpio, controller), gpio->head_start_ns));
}

/* Sets @when to the end of the read that found the flag clear. */
static int poll_flag(struct textlcd_gpio *gpio, unsigned int controller, ktime_t *when)
{
	ktime_t started = gpio->started[controller];
	ktime_t timeout = ktime_add_ns(ready_at(gpio, controller), BUSY_TIMEOUT_NS);

	for (;;) {
		bool last_try = ktime_after(ktime_get(), timeout);
		int status = read_byte(gpio, controller, true, when);
		s64 busy_ns = ktime_to_ns(ktime_sub(*when, started));

		if (status < 0 || !(status & HD44780_STATUS_BUSY))
			return min(status, 0);
		if (last_try) {
			gpio->bus.flag_stuck = true;
			return 0;
		}
		if (busy_ns > MAX_SPIN_NS)
			textlcd_wait_until(ktime_add_ns(*when, busy_ns >> 3));
	}
}

/* Return once the controller can take an op, with RS set for @ram. */
static int wait_ready(struct textlcd_gpio *gpio, unsigned int controller, bool ram)
{
	struct textlcd_op last = gpio->last[controller];
	struct textlcd_bus *bus = &gpio->bus;
	ktime_t clear;
	int err;

	if (!bus->busy_flag || bus->flag_stuck || !textlcd_op_sets_busy_flag(last)) {
		err = prepare_write(gpio, ram);
		wait_timed(gpio, controller);
		return err;
	}

	err = prepare_read(gpio, false);
	if (err)
		return err;

	/* The fastest oscillator is not twice the slowest, so half the wait can be slept. */
	textlcd_wait_until(ktime_add_ns(gpio->started[controller], bus->wait_ns[last.kind] / 2));

	err = poll_flag(gpio, controller, &clear) ?: prepare_write(gpio, ram);
	if (!err)
		textlcd_wait_until(ktime_add_ns(clear, bus->period_ns / 2));

	return err;
}

/* Of the controllers with ops left, the one that is ready first; -ENOENT if none. */
static int next_controller(struct textlcd_gpio *gpio, const struct textlcd_run *runs,
			   const unsigned int *sent)
{
	int next = -ENOENT;

	for (unsigned int i = 0; i < gpio->bus.controllers; i++)
		if (sent[i] < runs[i].count &&
		    (next < 0 || ktime_before(ready_at(gpio, i), ready_at(gpio, next))))
			next = i;

	return next;
}

/* With two controllers, one executes while the other is written. */
static int textlcd_gpio_send(struct textlcd_bus *bus, const struct textlcd_run *runs)
{
	unsigned int sent[TEXTLCD_MAX_CONTROLLERS] = {};
	struct textlcd_gpio *gpio = to_gpio(bus);
	int err = 0, i;

	while (!err && (i = next_controller(gpio, runs, sent)) >= 0) {
		struct textlcd_op op = runs[i].ops[sent[i]];

		if (sent[i]++)
			err = wait_ready(gpio, i, textlcd_op_is_data(op));
		err = err ?: write_op(gpio, i, op);
	}

	for (i = 0; i < bus->controllers && !err; i++)
		if (sent[i])
			err = wait_ready(gpio, i, gpio->address & BIT(gpio->width));

	return err;
}

/*
 * Nobody waits for this, so it sleeps through the longest execution time instead
 * of polling. That also lets the address counter catch up with the flag.
 */
static int textlcd_gpio_read(struct textlcd_bus *bus, unsigned int controller, bool ram,
			     u8 *bytes, size_t count)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	ktime_t *started = &gpio->started[controller];
	int ret;

	gpio->last[controller].kind = TEXTLCD_OP_DATA;
	*started = ktime_get();

	for (size_t i = 0; i < count; i++) {
		ktime_t clear;

		wait_timed(gpio, controller);
		ret = prepare_read(gpio, false) ?: poll_flag(gpio, controller, &clear);
		if (ret || bus->flag_stuck)
			return ret;

		ret = prepare_read(gpio, ram);
		textlcd_wait_until(ktime_add_ns(clear, bus->period_ns / 2));
		ret = ret ?: read_byte(gpio, controller, false, started);
		if (ret < 0)
			return ret;
		bytes[i] = ret;
	}

	wait_timed(gpio, controller);

	return wait_ready(gpio, controller, false);
}

/* E falls first, so that a read which an error cut short ends as a read. */
static int textlcd_gpio_idle(struct textlcd_bus *bus)
{
	struct textlcd_gpio *gpio = to_gpio(bus);
	int err;

	err = set_lines(gpio, gpio->enable, 0);
	ndelay(E_LOW_NS);
	gpio->address = ULONG_MAX;

	return err ?: prepare_write(gpio, false) ?: set_lines(gpio, 0, 0);
}

static const struct textlcd_bus_ops textlcd_gpio_ops = {
	.name = "gpio",
	.idle = textlcd_gpio_idle,
	.send = textlcd_gpio_send,
	.read = textlcd_gpio_read,
};

static int get_lines(struct device *dev, const char *name, struct gpio_desc **lines,
		     unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		lines[i] = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);
		if (IS_ERR(lines[i]))
			return dev_err_probe(dev, PTR_ERR(lines[i]), "cannot get %s-gpios\n", name);
	}

	return 0;
}

static int textlcd_gpio_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	struct device *dev = &pdev->dev;
	int width = gpiod_count(dev, "data");
	int controllers = gpiod_count(dev, "enable");
	bool has_rw = gpiod_count(dev, "rw") > 0;
	struct textlcd_gpio *gpio;
	int err;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	if (controllers < 1 || controllers > TEXTLCD_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios must have 1 or 2 lines\n");

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->width = width;
	gpio->enable = width + 1 + has_rw;
	gpio->count = gpio->enable + controllers;

	/* An expander can start with every pin high, which is a read: end that first. */
	err = get_lines(dev, "enable", gpio->lines + gpio->enable, controllers) ?:
	      get_lines(dev, "rw", gpio->lines + width + 1, has_rw) ?:
	      get_lines(dev, "rs", gpio->lines + width, 1) ?:
	      get_lines(dev, "data", gpio->lines, width);
	if (err)
		return err;

	gpio->direct = !gpiod_cansleep(gpio->lines[gpio->enable]);
	gpio->head_start_ns = gpio->direct ? 0 : MAX_HEAD_START_NS;
	gpio->bus = (struct textlcd_bus) {
		.ops = &textlcd_gpio_ops,
		.controllers = controllers,
		.four_bit = width == 4,
		.op_ns = gpio->direct ? DIRECT_OP_NS : EXPANDER_OP_NS,
		.busy_flag = has_rw && device_property_read_bool(dev, "hit,busy-flag"),
	};

	return devm_textlcd_register(dev, &gpio->bus,
				     id ? (const void *)id->driver_data : device_get_match_data(dev));
}

static const struct textlcd_model amc1602b = { .controller = "s6a0069", .cols = 16, .rows = 2 };
static const struct textlcd_model amc0802br = { .controller = "s6a0069", .cols = 8, .rows = 2 };
static const struct textlcd_model ac082a = {
	.controller = "sed1278",
	.cols = 8,
	.rows = 2,
	.rom = TEXTLCD_ROM_CYRILLIC,
};

static const struct textlcd_model hd44780 = { .controller = "hd44780", .like_charlcd = true };
static const struct textlcd_model hd44780u = { .controller = "hd44780u" };
static const struct textlcd_model s6a0069 = { .controller = "s6a0069" };
static const struct textlcd_model sed1278 = { .controller = "sed1278" };

static const struct of_device_id textlcd_gpio_of_match[] = {
	{ .compatible = "ampire,ac-082a", .data = &ac082a },
	{ .compatible = "epson,sed1278", .data = &sed1278 },
	{ .compatible = "hit,hd44780", .data = &hd44780 },
	{ .compatible = "hit,hd44780u", .data = &hd44780u },
	{ .compatible = "orientdisplay,amc0802br", .data = &amc0802br },
	{ .compatible = "orientdisplay,amc1602b", .data = &amc1602b },
	{ .compatible = "samsung,s6a0069", .data = &s6a0069 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_gpio_of_match);

static const struct platform_device_id textlcd_gpio_ids[] = {
	{ "ac-082a", (kernel_ulong_t)&ac082a },
	{ "amc0802br", (kernel_ulong_t)&amc0802br },
	{ "amc1602b", (kernel_ulong_t)&amc1602b },
	{ "hd44780u", (kernel_ulong_t)&hd44780u },
	{ "s6a0069", (kernel_ulong_t)&s6a0069 },
	{ "sed1278", (kernel_ulong_t)&sed1278 },
	{ }
};
MODULE_DEVICE_TABLE(platform, textlcd_gpio_ids);

static struct platform_driver textlcd_gpio_driver = {
	.driver = {
		.name = "textlcd-gpio",
		.of_match_table = textlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_gpio_ids,
	.probe = textlcd_gpio_probe,
};
module_platform_driver(textlcd_gpio_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on GPIO lines");
MODULE_LICENSE("GPL");
