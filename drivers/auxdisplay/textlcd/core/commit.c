// SPDX-License-Identifier: GPL-2.0
/* Handing a change to the worker, and waiting until it is on the glass. */

#include <linux/sched.h>

#include "../compat.h"
#include "core.h"

/* Wait this long after an erase, since a program often sends the new text in later writes. */
#define GATHER_US	3000

/* A waiter gives up once no byte has gone out for this long, whatever the reason. */
#define PATIENCE	(3 * HZ)

/* Have a change to the screen or a setting shown. Needs the lock. */
void textlcd_commit(struct textlcd_display *display)
{
	struct textlcd *lcd = to_textlcd(display);
	struct textlcd_schedule *schedule = &lcd->worker.schedule;

	lockdep_assert_held(&display->lock);

	textlcd_timeouts_hold(&lcd->timeouts, &display->screen,
			      lcd->settings[TEXTLCD_SETTING_CLEAR_DELAY_MS]);
	if (!display->screen.erased_to)
		schedule->gather_until = 0;
	else if (!schedule->gather_until)
		schedule->gather_until = ktime_add_us(ktime_get(), GATHER_US);

	textlcd_schedule_change(&lcd->worker);
}

/* Returns true if a delayed clear has to be shown now. */
static bool end_delayed_clear(struct textlcd *lcd, enum textlcd_wait why)
{
	struct textlcd_timeouts *timeouts = &lcd->timeouts;

	/* In "clear >/dev/lcd; date >/dev/lcd", the text comes through other files. */
	if (why == TEXTLCD_WAIT_CLOSE &&
	    timeouts->held_rows == BIT(lcd->display.screen.shape.rows) - 1)
		timeouts->held_open = false;

	if (!timeouts->held_rows ||
	    (why != TEXTLCD_WAIT_SYNC && !(why == TEXTLCD_WAIT_RELEASE && timeouts->held_open)))
		return false;

	timeouts->held_rows = 0;

	return true;
}

/* Start the update now, and set @ticket to the number of the last committed change. */
static int take_ticket(struct textlcd *lcd, enum textlcd_wait why, unsigned long *ticket)
{
	struct textlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->display.lock);
	if (lcd->display.gone)
		return -ENODEV;

	if (end_delayed_clear(lcd, why))
		textlcd_schedule_change(worker);
	else if (why == TEXTLCD_WAIT_RELEASE)
		return 0;

	/* A killed process closes its files as it exits, and must not wait. */
	if (current->flags & PF_SIGNALED)
		return -EINTR;

	/* If the last attempt failed, force a new one: the bus may have recovered. */
	if (lcd->display.failed) {
		if (why == TEXTLCD_WAIT_TRIGGER || why == TEXTLCD_WAIT_RELEASE)
			return -EIO;
		worker->tickets.changed++;
	}

	*ticket = worker->tickets.changed;
	if (why != TEXTLCD_WAIT_TRIGGER && worker->running && worker->tickets.taken != *ticket)
		textlcd_schedule_now(worker);

	return 0;
}

static bool is_served(struct textlcd_worker *worker, unsigned long ticket)
{
	return (long)(READ_ONCE(worker->tickets.served) - ticket) >= 0 ||
	       !READ_ONCE(worker->running);
}

/**
 * textlcd_wait() - wait until all that has been committed is on the glass
 * @display: not locked
 * @why: what the caller is doing
 *
 * It waits as long as bytes are going out, and gives up on a hung bus within 5 s.
 *
 * Return: 0, -EIO if the bus failed, -ENODEV if the display is gone, or -EINTR
 * if the caller was killed.
 */
int textlcd_wait(struct textlcd_display *display, enum textlcd_wait why)
{
	struct textlcd *lcd = to_textlcd(display);
	struct textlcd_worker *worker = &lcd->worker;
	unsigned long ticket = READ_ONCE(worker->tickets.served), quiet = 0;
	long ret;

	ret = take_ticket(lcd, why, &ticket);
	if (ret)
		return ret;

	for (;;) {
		ret = wait_event_killable_timeout(worker->served, is_served(worker, ticket),
						  PATIENCE - quiet);
		if (ret < 0)
			return -EINTR;

		scoped_guard(mutex, &display->lock) {
			if (display->gone)
				return -ENODEV;
			if (ret)
				return display->failed ? -EIO : 0;

			quiet = textlcd_bus_quiet(lcd->hardware.panel.bus);
			if (quiet >= PATIENCE) {
				textlcd_status_set(lcd, -ETIMEDOUT);
				return -EIO;
			}
		}
	}
}
