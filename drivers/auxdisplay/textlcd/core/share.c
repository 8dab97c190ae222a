// SPDX-License-Identifier: GPL-2.0
/*
 * Background work (repairs, marquee steps and pings) takes at most half of a bus. Each
 * piece books its time and as much again, after all that is booked already. Its display
 * then rests until the end of that booking, so the displays take turns.
 *
 * Each try holds a hung bus for its whole timeout, so there one display tries for all.
 */

#include <linux/device.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "share.h"

/* Guards the list and the shares in it. Taken after a display's lock. */
static DEFINE_MUTEX(textlcd_shares_lock);
static LIST_HEAD(textlcd_shares);

/* A display is one of its own peers. */
static bool is_peer(const struct textlcd_share *a, const struct textlcd_share *b)
{
	return a == b || (a->host && a->host == b->host);
}

void textlcd_share_join(struct textlcd_share *share, const struct device *host)
{
	/* The channels of a multiplexer are adapters whose parent is one too. */
	while (host && host->type && host->parent && host->parent->type == host->type)
		host = host->parent;

	guard(mutex)(&textlcd_shares_lock);
	share->host = host;
	list_add_tail(&share->node, &textlcd_shares);
}

void textlcd_share_leave(struct textlcd_share *share)
{
	guard(mutex)(&textlcd_shares_lock);
	list_del(&share->node);
}

/* Background work begins, unless it has already. */
void textlcd_share_begin(struct textlcd_share *share)
{
	guard(mutex)(&textlcd_shares_lock);
	share->busy_since = share->busy_since ?: ktime_get();
}

/*
 * Book the background work, if there was any. Time in which several were busy counts once.
 * Work that has @stalled is not booked: its worker was preempted or waited for the bus,
 * and a rest of the same length would only stop the marquees and the repair again.
 */
void textlcd_share_end(struct textlcd_share *share, bool stalled)
{
	ktime_t now, since, booked = 0;
	struct textlcd_share *peer;

	guard(mutex)(&textlcd_shares_lock);
	since = share->busy_since;
	share->busy_since = 0;
	if (!since || stalled)
		return;

	now = ktime_get();
	list_for_each_entry(peer, &textlcd_shares, node) {
		if (!is_peer(peer, share))
			continue;

		booked = max(booked, peer->rest_until);
		if (peer->busy_since)
			peer->busy_since += now - max(since, peer->busy_since);
	}
	share->rest_until = max(booked, since) + 2 * (now - since);
}

ktime_t textlcd_share_hung_until(struct textlcd_share *share)
{
	guard(mutex)(&textlcd_shares_lock);

	return share->hung_until;
}

/* Become the one display that tries a hung bus, and keep the others off it @until then. */
bool textlcd_share_claim(struct textlcd_share *share, ktime_t until)
{
	struct textlcd_share *peer;

	guard(mutex)(&textlcd_shares_lock);
	if (ktime_before(ktime_get(), share->hung_until))
		return false;

	list_for_each_entry(peer, &textlcd_shares, node)
		if (is_peer(peer, share))
			peer->hung_until = until;

	return true;
}

/* Tell all displays on the bus to leave it alone @until then, or with 0 that it works. */
void textlcd_share_set_hung(struct textlcd_share *share, ktime_t until)
{
	struct textlcd_share *peer;

	guard(mutex)(&textlcd_shares_lock);
	list_for_each_entry(peer, &textlcd_shares, node) {
		if (!is_peer(peer, share))
			continue;

		peer->hung_until = until;
		/* The time that the bus hangs is no display's to pay for. */
		peer->busy_since = 0;
		if (!until)
			peer->wake(peer);
	}
}
