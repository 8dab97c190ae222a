// SPDX-License-Identifier: GPL-2.0
/* The board's GPIO lines, and the panels that are wired to them. */
#include <linux/export.h>

#include "buses.h"

/* Of the lines in @mask, those in @outputs are driven to @levels and the rest become inputs. */
void sim_lines_set(u64 mask, u64 levels, u64 outputs, ktime_t now)
{
	struct sim_panel *panel;
	unsigned long flags;

	spin_lock_irqsave(&sim_board.lock, flags);
	sim_board.outputs = (sim_board.outputs & ~mask) | (outputs & mask);
	sim_board.levels = (sim_board.levels & ~mask) | (levels & outputs & mask);

	sim_for_each_panel(panel)
		if (panel->wiring.board_lines & mask)
			sim_pins_set(panel, sim_board.levels, sim_board.outputs, now);
	spin_unlock_irqrestore(&sim_board.lock, flags);
}
EXPORT_SYMBOL_GPL(sim_lines_set);

u64 sim_lines_get(u64 mask, ktime_t now)
{
	struct sim_panel *panel;
	unsigned long flags;
	u64 levels;

	spin_lock_irqsave(&sim_board.lock, flags);
	levels = sim_board.levels & mask;
	mask &= ~sim_board.outputs;

	sim_for_each_panel(panel)
		if (panel->wiring.board_lines & mask)
			levels |= sim_pins_get(panel, mask, now);
	spin_unlock_irqrestore(&sim_board.lock, flags);

	return levels;
}
EXPORT_SYMBOL_GPL(sim_lines_get);
