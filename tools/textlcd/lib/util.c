// SPDX-License-Identifier: GPL-2.0
/* What the commands share: errors, small files, and the display's settings. */

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

static const char *device_option;

static __printf(1, 0) void report(const char *format, va_list args)
{
	char line[1024];

	vsnprintf(line, sizeof(line), format, args);
	/* The user's own words are quoted, and must not break the line or drive the terminal. */
	for (char *c = line; *c; c++)
		if (iscntrl((unsigned char)*c))
			*c = '?';
	fflush(stdout);
	fprintf(stderr, "textlcd: %s\n", line);
}

int fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);

	return EXIT_FAILURE;
}

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	report(format, args);
	va_end(args);
	exit(EXIT_USAGE);
}

bool parse_number(const char *text, long min, long max, long *number)
{
	bool hex = text[0] == '0' && (text[1] == 'x' || text[1] == 'X');
	char *end;

	errno = 0;
	*number = strtol(text, &end, hex ? 16 : 10);

	return end != text && !*end && !errno && *number >= min && *number <= max;
}

int64_t now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * (int64_t)1000000 + now.tv_nsec / 1000;
}

char *make_path(char path[PATH_MAX], const char *format, ...)
{
	va_list args;

	va_start(args, format);
	/* A path that was cut short could name another file. */
	if (vsnprintf(path, PATH_MAX, format, args) >= PATH_MAX)
		path[0] = '\0';
	va_end(args);

	return path;
}

ssize_t read_bytes(const char *path, void *bytes, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	ssize_t total = 0, length;

	if (fd < 0)
		return -errno;

	while ((length = read(fd, (char *)bytes + total, size - total)) > 0)
		total += length;
	if (length < 0)
		total = -errno;
	close(fd);

	return total;
}

/* These two take what open() returned, or a negative errno. */
static int read_and_close(int fd, char *text, size_t size)
{
	ssize_t length;
	int err;

	text[0] = '\0';
	if (fd < 0)
		return fd;

	length = read(fd, text, size - 1);
	err = length < 0 ? -errno : 0;
	close(fd);
	if (length > 0)
		text[length - (text[length - 1] == '\n')] = '\0';

	return err;
}

static int write_and_close(int fd, const char *text)
{
	ssize_t length = strlen(text), written;
	int err = 0;

	if (fd < 0)
		return fd;

	written = write(fd, text, length);
	if (written != length)
		err = written < 0 ? -errno : -EIO;
	if (close(fd) && !err)
		err = -errno;

	return err;
}

static int open_file(const char *path, int flags)
{
	int fd = open(path, flags | O_CLOEXEC | O_NOCTTY);

	return fd < 0 ? -errno : fd;
}

int read_file(const char *path, char *text, size_t size)
{
	return read_and_close(open_file(path, O_RDONLY), text, size);
}

int write_file(const char *path, const char *text)
{
	return write_and_close(open_file(path, O_WRONLY), text);
}

const char *chosen_device(void)
{
	const char *device = device_option ? device_option : getenv("LCD");

	return device && *device ? device : "/dev/lcd";
}

void choose_device(const char *device)
{
	device_option = device;
}

int setting_open(const struct display *display, const char *name, int flags)
{
	char path[sizeof(display->sysfs) + NAME_MAX + 1];

	snprintf(path, sizeof(path), "%s/%s", display->sysfs, name);

	return open_file(path, flags);
}

int setting_read(const struct display *display, const char *name, char *value, size_t size)
{
	return read_and_close(setting_open(display, name, O_RDONLY), value, size);
}

int setting_write(const struct display *display, const char *name, const char *value)
{
	return write_and_close(setting_open(display, name, O_WRONLY), value);
}

int display_find(struct display *display, const char *device)
{
	char geometry[16], *rest;
	struct stat info;

	/* A bare name, such as lcd1, is in /dev. */
	snprintf(display->device, sizeof(display->device), "%s%s",
		 strchr(device, '/') ? "" : "/dev/", device);
	if (stat(display->device, &info))
		return -errno;
	if (!S_ISCHR(info.st_mode))
		return -ENOTTY;

	/* The number finds the folder whatever a link or a container calls the device. */
	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/dev/char/%u:%u",
		 major(info.st_rdev), minor(info.st_rdev));
	if (setting_read(display, "geometry", geometry, sizeof(geometry)))
		return -ENOTTY;

	display->cols = strtol(geometry, &rest, 10);
	display->rows = *rest == 'x' ? strtol(rest + 1, NULL, 10) : 0;

	return display->cols > 0 && display->rows > 0 ? 0 : -ENOTTY;
}

void display_require(struct display *display)
{
	int err = display_find(display, chosen_device());

	if (err == -ENOENT)
		die("there is no display at %s; run 'sudo textlcd setup', or name another with -d",
		    display->device);
	if (err == -ENOTTY)
		die("%s is not a textlcd display; name one with -d, or run 'textlcd doctor'",
		    display->device);
	if (err)
		die("cannot reach %s: %s; name a display with -d", display->device, strerror(-err));
}

int display_fail(const struct display *display, const char *name, int err)
{
	const char *device = display->device;

	switch (-err) {
	case EACCES:
	case EPERM:
		return fail("no permission for %s of %s; run '%s' and log in again", name, device,
			    "sudo usermod -aG video $USER");
	case EROFS:
		return fail("/sys is read-only here; write to %s itself, or mount %s writable",
			    device, display->sysfs);
	case EIO:
		return fail("%s does not answer; check its wires, or run 'textlcd doctor'", device);
	case ENODEV:
		return fail("%s has gone; run 'textlcd doctor'", device);
	case ENOENT:
		return fail("%s has no file '%s'; reboot if the driver has just been upgraded",
			    device, name);
	default:
		return fail("cannot use %s of %s: %s; run 'textlcd doctor'", name, device,
			    strerror(-err));
	}
}
