// SPDX-License-Identifier: GPL-2.0
/* Wakes a display's worker when something is due. Callers hold the display's lock. */

#include <linux/minmax.h>

#include "../compat.h"
#include "worker.h"

/* An update that is due at once waits this long, so that write() returns first. */
#define HAND_OVER_NS	30000

static struct workqueue_struct *textlcd_queue;

void textlcd_queue_work(struct work_struct *work)
{
	queue_work(textlcd_queue, work);
}

ktime_t textlcd_schedule_update_at(const struct textlcd_worker *worker)
{
	const struct textlcd_schedule *schedule = &worker->schedule;
	ktime_t due = 0;

	if (worker->tickets.taken == worker->tickets.changed)
		due = min(schedule->timeout_at, schedule->step_at);

	return schedule->hurry ? 0 : max3(due, schedule->gather_until, schedule->down_until);
}

static enum hrtimer_restart textlcd_timer_expired(struct hrtimer *timer)
{
	textlcd_queue_work(&container_of(timer, struct textlcd_worker, timer)->work);

	return HRTIMER_NORESTART;
}

/* Set the timer for @due, unless it is set for sooner. */
void textlcd_schedule_wake(struct textlcd_worker *worker, ktime_t due)
{
	ktime_t soonest = ktime_add_ns(ktime_get(), HAND_OVER_NS);

	due = max(due, soonest);
	if (!worker->running || due >= worker->wake_at)
		return;

	worker->wake_at = due;
	/* Without high-resolution timers, even the shortest would take until the next tick. */
	if (due == soonest && hrtimer_resolution > HAND_OVER_NS)
		textlcd_queue_work(&worker->work);
	else
		hrtimer_start(&worker->timer, due, HRTIMER_MODE_ABS);
}

/* Give a change its ticket, and have it shown. */
void textlcd_schedule_change(struct textlcd_worker *worker)
{
	worker->tickets.changed++;
	textlcd_schedule_wake(worker, textlcd_schedule_update_at(worker));
}

/* Start an update at once, for a caller that will sleep until it is done. */
void textlcd_schedule_now(struct textlcd_worker *worker)
{
	worker->schedule.hurry = true;
	textlcd_queue_work(&worker->work);
}

void textlcd_schedule_init(struct textlcd_worker *worker)
{
	hrtimer_setup(&worker->timer, textlcd_timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

/*
 * Unbound, so that a busy CPU delays no display, and a bit-banged bus delays no other
 * work. Through sysfs, an administrator can keep it off the CPUs of real-time tasks.
 */
int __init textlcd_queue_create(void)
{
	textlcd_queue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI | WQ_SYSFS, 0);

	return textlcd_queue ? 0 : -ENOMEM;
}

void textlcd_queue_destroy(void)
{
	destroy_workqueue(textlcd_queue);
}
