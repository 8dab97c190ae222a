// SPDX-License-Identifier: GPL-2.0
/* textlcd alert */

#include <stdio.h>
#include <stdlib.h>

#include "../display/alert-time.h"
#include "../display/input.h"
#include "../display/screen.h"
#include "../lib/values.h"
#include "commands.h"

#define MAX_ALERT_MS	86400000

struct alert {
	struct screen screen;
	/* Empty for the display's own alert_ms */
	char ms[24];
};

static int paint_alert(const struct page *page, void *context)
{
	const struct alert *alert = context;
	char message[MESSAGE_SIZE];
	int err;

	page_compose(page, message);
	err = write_alert(&alert->screen.display, message, alert->ms[0] ? alert->ms : NULL);

	return err ? display_fail(&alert->screen.display, "alert", err) : EXIT_SUCCESS;
}

static long parse_seconds(const char *seconds)
{
	long ms;

	if (!parse_duration(seconds, 1000, MAX_ALERT_MS, &ms))
		die_usage("'%s' is not a time; give --for seconds up to %d, or 0 for no end",
			  seconds, MAX_ALERT_MS / 1000);

	return ms;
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
