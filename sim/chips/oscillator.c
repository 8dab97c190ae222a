// SPDX-License-Identifier: GPL-2.0
/* A chip's RC oscillator, which sets how long its instructions take. */
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "panel.h"

/* The datasheet's time at @hz, or @least_us if the wiring asks for more */
static u32 sim_time_ns(const struct sim_chip_type *type, u32 typical_ns, u32 hz, u32 least_us)
{
	return max_t(u32, mul_u64_u32_div(typical_ns, type->hz[SIM_TYPICAL], hz),
		     least_us * NSEC_PER_USEC);
}

void sim_oscillator_set(const struct sim_panel *panel, struct sim_chip *chip, u32 hz)
{
	const struct sim_wiring *wiring = &panel->wiring;
	const struct sim_chip_type *type = wiring->type;
	int home_us = max(wiring->home_us, wiring->busy_us);

	chip->times.command = sim_time_ns(type, type->times.command, hz, wiring->busy_us);
	chip->times.data = sim_time_ns(type, type->times.data, hz, wiring->busy_us);
	chip->times.home = sim_time_ns(type, type->times.home, hz, home_us);
	chip->times.clear = sim_time_ns(type, type->times.clear, hz, wiring->clear_us ?: home_us);
	chip->period_ns = NSEC_PER_SEC / hz;
}

/* The frequency rises and falls in a triangle, once in 2^32 ns, within the chip's range. */
static u32 sim_drifted_hz(const struct sim_panel *panel, ktime_t now)
{
	const struct sim_wiring *wiring = &panel->wiring;
	u32 hz = wiring->oscillator_hz, swing = mult_frac(hz, wiring->drift_percent, 100);
	u32 phase = (u32)now + panel->drift_phase;
	u32 height = phase & BIT(31) ? ~phase : phase;

	return clamp_t(u32, hz - swing + mul_u64_u32_shr(height, swing, 30),
		       min(hz, wiring->type->hz[SIM_SLOWEST]),
		       max(hz, wiring->type->hz[SIM_FASTEST]));
}

/*
 * The time that an operation takes just now, if it takes @ns on a steady oscillator.
 * The chip starts work at its next clock, and the datasheet's time allows for a
 * whole period of waiting, so jitter only ever shortens it.
 */
u32 sim_oscillator_vary(struct sim_panel *panel, const struct sim_chip *chip, u32 ns, ktime_t now)
{
	if (panel->wiring.jitter)
		ns -= prandom_u32_state(&panel->random) % chip->period_ns;

	return mul_u64_u32_div(ns, panel->wiring.oscillator_hz, sim_drifted_hz(panel, now));
}
