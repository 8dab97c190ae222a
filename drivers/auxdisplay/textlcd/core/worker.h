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

/**
 * struct textlcd_schedule - when the next update is due
 * @hurry: someone waits, so at once, whatever the times below say
 * @timeout_at: even with no change, for a timeout or a retry
 * @step_at: likewise for a marquee, once the bus has had its rest
 * @gather_until: after an erase, not before this; 0 otherwise
 * @down_until: the bus has failed, so nothing at all is done before this
 */
struct textlcd_schedule {
	bool hurry;
	ktime_t timeout_at;
	ktime_t step_at;
	ktime_t gather_until;
	ktime_t down_until;
};

/**
 * struct textlcd_worker - when the panel is next served, and with what result
 * @work: serves the hardware
 * @timer: queues it for whatever is due first
 * @served: woken when a ticket is served or the worker stops
 * @share: of the bus
 * @repair: how far the repair has got
 * @ping_at: when to see if a display that may be unplugged is still there
 * @retry_at: when to try a panel that has failed again
 * @retry_ms: the present back-off. The fields down to here are the worker's alone.
 * @running: the hardware may be used. The display's lock guards this and the rest.
 * @tickets: how far it has got with the changes
 * @schedule: what is due when
 * @wake_at: when @timer fires
 * @bus_errors: failed attempts
 * @error_limit: keeps a loose wire from flooding the log
 */
struct textlcd_worker {
	struct work_struct work;
	struct hrtimer timer;
	wait_queue_head_t served;
	struct textlcd_share share;
	struct textlcd_repair repair;
	ktime_t ping_at;
	ktime_t retry_at;
	unsigned int retry_ms;

	bool running;
	struct textlcd_tickets tickets;
	struct textlcd_schedule schedule;
	ktime_t wake_at;
	unsigned long bus_errors;
	struct ratelimit_state error_limit;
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
