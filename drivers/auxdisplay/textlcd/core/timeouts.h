/* SPDX-License-Identifier: GPL-2.0 */
/* A display's timeouts: the delayed clear, the backlight flash and the idle timeout. */
#ifndef TEXTLCD_TIMEOUTS_H
#define TEXTLCD_TIMEOUTS_H

#include <linux/ktime.h>

#include "../text/screen.h"

/**
 * struct textlcd_timeouts - their state; guarded by the display's lock
 * @held_rows: a bit for each row whose old text stays on the glass
 * @held_open: the file that cleared them has not been closed on a blank screen
 * @held_until: when each of those goes blank
 * @alert_until: when the alert ends, if there is one
 * @flash_until: the backlight is lit until then
 * @active_at: when a write last changed the screen
 * @hashes: of each row and then of the modes, to detect such a change
 */
struct textlcd_timeouts {
	unsigned long held_rows;
	bool held_open;
	ktime_t held_until[TEXTLCD_MAX_ROWS];
	ktime_t alert_until;
	ktime_t flash_until;
	ktime_t active_at;
	u32 hashes[TEXTLCD_MAX_ROWS + 1];
};

/**
 * struct textlcd_timed - their effect at one moment
 * @flash: the backlight is lit, whatever its level
 * @idle: nothing has changed for idle_timeout_ms
 * @next: when the next of them ends
 */
struct textlcd_timed {
	bool flash;
	bool idle;
	ktime_t next;
};

void textlcd_timeouts_hold(struct textlcd_timeouts *timeouts, struct textlcd_screen *screen,
			   u32 delay_ms);
struct textlcd_timed textlcd_timeouts_advance(struct textlcd_timeouts *timeouts,
					      struct textlcd_screen *screen, u32 idle_ms,
					      bool last);

#endif
