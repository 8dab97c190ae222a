// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a Raspberry Pi's config.txt. No I/O.
 *
 * An overlay's parameters are on its dtoverlay line, and on the dtparam lines up to the next
 * dtoverlay. An included file's lines count as if they stood in the place of the include.
 */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "config-txt.h"

#define LINES_AT_A_TIME	256

struct config_line *config_add_line(struct config *config, const char *file)
{
	if (config->count % LINES_AT_A_TIME == 0)
		config->lines = resize(config->lines,
				       (config->count + LINES_AT_A_TIME) * sizeof(*config->lines));

	config->lines[config->count] = (struct config_line) {
		.file = file,
		.section = config->section,
		.filter = config->filter,
	};

	return &config->lines[config->count++];
}

/* People write a comment after a value, though the firmware's manual has no such thing. */
static struct span cut_comment(struct span *value)
{
	bool quoted = false, in_message = false;

	for (size_t i = 0; i < value->length; i++) {
		const char *c = value->start + i;
		struct span rest = { c, value->length - i };

		quoted ^= *c == '"';
		/* In a boot message, as in "Rack #3", it is text. */
		in_message = *c != ',' && (in_message || span_skip(&rest, "boot_message="));
		if (*c == '#' && !quoted && !in_message &&
		    (!i || c[-1] == ',' || isspace((unsigned char)c[-1]))) {
			struct span comment = { c, value->length - i };

			*value = span_trim((struct span) { value->start, i });
			return comment;
		}
	}

	return span_of("");
}

static bool has_space(struct span text)
{
	return memchr(text.start, ' ', text.length) || memchr(text.start, '\t', text.length);
}

static bool is_cut_off(const struct config_line *line, struct span part)
{
	return part.start + part.length - line->whole.start > CONFIG_LINE_MAX;
}

static void read_setting(struct config_line *line, struct span content)
{
	line->unsound = has_space(content) || is_cut_off(line, content);
	line->key = span_cut(&content, "= \t");
	content = span_trim(content);
	span_skip(&content, "=");
	line->value = span_trim(content);
	line->comment = cut_comment(&line->value);
	line->unsound |= line->comment.length;
}

/* Filters add up, and only [all] ends them. @outer is where the line's file counts. */
static void read_filter(struct config *config, struct span content, enum section outer)
{
	config->filter++;
	if (span_skip(&content, "[all]")) {
		config->section = outer;
		config->in_doubt = false;
	} else if (span_skip(&content, "[none]")) {
		config->section = SECTION_NONE;
	} else if (config->section == SECTION_ALL) {
		config->section = SECTION_SOME;
	}
}

static void read_lines(struct config *config, const char *file, enum section outer,
		       const struct config_includer *includer)
{
	const char *rest = file, *included;
	struct span whole;

	while (next_line(&rest, &whole)) {
		struct config_line *line = config_add_line(config, file);
		struct span content = line_content(whole);

		line->whole = whole;
		if (!content.length || content.start[0] == '#')
			continue;
		if (content.start[0] == '[')
			read_filter(config, content, outer);
		else if (config->section != SECTION_NONE)
			read_setting(line, content);
		if (!span_is(line->key, "include"))
			continue;

		included = includer && line->value.length ?
			   includer->read(includer->context, line->value) : NULL;
		if (included)
			read_lines(config, included, config->section, includer);
		config->in_doubt = true;
	}
}

void config_read(struct config *config, const char *text, const struct config_includer *includer)
{
	*config = (struct config) { .file = text };
	read_lines(config, text, SECTION_ALL, includer);
}

void config_free(struct config *config)
{
	for (int i = 0; i < config->count; i++)
		free(config->lines[i].replacement);
	free(config->lines);
}

struct span config_value(const struct config *config, const char *key, const char *fallback)
{
	for (int i = config->count - 1; i >= 0; i--)
		if (config->lines[i].section == SECTION_ALL && span_is(config->lines[i].key, key))
			return config->lines[i].value;

	return span_of(fallback);
}

bool config_switches_on(const struct config *config, const char *names)
{
	bool on = false;

	for (int i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];
		struct span list = line->value, parameter;

		while (span_is(line->key, "dtparam") && next_parameter(&list, &parameter)) {
			if (!list_has(names, key_of(parameter)) || is_cut_off(line, parameter))
				continue;
			if (!is_switched_on(parameter))
				on = false;
			else if (line->section == SECTION_ALL)
				on = true;
		}
	}

	return on;
}

int config_next_dtparam(const struct config *config, int line)
{
	while (++line < config->count && !span_is(config->lines[line].key, "dtoverlay"))
		if (span_is(config->lines[line].key, "dtparam"))
			return line;

	return -1;
}

bool config_always_follows(const struct config *config, int overlay, int dtparam)
{
	return config->lines[dtparam].section == SECTION_ALL ||
	       config->lines[dtparam].filter == config->lines[overlay].filter;
}

/* A dtparam line can also have the machine's own parameters, such as audio=on. */
static void read_dtparams(const struct config *config, struct config_display *display,
			  struct parameters *parameters)
{
	for (int i = display->line; (i = config_next_dtparam(config, i)) >= 0;) {
		struct span list = config->lines[i].value, parameter;

		while (next_parameter(&list, &parameter)) {
			if (!is_our_parameter(key_of(parameter)))
				continue;

			if (config_always_follows(config, display->line, i)) {
				parameters_put(parameters, parameter);
				display->unsound |= config->lines[i].unsound;
			} else {
				parameters_put(&display->filtered, parameter);
			}
		}
	}
}

bool config_next_display(const struct config *config, struct config_display *display)
{
	while (++display->line < config->count) {
		const struct config_line *line = &config->lines[display->line];
		struct span list = line->value, name, parameter;
		struct parameters parameters = {};

		if (!span_is(line->key, "dtoverlay"))
			continue;

		name = span_cut(&list, ",: \t");
		if (!choice_read(&display->choice, name, &parameters))
			continue;

		display->everywhere = line->section == SECTION_ALL;
		display->unsound = line->unsound;
		display->stock = !span_is(name, display->choice.board->overlay);
		while (next_parameter(&list, &parameter))
			parameters_put(&parameters, parameter);
		display->filtered.text[0] = '\0';
		read_dtparams(config, display, &parameters);
		display->names_address = parameters_find(&parameters, "addr", &parameter);

		return choice_read(&display->choice, name, &parameters);
	}

	return false;
}
