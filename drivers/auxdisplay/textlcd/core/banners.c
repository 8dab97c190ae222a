// SPDX-License-Identifier: GPL-2.0
/* The boot and shutdown messages. */

#include <linux/property.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "core.h"

static void put_text(struct textlcd_display *display, const char *text)
{
	struct textlcd_parser parser = {};

	textlcd_parse(&parser, &display->encoding, &display->screen, text, strlen(text));
	textlcd_parse_settle(&parser, &display->encoding, &display->screen);
}

/* For a blank screen */
void textlcd_banner_boot(struct textlcd *lcd)
{
	struct textlcd_display *display = &lcd->display;
	const char *text;

	if (device_property_read_string(display->dev, "hit,boot-message", &text)) {
		if (lcd->variant->in_tree)
			put_text(display, "Linux-");
		text = init_utsname()->release;
	}

	put_text(display, text);
	textlcd_screen_move(&display->screen, 0, 0);
	lcd->booting = true;
}

/*
 * Make the last screen, as on_shutdown says. The message is @text, or @brief if
 * that does not fit. @reboot means any end of the system, and not an unbind.
 */
void textlcd_banner_last(struct textlcd *lcd, const char *text, const char *brief, bool reboot)
{
	enum textlcd_on_shutdown choice = lcd->settings[TEXTLCD_SETTING_ON_SHUTDOWN];
	struct textlcd_screen *screen = &lcd->display.screen;
	bool was_on = screen->on;

	lockdep_assert_held(&lcd->display.lock);

	if (choice == TEXTLCD_SHUTDOWN_KEEP)
		return;

	textlcd_screen_reset_modes(screen);
	if (choice == TEXTLCD_SHUTDOWN_OFF) {
		screen->on = false;
		textlcd_screen_set_backlight(screen, 0);
		return;
	}

	/* Only an in-tree node gets a dark display switched on, as the hd44780 driver does. */
	screen->on = was_on || lcd->variant->in_tree;
	if (!reboot)
		textlcd_screen_set_backlight(screen, 0);
	else if (lcd->variant->in_tree)
		textlcd_screen_set_backlight(screen, screen->lit_backlight);

	textlcd_screen_set_overflow(screen, TEXTLCD_OVERFLOW_CLIP);
	put_text(&lcd->display, strlen(text) <= screen->shape.cols ? text : brief);
}
