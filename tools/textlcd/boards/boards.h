/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOARDS_BOARDS_H
#define BOARDS_BOARDS_H

#include <stdbool.h>
#include <stddef.h>

#include "../lib/values.h"

/* The first three are on I2C. */
enum link {
	LINK_BACKPACK,
	LINK_EXPANDER,
	LINK_I2C,
	LINK_GPIO,
	LINK_SPI,
};

/* The order of hit,pin-map */
enum pin {
	PIN_RS,
	PIN_RW,
	PIN_E,
	PIN_LIGHT,
	PIN_D4,
	PIN_COUNT = 8
};

/* Which of a PCF8574's P0 to P7 each pin is on */
struct pin_map {
	unsigned char bit[PIN_COUNT];
	bool light_low;
};

/* Pairs of a register and its value */
struct register_writes {
	size_t count;
	unsigned char pairs[6][2];
};

/* A backlight's own chip */
struct light_chip {
	int address;
	struct register_writes on, off;
};

/* The pins of a module on GPIO or SPI. boards/wiring.c has a table for each. */
enum connector {
	CONNECTOR_NONE,
	CONNECTOR_14_PINS,
	CONNECTOR_16_PINS,
	CONNECTOR_OLED,
	CONNECTOR_SPI,
	CONNECTOR_SITRONIX,
	CONNECTOR_HAT,
};

/**
 * struct board - a kind of display
 * @name: for --board. Users' files hold it, so it never changes.
 * @title: what the box says
 * @link: how it is connected
 * @overlay: in dts/
 * @flag: the overlay's parameter that selects this board, or NULL
 * @i2c_name: for new_device, if it has one
 * @expander: the kernel's name for the chip of a LINK_EXPANDER
 * @address: the overlay's own
 * @last_address: a LINK_I2C can be anywhere from @address to this
 * @size: the overlay's own
 * @any_size: it comes in other sizes too
 * @pins: of a backpack
 * @light: if it has such a chip
 * @twin: the board that looks the same, but switches its backlight in another way
 * @connector: of a module on GPIO or SPI
 * @resistor: for such a module's backlight
 */
struct board {
	const char *name;
	const char *title;
	enum link link;
	const char *overlay, *flag;
	const char *i2c_name, *expander;
	int address, last_address;
	struct size size;
	bool any_size;
	const struct pin_map *pins;
	const struct light_chip *light;
	const char *twin;
	enum connector connector;
	const char *resistor;
};

#define MAX_BOARDS	48

/* Ends with an empty one. */
extern const struct board boards[];

static inline bool is_on_i2c(const struct board *board)
{
	return board->link <= LINK_I2C;
}

/* These return NULL if there is none. */
const struct board *board_named(const char *name);
const struct board *board_with_i2c_name(const char *name);
const struct board *board_twin(const struct board *board);

bool board_can_be_at(const struct board *board, int address);
bool same_wiring(const struct pin_map *a, const struct pin_map *b);

#endif
