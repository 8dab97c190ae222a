// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's pins: edges, their timing, and who drives the data lines. This runs
 * inside every GPIO call of the driver under test, so it has to be cheap.
 */
#include <linux/bitops.h>

#include "panel.h"

#define ADDRESS_PINS		(SIM_PIN_RS | SIM_PIN_RW)

static u16 sim_pins_of(const struct sim_wiring *wiring, u64 lines)
{
	u16 pins = 0;

	for (lines &= wiring->lines; lines; lines &= lines - 1)
		pins |= wiring->pin_of_line[__ffs64(lines)];

	return pins;
}

/* The controller pulls up every data pin that is neither driven nor grounded. */
static u16 sim_pins_seen(const struct sim_panel *panel)
{
	u16 pins = panel->levels | (~panel->driven & panel->wiring.pulled_up);

	return (pins | panel->stuck_high) & ~panel->stuck_low;
}

static void sim_require(struct sim_panel *panel, s64 elapsed_ns, s64 least_ns,
			enum sim_violation kind)
{
	if (elapsed_ns < least_ns)
		sim_violate(panel, kind);
}

static void sim_e_rises(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	sim_require(panel, now - chip->e_rose_at, panel->pin_times.e_cycle, SIM_E_CYCLE);
	sim_require(panel, now - panel->address_at, panel->pin_times.address_setup,
		    SIM_ADDRESS_SETUP);
	chip->e_rose = true;
	chip->e_rose_at = now;

	if (pins & SIM_PIN_RW) {
		chip->output = sim_chip_output(panel, chip, pins & SIM_PIN_RS, now);
		if (chip->reg.pending)
			chip->output <<= 4;
	}
}

static void sim_e_falls(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now)
{
	sim_require(panel, now - chip->e_rose_at, panel->pin_times.e_high, SIM_E_HIGH);
	chip->was_write = !(pins & SIM_PIN_RW);
	if (chip->was_write)
		sim_require(panel, now - panel->data_at, panel->pin_times.data_setup,
			    SIM_DATA_SETUP);

	chip->e_rose = false;
	chip->e_fell_at = now;
	sim_strobe(panel, chip, pins, now);
}

/* If E has fallen, the chip takes the @old levels. Then the hold times are checked. */
static void sim_end_cycle(struct sim_panel *panel, unsigned int n, u16 old, u16 pins, ktime_t now)
{
	struct sim_chip *chip = &panel->chip[n];
	u16 changed = old ^ pins;

	if (old & SIM_PIN_E(n)) {
		/* A PCF8574 powers up with E and R/W high. Lowering E first is harmless. */
		if (!chip->e_rose && (old & pins & SIM_PIN_RW))
			return;

		if (!(pins & SIM_PIN_E(n)))
			sim_e_falls(panel, chip, old, now);
		else if (changed & ADDRESS_PINS)
			sim_violate(panel, SIM_ADDRESS_HOLD);
	}

	if (changed & ADDRESS_PINS)
		sim_require(panel, now - chip->e_fell_at, panel->pin_times.address_hold,
			    SIM_ADDRESS_HOLD);
	if ((changed & SIM_PIN_DATA) && chip->was_write)
		sim_require(panel, now - chip->e_fell_at, panel->pin_times.data_hold,
			    SIM_DATA_HOLD);
}

static bool sim_drives_data(const struct sim_panel *panel, const struct sim_chip *chip)
{
	return chip->e_rose && panel->powered && (panel->levels & SIM_PIN_RW);
}

static void sim_check_contention(struct sim_panel *panel)
{
	unsigned int n, drivers = !!(panel->driven & SIM_PIN_DATA);

	for (n = 0; n < panel->wiring.chips; n++)
		drivers += sim_drives_data(panel, &panel->chip[n]);

	if (drivers > 1)
		sim_violate(panel, SIM_CONTENTION);
}

/* Sets the levels on the panel's lines without the chips seeing an edge. */
void sim_pins_preset(struct sim_panel *panel, u64 levels, u64 outputs)
{
	unsigned int n;

	panel->line_levels = levels;
	panel->line_outputs = outputs;
	panel->levels = sim_pins_of(&panel->wiring, levels);
	panel->driven = sim_pins_of(&panel->wiring, outputs);
	for (n = 0; n < panel->wiring.chips; n++)
		panel->chip[n].e_rose = false;

	/* A preset happens at no particular time, so it starts no span of darkness. */
	sim_count_backlight(panel, 0);
	panel->dark.running = false;
}

/* The panel's lines take new @levels, all at once; the host drives those in @outputs. */
void sim_pins_set(struct sim_panel *panel, u64 levels, u64 outputs, ktime_t now)
{
	u16 moved = sim_pins_of(&panel->wiring, levels ^ panel->line_levels);
	u16 turned = sim_pins_of(&panel->wiring, outputs ^ panel->line_outputs);
	u16 pins, old = sim_pins_seen(panel);
	unsigned int n;

	panel->line_levels = levels;
	panel->line_outputs = outputs;
	if (!(moved | turned))
		return;

	if (panel->wiring.bus == SIM_BUS_GPIO && (turned & panel->driven & SIM_PIN_DATA))
		panel->counters.inputs++;

	panel->levels ^= moved;
	panel->driven ^= turned;
	pins = sim_pins_seen(panel);

	for (n = 0; n < panel->wiring.chips; n++)
		sim_end_cycle(panel, n, old, pins, now);

	if ((old ^ pins) & ADDRESS_PINS)
		panel->address_at = now;
	if ((old ^ pins) & SIM_PIN_DATA)
		panel->data_at = now;

	for (n = 0; n < panel->wiring.chips; n++)
		if (pins & ~old & SIM_PIN_E(n))
			sim_e_rises(panel, &panel->chip[n], pins, now);

	if (pins & SIM_PIN_RW)
		sim_check_contention(panel);
	if ((moved | turned) & (SIM_PIN_BACKLIGHT | SIM_PIN_RESET)) {
		sim_count_backlight(panel, now);
		sim_panel_follow_reset_pin(panel, now);
	}
}

/* Which of the lines in @mask, none of them driven by the host, the panel holds high */
u64 sim_pins_get(struct sim_panel *panel, u64 mask, ktime_t now)
{
	u8 data = SIM_PIN_DATA;
	u64 levels = 0;
	unsigned int n;

	if (!(mask & panel->wiring.data_lines))
		return 0;

	for (n = 0; n < panel->wiring.chips; n++) {
		const struct sim_chip *chip = &panel->chip[n];

		if (!sim_drives_data(panel, chip))
			continue;

		if (now - chip->e_rose_at < panel->pin_times.read_delay)
			sim_violate(panel, SIM_READ_DELAY);
		else
			data &= chip->output;
	}

	data = (data | panel->stuck_high) & ~panel->stuck_low;
	for (mask &= panel->wiring.lines; mask; mask &= mask - 1)
		if (panel->wiring.pin_of_line[__ffs64(mask)] & data)
			levels |= BIT_ULL(__ffs64(mask));

	return levels;
}
