// SPDX-License-Identifier: GPL-2.0
/* The dearest 4 KB that a writer can send: how long the driver takes over them. */

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "measure.h"

#define BLOCK_BYTES	4095
#define SETTLE_MS	500

/* @head once, and then @unit as often as it fits. Each is the dearest of its kind. */
static const struct input {
	const char *encoding, *head, *unit;
} inputs[] = {
	{ "cp1251", "", "\x99" },
	{ "cp1251", "\033[L{", "\x99" },
	{ "utf8", "ᾇ", "\xcc\xa3" },
	{ "utf8", "ᾎ", "\xcc\xa3" },
	{ "utf8", "ᾷ", "\xcc\xa7\033[99b" },
	{ "utf8", "", "ᾷ\xcc\xa7\033[99b" },
	{ "utf8", "", "ǲ" },
	{ "utf8", "\033[4h", "ǌ" },
	{ "utf8", "", "ǌ\033[99b" },
	{ "utf8", "", "x\f" },
	{ "utf8", "", "\n" },
};

static const char * const paths[] = {
	"/dev/lcd", "/dev/ttyLCD0", SYSFS "message", SYSFS "row0", SYSFS "alert",
};

/* The terminal only queues the bytes, so there the time runs until its queue is empty. */
static long long time_to_take(const char *path, const char *block)
{
	int fd = open(path, O_WRONLY | O_NOCTTY), queued;
	long long start = now_ns(), end;

	require(fd >= 0);
	put(fd, block);
	while (!ioctl(fd, TIOCOUTQ, &queued) && queued)
		sleep_until(now_ns() + 100 * NSEC_PER_USEC);
	end = now_ns();
	require(!close(fd));
	sleep_ms(SETTLE_MS);

	return end - start;
}

void measure_inputs(char **)
{
	long long longest = 0;

	write_file(SYSFS "refresh_ms", "0");
	write_file(SYSFS "rom", "us2066-a");
	write_file(SYSFS "overflow", "words");
	write_file(SYSFS "scroll", "1");
	write_file(SYSFS "scroll_step_ms", "0");

	for (const struct input *input = inputs; input < inputs + ARRAY_SIZE(inputs); input++) {
		char block[BLOCK_BYTES + 1], *end = stpcpy(block, input->head);

		while (end + strlen(input->unit) <= block + BLOCK_BYTES)
			end = stpcpy(end, input->unit);
		write_file(SYSFS "encoding", input->encoding);

		for (size_t i = 0; i < ARRAY_SIZE(paths); i++) {
			/* A sysfs file waits for the panel, so that gets the text first. */
			time_to_take(paths[i], block);
			keep_longest(&longest, time_to_take(paths[i], block));
		}
		write_file(SYSFS "alert", "\n");
		show("ttyLCD0", "\033c");
	}

	report("dearest", longest);
}
