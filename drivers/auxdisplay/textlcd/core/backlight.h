/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight that has wires of its own, apart from the display's bus. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/types.h>

#include "backlight-leds.h"

/**
 * struct textlcd_backlight - whichever of its controls are wired
 * @gpio: a switch
 * @pwm: a dimmer
 * @leds: LEDs of another driver
 */
struct textlcd_backlight {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	struct textlcd_leds leds;
};

static inline bool textlcd_backlight_can_dim(const struct textlcd_backlight *backlight)
{
	return backlight->pwm || backlight->leds.count;
}

static inline bool textlcd_backlight_is_wired(const struct textlcd_backlight *backlight)
{
	return backlight->gpio || textlcd_backlight_can_dim(backlight);
}

int devm_textlcd_backlight_get(struct textlcd_backlight *backlight, struct device *dev);
int textlcd_backlight_set(struct textlcd_backlight *backlight, struct textlcd_bus *bus,
			  unsigned int percent, u32 color);
void textlcd_backlight_suspend(struct textlcd_backlight *backlight);

#endif
