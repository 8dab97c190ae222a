// SPDX-License-Identifier: GPL-2.0
/* What a shell cannot show of the system calls. The display is a 16x2 on a backpack. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/sendfile.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "../guest.h"

#define DRIVER		"/sys/bus/i2c/drivers/textlcd-i2c"
#define FRAME		"0123456789abcdef\nghijklmnopqrstuv\n"
#define ATOMIC_BYTES	4096

#define fails_with(error, call)	require((call) == -1 && errno == (error))

static char device[32];

static int open_lcd(int flags)
{
	return open_display("lcd", flags);
}

static bool shows(const char *start)
{
	return !strncmp(panel_file("lcd", "text").bytes, start, strlen(start));
}

static void break_bus(void)
{
	inject("fail 100000");
}

static void mend_bus(void)
{
	inject("fail 0");
	sleep_ms(6000);
}

static void test_write_returns_before_the_panel_follows(void)
{
	put(open_lcd(O_WRONLY), FRAME);
	require(!shows(FRAME));
	sleep_ms(500);
	require(shows(FRAME));
}

/* Had the driver gathered, B would have replaced A before A was shown. */
static void test_a_write_that_erases_nothing_is_not_gathered(void)
{
	int fd = open_lcd(O_WRONLY);

	show("lcd", "0");
	reset_counters("lcd");
	put(fd, "\rA");
	sleep_ms(2);
	put(fd, "\rB");
	require(!fsync(fd) && shows("B"));
	require(counter("lcd", "cell_changes") == 2);
}

static void test_fsync_waits(void)
{
	int fd = open_lcd(O_WRONLY);

	put(fd, FRAME);
	require(!fsync(fd) && shows(FRAME));
}

static void test_close_waits(void)
{
	show("lcd", FRAME);
	require(shows(FRAME));
}

static void test_o_sync_write_waits(void)
{
	put(open_lcd(O_WRONLY | O_SYNC), FRAME);
	require(shows(FRAME));
}

static void test_bus_error_reaches_those_who_wait(void)
{
	int fd = open_lcd(O_WRONLY), sync_fd = open_lcd(O_WRONLY | O_SYNC);

	break_bus();
	put(fd, "a");
	fails_with(EIO, fsync(fd));
	fails_with(EIO, write(sync_fd, "b", 1));
	put(fd, "c");
	fails_with(EIO, close(fd));
	mend_bus();
	require(shows("abc ") && !fsync(sync_fd));
}

static bool status_becomes(int fd, const char *word)
{
	struct pollfd status = { .fd = fd, .events = POLLPRI };
	char text[16] = "";

	return poll(&status, 1, 10000) == 1 && pread(fd, text, sizeof(text) - 1, 0) > 0 &&
	       !strcmp(text, word);
}

static void test_status_can_be_polled(void)
{
	struct pollfd status = { .fd = open(SYSFS "status", O_RDONLY), .events = POLLPRI };
	char text[16];

	require(read(status.fd, text, sizeof(text)) == 3);
	require(!poll(&status, 1, 6000));
	break_bus();
	put(open_lcd(O_WRONLY), "text");
	require(status_becomes(status.fd, "error\n"));
	inject("fail 0");
	require(status_becomes(status.fd, "ok\n"));
}

static void test_4096_bytes_apply_as_one_step(void)
{
	char bytes[ATOMIC_BYTES + 1] = "";
	int fd = open_lcd(O_WRONLY);

	for (int i = 0; i < ATOMIC_BYTES; i++)
		bytes[i] = i % 8 ? 'x' : '\r';
	memcpy(bytes + ATOMIC_BYTES - 2, "\fA", 2);
	require(!fsync(fd));
	reset_counters("lcd");
	for (int i = 0; i < 100; i++)
		put(fd, bytes);
	require(!fsync(fd) && shows("A "));
	require(counter("lcd", "cell_changes") == 1);
}

static void test_long_write_loses_nothing(void)
{
	char bytes[3 * ATOMIC_BYTES] = "";

	/* The move straddles the first step's end. */
	memset(bytes, '\r', sizeof(bytes) - 1);
	memcpy(bytes + ATOMIC_BYTES - 3, "\033[Lx5;B", 7);
	bytes[sizeof(bytes) - 2] = 'A';
	show("lcd", bytes);
	require(shows("A    B "));
}

static void test_writev(void)
{
	struct iovec parts[] = { { "a\033[L", 4 }, { "", 0 }, { "x3;b", 4 } };

	require(writev(open_lcd(O_WRONLY | O_SYNC), parts, ARRAY_SIZE(parts)) == 8);
	require(shows("a  b "));
}

static void test_empty_and_unreadable_buffers(void)
{
	char *unmapped = (char *)(long)getpagesize();
	int fd = open_lcd(O_RDWR);

	require(!write(fd, "", 0));
	fails_with(EFAULT, write(fd, unmapped, 1));
	fails_with(EFAULT, read(fd, unmapped, 1));
	put(fd, "ok");
	require(!fsync(fd) && shows("ok "));
}

static void test_half_a_sequence_belongs_to_its_file(void)
{
	int fd = open_lcd(O_WRONLY);

	put(fd, "\033[Lx");
	show("lcd", "1;");
	require(!close(dup(fd)));
	put(fd, "5;X\xc3");
	show("lcd", "Y");
	require(!close(dup(fd)));
	put(fd, "\xa4");
	require(!close(fd));
	require(strstr(panel_file("lcd", "glass").bytes, "row 0 31 3b 20 20 20 58 59 e1 20"));
}

static void test_fsync_settles_a_cut_character(void)
{
	int fd = open_lcd(O_WRONLY);

	put(fd, "\xdf");
	require(!fsync(fd));
	require(strstr(panel_file("lcd", "glass").bytes, "row 0 df 20"));
}

static void test_read_in_small_pieces_is_one_snapshot(void)
{
	int fd = open_lcd(O_RDONLY);
	char text[64] = "";
	size_t length = 0;

	show("lcd", "é23456789abcdefg\nthe second row..");
	while (length < sizeof(text) - 1 && read(fd, text + length, 1) == 1) {
		length++;
		show("lcd", "\fother");
	}
	require(!strcmp(text, "é23456789abcdefg\nthe second row..\n"));
	require(!read(fd, text, sizeof(text)));
}

static void test_calls_after_unbind(void)
{
	int fd = open_lcd(O_RDWR);
	char byte;

	require(set_bound(DRIVER, device, false));
	require(set_bound(DRIVER, device, true));
	fails_with(ENODEV, write(fd, "x", 1));
	fails_with(ENODEV, read(fd, &byte, 1));
	fails_with(ENODEV, fsync(fd));
	show("lcd", "new");
	require(shows("new "));
}

/* The child spends nearly all its time waiting for the bus, with half a sequence read. */
static pid_t start_blocked_writer(void)
{
	static const char * const frames[] = { "\033[H" FRAME "\033[Lx1", "\033[2J\033[LG0" };
	pid_t child = fork();
	int fd;

	if (child)
		return child;

	fd = open_lcd(O_WRONLY | O_SYNC);
	for (int i = 0; write(fd, frames[i], strlen(frames[i])) > 0; i ^= 1)
		;
	exit(errno);
}

static void test_unbind_frees_blocked_writers(void)
{
	int status;

	for (int i = 0; i < 4; i++)
		require(start_blocked_writer() > 0);
	sleep_ms(200);
	require(set_bound(DRIVER, device, false));
	for (int i = 0; i < 4; i++)
		require(wait(&status) > 0 && WIFEXITED(status) && WEXITSTATUS(status) == ENODEV);
	require(shows("Driver unloaded"));
}

static void test_writer_killed_in_mid_sequence(void)
{
	pid_t child = start_blocked_writer();

	require(child > 0);
	sleep_ms(200);
	require(!kill(child, SIGKILL) && waitpid(child, NULL, 0) == child);
	show("lcd", "\f2;ok");
	require(shows("2;ok "));
}

static sig_atomic_t signals;

static void count_signal(int)
{
	signals++;
}

static void test_signals_never_shorten_a_wait(void)
{
	struct itimerval often = { .it_interval.tv_usec = 1000, .it_value.tv_usec = 1000 };
	struct sigaction action = { .sa_handler = count_signal };

	require(!sigaction(SIGALRM, &action, NULL) && !setitimer(ITIMER_REAL, &often, NULL));
	require(set_bound(DRIVER, device, false));
	require(set_bound(DRIVER, device, true));
	show("lcd", "\033[LI" FRAME);
	require(shows(FRAME) && signals && !counter("lcd", "violations"));
}

/* With SIGALRM @alarm_us into the call, unless that is 0 */
static ssize_t write_4_mb(int alarm_us)
{
	const struct itimerval alarm = { .it_value.tv_usec = alarm_us };
	static char bytes[4 << 20];
	int fd = open_lcd(O_WRONLY);

	memset(bytes, '\r', sizeof(bytes));
	require(!setitimer(ITIMER_REAL, &alarm, NULL));

	return write(fd, bytes, sizeof(bytes));
}

static void test_a_signal_makes_a_long_write_short(void)
{
	struct sigaction action = { .sa_handler = count_signal, .sa_flags = SA_RESTART };
	ssize_t count;

	require(!sigaction(SIGALRM, &action, NULL));
	count = write_4_mb(20000);
	require(count > 0 && count < 1 << 20 && signals == 1);
}

static void test_the_freezer_makes_a_long_write_short(void)
{
	pid_t child = fork();
	int status;

	if (!child) {
		ssize_t count = write_4_mb(0);

		exit(count <= 0 || count == 4 << 20);
	}
	sleep_ms(20);
	write_file("/sys/module/suspend/parameters/pm_test_delay", "0");
	write_file("/sys/power/pm_test", "freezer");
	write_file("/sys/power/state", "freeze");
	require(waitpid(child, &status, 0) == child && !status);
}

static void allow_cpus(pid_t task, int first, int last)
{
	cpu_set_t set;

	CPU_ZERO(&set);
	for (int cpu = first; cpu <= last; cpu++)
		CPU_SET(cpu, &set);
	require(!sched_setaffinity(task, sizeof(set), &set));
}

/* The parser is kept waiting: it may use only the CPU that this real-time writer has. */
static void test_the_ttys_queue_is_counted_and_can_be_discarded(void)
{
	const struct sched_param priority = { .sched_priority = 50 };
	int fd = open_display("ttyLCD0", O_WRONLY), queued, left;

	write_file("/sys/devices/virtual/workqueue/cpumask", "1");
	allow_cpus(0, 0, 0);
	require(!sched_setscheduler(0, SCHED_FIFO, &priority));
	put(fd, "\033ckept");
	require(!tcdrain(fd));
	put(fd, " lost");
	require(!ioctl(fd, TIOCOUTQ, &queued) && !tcflush(fd, TCOFLUSH));
	require(!ioctl(fd, TIOCOUTQ, &left) && !tcdrain(fd));
	write_file("/sys/devices/virtual/workqueue/cpumask", "3");
	require(queued == 5 && !left && shows("kept  "));
}

/*
 * QEMU runs one CPU at a time, and may stay with a busy one for 100 ms unless that yields.
 * Switching is slow for the host, so let some guest time pass first.
 */
static void spin(void)
{
	for (int i = 0; i < 200; i++)
		asm volatile("nop");
	asm volatile("yield");
}

/*
 * The worst case is that no CPU is ever idle. The text takes 16 ms, and a worker that
 * was left behind the writer would be moved only 100 to 800 ms later.
 */
static void test_fsync_of_a_real_time_writer_is_prompt(void)
{
	const struct sched_param priority = { .sched_priority = 50 };
	pid_t child = fork();
	int status;

	require(child >= 0);
	if (!child) {
		int fd = open_lcd(O_WRONLY);
		long long start;

		allow_cpus(0, 1, 1);
		require(!fsync(fd) && !sched_setscheduler(0, SCHED_FIFO, &priority));
		start = now_ns();
		put(fd, FRAME);
		require(!fsync(fd) && now_ns() - start < 50 * NSEC_PER_MSEC && shows(FRAME));
		exit(EXIT_SUCCESS);
	}

	allow_cpus(0, 0, 0);
	while (!waitpid(child, &status, WNOHANG))
		spin();
	require(!status);
}

static void test_the_queue_can_be_kept_off_a_cpu(void)
{
	write_file("/sys/bus/workqueue/devices/textlcd/cpumask", "1");
	show("lcd", FRAME);
	require(shows(FRAME));
	write_file("/sys/bus/workqueue/devices/textlcd/cpumask", "3");
}

static void test_sendfile(void)
{
	int file = open("/tmp/frame", O_RDWR | O_CREAT | O_TRUNC, 0600), fd = open_lcd(O_WRONLY);
	off_t offset = 0;

	put(file, FRAME);
	require(sendfile(fd, file, &offset, ATOMIC_BYTES) == strlen(FRAME));
	require(!close(fd) && shows(FRAME));
}

static void test_splice_both_ways(void)
{
	int ends[2], fd = open_lcd(O_RDWR);
	char text[sizeof(FRAME)] = "";

	require(!pipe(ends));
	put(ends[1], FRAME);
	require(splice(ends[0], NULL, fd, NULL, ATOMIC_BYTES, 0) == strlen(FRAME));
	require(!fsync(fd) && shows(FRAME));

	require(splice(fd, NULL, ends[1], NULL, ATOMIC_BYTES, 0) == strlen(FRAME));
	require(read(ends[0], text, sizeof(text)) == strlen(FRAME) && !strcmp(text, FRAME));
}

static void test_message_reports_a_bus_error(void)
{
	int fd = open(SYSFS "message", O_WRONLY);

	break_bus();
	fails_with(EIO, write(fd, FRAME, strlen(FRAME)));
	mend_bus();
	require(shows(FRAME));
}

#define CASE(function)	{ #function, function }

static const struct {
	const char *name;
	void (*run)(void);
} cases[] = {
	CASE(test_write_returns_before_the_panel_follows),
	CASE(test_a_write_that_erases_nothing_is_not_gathered),
	CASE(test_fsync_waits),
	CASE(test_close_waits),
	CASE(test_o_sync_write_waits),
	CASE(test_bus_error_reaches_those_who_wait),
	CASE(test_status_can_be_polled),
	CASE(test_4096_bytes_apply_as_one_step),
	CASE(test_long_write_loses_nothing),
	CASE(test_writev),
	CASE(test_sendfile),
	CASE(test_splice_both_ways),
	CASE(test_message_reports_a_bus_error),
	CASE(test_empty_and_unreadable_buffers),
	CASE(test_half_a_sequence_belongs_to_its_file),
	CASE(test_fsync_settles_a_cut_character),
	CASE(test_read_in_small_pieces_is_one_snapshot),
	CASE(test_calls_after_unbind),
	CASE(test_unbind_frees_blocked_writers),
	CASE(test_writer_killed_in_mid_sequence),
	CASE(test_signals_never_shorten_a_wait),
	CASE(test_a_signal_makes_a_long_write_short),
	CASE(test_the_freezer_makes_a_long_write_short),
	CASE(test_the_ttys_queue_is_counted_and_can_be_discarded),
	CASE(test_fsync_of_a_real_time_writer_is_prompt),
	CASE(test_the_queue_can_be_kept_off_a_cpu),
};

int main(int argc, char **argv)
{
	char *path = realpath(SYSFS "device", NULL);

	require(argc == 2 && path);
	snprintf(device, sizeof(device), "%s", basename(path));
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		if (!strcmp(argv[1], cases[i].name)) {
			cases[i].run();
			return EXIT_SUCCESS;
		}
	}

	return EXIT_FAILURE;
}
