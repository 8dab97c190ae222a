// SPDX-License-Identifier: GPL-2.0
/* Changes the displays in a Raspberry Pi's config.txt, and keeps every other line. No I/O. */

#include <stdlib.h>
#include <string.h>

#include "config-txt.h"

/* Adds a line to those that take @line's place. */
static void add(struct config_line *line, const char *prefix, struct span rest)
{
	size_t used = line->replacement ? strlen(line->replacement) : 0;

	line->replacement = resize(line->replacement, used + strlen(prefix) + rest.length + 2);
	sprintf(line->replacement + used, "%s%.*s\n", prefix, (int)rest.length, rest.start);
}

/* The comment gets a line of its own, where the firmware is sure to take it for one. */
static void begin_replacement(struct config_line *line)
{
	line->replacement = resize(line->replacement, 1);
	line->replacement[0] = '\0';
	if (line->comment.length)
		add(line, "", line->comment);
}

static void comment_out(struct config_line *line)
{
	add(line, "#", line_content(line->whole));
}

static bool leaves_quote_open(struct span parameter)
{
	bool open = false;

	for (size_t i = 0; i < parameter.length; i++)
		open ^= parameter.start[i] == '"';

	return open;
}

/*
 * What does not fit on the dtoverlay line goes on in dtparam lines. A parameter that no overlay of
 * ours has comes last, and shares no dtparam line, since there it counts as the machine's own.
 */
static void add_overlay(struct config_line *line, const struct choice *choice)
{
	bool wrapped = false, must_break = false;
	char text[OVERLAY_TEXT_MAX];
	struct parameters parameters;
	struct span parameter;
	int length;

	choice_parameters(choice, &parameters);
	length = sprintf(text, "dtoverlay=%s", choice->board->overlay);
	for (int ours = true; ours >= false; ours--) {
		for (const char *rest = parameters.text; parameters_next(&rest, &parameter);) {
			if (is_our_parameter(key_of(parameter)) != ours)
				continue;

			if (must_break || (wrapped && !ours) ||
			    length + 1 + parameter.length > CONFIG_LINE_MAX) {
				add(line, text, span_of(""));
				length = sprintf(text, "dtparam=");
				wrapped = true;
			} else {
				text[length++] = ',';
			}
			span_copy(parameter, text + length, sizeof(text) - length);
			length += parameter.length;
			must_break = leaves_quote_open(parameter);
		}
	}
	add(line, text, span_of(""));
}

/*
 * Takes @keys off a dtparam line, or with NULL all parameters of ours. A line that is left with
 * none is dropped, or commented out.
 */
static void strip(struct config_line *line, const struct parameters *keys, bool as_comment)
{
	char *kept = resize(NULL, line->value.length + 2), *end = kept;
	struct span list = line->value, parameter;
	bool any_gone = false;

	while (next_parameter(&list, &parameter)) {
		if (keys ? parameters_has(keys, key_of(parameter)) :
			   is_our_parameter(key_of(parameter)))
			any_gone = true;
		else
			end += sprintf(end, "%s%.*s", end == kept ? "" : ",", (int)parameter.length,
				       parameter.start);
	}

	if (any_gone && as_comment)
		comment_out(line);
	else if (any_gone)
		begin_replacement(line);
	if (any_gone && end != kept)
		add(line, "dtparam=", span_of(kept));
	line->removed = any_gone && end == kept;
	free(kept);
}

void config_replace(struct config *config, int line, const struct choice *choice,
		    const struct parameters *overridden)
{
	begin_replacement(&config->lines[line]);
	add_overlay(&config->lines[line], choice);

	/* A setting for one model, such as a Pi 5's PWM channel, stays under its filter. */
	for (int i = line; (i = config_next_dtparam(config, i)) >= 0;)
		strip(&config->lines[i], config_always_follows(config, line, i) ? NULL : overridden,
		      false);
}

void config_remove(struct config *config, int line)
{
	comment_out(&config->lines[line]);
	config->lines[line].removed = true;
	for (int i = line; (i = config_next_dtparam(config, i)) >= 0;)
		strip(&config->lines[i], NULL, true);
}

/* Returns a new last line, which counts on every machine. */
static struct config_line *append_line(struct config *config)
{
	struct config_line *line = config_add_line(config, config->file);

	if (config->section != SECTION_ALL || config->in_doubt)
		add(line, "[all]", span_of(""));
	config->section = SECTION_ALL;
	config->in_doubt = false;

	return line;
}

void config_append(struct config *config, const struct choice *choice)
{
	add_overlay(append_line(config), choice);
}

void config_enable_i2c(struct config *config)
{
	if (!config_switches_on(config, "i2c_arm,i2c"))
		add(append_line(config), "dtparam=i2c_arm=on", span_of(""));
}

static bool keeps_a_dtparam(const struct config *config, int line)
{
	while ((line = config_next_dtparam(config, line)) >= 0)
		if (!config->lines[line].removed)
			return true;

	return false;
}

/*
 * A bare "dtoverlay=" ends the overlay before it, so that the dtparam lines that follow a removed
 * one do not fall to that. But before any other such line, it stops a HAT's overlay from loading.
 */
void config_finish(struct config *config)
{
	bool after_overlay = false, after_any = false, after_removed = false;

	for (int i = 0; i < config->count; i++) {
		struct config_line *line = &config->lines[i];
		bool is_overlay = span_is(line->key, "dtoverlay");

		if (!is_overlay && !span_is(line->key, "dtparam"))
			continue;

		if (line->removed) {
			if (is_overlay && after_overlay && keeps_a_dtparam(config, i))
				add(line, "dtoverlay=", span_of(""));
			after_removed = true;
		} else if (is_overlay && !line->value.length && after_removed && !after_any) {
			comment_out(line);
		} else if (line->section == SECTION_ALL) {
			after_any = true;
			after_overlay |= is_overlay;
		}
	}
}

static bool skip_same_line(const char **text, struct span old)
{
	const char *rest = *text;
	struct span first;

	if (!old.length || span_trim(old).start != old.start || !next_line(&rest, &first) ||
	    !span_equal(span_trim(first), span_trim(old)))
		return false;

	*text = rest;

	return true;
}

void config_write(const struct config *config, const char *file, struct edit *edit)
{
	edit_begin(edit, file);
	for (int i = 0; i < config->count; i++) {
		const struct config_line *line = &config->lines[i];
		const char *rest = line->replacement;
		struct span new;

		if (line->file != file)
			continue;

		/* A line that only gains others after it is not shown as changed. */
		if (!rest || skip_same_line(&rest, line->whole))
			edit_keep(edit, line->whole);
		else if (line->whole.length)
			edit_remove(edit, line->whole);
		while (rest && next_line(&rest, &new))
			edit_add(edit, "", span_trim(new));
	}
	edit_end(edit);
}
