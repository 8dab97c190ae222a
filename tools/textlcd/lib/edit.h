/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_EDIT_H
#define LIB_EDIT_H

#include <stdbool.h>
#include <stdio.h>

/* A part of a longer text */
struct span {
	const char *start;
	size_t length;
};

struct span span_of(const char *text);
struct span span_trim(struct span span);
bool span_equal(struct span a, struct span b);
bool span_is(struct span span, const char *text);
bool span_is_any_case(struct span span, const char *text);
/* Returns @text, which is empty if @span does not fit. */
char *span_copy(struct span span, char *text, size_t size);
/* If @span starts with @prefix, takes that off. */
bool span_skip(struct span *span, const char *prefix);
/* Takes off and returns what comes before the first of @stops, which is dropped. */
struct span span_cut(struct span *span, const char *stops);

/* Takes the next line, with its ending (LF, CR LF or CR), off @text. */
bool next_line(const char **text, struct span *line);
/* Without a byte-order mark, and without white space at either end */
struct span line_content(struct span line);

/**
 * struct edit - a text that is being made from an old one, line by line
 * @text: the new text, once edit_end() has been called
 * @summary: likewise, the lines that went and came; empty if none did
 * @text_size: for the stream
 * @summary_size: for the stream
 * @out: writes @text
 * @log: writes @summary
 * @old: the old text
 * @newline: the old text's line ending
 * @unfinished: the last line so far has no ending
 */
struct edit {
	char *text, *summary;
	size_t text_size, summary_size;
	FILE *out, *log;
	const char *old, *newline;
	bool unfinished;
};

void edit_begin(struct edit *edit, const char *old);
void edit_keep(struct edit *edit, struct span line);
void edit_remove(struct edit *edit, struct span line);
/* Adds a line of @prefix and @rest. */
void edit_add(struct edit *edit, const char *prefix, struct span rest);
void edit_end(struct edit *edit);
void edit_free(struct edit *edit);

/* open_memstream() and fclose() that exit if memory runs out */
FILE *memory_open(char **text, size_t *size);
void memory_close(FILE *stream);

#endif
