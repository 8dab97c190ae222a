/* SPDX-License-Identifier: GPL-2.0 */
/* The contract between a controller and a bus: the bytes to send, and the delay after each. */
#ifndef TEXTLCD_OP_H
#define TEXTLCD_OP_H

#include <linux/types.h>

/**
 * enum textlcd_delay - what keeps the controller busy after an op
 * @TEXTLCD_DELAY_DATA: a write to RAM
 * @TEXTLCD_DELAY_COMMAND: an ordinary instruction
 * @TEXTLCD_DELAY_SETUP: an instruction of the initialisation sequence
 * @TEXTLCD_DELAY_HOME: return home
 * @TEXTLCD_DELAY_CLEAR: clear display
 * @TEXTLCD_DELAY_START: the one long pause of the initialisation sequence
 * @TEXTLCD_DELAYS: how many there are
 *
 * Each controller has its own time for each.
 */
enum textlcd_delay {
	TEXTLCD_DELAY_DATA,
	TEXTLCD_DELAY_COMMAND,
	TEXTLCD_DELAY_SETUP,
	TEXTLCD_DELAY_HOME,
	TEXTLCD_DELAY_CLEAR,
	TEXTLCD_DELAY_START,
	TEXTLCD_DELAYS
};

/**
 * struct textlcd_op - one byte for the controller
 * @byte: its value
 * @delay: the &enum textlcd_delay that must pass before the next op
 * @data: sent with RS high, so not an instruction
 * @one_strobe: a 4-bit bus sends only the high nibble
 * @pollable: the busy flag tells when it is done; not so during initialisation
 */
struct textlcd_op {
	u8 byte;
	u8 delay:3;
	u8 data:1;
	u8 one_strobe:1;
	u8 pollable:1;
};

/* The longest update: the text twice, the glyphs, and the settings. */
#define TEXTLCD_RUN_OPS		248

/**
 * struct textlcd_run - ops that one controller gets in one go
 * @count: how many there are
 * @overflowed: an op did not fit, so the run must not be sent
 * @ops: in order
 */
struct textlcd_run {
	unsigned int count;
	bool overflowed;
	struct textlcd_op ops[TEXTLCD_RUN_OPS];
};

static inline void textlcd_run_empty(struct textlcd_run *run)
{
	run->count = 0;
	run->overflowed = false;
}

static inline void textlcd_run_add(struct textlcd_run *run, struct textlcd_op op)
{
	if (run->count < TEXTLCD_RUN_OPS)
		run->ops[run->count++] = op;
	else
		run->overflowed = true;
}

/* A quick op's delay is so short that a serial bus can send the next byte during it. */
static inline bool textlcd_op_is_quick(struct textlcd_op op)
{
	return op.delay == TEXTLCD_DELAY_DATA || op.delay == TEXTLCD_DELAY_COMMAND;
}

#endif
