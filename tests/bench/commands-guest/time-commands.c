// SPDX-License-Identifier: GPL-2.0
/* time-commands row|status: prints the readings for commands.py. */

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "../../e2e/guest.h"

#define STATUS_MS	60000

static pid_t start(char *const *words)
{
	pid_t child = fork();

	require(child >= 0);
	if (!child) {
		execv(words[0], words);
		_exit(127);
	}

	return child;
}

/* The mean over nine digits. The first run puts the rest of @text, the last word, in place. */
static long long time_digits(char *const *words, char *text)
{
	long long total = 0;
	int status;

	for (char digit = '0'; digit <= '9'; digit++) {
		long long began = now_ns();

		text[strlen(text) - 1] = digit;
		require(waitpid(start(words), &status, 0) > 0 && !status);
		if (digit != '0')
			total += now_ns() - began;
		require(strstr(panel_file("lcd", "text").bytes, text));
		sleep_ms(100);
	}

	return total / 9;
}

static void time_row(void)
{
	char text[] = "Count: 0";
	char *const command[] = { "/usr/bin/textlcd", "row", "1", text, NULL };
	char *const bare[] = { "/bin/bare-row", text, NULL };

	printf("row_bare %lld\n", time_digits(bare, text));
	printf("row_command %lld\n", time_digits(command, text));
}

static void time_status(void)
{
	char *const command[] = { "/usr/bin/textlcd", "status", NULL };
	pid_t child = start(command);
	struct timespec used;
	clockid_t clock;

	sleep_ms(STATUS_MS);
	require(!clock_getcpuclockid(child, &clock) && !clock_gettime(clock, &used));
	require(!waitpid(child, NULL, WNOHANG));
	kill(child, SIGTERM);
	printf("status_cpu %lld\n", used.tv_sec * 1000 * NSEC_PER_MSEC + used.tv_nsec);
	printf("status_elapsed %lld\n", STATUS_MS * NSEC_PER_MSEC);
}

int main(int argc, char **argv)
{
	require(argc == 2);
	if (!strcmp(argv[1], "row"))
		time_row();
	else
		time_status();

	return 0;
}
