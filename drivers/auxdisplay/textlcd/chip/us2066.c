// SPDX-License-Identifier: GPL-2.0
/*
 * The WiseChip US2066, an OLED controller for one to four lines.
 *
 * Three bits choose among its instruction sets: RE and IS, from the function
 * set, and SD. Each hook ends with all three clear, where it is an HD44780.
 *
 * Datasheet: WiseChip US2066. It gives no execution times, so these are an
 * HD44780's plus 20%, which the 6-dot font adds if noise selects it. The drive
 * settings are those that Newhaven gives for its modules.
 */

#include <linux/math.h>

#include "chip.h"
#include "instructions.h"

#define US2066_FUNCTION_IS		BIT(0)
#define US2066_FUNCTION_RE		BIT(1)

/* With RE */
#define US2066_SCAN_TURNED		0x05
#define US2066_SCAN_NORMAL		0x06
#define US2066_EXTENDED			0x08
#define US2066_EXTENDED_OVER_2_LINES	BIT(0)
#define US2066_SHIFT_BY_CELLS		0x1d
#define US2066_SHIFT_ALL_LINES		0x1f	/* with IS too */
#define US2066_REGULATOR		0x71
#define US2066_REGULATOR_ON		0x5c
#define US2066_ROM			0x72
#define US2066_ROM_SHIFT		2
#define US2066_SD_OFF			0x78
#define US2066_SD_ON			0x79
#define US2066_NO_SCROLL		0x80

/* With SD; each takes its value as a second instruction */
#define US2066_FADE			0x23
#define US2066_BRIGHTNESS		0x81
#define US2066_CLOCK			0xd5
#define US2066_PHASES			0xd9
#define US2066_SEGMENTS			0xda
#define US2066_SEGMENTS_ALTERNATE	BIT(4)
#define US2066_DESELECT_LEVEL		0xdb
#define US2066_GPIO			0xdc
#define US2066_GPIO_HIGH		0x03

#define US2066_MAX_UNREGULATED_MV	3600

enum us2066_option {
	US2066_SUPPLY_MV,
	US2066_WANTS_GPIO_HIGH,
	US2066_SEQUENTIAL,
	US2066_ROTATE,
};

/* N means an even number of lines here, and there is no bit for the bus's width. */
static void us2066_select_set(struct textlcd_run *run, const struct textlcd_modes *modes, u8 set)
{
	u8 lines = modes->lines % 2 ? 0 : HD44780_FUNCTION_TWO_LINES;

	textlcd_add_command(run, HD44780_FUNCTION | lines | set);
}

static void us2066_add_value(struct textlcd_run *run, u8 instruction, u8 value)
{
	textlcd_add_command(run, instruction);
	textlcd_add_command(run, value);
}

static void us2066_add_brightness(struct textlcd_run *run, const struct textlcd_modes *modes)
{
	us2066_add_value(run, US2066_BRIGHTNESS, DIV_ROUND_CLOSEST(modes->contrast * 255, 100));
}

/* If an instruction still awaits its value, it swallows the first of these. */
static void us2066_resync(struct textlcd_run *run, const struct textlcd_config *config,
			  const struct textlcd_modes *modes, bool cold)
{
	textlcd_add_command(run, US2066_SD_OFF);
	textlcd_add_command(run, US2066_SD_OFF);
}

static void us2066_set_up_drive(struct textlcd_run *run, const struct textlcd_config *config,
				const struct textlcd_modes *modes)
{
	const u32 *options = config->options;

	textlcd_add_command(run, US2066_SD_ON);
	us2066_add_value(run, US2066_CLOCK, 0x70);
	us2066_add_value(run, US2066_SEGMENTS,
			 options[US2066_SEQUENTIAL] ? 0 : US2066_SEGMENTS_ALTERNATE);
	us2066_add_value(run, US2066_GPIO, options[US2066_WANTS_GPIO_HIGH] ? US2066_GPIO_HIGH : 0);
	us2066_add_brightness(run, modes);
	us2066_add_value(run, US2066_PHASES, 0xf1);
	us2066_add_value(run, US2066_DESELECT_LEVEL, 0x40);
	us2066_add_value(run, US2066_FADE, 0);
	textlcd_add_command(run, US2066_SD_OFF);
}

static void us2066_set_up(struct textlcd_run *run, const struct textlcd_config *config,
			  const struct textlcd_modes *modes, bool cold)
{
	bool regulator = config->options[US2066_SUPPLY_MV] > US2066_MAX_UNREGULATED_MV;

	/* IS can be changed only with RE clear. */
	us2066_select_set(run, modes, US2066_FUNCTION_IS);
	us2066_select_set(run, modes, US2066_FUNCTION_RE);
	textlcd_add_command(run, US2066_SHIFT_ALL_LINES);
	us2066_select_set(run, modes, 0);
	us2066_select_set(run, modes, US2066_FUNCTION_RE);

	textlcd_add_command(run, US2066_REGULATOR);
	textlcd_add_data(run, regulator ? US2066_REGULATOR_ON : 0);
	textlcd_add_command(run, US2066_ROM);
	textlcd_add_data(run, (modes->rom - TEXTLCD_ROM_US2066_A) << US2066_ROM_SHIFT);
	textlcd_add_command(run, US2066_EXTENDED |
				 (modes->lines > 2 ? US2066_EXTENDED_OVER_2_LINES : 0));
	textlcd_add_command(run, config->options[US2066_ROTATE] ? US2066_SCAN_TURNED :
								  US2066_SCAN_NORMAL);
	/* The driver never shifts, but "return home" has to undo a stray shift. */
	textlcd_add_command(run, US2066_SHIFT_BY_CELLS);
	textlcd_add_command(run, US2066_NO_SCROLL);
	us2066_set_up_drive(run, config, modes);
	us2066_select_set(run, modes, 0);
}

static void us2066_set_contrast(struct textlcd_run *run, const struct textlcd_config *config,
				const struct textlcd_modes *modes)
{
	us2066_select_set(run, modes, US2066_FUNCTION_RE);
	textlcd_add_command(run, US2066_SD_ON);
	us2066_add_brightness(run, modes);
	textlcd_add_command(run, US2066_SD_OFF);
	us2066_select_set(run, modes, 0);
}

const struct textlcd_chip textlcd_us2066 = {
	.typical_hz = 270000,
	.slowest_hz = 190000,
	.times = {
		[TEXTLCD_DELAY_DATA] = { 52000 },
		[TEXTLCD_DELAY_COMMAND] = { 52000 },
		[TEXTLCD_DELAY_SETUP] = { 52000 },
		[TEXTLCD_DELAY_HOME] = { 1840000, TEXTLCD_HOME_NS },
		[TEXTLCD_DELAY_CLEAR] = { 1840000, 10000000 },
	},
	.power_on_ms = 50,
	.memory = { [1] = { 80 }, [2] = { 40, 0x40 }, [3] = { 20, 0x20 }, [4] = { 20, 0x20 } },
	.roms = BIT(TEXTLCD_ROM_US2066_A) | BIT(TEXTLCD_ROM_US2066_B) | BIT(TEXTLCD_ROM_US2066_C),
	.default_contrast = 50,
	.options = {
		[US2066_SUPPLY_MV] = TEXTLCD_SUPPLY_OPTION,
		[US2066_WANTS_GPIO_HIGH] = { "wisechip,gpio-high" },
		[US2066_SEQUENTIAL] = { "wisechip,sequential-segments" },
		[US2066_ROTATE] = { "wisechip,rotate-180" },
	},
	.is_oled = true,
	.resync_moves_cursor = true,
	.resync = us2066_resync,
	.set_up = us2066_set_up,
	.set_contrast = us2066_set_contrast,
};
