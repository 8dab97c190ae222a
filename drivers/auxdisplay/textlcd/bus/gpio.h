/* SPDX-License-Identifier: GPL-2.0 */
/* The parallel bus, as its files share it. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include <linux/container_of.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../bus.h"

/**
 * struct textlcd_lines - the wires of a parallel bus
 * @bus: for the core
 * @descs: data, RS, R/W if wired, then each E
 * @count: of @descs
 * @width: how many data lines there are, and so the index of RS
 * @enable: index of the first E
 * @sleeping: the lines that are on an expander, as bits of @descs
 * @outputs_only: their directions cannot be changed
 * @reading: the data lines may be inputs
 * @levels: what the lines were last given, as bits of @descs; 0 for an input
 * @rose: timestamp taken just after E was last raised
 * @fell: timestamp taken just after it was lowered
 */
struct textlcd_lines {
	struct textlcd_bus bus;
	struct gpio_desc *descs[8 + 2 + TEXTLCD_MAX_CONTROLLERS];
	unsigned int count;
	unsigned int width;
	unsigned int enable;
	unsigned long sleeping;
	bool outputs_only;
	bool reading;
	unsigned long levels;
	ktime_t rose;
	ktime_t fell;
};

static inline struct textlcd_lines *textlcd_lines_of(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_lines, bus);
}

/* gpio-lines.c */
int textlcd_lines_get(struct textlcd_lines *lines, struct device *dev);
int textlcd_lines_idle(struct textlcd_lines *lines);
int textlcd_lines_prepare_write(struct textlcd_lines *lines, bool ram);
int textlcd_lines_load(struct textlcd_lines *lines, struct textlcd_op op);
int textlcd_lines_write(struct textlcd_lines *lines, unsigned int controller, struct textlcd_op op);
int textlcd_lines_prepare_read(struct textlcd_lines *lines, bool ram);
int textlcd_lines_read(struct textlcd_lines *lines, unsigned int controller);
int textlcd_lines_read_flag(struct textlcd_lines *lines, unsigned int controller, ktime_t *sampled);

/* gpio-pacing.c */
extern const struct textlcd_bus_ops textlcd_gpio_ops;

#endif
