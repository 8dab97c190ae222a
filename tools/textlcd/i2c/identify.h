/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_IDENTIFY_H
#define I2C_IDENTIFY_H

#include "i2c.h"

enum evidence {
	/* Nothing that is known was found. */
	NO_BOARD,
	/* The chip must not be read, or cannot be. The list has what can be at its address. */
	BY_ADDRESS,
	/* Likewise, but the first one's backlight chip answers. */
	BY_BACKLIGHT_CHIP,
	/* A PCF8574 whose panel cannot be read. The list has every backpack. */
	BY_PORT,
	/* The panel drives the first one's data pins, but with wrong values. */
	BY_RESPONSE,
	/* The first one is right, or else its twin. */
	BY_READING,
};

/* @boards has the likeliest first, and ends with NULL. */
struct identity {
	enum evidence evidence;
	const struct board *boards[MAX_BOARDS];
};

bool can_identify_by_reading(int address);

/* These write to the chip, so the user must have agreed to its address. */
void identify(struct chip *chip, struct identity *identity);
/* Returns NULL unless it is an MCP23008 or MCP23017. */
const struct board *identify_expander(struct chip *chip);
/* For a chip that is known to be a PCF8574 */
void identify_backpack(struct chip *chip, struct identity *identity);

#endif
