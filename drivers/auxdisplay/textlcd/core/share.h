/* SPDX-License-Identifier: GPL-2.0 */
/* How the displays on one bus take turns at the work that nobody is waiting for. */
#ifndef TEXTLCD_SHARE_H
#define TEXTLCD_SHARE_H

#include <linux/ktime.h>
#include <linux/list.h>

struct device;

/**
 * struct textlcd_share - one display's part in its bus
 * @node: in the list of all displays
 * @host: the same for all displays on one bus, which are its peers
 * @wake: called when the bus is no longer hung
 * @busy_since: its background work has not been paid for since then; 0 if it does none
 * @rest_until: it starts no background work before this. Only its own worker writes it.
 * @hung_until: the bus is not tried unasked before this; 0 unless it is thought to hang
 */
struct textlcd_share {
	struct list_head node;
	const struct device *host;
	void (*wake)(struct textlcd_share *share);
	ktime_t busy_since;
	ktime_t rest_until;
	ktime_t hung_until;
};

void textlcd_share_join(struct textlcd_share *share, const struct device *host);
void textlcd_share_leave(struct textlcd_share *share);
void textlcd_share_begin(struct textlcd_share *share);
void textlcd_share_end(struct textlcd_share *share);
ktime_t textlcd_share_hung_until(struct textlcd_share *share);
bool textlcd_share_claim(struct textlcd_share *share, ktime_t until);
void textlcd_share_set_hung(struct textlcd_share *share, ktime_t until);

#endif
