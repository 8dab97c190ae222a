// SPDX-License-Identifier: GPL-2.0
/*
 * The RockWorks RW1063 (datasheet rev 0.4), and the AC780S of Orient Display's serial
 * modules. The AC780S's datasheet is not public: its times are from the modules'
 * sheets, and the rest is taken to be as on the RW1063.
 */
#include <linux/bitops.h>

#include "panel.h"

static const struct sim_init_step sim_ac780s_init[] = {
	{ 0xe0, 0x20, 100000 },		/* function set */
	{ 0xf8, 0x08, 100000 },		/* display control */
	{ 0xff, 0x01, 10000000 },	/* clear */
	{ 0xfc, 0x04, 0 },		/* entry mode */
	{ }
};

static u32 sim_ac780s_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	if (fls(byte) == SIM_FUNCTION_SET && !(byte & BIT(4)))
		sim_violate(panel, SIM_SPI_LENGTH);

	return sim_chip_execute(panel, chip, byte);
}

#define SIM_AC780S_FAMILY				\
	.buses = BIT(SIM_BUS_SPI) | BIT(SIM_BUS_I2C),	\
	.init = sim_ac780s_init,			\
	.init_required = true,				\
	.spi_max_hz = 2000000,				\
	.i2c_address = 0x3c,				\
	.i2c_max_hz = 400000,				\
	.supply_mv = 5000,				\
	.ddram_size = SIM_DDRAM_SIZE,			\
	.lines = 2,					\
	.glyph_codes = SIM_GLYPH_CODES,			\
	.execute = sim_ac780s_execute

const struct sim_chip_type sim_ac780s = {
	SIM_AC780S_FAMILY,
	.name = "ac780s",
	.hz = { 147000, 210000, 273000 },
	.times = { .command = 48000, .data = 48000, .clear = 1980000, .home = 1980000 },
	.power_on_ns = 50 * NSEC_PER_MSEC,
};

const struct sim_chip_type sim_rw1063 = {
	SIM_AC780S_FAMILY,
	.name = "rw1063",
	.hz = { 380000, 540000, 700000 },
	.times = { .command = 18500, .data = 18500, .clear = 760000, .home = 760000 },
	.power_on_ns = 40 * NSEC_PER_MSEC,
};
