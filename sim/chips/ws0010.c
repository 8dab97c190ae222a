// SPDX-License-Identifier: GPL-2.0
/*
 * The Winstar WS0010 (datasheet rev A), an OLED driver with an HD44780's pins. It gives
 * a meaning to bits that the HD44780 ignores, and has its own way to realign nibbles.
 */
#include <linux/bitops.h>

#include "panel.h"

#define RESYNC_ZEROS	5
#define TEST_MODE	0x03

static const struct sim_pin_times sim_ws0010_pin_times = {
	.e_cycle = 500,
	.e_high = 250,
	.address_setup = 20,
	.address_hold = 20,
	.data_setup = 40,
	.data_hold = 20,
	.read_delay = 180,
};

static void sim_ws0010_reset(const struct sim_panel *panel, struct sim_registers *reg)
{
	reg->increment = false;
	reg->ws0010.power = panel->wiring.starts_as_hd44780;
}

/* After five zero nibbles in a row, the chip takes the next nibble as a low one. */
static void sim_ws0010_strobed(struct sim_chip *chip, u16 pins)
{
	if (pins & (SIM_PIN_RS | SIM_PIN_RW | 0xf0)) {
		chip->zeros = 0;
	} else if (chip->zeros < RESYNC_ZEROS) {
		chip->zeros++;
		chip->resynchronised |= chip->zeros == RESYNC_ZEROS && !chip->reg.eight_bit;
	}

	if (chip->zeros < RESYNC_ZEROS)
		return;

	chip->reg.ws0010.garbled = false;
	if (!chip->reg.eight_bit) {
		chip->reg.pending = true;
		chip->first_nibble = 0;
	}
}

/* Some modules start with that sequence, and are garbled if it comes again. */
static void sim_ws0010_meet_hd44780_sequence(struct sim_panel *panel, struct sim_chip *chip)
{
	if (panel->wiring.starts_as_hd44780) {
		if (!chip->was_four_bit)
			return;
		chip->reg.ws0010.garbled = true;
	}

	sim_blame(panel, chip, SIM_RESYNC);
}

static u32 sim_ws0010_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_ws0010_registers *own = &chip->reg.ws0010;

	switch (fls(byte)) {
	case SIM_RETURN_HOME:
		if (byte == TEST_MODE)
			sim_blame(panel, chip, SIM_RESERVED);
		break;
	case SIM_CURSOR_OR_DISPLAY_SHIFT:
		if (!(byte & 3))
			break;

		if ((byte & 3) == 3) {
			own->graphics = byte & BIT(3);
			own->power = byte & BIT(2);
		} else {
			sim_blame(panel, chip, SIM_RESERVED);
		}
		return chip->times.command;
	case SIM_FUNCTION_SET:
		/* Only the HD44780's resynchronisation asks for eight bits on four wires. */
		if ((byte & BIT(4)) && sim_has_four_data_lines(&panel->wiring))
			sim_ws0010_meet_hd44780_sequence(panel, chip);
		/* The datasheet wants the display off, but repeats this with it on. */
		sim_count_possible_flicker(panel, chip);
		own->font_table = byte & 3;
		break;
	case SIM_SET_CGRAM_ADDRESS:
	case SIM_SET_DDRAM_ADDRESS:
		if (own->graphics)
			return chip->times.command;
		break;
	}

	return sim_chip_execute(panel, chip, byte);
}

/* In graphics mode, addresses and data are for the picture, which is not simulated. */
static void sim_ws0010_store(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (!chip->reg.ws0010.graphics)
		sim_chip_store(panel, chip, byte);
}

static void sim_ws0010_look(const struct sim_panel *panel, const struct sim_registers *reg,
			    struct sim_look *look)
{
	static const u8 roms[] = {
		SIM_ROM_A00, SIM_ROM_WS0010_WESTERN, SIM_ROM_CYRILLIC, SIM_ROM_0B,
	};

	look->rom = roms[reg->ws0010.font_table];
	if (!reg->ws0010.power)
		look->defect = "unpowered";
	else if (reg->ws0010.graphics)
		look->defect = "graphics";
	else if (reg->ws0010.garbled)
		look->defect = "garbled";
}

/*
 * The datasheet gives 6.2 ms for clear at 250 kHz, 0 for the rest, and no range. The
 * range here is an HD44780's 30%, and the rest take at most 600 us, as Newhaven says.
 */
const struct sim_chip_type sim_ws0010 = {
	.name = "ws0010",
	.buses = SIM_PARALLEL_BUSES,
	.hz = { 175000, 250000, 325000 },
	.times = { .command = 420000, .data = 420000, .clear = 6200000, .home = 420000 },
	.pin_times = &sim_ws0010_pin_times,
	.power_on_ns = 500 * NSEC_PER_MSEC,
	.supply_mv = 3300,
	.ddram_size = SIM_MAX_DDRAM_SIZE,
	.lines = 2,
	.glyph_codes = SIM_GLYPH_CODES,
	.family = "ws0010",
	.oled = true,
	.execute = sim_ws0010_execute,
	.store = sim_ws0010_store,
	.reset = sim_ws0010_reset,
	.look = sim_ws0010_look,
	.strobed = sim_ws0010_strobed,
};
