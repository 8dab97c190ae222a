/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a test sees of the simulator. These functions take the same strings as the
 * debugfs files do; Documentation/simulator.rst lists them.
 */
#ifndef TEXTLCD_SIM_H
#define TEXTLCD_SIM_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "test-compat.h"

#define SIM_MAX_ROWS		4
#define SIM_MAX_COLUMNS		80
#define SIM_MAX_DOT_ROWS	11
#define SIM_DDRAM_SIZE		80
#define SIM_MAX_DDRAM_SIZE	128
#define SIM_CGRAM_SIZE		64
#define SIM_GLYPH_CODES		16
#define SIM_COLORS		3

/* A cell that is not driven, or a backlight or V0 that is not wired */
#define SIM_NONE		(-1)

/* The label of the board's GPIO chip */
#define SIM_GPIO_LABEL		"textlcd-sim"

enum sim_violation {
	SIM_BUSY,
	SIM_POWER,
	SIM_INIT,
	SIM_AFTER_BUSY,
	SIM_E_CYCLE,
	SIM_E_HIGH,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_READ_DELAY,
	SIM_READ_ADDRESS,
	SIM_CONTENTION,
	SIM_RAM_ADDRESS,
	SIM_SPI_MODE,
	SIM_SPI_CLOCK,
	SIM_SPI_LENGTH,
	SIM_V0_EARLY,
	SIM_I2C_CLOCK,
	SIM_CONTROL_BYTE,
	SIM_WRITE_ONLY,
	SIM_RESET,
	SIM_TABLE,
	SIM_RESERVED,
	SIM_FOLLOWER,
	SIM_BOOSTER,
	SIM_RESYNC,
	SIM_VIOLATION_KINDS
};

/* The manual explains each counter under the same name. */
struct sim_counters {
	u64 violations;
	u64 violation[SIM_VIOLATION_KINDS];
	u64 strobes;
	u64 instructions;
	u64 data_writes;
	u64 status_reads;
	u64 data_reads;
	u64 clears;
	u64 display_offs;
	u64 cell_changes;
	u64 glyph_changes;
	u64 bus_messages;
	u64 bus_bytes;
	u64 bus_failures;
	u64 inputs;
	u64 longest_line_mode_ns;
	u64 longest_shift_ns;
	u64 backlight_ons;
	u64 backlight_ever_on;
	u64 last_change_ns;
	u64 longest_cursor_away_ns;
	u64 cursor_strays;
	u64 dac_writes;
	u64 extra_clocks;
	u64 flickers;
	u64 possible_flickers;
	u64 resyncs;
	u64 longest_glyph_rewrite_ns;
	u64 longest_dark_ns;
};

enum sim_shared_bus {
	SIM_I2C,
	SIM_SPI,
	SIM_SHARED_BUSES
};

/* The manual explains these too. */
struct sim_bus_counters {
	u64 messages;
	u64 timeouts;
	u64 longest_message_bytes;
	u64 longest_hold_ns;
	u64 busy_ns;
	u64 elapsed_ns;
	u64 neighbour_messages;
	u64 neighbour_failures;
	u64 neighbour_longest_wait_ns;
};

/* What was sent to one I2C address, whether or not anything answered */
struct sim_i2c_address_counters {
	u32 writes;
	u32 reads;
	u32 bytes_written;
};

/**
 * struct sim_cell - one character position on the glass
 * @code: the character code, or SIM_NONE
 * @cursor: the underline is here
 * @blink: the blinking block is here
 * @glyph: the shape comes from CGRAM
 * @dots: that shape; bit 4 is the left dot
 */
struct sim_cell {
	s16 code;
	bool cursor;
	bool blink;
	bool glyph;
	u8 dots[SIM_MAX_DOT_ROWS];
};

/**
 * struct sim_glass - what someone in front of the panel sees
 * @columns: width of the glass
 * @rows: height of the glass
 * @oled: its dots give light, and show even the shortest change
 * @power: the panel has power
 * @display: every controller has its display on, and there is no @defect
 * @defect: why no text can be read, or NULL; with a defect, every code is SIM_NONE
 * @rom: the character set that the codes belong to
 * @lines: line mode, 1 to 4
 * @font: dot rows in a cell, 8 or 11
 * @backlight: 0 to 100, or SIM_NONE
 * @color: red, green and blue of the backlight, 0 to 255, or SIM_NONE if it has one colour
 * @backlight_ua: its current at full brightness, if the host sets that, or SIM_NONE
 * @drive_mv: the voltage on the glass, if the chip makes it, or SIM_NONE
 * @v0: percent of VDD, or SIM_NONE
 * @contrast: the chip's own contrast or brightness register, or SIM_NONE
 * @cell: by row and column
 */
struct sim_glass {
	unsigned int columns;
	unsigned int rows;
	bool oled;
	bool power;
	bool display;
	const char *defect;
	const char *rom;
	unsigned int lines;
	unsigned int font;
	int backlight;
	int color[SIM_COLORS];
	int backlight_ua;
	int drive_mv;
	int v0;
	int contrast;
	struct sim_cell cell[SIM_MAX_ROWS][SIM_MAX_COLUMNS];
};

/* What only an ST7032 or ST7036 has. The comments give the datasheets' names. */
struct sim_st7032_registers {
	bool quarter_bias;	/* BS */
	u8 frequency;		/* F */
	bool three_lines;	/* FX */
	bool in_icon_ram;	/* the last address that was set is an icon's */
	bool icons;		/* Ion */
	bool booster;		/* Bon */
	u8 contrast;		/* C */
	bool follower;		/* Fon */
	u8 gain;		/* Rab */
	bool double_top;	/* UD */
};

/* The bits of a US2066's instruction table */
#define SIM_US2066_IS		0x1
#define SIM_US2066_RE		0x2
#define SIM_US2066_SD		0x4

/* What only a US2066 has. The comments give the datasheet's names, or the command. */
struct sim_us2066_registers {
	bool blink_glyphs;	/* BE */
	bool reverse;		/* REV */
	u8 scan;		/* BDC and BDS */
	bool wide_font;		/* FW */
	bool inverting_cursor;	/* B/W */
	bool more_lines;	/* NW */
	u8 double_rows;		/* UD */
	bool shift_by_cells;	/* DH' */
	u8 shift_lines;		/* DS */
	u8 scroll_lines;	/* HS */
	u8 scroll_dots;		/* SQ */
	u8 regulator;		/* 0x71 */
	u8 rom;			/* 0x72, ROM */
	u8 cgram_size;		/* 0x72, OPR */
	u8 brightness;		/* 0x81 */
	u8 clock;		/* 0xd5 */
	u8 phases;		/* 0xd9 */
	u8 segment_pins;	/* 0xda */
	u8 deselect_level;	/* 0xdb */
	u8 vsl_and_gpio;	/* 0xdc */
	u8 fade;		/* 0x23 */
};

/* What only a WS0010 has */
struct sim_ws0010_registers {
	u8 font_table;		/* FT */
	bool graphics;		/* G/C */
	bool power;		/* PWR */
	bool garbled;		/* by a second HD44780 sequence */
};

/**
 * struct sim_registers - all that instructions can change in one controller
 * @ddram: the lines end to end; most chips have only SIM_DDRAM_SIZE bytes
 * @cgram: the glyphs' dot rows
 * @address: the address counter
 * @shift: cells by which the display has moved left
 * @line_shift: the same for each line; the first is @shift
 * @in_cgram: @address points into @cgram
 * @eight_bit: function set's DL
 * @two_lines: function set's N
 * @tall: function set's F
 * @display: display control's D
 * @cursor: display control's C
 * @blink: display control's B
 * @increment: entry mode's I/D
 * @autoshift: entry mode's SH
 * @pending: half of a 4-bit transfer is done
 * @table: the instruction table that is selected
 * @unfinished: the first byte of a two-byte command that lacks its second, or 0
 * @double_height: function set's DH
 * @st7032: all zero on another chip
 * @us2066: likewise
 * @ws0010: likewise
 */
struct sim_registers {
	u8 ddram[SIM_MAX_DDRAM_SIZE];
	u8 cgram[SIM_CGRAM_SIZE];
	u8 address;
	union {
		u8 shift;
		u8 line_shift[SIM_MAX_ROWS];
	};
	bool in_cgram;
	bool eight_bit;
	bool two_lines;
	bool tall;
	bool display;
	bool cursor;
	bool blink;
	bool increment;
	bool autoshift;
	bool pending;
	u8 table;
	u8 unfinished;
	bool double_height;
	struct sim_st7032_registers st7032;
	struct sim_us2066_registers us2066;
	struct sim_ws0010_registers ws0010;
};

/**
 * struct sim_watch - sees every state that the glass passes through
 * @changed: called in atomic context after each change
 * @glass: the new state
 */
struct sim_watch {
	void (*changed)(struct sim_watch *watch);
	struct sim_glass glass;
};

struct sim_panel;

struct sim_panel *sim_panel_add(const char *name, const char *wiring);
void sim_panel_remove(struct sim_panel *panel);
int sim_panel_fault(struct sim_panel *panel, const char *fault);
void sim_panel_glass(struct sim_panel *panel, struct sim_glass *glass);
void sim_panel_watch(struct sim_panel *panel, struct sim_watch *watch);
void sim_panel_registers(struct sim_panel *panel, unsigned int chip,
			 struct sim_registers *registers);
const char *sim_registers_differ(const struct sim_registers *a, const struct sim_registers *b);
void sim_panel_counters(struct sim_panel *panel, struct sim_counters *counters);
void sim_panel_zero_counters(struct sim_panel *panel);
const char *sim_violation_name(enum sim_violation kind);

/* These may sleep. */
int sim_i2c_configure(const char *options);
int sim_spi_configure(const char *options);
void sim_bus_counters(enum sim_shared_bus bus, struct sim_bus_counters *counters);
void sim_bus_zero_counters(enum sim_shared_bus bus);
void sim_i2c_address_counters(u8 address, struct sim_i2c_address_counters *counters);

/* The board's GPIO lines with the caller's own timestamps, for the simulator's tests */
void sim_lines_set(u64 mask, u64 levels, u64 outputs, ktime_t now);
u64 sim_lines_get(u64 mask, ktime_t now);

#endif
