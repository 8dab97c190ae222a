// SPDX-License-Identifier: GPL-2.0
/* Finds a display, and reads and writes its files in sysfs. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "../lib/system.h"
#include "display.h"

static const char *device_option;

const char *chosen_device(void)
{
	const char *device = device_option ? device_option : getenv("LCD");

	return device && *device ? device : "/dev/lcd";
}

void choose_device(const char *device)
{
	device_option = device;
}

const char *named_device(void)
{
	return device_option;
}

int setting_open(const struct display *display, const char *name, int flags)
{
	char path[PATH_MAX];
	int fd = open(make_path(path, "%s/%s", display->sysfs, name), flags | O_CLOEXEC);

	return fd < 0 ? -errno : fd;
}

int setting_read(const struct display *display, const char *name, char *value, size_t size)
{
	char path[PATH_MAX];

	return read_file(make_path(path, "%s/%s", display->sysfs, name), value, size);
}

int setting_write(const struct display *display, const char *name, const char *value)
{
	char path[PATH_MAX];

	return write_file(make_path(path, "%s/%s", display->sysfs, name), value);
}

static int read_size(struct display *display)
{
	char geometry[16], *rest;

	if (setting_read(display, "geometry", geometry, sizeof(geometry)))
		return -ENOTTY;

	display->cols = strtol(geometry, &rest, 10);
	display->rows = *rest == 'x' ? strtol(rest + 1, NULL, 10) : 0;

	return display->cols > 0 && display->rows > 0 ? 0 : -ENOTTY;
}

int display_find(struct display *display, const char *device)
{
	const char *prefix = "";
	struct stat info;

	/* A bare name, such as lcd1, is in /dev, or else it is a label. */
	if (!strchr(device, '/'))
		prefix = exists("/dev/lcd-%s", device) && strncmp(device, "lcd", 3) ? "/dev/lcd-" :
										      "/dev/";
	snprintf(display->device, sizeof(display->device), "%s%s", prefix, device);
	if (stat(display->device, &info))
		return -errno;
	if (!S_ISCHR(info.st_mode))
		return -ENOTTY;

	/* The number finds the folder whatever a link or a container calls the device. */
	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/dev/char/%u:%u",
		 major(info.st_rdev), minor(info.st_rdev));

	return read_size(display);
}

int display_in_sysfs(struct display *display, const char *name)
{
	snprintf(display->device, sizeof(display->device), "/dev/%s", name);
	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/class/misc/%s", name);

	return read_size(display);
}

void display_require(struct display *display)
{
	int err = display_find(display, chosen_device());

	if (err == -ENOENT)
		die("there is no display at %s; see 'textlcd list', or run 'sudo textlcd setup'",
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
