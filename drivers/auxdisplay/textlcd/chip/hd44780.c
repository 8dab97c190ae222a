// SPDX-License-Identifier: GPL-2.0
/*
 * The Hitachi HD44780U, and its compatibles Samsung S6A0069 and Epson SED1278.
 *
 * Datasheets: Hitachi HD44780U; Samsung KS0066U, standing in for the S6A0069;
 * and the sheets of the modules Orient Display AMC1602B and Ampire AC-082A.
 * Each time is the longest that any of them gives.
 */

#include <linux/types.h>

#include "../compat.h"
#include "chip.h"
#include "instructions.h"

u8 textlcd_hd44780_function(const struct textlcd_modes *modes, bool four_bit)
{
	return HD44780_FUNCTION | (four_bit ? 0 : HD44780_FUNCTION_8BIT) |
	       (modes->lines > 1 ? HD44780_FUNCTION_TWO_LINES : 0) |
	       (modes->tall_font ? HD44780_FUNCTION_5X10 : 0);
}

/*
 * Three strobes reach 8-bit mode even from the middle of a 4-bit byte. The
 * first may complete a stray "return home", which the long pause covers.
 *
 * A healthy controller on four wires takes the first two as one instruction,
 * 0x33, which selects one line. So a running two-line panel gets the low nibble
 * of its own function set first. If the controller was in mid-byte, that nibble
 * only sets an address, and it costs one more strobe.
 */
void textlcd_hd44780_resync(struct textlcd_run *run, const struct textlcd_config *config,
			    const struct textlcd_modes *modes, bool cold)
{
	u8 eight_bit = textlcd_hd44780_function(modes, false);

	textlcd_add_strobe(run, eight_bit, TEXTLCD_DELAY_START);
	if (config->four_bit && modes->lines > 1 && !cold) {
		textlcd_add_strobe(run, HD44780_FUNCTION_TWO_LINES << 4, TEXTLCD_DELAY_SETUP);
		textlcd_add_strobe(run, eight_bit, TEXTLCD_DELAY_SETUP);
	}
	textlcd_add_strobe(run, eight_bit, TEXTLCD_DELAY_SETUP);
	textlcd_add_strobe(run, eight_bit, TEXTLCD_DELAY_SETUP);
	if (config->four_bit)
		textlcd_add_strobe(run, textlcd_hd44780_function(modes, true), TEXTLCD_DELAY_SETUP);
}

void textlcd_hd44780_set_up(struct textlcd_run *run, const struct textlcd_config *config,
			    const struct textlcd_modes *modes, bool cold)
{
	textlcd_add_timed(run, textlcd_hd44780_function(modes, config->four_bit),
			  TEXTLCD_DELAY_SETUP);
}

const struct textlcd_chip textlcd_hd44780 = {
	.typical_hz = 270000,
	.slowest_hz = 190000,
	.times = {
		[TEXTLCD_DELAY_DATA] = { 43000 },
		[TEXTLCD_DELAY_COMMAND] = { 39000 },
		[TEXTLCD_DELAY_SETUP] = { 39000, 100000 },
		[TEXTLCD_DELAY_HOME] = { 1530000, TEXTLCD_HOME_NS },
		[TEXTLCD_DELAY_CLEAR] = { 1530000, 10000000 },
		[TEXTLCD_DELAY_START] = { 1530000, TEXTLCD_HOME_NS },
	},
	.power_on_ms = 50,
	.memory = { [1] = TEXTLCD_ONE_LINE_OF_80, [2] = TEXTLCD_TWO_LINES_OF_40 },
	.has_line_modes = true,
	.has_tall_font = true,
	.resync = textlcd_hd44780_resync,
	.set_up = textlcd_hd44780_set_up,
};
EXPORT_SYMBOL_IF_KUNIT(textlcd_hd44780);
