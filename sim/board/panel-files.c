// SPDX-License-Identifier: GPL-2.0
/* A panel's folder in debugfs. */
#include <linux/ctype.h>
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "board.h"

static void sim_show_level(struct seq_file *file, const char *key, int level)
{
	if (level == SIM_NONE)
		seq_printf(file, "%s none\n", key);
	else
		seq_printf(file, "%s %d\n", key, level);
}

static void sim_show_row(struct seq_file *file, const struct sim_glass *glass, unsigned int row)
{
	const struct sim_cell *cells = glass->cell[row];
	unsigned int column;

	seq_printf(file, "row %u", row);
	for (column = 0; column < glass->columns; column++) {
		if (cells[column].code == SIM_NONE)
			seq_puts(file, " --");
		else
			seq_printf(file, " %02x", cells[column].code);
	}
	seq_putc(file, '\n');

	for (column = 0; column < glass->columns; column++) {
		const struct sim_cell *cell = &cells[column];

		if (cell->cursor)
			seq_printf(file, "cursor %u %u\n", row, column);
		if (cell->blink)
			seq_printf(file, "blink %u %u\n", row, column);
		if (cell->glyph)
			seq_printf(file, "dots %u %u %*ph\n", row, column, glass->font, cell->dots);
	}
}

static void sim_show_codes(struct seq_file *file, const struct sim_glass *glass)
{
	unsigned int row;

	seq_printf(file, "size %u %u\npower %d\ndisplay %d\nlines %u\nfont %u\n", glass->columns,
		   glass->rows, glass->power, glass->display, glass->lines, glass->font);
	sim_show_level(file, "backlight", glass->backlight);
	sim_show_level(file, "v0", glass->v0);
	sim_show_level(file, "contrast", glass->contrast);
	if (glass->drive_mv != SIM_NONE)
		sim_show_level(file, "drive_mv", glass->drive_mv);
	if (glass->backlight_ua != SIM_NONE)
		sim_show_level(file, "backlight_ua", glass->backlight_ua);
	if (glass->color[0] != SIM_NONE)
		seq_printf(file, "color %d %d %d\n", glass->color[0], glass->color[1],
			   glass->color[2]);
	seq_printf(file, "oled %d\nrom %s\ndefect %s\n", glass->oled, glass->rom,
		   glass->defect ?: "none");

	for (row = 0; row < glass->rows; row++)
		sim_show_row(file, glass, row);
}

static void sim_show_ascii(struct seq_file *file, const struct sim_glass *glass)
{
	unsigned int row, column;

	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++) {
			int code = glass->cell[row][column].code;

			if (!glass->display || code == SIM_NONE)
				code = ' ';
			seq_putc(file, isascii(code) && isprint(code) ? code : '?');
		}
		seq_putc(file, '\n');
	}
}

static int sim_show_glass(struct seq_file *file,
			  void (*show)(struct seq_file *file, const struct sim_glass *glass))
{
	struct sim_glass *glass = kmalloc(sizeof(*glass), GFP_KERNEL);

	if (!glass)
		return -ENOMEM;

	sim_panel_glass(file->private, glass);
	show(file, glass);
	kfree(glass);
	return 0;
}

static int sim_glass_show(struct seq_file *file, void *unused)
{
	return sim_show_glass(file, sim_show_codes);
}
DEFINE_SHOW_ATTRIBUTE(sim_glass);

static int sim_text_show(struct seq_file *file, void *unused)
{
	return sim_show_glass(file, sim_show_ascii);
}
DEFINE_SHOW_ATTRIBUTE(sim_text);

static int sim_state_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	const int half = panel->wiring.type->ddram_size / 2;
	struct sim_registers reg;
	unsigned int n;

	for (n = 0; n < panel->wiring.chips; n++) {
		sim_panel_registers(panel, n, &reg);
		seq_printf(file, "chip%u bits %d pending %d lines %d tall %d", n,
			   reg.eight_bit ? 8 : 4, reg.pending, reg.two_lines ? 2 : 1, reg.tall);
		seq_printf(file, " display %d cursor %d blink %d", reg.display, reg.cursor,
			   reg.blink);
		seq_printf(file, " increment %d autoshift %d shift %u cgram %d address %u\n",
			   reg.increment, reg.autoshift, reg.shift, reg.in_cgram, reg.address);
		seq_printf(file, "ddram%u %*ph %*ph\n", n, half, reg.ddram, half, reg.ddram + half);
		seq_printf(file, "cgram%u %*ph\n", n, SIM_CGRAM_SIZE, reg.cgram);
		if (!panel->wiring.type->family)
			continue;

		seq_printf(file, "extra%u table %u unfinished %u double_height %d", n, reg.table,
			   reg.unfinished, reg.double_height);
		sim_registers_show(file, &reg, panel->wiring.type->family);
		seq_putc(file, '\n');
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_state);

#define SIM_COUNTER(name) { #name, offsetof(struct sim_counters, name) }

static const struct sim_counter_field sim_counter_fields[] = {
	SIM_COUNTER(strobes), SIM_COUNTER(instructions), SIM_COUNTER(data_writes),
	SIM_COUNTER(status_reads), SIM_COUNTER(data_reads), SIM_COUNTER(clears),
	SIM_COUNTER(display_offs), SIM_COUNTER(cell_changes), SIM_COUNTER(glyph_changes),
	SIM_COUNTER(bus_messages), SIM_COUNTER(bus_bytes), SIM_COUNTER(bus_failures),
	SIM_COUNTER(inputs), SIM_COUNTER(longest_line_mode_ns), SIM_COUNTER(longest_shift_ns),
	SIM_COUNTER(backlight_ons), SIM_COUNTER(backlight_ever_on), SIM_COUNTER(last_change_ns),
	SIM_COUNTER(longest_cursor_away_ns), SIM_COUNTER(cursor_strays), SIM_COUNTER(dac_writes),
	SIM_COUNTER(extra_clocks), SIM_COUNTER(flickers), SIM_COUNTER(possible_flickers),
	SIM_COUNTER(resyncs), SIM_COUNTER(longest_glyph_rewrite_ns), SIM_COUNTER(longest_dark_ns),
	{ }
};

void sim_show_fields(struct seq_file *file, const void *counters,
		     const struct sim_counter_field *field)
{
	for (; field->name; field++)
		seq_printf(file, "%s %llu\n", field->name,
			   *(const u64 *)(counters + field->offset));
}

static int sim_counters_show(struct seq_file *file, void *unused)
{
	struct sim_counters counters;
	unsigned int i;

	sim_panel_counters(file->private, &counters);

	seq_printf(file, "violations %llu\n", counters.violations);
	for (i = 0; i < SIM_VIOLATION_KINDS; i++)
		seq_printf(file, "violation_%s %llu\n", sim_violation_name(i),
			   counters.violation[i]);
	sim_show_fields(file, &counters, sim_counter_fields);

	return 0;
}

static int sim_counters_open(struct inode *inode, struct file *file)
{
	return single_open(file, sim_counters_show, inode->i_private);
}

static ssize_t sim_counters_write(struct file *file, const char __user *text, size_t length,
				  loff_t *position)
{
	sim_panel_zero_counters(file_inode(file)->i_private);
	return length;
}

static const struct file_operations sim_counters_fops = {
	.owner = THIS_MODULE,
	.open = sim_counters_open,
	.read = seq_read,
	.write = sim_counters_write,
	.llseek = seq_lseek,
	.release = single_release,
};

/* Gives @run a written command, and the panel that @file belongs to, if any. */
ssize_t sim_take_command(struct file *file, const char __user *text, size_t length,
			 int (*run)(struct sim_panel *panel, const char *command))
{
	char *buffer, *command;
	int err;

	if (length >= SIM_COMMAND_SIZE)
		return -EINVAL;

	buffer = memdup_user_nul(text, length);
	if (IS_ERR(buffer))
		return PTR_ERR(buffer);

	command = strim(buffer);
	err = run(file_inode(file)->i_private, command);
	if (err)
		pr_err_ratelimited("textlcd-sim: refused \"%*pE\": %pe\n", (int)strlen(command),
				   command, ERR_PTR(err));

	kfree(buffer);
	return err ?: length;
}

static ssize_t sim_fault_write(struct file *file, const char __user *text, size_t length,
			       loff_t *position)
{
	return sim_take_command(file, text, length, sim_panel_fault);
}

static const struct file_operations sim_fault_fops = {
	.owner = THIS_MODULE,
	.write = sim_fault_write,
};

void sim_debugfs_add(struct sim_panel *panel)
{
	panel->directory = debugfs_create_dir(panel->name, sim_board.directory);
	debugfs_create_file("glass", 0444, panel->directory, panel, &sim_glass_fops);
	debugfs_create_file("text", 0444, panel->directory, panel, &sim_text_fops);
	debugfs_create_file("state", 0444, panel->directory, panel, &sim_state_fops);
	debugfs_create_file("counters", 0644, panel->directory, panel, &sim_counters_fops);
	debugfs_create_file("fault", 0200, panel->directory, panel, &sim_fault_fops);
}
