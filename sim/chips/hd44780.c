// SPDX-License-Identifier: GPL-2.0
/*
 * The Hitachi HD44780U and its compatibles. Where the datasheets of the HD44780U,
 * the Samsung KS0066U and the modules differ, the strictest figure is used.
 */
#include "panel.h"

static const struct sim_pin_times sim_hd44780_pin_times = {
	.e_cycle = 1200,
	.e_high = 450,
	.address_setup = 60,
	.address_hold = 20,
	.data_setup = 195,
	.data_hold = 10,
	.read_delay = 360,
};

static const struct sim_init_step sim_hd44780_init[] = {
	{ 0xf0, 0x30, 4100000 },
	{ 0xf0, 0x30, 100000 },
	{ 0xf0, 0x30, 0 },
	{ }
};

const struct sim_chip_type sim_hd44780 = {
	.name = "hd44780",
	.buses = SIM_PARALLEL_BUSES,
	.hz = { 190000, 270000, 350000 },
	.times = { .command = 39000, .data = 43000, .clear = 1530000, .home = 1530000 },
	.pin_times = &sim_hd44780_pin_times,
	.power_on_ns = 50 * NSEC_PER_MSEC,
	.init = sim_hd44780_init,
	.supply_mv = 5000,
	.ddram_size = SIM_DDRAM_SIZE,
	.lines = 2,
	.glyph_codes = SIM_GLYPH_CODES,
	.execute = sim_chip_execute,
};
