// SPDX-License-Identifier: GPL-2.0
/* When the next byte may go over the parallel bus: by the clock, or by the busy flag. */

#include "gpio.h"

#define BUSY_TIMEOUT_NS		10000000
#define MAX_SPIN_NS		100000

/* One controller during one run */
struct pace {
	unsigned int controller;
	unsigned int sent;	/* how many ops it has had */
	struct textlcd_op last;	/* the last of them */
	ktime_t started;	/* timestamp taken just after E fell for that op */
};

static void note_start(struct textlcd_bus *bus, struct pace *pace, struct textlcd_op op)
{
	textlcd_bus_progress(bus);
	pace->last = op;
	pace->started = textlcd_lines_of(bus)->fell;
}

static ktime_t latest_end(struct textlcd_bus *bus, const struct pace *pace)
{
	return ktime_add_ns(pace->started, bus->delay_ns[pace->last.delay]);
}

/*
 * Poll the busy flag, starting @first_ns after the last op, until it clears or times
 * out. @clear gets the time of the last read.
 */
static int poll_flag(struct textlcd_bus *bus, const struct pace *pace, u32 first_ns, ktime_t *clear)
{
	ktime_t timeout = ktime_add_ns(latest_end(bus, pace), BUSY_TIMEOUT_NS);
	struct textlcd_lines *lines = textlcd_lines_of(bus);
	int err;

	err = textlcd_lines_prepare_read(lines, false);
	if (err)
		return err;

	textlcd_sleep_until(ktime_add_ns(pace->started, first_ns));

	for (;;) {
		bool last_try = ktime_after(ktime_get(), timeout);
		int busy = textlcd_lines_read_flag(lines, pace->controller, clear);
		s64 busy_ns;

		if (busy < 0)
			return busy;

		bus->flag_stuck = last_try && busy;
		if (last_try || !busy)
			return 0;

		busy_ns = *clear - pace->started;
		if (busy_ns > MAX_SPIN_NS)
			textlcd_sleep_until(ktime_add_ns(*clear, busy_ns >> 3));
	}
}

/* After the flag clears, the controller needs half an oscillator period more. */
static void wait_after_flag(struct textlcd_bus *bus, ktime_t clear)
{
	textlcd_sleep_until(ktime_add_ns(clear, bus->period_ns / 2));
}

/* Return once the controller can take an op, with @next loaded. */
static int wait_ready(struct textlcd_bus *bus, struct pace *pace, struct textlcd_op next)
{
	struct textlcd_lines *lines = textlcd_lines_of(bus);
	ktime_t clear;
	int err;

	if (!bus->busy_flag || bus->flag_stuck || !pace->last.pollable) {
		err = textlcd_lines_load(lines, next);
		textlcd_sleep_until(latest_end(bus, pace));
		return err;
	}

	/* The fastest oscillator is under twice the slowest, so no op ends in half of its delay. */
	err = poll_flag(bus, pace, bus->delay_ns[pace->last.delay] / 2, &clear) ?:
	      textlcd_lines_load(lines, next);
	if (!err)
		wait_after_flag(bus, clear);

	return err;
}

/* Of the controllers with ops left, the one that is ready first. */
static struct pace *next_pace(struct textlcd_bus *bus, const struct textlcd_run *runs,
			      struct pace *paces)
{
	struct pace *next = NULL;

	for (unsigned int i = 0; i < bus->controllers; i++)
		if (paces[i].sent < runs[i].count &&
		    (!next || ktime_before(latest_end(bus, &paces[i]), latest_end(bus, next))))
			next = &paces[i];

	return next;
}

/* With two controllers, one executes while the other is written. */
static int textlcd_gpio_send(struct textlcd_bus *bus, const struct textlcd_run *runs)
{
	struct pace paces[TEXTLCD_MAX_CONTROLLERS] = { { .controller = 0 }, { .controller = 1 } };
	struct textlcd_lines *lines = textlcd_lines_of(bus);
	struct pace *pace;
	int err = 0;

	while (!err && (pace = next_pace(bus, runs, paces))) {
		struct textlcd_op op = runs[pace->controller].ops[pace->sent];

		err = pace->sent++ ? wait_ready(bus, pace, op) : textlcd_lines_load(lines, op);
		err = err ?: textlcd_lines_write(lines, pace->controller, op);
		note_start(bus, pace, op);
	}

	for (pace = paces; pace < paces + bus->controllers && !err; pace++)
		if (pace->sent)
			err = wait_ready(bus, pace, pace->last);

	return err;
}

/* The pause also lets the address counter catch up, which moves after the flag has cleared. */
static int textlcd_gpio_read_status(struct textlcd_bus *bus, unsigned int controller)
{
	struct textlcd_lines *lines = textlcd_lines_of(bus);
	int status;

	textlcd_sleep_until(ktime_add_ns(ktime_get(), bus->delay_ns[TEXTLCD_DELAY_DATA]));
	status = textlcd_lines_prepare_read(lines, false) ?: textlcd_lines_read(lines, controller);
	if (status < 0)
		return status;

	wait_after_flag(bus, ktime_get());

	return textlcd_lines_prepare_write(lines, false) ?: status;
}

/* Sleeps through the longest execution time before it looks at the flag, to spare the CPU. */
static int textlcd_gpio_read_ram(struct textlcd_bus *bus, unsigned int controller, u8 *bytes,
				 size_t count)
{
	const struct textlcd_op access = { .delay = TEXTLCD_DELAY_DATA, .data = true };
	struct textlcd_lines *lines = textlcd_lines_of(bus);
	struct pace pace = { .controller = controller };
	ktime_t clear;
	int ret;

	for (size_t i = 0; ; i++) {
		note_start(bus, &pace, access);
		ret = poll_flag(bus, &pace, bus->delay_ns[access.delay], &clear);
		if (ret < 0)
			return ret;

		wait_after_flag(bus, clear);
		if (i == count || bus->flag_stuck)
			return textlcd_lines_prepare_write(lines, false);

		ret = textlcd_lines_prepare_read(lines, true) ?:
		      textlcd_lines_read(lines, controller);
		if (ret < 0)
			return ret;
		bytes[i] = ret;
	}
}

static int textlcd_gpio_idle(struct textlcd_bus *bus)
{
	return textlcd_lines_idle(textlcd_lines_of(bus));
}

const struct textlcd_bus_ops textlcd_gpio_ops = {
	.name = "gpio",
	.idle = textlcd_gpio_idle,
	.send = textlcd_gpio_send,
	.read_status = textlcd_gpio_read_status,
	.read_ram = textlcd_gpio_read_ram,
};
