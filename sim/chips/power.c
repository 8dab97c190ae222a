// SPDX-License-Identifier: GPL-2.0
/* A panel's supply, its reset pin and its V0. */
#include <linux/minmax.h>

#include "panel.h"

static void sim_reset_chips(struct sim_panel *panel, ktime_t now)
{
	unsigned int n;

	for (n = 0; n < panel->wiring.chips; n++) {
		sim_chip_reset(panel, &panel->chip[n]);
		sim_count_departures(panel, &panel->chip[n], now);
	}
}

void sim_panel_switch_power(struct sim_panel *panel, bool on, ktime_t now)
{
	panel->powered = on;
	panel->awake_at = now + panel->wiring.type->power_on_ns;
	sim_reset_chips(panel, now);

	/* An I2C expander and a backlight chip share the panel's supply. */
	if (panel->wiring.led_chip) {
		panel->wiring.led_chip->target.reset(panel);
		sim_count_backlight(panel, now);
	}
	if (panel->wiring.target && panel->wiring.target->reset)
		panel->wiring.target->reset(panel);

	sim_glass_changed(panel, now);
}

void sim_panel_set_power(struct sim_panel *panel, bool on, ktime_t now)
{
	panel->supplied = on;
	if (panel->powered != (on && panel->plugged))
		sim_panel_switch_power(panel, !panel->powered, now);
}

void sim_panel_set_plugged(struct sim_panel *panel, bool plugged, ktime_t now)
{
	panel->plugged = plugged;
	sim_panel_set_power(panel, panel->supplied, now);
}

/* The pin is active low. It must not float, so an undriven line counts as low. */
bool sim_panel_reset_is_held(const struct sim_panel *panel)
{
	return panel->wiring.pins & ~panel->levels & SIM_PIN_RESET;
}

void sim_panel_follow_reset_pin(struct sim_panel *panel, ktime_t now)
{
	const struct sim_chip_type *type = panel->wiring.type;

	if (panel->in_reset == sim_panel_reset_is_held(panel))
		return;

	panel->in_reset = !panel->in_reset;
	if (panel->in_reset) {
		panel->reset_at = now;
		sim_reset_chips(panel, now);
		sim_glass_changed(panel, now);
	} else if (panel->powered) {
		if (now - panel->reset_at < type->reset_pulse_ns)
			sim_violate(panel, SIM_RESET);
		panel->awake_at = max(panel->awake_at, now + type->after_reset_ns);
	}
}

/* The datasheets require VDD to be applied before V0. */
void sim_panel_set_v0(struct sim_panel *panel, int percent, bool driven)
{
	panel->v0_percent = percent;
	if (driven && !panel->supplied)
		sim_violate(panel, SIM_V0_EARLY);
}
