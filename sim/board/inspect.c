// SPDX-License-Identifier: GPL-2.0
/* A panel's glass and counters, for a test. */
#include <linux/export.h>

#include "board.h"

static const char *const sim_violation_names[SIM_VIOLATION_KINDS] = {
	[SIM_BUSY] = "busy",
	[SIM_POWER] = "power",
	[SIM_INIT] = "init",
	[SIM_AFTER_BUSY] = "after_busy",
	[SIM_E_CYCLE] = "e_cycle",
	[SIM_E_HIGH] = "e_high",
	[SIM_ADDRESS_SETUP] = "address_setup",
	[SIM_ADDRESS_HOLD] = "address_hold",
	[SIM_DATA_SETUP] = "data_setup",
	[SIM_DATA_HOLD] = "data_hold",
	[SIM_READ_DELAY] = "read_delay",
	[SIM_READ_ADDRESS] = "read_address",
	[SIM_CONTENTION] = "contention",
	[SIM_RAM_ADDRESS] = "ram_address",
	[SIM_SPI_MODE] = "spi_mode",
	[SIM_SPI_CLOCK] = "spi_clock",
	[SIM_SPI_LENGTH] = "spi_length",
	[SIM_V0_EARLY] = "v0_early",
	[SIM_I2C_CLOCK] = "i2c_clock",
	[SIM_CONTROL_BYTE] = "control_byte",
	[SIM_WRITE_ONLY] = "write_only",
	[SIM_RESET] = "reset",
	[SIM_TABLE] = "table",
	[SIM_RESERVED] = "reserved",
	[SIM_FOLLOWER] = "follower",
	[SIM_BOOSTER] = "booster",
	[SIM_RESYNC] = "resync",
};

const char *sim_violation_name(enum sim_violation kind)
{
	return sim_violation_names[kind];
}
EXPORT_SYMBOL_GPL(sim_violation_name);

void sim_panel_glass(struct sim_panel *panel, struct sim_glass *glass)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_board.lock, flags);
	sim_glass_draw(panel, glass);
	spin_unlock_irqrestore(&sim_board.lock, flags);
}
EXPORT_SYMBOL_GPL(sim_panel_glass);

/* A @watch of NULL stops the watching. */
void sim_panel_watch(struct sim_panel *panel, struct sim_watch *watch)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_board.lock, flags);
	panel->watch = watch;
	spin_unlock_irqrestore(&sim_board.lock, flags);
}
EXPORT_SYMBOL_GPL(sim_panel_watch);

void sim_panel_counters(struct sim_panel *panel, struct sim_counters *counters)
{
	unsigned long flags;
	unsigned int n;

	spin_lock_irqsave(&sim_board.lock, flags);
	for (n = 0; n < panel->wiring.chips; n++) {
		sim_count_departures(panel, &panel->chip[n], ktime_get());
		sim_count_glyph_rewrite(panel, &panel->chip[n], ktime_get());
	}
	*counters = panel->counters;
	spin_unlock_irqrestore(&sim_board.lock, flags);
}
EXPORT_SYMBOL_GPL(sim_panel_counters);

/* The present line mode, shift and cursor position become the normal ones. */
void sim_panel_zero_counters(struct sim_panel *panel)
{
	struct sim_chip *chip;
	unsigned long flags;

	spin_lock_irqsave(&sim_board.lock, flags);
	panel->counters = (struct sim_counters) { .backlight_ever_on = panel->lit };
	panel->dark.running = false;
	for (chip = panel->chip; chip < panel->chip + panel->wiring.chips; chip++) {
		chip->line_mode = (struct sim_departure) { .normal = chip->look.layout.lines };
		chip->shift = (struct sim_departure) { .normal = chip->reg.shift };
		chip->cursor = (struct sim_departure) { .normal = chip->cursor_place };
		chip->glyphs.running = false;
		chip->stale_rows = 0;
	}
	spin_unlock_irqrestore(&sim_board.lock, flags);
}
EXPORT_SYMBOL_GPL(sim_panel_zero_counters);
