// SPDX-License-Identifier: GPL-2.0
/*
 * One round of the worker: show what is new, and then do a slice of the repair
 * if one is due. So new text never waits for more than one slice, and however
 * much is written, the repair goes on.
 */

#include <linux/atomic.h>
#include <linux/minmax.h>

#include "../compat.h"
#include "core.h"

#define FIRST_RETRY_MS	20
#define LAST_RETRY_MS	500
/* Limit on the retry interval plus the power-on time, so hotplug shows text within 1 s. */
#define PLUGGED_MS	800
#define PING_MS		500
/* An attempt that fails only after this long has probably met a hung bus. */
#define HUNG_MS		500

/**
 * struct textlcd_round - what the worker has to do, as it was decided under the lock
 * @look: textlcd_look() has copied the screen, so an update follows
 * @unasked: no change was committed; a timer started this round
 * @ticket: the last change that it saw
 * @levels: to show with it
 * @refresh_ms: the setting
 */
struct textlcd_round {
	bool look;
	bool unasked;
	unsigned long ticket;
	struct textlcd_levels levels;
	u32 refresh_ms;
};

/* Running displays whose bus may have other devices. They could all be on the same one. */
static atomic_t textlcd_sharers;

static void textlcd_look(struct textlcd *lcd, struct textlcd_round *round)
{
	struct textlcd_schedule *schedule = &lcd->worker.schedule;
	struct textlcd_screen *screen = &lcd->display.screen;
	struct textlcd_panel *panel = &lcd->hardware.panel;
	bool last = lcd->display.gone;
	struct textlcd_timed timed;
	struct textlcd_look look;
	ktime_t now = ktime_get();
	u32 step_ms;

	timed = textlcd_timeouts_advance(&lcd->timeouts, screen,
					 lcd->settings[TEXTLCD_SETTING_IDLE_TIMEOUT_MS], last);
	if (now >= lcd->timeouts.alert_until)
		textlcd_alert_end(&lcd->display);
	if (lcd->display.alert) {
		lcd->display.alert->rom = screen->rom;
		lcd->display.alert->step_ms = screen->step_ms;
		lcd->timeouts.held_rows = 0;
		timed = (struct textlcd_timed) { .flash = true, .next = lcd->timeouts.alert_until };
	}
	look = (struct textlcd_look) {
		.dark = lcd->suspended || (timed.idle && panel->config.chip->is_oled),
		.contrast = lcd->settings[TEXTLCD_SETTING_CONTRAST],
		.kept_rows = lcd->timeouts.held_rows,
	};

	round->levels.contrast = look.contrast;
	round->levels.color = lcd->settings[TEXTLCD_SETTING_BACKLIGHT_COLOR];
	round->levels.backlight = timed.idle ? 0 : screen->backlight;
	if (timed.flash)
		round->levels.backlight = screen->lit_backlight;
	if (lcd->suspended)
		round->levels.backlight = 0;

	step_ms = textlcd_marquee_advance(lcd->display.alert ?: screen, ktime_to_ms(now));
	schedule->step_at = step_ms && !look.dark ? ktime_add_ms(now, step_ms) : KTIME_MAX;
	schedule->timeout_at = min(timed.next,
				   textlcd_leds_retry_at(&lcd->hardware.backlight.leds));
	schedule->gather_until = 0;
	schedule->hurry = false;

	/* No repair will follow the last screen, so restore the panel now if repair is on. */
	panel->stale |= last && round->refresh_ms;
	panel->cold |= screen->reinit;
	screen->reinit = false;
	screen->erased_to = 0;

	textlcd_panel_set_clock(panel, lcd->settings[TEXTLCD_SETTING_CLOCK_HZ]);
	textlcd_panel_look(panel, lcd->display.alert ?: screen, &lcd->geometry, &look);
}

static void textlcd_begin_round(struct textlcd *lcd, struct textlcd_round *round)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_tickets *tickets = &worker->tickets;

	guard(mutex)(&lcd->display.lock);
	hrtimer_try_to_cancel(&worker->timer);
	worker->wake_at = KTIME_MAX;

	*round = (struct textlcd_round) {
		.unasked = tickets->taken == tickets->changed,
		.ticket = tickets->changed,
		.refresh_ms = lcd->settings[TEXTLCD_SETTING_REFRESH_MS],
	};

	/* A stopped worker does only the final update that textlcd_worker_stop() asks for. */
	if (worker->running)
		round->look = ktime_get() >= textlcd_schedule_look_at(worker);
	else
		round->look = worker->schedule.hurry && !worker->given_up;

	if (round->look) {
		tickets->taken = tickets->changed;
		textlcd_look(lcd, round);
	}
}

/* How long to leave the bus idle after @used time on it, so all displays take at most half. */
static ktime_t textlcd_rest(const struct textlcd *lcd, ktime_t used)
{
	int sharers = lcd->hardware.panel.bus->shared ? atomic_read(&textlcd_sharers) : 1;

	return used * (2 * sharers - 1);
}

static void textlcd_back_off(struct textlcd *lcd, ktime_t took)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_schedule *schedule = &worker->schedule;
	int longest_ms = min_t(int, LAST_RETRY_MS, PLUGGED_MS - lcd->variant->chip->power_on_ms);
	ktime_t retry_at;

	worker->bus_errors++;
	worker->retry_ms = clamp_t(int, 2 * worker->retry_ms, FIRST_RETRY_MS, longest_ms);
	retry_at = ktime_add(ktime_get(),
			     max(ms_to_ktime(worker->retry_ms), textlcd_rest(lcd, took)));

	schedule->timeout_at = min(schedule->timeout_at, retry_at);
	/* Text need not wait for a backlight or a contrast that fails. */
	schedule->down_until = lcd->hardware.panel.lost ? retry_at : 0;

	/* Trying a hung bus once more would only hold up those who wait. */
	if (lcd->hardware.panel.lost && took >= ms_to_ktime(HUNG_MS)) {
		WRITE_ONCE(worker->tickets.served, worker->tickets.changed);
		worker->given_up = !worker->running;
	}
}

/* Record how an attempt went, for those who wait, and when to try again. */
static void textlcd_report(struct textlcd *lcd, unsigned long ticket, int err, ktime_t took)
{
	struct textlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->display.lock);
	textlcd_status_set(lcd, err);
	WRITE_ONCE(worker->tickets.served, ticket);
	if (err) {
		textlcd_back_off(lcd, took);
	} else {
		worker->retry_ms = 0;
		worker->schedule.down_until = 0;
	}
}

/* Returns how long that took. */
static ktime_t textlcd_show(struct textlcd *lcd, const struct textlcd_round *round)
{
	unsigned long repairs = lcd->hardware.panel.repairs;
	ktime_t began = ktime_get(), took;
	int err;

	err = textlcd_hardware_show(&lcd->hardware, &round->levels);
	took = ktime_sub(ktime_get(), began);
	if (lcd->hardware.panel.repairs != repairs)
		textlcd_repair_restart(&lcd->worker.repair);
	textlcd_report(lcd, round->ticket, err, took);

	return took;
}

enum textlcd_chore {
	TEXTLCD_CHORE_NONE,
	TEXTLCD_CHORE_SLICE,
	TEXTLCD_CHORE_PING,
};

static enum textlcd_chore textlcd_chore_due(struct textlcd *lcd, u32 refresh_ms)
{
	struct textlcd_worker *worker = &lcd->worker;
	ktime_t slice_at = textlcd_repair_due(&worker->repair, refresh_ms);
	ktime_t now;

	guard(mutex)(&lcd->display.lock);
	if (!worker->running || lcd->hardware.panel.lost)
		return TEXTLCD_CHORE_NONE;

	now = ktime_get();
	if (now >= textlcd_schedule_unasked(worker, slice_at))
		return TEXTLCD_CHORE_SLICE;
	if (now >= textlcd_schedule_unasked(worker, worker->schedule.ping_at))
		return TEXTLCD_CHORE_PING;

	return TEXTLCD_CHORE_NONE;
}

/* Do a slice of the repair or a ping, if one is due. Returns how long that took. */
static ktime_t textlcd_maintain(struct textlcd *lcd, const struct textlcd_round *round,
				ktime_t update_took)
{
	struct textlcd_panel *panel = &lcd->hardware.panel;
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_repair *repair = &worker->repair;
	ktime_t began = ktime_get(), took;
	int err;

	switch (textlcd_chore_due(lcd, round->refresh_ms)) {
	case TEXTLCD_CHORE_SLICE:
		err = textlcd_repair_advance(repair, panel, round->refresh_ms, update_took);
		if (!err && !textlcd_repair_is_under_way(repair))
			err = textlcd_hardware_refresh(&lcd->hardware);
		break;
	case TEXTLCD_CHORE_PING:
		err = textlcd_panel_idle(panel);
		break;
	default:
		return 0;
	}

	took = ktime_sub(ktime_get(), began);
	if (err)
		textlcd_report(lcd, worker->tickets.served, err, took);

	return took;
}

/* Schedule the next round. @unasked is the bus time that background work took in this one. */
static void textlcd_end_round(struct textlcd *lcd, ktime_t unasked)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_schedule *schedule = &worker->schedule;
	ktime_t now = ktime_get();

	guard(mutex)(&lcd->display.lock);
	if (!worker->running)
		return;

	if (unasked)
		schedule->rest_until = max(schedule->rest_until,
					   ktime_add(now, textlcd_rest(lcd, unasked)));

	if (lcd->hotplug && (unasked || schedule->ping_at == KTIME_MAX))
		schedule->ping_at = ktime_add_ms(now, PING_MS);
	schedule->slice_at = textlcd_repair_due(&worker->repair,
						lcd->settings[TEXTLCD_SETTING_REFRESH_MS]);
	textlcd_schedule_wake(worker);
}

/*
 * Waiters are woken with no lock held, because a real-time one may take this CPU at once
 * and keep it. moved_work can then run whole rounds on another CPU, between the two halves
 * of this one.
 */
static void textlcd_serve(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;
	struct textlcd_round round;
	ktime_t update_took = 0, unasked;

	mutex_lock(&worker->serve_lock);
	textlcd_begin_round(lcd, &round);
	if (round.look)
		update_took = textlcd_show(lcd, &round);
	mutex_unlock(&worker->serve_lock);
	wake_up_all(&worker->served);

	mutex_lock(&worker->serve_lock);
	unasked = textlcd_maintain(lcd, &round, update_took);
	if (round.unasked)
		unasked = ktime_add(unasked, update_took);
	textlcd_end_round(lcd, unasked);
	mutex_unlock(&worker->serve_lock);
	/* A slice or a ping that met a hung bus has ended every wait. */
	wake_up_all(&worker->served);
}

static void textlcd_work(struct work_struct *work)
{
	textlcd_serve(container_of(work, struct textlcd, worker.work));
}

static void textlcd_moved_work(struct work_struct *work)
{
	textlcd_serve(container_of(work, struct textlcd, worker.moved_work));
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
		worker->schedule = (struct textlcd_schedule) {
			.slice_at = KTIME_MAX,
			.ping_at = KTIME_MAX,
		};
		worker->given_up = false;
		worker->tickets.changed++;
		WRITE_ONCE(worker->running, true);
		atomic_add(lcd->hardware.panel.bus->shared, &textlcd_sharers);
		textlcd_schedule_now(worker);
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
			atomic_sub(lcd->hardware.panel.bus->shared, &textlcd_sharers);
			hrtimer_cancel(&worker->timer);
			textlcd_schedule_now(worker);
		}
	}

	/* A forced power-off can overlap suspend, and then both have to wait. */
	flush_work(&worker->work);
	flush_work(&worker->moved_work);
	wake_up_all(&worker->served);
}

void textlcd_worker_init(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, textlcd_work);
	INIT_WORK(&worker->moved_work, textlcd_moved_work);
	mutex_init(&worker->serve_lock);
	init_waitqueue_head(&worker->served);
	textlcd_schedule_init(worker);
	textlcd_log_limit_init(&worker->error_limit);
}
