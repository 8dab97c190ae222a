// SPDX-License-Identifier: GPL-2.0
/* The clocks behind clear_delay_ms, idle_timeout_ms and the backlight's flash. */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/siphash.h>
#include <linux/string.h>

#include "timeouts.h"

#define FLASH_MS	4000

/*
 * After a write. A row that it wrote to is held no longer. If it only cleared the screen,
 * its program will soon fill that again, so all rows are held. One that is held already
 * keeps its deadline, or a loop could keep it for ever.
 */
void textlcd_timeouts_hold(struct textlcd_timeouts *timeouts, struct textlcd_screen *screen,
			   u32 delay_ms)
{
	timeouts->held_rows &= ~(unsigned long)screen->written_rows;
	screen->written_rows = 0;
	if (!textlcd_screen_take_cleared(screen) || !delay_ms)
		return;

	timeouts->held_open = true;
	for (unsigned int row = 0; row < screen->shape.rows; row++)
		if (!__test_and_set_bit(row, &timeouts->held_rows))
			timeouts->held_until[row] = ktime_add_ms(ktime_get(), delay_ms);
}

/* Scripts write the same text again and again, and that is no change. Nor is a marquee's step. */
static bool has_changed(struct textlcd_timeouts *timeouts, const struct textlcd_screen *screen,
			u32 idle_ms)
{
	/* So that changing the setting restarts the timeout */
	const hsiphash_key_t key = { { idle_ms } };
	bool cursor = screen->underline || screen->blink;
	const u32 modes[] = {
		screen->on, screen->underline, screen->blink, screen->two_lines, screen->tall_font,
		screen->shift, screen->backlight, cursor ? screen->x : 0, cursor ? screen->y : 0,
		hsiphash(screen->glyphs, sizeof(screen->glyphs), &key),
	};
	u32 *hashes = timeouts->hashes, before[ARRAY_SIZE(timeouts->hashes)];

	memcpy(before, hashes, sizeof(before));
	hashes[TEXTLCD_MAX_ROWS] = hsiphash(modes, sizeof(modes), &key);
	for (unsigned int row = 0; row < screen->shape.rows; row++)
		if (!test_bit(row, &timeouts->held_rows))
			hashes[row] = hsiphash(screen->cells[row], sizeof(*screen->cells), &key);

	return memcmp(before, hashes, sizeof(before));
}

/* Returns true if @end is still to come, and then lowers @timed->next to it. */
static bool runs_until(struct textlcd_timed *timed, ktime_t now, ktime_t end)
{
	if (now >= end)
		return false;

	timed->next = min(timed->next, end);

	return true;
}

/* Expire the timeouts. For the @last screen, no clear is delayed and no flash starts. */
struct textlcd_timed textlcd_timeouts_advance(struct textlcd_timeouts *timeouts,
					      struct textlcd_screen *screen, u32 idle_ms, bool last)
{
	struct textlcd_timed timed = { .next = KTIME_MAX };
	ktime_t now = ktime_get();
	unsigned int row;

	for_each_set_bit(row, &timeouts->held_rows, TEXTLCD_MAX_ROWS)
		if (last || !runs_until(&timed, now, timeouts->held_until[row]))
			__clear_bit(row, &timeouts->held_rows);

	if (screen->flash && !last) {
		timeouts->flash_until = ktime_add_ms(now, FLASH_MS);
		timeouts->active_at = now;
	}
	screen->flash = false;
	timed.flash = !last && runs_until(&timed, now, timeouts->flash_until);

	if (!idle_ms) {
		timeouts->hashes[TEXTLCD_MAX_ROWS] = 0;
		return timed;
	}

	if (!last && has_changed(timeouts, screen, idle_ms))
		timeouts->active_at = now;
	timed.idle = !runs_until(&timed, now, ktime_add_ms(timeouts->active_at, idle_ms));

	return timed;
}
