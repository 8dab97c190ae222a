/* SPDX-License-Identifier: GPL-2.0 */
/* How the displays on one bus take turns at the work that nobody is waiting for. */
#ifndef TEXTLCD_SHARE_H
#define TEXTLCD_SHARE_H

#include <linux/ktime.h>
#include <linux/list.h>

struct device;

/* One display's part in its bus */
struct textlcd_share {
	struct list_head node;	/* in the list of all displays */
	/* The same for all displays on one bus, which are its peers */
	const struct device *host;
	void (*wake)(struct textlcd_share *share);	/* called when the bus is no longer hung */
	/* When its background work began, plus the time that peers have booked; 0 if idle */
	ktime_t busy_since;
	/* It starts no background work before this. Only its own worker writes it. */
	ktime_t rest_until;
	ktime_t hung_until;	/* only a waiter tries the bus before this; 0 unless it hangs */
};

void textlcd_share_join(struct textlcd_share *share, const struct device *host);
void textlcd_share_leave(struct textlcd_share *share);
void textlcd_share_begin(struct textlcd_share *share);
void textlcd_share_end(struct textlcd_share *share, bool stalled);
ktime_t textlcd_share_hung_until(struct textlcd_share *share);
bool textlcd_share_claim(struct textlcd_share *share, ktime_t until);
void textlcd_share_set_hung(struct textlcd_share *share, ktime_t until);

#endif
