/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOOT_CONFIG_TXT_H
#define BOOT_CONFIG_TXT_H

#include "../boards/choice.h"

/* The firmware ignores the rest of a longer line. */
#define CONFIG_LINE_MAX	98

/* On which machines the lines of a section count */
enum section {
	SECTION_ALL,
	SECTION_SOME,
	SECTION_NONE,
};

/**
 * struct config_line - a line of config.txt, or of a file that it includes
 * @file: the text that it is in
 * @whole: with its ending; empty for one that is being added
 * @key: such as dtoverlay; empty for a comment, a filter, or a line under [none]
 * @value: what follows the key, without @comment
 * @comment: from a "#" after the value
 * @section: where it counts
 * @filter: the same for all lines under one filter
 * @unsound: the firmware may not read it as it is meant
 * @removed: its overlay is being commented out
 * @replacement: the lines that take its place, each ended by a newline; NULL if it stays
 */
struct config_line {
	const char *file;
	struct span whole, key, value, comment;
	enum section section;
	int filter;
	bool unsound, removed;
	char *replacement;
};

struct config_includer {
	/* Returns the file's text, or NULL if there is none or it has been read already. */
	const char *(*read)(void *context, struct span name);
	void *context;
};

/**
 * struct config - the lines in the order in which the firmware reads them
 * @file: the text of the top file
 * @lines: of all the files
 * @count: of @lines
 * @section: in force after the last line so far
 * @filter: likewise
 * @in_doubt: a file has been included since the last [all], and may one day end in a filter
 */
struct config {
	const char *file;
	struct config_line *lines;
	int count;
	enum section section;
	int filter;
	bool in_doubt;
};

/* config-read.c. The texts must outlive @config. @includer may be NULL. */
void config_read(struct config *config, const char *text, const struct config_includer *includer);
void config_free(struct config *config);
struct config_line *config_add_line(struct config *config, const char *file);
/* The last value of @key that counts on every machine, or else @fallback */
struct span config_value(const struct config *config, const char *key, const char *fallback);
/* Whether dtparam lines leave a bus on that goes by one of the @names, as in "i2c_arm,i2c" */
bool config_switches_on(const struct config *config, const char *names);
/* The overlay's next dtparam line after @line, or -1 */
int config_next_dtparam(const struct config *config, int line);
/* Whether the line @dtparam counts wherever the line @overlay does */
bool config_always_follows(const struct config *config, int overlay, int dtparam);

/**
 * struct config_display - a display's overlay, with its dtparam lines
 * @line: the overlay's; start with -1
 * @choice: what they say
 * @filtered: more of its parameters, on dtparam lines that count only on some machines
 * @everywhere: it is under no filter
 * @unsound: the firmware may not read it as it is meant
 * @stock: the overlay is Raspberry Pi's own
 * @names_address: as setup's lines on I2C always do
 */
struct config_display {
	int line;
	struct choice choice;
	struct parameters filtered;
	bool everywhere, unsound, stock, names_address;
};

bool config_next_display(const struct config *config, struct config_display *display);

/* config-edit.c. Change each display once at most, and then call config_finish(). */
/* Of the display's parameters under other filters, only those in @overridden are taken away. */
void config_replace(struct config *config, int line, const struct choice *choice,
		    const struct parameters *overridden);
void config_remove(struct config *config, int line);
void config_append(struct config *config, const struct choice *choice);
void config_enable_i2c(struct config *config);
void config_finish(struct config *config);
/* Makes the new text of one of the files. */
void config_write(const struct config *config, const char *file, struct edit *edit);

#endif
