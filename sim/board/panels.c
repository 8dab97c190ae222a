// SPDX-License-Identifier: GPL-2.0
/* Adding panels to the board, and taking them off. */
#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

/* Changing the list of panels takes this as well as sim_board.lock. */
static DEFINE_MUTEX(sim_panels_lock);

static struct sim_panel *sim_panel_named(const char *name)
{
	struct sim_panel *panel;

	sim_for_each_panel(panel)
		if (!strcmp(panel->name, name))
			return panel;

	return NULL;
}

static bool sim_address_taken(const struct sim_wiring *wiring)
{
	if (wiring->target)
		return sim_panel_on_i2c(wiring->address) ||
		       (wiring->rgb_address != SIM_NONE && sim_panel_on_i2c(wiring->rgb_address));

	return wiring->bus != SIM_BUS_GPIO && sim_panel_on_spi(wiring->address);
}

static int sim_output(const int *percent, int channel)
{
	return channel == SIM_NONE ? SIM_NONE : percent[channel];
}

static void sim_attach(struct sim_panel *panel)
{
	const struct sim_wiring *wiring = &panel->wiring;
	unsigned int n;

	for (n = 0; n < wiring->chips; n++)
		panel->chip[n].line_mode.normal = 1;

	panel->backlight_percent = sim_output(sim_board.pwm_percent, wiring->backlight_pwm);
	if (wiring->v0_pwm != SIM_NONE)
		panel->v0_percent = sim_output(sim_board.pwm_percent, wiring->v0_pwm);
	else
		panel->v0_percent = sim_output(sim_board.dac_percent, wiring->v0_dac);

	if (wiring->bus == SIM_BUS_74HC595)
		sim_pins_preset(panel, 0, U8_MAX);
	else if (!sim_on_expander(wiring))
		sim_pins_preset(panel, sim_board.levels, sim_board.outputs);

	panel->in_reset = sim_panel_reset_is_held(panel);
	panel->plugged = wiring->plugged;
	panel->supplied = !wiring->switched_vdd || sim_board.vdd;

	/* A supply that is on counts as having been on for a long time, so the chips are ready. */
	sim_panel_switch_power(panel, panel->plugged && panel->supplied, 0);
	panel->awake_at = 0;

	list_add_tail(&panel->node, &sim_board.panels);
}

static bool sim_valid_name(const char *name)
{
	static const char *const files[] = {
		"control", "i2c-addresses", "i2c-counters", "spi-counters",
	};
	size_t length = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-_");

	return length && length < SIM_NAME_SIZE && !name[length] &&
	       match_string(files, ARRAY_SIZE(files), name) < 0;
}

struct sim_panel *sim_panel_add(const char *name, const char *wiring)
{
	struct sim_panel *panel;
	int err;

	if (!sim_valid_name(name))
		return ERR_PTR(-EINVAL);

	panel = kzalloc(sizeof(*panel), GFP_KERNEL);
	if (!panel)
		return ERR_PTR(-ENOMEM);

	err = sim_parse_wiring(wiring, &panel->wiring);
	if (err)
		goto free;

	strscpy(panel->name, name, sizeof(panel->name));
	prandom_seed_state(&panel->random, panel->wiring.seed);
	if (panel->wiring.drift_percent)
		panel->drift_phase = prandom_u32_state(&panel->random);
	if (panel->wiring.type->pin_times)
		panel->pin_times = *panel->wiring.type->pin_times;

	mutex_lock(&sim_panels_lock);
	if (sim_panel_named(name) || sim_address_taken(&panel->wiring)) {
		err = -EEXIST;
		goto unlock;
	}

	spin_lock_irq(&sim_board.lock);
	sim_attach(panel);
	spin_unlock_irq(&sim_board.lock);

	sim_debugfs_add(panel);
	mutex_unlock(&sim_panels_lock);
	return panel;

unlock:
	mutex_unlock(&sim_panels_lock);
free:
	kfree(panel);
	return ERR_PTR(err);
}
EXPORT_SYMBOL_GPL(sim_panel_add);

static void sim_detach(struct sim_panel *panel)
{
	debugfs_remove_recursive(panel->directory);

	spin_lock_irq(&sim_board.lock);
	list_del(&panel->node);
	spin_unlock_irq(&sim_board.lock);

	kfree(panel);
}

int sim_panel_remove_named(const char *name)
{
	struct sim_panel *panel;

	mutex_lock(&sim_panels_lock);
	panel = sim_panel_named(name);
	if (panel)
		sim_detach(panel);
	mutex_unlock(&sim_panels_lock);

	return panel ? 0 : -ENOENT;
}

void sim_panel_remove(struct sim_panel *panel)
{
	sim_panel_remove_named(panel->name);
}
EXPORT_SYMBOL_GPL(sim_panel_remove);

void sim_panel_remove_all(void)
{
	struct sim_panel *panel, *next;

	mutex_lock(&sim_panels_lock);
	list_for_each_entry_safe(panel, next, &sim_board.panels, node)
		sim_detach(panel);
	mutex_unlock(&sim_panels_lock);
}
