// SPDX-License-Identifier: GPL-2.0
/*
 * "stress DRIVER DEVICE ..." unbinds and binds three displays in turn, while
 * other threads use their files, ttys and settings. A fourth pair names the LED
 * driver of one of them, which is unbound and bound all along. The kernel's checkers judge.
 */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/sendfile.h>
#include <termios.h>
#include <unistd.h>

#include "guest.h"

#define CYCLES		200
#define LONG_TEXT	"/tmp/long-text"
#define LONG_BYTES	5000
#define CLOSERS		16

static const char * const names[] = { "lcd", "lcd1", "lcd2" };

static const char * const pieces[] = {
	"a row that is too long for any of them ", "\n", "\f", "\b", "\r",
	"Żółć ▁▃▅", "\xe2\x82",
	"\033[Lx", "3y1;", "\033[LG1", "1f111f;\001", "\033[L*", "\033[L-", "\033[LL", "\033[LI",
	"\033[LC", "\033[L<", "\033[LS", "\033c", "\033[2;5H", "\033[K",
	"\033[?1049h", "\033[?1049l", "\033[2;3r", "\033[2@", "\033M", "\033(0", "\a", "℃",
};

static const char * const text_files[] = { "message", "row0", "row1", "row2", "row3", "alert" };

static const char * const settings[][2] = {
	{ "backlight", "0" }, { "backlight", "50" }, { "contrast", "30" },
	{ "geometry", "20x4" }, { "geometry", "16x1-split" }, { "geometry", "8x2" },
	{ "encoding", "cp1251" }, { "encoding", "koi8-r" }, { "encoding", "utf8" },
	{ "rom", "a02" }, { "rom", "cyrillic" }, { "overflow", "marquee" }, { "overflow", "wrap" },
	{ "scroll", "1" }, { "scroll_step_ms", "20" }, { "refresh_ms", "100" },
	{ "clock_hz", "150000" }, { "overflow", "words" }, { "scroll_step_ms", "0" },
	{ "clear_delay_ms", "0" }, { "clear_delay_ms", "30" },
	{ "idle_timeout_ms", "0" }, { "idle_timeout_ms", "10" },
	{ "alert_ms", "20" }, { "alert_ms", "0" }, { "backlight_color", "804020" },
	{ "on_shutdown", "keep" }, { "on_shutdown", "off" }, { "on_shutdown", "message" },
};

static atomic_bool finished;
static atomic_int cycle;
static atomic_int writes, reads, changes, triggers, refusals;
static atomic_int tty_writes, hangups, messages, files_sent, closes, led_binds;
static char **led_driver;

static const char *any_name(void)
{
	return names[random() % ARRAY_SIZE(names)];
}

static const char *any_piece(void)
{
	return pieces[random() % ARRAY_SIZE(pieces)];
}

/* The display may be gone at any moment, but nothing else may go wrong. */
static void tally(long result, atomic_int *successes)
{
	require(result >= 0 || errno == ENODEV);
	++*(result >= 0 ? successes : &refusals);
}

static int open_any(int flags)
{
	char path[PATH_MAX];

	sleep_ms(random() % 20);
	snprintf(path, sizeof(path), "/dev/%s", any_name());

	return open(path, flags);
}

static void write_some(void)
{
	int fd = open_any(O_WRONLY | (random() % 4 ? 0 : O_SYNC));

	if (fd < 0)
		return;

	for (int i = 0; i < 20; i++) {
		const char *piece = any_piece();

		tally(write(fd, piece, strlen(piece)), &writes);
		sleep_ms(random() % 10);
	}
	close(fd);
}

/* It is longer than one step of a write, and than the tty's queue. */
static void make_long_text(void)
{
	int fd = open(LONG_TEXT, O_WRONLY | O_CREAT, 0600);

	require(fd >= 0);
	while (lseek(fd, 0, SEEK_CUR) < LONG_BYTES)
		put(fd, any_piece());
	close(fd);
}

static long send_long_text(int fd)
{
	int from = open(LONG_TEXT, O_RDONLY);
	long sent;

	require(from >= 0);
	sent = sendfile(fd, from, NULL, LONG_BYTES);
	close(from);

	return sent;
}

static void send_some(void)
{
	int fd = open_any(O_WRONLY);

	if (fd < 0)
		return;

	tally(send_long_text(fd), &files_sent);
	close(fd);
	/* Parsing this much under the checkers takes long enough to starve the others. */
	sleep_ms(random() % 1000);
}

/* Paces what is dear by the cycles, which it would otherwise slow down without end. */
static void await_cycles(int count)
{
	for (int until = cycle + count; cycle < until && !finished;)
		sleep_ms(20 + random() % 20);
}

static int open_tty(long number)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/dev/ttyLCD%ld", number);

	return open(path, O_RDWR | O_NOCTTY);
}

static void *write_and_close(void *number)
{
	int fd = open_tty((long)number);

	if (fd < 0)
		return NULL;

	require(write(fd, "x", 1) >= 0 || errno == EIO);
	close(fd);
	closes++;

	return NULL;
}

/* They all wait in close() together, on one terminal. */
static void close_many(void)
{
	long number = random() % ARRAY_SIZE(names);
	pthread_t threads[CLOSERS];

	for (int i = 0; i < CLOSERS; i++)
		require(!pthread_create(&threads[i], NULL, write_and_close, (void *)number));
	for (int i = 0; i < CLOSERS; i++)
		require(!pthread_join(threads[i], NULL));
	await_cycles(5);
}

static void rebind_leds(void)
{
	require(set_bound(led_driver[0], led_driver[1], false));
	sleep_ms(random() % 20);
	led_binds += set_bound(led_driver[0], led_driver[1], true);
	await_cycles(1);
}

static void use_tty(void)
{
	struct winsize size;
	int fd;

	sleep_ms(random() % 20);
	fd = open_tty(random() % ARRAY_SIZE(names));
	if (fd < 0)
		return;

	for (int i = random() % 20; i >= 0; i--) {
		const char *piece = any_piece();
		long written = write(fd, piece, strlen(piece));

		require(written >= 0 || errno == EIO);
		++*(written >= 0 ? &tty_writes : &hangups);
		sleep_ms(random() % 10);
	}
	require(ioctl(fd, TIOCGWINSZ, &size) ? errno == EIO : size.ws_row && size.ws_col);
	if (random() % 32 == 0)
		send_long_text(fd);
	if (random() % 2)
		require(!tcdrain(fd) || errno == EIO);
	close(fd);
}

static void write_text_file(void)
{
	char path[PATH_MAX], text[100];
	int fd;

	sleep_ms(random() % 40);
	snprintf(path, sizeof(path), "/sys/class/misc/%s/%s", any_name(),
		 text_files[random() % ARRAY_SIZE(text_files)]);
	messages += try_write_file(path, any_piece());

	fd = open(path, O_RDWR);
	if (fd < 0)
		return;

	/* The geometry may lack the row. */
	require(pread(fd, text, sizeof(text), 0) >= 0 || errno == ENODEV || errno == EINVAL);
	if (random() % 32 == 0)
		send_long_text(fd);
	close(fd);
}

static void read_some(void)
{
	int fd = open_any(O_RDONLY);
	char text[20];

	if (fd < 0)
		return;

	for (int i = 0; i < 3; i++)
		tally(read(fd, text, sizeof(text)), &reads);
	close(fd);
}

static void change_some(void)
{
	const char * const *setting = settings[random() % ARRAY_SIZE(settings)];
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/misc/%s/%s", any_name(), setting[0]);
	changes += try_write_file(path, setting[1]);
	snprintf(path, sizeof(path), "/sys/class/leds/%s::backlight/brightness", any_name());
	try_write_file(path, random() % 2 ? "0" : "80");
	sleep_ms(random() % 20);
}

static void blink_some(void)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "/sys/class/leds/%s::backlight/trigger", any_name());
	triggers += try_write_file(path, random() % 4 ? "timer" : "none");
	sleep_ms(random() % 20);
}

static void *repeat(void *argument)
{
	void (*action)(void) = argument;

	while (!finished)
		action();

	return NULL;
}

int main(int argc, char **argv)
{
	static void (* const actions[])(void) = {
		write_some, write_some, write_some, write_some, write_some, use_tty, use_tty,
		use_tty, send_some, write_text_file, read_some, change_some, blink_some,
		close_many, rebind_leds,
	};
	pthread_t threads[ARRAY_SIZE(actions)];

	require(argc == 3 + 2 * ARRAY_SIZE(names));
	led_driver = argv + argc - 2;
	make_long_text();
	for (size_t i = 0; i < ARRAY_SIZE(actions); i++)
		require(!pthread_create(&threads[i], NULL, repeat, actions[i]));

	/* Under the checkers the others can take every CPU, and the cycles would crawl. */
	require(!setpriority(PRIO_PROCESS, gettid(), -20));
	for (; cycle < CYCLES; cycle++) {
		char **display = argv + 1 + 2 * (cycle % ARRAY_SIZE(names));

		require(set_bound(display[0], display[1], false));
		require(set_bound(display[0], display[1], true));
		sleep_ms(random() % 50);
	}

	finished = true;
	for (size_t i = 0; i < ARRAY_SIZE(threads); i++)
		require(!pthread_join(threads[i], NULL));
	printf("%d writes, %d reads, %d settings, %d triggers, %d calls after unbind\n",
	       writes, reads, changes, triggers, refusals);
	printf("%d tty writes, %d after a hangup, %d messages, %d files sent\n",
	       tty_writes, hangups, messages, files_sent);
	printf("%d closes in crowds, %d binds of the LED driver\n", closes, led_binds);
	require(closes > CYCLES && led_binds > CYCLES / 4);
	require(writes > CYCLES && reads > CYCLES && changes > CYCLES && triggers > CYCLES);
	require(tty_writes > CYCLES && messages > CYCLES && files_sent);
	require(refusals && hangups);

	return 0;
}
