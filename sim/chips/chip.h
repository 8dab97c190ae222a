/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel's controller chip. chip.c has the HD44780's instruction set, which all
 * of them start from, and each family's file has what it does differently.
 * Every function here needs the board's lock.
 */
#ifndef TEXTLCD_SIM_CHIP_H
#define TEXTLCD_SIM_CHIP_H

#include "../sim.h"

struct sim_chip;

/* An instruction is named by its highest set bit, as fls() counts. */
enum sim_instruction {
	SIM_CLEAR_DISPLAY = 1,
	SIM_RETURN_HOME,
	SIM_ENTRY_MODE_SET,
	SIM_DISPLAY_CONTROL,
	SIM_CURSOR_OR_DISPLAY_SHIFT,
	SIM_FUNCTION_SET,
	SIM_SET_CGRAM_ADDRESS,
	SIM_SET_DDRAM_ADDRESS,
};

enum sim_speed {
	SIM_SLOWEST,
	SIM_TYPICAL,
	SIM_FASTEST,
	SIM_SPEEDS
};

enum sim_rom {
	SIM_ROM_A00,
	SIM_ROM_A02,
	SIM_ROM_CYRILLIC,
	SIM_ROM_0B,
	SIM_ROM_ST7032,
	SIM_ROM_US2066_A,
	SIM_ROM_US2066_B,
	SIM_ROM_US2066_C,
	SIM_ROM_WS0010_WESTERN,
	SIM_ROMS
};

/* How long each kind of operation keeps the chip busy, in ns */
struct sim_times {
	u32 command, data, clear, home;
};

/* The parallel bus's limits, in ns */
struct sim_pin_times {
	u16 e_cycle, e_high, address_setup, address_hold, data_setup, data_hold, read_delay;
};

/* A step of the sequence that follows power-on, and the pause after it */
struct sim_init_step {
	u8 mask, instruction;
	u32 pause_ns;
};

/* DDRAM as @lines lines of @length cells, whose addresses start @stride apart */
struct sim_layout {
	u8 lines, length, stride;
};

/**
 * struct sim_look - what the chip's settings mean for the glass as a whole
 * @defect: why no text can be read, or NULL
 * @tuning: any further settings that alter the picture, as one number
 * @contrast: the chip's own contrast or brightness register, or SIM_NONE
 * @drive_mv: the voltage on the glass, if the chip makes it, or SIM_NONE
 * @layout: the lines
 * @shift: cells by which each line has moved left
 * @dot_rows: rows of dots in a cell
 * @glyph_codes: codes below this come from CGRAM
 * @rom: an enum sim_rom
 * @display: display control's D
 */
struct sim_look {
	const char *defect;
	u32 tuning;
	s16 contrast;
	s16 drive_mv;
	struct sim_layout layout;
	u8 shift[SIM_MAX_ROWS];
	u8 dot_rows;
	u8 glyph_codes;
	u8 rom;
	bool display;
};

/**
 * struct sim_chip_type - one make of chip
 * @name: the value of the chip= key
 * @buses: BIT() of each enum sim_bus that it can be on
 * @hz: its oscillator's range
 * @times: at the typical oscillator
 * @pin_times: for a chip that can be on a parallel bus
 * @power_on_ns: how long it ignores the host after power-on
 * @reset_pulse_ns: shortest pulse on its reset pin, or 0 if it has none
 * @after_reset_ns: how long it ignores the host after that pulse
 * @init: optional; the sequence to send after power-on, ending in a zero mask
 * @init_required: the host may not leave that sequence
 * @spi_max_hz: fastest SPI clock
 * @spi_mode_0: it takes SPI mode 0 as well as mode 3
 * @i2c_address: default of the addr= key on its own I2C interface
 * @i2c_max_hz: fastest I2C clock
 * @i2c_low_supply_max_hz: the same below 4.5 V, if that differs
 * @i2c_readable: it can be read over I2C
 * @read_locks_up: a read makes it stop answering until its power is cycled
 * @supply_mv: default of the supply= key
 * @ddram_size: bytes of DDRAM
 * @lines: most lines that it can drive
 * @glyph_codes: default of the glyph-codes= key
 * @rom: default of the rom= key
 * @family: optional; its own member of struct sim_registers
 * @oled: it drives an OLED
 * @execute: carries out an instruction, and returns the time that it takes
 * @store: optional; takes a data byte in place of sim_chip_store()
 * @reset: optional; sets the registers that an HD44780 lacks to their power-on values
 * @look: optional; corrects the look that an HD44780 would have
 * @shifting_lines: optional; a bit for each line that a display shift moves
 * @strobed: optional; sees each strobe after the chip has acted on it
 */
struct sim_chip_type {
	const char *name;
	unsigned int buses;
	u32 hz[SIM_SPEEDS];
	struct sim_times times;
	const struct sim_pin_times *pin_times;
	u32 power_on_ns;
	u32 reset_pulse_ns;
	u32 after_reset_ns;
	const struct sim_init_step *init;
	bool init_required;
	u32 spi_max_hz;
	bool spi_mode_0;
	u8 i2c_address;
	u32 i2c_max_hz;
	u32 i2c_low_supply_max_hz;
	bool i2c_readable;
	bool read_locks_up;
	u16 supply_mv;
	u8 ddram_size;
	u8 lines;
	u8 glyph_codes;
	enum sim_rom rom;
	const char *family;
	bool oled;
	u32 (*execute)(struct sim_panel *panel, struct sim_chip *chip, u8 byte);
	void (*store)(struct sim_panel *panel, struct sim_chip *chip, u8 byte);
	void (*reset)(const struct sim_panel *panel, struct sim_registers *reg);
	void (*look)(const struct sim_panel *panel, const struct sim_registers *reg,
		     struct sim_look *look);
	u8 (*shifting_lines)(const struct sim_registers *reg);
	void (*strobed)(struct sim_chip *chip, u16 pins);
};

/* Measures for how long a setting differs from its value when the counters were zeroed */
struct sim_departure {
	unsigned int normal;
	bool running;
	ktime_t since;
};

struct sim_chip {
	struct sim_registers reg;
	struct sim_look look;
	struct sim_times times;
	u32 period_ns;

	ktime_t busy_until;
	bool polled;			/* the flag was read since the last instruction */
	bool stuck_busy;
	bool disturbed;			/* by a fault, since the last reset that the host caused */
	u8 old_address;
	u8 data_register;
	bool read_ready;
	u8 first_nibble;
	u8 instruction;			/* the last one, or 0 if data has come since */
	u8 zeros;			/* how many of the last nibbles were zero */
	bool was_four_bit;		/* at some time since its reset */
	bool resynchronised;		/* by the strobe under way */
	u64 stale_rows;			/* glyph rows in view, not written since a resync */
	bool locked_up;
	const struct sim_init_step *init_step;	/* NULL once the sequence is over */
	ktime_t init_until;

	bool e_rose;			/* false for an E that was already high at power-on */
	bool was_write;
	ktime_t e_rose_at, e_fell_at;
	u8 output;

	struct sim_departure line_mode, shift, cursor, glyphs;
	unsigned int cursor_place;	/* as sim_glass_cursor() last gave it */
};

extern const struct sim_chip_type sim_hd44780, sim_ac780s, sim_rw1063, sim_aip31068;
extern const struct sim_chip_type sim_st7032, sim_st7036, sim_us2066, sim_ws0010;
extern const char *const sim_rom_names[SIM_ROMS];

static inline bool sim_shows_text(const struct sim_look *look)
{
	return look->display && !look->defect;
}

/* Where the address counter points in DDRAM, or SIM_NONE if no cell is there */
static inline int sim_chip_ddram_index(const struct sim_chip *chip)
{
	const struct sim_layout *layout = &chip->look.layout;
	unsigned int line = chip->reg.address / layout->stride;
	unsigned int offset = chip->reg.address % layout->stride;

	if (chip->reg.in_cgram || line >= layout->lines || offset >= layout->length)
		return SIM_NONE;

	return line * layout->length + offset;
}

/* chip.c */
void sim_chip_store(struct sim_panel *panel, struct sim_chip *chip, u8 byte);
void sim_chip_reset(struct sim_panel *panel, struct sim_chip *chip);
void sim_chip_set_length_and_lines(struct sim_panel *panel, struct sim_chip *chip, u8 byte);
void sim_chip_finish_resync(struct sim_panel *panel, struct sim_chip *chip, ktime_t now);
u32 sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte);
void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, ktime_t now);
u8 sim_chip_output(struct sim_panel *panel, struct sim_chip *chip, bool rs, ktime_t now);
void sim_chip_finish_read(struct sim_panel *panel, struct sim_chip *chip, ktime_t now);

/* oscillator.c */
void sim_oscillator_set(const struct sim_panel *panel, struct sim_chip *chip, u32 hz);
u32 sim_oscillator_vary(struct sim_panel *panel, const struct sim_chip *chip, u32 ns, ktime_t now);

/* strobe.c */
void sim_strobe_latch(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now);
void sim_strobe(struct sim_panel *panel, struct sim_chip *chip, u16 pins, ktime_t now);

#endif
