/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXT_UNICODE_H
#define TEXT_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define UTF8_MAX		4
#define REPLACEMENT_CHAR	0xfffd

/* Each returns how many bytes the character takes; utf8_get() gives 0 if they are not UTF-8. */
size_t utf8_put(uint32_t ch, char bytes[UTF8_MAX]);
size_t utf8_get(const char *text, uint32_t *ch);

/* These take a line from a &struct reader. */
bool is_utf8(const char *line);
void decode_line(const char *line, bool all_utf8, char *utf8, size_t size);

/* These take UTF-8. text_fitting() gives the length of the start of @text that fits @cells. */
int text_cells(const char *text);
size_t text_fitting(const char *text, int cells);

#endif
