/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What sets one kind of controller apart from another: some data, and a few
 * hooks that only append ops to a run. The planner does all that they share.
 */
#ifndef TEXTLCD_CHIP_H
#define TEXTLCD_CHIP_H

#include <linux/types.h>

#include "../op.h"
#include "../text/charset.h"
#include "../variant.h"

/* The most cells of DDRAM that the driver uses in one controller, and the most lines. */
#define TEXTLCD_CHIP_CELLS	80
#define TEXTLCD_CHIP_LINES	4
#define TEXTLCD_CHIP_OPTIONS	4

/* Real panels take up to twice their datasheet's time for a home or a clear. */
#define TEXTLCD_HOME_NS		4100000

struct textlcd_chip;

/**
 * struct textlcd_modes - the state of a controller, apart from its RAM
 * @lines: how many lines it drives
 * @tall_font: the 5x10 font is chosen
 * @on: the text is shown
 * @underline: the underline cursor is shown
 * @blink: the blinking cursor is shown
 * @cursor: the cursor's position. It counts only while a cursor is shown.
 * @rom: the &enum textlcd_rom, where an instruction selects it; otherwise 0
 * @contrast: in percent, where an instruction sets it; otherwise 0
 */
struct textlcd_modes {
	u8 lines;
	bool tall_font;
	bool on;
	bool underline;
	bool blink;
	u8 cursor;
	u8 rom;
	u8 contrast;
};

/**
 * struct textlcd_config - a controller as it is fitted to one display
 * @chip: its kind
 * @four_bit: it is on a 4-bit bus
 * @slots: how many glyphs its CGRAM holds
 * @options: the value of each of the chip's options
 */
struct textlcd_config {
	const struct textlcd_chip *chip;
	bool four_bit;
	unsigned int slots;
	u32 options[TEXTLCD_CHIP_OPTIONS];
};

/**
 * struct textlcd_option - a device tree property that only some controllers take
 * @property: its name
 * @min: its least value
 * @max: its greatest, or 0 for a flag
 * @fallback: the value without the property
 */
struct textlcd_option {
	const char *property;
	u16 min;
	u16 max;
	u16 fallback;
};

/**
 * struct textlcd_time - one delay, from the datasheet
 * @typical_ns: at the typical oscillator; it grows as the oscillator slows
 * @least_ns: whatever the oscillator
 */
struct textlcd_time {
	u32 typical_ns;
	u32 least_ns;
};

/**
 * struct textlcd_memory - the DDRAM addresses in one line mode
 * @line_size: cells in a line, or 0 if the controller has no such mode
 * @line_step: from the address of one line to that of the next
 * @runs_on: the address counter goes from the end of a line to the start of the next
 */
struct textlcd_memory {
	u8 line_size;
	u8 line_step;
	bool runs_on;
};

/**
 * struct textlcd_chip - one kind of controller
 * @typical_hz: the oscillator at which the datasheet gives its times
 * @slowest_hz: the slowest oscillator that the datasheet allows
 * @times: for each &enum textlcd_delay
 * @power_on_ms: how long it ignores the bus after power-on
 * @memory: for each number of lines
 * @usual_cols: the commonest width, if that is not 16
 * @usual_rows: the commonest height, if that is not 2
 * @roms: a bit for each &enum textlcd_rom that an instruction can select, if any can
 * @default_contrast: in percent, for a chip with @set_contrast
 * @is_oled: it has no backlight, and is fast enough for a repair to flicker
 * @has_line_modes: a program may switch between one line and two
 * @has_tall_font: it has the 5x10 font
 * @resync_moves_cursor: the cursor has to be hidden for @resync
 * @options: its own properties, whose values the hooks find in &textlcd_config.options
 * @resync: optional. From any state, make it take the next op as a new instruction.
 * @set_up: set the line mode, the font, and whatever else is special to it.
 *	On a controller that has them already, nothing may be seen to change.
 * @set_contrast: optional. Change the contrast alone; @set_up sets it too.
 * @fit_contrast: optional. The default contrast for the options that it was given.
 *
 * The hooks' @cold means that the glass is about to be cleared anyway.
 */
struct textlcd_chip {
	u32 typical_hz;
	u32 slowest_hz;
	struct textlcd_time times[TEXTLCD_DELAYS];
	u16 power_on_ms;
	struct textlcd_memory memory[TEXTLCD_CHIP_LINES + 1];
	u8 usual_cols;
	u8 usual_rows;
	u16 roms;
	u8 default_contrast;
	bool is_oled;
	bool has_line_modes;
	bool has_tall_font;
	bool resync_moves_cursor;
	struct textlcd_option options[TEXTLCD_CHIP_OPTIONS];

	void (*resync)(struct textlcd_run *run, const struct textlcd_config *config,
		       const struct textlcd_modes *modes, bool cold);
	void (*set_up)(struct textlcd_run *run, const struct textlcd_config *config,
		       const struct textlcd_modes *modes, bool cold);
	void (*set_contrast)(struct textlcd_run *run, const struct textlcd_config *config,
			     const struct textlcd_modes *modes);
	unsigned int (*fit_contrast)(const struct textlcd_config *config);
};

/**
 * struct textlcd_variant - what a compatible string implies
 * @controller: the controller's name, for sysfs
 * @chip: the kind that it behaves as
 * @cols: visible columns, or 0 if the node must say
 * @rows: visible rows, likewise
 * @rom: the &enum textlcd_rom that it usually has
 * @in_tree: the node was written for the kernel's hd44780 driver, and gets its defaults
 */
struct textlcd_variant {
	const char *controller;
	const struct textlcd_chip *chip;
	u8 cols;
	u8 rows;
	u8 rom;
	bool in_tree;
};

static inline bool textlcd_modes_show_cursor(const struct textlcd_modes *modes)
{
	return modes->underline || modes->blink;
}

/* Two-line mode overrides the 5x10 font. */
static inline bool textlcd_modes_are_tall(const struct textlcd_modes *modes)
{
	return modes->tall_font && modes->lines == 1;
}

extern const struct textlcd_variant textlcd_variants[TEXTLCD_VARIANTS];

extern const struct textlcd_chip textlcd_ac780s;
extern const struct textlcd_chip textlcd_aip31068;
extern const struct textlcd_chip textlcd_hd44780;
extern const struct textlcd_chip textlcd_st7032;
extern const struct textlcd_chip textlcd_st7036;
extern const struct textlcd_chip textlcd_us2066;
extern const struct textlcd_chip textlcd_ws0010;

/* hd44780.c, for the controllers that are compatible with it */
u8 textlcd_hd44780_function(const struct textlcd_modes *modes, bool four_bit);
void textlcd_hd44780_resync(struct textlcd_run *run, const struct textlcd_config *config,
			    const struct textlcd_modes *modes, bool cold);
void textlcd_hd44780_set_up(struct textlcd_run *run, const struct textlcd_config *config,
			    const struct textlcd_modes *modes, bool cold);

#define TEXTLCD_SUPPLY_OPTION		{ "hit,supply-millivolt", 2700, 5500, 3300 }

/* An HD44780's memory with one line and with two */
#define TEXTLCD_ONE_LINE_OF_80		{ 80 }
#define TEXTLCD_TWO_LINES_OF_40		{ 40, 0x40, true }

#endif
