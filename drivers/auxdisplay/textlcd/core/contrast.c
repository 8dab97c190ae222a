// SPDX-License-Identifier: GPL-2.0
/* Setting V0 through a PWM or a DAC. */

#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "../compat.h"
#include "contrast.h"
#include "pwm.h"

/* The contrast is a percentage of a range whose ends are percentages themselves. */
#define FULL_SCALE		(100 * 100)
#define DEFAULT_FAINTEST	40

static int set_dac(struct textlcd_contrast *contrast, u32 share)
{
	u64 scaled = mul_u32_u32(share, contrast->dac_max);
	int ret;

	if (!IS_REACHABLE(CONFIG_IIO) || !contrast->dac)
		return 0;

	ret = iio_write_channel_raw(contrast->dac, DIV_ROUND_CLOSEST_ULL(scaled, FULL_SCALE));

	return min(ret, 0);
}

int textlcd_contrast_set(struct textlcd_contrast *contrast, unsigned int percent)
{
	u32 share = contrast->range[0] * (100 - percent) + contrast->range[1] * percent;

	if (contrast->pwm)
		return textlcd_pwm_set(contrast->pwm, share, FULL_SCALE);

	return set_dac(contrast, share);
}

/* V0 must not stay above a supply that is switched off. */
void textlcd_contrast_off(struct textlcd_contrast *contrast)
{
	textlcd_pwm_stop(contrast->pwm);
	set_dac(contrast, 0);
}

/* Few DAC drivers list their values, but most give the scale as a reference over 2^bits. */
static int full_scale(struct iio_channel *dac)
{
	int value, bits;

	if (iio_read_max_channel_raw(dac, &value) >= 0)
		return value;

	if (iio_read_channel_scale(dac, &value, &bits) != IIO_VAL_FRACTIONAL_LOG2)
		return -EINVAL;

	return bits > 0 && bits < 31 ? BIT(bits) - 1 : -EINVAL;
}

static int get_dac(struct device *dev, struct textlcd_contrast *contrast)
{
	if (!IS_REACHABLE(CONFIG_IIO)) {
		dev_warn(dev, "io-channels ignored: this kernel has no IIO\n");
		return 0;
	}

	contrast->dac = devm_iio_channel_get(dev, "contrast");
	if (IS_ERR(contrast->dac))
		return dev_err_probe(dev, PTR_ERR(contrast->dac), "cannot get io-channels\n");

	contrast->dac_max = full_scale(contrast->dac);
	if (contrast->dac_max <= 0)
		return dev_err_probe(dev, -EINVAL, "io-channels must report its range or scale\n");

	return 0;
}

static int read_range(struct device *dev, u32 range[2])
{
	static const char name[] = "hit,contrast-range-percent";

	range[0] = DEFAULT_FAINTEST;
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != 2 ||
	     device_property_read_u32_array(dev, name, range, 2) || max(range[0], range[1]) > 100))
		return dev_err_probe(dev, -EINVAL, "%s must be two numbers, 0 to 100\n", name);

	return 0;
}

int devm_textlcd_contrast_get(struct textlcd_contrast *contrast, struct device *dev)
{
	int err;

	err = read_range(dev, contrast->range);
	if (err)
		return err;

	err = devm_textlcd_pwm_get(dev, "contrast", &contrast->pwm);
	if (err || !device_property_present(dev, "io-channel-names"))
		return err;

	if (contrast->pwm || device_property_match_string(dev, "io-channel-names", "contrast") < 0)
		return dev_err_probe(dev, -EINVAL,
				     "io-channel-names must be \"contrast\", with no such PWM\n");

	return get_dac(dev, contrast);
}

TEXTLCD_IMPORT_NS(IIO_CONSUMER);
