// SPDX-License-Identifier: GPL-2.0
/* What the self-test asks of the running driver. */

#include <stdlib.h>
#include <string.h>

#include "../lib/system.h"
#include "selftest.h"

#define POLL_MS		10
/* A repair takes this long at most at 100 kHz. One that has begun always ends. */
#define REPAIR_MS	500
/* For a slow or crowded bus, where the driver's own count tells when to stop waiting */
#define LONGEST_WAIT_MS	10000

void driver_set(const struct selftest *test, const char *name, const char *value)
{
	int err = setting_write(&test->display, name, value);

	if (err)
		exit(display_fail(&test->display, name, err));
}

/* As an alert, which other programs' text does not disturb, and which leaves it as it was */
void driver_show(const struct selftest *test, const struct test_screen *screen)
{
	char *text;
	size_t size;
	FILE *stream = memory_open(&text, &size);

	test_screen_print(screen, stream, "");
	memory_close(stream);
	driver_set(test, "alert", text);
	free(text);
}

/* Returns -1 without debugfs. */
static long counter(const struct selftest *test, const char *name)
{
	char device[NAME_MAX + 1], path[PATH_MAX], text[32];
	long count;

	link_name(test->display.sysfs, device);
	read_file(make_path(path, "/sys/kernel/debug/textlcd/%s/%s", device, name), text,
		  sizeof(text));

	return parse_number(text, 0, LONG_MAX, &count) ? count : -1;
}

void driver_repair(struct selftest *test)
{
	long repairs = counter(test, "repairs");

	setting_write(&test->display, "refresh_ms", "100");
	if (repairs < 0)
		sleep_us(REPAIR_MS * 1000);
	for (int ms = 0; repairs >= 0 && ms < LONGEST_WAIT_MS; ms += POLL_MS) {
		sleep_us(POLL_MS * 1000);
		if (counter(test, "repairs") != repairs)
			break;
	}

	/* Another may have begun. */
	setting_write(&test->display, "refresh_ms", "0");
	for (int ms = 0; ms < LONGEST_WAIT_MS; ms += REPAIR_MS) {
		long bytes = counter(test, "bytes");

		sleep_us(REPAIR_MS * 1000);
		if (counter(test, "bytes") == bytes)
			break;
	}
	test->disturbed = false;
}
