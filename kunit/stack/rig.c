// SPDX-License-Identifier: GPL-2.0
/* Builds the hardware that a setup describes, and takes it apart after the test. */
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "rig.h"

#define LINES_PER_SLOT	13
#define FIRST_ADDRESS	0x27
#define SPI_HZ		1000000

const struct setup rig_buses[RIG_BUSES] = {
	{ "4-bit", GPIO_4 },
	{ "8-bit", GPIO_8 },
	{ "4-bit with busy flag", GPIO_4_FLAG },
	{ "8-bit with busy flag", GPIO_8_FLAG },
	{ "gpio-pcf857x", PCF857X, .declared_hz = 100000 },
	{ "gpio-74x164", HC595 },
	{ "SPI", SPI },
	{ "backpack", BACKPACK, .declared_hz = 100000 },
};

static const char *const slot_names[RIG_DISPLAYS] = { "stack0", "stack1", "stack2", "stack3" };

/* Which line of which GPIO chip each pin is on */
struct pinout {
	const char *chip;
	unsigned int width;
	int data[8];
	int rs, rw, e, e2, backlight;
};

void rig_name_setup(const struct setup *setup, char *name)
{
	strscpy(name, setup->name, KUNIT_PARAM_DESC_SIZE);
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

static struct spi_controller *spi_bus(struct kunit *test)
{
	struct rig *rig = test->priv;

	if (!rig->spi)
		rig->spi = add_platform(test, "textlcd-sim-spi", PLATFORM_DEVID_AUTO, NULL);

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
	spi = spi_new_device(spi_bus(display->test), &info);
	KUNIT_ASSERT_NOT_NULL(display->test, spi);
	rig_defer(display->test, remove_device, &spi->dev);
	return &spi->dev;
}

static struct device *add_i2c(struct display *display, const char *name,
			      const struct software_node *node)
{
	struct i2c_board_info info = { .addr = FIRST_ADDRESS - display->slot, .swnode = node };
	const struct setup *setup = &display->setup;
	const struct property_entry rate[] = {
		PROPERTY_ENTRY_U32("clock-frequency", setup->declared_hz),
		{ }
	};
	struct kunit *test = display->test;
	struct rig *rig = test->priv;
	struct i2c_client *client;

	if (!rig->i2c) {
		KUNIT_ASSERT_EQ(test, sim_i2c_configure(setup->i2c ?: ""), 0);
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
		return (struct pinout) { "pcf8574", 4, { 4, 5, 6, 7 }, .rs = 0, .e = 2,
			.rw = two ? SIM_NONE : 1, .e2 = two ? 1 : SIM_NONE, .backlight = 3 };
	case HC595:
		return (struct pinout) { "74hc595", 4, { 6, 5, 4, 3 }, .rs = 1, .e = 2,
			.rw = SIM_NONE, .e2 = two ? 0 : SIM_NONE, .backlight = 7 };
	case SPI:
		pins.rw = SIM_NONE;
		pins.e = SIM_NONE;
		return pins;
	default:
		pins.width = setup->bus == GPIO_8 || setup->bus == GPIO_8_FLAG ? 8 : 4;
		for (i = 0; i < 8; i++)
			pins.data[i] = base + i;
		return pins;
	}
}

static void describe_wiring(const struct display *display, char *text, size_t size)
{
	static const u32 parallel_hz[] = { 190000, 270000, 350000 };
	static const u32 serial_hz[] = { 147000, 210000, 273000 };
	const struct setup *setup = &display->setup;
	struct pinout pins = pinout_of(display);
	unsigned int i, n;

	if (setup->bus == PCF857X || setup->bus == BACKPACK)
		n = scnprintf(text, size, "pcf8574 addr=%u", FIRST_ADDRESS - display->slot);
	else if (setup->bus == SPI || setup->bus == HC595)
		n = scnprintf(text, size, "%s cs=%u", setup->bus == SPI ? "spi" : "74hc595",
			      display->slot);
	else
		n = scnprintf(text, size, "gpio");

	for (i = 0; i < pins.width; i++)
		n += scnprintf(text + n, size - n, "%s%d", i ? "," : " data=", pins.data[i]);
	if (pins.width)
		n += scnprintf(text + n, size - n, " rw=%d e=%d e2=%d", pins.rw, pins.e, pins.e2);

	scnprintf(text + n, size - n, " rs=%d bl=%d size=%ux%u%s osc=%u %s", pins.rs,
		  pins.backlight, setup->columns, setup->rows, setup->split ? "-split" : "",
		  (setup->bus == SPI ? serial_hz : parallel_hz)[setup->oscillator],
		  setup->wiring ?: "");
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
	struct kunit *test = display->test;
	enum rig_bus bus = display->setup.bus;
	struct rig *rig = test->priv;

	if (bus == PCF857X)
		KUNIT_ASSERT_NOT_NULL(test, add_i2c(display, "pcf8574", NULL)->driver);
	else if (bus == HC595)
		KUNIT_ASSERT_NOT_NULL(test, add_spi(display, "74hc595", &shift_register)->driver);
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
	if (line != SIM_NONE && strcmp(function, display->setup.omit ?: ""))
		*(*next)++ = GPIO_LOOKUP_IDX(pinout_of(display).chip, line, function, index, 0);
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

	if (!setup->model) {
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
	const char *model = display->setup.model;

	describe_node(display);

	if (display->setup.bus == BACKPACK) {
		display->dev = add_i2c(display, "hd44780-pcf8574", &display->node);
	} else if (display->setup.bus == SPI) {
		/* Some kernels name an SPI device after its node. */
		display->node.name = slot_names[display->slot];
		add_lookups(display, "spi-%s", display->node.name);
		add_lookups(display, "%s.%u", dev_name(&spi_bus(display->test)->dev),
			    display->slot);
		display->dev = add_spi(display, model ?: "rw1063", &display->node);
	} else {
		model = model ?: "hd44780u";
		add_lookups(display, "%s.%u", model, display->slot);
		display->dev = &add_platform(display->test, model, display->slot,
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
