/* SPDX-License-Identifier: GPL-2.0 */
/* Contrast as the voltage on the module's V0 pin. */
#ifndef TEXTLCD_CONTRAST_H
#define TEXTLCD_CONTRAST_H

#include <linux/types.h>

struct device;

/* The source of V0, if there is one */
struct textlcd_contrast {
	struct pwm_device *pwm;		/* a filtered PWM */
	struct iio_channel *dac;	/* a DAC or digital potentiometer */
	int dac_max;			/* its full scale */
	u32 range[2];			/* percent of full scale at contrast 0 and 100 */
};

static inline bool textlcd_contrast_is_wired(const struct textlcd_contrast *contrast)
{
	return IS_ENABLED(CONFIG_TEXTLCD_ANALOG) && (contrast->pwm || contrast->dac);
}

int devm_textlcd_contrast_get(struct textlcd_contrast *contrast, struct device *dev);
int textlcd_contrast_set(struct textlcd_contrast *contrast, unsigned int percent);
void textlcd_contrast_off(struct textlcd_contrast *contrast);

#endif
