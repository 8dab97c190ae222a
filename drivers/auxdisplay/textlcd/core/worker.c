// SPDX-License-Identifier: GPL-2.0
/*
 * One round of the worker: show what is new, and then do a slice of the repair or a
 * ping. So new text never waits for more than one slice, and however much is written,
 * the repair goes on.
 */

#include <linux/minmax.h>

#include "../compat.h"
#include "core.h"

#define FIRST_RETRY_MS	20
#define LAST_RETRY_MS	500
/* Limit on the retry interval plus the power-on time, so hotplug shows text within 1 s. */
#define PLUGGED_MS	800
#define PING_MS		500

/* Held for a round of any display that is being suspended. Taken before the display's lock. */
static DEFINE_MUTEX(textlcd_suspend_lock);

/* What the worker has to do, as it was decided under the lock */
struct textlcd_round {
	bool update;		/* a snapshot of the screen has been taken, and is to be shown */
	bool background;	/* nothing was committed; a timer asks for the update */
	bool repair_or_ping;	/* a slice of the repair is due, or a hotplug display's ping */
	bool was_hung;		/* this round finds out if the bus still is */
	u32 refresh_ms;		/* the setting */
	int err;		/* of the last attempt that failed */
};

static ktime_t textlcd_repair_or_ping_at(const struct textlcd *lcd)
{
	const struct textlcd_worker *worker = &lcd->worker;
	u32 refresh_ms = lcd->settings[TEXTLCD_SETTING_REFRESH_MS];

	if (lcd->hardware.panel.lost)
		return KTIME_MAX;

	return max3(min(textlcd_repair_due(&worker->repair, refresh_ms), worker->ping_at),
		    worker->share.rest_until, worker->schedule.down_until);
}

static ktime_t textlcd_bus_timeout(const struct textlcd *lcd)
{
	return ms_to_ktime(jiffies_to_msecs(lcd->hardware.panel.bus->timeout));
}

/* Returns false if there is nothing to do. */
static bool textlcd_begin_round(struct textlcd *lcd, struct textlcd_round *round)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_schedule *schedule = &worker->schedule;
	ktime_t now, hung_until;
	bool hurry;

	guard(mutex)(&lcd->display.lock);
	hrtimer_try_to_cancel(&worker->timer);
	worker->wake_at = KTIME_MAX;
	now = ktime_get();
	hung_until = textlcd_share_hung_until(&worker->share);
	schedule->down_until = max(worker->retry_at, hung_until);
	hurry = schedule->hurry;

	if (worker->running) {
		round->update = now >= textlcd_schedule_update_at(worker);
		round->repair_or_ping = now >= textlcd_repair_or_ping_at(lcd);
	} else {
		/* The last screen, unless a hung bus would only hold up those who wait. */
		round->update = hurry && now >= hung_until;
	}
	schedule->hurry = false;

	if (!round->update && !round->repair_or_ping)
		return false;
	/* The claim covers a try that times out, and the rest after it. */
	if (hung_until && !hurry &&
	    !textlcd_share_claim(&worker->share, now + 2 * textlcd_bus_timeout(lcd)))
		return false;

	round->was_hung = hung_until;
	if (round->was_hung)
		lcd->hardware.panel.bus->health = TEXTLCD_BUS_ON_TRIAL;
	round->refresh_ms = lcd->settings[TEXTLCD_SETTING_REFRESH_MS];
	if (round->update) {
		round->background = worker->tickets.taken == worker->tickets.changed;
		worker->tickets.taken = worker->tickets.changed;
		textlcd_take_snapshot(lcd);
	}

	return true;
}

static bool textlcd_is_hung(const struct textlcd *lcd, int err)
{
	return err == -ETIMEDOUT && lcd->hardware.panel.lost;
}

/* Tell those who wait how an attempt went. */
static void textlcd_report(struct textlcd *lcd, struct textlcd_round *round, int err)
{
	struct textlcd_worker *worker = &lcd->worker;

	round->err = err;
	scoped_guard(mutex, &lcd->display.lock) {
		textlcd_status_set(lcd, err);
		if (err)
			worker->bus_errors++;

		/* Trying a hung bus again would only hold up those who came meanwhile. */
		if (textlcd_is_hung(lcd, err)) {
			worker->tickets.taken = worker->tickets.changed;
			worker->schedule.hurry = false;
		}
		WRITE_ONCE(worker->tickets.served, worker->tickets.taken);
	}
	/* With no lock held, because a real-time waiter may take this CPU at once and keep it. */
	wake_up_all(&worker->served);
}

static int textlcd_update(struct textlcd *lcd, const struct textlcd_round *round)
{
	struct textlcd_panel *panel = &lcd->hardware.panel;
	unsigned long repairs = panel->repairs;
	bool was_away = lcd->hotplug && lcd->worker.retry_at;
	int err;

	/* A timeout or a retry does not wait for the rest to end, and must not run up a debt. */
	if (round->background && ktime_get() >= lcd->worker.share.rest_until)
		textlcd_share_begin(&lcd->worker.share);

	/* Test a bus that was hung: the update may send nothing, and so prove nothing. */
	err = round->was_hung && !panel->lost ? textlcd_panel_idle(panel) : 0;
	if (err)
		return err;

	err = textlcd_hardware_show(&lcd->hardware);
	if (panel->repairs != repairs)
		textlcd_repair_restart(&lcd->worker.repair);
	if (IS_ENABLED(CONFIG_TEXTLCD_ANALOG) && was_away && !panel->lost)
		textlcd_leds_probe_again(&lcd->hardware.leds);

	return err;
}

static int textlcd_repair_or_ping(struct textlcd *lcd, const struct textlcd_round *round)
{
	struct textlcd_panel *panel = &lcd->hardware.panel;
	struct textlcd_worker *worker = &lcd->worker;
	int err;

	textlcd_share_begin(&worker->share);
	textlcd_bus_progress(panel->bus);
	if (lcd->hotplug)
		worker->ping_at = ktime_add_ms(ktime_get(), PING_MS);
	if (ktime_get() < textlcd_repair_due(&worker->repair, round->refresh_ms))
		return textlcd_panel_idle(panel);

	err = textlcd_repair_advance(&worker->repair, panel);
	if (err || worker->repair.under_way)
		return err;

	return textlcd_hardware_refresh(&lcd->hardware);
}

/* An attempt has ended with @err. If a slow call in it may have been lost, send all again. */
static int textlcd_resend_if_slow(struct textlcd *lcd, const struct textlcd_round *round, int err)
{
	struct textlcd_panel *panel = &lcd->hardware.panel;
	struct textlcd_bus *bus = panel->bus;

	if (bus->health == TEXTLCD_BUS_WAS_SLOW) {
		bus->health = TEXTLCD_BUS_ON_TRIAL;
		panel->stale = true;
		if (err != -ETIMEDOUT)
			err = textlcd_update(lcd, round);
	}
	bus->health = err == -ETIMEDOUT ? TEXTLCD_BUS_ON_TRIAL : TEXTLCD_BUS_WORKING;

	return err;
}

/* Settle up with the other displays on the bus, and work out when to update or retry. */
static void textlcd_end_round(struct textlcd *lcd, const struct textlcd_round *round)
{
	int longest_ms = min_t(int, LAST_RETRY_MS, PLUGGED_MS - lcd->variant->chip->power_on_ms);
	struct textlcd_bus *bus = lcd->hardware.panel.bus;
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_schedule *schedule = &worker->schedule;
	ktime_t retry_at = ktime_get();

	if (round->err == -ETIMEDOUT)
		retry_at += textlcd_bus_timeout(lcd);
	if (textlcd_is_hung(lcd, round->err))
		textlcd_share_set_hung(&worker->share, retry_at);
	else if (round->was_hung)
		textlcd_share_set_hung(&worker->share, 0);
	textlcd_bus_progress(bus);
	textlcd_share_end(&worker->share, bus->stalled);

	guard(mutex)(&lcd->display.lock);
	schedule->step_at = max(schedule->step_at, worker->share.rest_until);
	if (round->err) {
		worker->retry_ms = clamp_t(int, 2 * worker->retry_ms, FIRST_RETRY_MS, longest_ms);
		retry_at = ktime_add_ms(retry_at, worker->retry_ms);
		schedule->timeout_at = min(schedule->timeout_at, retry_at);
	} else if (round->update) {
		worker->retry_ms = 0;
	}
	/* Text need not wait for a backlight or a contrast that fails. */
	worker->retry_at = lcd->hardware.panel.lost ? retry_at : 0;
}

static void textlcd_do_round(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_round round = {};

	if (textlcd_begin_round(lcd, &round)) {
		int err;

		textlcd_bus_progress(lcd->hardware.panel.bus);
		lcd->hardware.panel.bus->stalled = false;
		if (round.update) {
			err = textlcd_resend_if_slow(lcd, &round, textlcd_update(lcd, &round));
			textlcd_report(lcd, &round, err);
		}
		if (round.repair_or_ping && !lcd->hardware.panel.lost) {
			err = textlcd_repair_or_ping(lcd, &round);
			err = textlcd_resend_if_slow(lcd, &round, err);
			if (err)
				textlcd_report(lcd, &round, err);
		}
		textlcd_end_round(lcd, &round);
	}

	guard(mutex)(&lcd->display.lock);
	worker->schedule.down_until = max(worker->retry_at,
					  textlcd_share_hung_until(&worker->share));
	textlcd_schedule_wake(worker, min(textlcd_schedule_update_at(worker),
					  textlcd_repair_or_ping_at(lcd)));
}

/*
 * The kernel suspends I2C devices all at once. Their last rounds take turns, so that
 * the first to meet a hung bus spares the others its timeout.
 */
static void textlcd_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, worker.work);

	if (READ_ONCE(lcd->suspended)) {
		guard(mutex)(&textlcd_suspend_lock);
		textlcd_do_round(lcd);
	} else {
		textlcd_do_round(lcd);
	}
}

/* Take over a panel that has just got power, and show the screen on it. */
void textlcd_worker_start(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	scoped_guard(mutex, &lcd->display.lock) {
		if (lcd->display.gone)
			return;

		textlcd_hardware_forget(&lcd->hardware);
		textlcd_repair_restart(&worker->repair);
		lcd->timeouts.active_at = ktime_get();
		worker->ping_at = lcd->hotplug ? 0 : KTIME_MAX;
		worker->schedule = (struct textlcd_schedule) {};
		worker->tickets.changed++;
		WRITE_ONCE(worker->running, true);
		textlcd_queue_work(&worker->work);
	}

	flush_work(&worker->work);
}

/* Show the screen one last time, then leave the hardware to the caller. */
void textlcd_worker_stop(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	scoped_guard(mutex, &lcd->display.lock) {
		if (worker->running) {
			WRITE_ONCE(worker->running, false);
			hrtimer_cancel(&worker->timer);
			textlcd_schedule_now(worker);
		}
	}

	/* A forced power-off can overlap suspend, and then both have to wait. */
	flush_work(&worker->work);
	wake_up_all(&worker->served);
}

static void textlcd_bus_is_back(struct textlcd_share *share)
{
	textlcd_queue_work(&container_of(share, struct textlcd_worker, share)->work);
}

void textlcd_worker_init(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, textlcd_work);
	init_waitqueue_head(&worker->served);
	worker->share.wake = textlcd_bus_is_back;
	textlcd_schedule_init(worker);
	textlcd_log_limit_init(&worker->error_limit);
}
