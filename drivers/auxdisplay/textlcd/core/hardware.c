// SPDX-License-Identifier: GPL-2.0
/* Switches the supply, panel, backlight and contrast in a safe order. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "hardware.h"
#include "pwm.h"

#define NOT_APPLIED	(-1)
/* Twice the longest that any controller asks for */
#define RESET_US	200

bool textlcd_hardware_has_backlight(const struct textlcd_hardware *hardware)
{
	const struct textlcd_panel *panel = &hardware->panel;

	return hardware->backlight_gpio || textlcd_hardware_can_dim(hardware) ||
	       (panel->bus->ops->set_backlight && !panel->config.chip->is_oled);
}

bool textlcd_hardware_has_contrast(const struct textlcd_hardware *hardware)
{
	return textlcd_contrast_is_wired(&hardware->contrast) ||
	       hardware->panel.config.chip->set_contrast;
}

static int textlcd_power_on(struct textlcd_hardware *hardware)
{
	int err;

	if (hardware->vdd && !hardware->powered) {
		err = regulator_enable(hardware->vdd);
		if (err)
			return err;
		hardware->powered = true;
	}

	if (hardware->reset && !hardware->was_reset) {
		gpiod_set_value_cansleep(hardware->reset, 1);
		fsleep(RESET_US);
		gpiod_set_value_cansleep(hardware->reset, 0);
		hardware->was_reset = true;
	}

	return 0;
}

static void textlcd_power_off(void *data)
{
	struct textlcd_hardware *hardware = data;

	if (!hardware->powered)
		return;

	/* A pin left high would feed the module through its protection diodes. */
	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG))
		textlcd_contrast_off(&hardware->contrast);
	textlcd_panel_idle(&hardware->panel);
	gpiod_set_value_cansleep(hardware->reset, 1);
	if (!regulator_disable(hardware->vdd))
		hardware->powered = false;
}

/* The controls that have wires of their own, apart from the display's bus */
static int set_backlight(struct textlcd_hardware *hardware, unsigned int percent, u32 color)
{
	unsigned long on = percent > 0;
	int err = 0;

	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG)) {
		err = textlcd_leds_set(&hardware->leds, hardware->panel.bus, percent, color);
		if (!err && hardware->backlight_pwm)
			err = textlcd_pwm_set(hardware->backlight_pwm, percent, 100);
	}
	if (err || !hardware->backlight_gpio)
		return err;

	/* Only the array form returns an error on every kernel. */
	return gpiod_set_array_value_cansleep(1, &hardware->backlight_gpio, NULL, &on);
}

static int apply_backlight(struct textlcd_hardware *hardware, const struct textlcd_levels *levels)
{
	int percent = levels->backlight;
	int err;

	if (hardware->applied.backlight == percent && hardware->applied.color == levels->color)
		return 0;

	hardware->tried_backlight = percent;
	err = set_backlight(hardware, percent, levels->color);
	if (!err)
		err = textlcd_panel_set_backlight(&hardware->panel, percent);
	hardware->applied.color = levels->color;
	hardware->applied.backlight = err ? NOT_APPLIED : percent;

	return err;
}

static int apply_contrast(struct textlcd_hardware *hardware, int percent)
{
	int err = 0;

	if (hardware->applied.contrast == percent)
		return 0;

	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG))
		err = textlcd_contrast_set(&hardware->contrast, percent);
	hardware->applied.contrast = err ? NOT_APPLIED : percent;

	return err;
}

/* At probe and resume: mark the state of every part as unknown, as after power-on. */
void textlcd_hardware_forget(struct textlcd_hardware *hardware)
{
	hardware->panel.lost = true;
	hardware->panel.cold = true;
	hardware->applied = (struct textlcd_levels) { NOT_APPLIED, NOT_APPLIED };
	hardware->tried_backlight = NOT_APPLIED;
}

/* Show the last snapshot. A failed backlight or contrast does not stop the text. */
int textlcd_hardware_show(struct textlcd_hardware *hardware)
{
	const struct textlcd_levels *levels = &hardware->wanted;
	struct textlcd_panel *panel = &hardware->panel;
	int err, backlight_err, contrast_err;

	/* The board may have lost power, and its LED chip with it. */
	if (panel->lost)
		textlcd_leds_invalidate(&hardware->leds);
	if (panel->lost || textlcd_leds_need_setting(&hardware->leds))
		hardware->applied.backlight = NOT_APPLIED;

	err = textlcd_power_on(hardware);
	if (!err)
		err = textlcd_panel_reach(panel);
	if (err) {
		/* The board has probably lost power, and its DAC with it. */
		hardware->applied.contrast = NOT_APPLIED;
		/* The backlight may be on the same dead bus, so try each new level only once. */
		if (levels->backlight != hardware->tried_backlight && err != -ETIMEDOUT)
			apply_backlight(hardware, levels);
		return err;
	}

	backlight_err = apply_backlight(hardware, levels);
	if (panel->lost)
		return backlight_err;

	/* V0 must not come before the supply has settled. */
	contrast_err = apply_contrast(hardware, levels->contrast);

	return textlcd_panel_update(panel) ?: backlight_err ?: contrast_err;
}

/*
 * At the end of a repair, set again the levels that noise could have changed.
 * A DAC is left alone: some store each write in an EEPROM, which wears out.
 */
int textlcd_hardware_refresh(struct textlcd_hardware *hardware)
{
	struct textlcd_levels levels = hardware->applied;
	int err;

	if (levels.backlight == NOT_APPLIED || levels.contrast == NOT_APPLIED)
		return 0;

	hardware->applied.backlight = NOT_APPLIED;
	err = apply_backlight(hardware, &levels);
	if (err || hardware->contrast.dac)
		return err;

	hardware->applied.contrast = NOT_APPLIED;

	return apply_contrast(hardware, levels.contrast);
}

void textlcd_hardware_suspend(struct textlcd_hardware *hardware)
{
	/* Some PWM controllers refuse to suspend while a channel runs. */
	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG)) {
		textlcd_pwm_stop(hardware->backlight_pwm);
		textlcd_pwm_stop(hardware->contrast.pwm);
	}
	textlcd_power_off(hardware);
	hardware->was_reset = false;
}

static int devm_textlcd_supply_get(struct textlcd_hardware *hardware, struct device *dev)
{
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");
	int err;

	if (IS_ERR(vdd) && vdd != ERR_PTR(-ENODEV))
		return dev_err_probe(dev, PTR_ERR(vdd), "cannot get vdd-supply\n");
	hardware->vdd = IS_ERR(vdd) ? NULL : vdd;

	hardware->reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(hardware->reset))
		return dev_err_probe(dev, PTR_ERR(hardware->reset), "cannot get reset-gpios\n");

	err = textlcd_power_on(hardware);
	if (err)
		return dev_err_probe(dev, err, "cannot enable vdd-supply\n");

	/* A chip that is still starting may not answer the probe. */
	if ((hardware->vdd || hardware->reset) && hardware->panel.bus->ops->detect)
		msleep(hardware->panel.config.chip->power_on_ms);

	return devm_add_action_or_reset(dev, textlcd_power_off, hardware);
}

static int devm_textlcd_analog_get(struct textlcd_hardware *hardware, struct device *dev)
{
	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG))
		return textlcd_pwm_check_names(dev) ?:
		       devm_textlcd_leds_get(&hardware->leds, dev) ?:
		       devm_textlcd_pwm_get(dev, "backlight", &hardware->backlight_pwm) ?:
		       devm_textlcd_contrast_get(&hardware->contrast, dev);

	if (device_property_present(dev, "pwms") || device_property_present(dev, "leds") ||
	    device_property_present(dev, "io-channels"))
		dev_warn(dev, "pwms, leds and io-channels ignored: no TEXTLCD_ANALOG\n");

	return 0;
}

/* Get all parts but the panel, and switch the supply on. */
int devm_textlcd_hardware_get(struct textlcd_hardware *hardware, struct device *dev)
{
	struct gpio_desc *gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);

	if (IS_ERR(gpio))
		return dev_err_probe(dev, PTR_ERR(gpio), "cannot get backlight-gpios\n");
	hardware->backlight_gpio = gpio;

	return devm_textlcd_analog_get(hardware, dev) ?: devm_textlcd_supply_get(hardware, dev);
}
