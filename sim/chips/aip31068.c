// SPDX-License-Identifier: GPL-2.0
/*
 * The I-Core AiP31068: an HD44780 with an I2C interface. Its datasheet is not public,
 * so the figures are those that DFRobot reprints for its DFR0464 module.
 */
#include "panel.h"

const struct sim_chip_type sim_aip31068 = {
	.name = "aip31068",
	.buses = BIT(SIM_BUS_I2C),
	.hz = { 190000, 270000, 350000 },
	.times = { .command = 39000, .data = 43000, .clear = 1530000, .home = 1530000 },
	.power_on_ns = 50 * NSEC_PER_MSEC,
	.i2c_address = 0x3e,
	.i2c_max_hz = 400000,
	.read_locks_up = true,
	.supply_mv = 5000,
	.ddram_size = SIM_DDRAM_SIZE,
	.lines = 2,
	.glyph_codes = SIM_GLYPH_CODES,
	.execute = sim_chip_execute,
};
