// SPDX-License-Identifier: GPL-2.0
/* What an update sends, where it lands, and what the glass passes through on the way. */
#include <linux/delay.h>
#include <linux/prandom.h>

#include "rig.h"

RIG_PARAM(bus, rig_buses);

static void one_changed_digit_is_one_write(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);

	display_show(display, "\fT=20");
	display_zero_counters(display);
	display_show(display, "\fT=21");
	expect_text(display, "T=21");
	KUNIT_EXPECT_EQ(test, display_counters(display)->data_writes, 1);
	KUNIT_EXPECT_EQ(test, display->counters.clears, 0);
}

/* Only an erase is worth gathering for, which takes 3 ms. */
static void write_with_no_erase_is_not_gathered(struct kunit *test)
{
	struct display *display = display_start(test, &rig_buses[GPIO_4]);
	unsigned int wait_us = RIG_SLOWED_CPU ? 2500 : 490;

	display_show(display, "\fT=20");
	display_write(display, "\e[Lx3;1");
	usleep_range(wait_us, wait_us + 10);
	expect_text(display, "T=21");
}

static void flood_sends_nothing_while_busy(struct kunit *test)
{
	struct display *display = display_start(test, test->param_value);
	unsigned int i;

	for (i = 0; i < 200; i++) {
		display_write(display, "\fTemp:21\xdf");
		if (i % 16 == 0)
			display_show(display, "\fbetween");
	}

	KUNIT_EXPECT_EQ(test, display_sync(display), 0);
	expect_text(display, "Temp:21\xdf");
	expect_no_violation(display);
}

static void rows_of_a_16x4(struct kunit *test)
{
	const struct setup setup = { SIZE(16, 4) };
	struct display *display = display_start(test, &setup);
	const u8 *ddram;

	display_show(display, "\fA\nB\nC\nD");
	ddram = display_registers(display, 0)->ddram;
	KUNIT_EXPECT_TRUE(test, ddram[0x00] == 'A' && ddram[40 + 0x00] == 'B');
	KUNIT_EXPECT_TRUE(test, ddram[0x10] == 'C' && ddram[40 + 0x10] == 'D');
}

static void long_row_of_a_20x4_does_not_spill(struct kunit *test)
{
	const struct setup setup = { SIZE(20, 4) };
	struct display *display = display_start(test, &setup);

	display_show(display, "abcdefghijklmnopqrstuvwxy\nB");
	expect_text(display, "abcdefghijklmnopqrst\nB");
}

static void halves_of_a_split_row(struct kunit *test)
{
	const struct setup setup = { SIZE(16, 1), .split = true };
	struct display *display = display_start(test, &setup);
	const u8 *ddram;

	display_show(display, "0123456789ABCDEF");
	ddram = display_registers(display, 0)->ddram;
	KUNIT_EXPECT_EQ(test, memcmp(ddram, "01234567", 8), 0);
	KUNIT_EXPECT_EQ(test, memcmp(ddram + 40, "89ABCDEF", 8), 0);
}

/* Cells that are out of sight are not repaired, so they cannot be trusted when they appear. */
static void larger_geometry_shows_no_old_noise(struct kunit *test)
{
	const struct setup setup = { SIZE(20, 4), NUMBER("display-height-chars", 2) };
	struct display *display = display_start(test, &setup);

	display_fault(display, "scramble-ddram");
	display_set(display, "geometry", "20x4");
	display_show(display, "A\nB\nC\nD");
	expect_text(display, "A\nB\nC\nD");

	display_set(display, "geometry", "16x2");
	expect_text(display, "");
}

static void one_cursor_on_a_40x4(struct kunit *test)
{
	const struct setup setup = { SIZE(40, 4) };
	struct display *display = display_start(test, &setup);

	display_show(display, "\e[LC");
	KUNIT_EXPECT_TRUE(test, display_glass(display)->cell[0][0].cursor);

	display_show(display, "\e[Ly2;X");
	KUNIT_EXPECT_TRUE(test, display_glass(display)->cell[2][1].cursor);
	KUNIT_EXPECT_EQ(test, display_registers(display, 1)->ddram[0], 'X');
	KUNIT_EXPECT_FALSE(test, display_registers(display, 0)->cursor);
}

static void four_displays_on_mixed_buses(struct kunit *test)
{
	static const enum rig_bus buses[RIG_DISPLAYS] = { GPIO_4, GPIO_8_FLAG, SPI, BACKPACK };
	static const char *const names[RIG_DISPLAYS] = { "lcd", "lcd1", "lcd2", "lcd3" };
	struct display *displays[RIG_DISPLAYS];
	unsigned int i;

	for (i = 0; i < RIG_DISPLAYS; i++)
		displays[i] = display_start(test, &rig_buses[buses[i]]);
	for (i = 0; i < RIG_DISPLAYS; i++)
		display_write(displays[i], display_pattern(displays[i], i));

	for (i = 0; i < RIG_DISPLAYS; i++) {
		KUNIT_EXPECT_STREQ(test, &displays[i]->name[0], names[i]);
		KUNIT_EXPECT_EQ(test, display_sync(displays[i]), 0);
		expect_text(displays[i], display_pattern(displays[i], i));
		expect_no_violation(displays[i]);
	}
}

#define SHAPE_CELLS	12
#define SHAPE_FRAMES	(rig_is_brief() ? 20 : 150)

/* For each dot row of each cell, the set of the 32 possible values that it has shown */
struct shapes {
	struct sim_watch watch;
	u32 seen[SHAPE_CELLS][8];
	u32 allowed[SHAPE_CELLS][8];
};

static void add_shapes(u32 sets[SHAPE_CELLS][8], const struct sim_glass *glass)
{
	unsigned int column, y;

	for (column = 0; column < SHAPE_CELLS; column++)
		for (y = 0; y < 8 && glass->cell[0][column].code < SIM_GLYPH_CODES; y++)
			sets[column][y] |= BIT(glass->cell[0][column].dots[y]);
}

static void see_shapes(struct sim_watch *watch)
{
	add_shapes(container_of(watch, struct shapes, watch)->seen, &watch->glass);
}

static void stop_watching(void *panel)
{
	sim_panel_watch(panel, NULL);
}

/* More drawn letters than there are slots, and now and then a program's own glyph */
static void write_random_letters(struct display *display, struct rnd_state *random)
{
	static const char *const letters[] = {
		"Ä", "ń", "ć", "Ж", "€", "\\", "♥", "Ł", "ő", "▃", "Я", "ž",
		"a", " ", "\x01", DEFINE_GLYPH "\x01", "\e[LG51f1f0000001f1f00;\x05",
	};
	char text[SHAPE_CELLS * 24] = "\r";
	unsigned int column;

	for (column = 0; column < SHAPE_CELLS; column++)
		strlcat(text, letters[prandom_u32_state(random) % ARRAY_SIZE(letters)],
			sizeof(text));

	display_show(display, text);
}

static void no_wrong_shape_flashes(struct kunit *test)
{
	struct shapes *shapes = kunit_kzalloc(test, sizeof(*shapes), GFP_KERNEL);
	struct display *display = display_start(test, &rig_buses[GPIO_8]);
	unsigned int frame, column, y;
	struct rnd_state random;

	KUNIT_ASSERT_NOT_NULL(test, shapes);
	prandom_seed_state(&random, 1);
	display_show(display, "\f");
	shapes->watch.changed = see_shapes;
	sim_panel_watch(display->panel, &shapes->watch);
	rig_defer(test, stop_watching, display->panel);

	for (frame = 0; frame < SHAPE_FRAMES; frame++) {
		memset(shapes->seen, 0, sizeof(shapes->seen));
		memset(shapes->allowed, 0, sizeof(shapes->allowed));
		add_shapes(shapes->allowed, display_glass(display));
		write_random_letters(display, &random);
		add_shapes(shapes->allowed, display_glass(display));

		for (column = 0; column < SHAPE_CELLS; column++)
			for (y = 0; y < 8; y++)
				KUNIT_ASSERT_EQ_MSG(test, shapes->seen[column][y] &
						    ~shapes->allowed[column][y], 0,
						    "frame %u, column %u", frame, column);
	}

	KUNIT_EXPECT_NOT_NULL(test, memchr_inv(shapes->seen, 0, sizeof(shapes->seen)));
}

static struct kunit_case cases[] = {
	KUNIT_CASE_PARAM(one_changed_digit_is_one_write, bus_gen_params),
	KUNIT_CASE_PARAM(flood_sends_nothing_while_busy, bus_gen_params),
	KUNIT_CASE(write_with_no_erase_is_not_gathered),
	KUNIT_CASE(rows_of_a_16x4),
	KUNIT_CASE(long_row_of_a_20x4_does_not_spill),
	KUNIT_CASE(halves_of_a_split_row),
	KUNIT_CASE(larger_geometry_shows_no_old_noise),
	KUNIT_CASE(one_cursor_on_a_40x4),
	KUNIT_CASE(four_displays_on_mixed_buses),
	KUNIT_CASE(no_wrong_shape_flashes),
	{ }
};

RIG_SUITE("updates", cases);
