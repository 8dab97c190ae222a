// SPDX-License-Identifier: GPL-2.0
/*
 * The WiseChip US2066, an OLED driver. Three bits select its instruction table: IS
 * and RE from function set, and SD from the instructions 0x78 and 0x79.
 */
#include <linux/bitops.h>

#include "panel.h"

/* These take a data byte next. */
#define SELECT_REGULATOR	0x71
#define SELECT_ROM		0x72

#define LEAVE_OLED_TABLE	0x78
#define ENTER_OLED_TABLE	0x79

/* In the OLED table. These take an instruction byte next. */
#define SET_FADE		0x23
#define SET_BRIGHTNESS		0x81
#define SET_CLOCK		0xd5
#define SET_PHASES		0xd9
#define SET_SEGMENT_PINS	0xda
#define SET_DESELECT_LEVEL	0xdb
#define SET_VSL_AND_GPIO	0xdc

#define REGULATOR_ON		0x5c
#define REGULATOR_NEEDED_MV	4400
#define INVALID_ROM		3
#define ALL_LINES		GENMASK(3, 0)
#define FADE_ENABLE		BIT(5)
#define GPIO_HIGH		3

static void sim_us2066_reset(const struct sim_panel *panel, struct sim_registers *reg)
{
	/* The datasheet gives no reset value for the scan directions, so they start wrong. */
	reg->us2066 = (struct sim_us2066_registers) {
		.scan = ~panel->wiring.scan & 3,
		.double_rows = 3,
		.shift_lines = ALL_LINES,
		.scroll_lines = ALL_LINES,
		.regulator = REGULATOR_ON,
		.brightness = 0x7f,
		.clock = 0x70,
		.phases = 0x78,
		.segment_pins = 0x10,
		.deselect_level = 0x20,
		.vsl_and_gpio = 0x02,
	};
}

/* Stores the second byte of a two-byte command. */
static void sim_us2066_finish(struct sim_panel *panel, struct sim_chip *chip, u8 value)
{
	struct sim_us2066_registers *own = &chip->reg.us2066;

	switch (chip->reg.unfinished) {
	case SELECT_REGULATOR:
		own->regulator = value;
		sim_count_possible_flicker(panel, chip);
		break;
	case SELECT_ROM:
		own->rom = value >> 2 & 3;
		own->cgram_size = value & 3;
		if (own->rom == INVALID_ROM)
			sim_blame(panel, chip, SIM_RESERVED);
		sim_count_possible_flicker(panel, chip);
		break;
	case SET_CLOCK:
		own->clock = value;
		sim_count_possible_flicker(panel, chip);
		break;
	case SET_SEGMENT_PINS:
		own->segment_pins = value & 0x30;
		sim_count_possible_flicker(panel, chip);
		break;
	case SET_FADE:
		own->fade = value & 0x3f;
		break;
	case SET_BRIGHTNESS:
		own->brightness = value;
		break;
	case SET_PHASES:
		own->phases = value;
		break;
	case SET_DESELECT_LEVEL:
		own->deselect_level = value & 0x70;
		break;
	case SET_VSL_AND_GPIO:
		own->vsl_and_gpio = value & 0x83;
		break;
	}

	chip->reg.unfinished = 0;
}

static void sim_us2066_oled_instruction(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	switch (byte) {
	case LEAVE_OLED_TABLE:
		chip->reg.table &= ~SIM_US2066_SD;
		break;
	case ENTER_OLED_TABLE:
		break;
	case SET_FADE:
	case SET_BRIGHTNESS:
	case SET_CLOCK:
	case SET_PHASES ... SET_VSL_AND_GPIO:
		chip->reg.unfinished = byte;
		break;
	default:
		sim_blame(panel, chip, SIM_TABLE);
	}
}

static void sim_us2066_set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	sim_chip_set_length_and_lines(panel, chip, byte);

	if (byte & BIT(1)) {
		reg->table |= SIM_US2066_RE;
		reg->us2066.blink_glyphs = byte & BIT(2);
		reg->us2066.reverse = byte & BIT(0);
	} else {
		reg->table = byte & BIT(0) ? SIM_US2066_IS : 0;
		reg->double_height = byte & BIT(2);
	}
}

/* With RE set, the HD44780's codes have other meanings. */
static void sim_us2066_extended_instruction(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	struct sim_us2066_registers *own = &reg->us2066;

	switch (byte) {
	case 0x04 ... 0x07:
		own->scan = byte & 3;
		break;
	case 0x08 ... 0x0f:
		own->wide_font = byte & BIT(2);
		own->inverting_cursor = byte & BIT(1);
		own->more_lines = byte & BIT(0);
		break;
	case 0x10 ... 0x1f:
		if (!(reg->table & SIM_US2066_IS)) {
			own->double_rows = byte >> 2 & 3;
			own->shift_by_cells = byte & BIT(0);
		} else if (own->shift_by_cells) {
			own->shift_lines = byte & ALL_LINES;
		} else {
			own->scroll_lines = byte & ALL_LINES;
		}
		break;
	case SELECT_REGULATOR:
	case SELECT_ROM:
		reg->unfinished = byte;
		break;
	case LEAVE_OLED_TABLE:
		break;
	case ENTER_OLED_TABLE:
		reg->table |= SIM_US2066_SD;
		break;
	case 0x80 ... 0xff:
		own->scroll_dots = byte & 0x3f;
		break;
	default:
		sim_blame(panel, chip, SIM_TABLE);
	}
}

static u32 sim_us2066_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	enum sim_instruction instruction = fls(byte);
	struct sim_registers *reg = &chip->reg;

	/* The datasheet does not say what happens if the data byte never comes. */
	if (reg->unfinished && !(reg->table & SIM_US2066_SD)) {
		sim_blame(panel, chip, SIM_RESERVED);
		reg->unfinished = 0;
	}

	if (reg->unfinished)
		sim_us2066_finish(panel, chip, byte);
	else if (reg->table & SIM_US2066_SD)
		sim_us2066_oled_instruction(panel, chip, byte);
	else if (instruction == SIM_FUNCTION_SET)
		sim_us2066_set_function(panel, chip, byte);
	else if ((reg->table & SIM_US2066_RE) && instruction > SIM_CLEAR_DISPLAY)
		sim_us2066_extended_instruction(panel, chip, byte);
	else if (reg->table && (instruction == SIM_CURSOR_OR_DISPLAY_SHIFT ||
				instruction == SIM_SET_CGRAM_ADDRESS))
		sim_blame(panel, chip, SIM_TABLE);
	else
		return sim_chip_execute(panel, chip, byte);

	return chip->times.command;
}

static void sim_us2066_store(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	const struct sim_registers *reg = &chip->reg;

	if (reg->table & SIM_US2066_SD)
		sim_blame(panel, chip, SIM_TABLE);
	else if (reg->unfinished)
		sim_us2066_finish(panel, chip, byte);
	else if (reg->in_cgram || reg->us2066.segment_pins == panel->wiring.segment_pins)
		sim_chip_store(panel, chip, byte);
	else	/* A wrong order of segments spoils only the text that is written under it. */
		sim_chip_store(panel, chip, ~byte);
}

static const char *sim_us2066_defect(const struct sim_wiring *wiring,
				     const struct sim_registers *reg)
{
	const struct sim_us2066_registers *own = &reg->us2066;

	if (wiring->supply_mv >= REGULATOR_NEEDED_MV && own->regulator != REGULATOR_ON)
		return "unpowered";
	if (wiring->gpio_converter && (own->vsl_and_gpio & 3) != GPIO_HIGH)
		return "unpowered";
	if (own->scan != wiring->scan)
		return "mirrored";
	if (own->fade & FADE_ENABLE)
		return "fading";
	if (own->reverse)
		return "reversed";
	if (own->wide_font)
		return "wide-font";
	if (own->inverting_cursor)
		return "inverting-cursor";
	if (own->scroll_dots && own->scroll_lines && !own->shift_by_cells)
		return "scrolled";
	if (own->rom == INVALID_ROM)
		return "no-rom";

	return reg->double_height ? "double-height" : NULL;
}

static void sim_us2066_look(const struct sim_panel *panel, const struct sim_registers *reg,
			    struct sim_look *look)
{
	static const u8 glyph_codes[] = { 16, 8, 6, 0 };
	const struct sim_us2066_registers *own = &reg->us2066;

	if (own->more_lines)
		look->layout = (struct sim_layout) {
			.lines = reg->two_lines ? 4 : 3, .length = 20, .stride = 0x20,
		};

	look->rom = SIM_ROM_US2066_A + own->rom % INVALID_ROM;
	look->glyph_codes = glyph_codes[own->cgram_size];
	look->contrast = own->brightness;
	look->tuning = own->clock << 16 | own->phases << 8 | own->deselect_level |
		       (own->vsl_and_gpio & BIT(7));
	look->defect = sim_us2066_defect(&panel->wiring, reg);
}

static u8 sim_us2066_shifting_lines(const struct sim_registers *reg)
{
	return reg->us2066.shift_by_cells ? reg->us2066.shift_lines : 0;
}

/*
 * The datasheet gives no execution times. These are an HD44780's, except that the
 * slowest clear takes the 2 ms that libraries for this chip wait.
 */
const struct sim_chip_type sim_us2066 = {
	.name = "us2066",
	.buses = BIT(SIM_BUS_I2C),
	.hz = { 190000, 270000, 350000 },
	.times = { .command = 39000, .data = 43000, .clear = 1400000, .home = 1400000 },
	.power_on_ns = NSEC_PER_MSEC,
	.reset_pulse_ns = 3 * NSEC_PER_USEC,
	.after_reset_ns = 100 * NSEC_PER_USEC,
	.i2c_address = 0x3c,
	.i2c_max_hz = 400000,
	.i2c_readable = true,
	.supply_mv = 3300,
	.ddram_size = SIM_DDRAM_SIZE,
	.lines = 4,
	.family = "us2066",
	.oled = true,
	.execute = sim_us2066_execute,
	.store = sim_us2066_store,
	.reset = sim_us2066_reset,
	.look = sim_us2066_look,
	.shifting_lines = sim_us2066_shifting_lines,
};
