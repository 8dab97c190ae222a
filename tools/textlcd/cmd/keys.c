// SPDX-License-Identifier: GPL-2.0
/* textlcd keys */

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../display/keypad.h"
#include "commands.h"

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

static int run_keys(int argc, char **argv)
{
	long long repeat_ms[KEYPAD_KEYS] = {};
	struct display display;
	struct keypad keypad;
	unsigned int before;

	parse_options(argc, argv, NULL, 0);
	display_require(&display);
	keypad_open(&keypad, &display);

	for (before = 0; await_keys(&keypad) && !ferror(stdout); before = keypad.down) {
		long long now = now_us() / 1000;

		for (int key = 0; key < KEYPAD_KEYS; key++) {
			bool held = before & 1U << key;

			if (!(keypad.down & 1U << key) || (held && now < repeat_ms[key]))
				continue;

			repeat_ms[key] = now + (held ? REPEAT_MS : FIRST_REPEAT_MS);
			light(&display);
			puts(key_name(key));
			fflush(stdout);
		}
	}

	return EXIT_SUCCESS;
}

const struct command keys_command = {
	.name = "keys",
	.arguments = "",
	.summary = "Print a board's key presses, one name a line",
	.help = "The names are up, down, left, right and select. A key that is held repeats.\n",
	.run = run_keys,
};
