// SPDX-License-Identifier: GPL-2.0
/* The boards that setup and the doctor know. After a change, run "make board-table". */

#include <string.h>
#include <strings.h>

#include "boards.h"

static const struct pin_map common_pins = { { 0, 1, 2, 3, 4, 5, 6, 7 }, false };
static const struct pin_map common_low_pins = { { 0, 1, 2, 3, 4, 5, 6, 7 }, true };
static const struct pin_map mjkdz_pins = { { 6, 5, 4, 7, 0, 1, 2, 3 }, true };
static const struct pin_map lcdproc_pins = { { 4, 5, 6, 7, 0, 1, 2, 3 }, true };
static const struct pin_map joyit_pins = { { 4, 5, 7, 6, 0, 1, 2, 3 }, false };

/* Wake, open drain, three levels, and each output under its own level */
#define PCA9633_WRITES \
	.on = { 6, { { 0, 0 }, { 1, 0 }, { 2, 0xff }, { 3, 0xff }, { 4, 0xff }, { 8, 0xaa } } }, \
	.off = { 1, { { 8, 0 } } }
/* Run, steady, the current, the first output and its level, and latch */
#define SN3193_WRITES(current) \
	.on = { 6, { { 0, 0x20 }, { 2, 0 }, { 3, current }, { 0x1d, 1 }, { 4, 0xff }, \
		     { 7, 0 } } }, \
	.off = { 2, { { 4, 0 }, { 7, 0 } } }

static const struct light_chip grove_light = { .address = 0x62, PCA9633_WRITES };
static const struct light_chip waveshare_rgb_light = { .address = 0x60, PCA9633_WRITES };
static const struct light_chip waveshare_mono_light = { .address = 0x6b, SN3193_WRITES(0) };
static const struct light_chip dfrobot_mono_light = { .address = 0x6b, SN3193_WRITES(4) };

static const struct light_chip grove_v5_light = {
	.address = 0x30,
	/* Reset, three outputs on, and their currents */
	.on = { 5, { { 0, 7 }, { 4, 0x15 }, { 6, 0xbf }, { 7, 0xbf }, { 8, 0xbf } } },
	.off = { 1, { { 4, 0 } } },
};

static const struct light_chip dfrobot_v2_light = {
	.address = 0x2d,
	.on = { 3, { { 1, 0xff }, { 2, 0xff }, { 3, 0xff } } },
	.off = { 3, { { 1, 0 }, { 2, 0 }, { 3, 0 } } },
};

/* Menus keep this order. */
const struct board boards[MAX_BOARDS] = {
	{
		.name = "gpio",
		.title = "LCD1602, LCD2004, or another LCD with 14 or 16 pins",
		.link = LINK_GPIO,
		.overlay = "textlcd-gpio",
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.connector = CONNECTOR_16_PINS,
		.resistor = "220 ohms, if the datasheet gives none",
	}, {
		.name = "amc1602b",
		.title = "Orient Display AMC1602B, 16x2",
		.link = LINK_GPIO,
		.overlay = "textlcd-amc1602b",
		.size = { .cols = 16, .rows = 2 },
		.connector = CONNECTOR_16_PINS,
		.resistor = "39 ohms if white; 3.9 ohms, 0.5 W, if yellow-green",
	}, {
		.name = "amc0802br",
		.title = "Orient Display AMC0802BR, 8x2",
		.link = LINK_GPIO,
		.overlay = "textlcd-amc0802br",
		.size = { .cols = 8, .rows = 2 },
		.connector = CONNECTOR_14_PINS,
	}, {
		.name = "ac082a",
		.title = "Ampire AC-082A, 8x2",
		.link = LINK_GPIO,
		.overlay = "textlcd-ac082a",
		.size = { .cols = 8, .rows = 2 },
		.connector = CONNECTOR_14_PINS,
	}, {
		.name = "amc0802br-spi",
		.title = "Orient Display AMC0802BR with SPI, 8x2",
		.link = LINK_SPI,
		.overlay = "textlcd-amc0802br-spi",
		.size = { .cols = 8, .rows = 2 },
		.connector = CONNECTOR_SPI,
		.resistor = "150 ohms",
	}, {
		.name = "amc2004ar-spi",
		.title = "Orient Display AMC2004AR with SPI, 20x4",
		.link = LINK_SPI,
		.overlay = "textlcd-amc2004ar-spi",
		.size = { .cols = 20, .rows = 4 },
		.connector = CONNECTOR_SPI,
		.resistor = "39 ohms",
	}, {
		.name = "gpio-oled",
		.title = "An OLED with 16 pins (WS0010)",
		.link = LINK_GPIO,
		.overlay = "textlcd-gpio",
		.flag = "ws0010",
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.connector = CONNECTOR_OLED,
	}, {
		.name = "spi",
		.title = "Any other RW1063 or AC780S on SPI",
		.link = LINK_SPI,
		.overlay = "textlcd-spi",
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.connector = CONNECTOR_SPI,
		.resistor = "220 ohms, if the datasheet gives none",
	}, {
		.name = "st7032-spi",
		.title = "Newhaven NHD-C0216CZ (ST7032)",
		.link = LINK_SPI,
		.overlay = "textlcd-st7032-spi",
		.size = { .cols = 16, .rows = 2 },
		.connector = CONNECTOR_SITRONIX,
	}, {
		.name = "st7036-spi",
		.title = "Any other ST7036 on SPI",
		.link = LINK_SPI,
		.overlay = "textlcd-st7036",
		.size = { .cols = 16, .rows = 3 },
		.connector = CONNECTOR_SITRONIX,
	}, {
		.name = "dogm081",
		.title = "EA DOGM081",
		.link = LINK_SPI,
		.overlay = "textlcd-st7036",
		.flag = "dogm081",
		.size = { .cols = 8, .rows = 1 },
		.connector = CONNECTOR_SITRONIX,
	}, {
		.name = "dogm162",
		.title = "EA DOGM162",
		.link = LINK_SPI,
		.overlay = "textlcd-st7036",
		.flag = "dogm162",
		.size = { .cols = 16, .rows = 2 },
		.connector = CONNECTOR_SITRONIX,
	}, {
		.name = "dogm163",
		.title = "EA DOGM163",
		.link = LINK_SPI,
		.overlay = "textlcd-st7036",
		.flag = "dogm163",
		.size = { .cols = 16, .rows = 3 },
		.connector = CONNECTOR_SITRONIX,
	}, {
		.name = "dot3k",
		.title = "Pimoroni Display-o-Tron 3000",
		.link = LINK_SPI,
		.overlay = "textlcd-st7036",
		.flag = "dot3k",
		.size = { .cols = 16, .rows = 3 },
		.connector = CONNECTOR_HAT,
	}, {
		.name = "dothat",
		.title = "Pimoroni Display-o-Tron HAT",
		.link = LINK_SPI,
		.overlay = "textlcd-st7036",
		.flag = "dothat",
		.size = { .cols = 16, .rows = 3 },
		.connector = CONNECTOR_HAT,
	}, {
		/* An AiP31068 has no address pins, so these boards are only at 0x3e. */
		.name = "grove",
		.title = "Grove LCD RGB, up to v4",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
		.light = &grove_light,
	}, {
		.name = "grove-v5",
		.title = "Grove LCD RGB v5",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.flag = "grove_v5",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
		.light = &grove_v5_light,
	}, {
		.name = "waveshare-rgb",
		.title = "Waveshare LCD1602 RGB, or DFRobot RGB v1",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.flag = "waveshare_rgb",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
		.light = &waveshare_rgb_light,
	}, {
		/* Before Waveshare's, which has the same chip and four times the current */
		.name = "dfrobot-mono",
		.title = "DFRobot one-colour",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.flag = "dfrobot_mono",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
		.light = &dfrobot_mono_light,
	}, {
		.name = "waveshare-mono",
		.title = "Waveshare LCD1602 I2C",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.flag = "waveshare_mono",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
		.light = &waveshare_mono_light,
	}, {
		.name = "dfrobot-rgb-v2",
		.title = "DFRobot RGB v2",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.flag = "dfrobot_rgb_v2",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
		.light = &dfrobot_v2_light,
	}, {
		.name = "aip31068",
		.title = "Grove 16x2 LCD, or another AiP31068",
		.link = LINK_I2C,
		.overlay = "textlcd-aip31068",
		.flag = "no_leds",
		.i2c_name = "aip31068",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 16, .rows = 2 },
	}, {
		.name = "st7032",
		.title = "AQM0802, AQM1602, MCCOG21605, or another ST7032",
		.link = LINK_I2C,
		.overlay = "textlcd-st7032",
		.i2c_name = "st7032",
		.address = 0x3e,
		.last_address = 0x3e,
		.size = { .cols = 8, .rows = 2 },
		.any_size = true,
	}, {
		.name = "us2066",
		.title = "A character OLED with I2C (US2066, SSD1311)",
		.link = LINK_I2C,
		.overlay = "textlcd-us2066",
		.i2c_name = "us2066",
		.address = 0x3c,
		.last_address = 0x3d,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
	}, {
		.name = "rw1063",
		.title = "Orient Display or Midas LCD with I2C (RW1063, AC780S)",
		.link = LINK_I2C,
		.overlay = "textlcd-rw1063-i2c",
		.i2c_name = "rw1063",
		.address = 0x3c,
		.last_address = 0x3f,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
	}, {
		.name = "st7036",
		.title = "Newhaven NHD-C0220BiZ (ST7036)",
		.link = LINK_I2C,
		.overlay = "textlcd-st7036-i2c",
		.i2c_name = "st7036",
		.address = 0x3c,
		.last_address = 0x3f,
		.size = { .cols = 20, .rows = 2 },
	}, {
		.name = "backpack",
		.title = "The common PCF8574 backpack",
		.link = LINK_BACKPACK,
		.overlay = "textlcd-i2c",
		.i2c_name = "hd44780-pcf8574",
		.address = 0x27,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.pins = &common_pins,
		.twin = "backpack-low",
	}, {
		.name = "backpack-low",
		.title = "The common PCF8574 backpack, with an active-low backlight",
		.link = LINK_BACKPACK,
		.overlay = "textlcd-i2c",
		.flag = "bl_active_low",
		.i2c_name = "hd44780-pcf8574-n",
		.address = 0x27,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.pins = &common_low_pins,
		.twin = "backpack",
	}, {
		.name = "mjkdz",
		.title = "An mjkdz or GY-I2CLCD backpack",
		.link = LINK_BACKPACK,
		.overlay = "textlcd-i2c",
		.flag = "mjkdz",
		.i2c_name = "hd44780-mjkdz",
		.address = 0x27,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.pins = &mjkdz_pins,
	}, {
		.name = "lcdproc",
		.title = "A backpack with LCDproc's wiring, such as LCDXIO",
		.link = LINK_BACKPACK,
		.overlay = "textlcd-i2c",
		.flag = "lcdproc",
		.i2c_name = "hd44780-lcdproc",
		.address = 0x27,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.pins = &lcdproc_pins,
	}, {
		.name = "joyit",
		.title = "A Joy-IT RB-LCD backpack",
		.link = LINK_BACKPACK,
		.overlay = "textlcd-i2c",
		.flag = "joyit",
		.i2c_name = "hd44780-joyit",
		.address = 0x27,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
		.pins = &joyit_pins,
	}, {
		.name = "adafruit-backpack",
		.title = "Adafruit's MCP23008 backpack",
		.link = LINK_EXPANDER,
		.overlay = "textlcd-adafruit-backpack",
		.i2c_name = "hd44780-mcp23008",
		.expander = "mcp23008",
		.address = 0x20,
		.size = { .cols = 16, .rows = 2 },
		.any_size = true,
	}, {
		.name = "adafruit-plate",
		.title = "Adafruit's MCP23017 plate",
		.link = LINK_EXPANDER,
		.overlay = "textlcd-adafruit-plate",
		.expander = "mcp23017",
		.address = 0x20,
		.size = { .cols = 16, .rows = 2 },
		.twin = "plate-clone",
	}, {
		.name = "plate-clone",
		.title = "A clone of Adafruit's plate, with a backlight of one colour",
		.link = LINK_EXPANDER,
		.overlay = "textlcd-adafruit-plate",
		.flag = "bl_line5",
		.expander = "mcp23017",
		.address = 0x20,
		.size = { .cols = 16, .rows = 2 },
		.twin = "adafruit-plate",
	},
};

const struct board *board_named(const char *name)
{
	for (const struct board *board = boards; board->name; board++)
		if (!strcasecmp(board->name, name))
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

const struct board *board_twin(const struct board *board)
{
	return board->twin ? board_named(board->twin) : NULL;
}

bool same_wiring(const struct pin_map *a, const struct pin_map *b)
{
	return !memcmp(a->bit, b->bit, sizeof(a->bit));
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
