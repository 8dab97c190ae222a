// SPDX-License-Identifier: GPL-2.0
/* What a message does to an 8x3 screen that holds other text. */

#include <linux/string.h>

#include "text/message.h"
#include "fixture.h"

/* A length of its own, since the text may hold NULs. */
#define BYTES(text)	{ text, sizeof(text) - 1 }
#define FIRST_PIECE	4
#define WRAP		.overflow = TEXTLCD_OVERFLOW_WRAP

static const struct message_case {
	const char *name;
	struct {
		const char *bytes;
		size_t count;
	} input;
	const char *rows;
	enum textlcd_overflow overflow;
	enum textlcd_encoding_kind encoding;
} message_cases[] = {
	{ "a line for each row", BYTES("a\n\nb\nc\nd"), "a||b" },
	{ "other rows are erased", BYTES("abcd"), "abcd||" },
	{ "CR", BYTES("a\r\rb\r"), "a||b" },
	{ "CR LF", BYTES("abc\r\nd\r\r\ne"), "abc|d|e" },
	{ "sequences", BYTES("\e[2Ba\ec\e[L<b\e]0;c d\ae"), "abe||" },
	{ "a line end cuts a sequence short", BYTES("a\e[1\rb"), "a|b|" },
	{ "controls", BYTES("\fa\0\v\tb\x1a\x7f"), "a b||" },
	{ "glyphs", BYTES("ab\bc\001"), "ab�c�||" },
	{ "a cut character", BYTES("abc\xe2"), "abcβ||" },
	{ "UTF-16", BYTES("\xff\xfe\x16\x04\n\0\x3d\xd8\x14\xdd"), "Ж|🔔|" },
	{ "half a surrogate pair", BYTES("\xfe\xff\xd8\x3d\0z\xdd\x14"), "�z�||" },
	{ "the mark overrides the encoding", BYTES("\xef\xbb\xbfЖ"), "Ж||",
	  .encoding = TEXTLCD_ENCODING_RAW },
	{ "a raw bar is not UTF-16", BYTES("\xff\xfezz"), "█�zz||",
	  .encoding = TEXTLCD_ENCODING_RAW },
	{ "a part that fits", BYTES(">\e[L{ab\e[L}é\314\201e\314\201\nx"), ">ab   éé|x|" },
	{ "a long part does not wrap", BYTES("> \e[L{abcdefghi\e[L} 7\r\nx"), "> abcd 7|x|", WRAP },
	{ "a part ends with its line", BYTES("\e[L{abcdefghi\n\e[L}x"), "abcdefgh|x|", WRAP },
	{ "a row has one part", BYTES("\e[L{a\e[L{b\e[L}c\e[L{d\e[L}"), "ab    cd||" },
	{ "no room for a part", BYTES("12345\e[L{ab\e[L}6789\n123456789\e[L{a\e[L}b"),
	  "12345678|12345678|" },
	{ "wrap", BYTES("123456789\n123456789"), "12345678|9|12345678", WRAP },
	{ "spaces at a line's end do not wrap", BYTES("12345678 \x20\na"), "12345678|a|", WRAP },
	{ "words", BYTES("one two three four five"), "one two|three|four",
	  .overflow = TEXTLCD_OVERFLOW_WORDS },
};

static void message_case_name(const struct message_case *c, char *name)
{
	strscpy(name, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(message, message_cases, message_case_name);

/* The text is cut at every place where sysfs could cut it, and at its end. */
static void a_message_replaces_the_screen(struct kunit *test)
{
	const struct message_case *c = test->param_value;
	struct fixture *f = fixture_new(test, 8, 3);
	const u8 *input = (const u8 *)c->input.bytes;
	struct textlcd_message message;

	textlcd_screen_set_overflow(&f->screen, c->overflow);
	f->screen.scroll = true;
	f->encoding.kind = c->encoding;

	for (size_t cut = FIRST_PIECE; cut <= c->input.count; cut += 2) {
		fixture_write(f, "\fold text\nold text\nold");
		textlcd_message_begin(&message, &f->screen, TEXTLCD_ALL_ROWS);
		textlcd_message_add(&message, &f->encoding, &f->screen, input, cut, false);
		textlcd_message_add(&message, &f->encoding, &f->screen, input + cut,
				    c->input.count - cut, true);
		EXPECT_TEXT(f, c->rows);
		KUNIT_EXPECT_TRUE(test, f->screen.x == 3 && f->screen.y == 2);
	}
	EXPECT_TEXT(f, c->rows);
}

static void a_bar_is_told_from_utf16(struct kunit *test)
{
	static const struct message_case cases[] = {
		{ "odd", BYTES("\xff\xfe\xff"), "█�█" },
		{ "even", BYTES("\xff\xfe\xfe\xfe"), "█���" },
		{ "glyphs", BYTES("\xff\xfe\b\xff"), "█��█" },
		{ "a label", BYTES("\xff\xfe\xff 25"), "█�█ 25" },
		{ "a line", BYTES("\xff\xfe 5%\n"), "█� 5%" },
		{ "an empty file", BYTES("\xff\xfe"), "" },
		{ "no ASCII", BYTES("\xff\xfe\x01\x04\x36\x04"), "Ёж" },
		{ "half-width", BYTES("\xff\xfe\x71\xff"), "ｱ" },
		{ "a thorn", BYTES("\xfe\xff\0\xfe\0\xfa"), "þú" },
		{ "cut short", BYTES("\xff\xfeH\0i"), "H" },
	};
	struct fixture *f = fixture_new(test, 8, 1);
	struct textlcd_message message;

	for (const struct message_case *c = cases; c < cases + ARRAY_SIZE(cases); c++) {
		textlcd_message_begin(&message, &f->screen, 0);
		textlcd_message_add(&message, &f->encoding, &f->screen, (const u8 *)c->input.bytes,
				    c->input.count, true);
		KUNIT_EXPECT_STREQ_MSG(test, fixture_text(f), c->rows, "%s", c->name);
	}
}

static void only_replaced_rows_count_as_written(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 3);
	struct textlcd_message message;

	textlcd_message_begin(&message, &f->screen, 1);
	textlcd_message_add(&message, &f->encoding, &f->screen, (const u8 *)"\na\nb", 4, true);
	KUNIT_EXPECT_EQ(test, f->screen.written_rows, BIT(1));
	EXPECT_TEXT(f, "||");
}

static void the_longest_text_can_be_read_back(struct kunit *test)
{
	u8 *text = kunit_kmalloc(test, TEXTLCD_MESSAGE_SIZE, GFP_KERNEL);
	struct fixture *f = fixture_new(test, 20, 4);

	KUNIT_ASSERT_NOT_NULL(test, text);
	textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_MARQUEE);
	for (int i = 1; i <= 4 * 300; i++)
		fixture_write(f, i % 300 ? "🔔" : "\n");
	KUNIT_EXPECT_EQ(test, textlcd_message_read(&f->screen, TEXTLCD_ALL_ROWS, text),
			TEXTLCD_MESSAGE_SIZE);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(a_message_replaces_the_screen, message_gen_params),
	KUNIT_CASE(a_bar_is_told_from_utf16),
	KUNIT_CASE(only_replaced_rows_count_as_written),
	KUNIT_CASE(the_longest_text_can_be_read_back),
	{}
};

static struct kunit_suite message_suite = {
	.name = "textlcd-message",
	.test_cases = cases,
};

kunit_test_suite(message_suite);
