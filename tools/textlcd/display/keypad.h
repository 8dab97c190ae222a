/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_KEYPAD_H
#define DISPLAY_KEYPAD_H

#include <stdbool.h>

#include "display.h"

#define KEYPAD_KEYS	5

/* A board's keys: GPIO lines, or the input device of the kernel's driver if that holds them */
struct keypad {
	int fd;
	bool has_events;
	/* A bit for each key that is down */
	unsigned int down;
};

const char *key_name(int key);

/* These exit on failure. With events, update only when the file can be read. */
void keypad_open(struct keypad *keypad, const struct display *display);
void keypad_update(struct keypad *keypad);

/* presses.c: prints a line for each press, until nobody reads the output. */
void print_presses(const struct display *display);

#endif
