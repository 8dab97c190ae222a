// SPDX-License-Identifier: GPL-2.0
/* Reads and edits text in memory, a line at a time. No I/O. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "edit.h"
#include "util.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

struct span span_of(const char *text)
{
	return (struct span) { text, strlen(text) };
}

struct span span_trim(struct span span)
{
	while (span.length && isspace((unsigned char)span.start[0])) {
		span.start++;
		span.length--;
	}
	while (span.length && isspace((unsigned char)span.start[span.length - 1]))
		span.length--;

	return span;
}

bool span_equal(struct span a, struct span b)
{
	return a.length == b.length && (!a.length || !memcmp(a.start, b.start, a.length));
}

bool span_is(struct span span, const char *text)
{
	return span_equal(span, span_of(text));
}

bool span_is_any_case(struct span span, const char *text)
{
	return span.length == strlen(text) && !strncasecmp(span.start, text, span.length);
}

char *span_copy(struct span span, char *text, size_t size)
{
	snprintf(text, size, "%.*s", span.length < size ? (int)span.length : 0, span.start);

	return text;
}

bool span_skip(struct span *span, const char *prefix)
{
	size_t length = strlen(prefix);

	if (span->length < length || memcmp(span->start, prefix, length))
		return false;

	span->start += length;
	span->length -= length;

	return true;
}

struct span span_cut(struct span *span, const char *stops)
{
	struct span head = { span->start, 0 };

	while (span->length) {
		span->length--;
		if (strchr(stops, *span->start++))
			break;
		head.length++;
	}

	return head;
}

bool next_line(const char **text, struct span *line)
{
	line->start = *text;
	*text += strcspn(*text, "\r\n");
	*text += **text == '\r';
	*text += **text == '\n';
	line->length = *text - line->start;

	return line->length;
}

struct span line_content(struct span line)
{
	span_skip(&line, BYTE_ORDER_MARK);

	return span_trim(line);
}

FILE *memory_open(char **text, size_t *size)
{
	FILE *stream = open_memstream(text, size);

	if (!stream)
		die("out of memory; close some programs");

	return stream;
}

void memory_close(FILE *stream)
{
	if (ferror(stream) || fclose(stream))
		die("out of memory; close some programs");
}

void edit_begin(struct edit *edit, const char *old)
{
	edit->out = memory_open(&edit->text, &edit->text_size);
	edit->log = memory_open(&edit->summary, &edit->summary_size);
	edit->newline = strstr(old, "\r\n") ? "\r\n" : "\n";
	edit->old = old;
	edit->unfinished = false;
}

void edit_keep(struct edit *edit, struct span line)
{
	fwrite(line.start, 1, line.length, edit->out);
	edit->unfinished = !strchr("\r\n", line.start[line.length - 1]);
}

/* The summary goes to a terminal, which the file's bytes must not drive. */
static void log_line(struct edit *edit, char sign, const char *prefix, struct span rest)
{
	fprintf(edit->log, "  %c %s", sign, prefix);
	for (size_t i = 0; i < rest.length; i++)
		fputc(iscntrl((unsigned char)rest.start[i]) ? '?' : rest.start[i], edit->log);
	fputc('\n', edit->log);
}

void edit_remove(struct edit *edit, struct span line)
{
	log_line(edit, '-', "", line_content(line));
}

void edit_add(struct edit *edit, const char *prefix, struct span rest)
{
	fprintf(edit->out, "%s%s%.*s%s", edit->unfinished ? edit->newline : "", prefix,
		(int)rest.length, rest.start, edit->newline);
	edit->unfinished = false;
	log_line(edit, '+', prefix, rest);
}

void edit_end(struct edit *edit)
{
	memory_close(edit->out);
	memory_close(edit->log);
	if (!strcmp(edit->text, edit->old))
		edit->summary[0] = '\0';
}

void edit_free(struct edit *edit)
{
	free(edit->text);
	free(edit->summary);
}
