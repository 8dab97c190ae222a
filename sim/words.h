/* SPDX-License-Identifier: GPL-2.0 */
/* The words that wirings, faults and bus settings are made of */
#ifndef TEXTLCD_SIM_WORDS_H
#define TEXTLCD_SIM_WORDS_H

#include <linux/types.h>

#define SIM_COMMAND_SIZE	256

struct sim_option {
	const char *key;
	int *value;
	int min, max;
};

char *sim_next_word(char **text);
int sim_parse_number(const char *word, int min, int max, int *value);
int sim_parse_option(const char *word, const struct sim_option *options, size_t count);
int sim_parse_options(const char *text, const struct sim_option *options, size_t count);

#endif
