/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CMD_COMMANDS_H
#define CMD_COMMANDS_H

#include <stdbool.h>

struct command {
	const char *name;
	const char *arguments;
	const char *summary;
	/* What "textlcd NAME --help" adds, in whole lines; or NULL */
	const char *help;
	/* Gets the words after the command's name, and returns the exit status. */
	int (*run)(int argc, char **argv);
};

/* "--NAME" sets @given. With @value, it is "--NAME VALUE" or "--NAME=VALUE". Either may be NULL. */
struct command_option {
	const char *name;
	const char **value;
	bool *given;
};

/*
 * Takes @options, which end with an empty one, and -d and --help from anywhere in @argv. Leaves the
 * other words at the start of @argv, ended by NULL, and returns their count. Exits on bad usage,
 * which includes more than @max_words of them.
 */
int parse_options(int argc, char **argv, const struct command_option *options, int max_words);

extern const struct command show_command;
extern const struct command row_command;
extern const struct command alert_command;
extern const struct command big_command;
extern const struct command bar_command;
extern const struct command status_command;
extern const struct command keys_command;
extern const struct command get_command;
extern const struct command set_command;
extern const struct command list_command;
extern const struct command detect_command;
extern const struct command doctor_command;
extern const struct command selftest_command;
extern const struct command setup_command;

#endif
