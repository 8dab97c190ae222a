// SPDX-License-Identifier: GPL-2.0
/* From bytes to characters and sequences. */

#include <linux/string.h>

#include "fixture.h"

#define ZEROS_60	"000000000000000000000000000000000000000000000000000000000000"

static const struct text_case grammar_cases[] = {
	{ "colours are dropped", "\e[1mBold\e[0m text", "Bold text|" },
	{ "many parameters", "a\e[38;2;255;0;0mb\e[38:5:1mc", "abc|" },
	{ "what clear sends", "old\ntext\e[H\e[2J\e[3JHello", "Hello|" },
	{ "private modes", "a\e[?1049h\e[>4;2m\e[?2Jb", "ab|" },
	{ "an intermediate byte makes another sequence", "ab\e[2 q\e[1 Dc", "abc|" },
	{ "two-byte escapes", "a\e=b\eMc", "abc|" },
	{ "escapes with intermediates", "a\e(Bb\e#8c\e%Gd\e(ce", "abcde|" },
	{ "BEL ends a control string", "a\e]0;títle\ab", "ab|" },
	{ "ST ends a control string", "a\eP1$r\e\\b\e_x\e\\c\e^x\e\\d\eXx\e\\e", "abcde|" },
	{ "a long control string", "a\e]8;;" ZEROS_60 ZEROS_60 "\ab", "ab|" },
	{ "newline abandons a control string", "a\e]0;title\nb", "a|b" },
	{ "newline abandons an escape", "a\e\nb", "a|b" },
	{ "newline abandons a CSI", "a\e[2\nJ", "a|J" },
	{ "newline abandons a charlcd sequence", "a\e[Lx5\nb", "a|b" },
	{ "ESC abandons a CSI", "a\e[2\e[3Gb", "a b|" },
	{ "ESC abandons a charlcd sequence", "a\e[LG0ff\e[Lx2;b", "a b|" },
	{ "ESC abandons ESC", "a\e\e[3Gb", "a b|" },
	{ "CAN and SUB cancel", "a\e[2\030J\e\032c\e]0\030d", "aJcd|" },
	{ "ESC [ L takes one more byte", "a\e[Lzb\e[L?c", "abc|" },
	{ "insert line is not charlcd's", "a\e[2Lb", "ab|" },
	{ "a sequence of 64 bytes works", "\e[" ZEROS_60 "3Ga", "  a|" },
	{ "a sequence of 65 bytes is dropped", "\e[" ZEROS_60 "03Ga", "a|" },
	{ "a long charlcd sequence is dropped", "\e[Lx" ZEROS_60 "3;a", "a|" },
	{ "a malformed goto does nothing", "a\e[Lx;b\e[Lx5z1;c\e[Ly1x;d", "abcd|" },
	{ "a huge number does not wrap round", "\e[4294967298Ga", "               a|" },
};

static const struct text_case character_cases[] = {
	{ "one cell a character", "aé€🔔b\e[1;5Hc", "aé€🔔c|" },
	{ "a combining accent", "e\314\201n\314\203\320\270\314\206\e[4Gx", "éñйx|" },
	{ "two accents in either order", "e\314\243\314\202e\314\202\314\243", "ệệ|" },
	{ "an accent that fits nothing", "q\314\201x", "qx|" },
	{ "an accent with no letter", "\314\201e\r\314\201\nx", "e|x" },
	{ "an accent after a move", "e\e[2G\314\201", "e|" },
	{ "an accent in the last column", "1234567e\314\201x", "1234567é|x", 8,
	  .overflow = TEXTLCD_OVERFLOW_WRAP },
	{ "a clipped letter's accent", "1234567eo\314\201", "1234567e|||", 8, 4 },
	{ "a byte-order mark", "\357\273\277Hi\r\n\357\273\277you", "Hi|you" },
	{ "zero-width characters", "a\342\200\213\342\200\215\302\255\302\205\357\270\217b",
	  "ab|" },
	{ "a voiced kana takes two cells", "ガパカ\343\202\231", "カ゛ハ゜カ゛|" },
	{ "a stray byte is a ROM code", "21\337C", "21ﾟC|" },
	{ "a ROM code reads as its character", "\xb1\xb2", "Яб|", .rom = TEXTLCD_ROM_CYRILLIC },
	{ "a cut character is settled by the next byte", "\xe2\xb1x", "βｱx|" },
	{ "a cut character is settled by ESC", "\xe2\e[3Gx", "β x|" },
	{ "a cut character is settled by another", "\xe2é", "βé|" },
	{ "overlong forms", "\xc0\xaf\xe0\x80\xaf\xf0\x80\xaf\xaf",
	  "ﾀｯα�ｯ��ｯｯ|" },
	{ "surrogates", "\xed\xb1\xb1", "£ｱｱ|" },
	{ "past the last code point", "\xf4\xb1\xb1\xb1\xf5\xb1", "Ωｱｱｱüｱ|" },
	{ "a glyph reads as U+FFFD", "\001\007a", "��a|" },
	{ "raw bytes are ROM codes", "\xc3\xa9\\~", "ﾃｩ¥→|",
	  .encoding = TEXTLCD_ENCODING_RAW },
	{ "raw keeps the sequences", "a\e[Lx2;b\nc", "a b|c", .encoding = TEXTLCD_ENCODING_RAW },
	{ "a UTF-16 mark alone is ROM codes", "\xff\xfeHi", "█�Hi|" },
	{ "a bar of full blocks", "\xff\xff\xff", "███|" },
};

KUNIT_ARRAY_PARAM(grammar, grammar_cases, text_case_name);
KUNIT_ARRAY_PARAM(character, character_cases, text_case_name);

static void grammar(struct kunit *test)
{
	text_case_test(test);
}

static void characters(struct kunit *test)
{
	text_case_test(test);
}

static void fsync_settles_a_character(struct kunit *test)
{
	struct fixture *f = test->priv;

	fixture_write(f, "21\xdf");
	EXPECT_TEXT(f, "21|");
	KUNIT_EXPECT_FALSE(test, f->parser.saw_invalid);

	KUNIT_EXPECT_TRUE(test, fixture_settle(f));
	EXPECT_TEXT(f, "21ﾟ|");
	KUNIT_EXPECT_TRUE(test, f->parser.saw_invalid);
	KUNIT_EXPECT_FALSE(test, fixture_settle(f));
}

static void fsync_settles_a_possible_utf16_mark(struct kunit *test)
{
	struct fixture *f = test->priv;

	fixture_write(f, "\xff");
	KUNIT_EXPECT_TRUE(test, fixture_settle(f));
	EXPECT_TEXT(f, "█|");
}

static void fsync_leaves_a_sequence_open(struct kunit *test)
{
	struct fixture *f = test->priv;

	fixture_write(f, "\e[Lx");
	KUNIT_EXPECT_FALSE(test, fixture_settle(f));
	fixture_write(f, "2;a");
	EXPECT_TEXT(f, "  a|");
}

static void utf16_is_refused(struct kunit *test)
{
	static const char files[][7] = { "\xff\xfeH\0i\0", "\xfe\xff\0H\0i" };

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		struct fixture *f = fixture_new(test, 16, 2);

		KUNIT_EXPECT_EQ(test, fixture_parse(f, files[i], 3), 0);
		KUNIT_EXPECT_EQ(test, fixture_parse(f, files[i] + 3, 3), -EILSEQ);
		KUNIT_EXPECT_EQ(test, fixture_parse(f, "more", 4), -EILSEQ);
		fixture_settle(f);
		EXPECT_TEXT(f, "|");
	}
}

static void a_bar_is_not_utf16(struct kunit *test)
{
	static const char bars[][2][16] = {
		{ "\xff\xfe\0\xff", "█��█|" },
		{ "\xff\xfe\xff\0", "█�█�|" },
		{ "\xfe\xff\0\001", "�█��|" },
	};

	for (int i = 0; i < ARRAY_SIZE(bars); i++) {
		struct fixture *f = fixture_new(test, 16, 2);

		KUNIT_EXPECT_EQ(test, fixture_parse(f, bars[i][0], 4), 0);
		EXPECT_TEXT(f, bars[i][1]);
	}
}

static void a_glyph_is_taken_as_editors_write_it(struct kunit *test)
{
	static const u8 dots[] = { 0x0e, 0x1b, 0, 4, 0x11, 0x11, 0x1f, 0x0a, 0x10, 0x10, 1 };
	static const char *const forms[] = {
		"0e1b000411111f0a101001",
		"0E,1B,00,04,11,11,1F,0A,10,10,01",
		"0e 1b 00 04 11 11 1f 0a 10 10 01 ",
		"e,1b,0,4,11,11,1f,a,10,10,1",
		" e1b 0 411111f a1010 1",
		"0x0e0x1b0x000x040x110x110x1f0x0a0x100x100x01",
		"0xe,0x1b,0x0,0X4,0x11,0x11,0x1f,0xa,0x10,0x10,0x1",
		"{0x0E, 0x1B, 0x00, 0x04, 0x11, 0x11, 0x1F, 0x0A, 0x10, 0x10, 0x01}",
	};

	for (int i = 0; i < ARRAY_SIZE(forms); i++) {
		struct fixture *f = fixture_new(test, 16, 1);

		fixture_write(f, "\e[LF\e[LG0");
		fixture_write(f, forms[i]);
		fixture_write(f, ";\e[LG00e1;");
		KUNIT_EXPECT_EQ_MSG(test, memcmp(f->screen.glyphs, dots, sizeof(dots)), 0,
				    "%s", forms[i]);
	}
}

static void utf16_counts_only_at_the_start(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, fixture_parse(f, "a\xff\xfeH\0", 5), 0);
	EXPECT_TEXT(f, "a█�H�|");
}

static void a_code_page_gives_characters(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->encoding.kind = TEXTLCD_ENCODING_CODE_PAGE;
	f->encoding.upper_half[0xc6 - 0x80] = 0x0416;
	f->encoding.upper_half[0xec - 0x80] = 0x0301;

	fixture_write(f, "\306e\xec\xb1");
	EXPECT_TEXT(f, "Жéｱ|");
	KUNIT_EXPECT_FALSE(test, f->parser.saw_invalid);
}

static void each_file_keeps_its_own_half_sequence(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct textlcd_parser other = {};

	fixture_write(f, "\e[2;");
	textlcd_parse(&other, &f->encoding, &f->screen, (const u8 *)"ab\xc3", 3);
	fixture_write(f, "3Hx");
	textlcd_parse(&other, &f->encoding, &f->screen, (const u8 *)"\xa9", 1);
	EXPECT_TEXT(f, "ab|  xé");
}

static void the_byte_before_outlives_its_file(struct kunit *test)
{
	static const char *const files[] = { "cafe", "\314\201", "\r", "\n", "ok" };
	struct fixture *f = test->priv;

	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		memset(&f->parser, 0, sizeof(f->parser));
		fixture_write(f, files[i]);
		fixture_settle(f);
	}
	EXPECT_TEXT(f, "café|ok");
}

static struct kunit_case parser_cases[] = {
	KUNIT_CASE_PARAM(grammar, grammar_gen_params),
	KUNIT_CASE_PARAM(characters, character_gen_params),
	KUNIT_CASE(fsync_settles_a_character),
	KUNIT_CASE(fsync_settles_a_possible_utf16_mark),
	KUNIT_CASE(fsync_leaves_a_sequence_open),
	KUNIT_CASE(utf16_is_refused),
	KUNIT_CASE(a_bar_is_not_utf16),
	KUNIT_CASE(a_glyph_is_taken_as_editors_write_it),
	KUNIT_CASE(utf16_counts_only_at_the_start),
	KUNIT_CASE(a_code_page_gives_characters),
	KUNIT_CASE(each_file_keeps_its_own_half_sequence),
	KUNIT_CASE(the_byte_before_outlives_its_file),
	{}
};

static struct kunit_suite parser_suite = {
	.name = "textlcd-parser",
	.init = fixture_init_16x2,
	.test_cases = parser_cases,
};

kunit_test_suite(parser_suite);
