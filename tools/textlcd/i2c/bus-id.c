// SPDX-License-Identifier: GPL-2.0
/* Names an I2C adapter by what outlasts a reboot. Users' files hold these names. No I/O. */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "../lib/util.h"
#include "bus-id.h"

/* How many characters at @text are a number that may differ after a reboot */
static size_t passing_number(const char *start, const char *text)
{
	static const char *const after[] = { "i2c-", "hidraw", "at bus ", " device " };
	size_t before = text - start;

	/* A HID device is BUS:VENDOR:PRODUCT.SERIAL, in fours. */
	if (before >= 11 && text[-1] == '.' && text[-6] == ':' && text[-11] == ':')
		return strspn(text, "0123456789ABCDEF");

	for (size_t i = 0; i < ARRAY_SIZE(after); i++) {
		size_t length = strlen(after[i]);

		if (before >= length && !strncmp(text - length, after[i], length))
			return strspn(text, "0123456789");
	}

	return 0;
}

void make_bus_id(char id[BUS_ID_MAX], const char *parent, const char *name)
{
	char text[BUS_ID_MAX];
	/* The device tree names what is directly on the platform bus: "platform/i2c-1". */
	size_t fixed = strncmp(parent, "platform/", 9) ? 0 : 9 + strcspn(parent + 9, "/");

	snprintf(text, sizeof(text), "%s:%s", parent, name);
	for (const char *c = text; *c;) {
		size_t skipped = c < text + fixed ? 0 : passing_number(text, c);

		*id++ = skipped ? '*' : isgraph((unsigned char)*c) ? *c : '_';
		c += skipped ?: 1;
	}
	*id = '\0';
}
