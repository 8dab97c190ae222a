// SPDX-License-Identifier: GPL-2.0
/* Gives one alert a time of its own. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/file.h>
#include <unistd.h>

#include "alert-time.h"

/* The lock is on alert: anybody can open alert_ms, and so could hold it for ever. */
static int lock_alert(const struct display *display, int how)
{
	int fd = setting_open(display, "alert", O_RDONLY);

	if (fd < 0 || !flock(fd, how) || errno != EWOULDBLOCK)
		return fd;

	close(fd);

	return -EWOULDBLOCK;
}

int lock_alert_time(const struct display *display)
{
	return lock_alert(display, LOCK_EX);
}

int try_lock_alert_time(const struct display *display)
{
	return lock_alert(display, LOCK_EX | LOCK_NB);
}

/* The driver fixes an alert's end when it is written, so alert_ms can be put back at once. */
static int write_with_time(const struct display *display, const char *text, const char *ms)
{
	sigset_t all, before;
	char usual_ms[24];
	int err;

	err = setting_read(display, "alert_ms", usual_ms, sizeof(usual_ms));
	if (err)
		return err;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	err = setting_write(display, "alert_ms", ms);
	if (!err) {
		err = setting_write(display, "alert", text);
		err = setting_write(display, "alert_ms", usual_ms) ?: err;
	}
	sigprocmask(SIG_SETMASK, &before, NULL);

	return err;
}

int write_alert(const struct display *display, const char *text, const char *ms)
{
	int lock = lock_alert_time(display), err;

	if (lock < 0)
		return lock;

	err = ms ? write_with_time(display, text, ms) : setting_write(display, "alert", text);
	close(lock);

	return err;
}
