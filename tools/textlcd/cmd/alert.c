// SPDX-License-Identifier: GPL-2.0
/* textlcd alert */

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../display/input.h"
#include "../display/screen.h"
#include "../text/bar.h"
#include "commands.h"
#include "settings.h"

#define MAX_ALERT_MS	86400000

struct alert {
	struct screen screen;
	/* Empty for the display's own alert_ms */
	char ms[24];
};

/* The driver fixes an alert's end when it is written, so alert_ms can be put back at once. */
static int write_with_time(struct alert *alert, const struct page *page)
{
	const struct display *display = &alert->screen.display;
	sigset_t all, before;
	char usual_ms[24];
	int err, status;

	err = setting_read(display, "alert_ms", usual_ms, sizeof(usual_ms));
	if (err)
		return display_fail(display, "alert_ms", err);

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	err = setting_write(display, "alert_ms", alert->ms);
	if (!err) {
		status = screen_paint(page, &alert->screen);
		err = setting_write(display, "alert_ms", usual_ms);
		if (err && !status)
			status = display_fail(display, "alert_ms", err);
	} else {
		status = setting_refused(display, "alert_ms", alert->ms, err);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);

	return status;
}

static int paint_alert(const struct page *page, void *context)
{
	struct alert *alert = context;
	int lock = lock_alert_time(&alert->screen.display), status;

	if (lock < 0)
		return display_fail(&alert->screen.display, "alert", lock);

	status = alert->ms[0] ? write_with_time(alert, page) : screen_paint(page, &alert->screen);
	close(lock);

	return status;
}

static long parse_seconds(const char *seconds)
{
	long ms;
	const char *rest = parse_thousandths(seconds, MAX_ALERT_MS, &ms);

	if (!rest || (*rest && strcmp(rest, "s")))
		die_usage("'%s' is not a time; give --for seconds up to %d, or 0 for no end",
			  seconds, MAX_ALERT_MS / 1000);

	/* Only a true 0 is for ever. */
	return !ms && strpbrk(seconds, "123456789") ? 1 : ms;
}

static int run_alert(int argc, char **argv)
{
	const char *seconds = NULL;
	bool wrap = false;
	const struct command_option options[] = {
		{ "for", &seconds, NULL },
		{ "wrap", NULL, &wrap },
		{}
	};
	struct alert alert = { .ms = "" };

	parse_options(argc, argv, options, INT_MAX);
	if (seconds)
		snprintf(alert.ms, sizeof(alert.ms), "%ld", parse_seconds(seconds));

	screen_take_all(&alert.screen);
	snprintf(alert.screen.file, sizeof(alert.screen.file), "alert");
	alert.screen.page.wrap = wrap;

	return input_paint(argv, &alert.screen.page, paint_alert, &alert);
}

const struct command alert_command = {
	.name = "alert",
	.arguments = "[--for SECONDS] [--wrap] [LINE...]",
	.summary = "Cover the screen with a text for a while",
	.help = "  --for SECONDS  in place of the setting alert_ms; 0 is until it is ended\n"
		"  --wrap         break long lines at spaces; else they scroll\n"
		"\nTo end an alert: textlcd alert ''\n",
	.run = run_alert,
};
