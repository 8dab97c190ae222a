/* SPDX-License-Identifier: GPL-2.0 */
/* A display's timeouts: the delayed clear, the backlight flash and the idle timeout. */
#ifndef TEXTLCD_TIMEOUTS_H
#define TEXTLCD_TIMEOUTS_H

#include <linux/ktime.h>

#include "../text/screen.h"

/* Their state; guarded by the display's lock */
struct textlcd_timeouts {
	unsigned long held_rows;	/* a bit for each row whose old text stays on the glass */
	bool held_open;			/* no close() on a blank screen since that clear */
	ktime_t held_until[TEXTLCD_MAX_ROWS];	/* when each of those goes blank */
	ktime_t alert_until;		/* when the alert ends, if there is one */
	ktime_t flash_until;		/* the backlight is lit until then */
	ktime_t active_at;		/* when a write last changed the screen */
	/* Of each row and then of the modes, to detect such a change */
	u32 hashes[TEXTLCD_MAX_ROWS + 1];
};

/* Their effect at one moment */
struct textlcd_timed {
	bool flash;	/* the backlight is lit, whatever its level */
	bool idle;	/* nothing has changed for idle_timeout_ms */
	ktime_t next;	/* when the next of them ends */
};

void textlcd_timeouts_hold(struct textlcd_timeouts *timeouts, struct textlcd_screen *screen,
			   u32 delay_ms);
struct textlcd_timed textlcd_timeouts_advance(struct textlcd_timeouts *timeouts,
					      struct textlcd_screen *screen, u32 idle_ms,
					      bool last);

#endif
