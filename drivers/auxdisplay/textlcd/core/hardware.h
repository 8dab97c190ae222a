/* SPDX-License-Identifier: GPL-2.0 */
/* All that is wired to one display, switched on and off in a safe order. */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include "backlight-leds.h"
#include "contrast.h"
#include "panel.h"

/* The analog settings */
struct textlcd_levels {
	int backlight;	/* in percent */
	int contrast;	/* 100 is darkest */
	u32 color;	/* of the backlight, as 0xrrggbb */
};

/* The parts of one display */
struct textlcd_hardware {
	struct textlcd_panel panel;
	struct gpio_desc *backlight_gpio;	/* switches the backlight, or NULL */
	struct pwm_device *backlight_pwm;	/* dims it, or NULL */
	struct textlcd_leds leds;		/* of another driver, which are the backlight */
	struct textlcd_contrast contrast;	/* the source of V0 */
	struct regulator *vdd;			/* the supply, or NULL */
	struct gpio_desc *reset;		/* the controller's reset pin, or NULL */
	bool was_reset;				/* it has had its pulse since probe or resume */
	bool powered;				/* @vdd is enabled on our behalf */
	struct textlcd_levels wanted;		/* by the last snapshot */
	struct textlcd_levels applied;		/* what the parts have, or -1 if unknown */
	int tried_backlight;			/* the level last asked of it, or -1 */
};

static inline bool textlcd_hardware_can_dim(const struct textlcd_hardware *hardware)
{
	return IS_ENABLED(CONFIG_TEXTLCD_ANALOG) &&
	       (hardware->backlight_pwm || hardware->leds.count);
}

int devm_textlcd_hardware_get(struct textlcd_hardware *hardware, struct device *dev);
bool textlcd_hardware_has_backlight(const struct textlcd_hardware *hardware);
bool textlcd_hardware_has_contrast(const struct textlcd_hardware *hardware);
void textlcd_hardware_forget(struct textlcd_hardware *hardware);
int textlcd_hardware_show(struct textlcd_hardware *hardware);
int textlcd_hardware_refresh(struct textlcd_hardware *hardware);
void textlcd_hardware_suspend(struct textlcd_hardware *hardware);

#endif
