// SPDX-License-Identifier: GPL-2.0
/*
 * Edits a Raspberry Pi's config.txt. No I/O.
 *
 * An overlay's parameters are on its dtoverlay line, and on the dtparam lines up to the next
 * dtoverlay. Setup owns those that say which display it is. The others are the user's, and stay.
 */

#include <stdlib.h>
#include <string.h>

#include "../boards/boards.h"
#include "config-txt.h"

/* One dtoverlay line. @after is there to find its dtparam lines. */
struct overlay {
	struct span name, parameters;
	const struct board *board;
	struct config_reader after;
};

/* Two displays in one place cannot both work. */
struct place {
	enum link link;
	unsigned long address;
	struct span path;
};

bool config_next(struct config_reader *reader)
{
	struct span content;

	if (!next_line(&reader->rest, &reader->line))
		return false;

	/* Filters add up, and only [all] ends them. */
	content = line_content(reader->line);
	if (span_skip(&content, "[all]"))
		reader->section = SECTION_ALL;
	else if (span_skip(&content, "[none]"))
		reader->section = SECTION_NONE;
	else if (span_skip(&content, "[") && reader->section == SECTION_ALL)
		reader->section = SECTION_SOME;

	return true;
}

bool config_value(const struct config_reader *reader, const char *key, struct span *value)
{
	struct span content = line_content(reader->line);

	if (reader->section == SECTION_NONE || !span_is(span_cut(&content, "= \t"), key))
		return false;

	*value = span_trim(content);

	return true;
}

/* A comma between quotes is text. */
static bool next_parameter(struct span *list, struct span *parameter)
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
			return parameter->start[0] != '#';
	}

	return false;
}

static struct span key_of(struct span parameter)
{
	return span_cut(&parameter, "=");
}

static bool list_has(struct span list, struct span parameter)
{
	struct span other;

	while (next_parameter(&list, &other))
		if (span_equal(other, parameter))
			return true;

	return false;
}

static struct overlay parse_overlay(struct span value, struct config_reader after)
{
	struct overlay overlay = { .name = span_cut(&value, ",: \t"), .after = after };

	overlay.parameters = value;
	for (const struct board *board = boards; board->name; board++) {
		struct span known = span_of(board->overlay);

		if (span_equal(span_cut(&known, ","), overlay.name))
			overlay.board = board;
	}

	return overlay;
}

/* Moves to the overlay's next dtparam line. */
static bool next_dtparam(struct config_reader *reader, struct span *list)
{
	while (config_next(reader) && !config_value(reader, "dtoverlay", list))
		if (config_value(reader, "dtparam", list))
			return true;

	return false;
}

static bool is_owned(const struct overlay *overlay, struct span parameter)
{
	static const char facts[] = "addr,i2c-path,display_width,display_height,split_row,ws0010";
	/* Boards that setup describes by their size, or by another name */
	static const char aliases[] =
		"aqm1602,mccog21605,nhd0220cw,amc0802br,amc2002cr,amc2004ar,dfrobot_rgb";
	struct span key = key_of(parameter);

	if (list_has(span_of(facts), key) || list_has(span_of(aliases), key))
		return true;

	for (const struct board *board = boards; board->name; board++) {
		struct span known = span_of(board->overlay);

		if (span_equal(span_cut(&known, ","), overlay->name) && list_has(known, key))
			return true;
	}

	return overlay->board->link == LINK_BACKPACK && span_skip(&key, "pin_");
}

static struct place place_of(const struct overlay *overlay)
{
	static const char *const address_keys[] = { [LINK_I2C] = "addr", [LINK_GPIO] = "",
						    [LINK_SPI] = "cs" };
	static const char *const path_keys[] = { [LINK_I2C] = "i2c-path", [LINK_GPIO] = "node_name",
						 [LINK_SPI] = "spi-path" };
	struct place place = {
		.link = is_on_i2c(overlay->board) ? LINK_I2C : overlay->board->link,
		.address = overlay->board->address,
	};
	struct config_reader reader = overlay->after;
	struct span list = overlay->parameters, value;

	do {
		while (next_parameter(&list, &value)) {
			struct span key = span_cut(&value, "=");

			if (span_is(key, path_keys[place.link]))
				place.path = value;
			else if (key.length && span_is(key, address_keys[place.link]))
				place.address = value.length ? strtoul(value.start, NULL, 0) : 0;
		}
	} while (next_dtparam(&reader, &list));

	return place;
}

static bool same_place(const struct overlay *first, const struct overlay *second)
{
	struct place a = place_of(first), b = place_of(second);

	return a.link == b.link && a.address == b.address && span_equal(a.path, b.path);
}

static bool overlay_has(const struct overlay *overlay, struct span parameter)
{
	struct config_reader reader = overlay->after;
	struct span list = overlay->parameters;

	do {
		if (reader.section == SECTION_ALL && list_has(list, parameter))
			return true;
	} while (next_dtparam(&reader, &list));

	return false;
}

static bool is_as_wished(const struct overlay *old, const struct overlay *wished)
{
	struct span list = wished->parameters, parameter;
	struct config_reader reader = old->after;

	while (next_parameter(&list, &parameter))
		if (!overlay_has(old, parameter))
			return false;

	list = old->parameters;
	do {
		while (next_parameter(&list, &parameter))
			if (is_owned(old, parameter) && !list_has(wished->parameters, parameter))
				return false;
	} while (next_dtparam(&reader, &list));

	return span_equal(old->name, wished->name);
}

/* Adds as many lines as @list needs. The first starts with @prefix, and the others are dtparam. */
static void add_wrapped(struct edit *edit, const char *prefix, struct span list)
{
	struct span line, parameter;

	if (!next_parameter(&list, &line))
		return;

	while (next_parameter(&list, &parameter)) {
		size_t length = parameter.start + parameter.length - line.start;

		if (strlen(prefix) + length <= CONFIG_LINE_MAX) {
			line.length = length;
			continue;
		}
		edit_add(edit, prefix, line);
		prefix = "dtparam=";
		line = parameter;
	}
	edit_add(edit, prefix, line);
}

/* Adds @first, and then those parameters in @list of @owner that are the user's. */
static void add_parameters(struct edit *edit, const char *prefix, const char *first,
			   const struct overlay *owner, struct span list)
{
	struct span parameter;
	char *text;
	size_t size;
	FILE *stream = memory_open(&text, &size);

	fputs(first, stream);
	while (next_parameter(&list, &parameter))
		if (!is_owned(owner, parameter))
			fprintf(stream, ",%.*s", (int)parameter.length, parameter.start);
	memory_close(stream);

	add_wrapped(edit, prefix, span_of(text));
	free(text);
}

static bool has_owned(const struct overlay *overlay, struct span list)
{
	struct span parameter;

	while (next_parameter(&list, &parameter))
		if (is_owned(overlay, parameter))
			return true;

	return false;
}

static void comment_out(struct edit *edit, const struct overlay *old)
{
	struct config_reader reader = old->after;
	struct span list;

	edit_remove(edit, old->after.line);
	edit_add(edit, "#", line_content(old->after.line));
	/* An empty overlay keeps the dtparam lines from the one before. */
	if (next_dtparam(&reader, &list))
		edit_add(edit, "dtoverlay=", span_of(""));
}

/* What an included file leaves in force is not known here. */
static void open_section_for_all(struct edit *edit, struct config_reader reader)
{
	bool included = false;
	struct span name;

	while (config_next(&reader)) {
		if (config_value(&reader, "include", &name))
			included = true;
		else if (span_is(line_content(reader.line), "[all]"))
			included = false;
	}
	if (included || reader.section != SECTION_ALL)
		edit_add(edit, "[all]", span_of(""));
}

void config_set_overlay(struct edit *edit, struct config_reader start, struct config_wish *wish,
			bool append)
{
	const struct config_reader nothing = { .rest = "" };
	struct overlay wished = parse_overlay(span_of(wish->overlay), nothing), old;
	struct config_reader reader = start;
	bool replacing = false;
	struct span value;

	edit_begin(edit, start.rest);
	while (config_next(&reader)) {
		if (!config_value(&reader, "dtoverlay", &value)) {
			if (replacing && config_value(&reader, "dtparam", &value) &&
			    has_owned(&wished, value)) {
				edit_remove(edit, reader.line);
				add_parameters(edit, "dtparam=", "", &wished, value);
			} else {
				edit_keep(edit, reader.line);
			}
			continue;
		}

		old = parse_overlay(value, reader);
		replacing = false;
		if (!old.board || !same_place(&old, &wished)) {
			edit_keep(edit, reader.line);
		} else if (wish->placed || reader.section != SECTION_ALL) {
			comment_out(edit, &old);
		} else if (is_as_wished(&old, &wished)) {
			edit_keep(edit, reader.line);
			wish->placed = true;
		} else {
			edit_remove(edit, reader.line);
			add_parameters(edit, "dtoverlay=", wish->overlay, &wished,
				       span_equal(old.name, wished.name) ? old.parameters :
									   span_of(""));
			wish->placed = true;
			replacing = true;
		}
	}

	if (append && !wish->placed) {
		open_section_for_all(edit, start);
		add_wrapped(edit, "dtoverlay=", span_of(wish->overlay));
		wish->placed = true;
	}
	edit_end(edit);
}

void config_enable_i2c(struct edit *edit, const char *old)
{
	struct config_reader start = { .rest = old }, reader = start;
	struct span list, value;
	bool on = false;

	edit_begin(edit, old);
	while (config_next(&reader)) {
		edit_keep(edit, reader.line);
		if (!config_value(&reader, "dtparam", &list))
			continue;

		while (next_parameter(&list, &value)) {
			if (!list_has(span_of("i2c_arm,i2c"), span_cut(&value, "=")))
				continue;
			if (value.length && !list_has(span_of("on,true,yes,y,1"), value))
				on = false;
			else if (reader.section == SECTION_ALL)
				on = true;
		}
	}

	if (!on) {
		open_section_for_all(edit, start);
		edit_add(edit, "dtparam=i2c_arm=on", span_of(""));
	}
	edit_end(edit);
}
