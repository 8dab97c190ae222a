// SPDX-License-Identifier: GPL-2.0
/*
 * The Microchip MCP23008 and MCP23017 expanders. The MCP23017 has each register
 * twice, for ports A and B, which are kept here as the two bytes of one word.
 * The interrupt registers hold their values, but the interrupt pin is not wired.
 */
#include "panel.h"

enum sim_mcp_register {
	IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS
};

static_assert(ARRAY_SIZE(((struct sim_mcp23008 *)NULL)->reg) == REGISTERS);

#define IOCON_BANK	BIT(7)
#define IOCON_SEQOP	BIT(5)
#define BANK_B		0x10

static void sim_mcp_reset(struct sim_panel *panel)
{
	panel->mcp = (struct sim_mcp23008) { .reg[IODIR] = U16_MAX };
	sim_pins_preset(panel, 0, 0);
}

/* On an MCP23017, the registers of ports A and B alternate unless BANK is set. */
static bool sim_mcp_is_paired(const struct sim_panel *panel)
{
	return panel->wiring.bus == SIM_BUS_MCP23017 && !(panel->mcp.reg[IOCON] & IOCON_BANK);
}

/* Returns the register that the address pointer selects, and moves the pointer on. */
static unsigned int sim_mcp_next(struct sim_panel *panel, unsigned int *shift)
{
	struct sim_mcp23008 *mcp = &panel->mcp;
	bool sequential = !(mcp->reg[IOCON] & IOCON_SEQOP);
	u8 address = mcp->pointer;

	if (sim_mcp_is_paired(panel)) {
		mcp->pointer = sequential ? (address + 1) % (2 * REGISTERS) : address ^ 1;
		*shift = address % 2 * BITS_PER_BYTE;
		return address / 2;
	}

	*shift = 0;
	if (panel->wiring.bus == SIM_BUS_MCP23017 && (address & BANK_B)) {
		*shift = BITS_PER_BYTE;
		address -= BANK_B;
	}
	if (sequential)
		mcp->pointer += address == OLAT ? -OLAT : 1;

	return address;
}

static u16 sim_mcp_levels(const struct sim_mcp23008 *mcp)
{
	return (mcp->reg[OLAT] & ~mcp->reg[IODIR]) | (mcp->reg[GPPU] & mcp->reg[IODIR]);
}

static void sim_mcp_write(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now)
{
	struct sim_mcp23008 *mcp = &panel->mcp;
	unsigned int reg, shift;

	if (!index) {
		mcp->pointer = byte;
		return;
	}

	reg = sim_mcp_next(panel, &shift);
	if (reg == GPIO)
		reg = OLAT;

	if (reg == IOCON)
		mcp->reg[reg] = byte << BITS_PER_BYTE | byte;
	else if (reg < REGISTERS && reg != INTF && reg != INTCAP)
		mcp->reg[reg] = (mcp->reg[reg] & ~(U8_MAX << shift)) | byte << shift;

	sim_pins_set(panel, sim_mcp_levels(mcp), (u16)~mcp->reg[IODIR], now);
	sim_count_backlight(panel, now);
}

/* An input with no pull-up reads low, so a key seems pressed until its pull-up is on. */
static u16 sim_mcp_port(struct sim_panel *panel, u16 port, ktime_t now)
{
	const struct sim_mcp23008 *mcp = &panel->mcp;
	u16 inputs = mcp->reg[IODIR], data = inputs & port & panel->wiring.data_lines;
	u16 levels = sim_mcp_levels(mcp) & ~panel->pressed_lines;

	levels = (levels & ~data) | sim_pins_get(panel, data, now);
	return levels ^ (mcp->reg[IPOL] & inputs);
}

static u8 sim_mcp_read(struct sim_panel *panel, ktime_t now)
{
	unsigned int shift, reg = sim_mcp_next(panel, &shift);

	if (reg == GPIO)
		return sim_mcp_port(panel, U8_MAX << shift, now) >> shift;

	return reg < REGISTERS ? panel->mcp.reg[reg] >> shift : 0;
}

const struct sim_i2c_target sim_mcp23008 = {
	.reset = sim_mcp_reset,
	.write = sim_mcp_write,
	.read = sim_mcp_read,
};
