// SPDX-License-Identifier: GPL-2.0
/* What the self-test asks of the running driver. */

#include <stdlib.h>

#include "../display/repair.h"
#include "../lib/edit.h"
#include "selftest.h"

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

void driver_repair(struct selftest *test)
{
	display_repair(&test->display);
	test->disturbed = false;
}
