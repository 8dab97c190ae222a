// SPDX-License-Identifier: GPL-2.0
/* The board's own files, under textlcd-sim/ in debugfs. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/string.h>

#include "board.h"

#define SIM_BUS_COUNTER(name) { #name, offsetof(struct sim_bus_counters, name) }

static const struct sim_counter_field sim_bus_counter_fields[] = {
	SIM_BUS_COUNTER(messages), SIM_BUS_COUNTER(timeouts),
	SIM_BUS_COUNTER(longest_message_bytes), SIM_BUS_COUNTER(longest_hold_ns),
	SIM_BUS_COUNTER(busy_ns), SIM_BUS_COUNTER(elapsed_ns),
	SIM_BUS_COUNTER(neighbour_messages), SIM_BUS_COUNTER(neighbour_failures),
	SIM_BUS_COUNTER(neighbour_longest_wait_ns),
	{ }
};

static int sim_bus_counters_show(struct seq_file *file, void *unused)
{
	struct sim_bus_counters counters;

	sim_bus_counters((uintptr_t)file->private, &counters);
	sim_show_fields(file, &counters, sim_bus_counter_fields);
	return 0;
}

static int sim_bus_counters_open(struct inode *inode, struct file *file)
{
	return single_open(file, sim_bus_counters_show, inode->i_private);
}

static ssize_t sim_bus_counters_write(struct file *file, const char __user *text, size_t length,
				      loff_t *position)
{
	sim_bus_zero_counters((uintptr_t)file_inode(file)->i_private);
	return length;
}

static const struct file_operations sim_bus_counters_fops = {
	.owner = THIS_MODULE,
	.open = sim_bus_counters_open,
	.read = seq_read,
	.write = sim_bus_counters_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static int sim_i2c_addresses_show(struct seq_file *file, void *unused)
{
	struct sim_i2c_address_counters counters;
	unsigned int address;

	for (address = 0; address < SIM_I2C_ADDRESSES; address++) {
		sim_i2c_address_counters(address, &counters);
		if (counters.writes || counters.reads)
			seq_printf(file, "0x%02x writes %u reads %u bytes_written %u\n", address,
				   counters.writes, counters.reads, counters.bytes_written);
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_i2c_addresses);

static int sim_control(struct sim_panel *unused, const char *command)
{
	char words[SIM_COMMAND_SIZE];
	char *verb, *name, *rest = words;

	strscpy(words, command, sizeof(words));
	verb = sim_next_word(&rest) ?: "";
	if (IS_REACHABLE(CONFIG_I2C) && !strcmp(verb, "i2c"))
		return sim_i2c_configure(rest ?: "");
	if (IS_ENABLED(CONFIG_SPI_MASTER) && !strcmp(verb, "spi"))
		return sim_spi_configure(rest ?: "");

	name = sim_next_word(&rest) ?: "";
	if (!strcmp(verb, "add"))
		return PTR_ERR_OR_ZERO(sim_panel_add(name, rest ?: ""));
	if (!strcmp(verb, "remove") && !sim_next_word(&rest))
		return sim_panel_remove_named(name);

	return -EINVAL;
}

static ssize_t sim_control_write(struct file *file, const char __user *text, size_t length,
				 loff_t *position)
{
	return sim_take_command(file, text, length, sim_control);
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.write = sim_control_write,
};

void sim_debugfs_init(void)
{
	struct dentry *root = debugfs_create_dir("textlcd-sim", NULL);

	sim_board.directory = root;
	debugfs_create_file("control", 0200, root, NULL, &sim_control_fops);
	debugfs_create_file("i2c-counters", 0644, root, (void *)(uintptr_t)SIM_I2C,
			    &sim_bus_counters_fops);
	debugfs_create_file("i2c-addresses", 0444, root, NULL, &sim_i2c_addresses_fops);
	debugfs_create_file("spi-counters", 0644, root, (void *)(uintptr_t)SIM_SPI,
			    &sim_bus_counters_fops);
}

void sim_debugfs_exit(void)
{
	debugfs_remove_recursive(sim_board.directory);
}
