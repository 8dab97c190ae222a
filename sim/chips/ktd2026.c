// SPDX-License-Identifier: GPL-2.0
/* The Kinetic KTD2026, which stands for the SGM31323 of a Grove v5. It sinks 192 steps. */
#include "panel.h"

enum sim_ktd_register {
	CONTROL, CHANNEL_MODES = 4, CURRENT = 6, REGISTERS = CURRENT + 4
};

#define CONTROL_COMMAND		GENMASK(2, 0)
#define CONTROL_RESET		7
#define CONTROL_SLEEP		BIT(3)
#define CURRENT_STEPS		192

/* Every channel starts off, at 10 mA. */
static void sim_ktd_reset(struct sim_panel *panel)
{
	panel->leds = (struct sim_led_state) { .reg[CURRENT ... REGISTERS - 1] = 0x4f };
}

/* A blinking channel gives its level while it is lit. */
static int sim_ktd_level(const struct sim_panel *panel, unsigned int color)
{
	const u8 *reg = panel->leds.reg;

	if ((reg[CONTROL] & CONTROL_SLEEP) || !(reg[CHANNEL_MODES] >> 2 * color & 3))
		return 0;

	return min(reg[CURRENT + color] + 1, CURRENT_STEPS) * U8_MAX / CURRENT_STEPS;
}

static void sim_ktd_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	struct sim_led_state *leds = &panel->leds;

	if (!index)
		leds->pointer = byte;
	else if (leds->pointer == CONTROL && (byte & CONTROL_COMMAND) == CONTROL_RESET)
		sim_ktd_reset(panel);
	else if (leds->pointer < REGISTERS)
		leds->reg[leds->pointer++] = byte;
}

const struct sim_led_chip sim_ktd2026 = {
	.name = "ktd2026",
	.target = { .reset = sim_ktd_reset, .write = sim_ktd_write },
	.level = sim_ktd_level,
};
