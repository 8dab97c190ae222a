/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_UTIL_H
#define LIB_UTIL_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#define EXIT_USAGE	2
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define BIT(number)	(1U << (number))
#define __printf(string, first)	__attribute__(( \
	__format__(__printf__, string, first)))

/*
 * An error is one line: the cause, a semicolon and the cure. fail() returns EXIT_FAILURE. The other
 * two undo what the command has changed so far, and exit.
 */
__printf(1, 2) int fail(const char *format, ...);
__printf(1, 2) noreturn void die(const char *format, ...);
__printf(1, 2) noreturn void die_usage(const char *format, ...);

#define PROBLEM_MAX	400

/* Words an error for the caller to report, and returns false. */
__printf(2, 3) bool complain(char problem[PROBLEM_MAX], const char *format, ...);

/* realloc() that exits if memory runs out */
void *resize(void *memory, size_t size);

/* Takes only a whole number from @min to @max: decimal, or hexadecimal after "0x". */
bool parse_number(const char *text, long min, long max, long *number);

/* On a clock that never jumps */
int64_t now_us(void);

__printf(2, 3) char *make_path(char path[PATH_MAX], const char *format, ...);
/* Returns the length, or a negative errno. */
ssize_t read_bytes(const char *path, void *bytes, size_t size);

/* These return 0 or a negative errno. Reading drops one newline at the end. */
int read_file(const char *path, char *text, size_t size);
int write_file(const char *path, const char *text);

#endif
