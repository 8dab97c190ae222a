/* SPDX-License-Identifier: GPL-2.0 */
/* The parallel bus, as its files share it. */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

#include <linux/container_of.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../bus.h"

/* The wires of a parallel bus */
struct textlcd_lines {
	struct textlcd_bus bus;
	/* Data, RS, R/W if wired, then each E */
	struct gpio_desc *descs[8 + 2 + TEXTLCD_MAX_CONTROLLERS];
	unsigned int count;	/* of @descs */
	unsigned int width;	/* how many data lines there are, and so the index of RS */
	unsigned int enable;	/* index of the first E */
	unsigned long sleeping;	/* the lines that are on an expander, as bits of @descs */
	bool outputs_only;	/* their directions cannot be changed */
	bool rs_is_input;	/* as a bus error can leave it */
	bool reading;		/* the data lines may be inputs */
	/* What the lines were last given, as bits of @descs; 0 for an input */
	unsigned long levels;
	ktime_t rose;		/* timestamp taken just after E was last raised */
	ktime_t fell;		/* timestamp taken just after it was lowered */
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
