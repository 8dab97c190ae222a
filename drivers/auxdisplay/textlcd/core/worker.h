/* SPDX-License-Identifier: GPL-2.0 */
/* The worker, which alone drives a display's hardware, and its schedule. */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/ratelimit_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "repair.h"
#include "share.h"

/* The changes to a display are numbered, and a waiter waits for a number. */
struct textlcd_tickets {
	unsigned long changed;	/* the last change */
	unsigned long taken;	/* the last that is in the worker's snapshot */
	unsigned long served;	/* the last that it has shown, or failed to */
};

/* When the next update is due */
struct textlcd_schedule {
	bool hurry;		/* someone waits, so at once, whatever the times below say */
	ktime_t timeout_at;	/* even with no change, for a timeout or a retry */
	ktime_t step_at;	/* likewise for a marquee, once the bus has had its rest */
	ktime_t gather_until;	/* after an erase, not before this; 0 otherwise */
	ktime_t down_until;	/* the bus has failed, so nothing at all is done before this */
};

/* When the panel is next served, and with what result */
struct textlcd_worker {
	struct work_struct work;
	struct hrtimer timer;		/* queues @work for whatever is due first */
	wait_queue_head_t served;	/* woken when a ticket is served or the worker stops */
	struct textlcd_share share;	/* of the bus */
	struct textlcd_repair repair;
	ktime_t ping_at;		/* when to see if a hotplug display is still there */
	ktime_t retry_at;		/* when to try a panel that has failed again */
	unsigned int retry_ms;		/* the present back-off */

	/* The display's lock guards the rest. The fields above are the worker's alone. */
	bool running;			/* the hardware may be used, and @timer started */
	struct textlcd_tickets tickets;
	struct textlcd_schedule schedule;
	ktime_t wake_at;		/* when @timer fires */
	unsigned long bus_errors;	/* failed attempts */
	struct ratelimit_state error_limit;	/* keeps a loose wire from flooding the log */
};

struct textlcd;

/* worker.c */
void textlcd_worker_init(struct textlcd *lcd);
void textlcd_worker_start(struct textlcd *lcd);
void textlcd_worker_stop(struct textlcd *lcd);

/* schedule.c */
int textlcd_queue_create(void);
void textlcd_queue_destroy(void);
void textlcd_queue_work(struct work_struct *work);
void textlcd_schedule_init(struct textlcd_worker *worker);
ktime_t textlcd_schedule_update_at(const struct textlcd_worker *worker);
void textlcd_schedule_wake(struct textlcd_worker *worker, ktime_t due);
void textlcd_schedule_change(struct textlcd_worker *worker);
void textlcd_schedule_now(struct textlcd_worker *worker);

/* status.c */
void textlcd_status_set(struct textlcd *lcd, int err);

#endif
