/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The real drivers, bound to simulated panels. A test acts through /dev and /sys,
 * as a program would, and judges by the glass and the pins.
 */
#ifndef TEXTLCD_STACK_RIG_H
#define TEXTLCD_STACK_RIG_H

#include <kunit/test.h>
#include <linux/property.h>

#include "compat.h"
#include "sim.h"

#define RIG_DISPLAYS	4
#define RIG_CLEANUPS	32
#define RIG_PROPERTIES	12
#define RIG_CHIPS	9
#define RIG_QUIRKS	9

/* The manual promises that a fault is gone within refresh_ms and this. */
#define RIG_GRACE_MS	1000
/* Longer than any pause between two slices of a repair */
#define RIG_QUIET_MS	500

/* These checkers slow the CPU down so much that it, not the bus, sets the times. */
#define RIG_SLOWED_CPU	(IS_ENABLED(CONFIG_KASAN) || IS_ENABLED(CONFIG_PROVE_LOCKING))

/* Those that can have a second E come first. */
enum rig_bus {
	GPIO_4,
	GPIO_8,
	GPIO_4_FLAG,
	GPIO_8_FLAG,
	PCF857X,
	HC595,
	SPI,
	BACKPACK,
	I2C,
	RIG_BUSES,

	/* The driver treats these as it does PCF857X, so few tests need them. */
	MCP23008 = RIG_BUSES,
	MCP23017,
};

enum rig_oscillator {
	SLOWEST,
	TYPICAL,
	FASTEST,
	RIG_OSCILLATORS
};

/**
 * struct setup - a panel, and the node that describes it; every field has a default
 * @name: of the test's parameter
 * @bus: how it is wired
 * @oscillator: how fast it runs
 * @module: a compatible that implies its size; otherwise the node gives the size
 * @chip: the controller; an HD44780, or on SPI and I2C an AC780S
 * @columns: with @rows, its size; 16x2
 * @rows: see @columns
 * @split: a split row
 * @wiring: more words for the simulator
 * @i2c: settings for the simulator's I2C bus
 * @spi: settings for the simulator's SPI bus
 * @declared_hz: the I2C adapter's clock-frequency; none
 * @properties: more for the node, or in place of those of the same name
 * @data_lines: how many the node has; as wired
 * @omit: a GPIO that the node leaves out
 * @reset: the reset pin is wired
 * @brief: a brief run has it too
 */
struct setup {
	const char *name;
	enum rig_bus bus;
	enum rig_oscillator oscillator;
	const char *module;
	const char *chip;
	u32 columns, rows;
	bool split;
	const char *wiring;
	const char *i2c;
	const char *spi;
	u32 declared_hz;
	struct property_entry properties[3];
	unsigned int data_lines;
	const char *omit;
	bool reset;
	bool brief;
};

#define AT_100_KHZ		.declared_hz = 100000
#define AT_400_KHZ		.declared_hz = 400000
#define SIZE(width, height)	.columns = (width), .rows = (height)
#define FLAG(name)		.properties = { PROPERTY_ENTRY_BOOL(name) }
#define NUMBER(name, value)	.properties = { PROPERTY_ENTRY_U32(name, value) }

struct display {
	struct kunit *test;
	struct setup setup;
	unsigned int slot;		/* keeps lines and addresses of displays apart */
	struct sim_panel *panel;
	struct device *dev;
	struct file *file;
	char name[8];
	struct property_entry properties[RIG_PROPERTIES];
	struct software_node node;
	struct sim_glass glass;
	struct sim_counters counters;
	struct sim_bus_counters traffic;
	struct sim_registers registers;
};

struct rig {
	struct vfsmount *dev, *sys;
	u64 log_start;
	struct platform_device *gpio, *spi, *i2c;
	unsigned int displays;
	unsigned int cleanups;
	struct {
		void (*undo)(void *data);
		void *data;
	} cleanup[RIG_CLEANUPS];
};

/* rig.c */
extern const struct setup rig_buses[RIG_BUSES];
extern const struct setup rig_chips[RIG_CHIPS];
extern const struct setup rig_quirks[RIG_QUIRKS];

bool rig_is_brief(void);
int rig_init(struct kunit *test);
void rig_exit(struct kunit *test);
void rig_defer(struct kunit *test, void (*undo)(void *data), void *data);
const void *rig_next_param(const void *array, size_t size, size_t count, const void *previous,
			   char *name);
bool setup_has_chip(const struct setup *setup, const char *chip);
bool setup_is_oled(const struct setup *setup);
bool setup_has_four_wires(const struct setup *setup);
enum sim_shared_bus setup_shared_bus(const struct setup *setup);
void rig_configure_bus(struct display *display, const char *settings);

struct display *display_plug(struct kunit *test, const struct setup *setup);
void display_add_provider(struct display *display);
void display_add_device(struct display *display);
struct display *display_bind(struct display *display);
struct display *display_start(struct kunit *test, const struct setup *setup);

/*
 * Like KUNIT_ARRAY_PARAM(), for an array of setups or of structures that begin with one.
 * A brief run gets only those that are marked for it.
 */
#define RIG_PARAM(name, array)							\
	static const void *name##_gen_params(TEXTLCD_GENERATOR_ARGS)		\
	{									\
		typeof(array) *all = &(array);					\
										\
		return rig_next_param(all, sizeof(**all), ARRAY_SIZE(*all),	\
				      previous, description);			\
	}

#define RIG_SUITE(topic, cases, ...)			\
	static struct kunit_suite suite = {		\
		.name = "textlcd-" topic,		\
		.init = rig_init,			\
		.exit = rig_exit,			\
		.test_cases = cases,			\
		__VA_ARGS__				\
	};						\
	kunit_test_suite(suite)

/* files.c */
void rig_mount(struct kunit *test);
void rig_mark_log(struct kunit *test);
unsigned int rig_log_lines(struct kunit *test, const char *text);
int rig_close(struct file *file);
struct file *display_open_again(struct display *display);
void display_open(struct display *display);
void display_write_bytes(struct display *display, const char *bytes, ssize_t count);
void display_write(struct display *display, const char *text);
int display_sync(struct display *display);
void display_show(struct display *display, const char *text);
int display_try_set(struct display *display, const char *attribute, const char *value);
void display_set(struct display *display, const char *attribute, const char *value);
void expect_attribute(struct display *display, const char *attribute, const char *value);
void display_set_number(struct display *display, const char *attribute, unsigned int value);
void display_await_quiet(struct display *display);
void display_refresh_once(struct display *display);

/* expect.c */
void display_fault(struct display *display, const char *format, ...) __printf(2, 3);
const struct sim_glass *display_glass(struct display *display);
const struct sim_counters *display_counters(struct display *display);
const struct sim_bus_counters *display_traffic(struct display *display);
void display_zero_counters(struct display *display);
const struct sim_registers *display_registers(struct display *display, unsigned int chip);
const char *display_pattern(struct display *display, unsigned int seed);
bool display_shows(struct display *display, const char *text);
void expect_text(struct display *display, const char *text);
void expect_text_within(struct display *display, const char *text, unsigned int ms);
void expect_no_violation(struct display *display);
void expect_working(struct display *display);

/* Glyph 1, and a check that a cell shows it */
#define DEFINE_GLYPH	"\e[LG10102040810110a1f;"
bool display_shows_glyph(struct display *display, unsigned int row, unsigned int column);
void expect_glyph(struct display *display, unsigned int row, unsigned int column);

#endif
