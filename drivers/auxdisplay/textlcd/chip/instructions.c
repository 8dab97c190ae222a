// SPDX-License-Identifier: GPL-2.0
/* Appending each kind of op to a run. */

#include "instructions.h"

void textlcd_add_data(struct textlcd_run *run, u8 byte)
{
	textlcd_run_add(run, (struct textlcd_op) {
		.byte = byte, .delay = TEXTLCD_DELAY_DATA, .data = true, .pollable = true,
	});
}

void textlcd_add_command(struct textlcd_run *run, u8 byte)
{
	textlcd_run_add(run, (struct textlcd_op) {
		.byte = byte, .delay = TEXTLCD_DELAY_COMMAND, .pollable = true,
	});
}

/* An instruction that is waited for by the clock, because the busy flag may not work yet. */
void textlcd_add_timed(struct textlcd_run *run, u8 byte, enum textlcd_delay delay)
{
	textlcd_run_add(run, (struct textlcd_op) { .byte = byte, .delay = delay });
}

/* The same in one strobe, for when the controller's idea of the bus width is not known. */
void textlcd_add_strobe(struct textlcd_run *run, u8 byte, enum textlcd_delay delay)
{
	textlcd_run_add(run, (struct textlcd_op) {
		.byte = byte, .delay = delay, .one_strobe = true,
	});
}
