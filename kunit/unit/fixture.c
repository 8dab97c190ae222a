// SPDX-License-Identifier: GPL-2.0
/* What the suites of the pure parts share. */

#include <linux/module.h>
#include <linux/string.h>

#include "compat.h"
#include "fixture.h"

struct fixture *fixture_new(struct kunit *test, unsigned int cols, unsigned int rows)
{
	const struct textlcd_geometry geometry = {
		.cols = cols,
		.rows = rows,
		.controllers = cols * rows > TEXTLCD_CHIP_CELLS ? 2 : 1,
		.chip = &textlcd_hd44780,
	};
	const struct textlcd_shape shape = textlcd_geometry_shape(&geometry);
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, f);
	f->test = test;
	f->geometry = geometry;
	f->config = (struct textlcd_config) { &textlcd_hd44780, true, TEXTLCD_GLYPHS };
	textlcd_screen_init(&f->screen, &shape);

	return f;
}

void fixture_resize(struct fixture *f, const struct textlcd_geometry *geometry)
{
	struct textlcd_shape shape;

	f->geometry = *geometry;
	f->geometry.chip = f->config.chip;
	shape = textlcd_geometry_shape(&f->geometry);
	textlcd_screen_set_shape(&f->screen, &shape);
}

int fixture_init_16x2(struct kunit *test)
{
	test->priv = fixture_new(test, 16, 2);

	return 0;
}

int fixture_parse(struct fixture *f, const void *bytes, size_t count)
{
	return textlcd_parse(&f->parser, &f->encoding, &f->screen, bytes, count);
}

void fixture_write(struct fixture *f, const char *text)
{
	KUNIT_ASSERT_EQ(f->test, fixture_parse(f, text, strlen(text)), 0);
}

/* What a write to message or to a row's file does. */
void fixture_message(struct fixture *f, int row, const char *text)
{
	struct textlcd_message message;

	textlcd_message_begin(&message, &f->screen, row);
	textlcd_message_add(&message, &f->encoding, &f->screen, (const u8 *)text, strlen(text),
			    true);
}

/* What fsync() and the last close do. */
bool fixture_settle(struct fixture *f)
{
	return textlcd_parse_settle(&f->parser, &f->encoding, &f->screen);
}

/* Puts what read() gives into the fixture's text, and returns its length. */
size_t fixture_read(struct fixture *f)
{
	return textlcd_view_text(&f->screen, &f->geometry, (u8 *)f->text);
}

/* What read() gives, with the padding taken off and '|' between the rows. */
const char *fixture_text(struct fixture *f)
{
	size_t length = fixture_read(f), kept = 0;

	for (size_t i = 0; i < length; i++) {
		bool row_ends = f->text[i] == '\n';

		while (row_ends && kept && f->text[kept - 1] == ' ')
			kept--;
		f->text[kept++] = row_ends ? '|' : f->text[i];
	}
	f->text[kept - 1] = '\0';

	return f->text;
}

const struct textlcd_frame *fixture_render(struct fixture *f, unsigned int controller)
{
	textlcd_view_take(&f->view, &f->screen, &f->geometry, controller, 0);
	textlcd_glyphs_render(&f->want, &f->view, &f->slots[controller], &f->config);

	return &f->want;
}

void text_case_name(const struct text_case *c, char *name)
{
	strscpy(name, c->name, KUNIT_PARAM_DESC_SIZE);
}

static struct fixture *text_case_fixture(struct kunit *test, const struct text_case *c)
{
	struct fixture *f = fixture_new(test, c->cols ?: 16, c->height ?: 2);

	textlcd_screen_set_overflow(&f->screen, c->overflow);
	f->screen.scroll = c->scroll;
	f->screen.rom = c->rom;
	f->encoding.kind = c->encoding;

	return f;
}

void text_case_test(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	struct fixture *whole = text_case_fixture(test, c);
	struct fixture *bytewise = text_case_fixture(test, c);

	fixture_write(whole, c->input);
	EXPECT_TEXT(whole, c->rows);

	for (const char *byte = c->input; *byte; byte++)
		fixture_parse(bytewise, byte, 1);
	EXPECT_TEXT(bytewise, c->rows);
}

MODULE_DESCRIPTION("KUnit tests of textlcd's pure parts");
MODULE_LICENSE("GPL");
TEXTLCD_IMPORT_NS(EXPORTED_FOR_KUNIT_TESTING);
