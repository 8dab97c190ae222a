// SPDX-License-Identifier: GPL-2.0
/*
 * The AC780S and the RockWorks RW1063: an HD44780 with a serial interface.
 *
 * Datasheets: RockWorks RW1063, and the sheets of the Orient Display modules
 * AMC0802BR-B-B6WTDW-SPI and AMC2004AR-B-B6WTDW-SPI. They give no slowest
 * oscillator, so it has the HD44780's margin of 30%.
 *
 * A serial bus starts afresh with each message, so it needs no resynchronisation.
 */

#include "chip.h"

const struct textlcd_chip textlcd_ac780s = {
	.typical_hz = 210000,
	.slowest_hz = 147000,
	.times = {
		[TEXTLCD_DELAY_DATA] = { 48000 },
		[TEXTLCD_DELAY_COMMAND] = { 48000 },
		[TEXTLCD_DELAY_SETUP] = { 48000, 100000 },
		[TEXTLCD_DELAY_HOME] = { 1980000, TEXTLCD_HOME_NS },
		[TEXTLCD_DELAY_CLEAR] = { 1980000, 10000000 },
	},
	.power_on_ms = 50,
	.memory = { [1] = TEXTLCD_ONE_LINE_OF_80, [2] = TEXTLCD_TWO_LINES_OF_40 },
	.has_line_modes = true,
	.has_tall_font = true,
	.set_up = textlcd_hd44780_set_up,
};
