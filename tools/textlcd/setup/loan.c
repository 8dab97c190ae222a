// SPDX-License-Identifier: GPL-2.0
/*
 * Borrows a running display without taking it from the driver. Its device file stays, programs go
 * on writing to it, and their glyphs and scrolling rows are there afterwards.
 */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "../display/alert-time.h"
#include "../display/repair.h"
#include "../lib/dialog.h"
#include "../lib/undo.h"
#include "loan.h"

/* If setup is killed, its text ends by itself. */
#define COVER_MS	"600000"
#define LOCK_WAIT_MS	3000
#define POLL_MS		20

struct borrowed {
	struct display display;
	const char *file;
	char value[4096];
};

static void require_success(const struct display *display, int err)
{
	if (err)
		die("cannot use %s (%s), so nothing was changed; check its wires",
		    display->device, strerror(-err));
}

static void give_back(void *context)
{
	const struct borrowed *old = context;
	const char *value = old->value[0] ? old->value : "\n";
	/* Setup goes on after this, so one bus error must not leave the display covered. */
	int err = setting_write(&old->display, old->file, value) ?
		  setting_write(&old->display, old->file, value) : 0;

	if (err)
		display_fail(&old->display, old->file, err);
}

static void borrow(const struct display *display, const char *file)
{
	struct borrowed old = { .display = *display, .file = file };

	require_success(display, setting_read(display, file, old.value, sizeof(old.value)));
	undo_add(give_back, &old, sizeof(old));
}

int lock_alert_time_briefly(const struct display *display)
{
	int lock;

	for (int ms = 0; (lock = try_lock_alert_time(display)) == -EWOULDBLOCK && ms < LOCK_WAIT_MS;
	     ms += POLL_MS)
		pause_ms(POLL_MS);
	require_success(display, lock < 0 ? lock : 0);

	return lock;
}

void loan_glass(const struct display *display, const char *text)
{
	struct borrowed time = { .display = *display, .file = "alert_ms" };
	int lock = lock_alert_time_briefly(display), err;

	borrow(display, "alert");
	require_success(display, setting_read(display, time.file, time.value, sizeof(time.value)));
	err = setting_write(display, time.file, COVER_MS) ?: setting_write(display, "alert", text);
	give_back(&time);
	close(lock);
	require_success(display, err);
}

static void repair(void *display)
{
	display_repair(display);
}

void loan_bus(const struct display *display)
{
	borrow(display, "refresh_ms");
	undo_add(repair, display, sizeof(*display));
	require_success(display, display_stop_repairs(display));
}
