// SPDX-License-Identifier: GPL-2.0
/* The Si-En SN3193, with a backlight of one colour on its first output. */
#include "panel.h"

enum sim_sn_register {
	SHUTDOWN, MODE = 2, CURRENT, PWM, UPDATE = 7, ENABLES = 0x1d, RESET = 0x2f
};

#define SHUTDOWN_ASLEEP		BIT(0)
#define SHUTDOWN_OUTPUTS_ON	BIT(5)
#define MODE_BREATHING		BIT(5)

static void sim_sn_reset(struct sim_panel *panel)
{
	panel->leds = (struct sim_led_state) {
		.reg = { [SHUTDOWN] = SHUTDOWN_ASLEEP, [ENABLES] = 0x07 },
	};
}

/* Breathing is not simulated, and counts as dark. */
static int sim_sn_level(const struct sim_panel *panel, unsigned int color)
{
	const u8 *reg = panel->leds.reg;

	if ((reg[SHUTDOWN] & (SHUTDOWN_ASLEEP | SHUTDOWN_OUTPUTS_ON)) != SHUTDOWN_OUTPUTS_ON ||
	    (reg[MODE] & MODE_BREATHING))
		return 0;

	return panel->leds.latched;
}

static int sim_sn_microamps(const struct sim_panel *panel)
{
	static const u16 microamps[] = { 42000, 10000, 5000, 30000, 17500 };

	return microamps[min(panel->leds.reg[CURRENT] >> 2 & 7, 4)];
}

static void sim_sn_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	struct sim_led_state *leds = &panel->leds;
	u8 reg = leds->pointer++;

	if (!index)
		leds->pointer = byte;
	else if (reg == RESET)
		sim_sn_reset(panel);
	else if (reg == UPDATE)
		leds->latched = leds->reg[ENABLES] & BIT(0) ? leds->reg[PWM] : 0;
	else if (reg <= ENABLES)
		leds->reg[reg] = byte;
}

const struct sim_led_chip sim_sn3193 = {
	.name = "sn3193",
	.target = { .reset = sim_sn_reset, .write = sim_sn_write },
	.one_color = true,
	.level = sim_sn_level,
	.microamps = sim_sn_microamps,
};
