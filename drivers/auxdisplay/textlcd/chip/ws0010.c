// SPDX-License-Identifier: GPL-2.0
/*
 * The Winstar WS0010, an OLED controller with an HD44780's pins.
 *
 * An HD44780's resynchronisation can switch its converter off or set a test
 * bit, so it has its own. Its lines have 64 cells, of which the driver uses 40.
 *
 * Datasheets: Winstar WS0010 and WEH001602. They give a time for clear only;
 * Newhaven, which sells it in modules, gives 600 us for the others.
 */

#include "chip.h"
#include "instructions.h"

#define WS0010_TEXT_MODE_POWER_ON	0x17
#define WS0010_SYNC_NIBBLES		5

static u8 ws0010_font_table(enum textlcd_rom rom)
{
	switch (rom) {
	case TEXTLCD_ROM_CYRILLIC:
		return 2;
	case TEXTLCD_ROM_0B:
		return 3;
	default:
		return 0;
	}
}

/*
 * After five zero nibbles the chip expects a low nibble, so a 2 completes
 * "return home". If it was in 8-bit mode, that 2 selects four wires instead.
 */
static void ws0010_resync(struct textlcd_run *run, const struct textlcd_config *config,
			  const struct textlcd_modes *modes, bool cold)
{
	if (!config->four_bit)
		return;

	for (int i = 0; i < WS0010_SYNC_NIBBLES; i++)
		textlcd_add_strobe(run, 0, TEXTLCD_DELAY_SETUP);
	textlcd_add_strobe(run, HD44780_FUNCTION, TEXTLCD_DELAY_HOME);
}

static void ws0010_set_up(struct textlcd_run *run, const struct textlcd_config *config,
			  const struct textlcd_modes *modes, bool cold)
{
	textlcd_add_timed(run, textlcd_hd44780_function(modes, config->four_bit) |
			       ws0010_font_table(modes->rom), TEXTLCD_DELAY_SETUP);
	textlcd_add_timed(run, WS0010_TEXT_MODE_POWER_ON, TEXTLCD_DELAY_SETUP);
}

const struct textlcd_chip textlcd_ws0010 = {
	.typical_hz = 250000,
	.slowest_hz = 175000,
	.times = {
		[TEXTLCD_DELAY_DATA] = { 35000, 600000 },
		[TEXTLCD_DELAY_COMMAND] = { 35000, 600000 },
		[TEXTLCD_DELAY_SETUP] = { 35000, 600000 },
		[TEXTLCD_DELAY_HOME] = { 1120000, TEXTLCD_HOME_NS },
		[TEXTLCD_DELAY_CLEAR] = { 6200000, 10000000 },
	},
	.power_on_ms = 500,
	.memory = { [1] = { 80 }, [2] = { 40, 0x40 } },
	.roms = BIT(TEXTLCD_ROM_A00) | BIT(TEXTLCD_ROM_CYRILLIC) | BIT(TEXTLCD_ROM_0B),
	.is_oled = true,
	.resync_moves_cursor = true,
	.resync = ws0010_resync,
	.set_up = ws0010_set_up,
};
