// SPDX-License-Identifier: GPL-2.0
/* A display's names in /dev. */

#include <errno.h>
#include <fcntl.h>
#include <linux/major.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../lib/system.h"
#include "../lib/undo.h"
#include "device-file.h"

#define NUMBERS_FILE	"/sys/module/textlcd/parameters/numbers"

struct wish {
	char device[NAME_MAX + 1];
	int number;
};

struct label_link {
	char path[PATH_MAX];
	/* Empty for no link */
	char target[NAME_MAX + 1];
};

/* Leaves the number that the device had before in @wish. Returns 0 or a negative errno. */
static int swap_wish(struct wish *wish)
{
	int lock = open(NUMBERS_FILE, O_RDONLY | O_CLOEXEC), number = wish->number, err = 0;
	struct parameters wishes = {};
	char text[PARAMETERS_SIZE / 2];
	struct span list, entry;

	if (lock < 0)
		return -errno;

	/* udev restores the displays of several buses at once. */
	flock(lock, LOCK_EX);
	read_file(NUMBERS_FILE, text, sizeof(text));
	for (list = span_of(text); next_parameter(&list, &entry);)
		parameters_put(&wishes, entry);

	wish->number = parameters_number(&wishes, wish->device, -1);
	parameters_remove(&wishes, span_of(wish->device));
	if (number >= 0)
		parameters_set(&wishes, "%s=%d", wish->device, number);
	for (char *end = wishes.text; (end = strchr(end, '\n'));)
		*end = ',';

	/* An empty write would not reach the driver. */
	if (number != wish->number)
		err = write_file(NUMBERS_FILE, *wishes.text ? wishes.text : ",");
	close(lock);

	return err;
}

static void put_wish_back(void *wish)
{
	swap_wish(wish);
}

void wish_number(const char *device, int number)
{
	struct wish wish = { .number = number };
	int err;

	snprintf(wish.device, sizeof(wish.device), "%s", device);
	err = swap_wish(&wish);
	/* After an upgrade, the driver that is loaded may be too old to have this file. */
	if (err && err != -ENOENT)
		die("cannot write " NUMBERS_FILE ": %s; run setup outside any container",
		    strerror(-err));
	undo_add(put_wish_back, &wish, sizeof(wish));
}

/*
 * While there is no display, root's "echo >/dev/lcd" makes an ordinary file. And the kernel does
 * not remove a device file that it has not made itself.
 */
void remove_stray_file(int number)
{
	char name[NAME_SIZE];
	struct stat info;

	if (lstat(device_name(number, name), &info))
		return;

	if (S_ISREG(info.st_mode) ||
	    (S_ISCHR(info.st_mode) && major(info.st_rdev) == MISC_MAJOR &&
	     !exists("/sys/class/misc%s", strrchr(name, '/'))))
		unlink(name);
}

/* A script may be writing all the while, so the file is replaced in one step. */
void mend_device_file(const struct display *display)
{
	char numbers[32], draft[PATH_MAX], *rest;
	unsigned long major;
	struct stat info;
	dev_t device;
	int err;

	if (setting_read(display, "dev", numbers, sizeof(numbers)))
		return;

	major = strtoul(numbers, &rest, 10);
	device = makedev(major, strtoul(rest + 1, NULL, 10));
	if (!stat(display->device, &info) && S_ISCHR(info.st_mode) && info.st_rdev == device)
		return;

	unlink(make_path(draft, "%s.textlcd-new", display->device));
	if (mknod(draft, S_IFCHR | 0600, device) || rename(draft, display->device)) {
		err = errno;
		unlink(draft);
		die("cannot make the device file %s: %s; run setup outside any container",
		    display->device, strerror(err));
	}

	/* udev then gives it to the group video. */
	setting_write(display, "uevent", "add");
}

/* Returns 0 or an errno. */
static int make_link(const struct label_link *link)
{
	if (unlink(link->path) && errno != ENOENT)
		return errno;

	/* udev may have been quicker. */
	return *link->target && symlink(link->target, link->path) && errno != EEXIST ? errno : 0;
}

static void put_link_back(void *link)
{
	make_link(link);
}

/* udev makes this link only for a label that the display had when the driver took it. */
void link_label(const struct choice *choice, int number)
{
	struct label_link old = {}, new = {};
	char label[LABEL_SIZE], name[NAME_SIZE];
	int err;

	if (!is_name(choice_label(choice, label)))
		return;

	make_path(old.path, "/dev/lcd-%s", label);
	stpcpy(new.path, old.path);
	if (readlink(old.path, old.target, NAME_MAX) < 0)
		old.target[0] = '\0';
	if (number >= 0)
		stpcpy(new.target, device_name(number, name) + strlen("/dev/"));
	if (!strcmp(old.target, new.target))
		return;

	undo_add(put_link_back, &old, sizeof(old));
	err = make_link(&new);
	if (err)
		die("cannot change %s: %s; check that file", new.path, strerror(err));
}
