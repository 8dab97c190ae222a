// SPDX-License-Identifier: GPL-2.0
/* Questions, and Ctrl-C. */

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "dialog.h"

/* Input with no end of line, such as /dev/zero, must not be read for ever. */
#define LINE_LIMIT	4096

static const char *ending;
static sigset_t waiting_mask;
static sig_atomic_t interrupted;

static void note_signal(int number)
{
	interrupted = number;
}

void dialog_begin(const char *outcome)
{
	static const int signals[] = {
		SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGALRM, SIGUSR1, SIGUSR2,
	};
	const struct sigaction action = { .sa_handler = note_signal };
	sigset_t held;

	ending = outcome;
	sigemptyset(&held);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		sigaction(signals[i], &action, NULL);
		sigaddset(&held, signals[i]);
	}
	sigprocmask(SIG_BLOCK, &held, &waiting_mask);
	/* A limit on file size then gives an error, as a full disk does. */
	signal(SIGXFSZ, SIG_IGN);
	setvbuf(stdout, NULL, _IOLBF, 0);
}

static void wait_for(struct pollfd *input, const struct timespec *timeout)
{
	ppoll(input, !!input, timeout, &waiting_mask);
	if (interrupted) {
		interrupted = 0;
		putchar('\n');
		die("interrupted; %s", ending);
	}
}

void pause_ms(int ms)
{
	wait_for(NULL, &(struct timespec) { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000 });
}

void stop_if_interrupted(void)
{
	pause_ms(0);
}

/* A byte at a time, so that poll() sees every answer that was typed ahead */
static bool read_line(char answer[ANSWER_MAX])
{
	size_t length = 0, count = 0;
	unsigned char c;

	for (; count < LINE_LIMIT; count++) {
		wait_for(&(struct pollfd) { .fd = STDIN_FILENO, .events = POLLIN }, NULL);
		if (read(STDIN_FILENO, &c, 1) != 1) {
			if (!count)
				return false;
			break;
		}
		if (c == '\n')
			break;
		if (length < ANSWER_MAX - 1 && (length || !isspace(c)))
			answer[length++] = c ? tolower(c) : '?';
	}

	while (length && isspace((unsigned char)answer[length - 1]))
		length--;
	answer[length] = '\0';

	return true;
}

const char *ask_line(const char *option, const char *question)
{
	static char answer[ANSWER_MAX];
	bool answered;

	stop_if_interrupted();
	printf("%s ", question);
	fflush(stdout);
	answered = read_line(answer);
	if (!answered || !isatty(STDIN_FILENO))
		putchar('\n');
	if (!answered && option)
		die("no answer came, and %s; %s, or give %s", ending,
		    isatty(STDIN_FILENO) ? "start again" : "answer in a terminal", option);
	if (answered && (!strcmp(answer, "q") || !strcmp(answer, "quit")))
		die("%s; start again when you are ready", ending);

	return answered ? answer : NULL;
}

void not_understood(int *tries, const char *hint)
{
	if (++*tries == MAX_TRIES)
		die("that answer was not understood, and %s; start again, and type %s", ending,
		    hint);
	printf("Please type %s; or q to quit.\n", hint);
}

char ask_letter(const char *option, const char *letters, char usual, const char *question)
{
	static const char *const words[] = { "yes", "no", "oled", "skip", "gpio", "header" };
	char hint[32];

	if (letters[2])
		snprintf(hint, sizeof(hint), "%c, %c or %c", letters[0], letters[1], letters[2]);
	else
		snprintf(hint, sizeof(hint), "%c or %c", letters[0], letters[1]);

	for (int tries = 0;; not_understood(&tries, hint)) {
		const char *answer = ask_line(option, question);

		if (!answer)
			return 0;
		if (!*answer && usual)
			return usual;
		for (size_t i = 0; i < ARRAY_SIZE(words); i++)
			if (strchr(letters, words[i][0]) && *answer &&
			    !strncmp(answer, words[i], strlen(answer)))
				return *answer;
	}
}

bool ask_yes(const char *option, const char *question)
{
	return ask_letter(option, "yn", 'y', question) == 'y';
}
