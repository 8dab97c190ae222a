// SPDX-License-Identifier: GPL-2.0
/* The one table of modules and controllers, for all buses. */

#include "chip.h"

const struct textlcd_variant textlcd_variants[TEXTLCD_VARIANTS] = {
	[TEXTLCD_AC082A]	  = { "sed1278", &textlcd_hd44780, 8, 2, TEXTLCD_ROM_CYRILLIC },
	[TEXTLCD_AMC0802BR]	  = { "s6a0069", &textlcd_hd44780, 8, 2 },
	[TEXTLCD_AMC1602B]	  = { "s6a0069", &textlcd_hd44780, 16, 2 },

	[TEXTLCD_HD44780_IN_TREE] = { "hd44780", &textlcd_hd44780, .in_tree = true },
	[TEXTLCD_HD44780_PCF8574] = { "hd44780", &textlcd_hd44780 },
	[TEXTLCD_HD44780U]	  = { "hd44780u", &textlcd_hd44780 },
	[TEXTLCD_S6A0069]	  = { "s6a0069", &textlcd_hd44780 },
	[TEXTLCD_SED1278]	  = { "sed1278", &textlcd_hd44780 },
	[TEXTLCD_WS0010]	  = { "ws0010", &textlcd_ws0010 },
	[TEXTLCD_WS0010_PCF8574]  = { "ws0010", &textlcd_ws0010 },

#ifdef CONFIG_TEXTLCD_SERIAL_CHIPS
	[TEXTLCD_AMC0802BR_SPI]	  = { "ac780s", &textlcd_ac780s, 8, 2 },
	[TEXTLCD_AMC2004AR_SPI]	  = { "ac780s", &textlcd_ac780s, 20, 4 },
	[TEXTLCD_AIP31068]	  = { "aip31068", &textlcd_aip31068 },
	[TEXTLCD_RW1063]	  = { "rw1063", &textlcd_ac780s },
	[TEXTLCD_ST7032]	  = { "st7032", &textlcd_st7032, .rom = TEXTLCD_ROM_ST7032 },
	[TEXTLCD_ST7036]	  = { "st7036", &textlcd_st7036, .rom = TEXTLCD_ROM_ST7032 },
	[TEXTLCD_US2066]	  = { "us2066", &textlcd_us2066, .rom = TEXTLCD_ROM_US2066_B },
#endif
};
