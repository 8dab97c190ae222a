/* SPDX-License-Identifier: GPL-2.0 */
/* The PWM channels that a node can name, for the backlight and the contrast. */
#ifndef TEXTLCD_PWM_H
#define TEXTLCD_PWM_H

struct device;
struct pwm_device;

int textlcd_pwm_check_names(struct device *dev);
int devm_textlcd_pwm_get(struct device *dev, const char *name, struct pwm_device **pwm);
int textlcd_pwm_set(struct pwm_device *pwm, unsigned int duty, unsigned int scale);
void textlcd_pwm_stop(struct pwm_device *pwm);

#endif
