// SPDX-License-Identifier: GPL-2.0
/* The board's PWM chip. A panel sees the share of the time that a channel is high. */
#include <linux/pwm.h>

#include "buses.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	int percent = state->enabled ? pwm_get_relative_duty_cycle(state, 100) : 0;
	struct sim_panel *panel;

	if (state->polarity == PWM_POLARITY_INVERSED)
		percent = 100 - percent;

	spin_lock_irq(&sim_board.lock);
	sim_board.pwm_percent[pwm->hwpwm] = percent;
	sim_for_each_panel(panel) {
		if (panel->wiring.backlight_pwm == pwm->hwpwm) {
			panel->backlight_percent = percent;
			sim_count_backlight(panel, ktime_get());
		}
		if (panel->wiring.v0_pwm == pwm->hwpwm)
			sim_panel_set_v0(panel, percent, percent);
	}
	spin_unlock_irq(&sim_board.lock);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

static int sim_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip;

	chip = devm_pwmchip_alloc(&pdev->dev, SIM_PWM_CHANNELS, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(&pdev->dev, chip);
}

SIM_DRIVER(pwm);
