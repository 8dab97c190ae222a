// SPDX-License-Identifier: GPL-2.0
/* The benchmark's half in the guest: "measure WHAT ..." prints "key value" lines. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "measure.h"

static const struct {
	const char *name;
	void (*measure)(char **arguments);
} measurements[] = {
	{ "repaint", measure_repaint },
	{ "reordered", measure_reordered },
	{ "digit", measure_digit },
	{ "dashboard", measure_dashboard },
	{ "burst", measure_burst },
	{ "memory", measure_memory },
	{ "parsing", measure_parsing },
	{ "inputs", measure_inputs },
	{ "repair", measure_repair },
	{ "repair-traffic", measure_repair_traffic },
	{ "glyphs", measure_glyphs },
	{ "cursor", measure_cursor },
	{ "shift", measure_shift },
	{ "quiet-digit", measure_quiet_digit },
	{ "worst-digit", measure_worst_digit },
	{ "neighbour", measure_neighbour },
	{ "hung", measure_hung },
	{ "recovery", measure_recovery },
	{ "faults", measure_faults },
};

void report(const char *key, long long value)
{
	printf("%s %lld\n", key, value);
}

static int compare(const void *a, const void *b)
{
	const long long *x = a, *y = b;

	return (*x > *y) - (*x < *y);
}

long long median(long long samples[ROUNDS])
{
	qsort(samples, ROUNDS, sizeof(*samples), compare);

	return samples[ROUNDS / 2];
}

void keep_longest(long long *longest, long long ns)
{
	if (ns > *longest)
		*longest = ns;
}

/* Time that the only CPU has not spent idle. /proc/stat has it in 10 ms steps. */
long long busy_ns(void)
{
	struct text timers = read_file("/proc/timer_list");

	return number_after(timers.bytes, "now at") - number_after(timers.bytes, "idle_sleeptime");
}

void sleep_until(long long ns)
{
	struct timespec then = { ns / (1000 * NSEC_PER_MSEC), ns % (1000 * NSEC_PER_MSEC) };

	require(!clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &then, NULL));
}

int main(int argc, char **argv)
{
	for (size_t i = 0; argc > 1 && i < ARRAY_SIZE(measurements); i++) {
		if (!strcmp(argv[1], measurements[i].name)) {
			measurements[i].measure(argv + 2);
			return EXIT_SUCCESS;
		}
	}
	fputs("measure: no such measurement\n", stderr);

	return EXIT_FAILURE;
}
