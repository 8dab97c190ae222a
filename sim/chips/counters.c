// SPDX-License-Identifier: GPL-2.0
/* The counters that follow a state over time. */
#include <linux/minmax.h>

#include "panel.h"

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

void sim_count_backlight(struct sim_panel *panel, ktime_t now)
{
	bool lit = sim_glass_backlight(panel) > 0;

	panel->counters.backlight_ons += lit && !panel->lit;
	panel->counters.backlight_ever_on |= lit;
	sim_count_departure(&panel->dark, !lit, &panel->counters.longest_dark_ns, now);
	panel->lit = lit;
}
