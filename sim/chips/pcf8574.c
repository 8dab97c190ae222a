// SPDX-License-Identifier: GPL-2.0
/* The NXP PCF8574 on a backpack. It drives a pin low, but only pulls it up weakly. */
#include "panel.h"

/* Every pin is high after a reset. */
static void sim_pcf8574_reset(struct sim_panel *panel)
{
	sim_pins_preset(panel, panel->powered ? U8_MAX : 0, 0);
}

static void sim_pcf8574_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	sim_pins_set(panel, byte, (u8)~byte, now);
}

/* The base of an active-high backlight's transistor holds its pin below a logic high. */
static u8 sim_pcf8574_held_low(const struct sim_wiring *wiring)
{
	unsigned int line;

	if (wiring->backlight_low || wiring->backlight_hidden)
		return 0;

	for (line = 0; line < SIM_PORT_LINES; line++)
		if (wiring->pin_of_line[line] == SIM_PIN_BACKLIGHT)
			return BIT(line);

	return 0;
}

static u8 sim_pcf8574_read(struct sim_panel *panel, ktime_t now)
{
	u8 high = panel->line_levels & ~sim_pcf8574_held_low(&panel->wiring);
	u8 data = panel->wiring.data_lines;

	return (high & ~data) | sim_pins_get(panel, high & data, now);
}

const struct sim_i2c_target sim_pcf8574 = {
	.reset = sim_pcf8574_reset,
	.write = sim_pcf8574_write,
	.read = sim_pcf8574_read,
};
