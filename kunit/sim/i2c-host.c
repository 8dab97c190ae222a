// SPDX-License-Identifier: GPL-2.0
/* The host's side of the I2C bus. Unlike its pins, the bus runs on the kernel's clock. */
#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/i2c.h>

#include "host.h"

/* A panel, and an adapter with @options. The panel is taken to be at @address. */
struct host *host_plug_i2c(struct kunit *test, const char *wiring, u16 address, const char *options)
{
	struct host *host = host_plug(test, wiring);

	KUNIT_ASSERT_EQ(test, sim_i2c_configure(options), 0);
	host->adapter = host_add_controller(host, "textlcd-sim-i2c");
	host->address = address;
	sim_bus_zero_counters(SIM_I2C);
	return host;
}

static int host_message(struct host *host, u16 flags, u8 *bytes, size_t length)
{
	struct i2c_msg msg = { .addr = host->address, .flags = flags, .buf = bytes, .len = length };

	return min(i2c_transfer(host->adapter, &msg, 1), 0);
}

int host_send_bytes(struct host *host, const void *bytes, size_t length)
{
	u8 *copy = kunit_kmalloc(host->test, length, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(host->test, copy);
	memcpy(copy, bytes, length);
	return host_message(host, 0, copy, length);
}

/* Returns a byte, or an error. */
int host_receive(struct host *host)
{
	u8 byte;

	return host_message(host, I2C_M_RD, &byte, 1) ?: byte;
}

/*
 * Sends each word of @script to a chip with control bytes, and waits long enough
 * after it. "38" is an instruction, "=5c" a data byte and "'Hi" a run of text.
 */
void host_run(struct host *host, const char *script)
{
	while (*script) {
		size_t length = strcspn(script, " "), count = 1;
		u8 bytes[32] = { isxdigit(*script) ? 0x00 : 0x40 };

		if (*script == '\'') {
			count = length - 1;
			KUNIT_ASSERT_LT(host->test, count, sizeof(bytes));
			memcpy(bytes + 1, script + 1, count);
		} else {
			KUNIT_ASSERT_EQ(host->test, hex2bin(bytes + 1, script + length - 2, 1), 0);
		}

		KUNIT_ASSERT_EQ(host->test, host_message(host, 0, bytes, 1 + count), 0);
		fsleep(!bytes[0] && bytes[1] < 4 ? 10 * USEC_PER_MSEC : 100);
		script = skip_spaces(script + length);
	}
}

void host_name_script(const struct host_script *script, char *name)
{
	strscpy(name, script->name, KUNIT_PARAM_DESC_SIZE);
}

/* Runs the test's struct host_script, then writes some text, and checks the verdict. */
void host_judge_script(struct kunit *test, u16 address)
{
	const struct host_script *script = test->param_value;
	struct host *host = host_plug_i2c(test, script->wiring, address, "");

	host_run(host, script->words);
	host_run(host, "'Hi");

	KUNIT_EXPECT_STREQ(test, host_glass(host)->defect ?: "", script->defect ?: "");
	KUNIT_EXPECT_EQ(test, host->glass.display, !script->defect);
	KUNIT_EXPECT_EQ(test, host->glass.cell[0][1].code, script->defect ? SIM_NONE : 'i');
	if (script->violation)
		KUNIT_EXPECT_GT(test, host_counters(host)->violation[script->violation], 0);
	else
		host_expect_none(host);
}
