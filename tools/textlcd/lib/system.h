/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_SYSTEM_H
#define LIB_SYSTEM_H

#include "util.h"

__printf(1, 2) bool exists(const char *format, ...);
/* The last part of what the link at @path points to; false if there is no link */
bool link_name(const char *path, char name[NAME_MAX + 1]);

#define NO_PROGRAM	(-1)

/*
 * Runs a program with no shell and no output. Returns its exit status, 1 if it has not ended after
 * @seconds, or NO_PROGRAM.
 */
int run_program(const char *const *words, int seconds);
#define RUN_WITHIN(seconds, ...) run_program((const char *const []) { __VA_ARGS__, NULL }, seconds)
#define RUN(...)	RUN_WITHIN(60, __VA_ARGS__)

void require_root(const char *command);
void sleep_us(int64_t us);

#endif
