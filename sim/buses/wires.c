// SPDX-License-Identifier: GPL-2.0
/* What the buses share: the panels on them, and the time that a message takes. */
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "buses.h"

struct sim_board sim_board = {
	.lock = __SPIN_LOCK_UNLOCKED(sim_board.lock),
	.panels = LIST_HEAD_INIT(sim_board.panels),
};

/* Sleeps as a bus driver does while it waits for the interrupt that ends a message. */
void sim_sleep_until(ktime_t end)
{
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

struct sim_panel *sim_panel_on_i2c(int address)
{
	struct sim_panel *panel;

	sim_for_each_panel(panel)
		if (panel->wiring.target &&
		    (panel->wiring.address == address || panel->wiring.rgb_address == address))
			return panel;

	return NULL;
}

struct sim_panel *sim_panel_on_spi(int chip_select)
{
	struct sim_panel *panel;

	sim_for_each_panel(panel)
		if ((panel->wiring.bus == SIM_BUS_SPI || panel->wiring.bus == SIM_BUS_74HC595) &&
		    panel->wiring.address == chip_select)
			return panel;

	return NULL;
}

/* A bus calls this before each byte, and fails the rest of the message if it returns true. */
bool sim_transfer_fails(struct sim_panel *panel)
{
	if (!panel->failures)
		return false;

	if (panel->good_bytes) {
		panel->good_bytes--;
		return false;
	}

	panel->failures--;
	panel->counters.bus_failures++;
	return true;
}
