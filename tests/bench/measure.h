/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MEASURE_H
#define MEASURE_H

#include "../e2e/guest.h"

/* Odd, so that the median is one of the samples. */
#define ROUNDS		5

#define NSEC_PER_USEC	1000LL

/* textlcd's default, and a time within which a repair is over */
#define REFRESH_MS	5000
#define REPAIR_MS	550

/* Where put_digit() writes, on the first row */
#define DIGIT_COLUMN	12

void report(const char *key, long long value);
long long median(long long samples[ROUNDS]);
void keep_longest(long long *longest, long long ns);
long long busy_ns(void);
void sleep_until(long long ns);

void put_digit(int fd, char digit);

bool has_repairs(void);
void fill_screen(void);
void hold_repairs(void);
void release_repairs(void);
long long await_repair(void);

/* Each takes the rest of the command line. */
void measure_repaint(char **names);
void measure_reordered(char **unused);
void measure_digit(char **unused);
void measure_dashboard(char **unused);
void measure_burst(char **frames);
void measure_memory(char **driver_and_device);
void measure_parsing(char **unused);
void measure_inputs(char **unused);
void measure_repair(char **unused);
void measure_repair_traffic(char **unused);
void measure_glyphs(char **unused);
void measure_cursor(char **unused);
void measure_shift(char **unused);
void measure_quiet_digit(char **unused);
void measure_worst_digit(char **unused);
void measure_neighbour(char **unused);
void measure_hung(char **driver_and_device);
void measure_recovery(char **names);
void measure_faults(char **unused);

#endif
