// SPDX-License-Identifier: GPL-2.0
/*
 * The I2C interface that some chips have built in. A message starts with a control
 * byte, which gives RS for the next byte, or for all the bytes that follow.
 */
#include "panel.h"

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_RS		BIT(6)

/* Below this supply, in mV, some chips need a slower clock. */
#define FULL_SPEED_MV		4500

static bool sim_control_listens(const struct sim_panel *panel)
{
	return !panel->in_reset && !panel->chip[0].locked_up;
}

static void sim_control_start(struct sim_panel *panel, bool read, u32 hz)
{
	const struct sim_chip_type *type = panel->wiring.type;
	u32 max_hz = type->i2c_max_hz;

	if (panel->wiring.supply_mv < FULL_SPEED_MV && type->i2c_low_supply_max_hz)
		max_hz = type->i2c_low_supply_max_hz;
	if (hz > max_hz)
		sim_violate(panel, SIM_I2C_CLOCK);

	if (read && !type->i2c_readable) {
		sim_violate(panel, SIM_WRITE_ONLY);
		panel->chip[0].locked_up = type->read_locks_up;
	}

	panel->expects_control = true;
}

static void sim_control_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	if (panel->expects_control) {
		if (byte & ~(CONTROL_ONE_BYTE | CONTROL_RS))
			sim_violate(panel, SIM_CONTROL_BYTE);
		panel->control = byte;
		panel->expects_control = false;
		return;
	}

	panel->expects_control = panel->control & CONTROL_ONE_BYTE;
	sim_strobe(panel, &panel->chip[0], byte | (panel->control & CONTROL_RS ? SIM_PIN_RS : 0),
		   now);
}

static u8 sim_control_read(struct sim_panel *panel, ktime_t now)
{
	bool rs = panel->control & CONTROL_RS;
	u8 byte;

	if (!panel->wiring.type->i2c_readable)
		return U8_MAX;

	byte = sim_chip_output(panel, &panel->chip[0], rs, now);
	sim_strobe(panel, &panel->chip[0], SIM_PIN_RW | (rs ? SIM_PIN_RS : 0), now);
	return byte;
}

const struct sim_i2c_target sim_control_byte = {
	.listens = sim_control_listens,
	.start = sim_control_start,
	.write = sim_control_write,
	.read = sim_control_read,
};
