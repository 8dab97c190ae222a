/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_CONFIG_TXT_H
#define BOOT_CONFIG_TXT_H

#include "../lib/edit.h"

/* The firmware ignores the rest of a longer line. */
#define CONFIG_LINE_MAX	98

/* On which machines the lines of a section count */
enum section {
	SECTION_ALL,
	SECTION_SOME,
	SECTION_NONE,
};

/* Walks over the lines. Set @rest and @section, which an included file inherits. */
struct config_reader {
	const char *rest;
	enum section section;
	struct span line;
};

bool config_next(struct config_reader *reader);
/* Whether the line is "@key=VALUE" or "@key VALUE", in a section that can count */
bool config_value(const struct config_reader *reader, const char *key, struct span *value);

/**
 * struct config_wish - the display that config.txt and its included files should have
 * @overlay: what follows "dtoverlay="
 * @placed: one of the files has it now
 */
struct config_wish {
	const char *overlay;
	bool placed;
};

/*
 * Makes @edit from the file at @start. The first line that puts a display in the same place, on
 * every machine, becomes the wished one, and any others are commented out. With @append, the line
 * is added if no file has it yet.
 */
void config_set_overlay(struct edit *edit, struct config_reader start, struct config_wish *wish,
			bool append);
void config_enable_i2c(struct edit *edit, const char *old);

#endif
