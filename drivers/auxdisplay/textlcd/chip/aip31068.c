// SPDX-License-Identifier: GPL-2.0
/*
 * The i-CORE AiP31068: an HD44780 with I2C built in.
 *
 * Its datasheet was not found. The instructions and times are those that the
 * sheet of DFRobot's module DFR0464 reprints.
 */

#include "chip.h"

/* I2C needs no resynchronisation, but vendors' code starts the chip like an HD44780. */
static void aip31068_resync(struct textlcd_run *run, const struct textlcd_config *config,
			    const struct textlcd_modes *modes, bool cold)
{
	if (cold)
		textlcd_hd44780_resync(run, config, modes, cold);
}

const struct textlcd_chip textlcd_aip31068 = {
	.typical_hz = 270000,
	.slowest_hz = 190000,
	.times = {
		[TEXTLCD_DELAY_DATA] = { 43000 },
		[TEXTLCD_DELAY_COMMAND] = { 39000 },
		[TEXTLCD_DELAY_SETUP] = { 39000, 100000 },
		[TEXTLCD_DELAY_HOME] = { 1530000, TEXTLCD_HOME_NS },
		[TEXTLCD_DELAY_CLEAR] = { 1530000, 5000000 },
		[TEXTLCD_DELAY_START] = { 39000, 5000000 },
	},
	.power_on_ms = 50,
	.memory = { [1] = TEXTLCD_ONE_LINE_OF_80, [2] = TEXTLCD_TWO_LINES_OF_40 },
	.has_line_modes = true,
	.has_tall_font = true,
	.resync = aip31068_resync,
	.set_up = textlcd_hd44780_set_up,
};
