// SPDX-License-Identifier: GPL-2.0
/* The self-test's report. It is for posting, so it has no name, label or text of a user's. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "../../../drivers/auxdisplay/textlcd/version.h"
#include "../lib/edit.h"
#include "../lib/system.h"
#include "report.h"

void report_begin(struct report *report, const struct display *display)
{
	static const char *const settings[] = {
		"controller", "bus", "geometry", "rom", "clock_hz", "refresh_ms",
	};
	struct utsname system;
	char text[80];

	*report = (struct report) {};
	report->stream = memory_open(&report->text, &report->size);

	read_file("/sys/module/textlcd/version", text, sizeof(text));
	report_note(report, "textlcd", "command " TEXTLCD_VERSION ", driver %s",
		    *text ? text : "of no known version");

	/* What follows the number can be a builder's name. */
	uname(&system);
	report_note(report, "kernel", "%.*s on %s", (int)strspn(system.release, "0123456789."),
		    system.release, system.machine);
	if (!read_file("/sys/firmware/devicetree/base/compatible", text, sizeof(text)))
		report_note(report, "machine", "%s", text);

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!setting_read(display, settings[i], text, sizeof(text)))
			report_note(report, settings[i], "%s", text);
}

static __printf(4, 0) void add_line(struct report *report, const char *mark, const char *name,
				    const char *format, va_list args)
{
	fprintf(report->stream, "%-4s %-11s ", mark, name);
	vfprintf(report->stream, format, args);
	fputc('\n', report->stream);
}

void report_test(struct report *report, enum verdict verdict, const char *name,
		 const char *format, ...)
{
	static const char *const marks[] = { "ok", "FAIL", "skip" };
	va_list args;

	va_start(args, format);
	add_line(report, marks[verdict], name, format, args);
	va_end(args);
	report->counts[verdict]++;
}

void report_note(struct report *report, const char *name, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	add_line(report, "", name, format, args);
	va_end(args);
}

int report_end(struct report *report)
{
	const int *counts = report->counts;

	memory_close(report->stream);
	printf("\n----- textlcd selftest -----\n%s%d passed, %d failed, %d skipped\n-----\n",
	       report->text, counts[PASSED], counts[FAILED], counts[SKIPPED]);
	free(report->text);

	if (!counts[PASSED] && !counts[FAILED])
		return fail("nothing could be tested; run it in a terminal, and answer");

	puts("Please report this where you got textlcd, whatever it says.");

	return counts[FAILED] ? EXIT_FAILURE : EXIT_SUCCESS;
}
