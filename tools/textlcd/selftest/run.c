// SPDX-License-Identifier: GPL-2.0
/* The course of the self-test, which is evidence of how the driver does on a real panel. */

#include <stdlib.h>
#include <string.h>

#include "../lib/dialog.h"
#include "../lib/system.h"
#include "selftest.h"

/* For put_back(), which runs at every exit */
static struct selftest this_run;

static void put_back(void)
{
	struct selftest *test = &this_run;

	if (test->disturbed)
		driver_repair(test);
	setting_write(&test->display, "alert", "\n");
	snapshot_put_settings(&test->before);
}

static void describe(struct selftest *test)
{
	char path[PATH_MAX], name[NAME_MAX + 1], geometry[SIZE_TEXT_MAX];

	setting_read(&test->display, "geometry", geometry, sizeof(geometry));
	test->size = (struct size) { test->display.cols, test->display.rows,
				     strstr(geometry, "split") };

	link_name(make_path(path, "%s/device", test->display.sysfs), name);
	if (parse_client_id(name, &test->bus, &test->address))
		client_read(&test->client, test->bus, test->address);
}

int test_panel(bool with_questions)
{
	struct selftest *test = &this_run;

	display_require(&test->display);
	require_root("selftest");
	describe(test);
	report_begin(&test->report, &test->display);

	snapshot_take(&test->before, &test->display);
	dialog_begin("the settings are back as they were");
	atexit(put_back);
	driver_set(test, "alert_ms", "0");
	driver_set(test, "refresh_ms", "0");
	driver_set(test, "idle_timeout_ms", "0");
	driver_set(test, "encoding", "utf8");

	test_by_reading(test);
	if (with_questions)
		test_by_eye(test);

	return report_end(&test->report);
}
