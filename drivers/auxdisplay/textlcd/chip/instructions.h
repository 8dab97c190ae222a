/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instructions and memories that every controller of the family has, as
 * Hitachi's HD44780U datasheet gives them.
 */
#ifndef TEXTLCD_INSTRUCTIONS_H
#define TEXTLCD_INSTRUCTIONS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../op.h"

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)
#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		BIT(2)
#define HD44780_CONTROL_CURSOR		BIT(1)
#define HD44780_CONTROL_BLINK		BIT(0)
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		BIT(4)
#define HD44780_FUNCTION_TWO_LINES	BIT(3)
#define HD44780_FUNCTION_5X10		BIT(2)
#define HD44780_SET_CGRAM		0x40
#define HD44780_SET_DDRAM		0x80

/* Codes below this show CGRAM; the upper eight mirror the lower. */
#define HD44780_CGRAM_CODES		16

/* The CGRAM slot that @code shows, as a mask. A tall glyph fills two slots and has the even one. */
static inline unsigned int hd44780_slot_mask(bool tall, u8 code)
{
	if (code >= HD44780_CGRAM_CODES)
		return 0;

	return BIT(code & (tall ? 6 : 7));
}

void textlcd_add_data(struct textlcd_run *run, u8 byte);
void textlcd_add_command(struct textlcd_run *run, u8 byte);
void textlcd_add_timed(struct textlcd_run *run, u8 byte, enum textlcd_delay delay);
void textlcd_add_strobe(struct textlcd_run *run, u8 byte, enum textlcd_delay delay);

#endif
