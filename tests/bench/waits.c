// SPDX-License-Identifier: GPL-2.0
/* The longest that anyone is kept waiting, over a sweep of start times. */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "measure.h"

#define STEP_NS		(200 * NSEC_PER_USEC)
/* Digits that share a repair are this far apart, so that one does not hold up the next. */
#define DIGITS_APART_NS	(25 * NSEC_PER_MSEC)
#define NEIGHBOUR_US	2000
#define CELLS		80

/* The sweep on a hung bus covers the driver's first attempt, and its retries. */
#define HUNG_STEP_MS	500
#define HUNG_SPAN_MS	4000
#define LONG_HANG_MS	20000
#define MAX_BACKPACKS	8

static void configure_i2c(const char *settings)
{
	char command[64];

	sprintf(command, "i2c %s", settings);
	write_file(SIMULATOR "control", command);
}

static long long time_to_show_digit(void)
{
	static int digit;
	int fd = open_display("lcd", O_WRONLY);
	long long start = now_ns(), end;

	digit = (digit + 1) % 10;
	put_digit(fd, '0' + digit);
	require(!close(fd));
	end = now_ns();
	require(panel_file("lcd", "text").bytes[DIGIT_COLUMN] == '0' + digit);

	return end - start;
}

/* Each repair gets a row of evenly spaced digits, one step later than the repair before. */
static long long worst_digit_in_repair(long long offset)
{
	long long start = await_repair(), end = start + REPAIR_MS * NSEC_PER_MSEC;
	long long longest = 0, digits = 0;

	for (long long at = start + offset; at < end; at += DIGITS_APART_NS) {
		if (at < now_ns())
			continue;

		sleep_until(at);
		keep_longest(&longest, time_to_show_digit());
		digits++;
	}

	/* The whole repair lay within the sweep. */
	sleep_until(end);
	require(!has_repairs() || counter("lcd", "data_writes") >= digits + CELLS);
	require(!counter("lcd", "violations"));
	reset_counters("lcd");
	sleep_ms(REFRESH_MS / 2);
	require(!counter("lcd", "strobes"));

	return longest;
}

void measure_worst_digit(char **)
{
	long long span = has_repairs() ? DIGITS_APART_NS : STEP_NS, longest = 0;

	fill_screen();
	show("lcd", "\033[LC");
	for (long long offset = 0; offset < span; offset += STEP_NS)
		keep_longest(&longest, worst_digit_in_repair(offset));

	report("worst_digit", longest);
}

void measure_quiet_digit(char **)
{
	long long longest = 0;

	fill_screen();
	show("lcd", "\033[LC");
	hold_repairs();
	for (long long pause = 0; pause < DIGITS_APART_NS; pause += STEP_NS) {
		sleep_until(now_ns() + pause);
		keep_longest(&longest, time_to_show_digit());
	}
	require(!counter("lcd", "violations"));

	report("quiet_digit", longest);
}

/* No two neighbours are alike, so each step changes every cell of a 16x2. */
void measure_shift(char **)
{
	static const char line[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcd";
	const int cells = strlen(line);
	long long longest = 0;
	char text[128];

	sprintf(text, "\f%s\n%s", line, line);
	show("lcd", text);
	hold_repairs();
	for (int shift = 1; shift <= cells; shift++) {
		long long start = now_ns();

		show("lcd", "\033[LL");
		keep_longest(&longest, now_ns() - start);
		/* The in-tree driver drops what is written past the edge. */
		if (has_repairs() || shift % cells < 16)
			require(panel_file("lcd", "text").bytes[0] == line[shift % cells]);
	}
	require(!counter("lcd", "violations"));

	report("shift_step", longest);
}

/* Another device keeps its own pace through a repair and then a repaint. */
void measure_neighbour(char **)
{
	char settings[32], frame[2 * CELLS];
	struct text counters;

	fill_screen();
	sprintf(settings, "neighbour-us=%d", NEIGHBOUR_US);
	write_file(SIMULATOR "i2c-counters", "0");
	for (long long offset = 0; offset < NEIGHBOUR_US * NSEC_PER_USEC; offset += STEP_NS) {
		long long start = await_repair();

		sleep_until(start + offset);
		configure_i2c(settings);
		sleep_until(start + REPAIR_MS * NSEC_PER_MSEC);
		sprintf(frame, "\033[H%020d\n%020d\n%020d\n%020d\n", 1, 2, 3, 4);
		show("lcd", frame);
		require(!strcmp(panel_file("lcd", "text").bytes, frame + strlen("\033[H")));
		configure_i2c("");
		/* The in-tree driver sends every cell even if it is there already. */
		if (has_repairs())
			fill_screen();
	}

	counters = read_file(SIMULATOR "i2c-counters");
	require(number_after(counters.bytes, "neighbour_messages"));
	report("neighbour", number_after(counters.bytes, "neighbour_longest_wait_ns"));
}

/* The bus hangs @hang_ms after await_repair(). Returns the time, @call_ms later. */
static long long hang_and_wait(int hang_ms, int call_ms)
{
	await_repair();
	sleep_ms(hang_ms);
	configure_i2c("hang=1");
	sleep_ms(call_ms);

	return now_ns();
}

static void recover(char **driver_and_device)
{
	configure_i2c("");
	set_bound(driver_and_device[0], driver_and_device[1], false);
	require(set_bound(driver_and_device[0], driver_and_device[1], true));
	/* What a hung bus cut short is no fault of the driver's. */
	reset_counters("lcd");
}

static long long hung_write(char **driver_and_device, int hang_ms, int call_ms)
{
	int fd = open_display("lcd", O_WRONLY);
	long long start = hang_and_wait(hang_ms, call_ms), end;

	/* Either call may report the error, and the in-tree driver reports none. */
	dprintf(fd, "Is anybody there?");
	close(fd);
	end = now_ns();
	recover(driver_and_device);

	return end - start;
}

static long long hung_unbind(char **driver_and_device, int hang_ms, int call_ms)
{
	long long start = hang_and_wait(hang_ms, call_ms), end;

	require(set_bound(driver_and_device[0], driver_and_device[1], false));
	end = now_ns();
	recover(driver_and_device);

	return end - start;
}

void measure_hung(char **driver_and_device)
{
	/* After a repair, just before one, and in the middle of one */
	static const int hangs_ms[] = { 2 * REPAIR_MS, 0, 25 };
	int hangs = has_repairs() ? ARRAY_SIZE(hangs_ms) : 1;
	int span_ms = has_repairs() ? HUNG_SPAN_MS : HUNG_STEP_MS;
	long long write_ns = 0, unbind_ns = 0;

	for (int i = 0; i < hangs; i++) {
		for (int ms = 0; ms < span_ms; ms += HUNG_STEP_MS) {
			keep_longest(&write_ns, hung_write(driver_and_device, hangs_ms[i], ms));
			keep_longest(&unbind_ns, hung_unbind(driver_and_device, hangs_ms[i], ms));
		}
	}

	require(number_after(read_file(SIMULATOR "i2c-counters").bytes, "timeouts"));
	report("hung_write", write_ns);
	report("hung_unbind", unbind_ns);
}

/* Each display gets new text as the hang begins. Nothing waits for it, or asks again. */
static long long time_to_recover(char **names, const int *fds, int hang_ms)
{
	long long ended, longest = 0;
	char text[32];

	sprintf(text, "\rHung for %d", hang_ms);
	configure_i2c("hang=1");
	for (int i = 0; names[i]; i++)
		put(fds[i], text);
	sleep_ms(hang_ms);
	configure_i2c("");
	ended = now_ns();

	for (int i = 0; names[i]; i++) {
		while (strncmp(panel_file(names[i], "text").bytes, text + 1, strlen(text + 1)))
			sleep_ms(10);
		keep_longest(&longest, counter(names[i], "last_change_ns") - ended);
	}
	sleep_ms(REFRESH_MS);

	return longest;
}

/* The hang ends at each point of the driver's cycle of tries and rests. */
void measure_recovery(char **names)
{
	int fds[MAX_BACKPACKS];
	long long longest = 0;

	for (int i = 0; names[i]; i++) {
		require(i < MAX_BACKPACKS);
		fds[i] = open_display(names[i], O_WRONLY);
	}
	for (int ms = 0; ms < HUNG_SPAN_MS; ms += HUNG_STEP_MS / 5)
		keep_longest(&longest, time_to_recover(names, fds, LONG_HANG_MS + ms));

	report("recovery", longest);
}
