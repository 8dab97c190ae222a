// SPDX-License-Identifier: GPL-2.0
/* Lists of an overlay's parameters. No I/O. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/values.h"
#include "parameters.h"

/* A comma between quotes is text. */
bool next_parameter(struct span *list, struct span *parameter)
{
	while (list->length) {
		bool quoted = false;
		size_t length = 0;

		while (length < list->length && (quoted || list->start[length] != ','))
			quoted ^= list->start[length++] == '"';

		*parameter = span_trim((struct span) { list->start, length });
		list->start += length;
		list->length -= length;
		span_skip(list, ",");
		if (parameter->length)
			return true;
	}

	return false;
}

struct span key_of(struct span parameter)
{
	return span_trim(span_cut(&parameter, "="));
}

struct span value_of(struct span parameter)
{
	span_cut(&parameter, "=");

	return span_trim(parameter);
}

bool is_switched_on(struct span parameter)
{
	char value[16];
	bool on;

	return !parse_switch(span_copy(value_of(parameter), value, sizeof(value)), &on) || on;
}

bool list_has(const char *list, struct span word)
{
	struct span rest = span_of(list), other;

	while (next_parameter(&rest, &other))
		if (span_equal(other, word))
			return true;

	return false;
}

bool parameters_next(const char **rest, struct span *parameter)
{
	if (!next_line(rest, parameter))
		return false;

	parameter->length--;

	return true;
}

static bool find(const struct parameters *parameters, struct span key, struct span *parameter)
{
	const char *rest = parameters->text;

	while (parameters_next(&rest, parameter))
		if (span_equal(key_of(*parameter), key))
			return true;

	return false;
}

bool parameters_find(const struct parameters *parameters, const char *key, struct span *parameter)
{
	return find(parameters, span_of(key), parameter);
}

bool parameters_has(const struct parameters *parameters, struct span key)
{
	struct span parameter;

	return find(parameters, key, &parameter);
}

bool parameters_agree(const struct parameters *a, const struct parameters *b, struct span key)
{
	struct span first, second;

	if (!find(a, key, &first))
		return !parameters_has(b, key);

	return find(b, key, &second) && span_equal(first, second);
}

char *parameters_text(const struct parameters *parameters, const char *key, char *text,
		      size_t size)
{
	struct span parameter;

	if (!parameters_find(parameters, key, &parameter))
		parameter = span_of("");

	return span_copy(value_of(parameter), text, size);
}

long parameters_number(const struct parameters *parameters, const char *key, long fallback)
{
	char text[24];
	long number;

	parameters_text(parameters, key, text, sizeof(text));

	return parse_number(text, 0, INT_MAX, &number) ? number : fallback;
}

void parameters_remove(struct parameters *parameters, struct span key)
{
	struct span old;

	if (find(parameters, key, &old)) {
		const char *next = old.start + old.length + 1;

		memmove(parameters->text + (old.start - parameters->text), next, strlen(next) + 1);
	}
}

void parameters_put(struct parameters *parameters, struct span parameter)
{
	struct span old;
	size_t used;

	if (find(parameters, key_of(parameter), &old) && span_equal(old, parameter))
		return;

	parameters_remove(parameters, key_of(parameter));
	used = strlen(parameters->text);
	if (used + parameter.length + 2 > PARAMETERS_SIZE)
		die("a display has too many parameters to read, from '%.30s' on; shorten its lines",
		    parameter.start);
	sprintf(parameters->text + used, "%.*s\n", (int)parameter.length, parameter.start);
}

void parameters_set(struct parameters *parameters, const char *format, ...)
{
	char parameter[PARAMETERS_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(parameter, sizeof(parameter), format, args);
	va_end(args);
	parameters_put(parameters, span_of(parameter));
}
