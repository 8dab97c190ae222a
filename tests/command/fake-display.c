// SPDX-License-Identifier: GPL-2.0
/*
 * Lets the command run on the host, under the sanitizers. The linker's --wrap puts these in place
 * of the display's files. The device's name is its geometry, and each write is printed.
 */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../tools/textlcd/display/display.h"
#include "../../tools/textlcd/status/network.h"

void __wrap_display_require(struct display *display)
{
	char *rest;

	snprintf(display->device, sizeof(display->device), "%s", chosen_device());
	display->cols = strtol(display->device, &rest, 10);
	display->rows = strtol(rest + 1, NULL, 10);
}

int __wrap_setting_open(const struct display *display, const char *name, int flags)
{
	FILE *file = tmpfile();

	if (strstr(name, "glyph-slots") && getenv("SLOTS"))
		fprintf(file, "%c%c%c%c", 0, 0, 0, atoi(getenv("SLOTS")));
	rewind(file);

	return fileno(file);
}

int __wrap_setting_read(const struct display *display, const char *name, char *value, size_t size)
{
	snprintf(value, size, "3000");

	return 0;
}

int __wrap_setting_write(const struct display *display, const char *name, const char *value)
{
	printf("%s=%s%c", name, value, '\0');
	fflush(stdout);

	return 0;
}

int __wrap_write_file(const char *path, const char *text)
{
	return __wrap_setting_write(NULL, "device", text);
}

int __wrap_read_file(const char *path, char *text, size_t size)
{
	if (!getenv("MILLIDEGREES"))
		return -ENOENT;
	snprintf(text, size, "%s", getenv("MILLIDEGREES"));

	return 0;
}

bool __wrap_network_address(char *text, size_t size)
{
	return getenv("ADDRESS") && snprintf(text, size, "%s", getenv("ADDRESS"));
}
