// SPDX-License-Identifier: GPL-2.0
/* Builds the hardware that a setup describes, and takes it apart after the test. */
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/kmod.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "rig.h"

#define LINES_PER_SLOT		13
#define EXPANDER_ADDRESS	0x27
#define CHIP_ADDRESS		0x3e
#define SPI_HZ			1000000

static bool brief;
module_param(brief, bool, 0444);
MODULE_PARM_DESC(brief, "Leave out most of what cannot differ between kernels");

/*
 * A brief run has one bus for each way into the kernel: GPIO, SPI and I2C. It meets
 * the expanders, which are slow to simulate, in the matrix and where their bus fails.
 */
const struct setup rig_buses[RIG_BUSES] = {
	{ "4-bit", GPIO_4, .brief = true },
	{ "8-bit", GPIO_8 },
	{ "4-bit with busy flag", GPIO_4_FLAG },
	{ "8-bit with busy flag", GPIO_8_FLAG },
	{ "gpio-pcf857x", PCF857X, AT_100_KHZ },
	{ "gpio-74x164", HC595 },
	{ "SPI", SPI, .brief = true },
	{ "backpack", BACKPACK, AT_100_KHZ, .brief = true },
	{ "I2C", I2C, AT_100_KHZ },
};

/* The controllers that rig_buses lacks, on each of their buses */
const struct setup rig_chips[RIG_CHIPS] = {
	{ "AiP31068", I2C, .chip = "aip31068", AT_400_KHZ },
	{ "ST7032 on I2C", I2C, .chip = "st7032", AT_400_KHZ },
	{ "ST7032 on SPI", SPI, .chip = "st7032" },
	{ "ST7036 on I2C", I2C, .chip = "st7036", SIZE(20, 2), AT_100_KHZ },
	{ "ST7036 on SPI", SPI, .chip = "st7036", SIZE(16, 3), .brief = true },
	{ "US2066", I2C, .chip = "us2066", SIZE(20, 4), AT_400_KHZ, .brief = true },
	{ "WS0010, 4-bit", GPIO_4, .chip = "ws0010" },
	{ "WS0010, 8-bit", GPIO_8, .chip = "ws0010" },
	{ "WS0010 on a backpack", BACKPACK, .chip = "ws0010", SIZE(20, 4), AT_100_KHZ,
	  .brief = true },
};

/* What owners of real panels have met */
const struct setup rig_quirks[RIG_QUIRKS] = {
	{ "slow home, 4-bit", GPIO_4, .wiring = "home-us=4000" },
	{ "slow home, SPI", SPI, .wiring = "home-us=4000" },
	{ "slow home, backpack", BACKPACK, .wiring = "home-us=4000", AT_100_KHZ, .brief = true },
	{ "slow home, ST7032", I2C, .chip = "st7032", .wiring = "home-us=4000", AT_100_KHZ },
	{ "loses CGRAM, busy flag", GPIO_4_FLAG, .wiring = "resync-loses-cgram=1" },
	{ "loses CGRAM, backpack", BACKPACK, .wiring = "resync-loses-cgram=1", AT_100_KHZ },
	{ "0x28 is 0x40", BACKPACK, .wiring = "wrap-28=1", AT_100_KHZ },
	{ "WS0010 at 600 us", BACKPACK, .chip = "ws0010", .wiring = "busy-us=600", AT_400_KHZ },
	{ "WS0010 that starts as an HD44780", BACKPACK, .chip = "ws0010", AT_100_KHZ,
	  .wiring = "starts-as-hd44780=1" },
};

static const char *const slot_names[RIG_DISPLAYS] = { "stack0", "stack1", "stack2", "stack3" };

/* Which line of which GPIO chip each pin is on */
struct pinout {
	const char *chip;
	unsigned int width;
	int data[8];
	int rs, rw, e, e2, backlight, reset;
};

bool rig_is_brief(void)
{
	return brief || strstr(TEXTLCD_UNPARSED_ARGS, "brief=1");
}

const void *rig_next_param(const void *array, size_t size, size_t count, const void *previous,
			   char *name)
{
	const void *param, *end = array + size * count;

	for (param = previous ? previous + size : array; param < end; param += size) {
		const struct setup *setup = param;

		if (setup->brief || !rig_is_brief()) {
			strscpy(name, setup->name, KUNIT_PARAM_DESC_SIZE);
			return setup;
		}
	}

	return NULL;
}

bool setup_has_chip(const struct setup *setup, const char *chip)
{
	return setup->chip && !strcmp(setup->chip, chip);
}

bool setup_is_oled(const struct setup *setup)
{
	return setup_has_chip(setup, "us2066") || setup_has_chip(setup, "ws0010");
}

bool setup_has_four_wires(const struct setup *setup)
{
	enum rig_bus bus = setup->bus;

	return bus != GPIO_8 && bus != GPIO_8_FLAG && bus != SPI && bus != I2C;
}

/* For a setup that is not on the board's own GPIO lines */
enum sim_shared_bus setup_shared_bus(const struct setup *setup)
{
	return setup->bus == SPI || setup->bus == HC595 ? SIM_SPI : SIM_I2C;
}

/* Replaces the simulator's settings for the I2C or SPI bus that @display is on. */
void rig_configure_bus(struct display *display, const char *settings)
{
	bool spi = setup_shared_bus(&display->setup) == SIM_SPI;

	KUNIT_ASSERT_EQ(display->test, (spi ? sim_spi_configure : sim_i2c_configure)(settings), 0);
}

int rig_init(struct kunit *test)
{
	test->priv = kunit_kzalloc(test, sizeof(struct rig), GFP_KERNEL);
	if (!test->priv)
		return -ENOMEM;

	sim_lines_set(U64_MAX, 0, 0, ktime_get());
	rig_mount(test);
	rig_mark_log(test);
	return 0;
}

/* Like kunit_add_action(), which Linux 6.1 lacks. */
void rig_defer(struct kunit *test, void (*undo)(void *data), void *data)
{
	struct rig *rig = test->priv;

	if (rig->cleanups == RIG_CLEANUPS)
		undo(data);
	KUNIT_ASSERT_LT(test, rig->cleanups, RIG_CLEANUPS);

	rig->cleanup[rig->cleanups].undo = undo;
	rig->cleanup[rig->cleanups++].data = data;
}

void rig_exit(struct kunit *test)
{
	struct rig *rig = test->priv;

	sim_i2c_configure("");
	sim_spi_configure("");
	while (rig && rig->cleanups--)
		rig->cleanup[rig->cleanups].undo(rig->cleanup[rig->cleanups].data);
}

static void remove_device(void *dev)
{
	/* The software node core frees a node too early if a GPIO chip is its last user. */
	device_release_driver(dev);

	if (dev_is_platform((struct device *)dev))
		platform_device_unregister(to_platform_device(dev));
	else if (i2c_verify_client(dev))
		i2c_unregister_device(to_i2c_client(dev));
	else
		spi_unregister_device(to_spi_device(dev));
}

static struct platform_device *add_platform(struct kunit *test, const char *name, int id,
					    const struct property_entry *properties)
{
	struct platform_device_info info = { .name = name, .id = id, .properties = properties };
	struct platform_device *pdev = platform_device_register_full(&info);

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, pdev);
	rig_defer(test, remove_device, &pdev->dev);
	return pdev;
}

static struct spi_controller *spi_bus(struct display *display)
{
	struct kunit *test = display->test;
	struct rig *rig = test->priv;

	if (!rig->spi) {
		rig_configure_bus(display, display->setup.spi ?: "");
		rig->spi = add_platform(test, "textlcd-sim-spi", PLATFORM_DEVID_AUTO, NULL);
	}

	return platform_get_drvdata(rig->spi);
}

static struct device *add_spi(struct display *display, const char *name,
			      const struct software_node *node)
{
	struct spi_board_info info = {
		.chip_select = display->slot, .max_speed_hz = SPI_HZ, .swnode = node,
	};
	struct spi_device *spi;

	strscpy(info.modalias, name, sizeof(info.modalias));
	spi = spi_new_device(spi_bus(display), &info);
	KUNIT_ASSERT_NOT_NULL(display->test, spi);
	rig_defer(display->test, remove_device, &spi->dev);
	return &spi->dev;
}

static unsigned int address_of(const struct display *display)
{
	return (display->setup.bus == I2C ? CHIP_ADDRESS : EXPANDER_ADDRESS) - display->slot;
}

static struct device *add_i2c(struct display *display, const char *name,
			      const struct software_node *node)
{
	struct i2c_board_info info = {
		.addr = address_of(display), .dev_name = slot_names[display->slot], .swnode = node,
	};
	const struct setup *setup = &display->setup;
	const struct property_entry rate[] = {
		PROPERTY_ENTRY_U32("clock-frequency", setup->declared_hz),
		{ }
	};
	struct kunit *test = display->test;
	struct rig *rig = test->priv;
	struct i2c_client *client;

	if (!rig->i2c) {
		rig_configure_bus(display, setup->i2c ?: "");
		rig->i2c = add_platform(test, "textlcd-sim-i2c", PLATFORM_DEVID_AUTO,
					setup->declared_hz ? rate : NULL);
	}

	strscpy(info.type, name, sizeof(info.type));
	client = i2c_new_client_device(platform_get_drvdata(rig->i2c), &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, client);
	rig_defer(test, remove_device, &client->dev);
	return &client->dev;
}

static struct pinout pinout_of(const struct display *display)
{
	const struct setup *setup = &display->setup;
	bool two = setup->columns * setup->rows > SIM_DDRAM_SIZE;
	int i, base = display->slot * LINES_PER_SLOT;
	struct pinout pins = {
		.chip = SIM_GPIO_LABEL, .rs = base + 8, .rw = base + 9, .e = base + 10,
		.e2 = two ? base + 11 : SIM_NONE, .backlight = base + 12,
	};

	switch (setup->bus) {
	case PCF857X:
	case BACKPACK:
		pins = (struct pinout) { "pcf8574", 4, { 4, 5, 6, 7 }, .rs = 0, .e = 2,
			.rw = two ? SIM_NONE : 1, .e2 = two ? 1 : SIM_NONE, .backlight = 3 };
		break;
	case HC595:
		pins = (struct pinout) { "74hc595", 4, { 6, 5, 4, 3 }, .rs = 1, .e = 2,
			.rw = SIM_NONE, .e2 = two ? 0 : SIM_NONE, .backlight = 7 };
		break;
	case MCP23008:
		pins = (struct pinout) { "mcp23008", 4, { 3, 4, 5, 6 }, .rs = 1, .e = 2,
			.rw = SIM_NONE, .e2 = SIM_NONE, .backlight = 7 };
		break;
	case MCP23017:
		pins = (struct pinout) { "mcp23017", 4, { 12, 11, 10, 9 }, .rs = 15, .e = 13,
			.rw = 14, .e2 = SIM_NONE, .backlight = 5 };
		break;
	case I2C:
		pins.rs = SIM_NONE;
		fallthrough;
	case SPI:
		pins.rw = SIM_NONE;
		pins.e = SIM_NONE;
		break;
	default:
		pins.width = setup_has_four_wires(setup) ? 4 : 8;
		for (i = 0; i < 8; i++)
			pins.data[i] = base + i;
	}

	/* No chip has both a reset pin and a second E. */
	pins.reset = setup->reset ? base + 11 : SIM_NONE;
	if (setup_is_oled(setup))
		pins.backlight = SIM_NONE;

	return pins;
}

static void describe_wiring(const struct display *display, char *text, size_t size)
{
	static const char *const speeds[] = { "slowest", "typical", "fastest" };
	const struct setup *setup = &display->setup;
	struct pinout pins = pinout_of(display);
	unsigned int i, n;

	if (setup->bus < PCF857X)
		n = scnprintf(text, size, "gpio");
	else if (setup_shared_bus(setup) == SIM_SPI)
		n = scnprintf(text, size, "%s cs=%u", setup->bus == SPI ? "spi" : pins.chip,
			      display->slot);
	else
		n = scnprintf(text, size, "%s addr=%u", setup->bus == I2C ? "i2c" : pins.chip,
			      address_of(display));

	if (setup->chip)
		n += scnprintf(text + n, size - n, " chip=%s", setup->chip);
	for (i = 0; i < pins.width; i++)
		n += scnprintf(text + n, size - n, "%s%d", i ? "," : " data=", pins.data[i]);
	if (pins.width)
		n += scnprintf(text + n, size - n, " rw=%d e=%d e2=%d", pins.rw, pins.e, pins.e2);
	if (pins.rs != SIM_NONE)
		n += scnprintf(text + n, size - n, " rs=%d", pins.rs);
	if (setup->bus == MCP23017)
		n += scnprintf(text + n, size - n, " leds=none");

	scnprintf(text + n, size - n, " bl=%d reset=%d size=%ux%u%s osc=%s %s", pins.backlight,
		  pins.reset, setup->columns, setup->rows, setup->split ? "-split" : "",
		  speeds[setup->oscillator], setup->wiring ?: "");
}

static void remove_panel(void *panel)
{
	sim_panel_remove(panel);
}

/* A panel with power, and no device yet */
struct display *display_plug(struct kunit *test, const struct setup *setup)
{
	struct display *display = kunit_kzalloc(test, sizeof(*display), GFP_KERNEL);
	struct rig *rig = test->priv;
	char wiring[192];

	KUNIT_ASSERT_NOT_NULL(test, display);
	KUNIT_ASSERT_LT(test, rig->displays, RIG_DISPLAYS);
	display->test = test;
	display->slot = rig->displays++;
	display->setup = *setup;
	display->setup.columns = setup->columns ?: 16;
	display->setup.rows = setup->rows ?: 2;

	describe_wiring(display, wiring, sizeof(wiring));
	display->panel = sim_panel_add(slot_names[display->slot], wiring);
	KUNIT_ASSERT_NOT_ERR_OR_NULL_MSG(test, display->panel, "%s", wiring);
	rig_defer(test, remove_panel, display->panel);

	return display;
}

/* The GPIO chip that the display's lines come from */
void display_add_provider(struct display *display)
{
	static const struct property_entry one_register[] = {
		PROPERTY_ENTRY_U32("registers-number", 1),
		{ }
	};
	static const struct software_node shift_register = { .properties = one_register };
	const char *chip = pinout_of(display).chip;
	struct kunit *test = display->test;
	enum rig_bus bus = display->setup.bus;
	struct rig *rig = test->priv;

	if (bus >= MCP23008 && IS_MODULE(CONFIG_PINCTRL_MCP23S08_I2C))
		request_module("pinctrl_mcp23s08_i2c");

	if (bus == PCF857X || bus >= MCP23008)
		KUNIT_ASSERT_NOT_NULL(test, add_i2c(display, chip, NULL)->driver);
	else if (bus == HC595)
		KUNIT_ASSERT_NOT_NULL(test, add_spi(display, chip, &shift_register)->driver);
	else if (bus != BACKPACK && !rig->gpio)
		rig->gpio = add_platform(test, "textlcd-sim-gpio", PLATFORM_DEVID_AUTO, NULL);
}

static void remove_lookups(void *table)
{
	gpiod_remove_lookup_table(table);
}

static void add_lookup(const struct display *display, struct gpiod_lookup **next,
		       const char *function, unsigned int index, int line)
{
	unsigned long flags = strcmp(function, "reset") ? GPIO_ACTIVE_HIGH : GPIO_ACTIVE_LOW;

	if (line != SIM_NONE && strcmp(function, display->setup.omit ?: ""))
		*(*next)++ = GPIO_LOOKUP_IDX(pinout_of(display).chip, line, function, index, flags);
}

static __printf(2, 3) void add_lookups(struct display *display, const char *device_name, ...)
{
	const size_t id_size = 32;
	struct pinout pins = pinout_of(display);
	struct gpiod_lookup_table *table;
	struct gpiod_lookup *next;
	unsigned int i;
	va_list args;
	char *id;

	table = kunit_kzalloc(display->test, struct_size(table, table, LINES_PER_SLOT + 1),
			      GFP_KERNEL);
	id = kunit_kzalloc(display->test, id_size, GFP_KERNEL);
	KUNIT_ASSERT_TRUE(display->test, table && id);
	va_start(args, device_name);
	vsnprintf(id, id_size, device_name, args);
	va_end(args);
	table->dev_id = id;

	next = table->table;
	for (i = 0; i < (display->setup.data_lines ?: pins.width); i++)
		add_lookup(display, &next, "data", i, pins.data[i]);
	add_lookup(display, &next, "rs", 0, pins.rs);
	add_lookup(display, &next, "rw", 0, pins.rw);
	add_lookup(display, &next, "enable", 0, pins.e);
	add_lookup(display, &next, "enable", 1, pins.e2);
	add_lookup(display, &next, "backlight", 0, pins.backlight);
	add_lookup(display, &next, "reset", 0, pins.reset);

	gpiod_add_lookup_table(table);
	rig_defer(display->test, remove_lookups, table);
}

/* Of two properties with one name, the first is the one that is found. */
static void describe_node(struct display *display)
{
	const struct setup *setup = &display->setup;
	struct property_entry *next = display->properties;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(setup->properties) && setup->properties[i].name; i++)
		*next++ = setup->properties[i];

	if (!setup->module) {
		*next++ = PROPERTY_ENTRY_U32("display-width-chars", setup->columns);
		*next++ = PROPERTY_ENTRY_U32("display-height-chars", setup->rows);
	}
	if (setup->split)
		*next++ = PROPERTY_ENTRY_BOOL("hit,split-row");
	if (setup->bus == GPIO_4_FLAG || setup->bus == GPIO_8_FLAG)
		*next++ = PROPERTY_ENTRY_BOOL("hit,busy-flag");

	display->node.properties = display->properties;
}

/* The probe runs now, and may fail or be deferred. */
void display_add_device(struct display *display)
{
	const struct setup *setup = &display->setup;
	const char *variant = setup->module ?: setup->chip;

	describe_node(display);

	if (setup->bus == BACKPACK) {
		variant = setup_is_oled(setup) ? "ws0010-pcf8574" : "hd44780-pcf8574";
		display->dev = add_i2c(display, variant, &display->node);
	} else if (setup->bus == I2C) {
		add_lookups(display, "i2c-%s", slot_names[display->slot]);
		display->dev = add_i2c(display, variant ?: "rw1063", &display->node);
	} else if (setup->bus == SPI) {
		/* Some kernels name an SPI device after its node. */
		display->node.name = slot_names[display->slot];
		add_lookups(display, "spi-%s", display->node.name);
		add_lookups(display, "%s.%u", dev_name(&spi_bus(display)->dev), display->slot);
		display->dev = add_spi(display, variant ?: "rw1063", &display->node);
	} else {
		variant = variant ?: "hd44780u";
		add_lookups(display, "%s.%u", variant, display->slot);
		display->dev = &add_platform(display->test, variant, display->slot,
					     display->properties)->dev;
	}
}

struct display *display_bind(struct display *display)
{
	display_add_provider(display);
	display_add_device(display);
	display_open(display);
	return display;
}

/* A bound display, open for writing, that no periodic repair will mend behind the test's back */
struct display *display_start(struct kunit *test, const struct setup *setup)
{
	struct display *display = display_bind(display_plug(test, setup));

	display_set(display, "refresh_ms", "0");
	return display;
}

MODULE_DESCRIPTION("Tests of textlcd against the simulator");
MODULE_LICENSE("GPL");
MODULE_SOFTDEP("pre: textlcd-gpio textlcd-spi textlcd-i2c gpio-pcf857x gpio-74x164");
