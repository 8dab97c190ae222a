/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOARDS_BOARDS_H
#define BOARDS_BOARDS_H

#include <stdbool.h>
#include <stddef.h>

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

/* A backlight's own chip, and the registers that light it */
struct light_chip {
	int address;
	size_t count;
	unsigned char writes[6][2];
};

struct size {
	int cols, rows;
	bool split;
};

/**
 * struct board - a kind of display
 * @name: for --board. Users' files hold it, so it never changes.
 * @title: what the box says
 * @link: how it is connected
 * @overlay: what follows "dtoverlay="
 * @i2c_name: for new_device, if it has one
 * @address: the overlay's own
 * @last_address: on I2C with no expander, it can be anywhere from @address to this
 * @size: the overlay's own
 * @any_size: it comes in other sizes too
 * @pins: of a backpack
 * @light: if it has such a chip
 * @wiring: of a module on GPIO or SPI
 */
struct board {
	const char *name;
	const char *title;
	enum link link;
	const char *overlay;
	const char *i2c_name;
	int address, last_address;
	struct size size;
	bool any_size;
	const struct pin_map *pins;
	const struct light_chip *light;
	const char *wiring;
};

/* All that is known of the user's display. @bus_path is for a bus other than the header's. */
struct choice {
	const struct board *board;
	int address;
	struct size size;
	bool oled;
	const char *bus_path;
};

#define MAX_BOARDS		40
#define SIZE_TEXT_MAX		16
#define OVERLAY_TEXT_MAX	400

extern const struct board boards[];

static inline bool is_on_i2c(const struct board *board)
{
	return board->link <= LINK_I2C;
}

/* boards.c */
const struct board *board_named(const char *name);
const struct board *board_with_i2c_name(const char *name);
const struct board *other_polarity(const struct board *board);
bool board_can_be_at(const struct board *board, int address);
bool same_wiring(const struct pin_map *a, const struct pin_map *b);

/* choice.c */
bool size_parse(const char *text, struct size *size);
const char *size_text(struct size size, char text[SIZE_TEXT_MAX]);
const char *choice_overlay(const struct choice *choice, char text[OVERLAY_TEXT_MAX]);
const char *choice_i2c_name(const struct choice *choice);

#endif
