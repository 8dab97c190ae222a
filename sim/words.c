// SPDX-License-Identifier: GPL-2.0
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"
#include "words.h"

char *sim_next_word(char **text)
{
	char *word;

	do {
		word = strsep(text, " \t\n");
	} while (word && !*word);

	return word;
}

int sim_parse_number(const char *word, int min, int max, int *value)
{
	int number;

	if (!word || kstrtoint(word, 0, &number) || number < min || number > max)
		return -EINVAL;

	*value = number;
	return 0;
}

/* Takes "key=number", or "key=none" where the option's range starts at SIM_NONE. */
int sim_parse_option(const char *word, const struct sim_option *options, size_t count)
{
	const struct sim_option *option;

	for (option = options; option < options + count; option++) {
		size_t length = str_has_prefix(word, option->key);

		if (!length || word[length] != '=')
			continue;

		word += length + 1;
		if (option->min == SIM_NONE && !strcmp(word, "none")) {
			*option->value = SIM_NONE;
			return 0;
		}
		return sim_parse_number(word, option->min, option->max, option->value);
	}

	return -EINVAL;
}

int sim_parse_options(const char *text, const struct sim_option *options, size_t count)
{
	char words[SIM_COMMAND_SIZE];
	char *word, *rest = words;

	if (strscpy(words, text, sizeof(words)) < 0)
		return -EINVAL;

	while ((word = sim_next_word(&rest)))
		if (sim_parse_option(word, options, count))
			return -EINVAL;

	return 0;
}
