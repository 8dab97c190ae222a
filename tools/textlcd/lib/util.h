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
#define __printf(string, first)	__attribute__(( \
	__format__(__printf__, string, first)))

/* An error is one line: the cause, a semicolon and the cure. fail() returns EXIT_FAILURE. */
__printf(1, 2) int fail(const char *format, ...);
__printf(1, 2) noreturn void die(const char *format, ...);
__printf(1, 2) noreturn void die_usage(const char *format, ...);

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

struct display {
	char device[PATH_MAX];
	char sysfs[64];
	int cols, rows;
};

/* What -d or LCD names, or else /dev/lcd */
const char *chosen_device(void);
void choose_device(const char *device);

/* Returns 0 or a negative errno: -ENOTTY for a file that is no textlcd display. */
int display_find(struct display *display, const char *device);
/* Finds the chosen display, or exits. */
void display_require(struct display *display);

/* For any file in the display's sysfs folder. Each returns a negative errno on failure. */
int setting_open(const struct display *display, const char *name, int flags);
int setting_read(const struct display *display, const char *name, char *value, size_t size);
int setting_write(const struct display *display, const char *name, const char *value);

/* Explains a negative errno from the file @name of a display, and returns EXIT_FAILURE. */
int display_fail(const struct display *display, const char *name, int err);

#endif
