// SPDX-License-Identifier: GPL-2.0
/*
 * The Sitronix ST7032 (datasheet v1.4) and ST7036 (v1.1). Function set selects an
 * instruction table, and table 1 controls the voltage that drives the glass.
 */
#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "panel.h"

enum sim_st7032_table {
	TABLE_NORMAL,
	TABLE_POWER,
	TABLE_DOUBLE_HEIGHT,
	TABLE_RESERVED,
};

#define USUAL_FREQUENCY		4
#define BOOSTER_MAX_SUPPLY_MV	3500

/* The module makers' settings give 4.2 to 6.3 V. */
#define FAINTEST_MV		4000
#define DARKEST_MV		6500

static bool sim_is_st7036(const struct sim_panel *panel)
{
	return panel->wiring.type == &sim_st7036;
}

/* Three-line glass has the ST7036's N3 pin tied high. */
static bool sim_has_three_lines(const struct sim_panel *panel)
{
	return panel->wiring.rows == 3;
}

static void sim_st7032_reset(const struct sim_panel *panel, struct sim_registers *reg)
{
	reg->st7032.frequency = USUAL_FREQUENCY;
	reg->st7032.three_lines = sim_has_three_lines(panel);
	reg->st7032.contrast = 32;
	reg->st7032.gain = 2;
}

static void sim_st7032_set_function(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	bool forbidden;

	sim_chip_set_length_and_lines(panel, chip, byte);
	reg->double_height = byte & BIT(2);
	reg->table = byte & (sim_is_st7036(panel) ? 3 : 1);

	if (sim_has_three_lines(panel))
		forbidden = !reg->two_lines;
	else
		forbidden = reg->two_lines && reg->double_height;

	/* Bit 1 of an ST7032's function set is a test bit. */
	if (forbidden || reg->table == TABLE_RESERVED || reg->table != (byte & 3))
		sim_blame(panel, chip, SIM_RESERVED);
}

static void sim_st7032_set_bias(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	static const u16 frame_hz[] = { 122, 131, 144, 161, 183, 221, 274, 347 };
	struct sim_st7032_registers *own = &chip->reg.st7032;

	own->quarter_bias = byte & BIT(3);

	if (sim_is_st7036(panel)) {
		own->three_lines = byte & BIT(0);
		if ((byte & 6) != 4 || own->three_lines != sim_has_three_lines(panel))
			sim_blame(panel, chip, SIM_RESERVED);
		return;
	}

	/* The frame rate follows the oscillator, and so do the execution times. */
	own->frequency = byte & 7;
	sim_oscillator_set(panel, chip,
			   mult_frac(panel->wiring.oscillator_hz, frame_hz[own->frequency],
				     frame_hz[USUAL_FREQUENCY]));
}

static void sim_st7032_set_power(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_st7032_registers *own = &chip->reg.st7032;

	switch (byte & 0xf0) {
	case 0x40:
		own->in_icon_ram = true;
		break;
	case 0x50:
		own->icons = byte & BIT(3);
		own->booster = byte & BIT(2);
		own->contrast = (byte & 3) << 4 | (own->contrast & 0x0f);
		if (own->booster && panel->wiring.supply_mv > BOOSTER_MAX_SUPPLY_MV)
			sim_blame(panel, chip, SIM_BOOSTER);
		break;
	case 0x60:
		own->follower = byte & BIT(3);
		own->gain = byte & 7;
		break;
	case 0x70:
		own->contrast = (own->contrast & 0x30) | (byte & 0x0f);
		break;
	}
}

static u32 sim_st7032_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	enum sim_instruction instruction = fls(byte);
	bool shifts = instruction == SIM_CURSOR_OR_DISPLAY_SHIFT;
	struct sim_registers *reg = &chip->reg;

	if (instruction == SIM_FUNCTION_SET) {
		sim_st7032_set_function(panel, chip, byte);
		return chip->times.command;
	}

	/* Only the codes of shift and of the CGRAM address differ between the tables. */
	if (reg->table == TABLE_NORMAL || !(shifts || instruction == SIM_SET_CGRAM_ADDRESS)) {
		if (instruction >= SIM_SET_CGRAM_ADDRESS || instruction == SIM_CLEAR_DISPLAY ||
		    instruction == SIM_RETURN_HOME)
			reg->st7032.in_icon_ram = false;
		return sim_chip_execute(panel, chip, byte);
	}

	if (reg->table == TABLE_POWER && shifts)
		sim_st7032_set_bias(panel, chip, byte);
	else if (reg->table == TABLE_POWER)
		sim_st7032_set_power(panel, chip, byte);
	else if (reg->table == TABLE_DOUBLE_HEIGHT && shifts)
		reg->st7032.double_top = byte & BIT(3);
	else
		sim_blame(panel, chip, SIM_TABLE);

	return chip->times.command;
}

static void sim_st7032_store(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	const struct sim_registers *reg = &chip->reg;

	/* The simulated glass has no icons, so only a misplaced glyph can go to icon RAM. */
	if (reg->st7032.in_icon_ram) {
		sim_blame(panel, chip, SIM_TABLE);
		return;
	}

	if (reg->table != TABLE_NORMAL && fls(chip->instruction) == SIM_SET_CGRAM_ADDRESS)
		sim_blame(panel, chip, SIM_TABLE);
	if (reg->display && !reg->st7032.follower)
		sim_blame(panel, chip, SIM_FOLLOWER);

	sim_chip_store(panel, chip, byte);
}

/* The follower amplifies a share of VDD, but cannot go above its own supply. */
static unsigned int sim_st7032_drive_mv(const struct sim_st7032_registers *own, u32 supply_mv)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	u32 wanted_mv = supply_mv * (own->contrast + 36) * gain_percent[own->gain] / (100 * 100);

	return min(wanted_mv, own->booster ? 2 * supply_mv : supply_mv);
}

static const char *sim_st7032_defect(const struct sim_panel *panel, const struct sim_registers *reg)
{
	unsigned int drive_mv = sim_st7032_drive_mv(&reg->st7032, panel->wiring.supply_mv);

	if (!reg->st7032.follower)
		return "unpowered";
	if (drive_mv < FAINTEST_MV)
		return "too-faint";
	if (drive_mv > DARKEST_MV)
		return "too-dark";
	if (reg->st7032.three_lines != sim_has_three_lines(panel))
		return "wrong-duty";

	return reg->double_height ? "double-height" : NULL;
}

static void sim_st7032_look(const struct sim_panel *panel, const struct sim_registers *reg,
			    struct sim_look *look)
{
	if (sim_has_three_lines(panel) && reg->two_lines)
		look->layout = (struct sim_layout) { .lines = 3, .length = 16, .stride = 0x10 };

	look->contrast = reg->st7032.contrast;
	look->drive_mv = sim_st7032_drive_mv(&reg->st7032, panel->wiring.supply_mv);
	look->defect = sim_st7032_defect(panel, reg);
}

/* The SPI clock must be low for 160 ns. */
#define SIM_SITRONIX									\
	.buses = BIT(SIM_BUS_SPI) | BIT(SIM_BUS_I2C),					\
	.hz = { 350000, 540000, 1100000 },						\
	.times = { .command = 18500, .data = 18500, .clear = 760000, .home = 760000 },	\
	.power_on_ns = 40 * NSEC_PER_MSEC,						\
	.reset_pulse_ns = 100 * NSEC_PER_USEC,						\
	.after_reset_ns = 40 * NSEC_PER_MSEC,						\
	.spi_max_hz = 3125000,								\
	.spi_mode_0 = true,								\
	.i2c_max_hz = 400000,								\
	.supply_mv = 3300,								\
	.ddram_size = SIM_DDRAM_SIZE,							\
	.glyph_codes = 8,								\
	.family = "st7032",								\
	.rom = SIM_ROM_ST7032,								\
	.execute = sim_st7032_execute,							\
	.store = sim_st7032_store,							\
	.reset = sim_st7032_reset,							\
	.look = sim_st7032_look

const struct sim_chip_type sim_st7032 = {
	SIM_SITRONIX,
	.name = "st7032",
	.i2c_address = 0x3e,
	.lines = 2,
};

const struct sim_chip_type sim_st7036 = {
	SIM_SITRONIX,
	.name = "st7036",
	.i2c_address = 0x3c,
	.i2c_low_supply_max_hz = 300000,
	.lines = 3,
};
