// SPDX-License-Identifier: GPL-2.0
/* Starts and stops the driver's repairs, for a command that talks to the panel behind its back. */

#include "../lib/system.h"
#include "repair.h"

#define POLL_MS		10
/* A repair takes this long at most at 100 kHz. One that has begun always ends. */
#define REPAIR_MS	500
/* For a slow or crowded bus, where the driver's own count tells when to stop waiting */
#define LONGEST_WAIT_MS	10000

/* Returns -1 without debugfs. */
static long counter(const struct display *display, const char *name)
{
	char device[NAME_MAX + 1], path[PATH_MAX], text[32];
	long count;

	link_name(display->sysfs, device);
	read_file(make_path(path, "/sys/kernel/debug/textlcd/%s/%s", device, name), text,
		  sizeof(text));

	return parse_number(text, 0, LONG_MAX, &count) ? count : -1;
}

int display_stop_repairs(const struct display *display)
{
	int err = setting_write(display, "refresh_ms", "0");

	for (int ms = 0; !err && ms < LONGEST_WAIT_MS; ms += REPAIR_MS) {
		long bytes = counter(display, "bytes");

		sleep_us(REPAIR_MS * 1000);
		if (counter(display, "bytes") == bytes)
			break;
	}

	return err;
}

void display_repair(const struct display *display)
{
	long repairs = counter(display, "repairs");

	if (setting_write(display, "refresh_ms", "100"))
		return;

	if (repairs < 0)
		sleep_us(REPAIR_MS * 1000);
	for (int ms = 0; repairs >= 0 && ms < LONGEST_WAIT_MS; ms += POLL_MS) {
		sleep_us(POLL_MS * 1000);
		if (counter(display, "repairs") != repairs)
			break;
	}

	/* Another may have begun. */
	display_stop_repairs(display);
}
