// SPDX-License-Identifier: GPL-2.0
/*
 * on-terminal ANSWERER COMMAND...: runs COMMAND on a pseudo-terminal, and copies its output.
 * ANSWERER is run for each question, with that as its argument, and types what it prints.
 * The last line gives the number of answers, the time that COMMAND itself took, and how much of
 * that came after the last answer.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static void start(int terminal, char **command)
{
	int fd;

	setsid();
	fd = open(ptsname(terminal), O_RDWR);
	close(terminal);
	for (int i = 0; i < 3; i++)
		dup2(fd, i);
	execvp(command[0], command);
	_exit(127);
}

static void answer(int terminal, const char *answerer, const char *question)
{
	pid_t child = fork();

	if (!child) {
		dup2(terminal, STDOUT_FILENO);
		execlp(answerer, answerer, question, (char *)NULL);
		_exit(127);
	}
	waitpid(child, NULL, 0);
}

/* "Why? " or "Why? [Y/n] " */
static int is_question(const char *line, size_t length)
{
	return length > 2 && strchr(line, '?') && line[length - 1] == ' ' &&
	       strchr("]?", line[length - 2]);
}

int main(int argc, char **argv)
{
	int terminal = posix_openpt(O_RDWR | O_NOCTTY), answers = 0, status;
	long long began = now_ms(), answered = began, waited = 0;
	char bytes[4096], line[512] = "";
	size_t length = 0;
	ssize_t count;
	pid_t child;

	if (argc < 3 || terminal < 0 || grantpt(terminal) || unlockpt(terminal)) {
		perror("on-terminal");
		return 127;
	}

	child = fork();
	if (!child)
		start(terminal, argv + 2);

	while ((count = read(terminal, bytes, sizeof(bytes))) > 0) {
		for (ssize_t i = 0; i < count; i++) {
			if (bytes[i] == '\r')
				continue;
			putchar(bytes[i]);
			if (bytes[i] == '\n')
				length = 0;
			else if (length < sizeof(line) - 1)
				line[length++] = bytes[i];
		}
		line[length] = '\0';

		if (is_question(line, length)) {
			long long asked = now_ms();

			fflush(stdout);
			answer(terminal, argv[1], line);
			answered = now_ms();
			waited += answered - asked;
			answers++;
			length = 0;
		}
	}

	waitpid(child, &status, 0);
	printf("answers %d ms %lld last %lld\n", answers, now_ms() - began - waited,
	       now_ms() - answered);

	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
