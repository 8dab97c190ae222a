/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTEST_REPORT_H
#define SELFTEST_REPORT_H

#include <stdio.h>

#include "../display/display.h"

enum verdict {
	PASSED,
	FAILED,
	SKIPPED,
};

struct report {
	FILE *stream;
	char *text;
	size_t size;
	int counts[SKIPPED + 1];
};

/* Starts with the machine and the display, but nothing that tells whose they are. */
void report_begin(struct report *report, const struct display *display);
__printf(4, 5) void report_test(struct report *report, enum verdict verdict, const char *name,
				const char *format, ...);
/* A further line, such as the cure for the test before */
__printf(3, 4) void report_note(struct report *report, const char *name, const char *format, ...);
/* Prints it, and returns the exit status. */
int report_end(struct report *report);

#endif
