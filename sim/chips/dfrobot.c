// SPDX-License-Identifier: GPL-2.0
/* The unidentified backlight chip of DFRobot's RGB v2.0, as its maker's library uses it. */
#include "panel.h"

#define RED	1

static void sim_dfrobot_reset(struct sim_panel *panel)
{
	panel->leds = (struct sim_led_state) {};
}

static int sim_dfrobot_level(const struct sim_panel *panel, unsigned int color)
{
	return panel->leds.reg[RED + color];
}

/* Nothing shows that it can take more than one value in a message. */
static void sim_dfrobot_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	struct sim_led_state *leds = &panel->leds;

	if (!index)
		leds->pointer = byte;
	else if (index == 1 && leds->pointer < RED + SIM_COLORS)
		leds->reg[leds->pointer] = byte;
}

const struct sim_led_chip sim_dfrobot = {
	.name = "dfrobot",
	.target = { .reset = sim_dfrobot_reset, .write = sim_dfrobot_write },
	.level = sim_dfrobot_level,
};
