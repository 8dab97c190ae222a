// SPDX-License-Identifier: GPL-2.0
/*
 * What a chip does with one strobe: E falling, or the end of a serial byte. It
 * ignores the strobe while it is starting or busy, and in 4-bit mode it pairs nibbles.
 */
#include <linux/kernel.h>

#include "panel.h"

static bool sim_is_step(const struct sim_init_step *step, u16 pins)
{
	return (pins & (SIM_PIN_RS | step->mask)) == step->instruction;
}

/* A host may send 0x00 just to settle the SPI clock, which can arrive as 0x80. */
static bool sim_is_filler(u16 pins)
{
	return !(pins & (SIM_PIN_RS | 0x7f));
}

/* Unless its chip requires the sequence, a host may leave it and rely on the internal reset. */
static void sim_follow_init(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	const struct sim_chip_type *type = panel->wiring.type;
	const struct sim_init_step *step = chip->init_step;

	if (now < chip->init_until)
		sim_violate(panel, SIM_INIT);
	if (!step)
		return;

	if (pins & SIM_PIN_RW) {
		sim_violate(panel, SIM_INIT);
	} else if (sim_is_step(step, pins)) {
		chip->init_until = now + step->pause_ns;
		chip->init_step = step[1].mask ? step + 1 : NULL;
	} else if (!type->init_required) {
		chip->init_step = NULL;
	} else if (step != type->init && sim_is_step(step - 1, pins)) {
		chip->init_until = now + step[-1].pause_ns;
	} else if (!sim_is_filler(pins)) {
		sim_violate(panel, SIM_INIT);
		chip->init_step = NULL;
	}
}

static void sim_take_strobe(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	u8 byte = pins & SIM_PIN_DATA;

	if (!chip->reg.eight_bit) {
		chip->reg.pending = !chip->reg.pending;
		if (chip->reg.pending) {
			chip->first_nibble = byte & 0xf0;
			return;
		}
		byte = chip->first_nibble | byte >> 4;
	}

	if (!(pins & SIM_PIN_RW))
		sim_chip_write(panel, chip, pins & SIM_PIN_RS, byte, now);
	else if (pins & SIM_PIN_RS)
		sim_chip_finish_read(panel, chip, now);
	else
		panel->counters.status_reads++;
}

/* Acts on a strobe without checking whether the chip is ready for it. */
void sim_strobe_latch(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	sim_take_strobe(panel, chip, pins, now);
	if (panel->wiring.type->strobed)
		panel->wiring.type->strobed(chip, pins);
	if (chip->resynchronised)
		sim_chip_finish_resync(panel, chip, now);
}

static bool sim_accepts(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	if (panel->lose_strobe) {
		panel->lose_strobe = false;
		return false;
	}

	if (!panel->powered || panel->in_reset || now < panel->awake_at) {
		/* A host cannot tell that a panel is unplugged, unless it is on I2C. */
		if (panel->plugged)
			sim_violate(panel, SIM_POWER);
		return false;
	}

	if ((pins & (SIM_PIN_RS | SIM_PIN_RW)) == SIM_PIN_RW)
		return true;

	if (now < chip->busy_until) {
		sim_violate(panel, SIM_BUSY);
		return false;
	}

	if (chip->polled && now < chip->busy_until + chip->period_ns / 2) {
		sim_violate(panel, SIM_AFTER_BUSY);
		return false;
	}

	return true;
}

void sim_strobe(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	panel->counters.strobes++;

	if (sim_accepts(panel, chip, pins, now)) {
		sim_follow_init(panel, chip, pins, now);
		sim_strobe_latch(panel, chip, pins, now);
	}

	if (panel->after_strobe)
		panel->after_strobe(panel, now);
}
