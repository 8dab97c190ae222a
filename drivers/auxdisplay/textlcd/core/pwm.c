// SPDX-License-Identifier: GPL-2.0
/* Getting and setting a PWM channel. */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/pwm.h>

#include "../compat.h"
#include "pwm.h"

static bool has_pwm(struct device *dev, const char *name)
{
	return device_property_match_string(dev, "pwm-names", name) >= 0;
}

int textlcd_pwm_check_names(struct device *dev)
{
	int known = 0;

	if (has_pwm(dev, "backlight"))
		known++;
	if (has_pwm(dev, "contrast"))
		known++;
	if (device_property_present(dev, "pwms") &&
	    device_property_string_array_count(dev, "pwm-names") != known)
		return dev_err_probe(dev, -EINVAL,
				     "pwm-names must be \"backlight\", \"contrast\" or both\n");

	return 0;
}

/* Leaves @pwm alone if the node has none of that name. */
int devm_textlcd_pwm_get(struct device *dev, const char *name, struct pwm_device **pwm)
{
	if (!has_pwm(dev, name))
		return 0;

	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "%s in pwms ignored: this kernel has no PWM\n", name);
		return 0;
	}

	*pwm = devm_pwm_get(dev, name);
	if (IS_ERR(*pwm))
		return dev_err_probe(dev, PTR_ERR(*pwm), "cannot get %s from pwms\n", name);
	if (!(*pwm)->args.period)
		return dev_err_probe(dev, -EINVAL, "%s in pwms needs a period above 0\n", name);

	return 0;
}

int textlcd_pwm_set(struct pwm_device *pwm, unsigned int duty, unsigned int scale)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, duty, scale);
	/* It stays enabled at 0: a disabled PWM's output may rest at either level. */
	state.enabled = true;

	return pwm_apply_might_sleep(pwm, &state);
}

void textlcd_pwm_stop(struct pwm_device *pwm)
{
	if (pwm)
		pwm_disable(pwm);
}
