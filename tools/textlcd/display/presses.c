// SPDX-License-Identifier: GPL-2.0
/* Turns the keys that are down into presses and repeats. */

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "keypad.h"

/* This sees a quick tap, and outlasts a contact's bounce. */
#define POLL_MS		50
#define FIRST_REPEAT_MS	500
#define REPEAT_MS	150

/* A key works even if the light does not, so a failure here is no error. */
static void light(const struct display *display)
{
	static const char flash[] = "\033[L*";
	static int fd = -1;

	/* It stays open, since closing would wait for the bus. */
	if (fd < 0)
		fd = open(display->device, O_WRONLY | O_CLOEXEC);
	if (fd >= 0 && write(fd, flash, sizeof(flash) - 1) < 0) {
		close(fd);
		fd = -1;
	}
}

/* Returns false once nobody reads the output, as after "| head -1". */
static bool await_keys(struct keypad *keypad)
{
	struct pollfd files[] = {
		{ .fd = STDOUT_FILENO },
		{ .fd = keypad->has_events ? keypad->fd : -1, .events = POLLIN },
	};

	poll(files, ARRAY_SIZE(files), keypad->has_events && !keypad->down ? -1 : POLL_MS);
	if (!keypad->has_events || files[1].revents)
		keypad_update(keypad);

	return !files[0].revents;
}

void print_presses(const struct display *display)
{
	long long repeat_ms[KEYPAD_KEYS] = {};
	struct keypad keypad;
	unsigned int before;

	keypad_open(&keypad, display);

	for (before = 0; await_keys(&keypad) && !ferror(stdout); before = keypad.down) {
		long long now = now_us() / 1000;

		for (int key = 0; key < KEYPAD_KEYS; key++) {
			bool held = before & 1U << key;

			if (!(keypad.down & 1U << key) || (held && now < repeat_ms[key]))
				continue;

			repeat_ms[key] = now + (held ? REPEAT_MS : FIRST_REPEAT_MS);
			light(display);
			puts(key_name(key));
			fflush(stdout);
		}
	}
}
