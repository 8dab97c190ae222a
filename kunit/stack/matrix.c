// SPDX-License-Identifier: GPL-2.0
/* Every module, and every layout on every bus, at the slowest, typical and fastest oscillator. */
#include "rig.h"

static const struct setup modules[] = {
	{ .model = "amc1602b", .columns = 16, .rows = 2, .bus = GPIO_4 },
	{ .model = "amc1602b", .columns = 16, .rows = 2, .bus = GPIO_8 },
	{ .model = "amc0802br", .columns = 8, .rows = 2, .bus = GPIO_4 },
	{ .model = "amc0802br", .columns = 8, .rows = 2, .bus = GPIO_8 },
	{ .model = "ac-082a", .columns = 8, .rows = 2, .bus = GPIO_4 },
	{ .model = "ac-082a", .columns = 8, .rows = 2, .bus = GPIO_8 },
	{ .model = "amc0802br-spi", .columns = 8, .rows = 2, .bus = SPI },
	{ .model = "amc2004ar-spi", .columns = 20, .rows = 4, .bus = SPI },
};

static const struct {
	u32 columns, rows;
	bool split;
} layouts[] = {
	{ 8, 1 }, { 8, 2 }, { 16, 1 }, { 16, 1, true }, { 16, 2 }, { 16, 4 },
	{ 20, 2 }, { 20, 4 }, { 24, 2 }, { 40, 2 }, { 40, 4 },
};

/* The last layout needs a second E, which the buses from SPI on do not have. */
#define WIRED_LAYOUTS	(ARRAY_SIZE(layouts) * RIG_BUSES - (RIG_BUSES - SPI))
#define WIRINGS		(WIRED_LAYOUTS + ARRAY_SIZE(modules))

/* A slowed CPU tells little about timing. Even one round has each oscillator on each bus. */
#define ROUNDS		(RIG_SLOWED_CPU ? 1 : RIG_OSCILLATORS)

static struct setup setups[WIRINGS * ROUNDS];

static int multiply_out(struct kunit_suite *suite)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(setups); i++) {
		unsigned int n = i % WIRINGS;
		struct setup *setup = &setups[i];

		if (n < WIRED_LAYOUTS) {
			*setup = rig_buses[n % RIG_BUSES];
			setup->columns = layouts[n / RIG_BUSES].columns;
			setup->rows = layouts[n / RIG_BUSES].rows;
			setup->split = layouts[n / RIG_BUSES].split;
		} else {
			*setup = modules[n - WIRED_LAYOUTS];
		}
		setup->oscillator = (n + i / WIRINGS) % RIG_OSCILLATORS;
	}

	return 0;
}

static void name_setup(struct setup *setup, char *name)
{
	static const char *const speeds[] = { "slowest", "typical", "fastest" };

	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s %ux%u%s, %s, %s", setup->model ?: "any",
		 setup->columns, setup->rows, setup->split ? "-split" : "",
		 rig_buses[setup->bus].name, speeds[setup->oscillator]);
}

KUNIT_ARRAY_PARAM(setup, setups, name_setup);

static void shows_text_in_good_time(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	enum rig_bus bus = display->setup.bus;

	expect_working(display);

	/* Without the property, a 5 V module must never get to drive a pin. */
	if (bus == GPIO_4_FLAG || bus == GPIO_8_FLAG)
		KUNIT_EXPECT_EQ(test, rig_log_lines(test, "flag does not work"), 0);
	else
		KUNIT_EXPECT_EQ(test, display->counters.inputs + display->counters.status_reads +
				display->counters.data_reads, 0);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(shows_text_in_good_time, setup_gen_params),
	{ }
};

RIG_SUITE("matrix", cases, .suite_init = multiply_out);
