/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the simulator's files. A function needs sim_board.lock unless it says otherwise. */
#ifndef TEXTLCD_SIM_BOARD_H
#define TEXTLCD_SIM_BOARD_H

#include <linux/bits.h>
#include <linux/list.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>

#include "chip.h"

#define SIM_GPIO_LINES		54
#define SIM_PORT_LINES		8
#define SIM_KEYS		5
#define SIM_CHIP_SELECTS	4
#define SIM_PWM_CHANNELS	4
#define SIM_DAC_CHANNELS	2
#define SIM_I2C_ADDRESSES	128
#define SIM_MAX_CHIPS		2
#define SIM_STRAY_INSTRUCTIONS	8
#define SIM_NAME_SIZE		32
#define SIM_COMMAND_SIZE	256

/* A panel's pins, as bits of one word */
#define SIM_PIN_DATA		GENMASK(7, 0)
#define SIM_PIN_RS		BIT(8)
#define SIM_PIN_RW		BIT(9)
#define SIM_PIN_E(chip)		BIT(10 + (chip))
#define SIM_PIN_BACKLIGHT	BIT(12)
#define SIM_PIN_RESET		BIT(13)

enum sim_bus {
	SIM_BUS_GPIO,
	SIM_BUS_SPI,
	SIM_BUS_PCF8574,
	SIM_BUS_74HC595,
	SIM_BUS_MCP23008,
	SIM_BUS_MCP23017,
	SIM_BUS_I2C,
};

/* The buses that end in a chip's data, RS and E pins */
#define SIM_PARALLEL_BUSES	(BIT(SIM_BUS_GPIO) | BIT(SIM_BUS_PCF8574) | BIT(SIM_BUS_74HC595) | \
				 BIT(SIM_BUS_MCP23008) | BIT(SIM_BUS_MCP23017))

/**
 * struct sim_i2c_target - a part of a panel that answers on the I2C bus
 * @reset: optional; for power-on, power-off and a brown-out
 * @listens: optional; whether it acknowledges its address while it has power
 * @start: optional; a message begins, with the clock at @hz
 * @write: takes byte number @index of a message
 * @read: optional; gives the next byte of a message
 */
struct sim_i2c_target {
	void (*reset)(struct sim_panel *panel);
	bool (*listens)(const struct sim_panel *panel);
	void (*start)(struct sim_panel *panel, bool read, u32 hz);
	void (*write)(struct sim_panel *panel, unsigned int index, u8 byte, ktime_t now);
	u8 (*read)(struct sim_panel *panel, ktime_t now);
};

/**
 * struct sim_led_chip - a chip on I2C that drives the backlight
 * @name: the value of the rgb-chip= key
 * @target: its side of the bus
 * @one_color: the backlight has one LED, not three
 * @level: of red, green or blue while it has power, 0 to 255
 * @microamps: optional; the current at level 255, if the host can choose it
 */
struct sim_led_chip {
	const char *name;
	struct sim_i2c_target target;
	bool one_color;
	int (*level)(const struct sim_panel *panel, unsigned int color);
	int (*microamps)(const struct sim_panel *panel);
};

/* "Lines" are the board's GPIO lines, or the outputs of the panel's own expander. */
struct sim_wiring {
	enum sim_bus bus;
	const struct sim_chip_type *type;
	const struct sim_i2c_target *target;	/* NULL if the panel is not on I2C */
	int address;			/* I2C address or chip select */
	const struct sim_led_chip *led_chip;	/* NULL if the backlight has none */
	int rgb_address;		/* that chip's, or SIM_NONE */
	int columns, rows, chips;
	bool split;			/* one row shows two lines, side by side */
	bool folded;			/* rows 2 and 3 continue rows 0 and 1 */
	int rom, glyph_codes;
	int supply_mv;
	int scan, segment_pins, gpio_converter;	/* how a US2066 is wired to its glass */
	int oscillator_hz;
	int jitter, drift_percent;
	int seed;
	int plugged;
	int grounded;
	int switched_vdd;
	int clear_keeps_address;
	int busy_us, home_us, clear_us;	/* 0: as the datasheet has it */
	int resync_loses_cgram;
	int wrap_28;
	int starts_as_hd44780;
	int backlight_low, backlight_hidden;
	int backlight_pwm, v0_pwm, v0_dac;
	u64 lines;
	u64 board_lines;		/* the same, or none if they are an expander's */
	u64 data_lines;
	int key_line[SIM_KEYS], led_line[SIM_COLORS];	/* all SIM_NONE, or none */
	u16 pulled_up;			/* the pins that read high when nothing drives them */
	u16 pins;			/* those that are wired */
	u16 pin_of_line[SIM_GPIO_LINES];
};

struct sim_fault {
	const struct sim_fault_kind *kind;
	int after, chip, value, rs;
	u8 further[SIM_STRAY_INSTRUCTIONS - 1];
	unsigned int further_count;
};

struct sim_mcp23008 {
	u16 reg[11];
	u8 pointer;
};

struct sim_led_state {
	u8 reg[32];
	u8 pointer;
	u8 latched;
};

struct sim_panel {
	struct list_head node;
	char name[SIM_NAME_SIZE];
	struct dentry *directory;
	struct sim_wiring wiring;
	struct sim_pin_times pin_times;
	struct rnd_state random;
	u32 drift_phase;

	bool plugged, supplied;
	bool powered;			/* both of those */
	bool in_reset;
	ktime_t awake_at, reset_at;
	u64 line_levels, line_outputs;
	u16 levels, driven;		/* by pin */
	u8 stuck_low, stuck_high;	/* data pins */
	ktime_t address_at, data_at;
	bool lit;
	struct sim_chip chip[SIM_MAX_CHIPS];

	struct sim_mcp23008 mcp;
	u64 pressed_lines;
	struct sim_led_state leds;
	bool expects_control;		/* the next I2C byte is a control byte */
	u8 control;

	struct sim_fault delayed;
	bool lose_strobe;
	unsigned int failures;

	struct sim_counters counters;
	struct sim_watch *watch;
};

/* There is one board, and its panels stay when its GPIO, SPI and I2C devices are removed. */
struct sim_board {
	spinlock_t lock;		/* guards the board and every panel on it */
	struct list_head panels;
	u64 levels, outputs;
	int pwm_percent[SIM_PWM_CHANNELS];
	int dac_percent[SIM_DAC_CHANNELS];
	bool vdd;
};

extern struct sim_board sim_board;
extern const struct sim_i2c_target sim_pcf8574, sim_mcp23008, sim_control_byte;
extern const struct sim_led_chip sim_pca9633, sim_ktd2026, sim_sn3193, sim_dfrobot;
extern struct platform_driver sim_gpio_driver, sim_spi_driver, sim_i2c_driver;
extern struct platform_driver sim_pwm_driver, sim_dac_driver, sim_regulator_driver;

/* Defines sim_<part>_driver, around sim_<part>_probe(). */
#define SIM_DRIVER(part)							\
	static const struct of_device_id sim_##part##_match[] = {		\
		{ .compatible = "textlcd,sim-" #part },				\
		{ }								\
	};									\
	struct platform_driver sim_##part##_driver = {				\
		.driver.name = "textlcd-sim-" #part,				\
		.driver.of_match_table = sim_##part##_match,			\
		.probe = sim_##part##_probe,					\
	}

#define sim_for_each_panel(panel) list_for_each_entry(panel, &sim_board.panels, node)

static inline void sim_violate(struct sim_panel *panel, enum sim_violation kind)
{
	panel->counters.violations++;
	panel->counters.violation[kind]++;
}

/* A violation that depends on the chip's state, which the host cannot know after a fault */
static inline void sim_blame(struct sim_panel *panel, const struct sim_chip *chip,
			     enum sim_violation kind)
{
	if (!chip->disturbed)
		sim_violate(panel, kind);
}

static inline bool sim_has_four_data_lines(const struct sim_wiring *wiring)
{
	return (wiring->pins & SIM_PIN_DATA) == 0xf0;
}

static inline bool sim_is_parallel(const struct sim_wiring *wiring)
{
	return BIT(wiring->bus) & SIM_PARALLEL_BUSES;
}

static inline bool sim_on_expander(const struct sim_wiring *wiring)
{
	return sim_is_parallel(wiring) && wiring->bus != SIM_BUS_GPIO;
}

/* board.c; without the lock */
void sim_sleep_until(ktime_t end);

/* words.c and wiring.c; without the lock */
struct sim_option {
	const char *key;
	int *value;
	int min, max;
};

char *sim_next_word(char **text);
int sim_parse_number(const char *word, int min, int max, int *value);
int sim_parse_option(const char *word, const struct sim_option *options, size_t count);
int sim_parse_options(const char *text, const struct sim_option *options, size_t count);
int sim_parse_wiring(const char *text, struct sim_wiring *wiring);

/* traffic.c; without the lock */
void sim_traffic_count(enum sim_shared_bus bus, unsigned int bytes, ktime_t start, int err);
void sim_traffic_count_address(u16 address, bool read, unsigned int bytes);
void sim_neighbour_asks(enum sim_shared_bus bus);
void sim_neighbour_gets_bus(enum sim_shared_bus bus);
int sim_neighbour_set_interval(enum sim_shared_bus bus, unsigned int interval_us);
int devm_sim_neighbour_attach(struct device *dev, enum sim_shared_bus bus, int (*send)(void *host),
			      void *host);

/* pins.c */
void sim_pins_preset(struct sim_panel *panel, u64 levels, u64 outputs);
void sim_pins_set(struct sim_panel *panel, u64 levels, u64 outputs, ktime_t now);
u64 sim_pins_get(struct sim_panel *panel, u64 mask, ktime_t now);

/* glass.c */
bool sim_glass_shows_cell(const struct sim_panel *panel, const struct sim_chip *chip,
			  unsigned int index);
u64 sim_glass_glyph_rows(const struct sim_panel *panel, const struct sim_chip *chip);
unsigned int sim_glass_cursor(const struct sim_panel *panel, const struct sim_chip *chip);
int sim_glass_backlight(const struct sim_panel *panel);
void sim_glass_changed(struct sim_panel *panel, ktime_t when);

/* counters.c */
void sim_count_departures(struct sim_panel *panel, struct sim_chip *chip, ktime_t now);
void sim_count_glyph_rewrite(struct sim_panel *panel, struct sim_chip *chip, ktime_t now);
void sim_count_possible_flicker(struct sim_panel *panel, const struct sim_chip *chip);
void sim_count_backlight(struct sim_panel *panel);

/* registers.c; without the lock */
struct seq_file;
void sim_registers_show(struct seq_file *file, const struct sim_registers *reg, const char *family);

/* panel.c */
void sim_panel_set_power(struct sim_panel *panel, bool on, ktime_t now);
void sim_panel_set_plugged(struct sim_panel *panel, bool plugged, ktime_t now);
void sim_panel_follow_reset_pin(struct sim_panel *panel, ktime_t now);
void sim_panel_v0_driven(struct sim_panel *panel);
struct sim_panel *sim_panel_on_i2c(int address);
struct sim_panel *sim_panel_on_spi(int chip_select);
int sim_panel_remove_named(const char *name);	/* without the lock */
void sim_panel_remove_all(void);		/* without the lock */

/* fault.c */
void sim_fault_count_strobe(struct sim_panel *panel, ktime_t now);
bool sim_fault_fails_transfer(struct sim_panel *panel);

/* debugfs.c; without the lock */
void sim_debugfs_init(void);
void sim_debugfs_exit(void);
void sim_debugfs_add(struct sim_panel *panel);

#endif
