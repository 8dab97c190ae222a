// SPDX-License-Identifier: GPL-2.0
/*
 * Every layout with every bus, every bus with every oscillator, and every module and
 * chip on each of its buses at its slowest oscillator.
 */
#include "rig.h"

/* Below 4.5 V an ST7036 is rated for 300 kHz only. */
#define AT_5_V		.wiring = "supply=5000", NUMBER("hit,supply-millivolt", 5000)

static const struct setup modules[] = {
	{ "AMC1602B, 4-bit", GPIO_4, .module = "amc1602b", .brief = true },
	{ "AMC1602B, 8-bit", GPIO_8, .module = "amc1602b" },
	{ "AMC0802BR, 4-bit", GPIO_4, .module = "amc0802br", SIZE(8, 2) },
	{ "AMC0802BR, 8-bit", GPIO_8, .module = "amc0802br", SIZE(8, 2) },
	{ "AC-082A, 4-bit", GPIO_4, .module = "ac-082a", SIZE(8, 2) },
	{ "AC-082A, 8-bit", GPIO_8, .module = "ac-082a", SIZE(8, 2) },
	{ "AMC0802BR on SPI", SPI, .module = "amc0802br-spi", SIZE(8, 2) },
	{ "AMC2004AR on SPI", SPI, .module = "amc2004ar-spi", SIZE(20, 4), .brief = true },
	{ "Adafruit backpack", MCP23008, AT_100_KHZ, .brief = true },
	{ "Adafruit plate", MCP23017, AT_400_KHZ },

	{ "AC780S, 100 kHz", I2C, SIZE(20, 4), AT_100_KHZ },
	{ "AC780S, 400 kHz", I2C, SIZE(20, 4), AT_400_KHZ, .brief = true },
	{ "AC780S, SMBus", I2C, SIZE(20, 4), .i2c = "smbus=1", AT_100_KHZ },
	{ "RW1063, SPI", SPI, .chip = "rw1063", SIZE(20, 4) },
	{ "RW1063, 100 kHz", I2C, .chip = "rw1063", SIZE(20, 4), AT_100_KHZ },
	{ "RW1063, 400 kHz", I2C, .chip = "rw1063", SIZE(20, 4), AT_400_KHZ },

	{ "AiP31068, 100 kHz", I2C, .chip = "aip31068", AT_100_KHZ, .brief = true },
	{ "AiP31068, 400 kHz", I2C, .chip = "aip31068", SIZE(20, 4), AT_400_KHZ },

	{ "ST7032, SPI", SPI, .chip = "st7032", .reset = true },
	{ "ST7032, 100 kHz", I2C, .chip = "st7032", SIZE(8, 2), AT_100_KHZ },
	{ "ST7032, 400 kHz", I2C, .chip = "st7032", AT_400_KHZ, .reset = true, .brief = true },
	{ "ST7032, one row at 5 V", I2C, .chip = "st7032", SIZE(16, 1), AT_100_KHZ, AT_5_V },

	{ "ST7036, SPI", SPI, .chip = "st7036", SIZE(16, 3), .reset = true, .brief = true },
	{ "ST7036, SPI, one row", SPI, .chip = "st7036", SIZE(8, 1) },
	{ "ST7036, 100 kHz", I2C, .chip = "st7036", SIZE(20, 2), AT_100_KHZ },
	{ "ST7036, 400 kHz", I2C, .chip = "st7036", SIZE(16, 3), AT_400_KHZ, AT_5_V },

	{ "US2066, 100 kHz", I2C, .chip = "us2066", SIZE(20, 4), AT_100_KHZ, .brief = true },
	{ "US2066, 400 kHz", I2C, .chip = "us2066", SIZE(20, 4), AT_400_KHZ, .reset = true },
	{ "US2066, one row", I2C, .chip = "us2066", SIZE(16, 1), AT_100_KHZ },
	{ "US2066, two rows at 5 V", I2C, .chip = "us2066", AT_100_KHZ, AT_5_V },
	{ "US2066, three rows", I2C, .chip = "us2066", SIZE(20, 3), AT_400_KHZ },
	{ "US2066, converter on its GPIO", I2C, .chip = "us2066", AT_100_KHZ,
	  .wiring = "gpio-converter=1", FLAG("wisechip,gpio-high") },
	{ "US2066, sequential segments", I2C, .chip = "us2066", AT_100_KHZ,
	  .wiring = "segment-pins=0", FLAG("wisechip,sequential-segments") },
	{ "US2066, upside down", I2C, .chip = "us2066", AT_100_KHZ,
	  .wiring = "scan=1", FLAG("wisechip,rotate-180") },

	{ "WS0010, 4-bit", GPIO_4, .chip = "ws0010", SIZE(20, 4), .brief = true },
	{ "WS0010, 8-bit", GPIO_8, .chip = "ws0010" },
	{ "WS0010, one row", GPIO_4, .chip = "ws0010", SIZE(16, 1) },
	{ "WS0010, gpio-pcf857x", PCF857X, .chip = "ws0010", SIZE(8, 2), AT_400_KHZ },
	{ "WS0010, backpack at 100 kHz", BACKPACK, .chip = "ws0010", AT_100_KHZ },
	{ "WS0010, backpack at 400 kHz", BACKPACK, .chip = "ws0010", SIZE(20, 4), AT_400_KHZ },
};

RIG_PARAM(module, modules);

/* The first needs a second E, which the buses from SPI on do not have. */
static const struct {
	u32 columns, rows;
	bool split;
} layouts[] = {
	{ 40, 4 }, { 8, 1 }, { 8, 2 }, { 16, 1 }, { 16, 1, true }, { 16, 2 }, { 16, 4 },
	{ 20, 2 }, { 20, 4 }, { 24, 2 }, { 40, 2 },
};

#define PAIRS		(ARRAY_SIZE(layouts) * RIG_BUSES - (RIG_BUSES - SPI))

static struct setup pairs[PAIRS];
static char pair_names[PAIRS][48];

/*
 * The oscillator changes along both axes, so each bus and each layout meets all three.
 * A brief run takes the diagonal, which has each bus and each layout.
 */
static void make_pair(unsigned int n, unsigned int layout, enum rig_bus bus)
{
	static const char *const speeds[] = { "slowest", "typical", "fastest" };
	struct setup *setup = &pairs[n];

	*setup = rig_buses[bus];
	setup->columns = layouts[layout].columns;
	setup->rows = layouts[layout].rows;
	setup->split = layouts[layout].split;
	setup->oscillator = (bus + 2 * layout) % RIG_OSCILLATORS;
	setup->brief = layout % RIG_BUSES == bus;

	snprintf(pair_names[n], sizeof(pair_names[n]), "%ux%u%s, %s, %s", setup->columns,
		 setup->rows, setup->split ? "-split" : "", setup->name, speeds[setup->oscillator]);
	setup->name = pair_names[n];
}

static int make_pairs(struct kunit_suite *suite)
{
	unsigned int layout, bus, n = 0;

	for (layout = 0; layout < ARRAY_SIZE(layouts); layout++)
		for (bus = 0; bus < (layout ? RIG_BUSES : SPI); bus++)
			make_pair(n++, layout, bus);

	return 0;
}

RIG_PARAM(pair, pairs);

static void layout_works_on_bus(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	enum rig_bus bus = display->setup.bus;

	expect_working(display);

	/* Without the property, a 5 V module must never get to drive a pin. */
	if (bus == GPIO_4_FLAG || bus == GPIO_8_FLAG)
		KUNIT_EXPECT_EQ(test, rig_log_lines(test, "busy flag"), 0);
	else
		KUNIT_EXPECT_EQ(test, display->counters.inputs + display->counters.status_reads +
				display->counters.data_reads, 0);
}

static void module_works(struct kunit *test)
{
	layout_works_on_bus(test);
}

RIG_PARAM(quirk, rig_quirks);

static void panel_with_a_quirk_works(struct kunit *test)
{
	layout_works_on_bus(test);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(layout_works_on_bus, pair_gen_params),
	KUNIT_CASE_PARAM(module_works, module_gen_params),
	KUNIT_CASE_PARAM(panel_with_a_quirk_works, quirk_gen_params),
	{ }
};

RIG_SUITE("matrix", cases, .suite_init = make_pairs);
