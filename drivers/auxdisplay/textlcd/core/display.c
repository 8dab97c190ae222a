// SPDX-License-Identifier: GPL-2.0
/* The calls of display.h that neither wait nor touch a setting. */

#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../chip/view.h"
#include "core.h"

static void textlcd_free(struct kref *ref)
{
	struct textlcd *lcd = container_of(ref, struct textlcd, ref);

	mutex_destroy(&lcd->display.lock);
	kfree(lcd);
}

void textlcd_get(struct textlcd_display *display)
{
	kref_get(&to_textlcd(display)->ref);
}

void textlcd_put(struct textlcd_display *display)
{
	kref_put(&to_textlcd(display)->ref, textlcd_free);
}

/* Clear the screen for its first writer. Needs the lock. */
void textlcd_end_boot_message(struct textlcd_display *display)
{
	struct textlcd *lcd = to_textlcd(display);

	if (!lcd->booting)
		return;

	lcd->booting = false;
	textlcd_screen_clear(&display->screen);
	/* Do not delay this clear: the boot message will not be written again. */
	textlcd_screen_take_cleared(&display->screen);
	textlcd_commit(display);
}

/**
 * textlcd_alert_begin() - cover the screen with @display->alert, for alert_ms from now
 * @display: locked
 *
 * The caller puts the text on it, and commits. An alert that shows already keeps
 * its text, so that a scrolling row goes on if it is written again.
 *
 * Return: 0 or -ENOMEM.
 */
int textlcd_alert_begin(struct textlcd_display *display)
{
	const struct textlcd_screen *screen = &display->screen;
	struct textlcd *lcd = to_textlcd(display);
	u32 ms = lcd->settings[TEXTLCD_SETTING_ALERT_MS];

	if (!display->alert) {
		display->alert = kmalloc(sizeof(*display->alert), GFP_KERNEL);
		if (!display->alert)
			return -ENOMEM;
		textlcd_screen_init(display->alert, &screen->shape);
	}

	display->alert->rom = screen->rom;
	textlcd_screen_set_overflow(display->alert, screen->overflow);
	memcpy(display->alert->glyphs, screen->glyphs, sizeof(screen->glyphs));
	lcd->timeouts.alert_until = ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;

	return 0;
}

/* Uncover the screen, at the next update. Needs the lock. */
void textlcd_alert_end(struct textlcd_display *display)
{
	kfree(display->alert);
	display->alert = NULL;
}

/* Get the visible cells as lines of UTF-8, and return their length. Needs the lock. */
size_t textlcd_read(struct textlcd_display *display, u8 text[TEXTLCD_TEXT_SIZE])
{
	textlcd_marquee_advance(&display->screen, ktime_to_ms(ktime_get()));

	return textlcd_view_text(&display->screen, &to_textlcd(display)->geometry, text);
}

/*
 * Give the display another size, and clear it; @split is as in struct textlcd_geometry. Returns
 * -EINVAL for a size that its controller cannot drive. Needs the lock.
 */
int textlcd_resize(struct textlcd_display *display, unsigned int cols, unsigned int rows,
		   bool split)
{
	struct textlcd *lcd = to_textlcd(display);
	struct textlcd_geometry geometry = lcd->node_geometry;
	struct textlcd_shape shape;

	/* The node's buffer width describes the node's size only. */
	if (cols != geometry.cols || rows != geometry.rows)
		geometry.buffer_width = 0;
	geometry.cols = cols;
	geometry.rows = rows;
	geometry.split = split;
	if (textlcd_geometry_problem(&geometry))
		return -EINVAL;

	textlcd_alert_end(display);
	lcd->geometry = geometry;
	shape = textlcd_geometry_shape(&geometry);
	textlcd_screen_set_shape(&display->screen, &shape);
	textlcd_screen_take_cleared(&display->screen);
	lcd->timeouts.held_rows = 0;
	/* With no node, this is how a display learns its size at boot. */
	if (lcd->booting && !dev_fwnode(display->dev))
		textlcd_banner_boot(lcd);

	return 0;
}
