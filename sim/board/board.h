/* SPDX-License-Identifier: GPL-2.0 */
/* How a test builds the board and looks at it. No function here needs sim_board.lock. */
#ifndef TEXTLCD_SIM_BOARD_H
#define TEXTLCD_SIM_BOARD_H

#include <linux/seq_file.h>

#include "../buses/buses.h"

/* wiring.c */
int sim_parse_wiring(const char *text, struct sim_wiring *wiring);

/* panels.c */
int sim_panel_remove_named(const char *name);
void sim_panel_remove_all(void);

/* registers.c */
void sim_registers_show(struct seq_file *file, const struct sim_registers *reg, const char *family);

/* panel-files.c */
struct sim_counter_field {
	const char *name;
	size_t offset;
};

void sim_show_fields(struct seq_file *file, const void *counters,
		     const struct sim_counter_field *field);
ssize_t sim_take_command(struct file *file, const char __user *text, size_t length,
			 int (*run)(struct sim_panel *panel, const char *command));
void sim_debugfs_add(struct sim_panel *panel);

/* board-files.c */
void sim_debugfs_init(void);
void sim_debugfs_exit(void);

#endif
