// SPDX-License-Identifier: GPL-2.0
/* Long rows that scroll, on a 4x2 with the default step. */

#include "fixture.h"

#define STEP_MS		400
/* The first move comes after the pause of three steps. */
#define STEP(n)		((3 + (n)) * STEP_MS)
/* So that every test also crosses the wrap of the clock. */
#define EPOCH_MS	(U32_MAX - 1000)

static u32 advance(struct fixture *f, u32 ms)
{
	return textlcd_marquee_advance(&f->screen, EPOCH_MS + ms);
}

static const char *text_at(struct fixture *f, u32 ms)
{
	advance(f, ms);

	return fixture_text(f);
}

static int marquee_init(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 4, 2);

	textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_MARQUEE);
	fixture_write(f, "abcdef\nstay");
	advance(f, 0);
	test->priv = f;

	return 0;
}

static void a_long_row_pauses_and_goes_round(struct kunit *test)
{
	static const char *const rows[] = {
		"abcd", "abcd", "abcd", "abcd", "bcde", "cdef", "def", "ef", "f",
		"   a", "  ab", " abc",
	};
	struct fixture *f = test->priv;
	char expected[16];

	for (int step = 0; step < 3 * ARRAY_SIZE(rows); step++) {
		snprintf(expected, sizeof(expected), "%s|stay", rows[step % ARRAY_SIZE(rows)]);
		KUNIT_EXPECT_STREQ_MSG(test, text_at(f, step * STEP_MS), expected, "step %d", step);
	}
}

static void the_timer_runs_only_for_a_move(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, advance(f, 0), STEP(1));
	KUNIT_EXPECT_EQ(test, advance(f, STEP(1) + 100), STEP_MS - 100);

	fixture_write(f, "\e[Ld");
	KUNIT_EXPECT_EQ(test, advance(f, STEP(2)), 0);
	fixture_write(f, "\e[LD\ffits\nalso      ");
	KUNIT_EXPECT_EQ(test, advance(f, STEP(3)), 0);
	EXPECT_TEXT(f, "fits|also");
}

static void the_same_text_keeps_its_place(struct kunit *test)
{
	struct fixture *f = test->priv;

	advance(f, STEP(1));
	fixture_write(f, "\fabcdef\nnew");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(1)), "bcde|new");

	fixture_write(f, "\f");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(1) + 10), "|");
	fixture_write(f, "abcdef");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "cdef|");
}

static void other_text_starts_again(struct kunit *test)
{
	struct fixture *f = test->priv;

	advance(f, STEP(2));
	fixture_write(f, "\e[HabCDEF");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "abCD|stay");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2) + STEP(2)), "CDEF|stay");
}

static void text_that_is_half_the_same_keeps_its_place(struct kunit *test)
{
	struct fixture *f = test->priv;

	advance(f, STEP(2));
	fixture_write(f, "\e[HabcDEF");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "cDEF|stay");

	/* As when 9:59 becomes 10:00 before a title. */
	fixture_write(f, "\e[H10bcDEF");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(3)), "cDEF|stay");
}

static void each_row_scrolls_by_itself(struct kunit *test)
{
	struct fixture *f = test->priv;

	fixture_write(f, "\r1234567");
	advance(f, STEP_MS);
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "cdef|2345");
}

static void a_row_holds_256_cells(struct kunit *test)
{
	struct fixture *f = test->priv;

	fixture_write(f, "\f");
	for (int i = 0; i < 255; i++)
		fixture_write(f, ".");
	fixture_write(f, "XYZ");
	advance(f, 0);
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(254)), ".X|");
}

static void leaving_marquee_stops_it(struct kunit *test)
{
	struct fixture *f = test->priv;

	advance(f, STEP(2));
	textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_CLIP);
	KUNIT_EXPECT_EQ(test, advance(f, STEP(3)), 0);
	EXPECT_TEXT(f, "abcd|stay");
}

#define PART(left, part, right)	left "\e[L{" part "\e[L}" right

/* An 8x2 whose first row shows "> cdef 7", two steps in. */
static struct fixture *radio(struct kunit *test, enum textlcd_overflow overflow)
{
	struct fixture *f = fixture_new(test, 8, 2);

	textlcd_screen_set_overflow(&f->screen, overflow);
	fixture_message(f, 0, PART("> ", "abcdefg", " 7"));
	KUNIT_EXPECT_EQ(test, advance(f, 0), STEP(1));
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "> cdef 7|");

	return f;
}

static const char *row_text(struct fixture *f, int row)
{
	char *text = kunit_kzalloc(f->test, TEXTLCD_MESSAGE_SIZE, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(f->test, text);
	textlcd_message_read(&f->screen, row, (u8 *)text);

	return text;
}

static void a_part_scrolls_whatever_overflow_says(struct kunit *test)
{
	for (int overflow = 0; overflow <= TEXTLCD_OVERFLOW_WORDS; overflow++) {
		struct fixture *f = radio(test, overflow);

		textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_WORDS - overflow);
		KUNIT_EXPECT_STREQ(test, text_at(f, STEP(5)), "> fg   7|");
		KUNIT_EXPECT_STREQ(test, text_at(f, STEP(9)), ">  abc 7|");
		KUNIT_EXPECT_STREQ(test, row_text(f, 0), "> abcdefg 7\n");
	}
}

static void a_part_starts_over_only_when_it_changes(struct kunit *test)
{
	struct fixture *f = radio(test, TEXTLCD_OVERFLOW_CLIP);

	fixture_message(f, 0, PART("=", "abcdefg", " 10"));
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "=cdef 10|");
	fixture_message(f, 0, PART("=", "abcdefG", " 10"));
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(2)), "=abcd 10|");
	KUNIT_EXPECT_STREQ(test, text_at(f, 2 * STEP(2)), "=cdef 10|");

	fixture_message(f, 0, PART("=", "ab     ", "!"));
	KUNIT_EXPECT_EQ(test, advance(f, 2 * STEP(2)), 0);
	EXPECT_TEXT(f, "=ab    !|");
	fixture_message(f, 0, PART("=", "abcdefG", " 10"));
	KUNIT_EXPECT_STREQ(test, text_at(f, 2 * STEP(2)), "=abcd 10|");
}

static void a_part_reads_as_it_was_written(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2);

	fixture_message(f, TEXTLCD_ALL_ROWS, PART("▶ ", "a ", "7\n") PART("1234", "ab", "5678"));
	KUNIT_EXPECT_STREQ(test, row_text(f, TEXTLCD_ALL_ROWS), "▶ a 7\n1234ab5678\n");
	KUNIT_EXPECT_EQ(test, advance(f, 0), 0);
}

static void too_long_a_part_gives_way_to_what_follows(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2);
	char text[400];

	snprintf(text, sizeof(text), PART(">", "%0253d%0100d", "ok"), 1, 0);
	fixture_message(f, 1, text);
	advance(f, 0);
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(251)), "|>01   ok");
	KUNIT_EXPECT_STREQ(test, row_text(f, 1) + 252, "01ok\n");
}

static void other_writers_keep_a_part_or_end_it(struct kunit *test)
{
	static const char * const cases[][2] = {
		{ "=", "= defg 7|" },
		{ "\e[7G10\nx", "> defg10|x" },
		{ "\e[7G\e[K\e[2G\e[1K", "  defg|" },
		{ "\e[3GX", "> Xbcd 7|" },
		{ "\e[6G\e[K", "> abc|" },
		{ "\e[7G100\e[LL", " abcd100|" },
		{ "\e[LL\e[LL", "defg 7|" },
		{ "\f", "|" },
		{ "\e[L{\e[L}", "> defg 7|" },
	};

	for (int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct fixture *f = radio(test, TEXTLCD_OVERFLOW_CLIP);

		fixture_write(f, cases[i][0]);
		KUNIT_EXPECT_STREQ_MSG(test, text_at(f, STEP(3)), cases[i][1], "case %d", i);
	}
}

static void a_part_moves_up_with_its_row(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2);

	f->screen.scroll = true;
	fixture_message(f, 1, PART("> ", "abcdefg", " 7"));
	advance(f, 0);
	fixture_write(f, "\e[2;8H8\nnew row");
	KUNIT_EXPECT_STREQ(test, text_at(f, STEP(1)), "> bcde 8|new row");

	fixture_resize(f, &(struct textlcd_geometry) { 4, 1, 1 });
	fixture_write(f, "plain");
	KUNIT_EXPECT_EQ(test, advance(f, STEP(2)), 0);
	EXPECT_TEXT(f, "plai");
}

static struct kunit_case marquee_cases[] = {
	KUNIT_CASE(a_long_row_pauses_and_goes_round),
	KUNIT_CASE(the_timer_runs_only_for_a_move),
	KUNIT_CASE(the_same_text_keeps_its_place),
	KUNIT_CASE(other_text_starts_again),
	KUNIT_CASE(text_that_is_half_the_same_keeps_its_place),
	KUNIT_CASE(each_row_scrolls_by_itself),
	KUNIT_CASE(a_row_holds_256_cells),
	KUNIT_CASE(leaving_marquee_stops_it),
	KUNIT_CASE(a_part_scrolls_whatever_overflow_says),
	KUNIT_CASE(a_part_starts_over_only_when_it_changes),
	KUNIT_CASE(a_part_reads_as_it_was_written),
	KUNIT_CASE(too_long_a_part_gives_way_to_what_follows),
	KUNIT_CASE(other_writers_keep_a_part_or_end_it),
	KUNIT_CASE(a_part_moves_up_with_its_row),
	{}
};

static struct kunit_suite marquee_suite = {
	.name = "textlcd-marquee",
	.init = marquee_init,
	.test_cases = marquee_cases,
};

kunit_test_suite(marquee_suite);
