/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The worker, which alone drives a display's hardware, and its schedule. To "look" is
 * to copy the screen, under the lock, for an update.
 */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "repair.h"

/* The changes to a display are numbered, and a waiter waits for a number. */
struct textlcd_tickets {
	unsigned long changed;	/* the last change */
	unsigned long taken;	/* the last that the worker has looked at */
	unsigned long served;	/* the last that it has shown, or failed to */
};

/**
 * struct textlcd_schedule - when the worker has something to do
 * @hurry: someone waits, so look at once, whatever the times below say
 * @gather_until: after an erase, do not look before this; 0 otherwise
 * @timeout_at: look when a timeout ends, or to retry a part that failed
 * @step_at: look for the marquee's next step
 * @slice_at: do a slice of the repair
 * @ping_at: see if a display that may be unplugged is still there
 * @rest_until: start no slice, marquee step or ping before this
 * @down_until: the bus has failed, so do nothing at all before this; 0 otherwise
 */
struct textlcd_schedule {
	bool hurry;
	ktime_t gather_until;
	ktime_t timeout_at;
	ktime_t step_at;
	ktime_t slice_at;
	ktime_t ping_at;
	ktime_t rest_until;
	ktime_t down_until;
};

/**
 * struct textlcd_worker - when the panel is next served, and with what result
 * @work: serves the hardware, on any CPU
 * @moved_work: the same, on a chosen CPU
 * @timer: queues one of them for whatever is due first
 * @served: woken when a ticket is served or the worker stops
 * @serve_lock: lets one work item at a time drive the hardware;
 *	taken before the display's lock
 * @repair: guarded by @serve_lock. The display's lock guards the rest.
 * @running: @timer may be started and work queued
 * @given_up: the bus hung while the worker was being stopped
 * @tickets: how far it has got with the changes
 * @schedule: what is due when
 * @wake_at: when @timer fires
 * @failed: the last attempt failed
 * @retry_ms: the present back-off
 * @bus_errors: failed attempts
 * @status_owner: the kobject of the sysfs file "status", or NULL
 * @error_limit: keeps a loose wire from flooding the log
 */
struct textlcd_worker {
	struct work_struct work;
	struct work_struct moved_work;
	struct hrtimer timer;
	wait_queue_head_t served;
	struct mutex serve_lock; /* see above */
	struct textlcd_repair repair;

	bool running;
	bool given_up;
	struct textlcd_tickets tickets;
	struct textlcd_schedule schedule;
	ktime_t wake_at;
	bool failed;
	unsigned int retry_ms;
	unsigned long bus_errors;
	struct kobject *status_owner;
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
void textlcd_schedule_init(struct textlcd_worker *worker);
ktime_t textlcd_schedule_look_at(const struct textlcd_worker *worker);
ktime_t textlcd_schedule_unasked(const struct textlcd_worker *worker, ktime_t due);
void textlcd_schedule_wake(struct textlcd_worker *worker);
void textlcd_schedule_now(struct textlcd_worker *worker);

/* status.c */
void textlcd_status_set(struct textlcd *lcd, int err);

#endif
