// SPDX-License-Identifier: GPL-2.0
/* Setting the backlight through a GPIO, a PWM or LEDs. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/pwm.h>

#include "backlight.h"
#include "pwm.h"

int textlcd_backlight_set(struct textlcd_backlight *backlight, struct textlcd_bus *bus,
			  unsigned int percent, u32 color)
{
	unsigned long on = percent > 0;
	int err;

	err = textlcd_leds_set(&backlight->leds, bus, percent, color);
	if (err)
		return err;

	if (backlight->pwm) {
		err = textlcd_pwm_set(backlight->pwm, percent, 100);
		if (err)
			return err;
	}

	/* Only the array form returns an error on every kernel. */
	return backlight->gpio ? gpiod_set_array_value_cansleep(1, &backlight->gpio, NULL, &on) : 0;
}

/* Some PWM controllers refuse to suspend while a channel runs. */
void textlcd_backlight_suspend(struct textlcd_backlight *backlight)
{
	if (backlight->pwm)
		pwm_disable(backlight->pwm);
}

int devm_textlcd_backlight_get(struct textlcd_backlight *backlight, struct device *dev)
{
	int err;

	err = devm_textlcd_leds_get(&backlight->leds, dev);
	if (err)
		return err;

	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio), "cannot get backlight-gpios\n");

	return devm_textlcd_pwm_get(dev, "backlight", &backlight->pwm);
}
