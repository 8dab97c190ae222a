// SPDX-License-Identifier: GPL-2.0
/*
 * Makes the panel hold what the screen says. An update sends only what differs.
 * Where the panel's state is not known, as at probe or after a bus error, it is
 * restored: reset, and then written whole.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/minmax.h>

#include "../chip/instructions.h"
#include "panel.h"

/* Valid in both line modes, and not what dead or floating lines would read. */
#define TEST_ADDRESS		0x15

int devm_textlcd_panel_init(struct textlcd_panel *panel, struct device *dev,
			    struct textlcd_bus *bus, const struct textlcd_chip *chip)
{
	panel->dev = dev;
	panel->bus = bus;
	bus->timeout = bus->timeout ?: HZ;
	panel->config = (struct textlcd_config) { chip, bus->four_bit, TEXTLCD_GLYPHS };

	/* Inside struct textlcd, these would take it past 8 KiB, and kmalloc() would give it 16. */
	panel->controllers = devm_kcalloc(dev, bus->controllers, sizeof(*panel->controllers),
					  GFP_KERNEL);

	return panel->controllers ? 0 : -ENOMEM;
}

/* Tell the bus how long the controller takes when its oscillator runs at @clock_hz. */
void textlcd_panel_set_clock(struct textlcd_panel *panel, u32 clock_hz)
{
	const struct textlcd_chip *chip = panel->config.chip;
	struct textlcd_bus *bus = panel->bus;

	if (panel->clock_hz == clock_hz)
		return;

	for (int i = 0; i < TEXTLCD_DELAYS; i++) {
		u64 scaled = mul_u32_u32(chip->times[i].typical_ns, chip->typical_hz);

		bus->delay_ns[i] = max_t(u32, DIV_ROUND_UP_ULL(scaled, clock_hz),
					 chip->times[i].least_ns);
	}
	bus->period_ns = DIV_ROUND_UP(NSEC_PER_SEC, clock_hz);

	panel->clock_hz = clock_hz;
	/* If the old delays were too short, the panel holds garbage. */
	panel->stale = true;
}

static int lose_on_error(struct textlcd_panel *panel, int ret)
{
	if (ret >= 0)
		return ret;

	panel->lost = true;

	return textlcd_bus_check(panel->bus, ret);
}

int textlcd_panel_idle(struct textlcd_panel *panel)
{
	return lose_on_error(panel, panel->bus->ops->idle(panel->bus));
}

/* If the panel is lost, check that the bus answers and wait out the power-on time. */
int textlcd_panel_reach(struct textlcd_panel *panel)
{
	int err;

	if (!panel->lost)
		return 0;

	err = textlcd_panel_idle(panel);
	if (err)
		return err;

	msleep(panel->config.chip->power_on_ms);
	panel->lost = false;
	panel->stale = true;

	return 0;
}

/* Switch the backlight, if it is part of the bus. */
int textlcd_panel_set_backlight(struct textlcd_panel *panel, bool on)
{
	struct textlcd_bus *bus = panel->bus;

	return bus->ops->set_backlight ? lose_on_error(panel, bus->ops->set_backlight(bus, on)) : 0;
}

/* Send each controller its run. */
int textlcd_panel_send(struct textlcd_panel *panel)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < panel->bus->controllers; i++) {
		if (WARN_ON_ONCE(panel->runs[i].overflowed))
			return lose_on_error(panel, -EOVERFLOW);
		count += panel->runs[i].count;
	}
	if (!count)
		return 0;

	panel->bytes += count;

	return lose_on_error(panel, panel->bus->ops->send(panel->bus, panel->runs));
}

int textlcd_panel_send_differences(struct textlcd_panel *panel)
{
	for (unsigned int i = 0; i < panel->bus->controllers; i++)
		textlcd_plan_update(&panel->runs[i], &panel->config, &panel->controllers[i].have,
				    &panel->controllers[i].want);

	return textlcd_panel_send(panel);
}

static int textlcd_panel_seek(struct textlcd_panel *panel, unsigned int controller, u8 address)
{
	for (unsigned int i = 0; i < panel->bus->controllers; i++)
		textlcd_run_empty(&panel->runs[i]);
	textlcd_plan_seek(&panel->runs[controller], &panel->config,
			  &panel->controllers[controller].have, address);

	return textlcd_panel_send(panel);
}

/* Read RAM, unless the busy flag fails. The cursor stays hidden until the next update. */
int textlcd_panel_read(struct textlcd_panel *panel, unsigned int controller, u8 address, u8 *bytes,
		       size_t count)
{
	struct textlcd_bus *bus = panel->bus;
	int err;

	err = textlcd_panel_seek(panel, controller, address);
	if (err || bus->flag_stuck)
		return err;

	return lose_on_error(panel, bus->ops->read_ram(bus, controller, bytes, count));
}

/*
 * The busy flag is used from here on if each controller reads back an address
 * that it was given. The cursor stays hidden until the next update.
 */
int textlcd_panel_test_flag(struct textlcd_panel *panel)
{
	struct textlcd_bus *bus = panel->bus;
	bool works = true;
	int ret;

	for (unsigned int i = 0; i < bus->controllers && works; i++) {
		ret = textlcd_panel_seek(panel, i, HD44780_SET_DDRAM | TEST_ADDRESS);
		if (ret)
			return ret;

		ret = lose_on_error(panel, bus->ops->read_status(bus, i));
		if (ret < 0)
			return ret;
		works = ret == TEST_ADDRESS;
	}

	bus->flag_stuck = !works;
	if (works)
		panel->flag_has_worked = true;

	return 0;
}

static int textlcd_panel_restore(struct textlcd_panel *panel, enum textlcd_reset depth)
{
	bool resync = depth != TEXTLCD_RESET_MODES;
	int err;

	err = resync ? textlcd_panel_idle(panel) : 0;
	if (err)
		return err;

	for (unsigned int i = 0; i < panel->bus->controllers; i++)
		textlcd_plan_reset(&panel->runs[i], &panel->config, &panel->controllers[i].have,
				   &panel->controllers[i].want, depth);
	err = textlcd_panel_send(panel);
	if (err)
		return err;

	err = resync && panel->bus->busy_flag ? textlcd_panel_test_flag(panel) : 0;
	if (err)
		return err;

	err = textlcd_panel_send_differences(panel);
	if (err)
		return err;

	if (resync)
		panel->repairs++;
	panel->stale = false;
	panel->cold = false;

	return 0;
}

/*
 * The busy flag has just failed, and ops may have been lost. Noise or a dip in
 * the supply does that, so let the controller start up, and restore it.
 */
int textlcd_panel_recover_from_flag(struct textlcd_panel *panel)
{
	int err;

	msleep(panel->config.chip->power_on_ms);
	err = textlcd_panel_restore(panel, TEXTLCD_RESET_WARM);
	if (err || textlcd_panel_uses_flag(panel) || panel->flag_logged)
		return err;

	panel->flag_logged = true;
	if (panel->flag_has_worked)
		dev_warn(panel->dev, "busy flag has stopped; using timed waits until it is back\n");
	else
		dev_warn(panel->dev, "busy flag does not work, using timed waits; check R/W\n");

	return 0;
}

/* Send the panel the views of the last snapshot. */
int textlcd_panel_update(struct textlcd_panel *panel)
{
	bool used_flag = textlcd_panel_uses_flag(panel);
	unsigned long bytes = panel->bytes;
	bool new_modes = false;
	int err;

	if (IS_ENABLED(CONFIG_TEXTLCD_FONT) && panel->bus->controllers > 1)
		textlcd_glyphs_agree(&panel->controllers[0].view, &panel->controllers[1].view,
				     &panel->config);

	for (unsigned int i = 0; i < panel->bus->controllers; i++) {
		struct textlcd_controller *controller = &panel->controllers[i];

		textlcd_glyphs_render(&controller->want, &controller->view, &controller->slots,
				      &panel->config);
		if (textlcd_plan_needs_reset(&controller->have, &controller->want))
			new_modes = true;
	}

	if (panel->cold) {
		err = textlcd_panel_restore(panel, TEXTLCD_RESET_COLD);
	} else if (panel->stale) {
		err = textlcd_panel_restore(panel, TEXTLCD_RESET_WARM);
	} else {
		err = new_modes ? textlcd_panel_restore(panel, TEXTLCD_RESET_MODES) :
				  textlcd_panel_send_differences(panel);
		if (!err && panel->bytes != bytes)
			panel->updates++;
	}

	if (!err && used_flag && !textlcd_panel_uses_flag(panel))
		return textlcd_panel_recover_from_flag(panel);

	return err;
}
