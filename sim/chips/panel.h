/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel and the chips on it, which know nothing of the board but their own pins.
 * Every function here needs the board's lock.
 */
#ifndef TEXTLCD_SIM_PANEL_H
#define TEXTLCD_SIM_PANEL_H

#include <linux/bits.h>
#include <linux/list.h>
#include <linux/prandom.h>

#include "chip.h"

#define SIM_GPIO_LINES		54
#define SIM_PORT_LINES		8
#define SIM_KEYS		5
#define SIM_MAX_CHIPS		2
#define SIM_STRAY_INSTRUCTIONS	8
#define SIM_NAME_SIZE		32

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
	int after, chip, value, rs, good_bytes;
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
	int backlight_percent, v0_percent;	/* from a PWM or a DAC, if one is wired */
	bool lit;
	struct sim_departure dark;
	struct sim_chip chip[SIM_MAX_CHIPS];

	struct sim_mcp23008 mcp;
	u64 pressed_lines;
	struct sim_led_state leds;
	bool expects_control;		/* the next I2C byte is a control byte */
	u8 control;

	struct sim_fault delayed;
	void (*after_strobe)(struct sim_panel *panel, ktime_t now);
	bool lose_strobe;
	unsigned int failures;
	unsigned int good_bytes;	/* before the first of them */

	struct sim_counters counters;
	struct sim_watch *watch;
};

extern const struct sim_i2c_target sim_pcf8574, sim_mcp23008, sim_control_byte;
extern const struct sim_led_chip sim_pca9633, sim_ktd2026, sim_sn3193, sim_dfrobot;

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
void sim_glass_draw(const struct sim_panel *panel, struct sim_glass *glass);
void sim_glass_changed(struct sim_panel *panel, ktime_t when);

/* counters.c */
void sim_count_departures(struct sim_panel *panel, struct sim_chip *chip, ktime_t now);
void sim_count_glyph_rewrite(struct sim_panel *panel, struct sim_chip *chip, ktime_t now);
void sim_count_possible_flicker(struct sim_panel *panel, const struct sim_chip *chip);
void sim_count_backlight(struct sim_panel *panel, ktime_t now);

/* power.c */
void sim_panel_switch_power(struct sim_panel *panel, bool on, ktime_t now);
void sim_panel_set_power(struct sim_panel *panel, bool on, ktime_t now);
void sim_panel_set_plugged(struct sim_panel *panel, bool plugged, ktime_t now);
bool sim_panel_reset_is_held(const struct sim_panel *panel);
void sim_panel_follow_reset_pin(struct sim_panel *panel, ktime_t now);
void sim_panel_set_v0(struct sim_panel *panel, int percent, bool driven);

#endif
