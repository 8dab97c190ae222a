/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that is one LED, or red, green and blue ones, of any kernel LED driver. */
#ifndef TEXTLCD_BACKLIGHT_LEDS_H
#define TEXTLCD_BACKLIGHT_LEDS_H

#include <linux/ktime.h>

#define TEXTLCD_RGB_LEDS	3

struct device;

/**
 * struct textlcd_leds - the LEDs that a node names
 * @dev: the display's device
 * @count: 0, 1 or 3
 * @found: how many of @leds have turned up
 * @search_until: when to stop polling for the rest, and warn; 0 afterwards.
 *	Each update still looks for them.
 * @trusted: their chip cannot have lost power since they were last set
 * @leds: in the node's order
 */
struct textlcd_leds {
	struct device *dev;
	unsigned int count;
	unsigned int found;
	ktime_t search_until;
	bool trusted;
	struct led_classdev *leds[TEXTLCD_RGB_LEDS];
};

int devm_textlcd_leds_get(struct textlcd_leds *leds, struct device *dev);
bool textlcd_leds_search(struct textlcd_leds *leds);
ktime_t textlcd_leds_retry_at(const struct textlcd_leds *leds);
int textlcd_leds_set(struct textlcd_leds *leds, unsigned int percent, u32 color);

#endif
