/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that is one LED, or red, green and blue ones, of any kernel LED driver. */
#ifndef TEXTLCD_BACKLIGHT_LEDS_H
#define TEXTLCD_BACKLIGHT_LEDS_H

#include <linux/mutex.h>
#include <linux/ratelimit_types.h>

#define TEXTLCD_RGB_LEDS	3

struct device;
struct textlcd_bus;

/**
 * struct textlcd_leds - the LEDs that a node names
 * @count: 0, 1 or 3
 * @nodes: theirs, in the display's order
 * @arrived: called when their driver has bound
 * @probe_limit: keeps a loose wire from having their chip probed without end
 * @lock: guards @leds and @trusted, and so keeps their driver from unbinding
 * @leds: each is NULL while its driver is not bound
 * @trusted: they have been set since they arrived, and their chip has kept its power
 */
struct textlcd_leds {
	unsigned int count;
	struct fwnode_handle *nodes[TEXTLCD_RGB_LEDS];
	void (*arrived)(struct textlcd_leds *leds);
	struct ratelimit_state probe_limit;
	struct mutex lock; /* see above */
	struct led_classdev *leds[TEXTLCD_RGB_LEDS];
	bool trusted;
};

static inline void textlcd_leds_distrust(struct textlcd_leds *leds)
{
	WRITE_ONCE(leds->trusted, false);
}

static inline bool textlcd_leds_need_setting(const struct textlcd_leds *leds)
{
	return leds->count && !READ_ONCE(leds->trusted);
}

int devm_textlcd_leds_get(struct textlcd_leds *leds, struct device *dev);
void textlcd_leds_probe_again(struct textlcd_leds *leds);
int textlcd_leds_set(struct textlcd_leds *leds, struct textlcd_bus *bus, unsigned int percent,
		     u32 color);

#endif
