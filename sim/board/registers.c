// SPDX-License-Identifier: GPL-2.0
/* A chip's registers by name: reading them, comparing them and printing them. */
#include <linux/export.h>
#include <linux/seq_file.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "board.h"

#define ARRAY(name, size)	{ #name, offsetof(struct sim_registers, name), size }
#define FIELD(name)		ARRAY(name, sizeof(u8))

static const struct sim_register_field {
	const char *name;
	size_t offset, size;
} sim_register_fields[] = {
	FIELD(table), FIELD(unfinished), FIELD(double_height),

	FIELD(st7032.quarter_bias), FIELD(st7032.frequency), FIELD(st7032.three_lines),
	FIELD(st7032.in_icon_ram), FIELD(st7032.icons), FIELD(st7032.booster),
	FIELD(st7032.contrast), FIELD(st7032.follower), FIELD(st7032.gain),
	FIELD(st7032.double_top),

	FIELD(us2066.blink_glyphs), FIELD(us2066.reverse), FIELD(us2066.scan),
	FIELD(us2066.wide_font), FIELD(us2066.inverting_cursor), FIELD(us2066.more_lines),
	FIELD(us2066.double_rows), FIELD(us2066.shift_by_cells), FIELD(us2066.shift_lines),
	FIELD(us2066.scroll_lines), FIELD(us2066.scroll_dots), FIELD(us2066.regulator),
	FIELD(us2066.rom), FIELD(us2066.cgram_size), FIELD(us2066.brightness),
	FIELD(us2066.clock), FIELD(us2066.phases), FIELD(us2066.segment_pins),
	FIELD(us2066.deselect_level), FIELD(us2066.vsl_and_gpio), FIELD(us2066.fade),

	FIELD(ws0010.font_table), FIELD(ws0010.graphics), FIELD(ws0010.power),
	FIELD(ws0010.garbled),

	FIELD(eight_bit), FIELD(pending), FIELD(two_lines), FIELD(tall), FIELD(display),
	FIELD(cursor), FIELD(blink), FIELD(increment), FIELD(autoshift),
	ARRAY(line_shift, SIM_MAX_ROWS), ARRAY(ddram, SIM_MAX_DDRAM_SIZE),
	ARRAY(cgram, SIM_CGRAM_SIZE), FIELD(in_cgram), FIELD(address),
	{ }
};

void sim_panel_registers(struct sim_panel *panel, unsigned int chip,
			 struct sim_registers *registers)
{
	unsigned long flags;

	spin_lock_irqsave(&sim_board.lock, flags);
	*registers = panel->chip[chip].reg;
	spin_unlock_irqrestore(&sim_board.lock, flags);
}
EXPORT_SYMBOL_GPL(sim_panel_registers);

/* Returns the name of a member in which @a and @b differ, or NULL if there is none. */
const char *sim_registers_differ(const struct sim_registers *a, const struct sim_registers *b)
{
	const struct sim_register_field *field = sim_register_fields;

	for (; field->name; field++)
		if (memcmp((const u8 *)a + field->offset, (const u8 *)b + field->offset,
			   field->size))
			return field->name;

	return NULL;
}
EXPORT_SYMBOL_GPL(sim_registers_differ);

/* Prints " NAME VALUE" for each register in the member @family of @reg. */
void sim_registers_show(struct seq_file *file, const struct sim_registers *reg, const char *family)
{
	const struct sim_register_field *field = sim_register_fields;

	for (; field->name; field++)
		if (strstarts(field->name, family))
			seq_printf(file, " %s %u", field->name + strlen(family) + 1,
				   ((const u8 *)reg)[field->offset]);
}
