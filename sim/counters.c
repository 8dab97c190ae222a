// SPDX-License-Identifier: GPL-2.0
/* Reading and zeroing a panel's counters, and the ones that follow a state over time. */
#include <linux/export.h>
#include <linux/minmax.h>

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

static void sim_count_departure(struct sim_departure *departure, unsigned int value, u64 *longest,
				ktime_t now)
{
	if (departure->running)
		*longest = max_t(s64, *longest, now - departure->since);
	else
		departure->since = now;

	departure->running = value != departure->normal;
}

void sim_count_departures(struct sim_panel *panel, struct sim_chip *chip, ktime_t now)
{
	unsigned int place = sim_glass_cursor(panel, chip);
	struct sim_counters *counters = &panel->counters;

	sim_count_departure(&chip->line_mode, chip->look.layout.lines,
			    &counters->longest_line_mode_ns, now);
	sim_count_departure(&chip->shift, chip->reg.shift, &counters->longest_shift_ns, now);
	sim_count_departure(&chip->cursor, place, &counters->longest_cursor_away_ns, now);

	if (place && place != chip->cursor_place && place != chip->cursor.normal)
		counters->cursor_strays++;
	chip->cursor_place = place;
}

void sim_count_glyph_rewrite(struct sim_panel *panel, struct sim_chip *chip, ktime_t now)
{
	sim_count_departure(&chip->glyphs, !!chip->stale_rows,
			    &panel->counters.longest_glyph_rewrite_ns, now);
}

/* For a write that changes no setting, but that might still disturb an OLED's picture */
void sim_count_possible_flicker(struct sim_panel *panel, const struct sim_chip *chip)
{
	panel->counters.possible_flickers += sim_shows_text(&chip->look);
}

void sim_count_backlight(struct sim_panel *panel)
{
	bool lit = sim_glass_backlight(panel) > 0;

	panel->counters.backlight_ons += lit && !panel->lit;
	panel->counters.backlight_ever_on |= lit;
	panel->lit = lit;
}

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
