// SPDX-License-Identifier: GPL-2.0
/*
 * Noise can change any of a controller's state, and a write-only bus cannot tell. So a
 * repair resynchronises the bus and sets the modes. Then it rewrites the glyphs and cells
 * that are on the glass, or reads them back if the busy flag is in use. Last, it undoes
 * any shift. It runs in short slices, so that new text and other devices can use the bus
 * in between. Each slice leaves a healthy panel as it found it.
 */

#include "repair.h"

/* The panel has just been restored, which does all that a repair does. */
void textlcd_repair_restart(struct textlcd_repair *repair)
{
	*repair = (struct textlcd_repair) { .began = ktime_get() };
}

/* Counted from the last repair's start, so a fault lasts at most @refresh_ms plus one repair. */
ktime_t textlcd_repair_due(const struct textlcd_repair *repair, u32 refresh_ms)
{
	if (repair->under_way)
		return 0;

	return refresh_ms ? ktime_add_ms(repair->began, refresh_ms) : KTIME_MAX;
}

static int textlcd_repair_resync(struct textlcd_panel *panel)
{
	int err;

	err = textlcd_panel_idle(panel);
	if (err)
		return err;

	for (unsigned int i = 0; i < panel->bus->controllers; i++)
		textlcd_plan_resync(&panel->runs[i], &panel->config, &panel->controllers[i].have);
	err = textlcd_panel_send(panel);
	if (err || !panel->bus->busy_flag)
		return err;

	return textlcd_panel_test_flag(panel) ?: textlcd_panel_send_differences(panel);
}

static int textlcd_repair_rewrite(struct textlcd_panel *panel, const struct textlcd_span *spans)
{
	for (unsigned int i = 0; i < panel->bus->controllers; i++) {
		textlcd_run_empty(&panel->runs[i]);
		if (spans[i].count)
			textlcd_plan_rewrite(&panel->runs[i], &panel->config,
					     &panel->controllers[i].have, &spans[i]);
	}

	return textlcd_panel_send(panel);
}

/* Read the RAM into the controller's "have" frame, so that an update rewrites what is wrong. */
static int textlcd_repair_read_back(struct textlcd_panel *panel, const struct textlcd_span *spans)
{
	u8 found[TEXTLCD_SPAN_BYTES];

	for (unsigned int i = 0; i < panel->bus->controllers; i++) {
		const struct textlcd_span *span = &spans[i];
		int err;

		if (!span->count)
			continue;

		err = textlcd_panel_read(panel, i, span->address, found, span->count);
		if (err || !textlcd_panel_uses_flag(panel))
			return err;

		for (unsigned int n = 0; n < span->count; n++)
			span->bytes[n] = found[n] & span->mask;
	}

	return textlcd_panel_send_differences(panel);
}

static int textlcd_repair_home(struct textlcd_panel *panel)
{
	for (unsigned int i = 0; i < panel->bus->controllers; i++)
		textlcd_plan_home(&panel->runs[i], &panel->config, &panel->controllers[i].have);

	return textlcd_panel_send(panel);
}

static int textlcd_repair_slice(struct textlcd_repair *repair, struct textlcd_panel *panel)
{
	struct textlcd_span spans[TEXTLCD_MAX_CONTROLLERS];
	unsigned int i, bytes = 0;

	for (i = 0; i < panel->bus->controllers; i++)
		textlcd_frame_forget_spare_glyphs(&panel->controllers[i].have);

	if (!repair->under_way) {
		*repair = (struct textlcd_repair) { .under_way = true, .began = ktime_get() };
		return textlcd_repair_resync(panel);
	}

	for (i = 0; i < panel->bus->controllers; i++) {
		spans[i] = textlcd_frame_span(&panel->controllers[i].have, &panel->config,
					      repair->ram_done[i]);
		repair->ram_done[i] = spans[i].end;
		bytes += spans[i].count;
	}
	if (bytes)
		return textlcd_panel_uses_flag(panel) ? textlcd_repair_read_back(panel, spans) :
							textlcd_repair_rewrite(panel, spans);

	repair->under_way = false;
	panel->repairs++;

	return textlcd_repair_home(panel);
}

/* Do the next slice, or begin a repair. */
int textlcd_repair_advance(struct textlcd_repair *repair, struct textlcd_panel *panel)
{
	bool used_flag = textlcd_panel_uses_flag(panel);
	int err = textlcd_repair_slice(repair, panel);

	if (err || !used_flag || textlcd_panel_uses_flag(panel))
		return err;

	textlcd_repair_restart(repair);

	return textlcd_panel_recover_from_flag(panel);
}
