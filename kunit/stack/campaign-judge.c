// SPDX-License-Identifier: GPL-2.0
/*
 * Strikes a panel with a fault, and judges the outcome. The controller's registers, and all
 * of its RAM that the glass shows, have to be back within refresh_ms and a second. The
 * next write has to land right.
 */
#include <linux/delay.h>

#include "campaign.h"

#define GLYPHS		8
#define POLL_MS		250

static u8 dots_of(unsigned int glyph, unsigned int y)
{
	return (glyph * 5 + y * 3 + 1) % 32;
}

static void write_first_screen(struct display *display)
{
	const char *pattern = display_pattern(display, 0);
	unsigned int glyph, y;
	char text[32];

	for (glyph = 0; glyph < GLYPHS; glyph++) {
		int n = sprintf(text, "\e[LG%u", glyph);

		for (y = 0; y < 8; y++)
			n += sprintf(text + n, "%02x", dots_of(glyph, y));
		strscpy(text + n, ";", sizeof(text) - n);
		display_write(display, text);
	}
	display_show(display, pattern);
	expect_text(display, pattern);

	display_write_bytes(display, "\e[H\0\1\2\3\4\5\6\7", 3 + GLYPHS);
	display_show(display, "\e[LC");
	display_glass(display);
	for (glyph = 0; glyph < GLYPHS; glyph++)
		for (y = 0; y < 8; y++)
			KUNIT_ASSERT_EQ(display->test, display->glass.cell[0][glyph].dots[y],
					dots_of(glyph, y));
}

/* The two frames differ in eight cells, and in the cursor's place. */
static int write_next_frame(struct campaign *campaign)
{
	static const char *const frames[] = { "\e[Lx3y1;abcdefgh", "\e[Lx3y1;ABCDEFGH\e[Lx5y0;" };

	campaign->frame ^= 1;
	display_write(campaign->display, frames[campaign->frame]);
	return display_sync(campaign->display);
}

/* The controller's state, less the RAM that is not on the glass */
static const struct sim_registers *look(struct campaign *campaign)
{
	struct display *display = campaign->display;
	struct sim_registers *reg = &display->registers;
	unsigned int i, line = setup_has_chip(&display->setup, "ws0010") ? 64 : 40;
	unsigned int shown = display->setup.columns * display->setup.rows / 2;

	display_registers(display, 0);
	for (i = 0; i < SIM_CGRAM_SIZE; i++)
		reg->cgram[i] &= campaign->glyphs & BIT(i / 8) ? 0x1f : 0;

	for (i = 0; i < 2 && display->setup.rows % 2 == 0; i++)
		memset(reg->ddram + i * line + shown, 0, line - shown);

	/* Three lines of 16 cells leave the rest of an ST7036's RAM without an address. */
	if (setup_has_chip(&display->setup, "st7036") && display->setup.rows == 3)
		memset(reg->ddram + 3 * 16, 0, SIM_DDRAM_SIZE - 3 * 16);

	/* This matters only in double height, which is compared. */
	reg->st7032.double_top = false;

	return reg;
}

/* Returns the name of something that is not as on the healthy panel, or NULL. */
static const char *damage(struct campaign *campaign)
{
	const struct sim_glass *glass;
	const char *name;

	name = sim_registers_differ(look(campaign), &campaign->healthy[campaign->frame]);
	if (name)
		return name;

	glass = display_glass(campaign->display);
	if (!glass->display)
		return "the glass";

	return glass->backlight == campaign->backlight ? NULL : "the backlight";
}

static unsigned long glyphs_on(const struct sim_glass *glass)
{
	unsigned int row, column;
	unsigned long glyphs = 0;

	for (row = 0; row < glass->rows; row++)
		for (column = 0; column < glass->columns; column++)
			if (glass->cell[row][column].glyph)
				glyphs |= BIT(glass->cell[row][column].code % GLYPHS);

	return glyphs;
}

/* Records the state of each frame, and counts the strobes of a whole repair. */
static void study_healthy_panel(struct campaign *campaign)
{
	struct display *display = campaign->display;
	const struct sim_counters *counters = &display->counters;
	struct kunit *test = display->test;
	unsigned int i;

	display_set(display, "refresh_ms", "0");
	campaign->glyphs = glyphs_on(display_glass(display));
	for (i = 0; i < ARRAY_SIZE(campaign->healthy); i++) {
		KUNIT_ASSERT_EQ(test, write_next_frame(campaign), 0);
		campaign->healthy[campaign->frame] = *look(campaign);
		KUNIT_ASSERT_TRUE(test, display->registers.cursor);
	}
	campaign->backlight = display_glass(display)->backlight;

	display_zero_counters(display);
	display_refresh_once(display);
	KUNIT_ASSERT_STREQ(test, damage(campaign) ?: "", "");

	/* It was a whole repair if it went over every cell and every glyph that is shown. */
	campaign->repair_strobes = display_counters(display)->strobes;
	KUNIT_ASSERT_GE(test, counters->data_writes + counters->data_reads,
			display->setup.columns * display->setup.rows +
			8 * hweight8(campaign->glyphs));

	display_set_number(display, "refresh_ms", CAMPAIGN_REFRESH_MS);
}

/* Without a size of its own, the panel is a 20x4, which shows all of its DDRAM. */
struct campaign *campaign_start(struct kunit *test, const struct setup *setup)
{
	struct campaign *campaign = kunit_kzalloc(test, sizeof(*campaign), GFP_KERNEL);
	struct setup sized = *setup;

	KUNIT_ASSERT_NOT_NULL(test, campaign);
	if (!sized.columns && !sized.chip) {
		sized.columns = 20;
		sized.rows = 4;
	}

	campaign->display = display_start(test, &sized);
	write_first_screen(campaign->display);
	study_healthy_panel(campaign);
	return campaign;
}

/* From now on the display is shifted one cell to the left. */
void campaign_shift(struct campaign *campaign)
{
	struct display *display = campaign->display;
	int code = display_glass(display)->cell[0][GLYPHS + 1].code;

	display_show(display, "\e[LL");
	KUNIT_ASSERT_EQ(display->test, display_glass(display)->cell[0][GLYPHS].code, code);
	study_healthy_panel(campaign);
}

/* Returns a time just before the fault struck, or 0 if it does not. */
static ktime_t inject(struct campaign *campaign, const struct fault *fault)
{
	struct display *display = campaign->display;
	const struct sim_counters *counters = display_counters(display);
	u64 strobes = counters->strobes + fault->after + !strcmp(fault->words, "lose");
	u64 failures = counters->bus_failures + fault->failures;
	ktime_t before = ktime_get(), deadline;

	display_fault(display, "after=%u %s", fault->after, fault->words);
	if (fault->moment == MID_UPDATE)
		write_next_frame(campaign);

	/* Failures that an update or a repair leaves over have to wait for the next repair. */
	deadline = ktime_add_ms(before, 2 * (CAMPAIGN_REFRESH_MS + RIG_GRACE_MS));
	while (display_counters(display)->strobes < strobes || counters->bus_failures < failures) {
		before = ktime_get();
		if (before > deadline)
			return 0;
		msleep(POLL_MS);
	}

	return before;
}

/* The state counts as mended only if it still holds when the bus has gone quiet. */
static const char *lasting_damage(struct campaign *campaign, ktime_t deadline)
{
	const char *name;
	bool harmful = false;

	do {
		while ((name = damage(campaign))) {
			s64 left_us = ktime_us_delta(deadline, ktime_get());

			if (left_us <= 0)
				return name;
			harmful = true;
			left_us = min_t(s64, left_us, 2 * POLL_MS * USEC_PER_MSEC);
			usleep_range(left_us, left_us + 10);
		}
		display_await_quiet(campaign->display);
	} while (damage(campaign));

	campaign->harmful += harmful;
	return NULL;
}

/* Returns what went wrong, or NULL. */
const char *campaign_strike(struct campaign *campaign, const struct fault *fault)
{
	ktime_t struck = inject(campaign, fault);
	const char *name;

	if (!struck)
		return "a fault that never struck";

	campaign->faults++;
	name = lasting_damage(campaign, ktime_add_ms(struck, CAMPAIGN_REFRESH_MS + RIG_GRACE_MS));
	if (name)
		return name;

	if (write_next_frame(campaign))
		return "the next fsync()";

	/* A repair may have just begun, and have the cursor hidden. */
	if (damage(campaign))
		msleep(30);

	return damage(campaign) ? "the next write" : NULL;
}

void campaign_expect_mended(struct campaign *campaign, const struct fault *fault)
{
	static const char *const moments[] = { "nothing", "an update", "a repair" };
	const char *problem = campaign_strike(campaign, fault);

	KUNIT_ASSERT_TRUE_MSG(campaign->display->test, !problem,
			      "\"%s\" after %u strobes of %s; wrong is %s", fault->words,
			      fault->after, moments[fault->moment], problem);
}
