// SPDX-License-Identifier: GPL-2.0
/* Wakes a display's worker when something is due. Callers hold the display's lock. */

#include <linux/cpumask.h>
#include <linux/minmax.h>
#include <linux/sched/rt.h>
#include <linux/smp.h>

#include "../compat.h"
#include "worker.h"

/* An update that is due at once waits this long, so that write() returns first. */
#define HAND_OVER_NS	30000

static struct workqueue_struct *textlcd_queue;

/* When background work (a slice, marquee step or ping) that is @due may start. */
ktime_t textlcd_schedule_unasked(const struct textlcd_worker *worker, ktime_t due)
{
	return max3(due, worker->schedule.rest_until, worker->schedule.down_until);
}

/* When the worker is to look at the screen again. */
ktime_t textlcd_schedule_look_at(const struct textlcd_worker *worker)
{
	const struct textlcd_schedule *schedule = &worker->schedule;
	ktime_t due = 0;

	if (schedule->hurry)
		return 0;

	if (worker->tickets.taken == worker->tickets.changed)
		due = min(schedule->timeout_at,
			  textlcd_schedule_unasked(worker, schedule->step_at));

	return max3(due, schedule->gather_until, schedule->down_until);
}

/*
 * The scheduler can leave a worker queued behind a real-time task for most of a
 * second, although another CPU is about to be free. So if such a task has this
 * CPU, the work is given to another.
 */
static void textlcd_queue_work(struct textlcd_worker *worker)
{
	unsigned int cpu = nr_cpu_ids;

	if (rt_task(current))
		cpu = cpumask_any_but(cpu_online_mask, raw_smp_processor_id());

	if (cpu < nr_cpu_ids)
		queue_work_on(cpu, system_highpri_wq, &worker->moved_work);
	else
		queue_work(textlcd_queue, &worker->work);
}

static enum hrtimer_restart textlcd_timer_expired(struct hrtimer *timer)
{
	textlcd_queue_work(container_of(timer, struct textlcd_worker, timer));

	return HRTIMER_NORESTART;
}

/* Set the timer for whatever is due first, unless it is set for sooner. */
void textlcd_schedule_wake(struct textlcd_worker *worker)
{
	const struct textlcd_schedule *schedule = &worker->schedule;
	ktime_t soonest = ktime_add_ns(ktime_get(), HAND_OVER_NS);
	ktime_t due;

	due = textlcd_schedule_unasked(worker, min(schedule->slice_at, schedule->ping_at));
	due = max(min(due, textlcd_schedule_look_at(worker)), soonest);
	if (!worker->running || due >= worker->wake_at)
		return;

	worker->wake_at = due;
	/* Without high-resolution timers, even the shortest would take until the next tick. */
	if (due == soonest && hrtimer_resolution > HAND_OVER_NS)
		textlcd_queue_work(worker);
	else
		hrtimer_start(&worker->timer, due, HRTIMER_MODE_ABS);
}

/* Have the worker look at once, for a caller that will sleep until it has. */
void textlcd_schedule_now(struct textlcd_worker *worker)
{
	worker->schedule.hurry = true;
	queue_work(textlcd_queue, &worker->work);
}

void textlcd_schedule_init(struct textlcd_worker *worker)
{
	hrtimer_setup(&worker->timer, textlcd_timer_expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

static void textlcd_do_nothing(struct work_struct *work)
{
}

static DECLARE_WORK(textlcd_first_warm_up, textlcd_do_nothing);
static DECLARE_WORK(textlcd_second_warm_up, textlcd_do_nothing);

/*
 * Before a CPU runs its first high-priority work item, kthreadd has to start a spare thread,
 * and a real-time task can hold up kthreadd too. So run an empty item now, on each of the
 * two CPUs that textlcd_queue_work() picks from.
 */
static void __init textlcd_warm_up_cpus(void)
{
	unsigned int first = cpumask_first(cpu_online_mask);
	unsigned int second = cpumask_any_but(cpu_online_mask, first);

	if (second >= nr_cpu_ids)
		return;

	queue_work_on(first, system_highpri_wq, &textlcd_first_warm_up);
	queue_work_on(second, system_highpri_wq, &textlcd_second_warm_up);
}

/* Unbound, so that a busy CPU delays no display, and a bit-banged bus delays no other work. */
int __init textlcd_queue_create(void)
{
	textlcd_queue = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_HIGHPRI, 0);
	if (!textlcd_queue)
		return -ENOMEM;

	textlcd_warm_up_cpus();

	return 0;
}

void textlcd_queue_destroy(void)
{
	cancel_work_sync(&textlcd_first_warm_up);
	cancel_work_sync(&textlcd_second_warm_up);
	destroy_workqueue(textlcd_queue);
}
