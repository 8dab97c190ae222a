// SPDX-License-Identifier: GPL-2.0
/*
 * What must hold for any input, tried on seeded random text. Each plan is
 * executed by the simulator's controller, and its glass is what is judged.
 */

#include <linux/bitops.h>
#include <linux/math.h>
#include <linux/string.h>

#include "sim.h"
#include "fixture.h"
#include "random-text.h"

#define ROUNDS		200
#define RANDOM_ROM_CODE	0xdf

/* @addresses is how many a repaint of the visible cells takes. */
struct layout {
	const char *wiring;
	struct textlcd_geometry geometry;
	unsigned int addresses;
};

static const struct layout layouts[] = {
	{ "gpio size=16x1", { 16, 1, 1 }, 1 },
	{ "gpio size=16x1-split", { 16, 1, 1, .split = true }, 2 },
	{ "gpio size=8x2", { 8, 2, 1 }, 2 },
	{ "gpio size=16x2", { 16, 2, 1 }, 2 },
	{ "gpio size=16x4", { 16, 4, 1 }, 2 },
	{ "gpio size=20x4", { 20, 4, 1 }, 1 },
	{ "gpio size=40x4 e2=22", { 40, 4, 2 }, 2 },
};

static void layout_name(const struct layout *layout, char *name)
{
	strscpy(name, layout->wiring, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(layout, layouts, layout_name);

/**
 * struct trial - one run of random rounds
 * @f: the driver's parts
 * @random: the source of all choices
 * @round: for messages
 * @panel: takes each plan first, to show where it leads
 * @slow_panel: then takes it under watch
 * @watch: on @slow_panel
 * @before: the glass before a plan
 * @after: the glass after it
 * @flashes: cells seen in a shape that is neither
 * @text: the input
 */
struct trial {
	struct fixture *f;
	struct rnd_state random;
	int round;
	struct sim_panel *panel;
	struct sim_panel *slow_panel;
	struct sim_watch watch;
	struct sim_glass before;
	struct sim_glass after;
	unsigned int flashes;
	char text[RANDOM_TEXT_SIZE];
};

static unsigned int count_cells(const struct sim_glass *glass)
{
	return glass->rows * glass->columns;
}

/* In reading order. */
static const struct sim_cell *nth_cell(const struct sim_glass *glass, unsigned int n)
{
	return &glass->cell[n / glass->columns][n % glass->columns];
}

static struct fixture *layout_fixture(struct kunit *test)
{
	const struct layout *layout = test->param_value;
	struct fixture *f = fixture_new(test, 1, 1);

	fixture_resize(f, &layout->geometry);
	f->config.four_bit = false;

	return f;
}

static int trial_init(struct kunit *test)
{
	const struct layout *layout = test->param_value;
	struct trial *t = kunit_kzalloc(test, sizeof(*t), GFP_KERNEL);

	if (!t)
		return -ENOMEM;

	test->priv = t;
	t->f = layout_fixture(test);
	prandom_seed_state(&t->random, layout - layouts);
	t->panel = sim_panel_add("first", layout->wiring);
	t->slow_panel = sim_panel_add("second", layout->wiring);

	return PTR_ERR_OR_ZERO(t->panel) ?: PTR_ERR_OR_ZERO(t->slow_panel);
}

static void trial_exit(struct kunit *test)
{
	struct trial *t = test->priv;

	if (t && !IS_ERR_OR_NULL(t->panel))
		sim_panel_remove(t->panel);
	if (t && !IS_ERR_OR_NULL(t->slow_panel))
		sim_panel_remove(t->slow_panel);
}

/* As sysfs would, now and then. */
static void change_settings(struct textlcd_screen *screen, u32 dice)
{
	if (dice % 8)
		return;

	textlcd_screen_set_overflow(screen, dice / 8 % (TEXTLCD_OVERFLOW_WORDS + 1));
	screen->rom = dice / 32 % TEXTLCD_ROM_COUNT;
	screen->scroll = dice >> 31;
}

static void cuts_into_writes_never_matter(struct kunit *test)
{
	struct trial *t = test->priv;
	struct fixture *whole = t->f, *cut = layout_fixture(test);

	for (int round = 0; round < 2 * ROUNDS; round++) {
		size_t length = random_text(&t->random, ~0, t->text), part;
		u32 dice = prandom_u32_state(&t->random);
		int result, cut_result = 0;

		change_settings(&whole->screen, dice);
		change_settings(&cut->screen, dice);

		result = fixture_parse(whole, t->text, length);
		for (size_t done = 0; done < length; done += part) {
			part = min_t(size_t, 1 + random_below(&t->random, 6), length - done);
			cut_result = fixture_parse(cut, t->text + done, part);
		}
		KUNIT_ASSERT_EQ(test, result, cut_result);
		KUNIT_ASSERT_EQ(test, fixture_settle(whole), fixture_settle(cut));
		KUNIT_ASSERT_EQ_MSG(test, memcmp(&whole->screen, &cut->screen, sizeof(cut->screen)),
				    0, "round %d", round);

		/* A new file, so that its first bytes are cut too. */
		memset(&whole->parser, 0, sizeof(whole->parser));
		memset(&cut->parser, 0, sizeof(cut->parser));
	}
}

/* A stray byte is the simulator's way to reach a controller without the pins. */
static void execute(struct trial *t, struct sim_panel *panel, unsigned int controller)
{
	const struct textlcd_run *run = &t->f->run;
	char fault[32];

	KUNIT_ASSERT_FALSE(t->f->test, run->overflowed);
	for (const struct textlcd_op *op = run->ops; op < run->ops + run->count; op++) {
		snprintf(fault, sizeof(fault), "chip=%u %s %u", controller,
			 op->data ? "data" : "instruction", op->byte);
		KUNIT_ASSERT_EQ(t->f->test, sim_panel_fault(panel, fault), 0);
	}
}

static bool is_glyph(const struct sim_cell *cell)
{
	return cell->code >= 0 && cell->code < SIM_GLYPH_CODES;
}

static unsigned int slot_of(const struct sim_glass *glass, const struct sim_cell *cell)
{
	return cell->code & (glass->font > 8 ? 6 : 7);
}

static bool look_alike(const struct sim_cell *a, const struct sim_cell *b)
{
	if (is_glyph(a) && is_glyph(b))
		return !memcmp(a->dots, b->dots, sizeof(a->dots));

	return a->code == b->code;
}

/* A cell that changes may be blank on its way, or be redrawn in a slot that it keeps. */
static void count_flashes(struct sim_watch *watch)
{
	struct trial *t = container_of(watch, struct trial, watch);
	const struct sim_glass *glass = &watch->glass;

	for (unsigned int i = 0; i < count_cells(glass); i++) {
		const struct sim_cell *now = nth_cell(glass, i);
		const struct sim_cell *old = nth_cell(&t->before, i);
		const struct sim_cell *new = nth_cell(&t->after, i);
		bool keeps_slot = is_glyph(old) && is_glyph(new) &&
				  slot_of(glass, old) == slot_of(glass, new);
		bool changes = old->code != new->code || !look_alike(old, new);

		if (!look_alike(now, old) && !look_alike(now, new) &&
		    !(changes && (now->code == ' ' || keeps_slot)))
			t->flashes++;
	}
}

/* A reset is for the first update and a new line mode, as in the driver. */
static void update_controller(struct trial *t, unsigned int controller)
{
	struct fixture *f = t->f;
	struct textlcd_frame *have = &f->have[controller];
	const struct textlcd_frame *want = fixture_render(f, controller);
	bool reset = !t->round || textlcd_plan_needs_reset(have, want);

	if (reset) {
		textlcd_plan_reset(&f->run, &f->config, have, want,
				   t->round ? TEXTLCD_RESET_MODES : TEXTLCD_RESET_COLD);
		execute(t, t->panel, controller);
		execute(t, t->slow_panel, controller);
	}
	textlcd_plan_update(&f->run, &f->config, have, want);

	sim_panel_glass(t->panel, &t->before);
	execute(t, t->panel, controller);
	sim_panel_glass(t->panel, &t->after);

	sim_panel_watch(t->slow_panel, !reset && t->watch.changed ? &t->watch : NULL);
	execute(t, t->slow_panel, controller);
	sim_panel_watch(t->slow_panel, NULL);
}

static void write_and_update(struct trial *t)
{
	struct textlcd_screen *screen = &t->f->screen;
	unsigned int extras = RANDOM_SHIFTS | RANDOM_LINE_MODES;

	change_settings(screen, prandom_u32_state(&t->random));
	fixture_parse(t->f, t->text, random_text(&t->random, extras, t->text));
	textlcd_marquee_advance(screen, t->round * 1500);

	for (unsigned int i = 0; i < t->f->geometry.controllers; i++)
		update_controller(t, i);
}

static u32 take_char(const u8 **text)
{
	u32 ch = *(*text)++;
	int more = ch < 0x80 ? 0 : ch < 0xe0 ? 1 : ch < 0xf0 ? 2 : 3;

	for (ch &= more ? 0x3f >> more : 0x7f; more; more--)
		ch = ch << 6 | (*(*text)++ & 0x3f);

	return ch;
}

/* On the controller that has cell @n. */
static bool slots_are_full(struct trial *t, unsigned int n)
{
	const struct sim_glass *glass = &t->after;
	unsigned int share = count_cells(glass) / t->f->geometry.controllers;
	unsigned int first = rounddown(n, share), slots = 0;

	for (unsigned int i = first; i < first + share; i++)
		if (is_glyph(nth_cell(glass, i)))
			slots |= BIT(slot_of(glass, nth_cell(glass, i)));

	return hweight8(slots) == (glass->font > 8 ? 4 : 8);
}

/*
 * The ROM, or else a drawing, or with none or no slot for it, a stand-in. Greek
 * and Cyrillic letters are in @style, and have a stand-in only if that is Latin.
 */
static bool shows(struct trial *t, unsigned int n, u32 ch, enum textlcd_style style)
{
	u32 letter = textlcd_script_letter(ch, style);
	const struct sim_cell *cell = nth_cell(&t->after, n);
	const struct textlcd_screen *screen = &t->f->screen;

	/* The glass of a line that is not driven */
	if (cell->code < 0)
		return ch == ' ';

	if (ch == TEXTLCD_REPLACEMENT_CHAR && is_glyph(cell))
		return !memcmp(cell->dots, &screen->glyphs[slot_of(&t->after, cell) * 8],
			       t->after.font);
	if (ch == TEXTLCD_REPLACEMENT_CHAR)
		return textlcd_rom_char(screen->rom, cell->code) == ch;

	/* The one ROM code that the random text has. Some ROMs have a Greek letter there. */
	if (cell->code == RANDOM_ROM_CODE && textlcd_rom_char(screen->rom, cell->code) == ch)
		return true;

	for (ch = letter ?: ch; ch; ch = textlcd_unicode_plainer(ch)) {
		u8 dots[SIM_MAX_DOT_ROWS] = {};

		if (textlcd_rom_code(screen->rom, ch) >= 0)
			return cell->code == textlcd_rom_code(screen->rom, ch);
		if (!textlcd_font_draw(ch, dots))
			continue;
		if (is_glyph(cell) && !memcmp(cell->dots, dots, sizeof(dots)))
			return true;
		if (!slots_are_full(t, n) || (letter && style != TEXTLCD_STYLE_LATIN))
			return false;
	}

	return cell->code == '?';
}

static void check_cursor(struct kunit *test, struct trial *t)
{
	const struct textlcd_screen *screen = &t->f->screen;
	const struct sim_glass *glass = &t->after;
	bool on = glass->display && screen->underline;

	/* Where it shows at the edges and under a shift is the differential test's to judge. */
	if (screen->shift || screen->parked || screen->x < 0 || screen->x >= glass->columns)
		return;

	on &= glass->cell[screen->y][screen->x].code >= 0;

	for (unsigned int i = 0; i < count_cells(glass); i++)
		KUNIT_ASSERT_EQ_MSG(test, nth_cell(glass, i)->cursor,
				    on && i == screen->y * glass->columns + screen->x,
				    "round %d", t->round);
}

static void the_glass_equals_the_screen(struct kunit *test)
{
	struct trial *t = test->priv;
	const struct textlcd_geometry *geometry = &t->f->geometry;
	unsigned int share = geometry->cols * geometry->rows / geometry->controllers;
	const struct sim_glass *glass = &t->after;

	for (; t->round < ROUNDS; t->round++) {
		const u8 *text = (u8 *)t->f->text;

		write_and_update(t);
		fixture_read(t->f);

		for (unsigned int i = 0; i < count_cells(glass); i++) {
			enum textlcd_style style = t->f->slots[i / share].style;
			u32 ch = take_char(&text);

			KUNIT_ASSERT_TRUE_MSG(test, shows(t, i, ch, style),
					      "round %d: U+%04X in cell %u has code %02x",
					      t->round, ch, i, nth_cell(glass, i)->code);
			text += *text == '\n';
		}
		KUNIT_ASSERT_EQ(test, glass->display, t->f->screen.on);
		check_cursor(test, t);
	}
}

static void no_wrong_shape_flashes_up(struct kunit *test)
{
	struct trial *t = test->priv;
	struct sim_counters counters;

	t->watch.changed = count_flashes;
	for (; t->round < ROUNDS; t->round++) {
		write_and_update(t);
		KUNIT_ASSERT_EQ_MSG(test, t->flashes, 0, "round %d", t->round);
	}

	sim_panel_counters(t->slow_panel, &counters);
	KUNIT_EXPECT_GT(test, counters.cell_changes, ROUNDS);
}

/*
 * No instruction takes longer than a character, so counting is enough. The
 * cursor's address and display control would follow a repaint too.
 */
static void no_update_outlasts_a_repaint(struct kunit *test)
{
	const struct layout *layout = test->param_value;
	const struct textlcd_geometry *geometry = &layout->geometry;
	unsigned int repaint = (geometry->cols * geometry->rows + layout->addresses) /
			       geometry->controllers;
	struct trial *t = test->priv;
	struct fixture *f = t->f;
	int judged = 0;

	textlcd_screen_set_overflow(&f->screen, TEXTLCD_OVERFLOW_WRAP);
	f->have[0] = *fixture_render(f, 0);

	for (int round = 0; round < 5 * ROUNDS; round++) {
		const struct textlcd_modes modes = f->have[0].modes;
		unsigned int limit = repaint;
		bool same_glyphs;

		fixture_parse(f, t->text, random_text(&t->random, 0, t->text));
		same_glyphs = !memcmp(fixture_render(f, 0)->cgram, f->have[0].cgram,
				      sizeof(f->want.cgram));
		textlcd_plan_update(&f->run, &f->config, f->have, &f->want);
		if (!same_glyphs)
			continue;

		limit += f->want.modes.on != modes.on || f->want.modes.blink != modes.blink ||
			 f->want.modes.underline != modes.underline;
		limit += textlcd_modes_show_cursor(&f->want.modes);
		KUNIT_ASSERT_LE_MSG(test, f->run.count, limit, "round %d", round);
		for (int i = 0; i < f->run.count; i++)
			KUNIT_ASSERT_TRUE(test, textlcd_op_is_quick(f->run.ops[i]));
		judged++;
	}
	KUNIT_EXPECT_GT(test, judged, ROUNDS / 2);
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE_PARAM(cuts_into_writes_never_matter, layout_gen_params),
	KUNIT_CASE_PARAM(the_glass_equals_the_screen, layout_gen_params),
	KUNIT_CASE_PARAM(no_wrong_shape_flashes_up, layout_gen_params),
	KUNIT_CASE_PARAM(no_update_outlasts_a_repaint, layout_gen_params),
	{}
};

static struct kunit_suite property_suite = {
	.name = "textlcd-properties",
	.init = trial_init,
	.exit = trial_exit,
	.test_cases = property_cases,
};

kunit_test_suite(property_suite);
