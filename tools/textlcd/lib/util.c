// SPDX-License-Identifier: GPL-2.0
/* What the commands share: errors and small files. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "undo.h"
#include "util.h"

static __printf(1, 0) void report(const char *format, va_list args)
{
	char line[1024];

	vsnprintf(line, sizeof(line), format, args);
	/* The user's own words are quoted, and must not break the line or drive the terminal. */
	for (char *c = line; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';
	fflush(stdout);
	fprintf(stderr, "textlcd: %s\n", line);
}

int fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);

	return EXIT_FAILURE;
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	undo_all();
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	undo_all();
	exit(EXIT_USAGE);
}

bool complain(char problem[PROBLEM_MAX], const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(problem, PROBLEM_MAX, format, args);
	va_end(args);

	return false;
}

void *resize(void *memory, size_t size)
{
	memory = realloc(memory, size);
	if (!memory)
		die("out of memory; close some programs");

	return memory;
}

bool parse_number(const char *text, long min, long max, long *number)
{
	bool hex = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
	char *end;

	errno = 0;
	*number = strtol(text, &end, hex ? 16 : 10);

	return end != text && !*end && !errno && *number >= min && *number <= max;
}

int64_t now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * (int64_t)1000000 + now.tv_nsec / 1000;
}

char *make_path(char path[PATH_MAX], const char *format, ...)
{
	va_list args;

	va_start(args, format);
	/* A path that was cut short could name another file. */
	if (vsnprintf(path, PATH_MAX, format, args) >= PATH_MAX)
		path[0] = '\0';
	va_end(args);

	return path;
}

ssize_t read_bytes(const char *path, void *bytes, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	ssize_t total = 0, length;

	if (fd < 0)
		return -errno;

	while ((length = read(fd, (char *)bytes + total, size - total)) > 0)
		total += length;
	if (length < 0)
		total = -errno;
	close(fd);

	return total;
}

int read_file(const char *path, char *text, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY), err;
	ssize_t length;

	text[0] = '\0';
	if (fd < 0)
		return -errno;

	length = read(fd, text, size - 1);
	err = length < 0 ? -errno : 0;
	close(fd);
	if (length > 0)
		text[length - (text[length - 1] == '\n')] = '\0';

	return err;
}

int write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY), err = 0;
	ssize_t length = strlen(text), written;

	if (fd < 0)
		return -errno;

	written = write(fd, text, length);
	if (written != length)
		err = written < 0 ? -errno : -EIO;
	if (close(fd) && !err)
		err = -errno;

	return err;
}
