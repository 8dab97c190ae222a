// SPDX-License-Identifier: GPL-2.0
/* The boards that setup knows. */

#include <string.h>

#include "boards.h"

static const struct pin_map common_pins = { { 0, 1, 2, 3, 4, 5, 6, 7 }, false };
static const struct pin_map common_low_pins = { { 0, 1, 2, 3, 4, 5, 6, 7 }, true };
static const struct pin_map mjkdz_pins = { { 6, 5, 4, 7, 0, 1, 2, 3 }, true };
static const struct pin_map lcdproc_pins = { { 4, 5, 6, 7, 0, 1, 2, 3 }, true };
static const struct pin_map joyit_pins = { { 4, 5, 7, 6, 0, 1, 2, 3 }, false };

/* Wake, open drain, three levels, and each output under its own level */
#define PCA9633_WRITES	{ { 0, 0 }, { 1, 0 }, { 2, 0xff }, { 3, 0xff }, { 4, 0xff }, { 8, 0xaa } }
/* Run, steady, the current, the first output and its level, and latch */
#define SN3193_WRITES(current) \
	{ { 0, 0x20 }, { 2, 0 }, { 3, current }, { 0x1d, 1 }, { 4, 0xff }, { 7, 0 } }

static const struct light_chip grove_light = { 0x62, 6, PCA9633_WRITES };
static const struct light_chip waveshare_rgb_light = { 0x60, 6, PCA9633_WRITES };
static const struct light_chip waveshare_mono_light = { 0x6b, 6, SN3193_WRITES(0) };
static const struct light_chip dfrobot_mono_light = { 0x6b, 6, SN3193_WRITES(4) };

/* Reset, three outputs on, and their currents */
static const struct light_chip grove_v5_light = {
	0x30, 5, { { 0, 7 }, { 4, 0x15 }, { 6, 0xbf }, { 7, 0xbf }, { 8, 0xbf } }
};

static const struct light_chip dfrobot_v2_light = {
	0x2d, 3, { { 1, 0xff }, { 2, 0xff }, { 3, 0xff } }
};

#define WIRING_HEAD	"  Module       Connect to                       Pi pin\n"
#define PARALLEL_SIGNALS \
	"   4 RS        GPIO 20                          38\n" \
	"   5 R/W       Ground; never leave it open       6\n" \
	"   6 E         GPIO 21                          40\n" \
	"  11 DB4       GPIO 6                           31\n" \
	"  12 DB5       GPIO 13                          33\n" \
	"  13 DB6       GPIO 19                          35\n" \
	"  14 DB7       GPIO 26                          37\n"
#define PARALLEL_14_PINS WIRING_HEAD \
	"   1 VSS       Ground                            6\n" \
	"   2 VDD       5 V                               2\n" \
	"   3 V0        The wiper of a 10k potentiometer\n" \
	PARALLEL_SIGNALS
#define PARALLEL_16_PINS(resistor) PARALLEL_14_PINS \
	"  15 LED+      5 V, through the resistor below   2\n" \
	"  16 LED-      Ground                            6\n" \
	LEVELS_NOTE "The backlight's resistor: " resistor ".\n"
#define OLED_PINS WIRING_HEAD \
	"   1 VSS       Ground                            6\n" \
	"   2 VDD       3.3 V, not 5 V                    1\n" \
	PARALLEL_SIGNALS
#define SPI_PINS(resistor) WIRING_HEAD \
	"   1 LED+      5 V, through the resistor below   2\n" \
	"   2 LED-      Ground                            6\n" \
	"   3 VSS       Ground                            6\n" \
	"   4 VDD       5 V                               2\n" \
	"   5 SCLK      GPIO 11                          23\n" \
	"   6 SID       GPIO 10                          19\n" \
	"   7 V0        The wiper of a 10k potentiometer\n" \
	"   8 /CSB      GPIO 8                           24\n" \
	"   9 RS        GPIO 25                          22\n" \
	LEVELS_NOTE "The backlight's resistor: " resistor ".\n"
#define SITRONIX_PINS WIRING_HEAD \
	"     VSS       Ground                            6\n" \
	"     VDD       3.3 V                             1\n" \
	"     SI        GPIO 10                          19\n" \
	"     SCL       GPIO 11                          23\n" \
	"     CSB       GPIO 8                           24\n" \
	"     RS        GPIO 25                          22\n" \
	"     Reset     3.3 V                             1\n" \
	"The module also needs the capacitors and straps that its datasheet shows.\n"
#define LEVELS_NOTE \
	"The potentiometer's ends go to 5 V and ground. The Pi's 3.3 V signals are below\n" \
	"a 5 V module's rating. That usually works; a 74HCT buffer makes sure.\n"
#define HAT_PINS	"  It plugs onto the header.\n"

#define BACKPACK(parameter, name, map) \
	LINK_BACKPACK, "textlcd-i2c" parameter, name, 0x27, .size = { 16, 2, false }, true, &(map)
#define AIP31068(parameter, chip) \
	LINK_I2C, "textlcd-aip31068" parameter, "aip31068", 0x3e, 0x3e, { 16, 2, false }, \
	.light = (chip)
#define MODULE(bus, name, cols, rows, any, table) \
	bus, "textlcd-" name, .size = { cols, rows, false }, any, .wiring = table

/* Menus keep this order. */
const struct board boards[MAX_BOARDS] = {
	{ "amc1602b", "Orient Display AMC1602B, 16x2",
	  MODULE(LINK_GPIO, "amc1602b", 16, 2, false,
		 PARALLEL_16_PINS("39 ohms if white; 3.9 ohms, 0.5 W, if yellow-green")) },
	{ "amc0802br", "Orient Display AMC0802BR, 8x2",
	  MODULE(LINK_GPIO, "amc0802br", 8, 2, false, PARALLEL_14_PINS LEVELS_NOTE) },
	{ "ac082a", "Ampire AC-082A, 8x2",
	  MODULE(LINK_GPIO, "ac082a", 8, 2, false, PARALLEL_14_PINS LEVELS_NOTE) },
	{ "amc0802br-spi", "Orient Display AMC0802BR with SPI, 8x2",
	  MODULE(LINK_SPI, "amc0802br-spi", 8, 2, false, SPI_PINS("150 ohms")) },
	{ "amc2004ar-spi", "Orient Display AMC2004AR with SPI, 20x4",
	  MODULE(LINK_SPI, "amc2004ar-spi", 20, 4, false, SPI_PINS("39 ohms")) },
	{ "gpio", "Any other LCD with 14 or 16 pins: LCD1602, LCD2004",
	  MODULE(LINK_GPIO, "gpio", 16, 2, true,
		 PARALLEL_16_PINS("220 ohms, if the datasheet gives none")) },
	{ "gpio-oled", "An OLED with 16 pins (WS0010)",
	  MODULE(LINK_GPIO, "gpio,ws0010", 16, 2, true, OLED_PINS) },
	{ "spi", "Any other RW1063 or AC780S on SPI",
	  MODULE(LINK_SPI, "spi", 16, 2, true,
		 SPI_PINS("220 ohms, if the datasheet gives none")) },
	{ "st7032-spi", "Newhaven NHD-C0216CZ (ST7032)",
	  MODULE(LINK_SPI, "st7032-spi", 16, 2, false, SITRONIX_PINS) },
	{ "dogm081", "EA DOGM081",
	  MODULE(LINK_SPI, "st7036,dogm081", 8, 1, false, SITRONIX_PINS) },
	{ "dogm162", "EA DOGM162",
	  MODULE(LINK_SPI, "st7036,dogm162", 16, 2, false, SITRONIX_PINS) },
	{ "dogm163", "EA DOGM163",
	  MODULE(LINK_SPI, "st7036,dogm163", 16, 3, false, SITRONIX_PINS) },
	{ "dot3k", "Pimoroni Display-o-Tron 3000",
	  MODULE(LINK_SPI, "st7036,dot3k", 16, 3, false, HAT_PINS) },
	{ "dothat", "Pimoroni Display-o-Tron HAT",
	  MODULE(LINK_SPI, "st7036,dothat", 16, 3, false, HAT_PINS) },

	{ "grove", "Grove LCD RGB, up to v4", AIP31068("", &grove_light) },
	{ "grove-v5", "Grove LCD RGB v5", AIP31068(",grove_v5", &grove_v5_light) },
	{ "waveshare-rgb", "Waveshare LCD1602 RGB, or DFRobot RGB v1",
	  AIP31068(",waveshare_rgb", &waveshare_rgb_light) },
	/* Before Waveshare's, which has the same chip and four times the current */
	{ "dfrobot-mono", "DFRobot one-colour", AIP31068(",dfrobot_mono", &dfrobot_mono_light) },
	{ "waveshare-mono", "Waveshare LCD1602 I2C",
	  AIP31068(",waveshare_mono", &waveshare_mono_light) },
	{ "dfrobot-rgb-v2", "DFRobot RGB v2", AIP31068(",dfrobot_rgb_v2", &dfrobot_v2_light) },
	{ "aip31068", "Grove 16x2 LCD, or another AiP31068", AIP31068(",no_leds", NULL) },
	{ "st7032", "AQM0802, AQM1602, MCCOG21605, or another ST7032", LINK_I2C,
	  "textlcd-st7032", "st7032", 0x3e, 0x3e, { 8, 2, false }, .any_size = true },
	{ "us2066", "A character OLED with I2C (US2066, SSD1311)", LINK_I2C,
	  "textlcd-us2066", "us2066", 0x3c, 0x3d, { 16, 2, false }, .any_size = true },
	{ "rw1063", "Orient Display or Midas LCD with I2C (RW1063, AC780S)", LINK_I2C,
	  "textlcd-rw1063-i2c", "rw1063", 0x3c, 0x3f, { 16, 2, false }, .any_size = true },
	{ "st7036", "Newhaven NHD-C0220BiZ (ST7036)", LINK_I2C,
	  "textlcd-st7036-i2c", "st7036", 0x3c, 0x3f, .size = { 20, 2, false } },

	{ "backpack", "The common PCF8574 backpack", BACKPACK("", "hd44780-pcf8574", common_pins) },
	{ "backpack-low", "The common PCF8574 backpack, with an active-low backlight",
	  BACKPACK(",bl_active_low", "hd44780-pcf8574-n", common_low_pins) },
	{ "mjkdz", "An mjkdz or GY-I2CLCD backpack",
	  BACKPACK(",mjkdz", "hd44780-mjkdz", mjkdz_pins) },
	{ "lcdproc", "A backpack with LCDproc's wiring, such as LCDXIO",
	  BACKPACK(",lcdproc", "hd44780-lcdproc", lcdproc_pins) },
	{ "joyit", "A Joy-IT RB-LCD backpack", BACKPACK(",joyit", "hd44780-joyit", joyit_pins) },
	{ "adafruit-backpack", "Adafruit's MCP23008 backpack", LINK_EXPANDER,
	  "textlcd-adafruit-backpack", "hd44780-mcp23008", 0x20, .size = { 16, 2, false }, true },
	{ "adafruit-plate", "Adafruit's MCP23017 plate", LINK_EXPANDER,
	  "textlcd-adafruit-plate", NULL, 0x20, .size = { 16, 2, false } },
};

const struct board *board_named(const char *name)
{
	for (const struct board *board = boards; board->name; board++)
		if (!strcmp(board->name, name))
			return board;

	return NULL;
}

const struct board *board_with_i2c_name(const char *name)
{
	if (!strcmp(name, "ws0010-pcf8574"))
		return board_named("backpack");

	for (const struct board *board = boards; board->name; board++)
		if (board->i2c_name && !strcmp(board->i2c_name, name))
			return board;

	return NULL;
}

bool same_wiring(const struct pin_map *a, const struct pin_map *b)
{
	return !memcmp(a->bit, b->bit, sizeof(a->bit));
}

/* The backpack that differs from @board only in its backlight, or NULL */
const struct board *other_polarity(const struct board *board)
{
	for (const struct board *other = boards; other->name; other++)
		if (other != board && other->pins && same_wiring(other->pins, board->pins))
			return other;

	return NULL;
}

bool board_can_be_at(const struct board *board, int address)
{
	switch (board->link) {
	case LINK_BACKPACK:
		return (address & ~7) == 0x20 || (address & ~7) == 0x38;
	case LINK_EXPANDER:
		return (address & ~7) == 0x20;
	case LINK_I2C:
		return address >= board->address && address <= board->last_address;
	default:
		return false;
	}
}
