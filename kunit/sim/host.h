/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A host that drives a panel's pins with timestamps of its own, so it takes no real
 * time. By default it meets each of the datasheets' limits to the nanosecond.
 */
#ifndef TEXTLCD_SIM_HOST_H
#define TEXTLCD_SIM_HOST_H

#include <kunit/test.h>
#include <linux/bits.h>

#include "sim.h"

#define HOST_DATA	GENMASK(7, 0)
#define HOST_RS		BIT(8)
#define HOST_RW		BIT(9)
#define HOST_E		BIT(10)
#define HOST_E2		BIT(11)

#define HOST_8_BIT	"gpio data=0,1,2,3,4,5,6,7 rs=8 rw=9 e=10 "
#define HOST_4_BIT	"gpio data=4,5,6,7 rs=8 rw=9 e=10 "

/* At 270 kHz */
#define COMMAND_NS	39000
#define DATA_NS		43000
#define CLEAR_NS	1530000
#define PERIOD_NS	3703

struct host_timing {
	u32 address_setup, address_hold, data_setup, data_hold, e_high, e_cycle, read_delay;
};

struct host {
	struct kunit *test;
	struct sim_panel *panel;
	struct platform_device *controller;
	struct i2c_adapter *adapter;
	u16 address;
	struct host_timing timing;
	u32 least_wait_ns;
	ktime_t now;
	u64 enable;
	bool nibbles;
	struct sim_glass glass;
	struct sim_counters counters;
	struct sim_registers registers;
};

int host_init(struct kunit *test);
void host_exit(struct kunit *test);

#define HOST_SUITE(topic, cases)			\
	static struct kunit_suite suite = {		\
		.name = "textlcd-sim-" topic,		\
		.init = host_init,			\
		.exit = host_exit,			\
		.test_cases = cases,			\
	};						\
	kunit_test_suite(suite)

struct host *host_plug(struct kunit *test, const char *wiring);
struct host *host_start(struct kunit *test, const char *wiring);
void *host_add_controller(struct host *host, const char *name);
void host_fault(struct host *host, const char *fault);

u8 host_pulse(struct host *host, u64 pins);
u8 host_transfer(struct host *host, u64 pins, u32 wait_ns);
void host_nibbles(struct host *host, const char *digits, u32 wait_ns);
void host_command(struct host *host, u8 byte);
void host_print(struct host *host, const char *text);

const struct sim_glass *host_glass(struct host *host);
const struct sim_counters *host_counters(struct host *host);
const struct sim_registers *host_registers(struct host *host);
void host_expect_row(struct host *host, unsigned int row, const char *text);
void host_expect_only(struct host *host, enum sim_violation kind);
void host_expect_none(struct host *host);
void host_expect_color(struct host *host, int red, int green, int blue);
const char *host_difference(struct host *host, const struct sim_registers *other);

/* i2c-host.c */

/* Words for host_run(), and what they cause. The violation is 0 for none, so never SIM_BUSY. */
struct host_script {
	const char *name, *wiring, *words;
	const char *defect;
	enum sim_violation violation;
};

#define host_send(host, literal) host_send_bytes(host, literal, sizeof(literal) - 1)

struct host *host_plug_i2c(struct kunit *test, const char *wiring, u16 address,
			   const char *options);
int host_send_bytes(struct host *host, const void *bytes, size_t length);
int host_receive(struct host *host);
void host_run(struct host *host, const char *script);
void host_name_script(const struct host_script *script, char *name);
void host_judge_script(struct kunit *test, u16 address);

#endif
