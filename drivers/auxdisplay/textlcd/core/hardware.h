/* SPDX-License-Identifier: GPL-2.0 */
/* All that is wired to one display, switched on and off in a safe order. */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include "backlight-leds.h"
#include "contrast.h"
#include "panel.h"

/**
 * struct textlcd_levels - the analog settings
 * @backlight: its brightness, in percent
 * @contrast: 100 is darkest
 * @color: of the backlight, as 0xrrggbb
 */
struct textlcd_levels {
	int backlight;
	int contrast;
	u32 color;
};

/**
 * struct textlcd_hardware - the parts of one display
 * @panel: the controllers and their bus
 * @backlight_gpio: switches the backlight, or NULL
 * @backlight_pwm: dims it, or NULL
 * @leds: of another driver, which are the backlight
 * @contrast: the source of V0
 * @vdd: the supply, or NULL
 * @reset: the controller's reset pin, or NULL
 * @was_reset: it has had its pulse since probe or resume
 * @powered: @vdd is enabled on our behalf
 * @applied: the levels that the parts have, or -1 where that is not known
 * @tried_backlight: the level that the backlight was last asked for, or -1
 */
struct textlcd_hardware {
	struct textlcd_panel panel;
	struct gpio_desc *backlight_gpio;
	struct pwm_device *backlight_pwm;
	struct textlcd_leds leds;
	struct textlcd_contrast contrast;
	struct regulator *vdd;
	struct gpio_desc *reset;
	bool was_reset;
	bool powered;
	struct textlcd_levels applied;
	int tried_backlight;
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
int textlcd_hardware_show(struct textlcd_hardware *hardware, const struct textlcd_levels *levels);
int textlcd_hardware_refresh(struct textlcd_hardware *hardware);
void textlcd_hardware_suspend(struct textlcd_hardware *hardware);

#endif
