// SPDX-License-Identifier: GPL-2.0
/* The textlcd command: its options, its help and the choice of a subcommand. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../drivers/auxdisplay/textlcd/version.h"
#include "cmd/commands.h"
#include "display/display.h"

static const struct command *const commands[] = {
	&setup_command,
	&show_command,
	&row_command,
	&alert_command,
	&big_command,
	&bar_command,
	&status_command,
	&keys_command,
	&get_command,
	&set_command,
	&list_command,
	&detect_command,
	&selftest_command,
	&doctor_command,
};

static const struct command *running;

/* Output that could not be written is a failure too. */
static noreturn void finish(int status)
{
	if ((fflush(stdout) || ferror(stdout)) && !status)
		die("cannot write the output: %s; send it somewhere else", strerror(errno));
	exit(status);
}

static noreturn void print_usage(void)
{
	if (running) {
		printf("usage: textlcd [-d DEVICE] %s%s%s\n\n%s.\n", running->name,
		       *running->arguments ? " " : "", running->arguments, running->summary);
		if (running->help)
			printf("\n%s", running->help);
		finish(EXIT_SUCCESS);
	}

	puts("usage: textlcd [-d DEVICE] COMMAND [ARGUMENT...]\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-9s %s\n", commands[i]->name, commands[i]->summary);
	puts("\n  -d DEVICE  the display, if not $LCD or /dev/lcd");
	puts("  --version  print the version");
	puts("\nFor more: textlcd COMMAND --help, or man textlcd");
	finish(EXIT_SUCCESS);
}

static noreturn void misuse(const char *problem, const char *word)
{
	die_usage("%s '%s'; see 'textlcd %s%s--help'", problem, word,
		  running ? running->name : "", running ? " " : "");
}

/* Text may start with a dash too: "-5°C", "-- Menu --". */
static bool is_option(const char *word)
{
	return word[0] == '-' && isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

static const struct command_option *find_option(const struct command_option *option,
						const char *word)
{
	size_t length = strcspn(word + 2, "=");

	for (; word[1] == '-' && option && option->name; option++)
		if (strlen(option->name) == length && !strncmp(option->name, word + 2, length))
			return option;

	return NULL;
}

/* Acts on the option at @words, and returns how many words it took. */
static int take_option(char **words, const struct command_option *options, bool takes_words)
{
	const char *word = words[0], *value = strchr(word, '='), *device = NULL;
	const struct command_option common[] = { { "device", &device, NULL }, {} };
	const struct command_option *option = find_option(options, word);

	if (!strcmp(word, "--help") || !strcmp(word, "-h"))
		print_usage();
	if (!strcmp(word, "--version")) {
		puts("textlcd " TEXTLCD_VERSION);
		finish(EXIT_SUCCESS);
	}
	if (!strncmp(word, "-d/", 3)) {
		choose_device(word + 2);
		return 1;
	}

	if (!option)
		option = strcmp(word, "-d") ? find_option(common, word) : common;
	if (!option && takes_words)
		die_usage("unknown option '%.40s'; see 'textlcd %s --help', or put -- before text",
			  word, running->name);
	if (!option)
		misuse("unknown option", word);
	if (!option->value && value)
		misuse("no value belongs in", word);
	if (option->value && !value && !words[1])
		misuse("a value must follow", word);

	if (option->given)
		*option->given = true;
	if (option->value)
		*option->value = value ? value + 1 : words[1];
	if (device)
		choose_device(device);

	return option->value && !value ? 2 : 1;
}

int parse_options(int argc, char **argv, const struct command_option *options, int max_words)
{
	bool only_words = false;
	int count = 0;

	for (int i = 0; i < argc;) {
		if (!only_words && !strcmp(argv[i], "--")) {
			only_words = true;
			i++;
		} else if (!only_words && is_option(argv[i])) {
			i += take_option(argv + i, options, max_words > 0);
		} else {
			argv[count++] = argv[i++];
		}
	}
	argv[count] = NULL;
	if (count > max_words)
		misuse("one argument too many:", argv[max_words]);

	return count;
}

/* Else an I2C bus could get such a number, and be sent our messages. Using these still fails. */
static void fill_closed_streams(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0)
			open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int argc, char **argv)
{
	int first = 1;
	bool help;

	fill_closed_streams();
	while (first < argc && is_option(argv[first]))
		first += take_option(argv + first, NULL, false);
	if (first >= argc)
		die_usage("no command was given; see 'textlcd --help'");
	help = !strcmp(argv[first], "help");
	if (help && !argv[++first])
		print_usage();

	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(argv[first], commands[i]->name))
			running = commands[i];
	if (!running)
		misuse("unknown command", argv[first]);
	if (help)
		print_usage();

	finish(running->run(argc - first - 1, argv + first + 1));
}
