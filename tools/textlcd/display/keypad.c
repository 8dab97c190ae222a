// SPDX-License-Identifier: GPL-2.0
/* Finds and reads a board's keys. Its overlay names their GPIO lines. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "keypad.h"

#define LINE_PREFIX	"textlcd-key-"
#define INPUT_NAME	"plate-keys"
#define ALL_KEYS	((1U << KEYPAD_KEYS) - 1)

static const struct {
	const char *name;
	int code;
} keys[KEYPAD_KEYS] = {
	{ "select", KEY_SELECT },
	{ "right", KEY_RIGHT },
	{ "down", KEY_DOWN },
	{ "up", KEY_UP },
	{ "left", KEY_LEFT },
};

const char *key_name(int key)
{
	return keys[key].name;
}

/* Returns how many bytes it read of a file in @folder, and 0 if it cannot. */
static size_t read_in(const char *folder, const char *name, void *bytes, size_t size)
{
	char path[PATH_MAX];
	ssize_t length = read_bytes(make_path(path, "%s/%s", folder, name), bytes, size);

	return length > 0 ? length : 0;
}

/* The keys are on the chip that has the display's E line: the first cell of enable-gpios. */
static bool drives_display(const char *chip, const struct display *display)
{
	char ours[4], wanted[4];

	return read_in(chip, "of_node/phandle", ours, 4) == 4 &&
	       read_in(display->sysfs, "device/of_node/enable-gpios", wanted, 4) == 4 &&
	       !memcmp(ours, wanted, 4);
}

/* Reading the names from sysfs opens no chip that belongs to somebody else. */
static bool find_lines(const char *chip, struct gpio_v2_line_request *request)
{
	char names[4096] = "";
	size_t length = read_in(chip, "of_node/gpio-line-names", names, sizeof(names) - 1);
	unsigned int found = 0, line = 0;

	for (const char *name = names; name < names + length; name += strlen(name) + 1, line++) {
		if (strncmp(name, LINE_PREFIX, strlen(LINE_PREFIX)))
			continue;

		for (int key = 0; key < KEYPAD_KEYS; key++) {
			if (!strcmp(name + strlen(LINE_PREFIX), keys[key].name)) {
				request->offsets[key] = line;
				found |= 1U << key;
			}
		}
	}

	return found == ALL_KEYS;
}

/* Opens the file in @dev that has the name of the sysfs @folder. */
static int open_device(const char *dev, const char *folder)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s%s", dev, strrchr(folder, '/'));
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0 && errno == EACCES)
		die("no permission for %s; run 'sudo usermod -aG video $USER' and log in again",
		    path);
	if (fd < 0)
		die("cannot open %s: %s; run 'textlcd doctor'", path, strerror(errno));

	return fd;
}

/* These two return a file, or -1 if there is no such device. */
static int open_events(void)
{
	glob_t found = {};
	int fd = -1;

	glob("/sys/class/input/event*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && fd < 0; i++) {
		char name[sizeof(INPUT_NAME) + 1] = "";

		read_in(found.gl_pathv[i], "device/name", name, sizeof(name) - 1);
		if (!strcmp(name, INPUT_NAME "\n"))
			fd = open_device("/dev/input", found.gl_pathv[i]);
	}
	globfree(&found);

	return fd;
}

static int open_chip(const struct display *display, struct gpio_v2_line_request *request)
{
	glob_t found = {};
	int fd = -1;

	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && fd < 0; i++)
		if (drives_display(found.gl_pathv[i], display) &&
		    find_lines(found.gl_pathv[i], request))
			fd = open_device("/dev", found.gl_pathv[i]);
	globfree(&found);

	return fd;
}

void keypad_open(struct keypad *keypad, const struct display *display)
{
	struct gpio_v2_line_request request = {
		.consumer = "textlcd keys",
		.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_ACTIVE_LOW,
		.num_lines = KEYPAD_KEYS,
	};
	int chip = open_chip(display, &request);

	if (chip < 0)
		die("%s has no keys; they come with the overlay textlcd-adafruit-plate",
		    display->device);

	*keypad = (struct keypad) { .fd = -1 };
	if (!ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request)) {
		keypad->fd = request.fd;
	} else if (errno == EBUSY) {
		keypad->fd = open_events();
		keypad->has_events = true;
	} else {
		die("cannot get the keys' lines: %s; run 'textlcd doctor'", strerror(errno));
	}
	close(chip);

	if (keypad->fd < 0)
		die("another program has the keys; stop it, or load evdev if it is the kernel");
}

static void read_event(struct keypad *keypad)
{
	struct input_event event;

	if (read(keypad->fd, &event, sizeof(event)) != sizeof(event))
		die("the keys have gone; run 'textlcd doctor'");

	/* A release may have been among the events that were lost. */
	if (event.type == EV_SYN && event.code == SYN_DROPPED)
		keypad->down = 0;

	for (int key = 0; key < KEYPAD_KEYS; key++)
		if (event.type == EV_KEY && event.code == keys[key].code)
			keypad->down = (keypad->down & ~(1U << key)) | !!event.value << key;
}

static void read_lines(struct keypad *keypad)
{
	struct gpio_v2_line_values values = { .mask = ALL_KEYS };
	int err = ioctl(keypad->fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) ? errno : 0;

	if (err == ENODEV)
		die("the keys have gone; run 'textlcd doctor'");

	/* A chip that has lost its pull-ups shows every key as down. A bus error may pass. */
	keypad->down = err || values.bits == ALL_KEYS ? 0 : values.bits;
}

void keypad_update(struct keypad *keypad)
{
	if (keypad->has_events)
		read_event(keypad);
	else
		read_lines(keypad);
}
