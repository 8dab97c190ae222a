// SPDX-License-Identifier: GPL-2.0
/* Deciding what the glass should show now, and copying that for the worker. */

#include "core.h"

/* Returns the alert while there is one, and else the screen. An alert is lit, and never idle. */
static struct textlcd_screen *visible_screen(struct textlcd *lcd, struct textlcd_timed *timed)
{
	struct textlcd_display *display = &lcd->display;

	if (ktime_get() >= lcd->timeouts.alert_until)
		textlcd_alert_end(display);
	if (!display->alert)
		return &display->screen;

	display->alert->rom = display->screen.rom;
	display->alert->step_ms = display->screen.step_ms;
	/* The text that a delayed clear would keep is no longer on the glass. */
	lcd->timeouts.held_rows = 0;
	*timed = (struct textlcd_timed) { .flash = true, .next = lcd->timeouts.alert_until };

	return display->alert;
}

static void take_views(struct textlcd *lcd, const struct textlcd_screen *screen, bool dark)
{
	struct textlcd_panel *panel = &lcd->hardware.panel;
	const struct textlcd_chip *chip = panel->config.chip;

	for (unsigned int i = 0; i < panel->bus->controllers; i++) {
		struct textlcd_view *view = &panel->controllers[i].view;

		textlcd_view_take(view, screen, &lcd->geometry, i, lcd->timeouts.held_rows);
		if (chip->roms)
			view->modes.rom = screen->rom;
		if (chip->set_contrast)
			view->modes.contrast = lcd->settings[TEXTLCD_SETTING_CONTRAST];
		if (dark) {
			view->modes.on = false;
			view->modes.underline = false;
			view->modes.blink = false;
		}
	}
}

/* Give the hardware its views and levels, and note when either will change. Needs the lock. */
void textlcd_take_snapshot(struct textlcd *lcd)
{
	struct textlcd_screen *screen = &lcd->display.screen, *shown;
	struct textlcd_levels *levels = &lcd->hardware.wanted;
	struct textlcd_panel *panel = &lcd->hardware.panel;
	struct textlcd_schedule *schedule = &lcd->worker.schedule;
	bool last = lcd->display.gone, dark;
	struct textlcd_timed timed;
	ktime_t now = ktime_get();
	u32 step_ms;

	timed = textlcd_timeouts_advance(&lcd->timeouts, screen,
					 lcd->settings[TEXTLCD_SETTING_IDLE_TIMEOUT_MS], last);
	shown = visible_screen(lcd, &timed);
	dark = lcd->suspended || (timed.idle && panel->config.chip->is_oled);

	levels->contrast = lcd->settings[TEXTLCD_SETTING_CONTRAST];
	levels->color = lcd->settings[TEXTLCD_SETTING_BACKLIGHT_COLOR];
	levels->backlight = timed.idle ? 0 : screen->backlight;
	if (timed.flash)
		levels->backlight = screen->lit_backlight;
	if (lcd->suspended)
		levels->backlight = 0;

	step_ms = textlcd_marquee_advance(shown, ktime_to_ms(now));
	schedule->step_at = step_ms && !dark ? ktime_add_ms(now, step_ms) : KTIME_MAX;
	schedule->timeout_at = timed.next;
	schedule->gather_until = 0;

	/* No repair will follow the last screen, so restore the panel now if repair is on. */
	if (last && lcd->settings[TEXTLCD_SETTING_REFRESH_MS])
		panel->stale = true;
	if (screen->reinit)
		panel->cold = true;
	screen->reinit = false;
	screen->erased_to = 0;

	textlcd_panel_set_clock(panel, lcd->settings[TEXTLCD_SETTING_CLOCK_HZ]);
	take_views(lcd, shown, dark);
}
