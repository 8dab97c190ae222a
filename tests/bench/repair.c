// SPDX-License-Identifier: GPL-2.0
/* Starting a repair at a known time, and what repairs cost on a healthy panel. */

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#include "measure.h"

#define REPAIRS		12
#define LINE_CELLS	40
#define GLYPHS		8
/* await_repair() returns this long before the repair. */
#define LEAD_MS		5

/* The in-tree driver has none. */
bool has_repairs(void)
{
	return !access(SYSFS "refresh_ms", F_OK);
}

/* Uses every cell of a 20x4 and all eight glyphs, which is the most there is to restore. */
void fill_screen(void)
{
	static const char frame[] = "\f\0\1\2\3\4\5\6\7 every cell,\nit is written again\n"
				    "and again, whether\nor not it went wrong";
	int fd = open_display("lcd", O_WRONLY);

	for (int glyph = 0; glyph < GLYPHS; glyph++)
		require(dprintf(fd, "\033[LG%d040e1f0e04000a1%d;", glyph, glyph) > 0);
	require(write(fd, frame, sizeof(frame) - 1) == sizeof(frame) - 1);
	require(!close(fd));
}

static void set_refresh_ms(int ms)
{
	char text[16];

	sprintf(text, "%d", ms);
	if (has_repairs())
		write_file(SYSFS "refresh_ms", text);
}

/* Lets a repair become overdue, so that release_repairs() starts it at once. */
void hold_repairs(void)
{
	set_refresh_ms(0);
	sleep_ms(REFRESH_MS + REPAIR_MS);
}

void release_repairs(void)
{
	set_refresh_ms(REFRESH_MS);
}

/* Returns the time, with the counters zeroed, just before the driver's timer starts a repair. */
long long await_repair(void)
{
	long long start;

	hold_repairs();
	start = now_ns() + (REFRESH_MS - LEAD_MS) * NSEC_PER_MSEC;
	release_repairs();
	sleep_ms(REPAIR_MS);
	require(!counter("lcd", "violations"));
	reset_counters("lcd");
	sleep_until(start - LEAD_MS * NSEC_PER_MSEC);
	require(!counter("lcd", "strobes"));
	sleep_until(start);

	return start;
}

static long long busy_while_idle(void)
{
	long long start = busy_ns();

	sleep_ms(REPAIRS * REFRESH_MS);

	return busy_ns() - start;
}

void measure_repair(char **)
{
	long long cpu_ns, shift_ns = 0;

	show("lcd", "\f▁▂▃▄▅▆▇▀ every cell\n"
		    "is written again and\nagain, whether or no\nit has gone wrong...");
	/* The spell starts and ends half-way between two repairs. */
	await_repair();
	sleep_ms(REFRESH_MS / 2);
	reset_counters("lcd");
	cpu_ns = busy_while_idle();
	require(counter("lcd", "data_writes"));
	report("one_line", counter("lcd", "longest_line_mode_ns"));
	set_refresh_ms(0);
	cpu_ns -= busy_while_idle();
	report("repair_ppm", cpu_ns / (REPAIRS * REFRESH_MS));

	set_refresh_ms(100);
	for (int shift = 1; shift < LINE_CELLS; shift++) {
		show("lcd", "\033[LL");
		reset_counters("lcd");
		sleep_ms(250);
		keep_longest(&shift_ns, counter("lcd", "longest_shift_ns"));
	}
	report("shift", shift_ns);
}

void measure_repair_traffic(char **)
{
	show("lcd", "\fSixteen letters,\nand sixteen more");
	await_repair();
	write_file(SIMULATOR "i2c-counters", "0");
	sleep_ms(REPAIR_MS);
	require(counter("lcd", "data_writes") >= 2 * 16);

	report("repair_bus", number_after(read_file(SIMULATOR "i2c-counters").bytes, "busy_ns"));
}

/* The cursor is on, which makes each slice longer. */
void measure_glyphs(char **)
{
	fill_screen();
	show("lcd", "\033[Lx5y1;\033[LC");
	await_repair();
	sleep_ms(REPAIRS * REFRESH_MS);
	require(counter("lcd", "resyncs"));

	report("glyphs", counter("lcd", "longest_glyph_rewrite_ns"));
}

void measure_cursor(char **)
{
	fill_screen();
	show("lcd", "\033[Lx5y1;\033[LC");
	await_repair();
	sleep_ms(REPAIRS * REFRESH_MS);
	require(!has_repairs() || counter("lcd", "data_writes"));

	report("cursor", counter("lcd", "longest_cursor_away_ns"));
}
