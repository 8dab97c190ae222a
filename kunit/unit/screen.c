// SPDX-License-Identifier: GPL-2.0
/* What each control character and sequence does to the screen. */

#include <linux/string.h>

#include "fixture.h"

#define FULL_16		"0123456789ABCDEF"
#define FULL_40		FULL_16 "ghijklmnopqrstuvwxyz!@#$"
#define FILLED_4X3	"abcd\nefgh\nijkl\e[2;2H"
#define LEFT_4		"\e[LL\e[LL\e[LL\e[LL"
#define WRAP		.overflow = TEXTLCD_OVERFLOW_WRAP
#define WORDS		.overflow = TEXTLCD_OVERFLOW_WORDS
#define JOINER		"\342\200\215"

static const struct text_case editing_cases[] = {
	/* The charlcd protocol */
	{ "newline blanks the rest of the row", "abcdef\e[Hx\ny", "x|y" },
	{ "newline goes from the last row to the first", "aa\nbb\nc", "ca|bb" },
	{ "a full row and newline advance once", FULL_16 "\nx", FULL_16 "|x" },
	{ "LCDproc's frames", "\e[Habcd\nefgh\n\e[HABCD\nEFGH\n", "ABCD|EFGH", 4 },
	{ "CR LF is one line end", "Hi\r\nyou\r\n", "Hi|you" },
	{ "CR LF blanks the rest of the row", "abcdef\e[Hx\r\r\ny", "x|y" },
	{ "CR starts the row again", "10\r7", "70|" },
	{ "erase to the end of the row", "10\r7\e[Lk", "7|" },
	{ "backspace erases", "abc\b\bx", "ax|" },
	{ "backspace in column 0 erases that cell", "a\nbc\r\b", "a| c" },
	{ "backspace after a full row", FULL_16 "\b", "0123456789ABCDE|" },
	{ "backspace after a row that ran over", "abcdefg\bx", "abcx|||", 4, 4 },
	{ "left after a full row", FULL_16 "\e[Llx", "0123456789ABCDEx|" },
	{ "tab is one space", "abc\r\tx", " xc|" },
	{ "form feed clears, unshifts and goes home", "ab\ncd\e[LR\fx", "x|" },
	{ "so does ESC [ 2 J", "ab\ncd\e[LR\e[2Jx", "x|" },
	{ "home keeps the text", "ab\ncd\e[Hx", "xb|cd" },
	{ "left and right", "abc\e[Ll\e[Llx\e[Lr\e[Lry", "axc y|" },
	{ "left stops at column 0", "\e[Lla", "a|" },
	{ "go to a column and a row", "\e[Lx3y1;a\e[Ly0x1;b", " b|   a" },
	{ "go to a row or a column alone", "ab\e[Ly1;c\e[Lx0;d", "ab|d c" },
	{ "a row past the last is the last", "\e[Ly9;a", "|a" },
	{ "a column past the line shows nothing", "\e[Lx99;ab\nc", "|c" },
	{ "initialise clears and goes home", "ab\ncd\e[LL\e[LIx", "x|" },

	/* Shifts, and text past the right edge */
	{ "shift left", "abc\ndef\e[LL", "bc|ef" },
	{ "return home only undoes the shift", "abc\ndef\e[LL\e[LL\e[LHx", "xbc|def" },
	{ "shift right", "abc\ndef\e[LR", " abc| def" },
	{ "a shift reveals the rest of the line", "abcdefgh" LEFT_4, "efgh|", 4 },
	{ "the line goes round", FULL_40 "\e[LR", "$012|", 4 },
	{ "text past the line is dropped", FULL_40 "XYZ\e[LR", "$012|", 4 },
	{ "goto reaches hidden columns", "\e[Lx5;a" LEFT_4, " a|", 4 },
	{ "newline erases hidden columns", "abcdefgh\rABCD\n" LEFT_4, "|", 4 },
	{ "erase reaches hidden columns", "abcdefgh\rAB\e[Lk" LEFT_4, "|", 4 },
	{ "one row has all 80 cells", "\e[Lx79;a\e[LR", "a", 8, 1 },
	{ "nothing spills into the third row", "abcdefghijklmnopqrstuvwxy\nB",
	  "abcdefghijklmnopqrst|B||", 20, 4 },
	{ "a shift moves text between rows 0 and 2", "a\nb\nc\nd\e[LL",
	  "                   c|                   d|                   a|                   b",
	  20, 4 },
	{ "two controllers", "a\nb\nc\nd\e[LR", " a| b| c| d", 40, 4 },
	{ "one-line mode hides the second row", "top\nlow\e[Ln", "top|" },
	{ "and keeps its text", "top\nlow\e[Ln\e[LN", "top|low" },

	/* Characters that take several cells, or none */
	{ "spellings", "21℃ ﬁre™ Ⅱ ㎡", "21°C fireTM II m²|", 20 },
	{ "the ROM and the font come before a spelling", "Ⅱ…¼", "Ⅱ…¼|",
	  .rom = TEXTLCD_ROM_CYRILLIC },
	{ "a fraction stays apart from a number", "⅔ 1⅔", "2/3 1 2/3|" },
	{ "a joined emoji", "👨" JOINER "👩🏽" JOINER "👧👧.", "👨👧.|" },
	{ "a joiner swallows no letter", "👨" JOINER "é" JOINER "👧", "👨é👧|" },
	{ "flags", "🇫🇷🇩🇪🇪.", "🇫🇩🇪.|" },

	/* ECMA-48 */
	{ "position counts from 1", "\e[2;3Ha\e[1;2fb", " b|  a" },
	{ "position defaults", "\e[2Ha\e[;3Hb\e[0;0Hc", "c b|a" },
	{ "position stops at the edges", "\e[9;99Ha", "|   a", 4 },
	{ "up and down", "\e[2Ba\e[Ab\e[9Ac\e[9Bd", "  c| b|a|   d", 8, 4 },
	{ "forward and back", "\e[Ca\e[2Cb\e[3Dc\e[9Dd\e[99Ce", "dac b  e|", 8 },
	{ "a count of 0 is 1", "\e[0Ca", " a|" },
	{ "column", "a\n\e[3Gb\e[Gc\e[99Gd", "a|c bd", 4 },
	{ "erase to the row's end", FILLED_4X3 "\e[K", "abcd|e|ijkl", 4, 3 },
	{ "erase to the row's start", FILLED_4X3 "\e[1K", "abcd|  gh|ijkl", 4, 3 },
	{ "erase the row and stay", FILLED_4X3 "\e[2Kx", "abcd| x|ijkl", 4, 3 },
	{ "erase to the screen's end", FILLED_4X3 "\e[J", "abcd|e|", 4, 3 },
	{ "erase to the screen's start", FILLED_4X3 "\e[1J", "|  gh|ijkl", 4, 3 },
	{ "other erasures do nothing", FILLED_4X3 "\e[3J\e[3K", "abcd|efgh|ijkl", 4, 3 },
	{ "save and restore", "a\e7\nb\e8c\e[s\e[2;5Hd\e[ue", "ace|b   d" },
	{ "restore with nothing saved", "ab\e8c", "cb|" },
	{ "reset", "ab\n\e7\e[L<\e[LS\e[LL\ec\e8xy", "xy|" },

	/* Entry modes */
	{ "leftwards", "\e[4G\e[L<abc", " cba|" },
	{ "leftwards stops at the edge", "\e[2G\e[L<abc\e[L>x", "xa|" },
	{ "leftwards mirrors newline", "wxyz\e[3G\e[L<a\nb", "  az|   b", 4 },
	{ "leftwards mirrors return and backspace", "\e[L<\rabc\b", "  ba|", 4 },
	{ "the display shifts with each character", "\e[4G\e[LSabc\e[Lsd", "abcd|", 4 },

	/* overflow and scroll */
	{ "wrap", "abcdef", "abcd|ef", 4, WRAP },
	{ "wrap from the last row", "abcdefghi", "ibcd|efgh", 4, WRAP },
	{ "wrap and newline advance once", "abcd\nef", "abcd|ef||", 4, 4, WRAP },
	{ "wrap leftwards", "\e[L<\rabcde", "dcba|   e", 4, WRAP },
	{ "words", "ab cdef", "ab|cdef", 4, WORDS },
	{ "a word that ends at the edge stays", "a bc  de", "a bc|de", 4, WORDS },
	{ "a space in the last column", "abc de", "abc|de", 4, WORDS },
	{ "a word longer than a row", "a bcdefg", "a|bcde|fg", 4, 3, WORDS },
	{ "an indent is no place to wrap", " abcde", " abc|de", 4, WORDS },
	{ "nor is a no-break space", "a b\302\240cd", "a|b\302\240cd", 4, WORDS },
	{ "a dropped space and newline advance once", "abcd\x20\ne", "abcd|e|", 4, 3, WORDS },
	{ "words leftwards", "\e[L<\rab cde", "  ba| edc", 4, WORDS },
	{ "words scroll", "ab cd ef", "cd|ef", 4, WORDS, .scroll = true },
	{ "scroll", "a\nb\nc", "b|c", .scroll = true },
	{ "a trailing newline does not scroll", "a\nb\n", "a|b", .scroll = true },
	{ "nor does CR LF, or an erasure", "a\r\nb\r\n\e[K", "a|b", .scroll = true },
	{ "an empty line scrolls", "a\nb\n\nc", "|c", .scroll = true },
	{ "home forgets the trailing newline", "a\nb\n\e[Hc\nd\n", "c|d", .scroll = true },
	{ "wrap scrolls", "abcdefghi", "efgh|i", 4, WRAP, .scroll = true },
	{ "one row scrolls", "abc\nd\n", "d", 8, 1, .scroll = true },
};

KUNIT_ARRAY_PARAM(editing, editing_cases, text_case_name);

static void editing(struct kunit *test)
{
	text_case_test(test);
}

/* Each mode as a bit, under its letter in the sequences. */
#define D	BIT(0)
#define C	BIT(1)
#define B	BIT(2)
#define N	BIT(3)
#define F	BIT(4)

static unsigned long letters(const struct textlcd_modes *modes)
{
	return modes->on * D | modes->underline * C | modes->blink * B |
	       (modes->lines == 2) * N | modes->tall_font * F;
}

static void sequences_set_the_modes(struct kunit *test)
{
	static const struct {
		const char *input;
		u8 control;
		u8 function;
	} steps[] = {
		{ "", D, N },
		{ "\e[LC", D | C, N },
		{ "\e[LB", D | C | B, N },
		{ "\e[Ld", C | B, N },
		{ "\e[Lc\e[LD", D | B, N },
		{ "\e[Lb\e[Ln", D, 0 },
		{ "\e[LF", D, F },
		{ "\e[Lf\e[LN", D, N },
		{ "\e[?25h", D | C, N },
		{ "\e[?7l", D | C, N },
		{ "\e[LB\e[?12;25l", D, N },
		{ "\e[Ld\e[LI", D | C | B, N },
		{ "\e[Ln\e[LF\ec", D, N },
	};
	struct fixture *f = test->priv;

	for (int i = 0; i < ARRAY_SIZE(steps); i++) {
		fixture_write(f, steps[i].input);
		fixture_render(f, 0);
		KUNIT_EXPECT_EQ_MSG(test, letters(&f->want.modes),
				    steps[i].control | steps[i].function, "step %d", i);
	}
}

static void backlight_returns_to_its_last_level(struct kunit *test)
{
	struct fixture *f = test->priv;

	textlcd_screen_set_backlight(&f->screen, 30);
	fixture_write(f, "\e[L-\e[LI");
	KUNIT_EXPECT_EQ(test, f->screen.backlight, 0);
	fixture_write(f, "\e[L+\e[LI\ec");
	KUNIT_EXPECT_EQ(test, f->screen.backlight, 30);

	KUNIT_EXPECT_FALSE(test, f->screen.flash);
	fixture_write(f, "\e[L*");
	KUNIT_EXPECT_TRUE(test, f->screen.flash);
}

static void only_one_controller_shows_the_cursor(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 40, 4);

	fixture_write(f, "\e[LC\e[Ly2;X");
	KUNIT_EXPECT_EQ(test, letters(&fixture_render(f, 0)->modes), D | N);
	KUNIT_EXPECT_EQ(test, letters(&fixture_render(f, 1)->modes), D | C | N);
	KUNIT_EXPECT_EQ(test, f->want.ddram[0], 'X');
	KUNIT_EXPECT_EQ(test, f->want.modes.cursor, 1);
}

static void read_pads_every_row(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 4, 2);

	fixture_write(f, "é\nab");
	KUNIT_EXPECT_EQ(test, fixture_read(f), 11);
	KUNIT_EXPECT_STREQ(test, (char *)f->text, "é\x20\x20\x20\nab\x20\x20\n");
}

static void read_has_room_for_the_widest_characters(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 40, 4);

	textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_WRAP);
	for (int i = 0; i < 40 * 4; i++)
		fixture_write(f, "🔔");
	KUNIT_EXPECT_EQ(test, fixture_read(f), TEXTLCD_TEXT_SIZE);
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE_PARAM(editing, editing_gen_params),
	KUNIT_CASE(sequences_set_the_modes),
	KUNIT_CASE(backlight_returns_to_its_last_level),
	KUNIT_CASE(only_one_controller_shows_the_cursor),
	KUNIT_CASE(read_pads_every_row),
	KUNIT_CASE(read_has_room_for_the_widest_characters),
	{}
};

static struct kunit_suite screen_suite = {
	.name = "textlcd-screen",
	.init = fixture_init_16x2,
	.test_cases = screen_cases,
};

kunit_test_suite(screen_suite);
