/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that is one LED, or red, green and blue ones, of any kernel LED driver. */
#ifndef TEXTLCD_BACKLIGHT_LEDS_H
#define TEXTLCD_BACKLIGHT_LEDS_H

#include <linux/mutex.h>
#include <linux/ratelimit_types.h>

#define TEXTLCD_RGB_LEDS	3

struct device;
struct textlcd_bus;

/* The LEDs that a node names */
struct textlcd_leds {
	struct device *dev;	/* the display's */
	unsigned int count;	/* 0, 1 or 3 */
	struct fwnode_handle *nodes[TEXTLCD_RGB_LEDS];	/* theirs, in the display's order */
	void (*arrived)(struct textlcd_leds *leds);	/* called when their driver has bound */
	/* Keeps a loose wire from having their chip probed without end */
	struct ratelimit_state probe_limit;
	/* Guards @leds and @up_to_date, and so keeps their driver from unbinding */
	struct mutex lock;
	/* Each is NULL while its driver is not bound */
	struct led_classdev *leds[TEXTLCD_RGB_LEDS];
	/* They have been set since they arrived, and their chip has kept its power */
	bool up_to_date;
};

static inline void textlcd_leds_invalidate(struct textlcd_leds *leds)
{
	WRITE_ONCE(leds->up_to_date, false);
}

static inline bool textlcd_leds_need_setting(const struct textlcd_leds *leds)
{
	return leds->count && !READ_ONCE(leds->up_to_date);
}

int devm_textlcd_leds_get(struct textlcd_leds *leds, struct device *dev);
void textlcd_leds_probe_again(struct textlcd_leds *leds);
int textlcd_leds_set(struct textlcd_leds *leds, struct textlcd_bus *bus, unsigned int percent,
		     u32 color);

#endif
