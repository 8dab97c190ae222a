// SPDX-License-Identifier: GPL-2.0
/* The instructions that a change of the screen costs. */

#include <linux/string.h>

#include "fixture.h"

/**
 * struct plan_case - an update, as the bus sees it
 * @name: the rule that it shows
 * @before: input that is on the glass already
 * @input: the change
 * @ops: instructions in hex between brackets, and data as text
 * @geometry: 16x2 if left out
 */
struct plan_case {
	const char *name;
	const char *before;
	const char *input;
	const char *ops;
	struct textlcd_geometry geometry;
};

static const struct plan_case plan_cases[] = {
	{ "no change", "T=20", "\fT=20", "" },
	{ "one cell, and no clear", "T=20", "\fT=21", "[83]1" },
	{ "a clear is spaces", "ab", "\f", "[80]  " },
	{ "one unchanged cell is written over", "abc", "\rxbz", "[80]xbz" },
	{ "two are addressed around", "abcd", "\rxbcz", "[80]x[83]z" },
	{ "16x2", "", "A\nB", "[80]A[c0]B" },
	{ "16x4", "", "A\nB\nC\nD", "[80]A[90]C[c0]B[d0]D", { 16, 4, 1 } },
	{ "20x4", "", "A\nB\nC\nD", "[80]A[94]C[c0]B[d4]D", { 20, 4, 1 } },
	{ "internal-buffer-width", "", "\n\nC\nD", "[94]C[d4]D", { 16, 4, 1, 20 } },
	{ "the counter runs on into the second line", "", "\e[3;20Ha\e[2Hb", "[a7]ab",
	  { 20, 4, 1 } },
	{ "split 16x1", "", "0123456789ABCDEF", "[80]01234567[c0]89ABCDEF",
	  { 16, 1, 1, .split = true } },
	{ "linear 16x1", "", "0123456789ABCDEF", "[80]0123456789ABCDEF", { 16, 1, 1 } },
	{ "display off", "a", "\e[Ld", "[08]" },
	{ "text goes in before the display comes on", "\e[Ld", "a\e[LD", "[80]a[0c]" },
	{ "the cursor is placed and then shown", "", "\e[2;2H\e[LC", "[c1][0e]" },
	{ "a cursor behind the text needs no address", "\e[LC", "a", "[80]a" },
	{ "the cursor goes back to its place", "\e[LC", "a\r", "[80]a[80]" },
	{ "a hidden cursor moves for free", "", "\e[2;2H", "" },
	{ "a shift is drawn", "abc", "\e[LL", "[80]bc " },
	{ "a cell past the edge is not sent", "", "\e[Lx16y0;a", "" },
	{ "until a shift shows it", "\e[Lx16y0;a", "\e[LL", "[8f]a" },
	{ "a glyph that is not shown is not sent", "", "\e[LG21f;", "" },
	{ "until a cell shows it", "\e[LG21f;", "\002", "[50]<1f>[80]<02>" },
	{ "one row of a glyph", "\e[LG101020304;\001", "\e[LG1010207;", "[4a]<07>" },
	{ "a glyph goes in before its cell", "", "\002\e[LG21f;", "[50]<1f>[80]<02>" },
	{ "a cell leaves a glyph before it changes", "\002", "\rx\002\e[LG21f;",
	  "[80]x[50]<1f>[81]<02>" },
};

static void plan_case_name(const struct plan_case *c, char *name)
{
	strscpy(name, c->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(plan, plan_cases, plan_case_name);

static const char *describe_run(struct fixture *f)
{
	size_t length = 0;

	f->text[0] = '\0';
	for (int i = 0; i < f->run.count; i++) {
		struct textlcd_op op = f->run.ops[i];

		length += scnprintf(f->text + length, sizeof(f->text) - length,
				    !op.data ? "[%02x]" :
				    op.byte < ' ' ? "<%02x>" : "%c", op.byte);
	}

	return f->text;
}

static void update(struct fixture *f, const char *input)
{
	fixture_write(f, input);
	textlcd_plan_update(&f->run, &f->config, f->have, fixture_render(f, 0));
}

static void settle_on(struct fixture *f, const char *input)
{
	f->have[0] = *fixture_render(f, 0);
	update(f, input);
}

static void plans(struct kunit *test)
{
	const struct plan_case *c = test->param_value;
	struct fixture *f = test->priv;

	if (c->geometry.cols)
		fixture_resize(f, &c->geometry);
	settle_on(f, c->before);

	update(f, c->input);
	KUNIT_EXPECT_STREQ(test, describe_run(f), c->ops);
	update(f, "");
	KUNIT_EXPECT_STREQ(test, describe_run(f), "");
}

static void a_20x4_repaint_takes_one_address(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4);

	settle_on(f, "");
	for (int row = 0; row < 4; row++)
		fixture_write(f, "abcdefghijklmnopqrst\n");
	update(f, "");
	KUNIT_EXPECT_EQ(test, f->run.count, 81);
}

static void a_cold_start_clears_with_the_display_off(struct kunit *test)
{
	struct fixture *f = test->priv;

	textlcd_plan_reset(&f->run, &f->config, f->have, fixture_render(f, 0), TEXTLCD_RESET_COLD);
	KUNIT_EXPECT_STREQ(test, describe_run(f), "[38][38][38][28][28][08][01][06][02]");
	f->config.four_bit = false;
	textlcd_plan_reset(&f->run, &f->config, f->have, &f->want, TEXTLCD_RESET_COLD);
	KUNIT_EXPECT_STREQ(test, describe_run(f), "[38][38][38][38][08][01][06][02]");
}

static void a_restore_sends_all_that_is_shown(struct kunit *test)
{
	struct fixture *f = test->priv;
	int writes = 0;

	settle_on(f, "-é\e[LL");
	textlcd_plan_reset(&f->run, &f->config, f->have, &f->want, TEXTLCD_RESET_WARM);
	KUNIT_EXPECT_STREQ(test, describe_run(f), "[38][80][38][38][38][28][28][0c][06][02]");

	update(f, "");
	for (int i = 0; i < f->run.count; i++)
		writes += f->run.ops[i].data;
	KUNIT_EXPECT_EQ(test, writes, 2 * 16 + TEXTLCD_GLYPH_ROWS);
}

static void slices_leave_the_cursor_as_it_was(struct kunit *test)
{
	struct fixture *f = test->priv;
	struct textlcd_span span;

	settle_on(f, "abc\e[LC");
	textlcd_plan_resync(&f->run, &f->config, f->have);
	KUNIT_EXPECT_STREQ(test, describe_run(f), "[38][80][38][38][38][28][28][0e][06][83]");
	textlcd_plan_home(&f->run, &f->config, f->have);
	KUNIT_EXPECT_STREQ(test, describe_run(f), "[0c][02][83][0e]");
	span = textlcd_frame_span(f->have, &f->config, 0);
	textlcd_plan_rewrite(&f->run, &f->config, f->have, &span);
	KUNIT_EXPECT_STREQ(test, describe_run(f), "[0c][80]abc     [83][0e]");

	update(f, "");
	KUNIT_EXPECT_STREQ(test, describe_run(f), "");
}

static void a_full_run_takes_no_more(struct kunit *test)
{
	struct fixture *f = test->priv;

	for (int i = 0; i < TEXTLCD_RUN_OPS; i++)
		textlcd_run_add(&f->run, (struct textlcd_op) { .byte = 1 });
	KUNIT_EXPECT_FALSE(test, f->run.overflowed);

	textlcd_run_add(&f->run, (struct textlcd_op) { .byte = 2 });
	KUNIT_EXPECT_TRUE(test, f->run.overflowed);
	KUNIT_EXPECT_EQ(test, f->run.count, TEXTLCD_RUN_OPS);
}

static void impossible_layouts_name_their_property(struct kunit *test)
{
	static const struct {
		struct textlcd_geometry geometry;
		const char *property;
	} layouts[] = {
		{ { 80, 1, 1 } },
		{ { 40, 2, 1 } },
		{ { 20, 4, 1 } },
		{ { 40, 4, 2 } },
		{ { 16, 1, 1, .split = true } },
		{ { 0, 2, 1 }, "display-width-chars" },
		{ { 81, 1, 1 }, "display-width-chars" },
		{ { 41, 2, 1 }, "display-width-chars" },
		{ { 30, 4, 1 }, "display-width-chars" },
		{ { 16, 0, 1 }, "display-height-chars" },
		{ { 16, 5, 1 }, "display-height-chars" },
		{ { 16, 2, 2 }, "enable-gpios" },
		{ { 16, 4, 1, 30 }, "internal-buffer-width" },
		{ { 16, 2, 1, .split = true }, "hit,split-row" },
		{ { 15, 1, 1, .split = true }, "hit,split-row" },
	};

	for (int i = 0; i < ARRAY_SIZE(layouts); i++) {
		struct textlcd_geometry geometry = layouts[i].geometry;
		const char *problem, *property = layouts[i].property;

		geometry.chip = &textlcd_hd44780;
		problem = textlcd_geometry_problem(&geometry);
		if (problem ? !property || !strstr(problem, property) : !!property)
			KUNIT_FAIL(test, "layout %d: %s", i, problem ?: "accepted");
	}
}

static struct kunit_case planner_cases[] = {
	KUNIT_CASE_PARAM(plans, plan_gen_params),
	KUNIT_CASE(a_20x4_repaint_takes_one_address),
	KUNIT_CASE(a_cold_start_clears_with_the_display_off),
	KUNIT_CASE(a_restore_sends_all_that_is_shown),
	KUNIT_CASE(slices_leave_the_cursor_as_it_was),
	KUNIT_CASE(a_full_run_takes_no_more),
	KUNIT_CASE(impossible_layouts_name_their_property),
	{}
};

static struct kunit_suite planner_suite = {
	.name = "textlcd-planner",
	.init = fixture_init_16x2,
	.test_cases = planner_cases,
};

kunit_test_suite(planner_suite);
