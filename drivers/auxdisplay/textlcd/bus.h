/* SPDX-License-Identifier: GPL-2.0 */
/* The contract between the core, which makes ops, and a bus, which puts them on wires in time. */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "op.h"
#include "variant.h"

/* A 40x4 has two controllers, which share all wires but E. */
#define TEXTLCD_MAX_CONTROLLERS	2

/* The SPI core waits at least this long for a transfer. */
#define TEXTLCD_SPI_TIMEOUT	(HZ / 5)

struct device;
struct textlcd_bus;

/* What the calls that lasted as long as the timeout say of a bus; see textlcd_bus_check() */
enum textlcd_bus_health {
	TEXTLCD_BUS_WORKING,	/* there has been none */
	TEXTLCD_BUS_WAS_SLOW,	/* one has reported success, but may have been lost */
	TEXTLCD_BUS_ON_TRIAL,	/* all is being sent again, or the bus has hung */
};

/**
 * struct textlcd_bus_ops - what a bus does. The calls may sleep, and never overlap.
 * @name: for sysfs
 * @detect: optional. Once there is power, fail with a log line if nothing answers.
 * @idle: drive the wires to their idle levels, whatever their state. Where the bus
 *	can tell, this fails if nothing answers; hit,hotplug polls with it.
 * @send: send @runs[n] to controller n, and return when the last delay is over.
 *	It may move the address counter before the first op.
 * @read_status: read the busy flag and the address counter once, after the
 *	longest time that a quick op takes. Returns the byte, or an error.
 * @read_ram: read @count bytes. This and @read_status are for a bus with a busy flag.
 * @set_backlight: optional. Switch a backlight that is part of the bus.
 */
struct textlcd_bus_ops {
	const char *name;
	int (*detect)(struct textlcd_bus *bus);
	int (*idle)(struct textlcd_bus *bus);
	int (*send)(struct textlcd_bus *bus, const struct textlcd_run *runs);
	int (*read_status)(struct textlcd_bus *bus, unsigned int controller);
	int (*read_ram)(struct textlcd_bus *bus, unsigned int controller, u8 *bytes, size_t count);
	int (*set_backlight)(struct textlcd_bus *bus, bool on);
};

/**
 * struct textlcd_bus - the wires to one display
 * @ops: its operations
 * @controllers: how many controllers it reaches
 * @four_bit: a byte takes two strobes
 * @host: the I2C adapter or SPI controller whose time it takes, or NULL
 * @timeout: in jiffies, after which @host gives up on a message; 0 for one second
 * @busy_flag: the node asks for the busy flag to be polled
 * @flag_stuck: use timed waits instead. The bus sets this if the flag does not
 *	clear in time; the core sets and clears it when it tests the flag.
 * @delay_ns: the controller's time for each &enum textlcd_delay
 * @period_ns: the period of the controller's slowest oscillator
 * @progress_at: in jiffies; see textlcd_bus_progress()
 * @stalled: in this round, nothing has gone out for as long as @timeout
 * @health: whether the next slow call is taken for a hang
 *
 * The bus driver fills in the fields down to @busy_flag, and the core the rest.
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	unsigned int controllers;
	bool four_bit;
	const struct device *host;
	unsigned long timeout;
	bool busy_flag;

	bool flag_stuck;
	u32 delay_ns[TEXTLCD_DELAYS];
	u32 period_ns;
	unsigned long progress_at;
	bool stalled;
	enum textlcd_bus_health health;
};

/* The jiffies since textlcd_bus_progress() */
static inline unsigned long textlcd_bus_quiet(const struct textlcd_bus *bus)
{
	unsigned long then = READ_ONCE(bus->progress_at);

	return jiffies - then;
}

/*
 * A bus calls this whenever bytes have gone out, which tells a slow bus from one that hangs.
 * It also comes before each call that textlcd_bus_check() will judge.
 */
static inline void textlcd_bus_progress(struct textlcd_bus *bus)
{
	if (textlcd_bus_quiet(bus) >= bus->timeout)
		bus->stalled = true;
	WRITE_ONCE(bus->progress_at, jiffies);
}

/*
 * The one rule for a hung bus, for a call that lasted as long as the bus's timeout. If it
 * failed, it has timed out. Many drivers of GPIO expanders and LEDs report success even
 * then, but one slow call may only have been preempted, or have waited for a neighbour.
 * So the first passes, and the core sends everything again. The second is a hang.
 */
static inline int textlcd_bus_check(struct textlcd_bus *bus, int ret)
{
	if (textlcd_bus_quiet(bus) < bus->timeout)
		return ret;
	if (ret < 0 || bus->health != TEXTLCD_BUS_WORKING)
		return -ETIMEDOUT;

	bus->health = TEXTLCD_BUS_WAS_SLOW;

	return ret;
}

int devm_textlcd_register(struct device *dev, struct textlcd_bus *bus, enum textlcd_variant_id id);
void textlcd_sleep_until(ktime_t deadline);

extern const struct dev_pm_ops textlcd_pm_ops;

#endif
