/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_VALUES_H
#define LIB_VALUES_H

#include <stdbool.h>

#define SIZE_TEXT_MAX	32

struct size {
	int cols, rows;
	/* One row that the controller addresses as two */
	bool split;
};

/* Each takes any letter case and spaces around the value, and returns false for anything else. */

/* "20x4", "20*4", "2004" or "16x1-split", if one controller or two can drive it */
bool parse_size(const char *text, struct size *size);
/* "on", "yes", "true" or "1", and their opposites */
bool parse_switch(const char *text, bool *on);
/* "50", "50%", "21.5", "21,5", "on" or "off", in thousandths of a percent */
bool parse_percent(const char *text, long *thousandths);
/* "5s", "500ms", "2m", "1.5h" or "off". A bare number counts @unit_ms. */
bool parse_duration(const char *text, long unit_ms, long max_ms, long *ms);
/* "27" or "0x27" */
bool parse_address(const char *text, int *address);
/* "1", "i2c-1" or "/dev/i2c-1" */
bool parse_bus(const char *text, int *bus);

/* 1 to 32 letters, digits, "-" or "_" */
bool is_name(const char *text);

const char *size_text(struct size size, char text[SIZE_TEXT_MAX]);
bool same_size(struct size a, struct size b);
bool needs_two_controllers(struct size size);

#endif
