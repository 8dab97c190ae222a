// SPDX-License-Identifier: GPL-2.0
/* Paths, other programs and sleep. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

#define POLL_US	2000

bool exists(const char *format, ...)
{
	char path[PATH_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(path, sizeof(path), format, args);
	va_end(args);

	return !access(path, F_OK);
}

bool link_name(const char *path, char name[NAME_MAX + 1])
{
	char target[PATH_MAX];
	ssize_t length = readlink(path, target, sizeof(target) - 1);

	target[length < 0 ? 0 : length] = '\0';
	snprintf(name, NAME_MAX + 1, "%.*s", NAME_MAX, (strrchr(target, '/') ?: target) +
		 !!strchr(target, '/'));

	return length > 0;
}

/* A program that is stuck in the kernel cannot be killed, so it is left to end by itself. */
static int wait_for_exit(pid_t child, int seconds)
{
	int64_t deadline = now_us() + seconds * (int64_t)1000000;
	int status;
	pid_t ended;

	while (!(ended = waitpid(child, &status, WNOHANG)) && now_us() < deadline)
		sleep_us(POLL_US);

	return ended > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}

static bool is_absent(int err)
{
	return err == ENOENT || err == EACCES || err == ENOTDIR;
}

int run_program(const char *const *words, int seconds)
{
	/* The PATH of udev, or of su, may lack these. */
	static const char *const folders[] = { "", "/usr/sbin/", "/sbin/" };
	posix_spawn_file_actions_t quiet;
	int err = ENOENT;
	char path[PATH_MAX];
	pid_t child = 0;

	/* If the caller ignores this signal, no exit status is kept. */
	signal(SIGCHLD, SIG_DFL);
	posix_spawn_file_actions_init(&quiet);
	for (int fd = 0; fd < 3; fd++)
		posix_spawn_file_actions_addopen(&quiet, fd, "/dev/null", O_RDWR, 0);
	for (size_t i = 0; is_absent(err) && i < ARRAY_SIZE(folders); i++)
		err = posix_spawnp(&child, make_path(path, "%s%s", folders[i], words[0]), &quiet,
				   NULL, (char *const *)words, environ);
	posix_spawn_file_actions_destroy(&quiet);

	if (err)
		return is_absent(err) ? NO_PROGRAM : 1;

	return wait_for_exit(child, seconds);
}

void require_root(const char *command)
{
	if (geteuid())
		die("only root can do that; run 'sudo textlcd %s'", command);
}

void sleep_us(int64_t us)
{
	struct timespec time = { .tv_sec = us / 1000000, .tv_nsec = us % 1000000 * 1000 };

	if (us > 0)
		nanosleep(&time, NULL);
}
