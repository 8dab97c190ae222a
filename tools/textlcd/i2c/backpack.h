/* SPDX-License-Identifier: GPL-2.0 */
#ifndef I2C_BACKPACK_H
#define I2C_BACKPACK_H

#include "i2c.h"

#define LCD_CLEAR	0x01
#define LCD_HOME	0x02
#define LCD_CGRAM	0x40
#define LCD_DDRAM	0x80
#define LCD_LINE_2	0x40

/* E is low under every known pin map, so no panel takes this for a strobe. */
#define PORT_AT_REST	0x2b

/* A panel behind a PCF8574, driven by this program. @port is -1 until it has been written. */
struct backpack {
	struct chip *chip;
	const struct pin_map *pins;
	int port;
};

static inline struct backpack backpack_on(struct chip *chip, const struct pin_map *pins)
{
	return (struct backpack) { chip, pins, -1 };
}

/* Lowers E and R/W, with the backlight on. */
void backpack_rest(struct backpack *pack);
void backpack_write_nibble(struct backpack *pack, bool data, int nibble);
int backpack_read_nibble(struct backpack *pack, bool data);
void backpack_write(struct backpack *pack, int set_address, const char *text);
void backpack_read(struct backpack *pack, int set_address, unsigned char *bytes, size_t count);

/* Whether anything drives the data pins when this pin map asks for a read. It writes nothing. */
bool backpack_responds(struct backpack *pack);
/* Realigns the nibbles as the driver does for that kind of panel, and selects two lines. */
void backpack_resync(struct backpack *pack, bool oled);
/* Starts either kind from any state. Returns whether addresses then read back. */
bool backpack_start(struct backpack *pack);

/* An instruction was still running after @busy_us, and had ended after @done_us. */
struct duration {
	long busy_us, done_us;
};

#define LONGEST_INSTRUCTION_US	20000

struct duration backpack_time(struct backpack *pack, int instruction);

#endif
