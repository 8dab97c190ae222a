// SPDX-License-Identifier: GPL-2.0
/* Which code each cell gets, and who has the CGRAM slots. */

#include <linux/string.h>

#include "fixture.h"

#define EIGHT_DRAWN	"àáâãèéêë"
#define BOX		"1f1111111111111f"

static const u8 box[] = { 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };

static const u8 *show(struct fixture *f, const char *input)
{
	fixture_write(f, input);

	return fixture_render(f, 0)->ddram;
}

static bool shows_dots(struct fixture *f, int position, const u8 *dots)
{
	u8 code = f->want.ddram[position];

	return code < 16 && !memcmp(&f->want.cgram[code % 8 * 8], dots, 8);
}

static bool is_drawn(struct fixture *f, int position, u32 ch)
{
	u8 dots[TEXTLCD_FONT_ROWS];

	return textlcd_font_draw(ch, dots) && shows_dots(f, position, dots);
}

#define EXPECT_CODES(ddram, codes) \
	KUNIT_EXPECT_TRUE(test, strstarts((const char *)(ddram), codes))

static void the_rom_comes_first(struct kunit *test)
{
	struct fixture *f = test->priv;

	EXPECT_CODES(show(f, "21°C äöüß Ä"), "21\337C \xe1\xef\xf5\xe2 ");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 10, 0xc4));
}

static void ascii_that_the_rom_lacks_is_drawn(struct kunit *test)
{
	struct fixture *f = test->priv;

	EXPECT_CODES(show(f, "{|}\\~"), "{|}");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 3, '\\') && is_drawn(f, 4, '~'));
}

static void another_rom_redraws_the_text(struct kunit *test)
{
	struct fixture *f = test->priv;

	show(f, "Жар");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 0, 0x416));
	f->screen.rom = TEXTLCD_ROM_CYRILLIC;
	EXPECT_CODES(show(f, ""), "\243ap");
	f->screen.rom = TEXTLCD_ROM_A02;
	EXPECT_CODES(show(f, ""), "\202ap");
}

static void equal_characters_share_a_slot(struct kunit *test)
{
	struct fixture *f = test->priv;
	const u8 *codes = show(f, "ńńńńńńńńńć");

	KUNIT_EXPECT_EQ(test, codes[0], codes[8]);
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 8, 0x144) && is_drawn(f, 9, 0x107));
}

static void plain_characters_stand_in(struct kunit *test)
{
	show(test->priv, EIGHT_DRAWN);
	EXPECT_CODES(show(test->priv, "ìŁ“ệ─漢¼œ") + 8, "iL\"e-?\?\?");
}

static void a_drawn_stand_in_beats_a_plainer_one(struct kunit *test)
{
	struct fixture *f = test->priv;

	/* Neither ế nor alpha with oxia has a drawing, but ê and alpha with tonos do. */
	show(f, "ế\341\275\261");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 0, 0xea) && is_drawn(f, 1, 0x3ac));
}

static void the_real_character_returns(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, show(f, EIGHT_DRAWN "ì")[8], 'i');
	show(f, "\rx");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 8, 0xec));
}

static void a_drawing_on_screen_keeps_its_slot(struct kunit *test)
{
	struct fixture *f = test->priv;
	u8 before[8];

	memcpy(before, show(f, EIGHT_DRAWN), sizeof(before));
	EXPECT_CODES(show(f, "\fìí" EIGHT_DRAWN), "ii");
	KUNIT_EXPECT_EQ(test, memcmp(f->want.ddram + 2, before, sizeof(before)), 0);
}

static void hidden_text_takes_no_slot(struct kunit *test)
{
	struct fixture *f = test->priv;

	show(f, "\e[Lx16;" EIGHT_DRAWN "\nì");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 40, 0xec));
	show(f, "\e[LL");
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 15, 0xe0));
}

static void a_program_takes_its_slot_back(struct kunit *test)
{
	struct fixture *f = test->priv;
	int drawn = 0;

	/* It was defined before the font borrowed every slot. */
	show(f, "\e[LG3" BOX ";" EIGHT_DRAWN);
	KUNIT_EXPECT_EQ(test, show(f, "\003")[8], 3);
	KUNIT_EXPECT_TRUE(test, shows_dots(f, 8, box));

	for (int i = 0; i < 8; i++)
		drawn += is_drawn(f, i, L"àáâãèéêë"[i]);
	KUNIT_EXPECT_EQ(test, drawn, 7);
}

static void a_glyph_may_be_defined_after_its_use(struct kunit *test)
{
	struct fixture *f = test->priv;

	show(f, "\001é");
	show(f, "\e[LG1" BOX ";");
	KUNIT_EXPECT_TRUE(test, shows_dots(f, 0, box) && is_drawn(f, 1, 0xe9));
}

static void rows_not_given_keep_their_dots(struct kunit *test)
{
	static const u8 dots[] = { 0x04, 0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f };
	struct fixture *f = test->priv;

	show(f, "\e[LG7" BOX ";\e[LG704FF;\e[LG80000;\007");
	KUNIT_EXPECT_TRUE(test, shows_dots(f, 0, dots));
}

static void extra_rows_do_not_reach_the_next_glyph(struct kunit *test)
{
	struct fixture *f = test->priv;

	show(f, "\e[LG1" BOX ";\e[LG0" BOX "0000;\001");
	KUNIT_EXPECT_TRUE(test, shows_dots(f, 0, box));
}

static void glyphs_outlive_init_but_not_reset(struct kunit *test)
{
	static const u8 blank[8];
	struct fixture *f = test->priv;

	show(f, "\e[LG1" BOX ";\e[LI\001");
	KUNIT_EXPECT_TRUE(test, shows_dots(f, 0, box));
	show(f, "\ec\001");
	KUNIT_EXPECT_TRUE(test, shows_dots(f, 0, blank));
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 1);
	const u8 *codes = show(f, "\e[LF\e[LG2" BOX "0102030405;\002àáâã");

	KUNIT_EXPECT_TRUE(test, shows_dots(f, 0, box));
	KUNIT_EXPECT_EQ(test, memcmp(&f->want.cgram[16 + 8], "\1\2\3\0", 4), 0);
	for (int i = 1; i < 4; i++)
		KUNIT_EXPECT_TRUE(test, codes[i] % 2 == 0 && is_drawn(f, i, 0xdf + i));
	KUNIT_EXPECT_EQ(test, codes[4], 'a');
}

static void each_controller_has_its_own_slots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 40, 4);

	show(f, EIGHT_DRAWN "\n\nìí");
	fixture_render(f, 1);
	KUNIT_EXPECT_TRUE(test, is_drawn(f, 0, 0xec) && is_drawn(f, 1, 0xed));
}

/* Each of @chars, from @position on, is in the ROM or drawn. */
static void expect_chars(struct fixture *f, int position, const u16 *chars)
{
	for (; *chars; chars++, position++)
		if (f->want.ddram[position] != textlcd_rom_code(f->screen.rom, *chars) &&
		    !is_drawn(f, position, *chars))
			KUNIT_FAIL(f->test, "position %d lacks U+%04X", position, *chars);
}

static void the_worst_stand_in_gets_a_slot_first(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->config.slots = 3;
	show(f, "┌é€œ");
	expect_chars(f, 0, L"+é€œ");

	/* Drawings that are only left over from earlier text have no claim. */
	show(f, "\f");
	show(f, "┌é€œ¼♠");
	expect_chars(f, 0, L"+eEœ¼♠");
}

static void letters_get_plainer_together(struct kunit *test)
{
	static const struct {
		unsigned int slots;
		const char *input;
		const u16 *chars;
	} cases[] = {
		{ 8, "Привет, Bob", L"Привет, Bob" },
		{ 8, "Любэ - Позови ты", L"ЛЮБЭ - ПОЗОВИ ТЫ" },
		{ 8, "Съешь же ещё булок", L"Съешь же ещё бул" },
		{ 8, "Эх, чужд щит юлы", L"Èh, čužd ŝit ûly" },
		{ 0, "Эх, чужд щит юлы", L"Eh, cuzd sit uly" },
		{ 8, "γδζηλξτυφχψϊάς", L"ΓΔΖΗΛΞΤΥΦΧΨΙΑΣ" },
		{ 0, "Καλημέρα", L"Kalimera" },
		{ 8, "Қазақ", L"Ķazaķ" },
		{ 2, "Ток вниз 5 μA 1Ω", L"ТОК ВНИЗ 5 μA 1Ω" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct fixture *f = fixture_new(test, 16, 2);

		f->config.slots = cases[i].slots;
		show(f, cases[i].input);
		expect_chars(f, 0, cases[i].chars);
	}
}

static void letters_take_slots_from_the_font_but_not_from_programs(struct kunit *test)
{
	struct fixture *f = test->priv;

	show(f, "àáâãèé¼½");
	show(f, "Жизнь");
	expect_chars(f, 6, L"¼½Жизнь");
	show(f, "\n\001\002\003\004\005");
	expect_chars(f, 8, L"ЖИЗНЬ");
	show(f, "\r\e[K");
	expect_chars(f, 8, L"Жизнь");
}

static void two_controllers_write_one_script(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 40, 4);
	struct textlcd_view top = {};

	fixture_write(f, "Эх, чужд щит юлы\n\nМир");
	textlcd_view_take(&top, &f->screen, &f->geometry, 0, 0);
	textlcd_view_take(&f->view, &f->screen, &f->geometry, 1, 0);
	textlcd_glyphs_agree(&top, &f->view, &f->config);
	textlcd_glyphs_render(&f->want, &f->view, &f->slots[1], &f->config);
	EXPECT_CODES(f->want.ddram, "Mir");
}

static void a_marquee_does_not_flip_between_scripts(struct kunit *test)
{
	struct fixture *f = test->priv;
	enum textlcd_style style = TEXTLCD_STYLE_TYPED;
	char time[16];

	textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_MARQUEE);
	fixture_write(f, "Кино - Radio One - Эх, чужд щит юлы");
	for (int step = 0; step < 100; step++) {
		snprintf(time, sizeof(time), "\e[2;1H%d", step);
		textlcd_marquee_advance(&f->screen, step * f->screen.step_ms);
		show(f, time);
		if (!step)
			expect_chars(f, 0, L"Кино");
		KUNIT_ASSERT_GE(test, f->slots[0].style, style);
		style = f->slots[0].style;
	}
	KUNIT_EXPECT_EQ(test, style, TEXTLCD_STYLE_LATIN);

	fixture_write(f, "\fМир, and then a long text");
	textlcd_marquee_advance(&f->screen, 0);
	show(f, "");
	expect_chars(f, 0, L"Мир");
}

static struct kunit_case glyphs_cases[] = {
	KUNIT_CASE(the_rom_comes_first),
	KUNIT_CASE(ascii_that_the_rom_lacks_is_drawn),
	KUNIT_CASE(another_rom_redraws_the_text),
	KUNIT_CASE(equal_characters_share_a_slot),
	KUNIT_CASE(plain_characters_stand_in),
	KUNIT_CASE(a_drawn_stand_in_beats_a_plainer_one),
	KUNIT_CASE(the_real_character_returns),
	KUNIT_CASE(a_drawing_on_screen_keeps_its_slot),
	KUNIT_CASE(hidden_text_takes_no_slot),
	KUNIT_CASE(a_program_takes_its_slot_back),
	KUNIT_CASE(a_glyph_may_be_defined_after_its_use),
	KUNIT_CASE(rows_not_given_keep_their_dots),
	KUNIT_CASE(extra_rows_do_not_reach_the_next_glyph),
	KUNIT_CASE(glyphs_outlive_init_but_not_reset),
	KUNIT_CASE(the_tall_font_has_four_slots),
	KUNIT_CASE(each_controller_has_its_own_slots),
	KUNIT_CASE(the_worst_stand_in_gets_a_slot_first),
	KUNIT_CASE(letters_get_plainer_together),
	KUNIT_CASE(letters_take_slots_from_the_font_but_not_from_programs),
	KUNIT_CASE(two_controllers_write_one_script),
	KUNIT_CASE(a_marquee_does_not_flip_between_scripts),
	{}
};

static struct kunit_suite glyphs_suite = {
	.name = "textlcd-glyphs",
	.init = fixture_init_16x2,
	.test_cases = glyphs_cases,
};

kunit_test_suite(glyphs_suite);
