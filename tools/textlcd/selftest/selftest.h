/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTEST_SELFTEST_H
#define SELFTEST_SELFTEST_H

#include "../display/snapshot.h"
#include "../i2c/i2c.h"
#include "report.h"
#include "test-screen.h"

/**
 * struct selftest - one run of the command
 * @display: the one that is tested
 * @size: its geometry
 * @client: its device, if that is on I2C
 * @bus: likewise
 * @address: likewise
 * @before: the owner's settings
 * @disturbed: the controller is not as the driver left it
 * @report: so far
 */
struct selftest {
	struct display display;
	struct size size;
	struct client client;
	int bus, address;
	struct snapshot before;
	bool disturbed;
	struct report report;
};

/* run.c: tests the chosen display, prints the report, and returns the exit status. */
int test_panel(bool with_questions);

/* driver.c: asks the driver for things, and exits if it fails. */
void driver_set(const struct selftest *test, const char *name, const char *value);
void driver_show(const struct selftest *test, const struct test_screen *screen);
/* Returns when a repair has ended and the driver is off the bus. Ctrl-C waits for it. */
void driver_repair(struct selftest *test);

/* readback.c and observe.c */
void test_by_reading(struct selftest *test);
void test_by_eye(struct selftest *test);

#endif
