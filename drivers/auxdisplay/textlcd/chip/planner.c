// SPDX-License-Identifier: GPL-2.0
/* The ops of updates, resets and repairs, in the instructions that all controllers share. */

#include <linux/bitops.h>
#include <linux/string.h>

#include "../compat.h"
#include "instructions.h"
#include "planner.h"

#define NOWHERE		(-1)
/* In the frame that a controller has: a row of dots that is not known. No real row is this. */
#define UNKNOWN_DOTS	0xff

/* A run in the making */
struct plan {
	struct textlcd_run *run;	/* the ops so far */
	const struct textlcd_config *config;
	struct textlcd_frame *have;	/* what the controller will hold after them */
	/* The set-address instruction that its address counter will match, or NOWHERE */
	int next_address;
};

static struct plan begin_plan(struct textlcd_run *run, const struct textlcd_config *config,
			      struct textlcd_frame *have)
{
	textlcd_run_empty(run);

	return (struct plan) { run, config, have, NOWHERE };
}

static const struct textlcd_memory *memory_of(const struct plan *plan)
{
	return &plan->config->chip->memory[plan->have->modes.lines];
}

static unsigned int count_cells(const struct plan *plan)
{
	return plan->have->modes.lines * memory_of(plan)->line_size;
}

static u8 cell_address(const struct plan *plan, unsigned int position)
{
	const struct textlcd_memory *memory = memory_of(plan);

	return HD44780_SET_DDRAM |
	       (position / memory->line_size * memory->line_step + position % memory->line_size);
}

/* Where the address counter goes after the cell at @position. */
static int address_after(const struct plan *plan, unsigned int position)
{
	const struct textlcd_memory *memory = memory_of(plan);

	position++;
	if (position == count_cells(plan) || (!memory->runs_on && !(position % memory->line_size)))
		return NOWHERE;

	return cell_address(plan, position);
}

static void go_to(struct plan *plan, u8 address)
{
	if (plan->next_address != address)
		textlcd_add_command(plan->run, address);
	plan->next_address = address;
}

static void put_cell(struct plan *plan, unsigned int position, u8 code)
{
	go_to(plan, cell_address(plan, position));
	textlcd_add_data(plan->run, code);
	plan->have->ddram[position] = code;
	plan->next_address = address_after(plan, position);
}

static void put_dots(struct plan *plan, unsigned int index, u8 dots)
{
	go_to(plan, HD44780_SET_CGRAM | index);
	textlcd_add_data(plan->run, dots);
	plan->have->cgram[index] = dots;
	plan->next_address = index + 1 < TEXTLCD_GLYPH_BYTES ? plan->next_address + 1 : NOWHERE;
}

/*
 * change_cell() and change_dots() rewrite a single unchanged byte rather than skip it.
 * That is no slower than setting the address, and on most buses faster, because RS
 * stays as it is.
 */
static void change_cell(struct plan *plan, unsigned int position, u8 code)
{
	if (position && plan->next_address == cell_address(plan, position - 1) &&
	    address_after(plan, position - 1) != NOWHERE)
		put_cell(plan, position - 1, plan->have->ddram[position - 1]);
	put_cell(plan, position, code);
}

static void change_dots(struct plan *plan, unsigned int index, u8 dots)
{
	if (index && plan->next_address == (HD44780_SET_CGRAM | (index - 1)))
		put_dots(plan, index - 1, plan->have->cgram[index - 1]);
	put_dots(plan, index, dots);
}

/* Take cells off the @changing slots, so that no wrong shape flashes up. */
static void vacate_slots(struct plan *plan, const struct textlcd_frame *want, unsigned int changing)
{
	bool tall = textlcd_modes_are_tall(&want->modes);

	for (unsigned int i = 0; i < count_cells(plan); i++) {
		unsigned int from = hd44780_slot_mask(tall, plan->have->ddram[i]);
		unsigned int to = hd44780_slot_mask(tall, want->ddram[i]);

		if ((from & changing) && from != to)
			change_cell(plan, i, to & changing ? TEXTLCD_BLANK : want->ddram[i]);
	}
}

/* @index counts the bytes of CGRAM, and then those of DDRAM. */
static bool is_shown(const struct textlcd_frame *frame, unsigned int index)
{
	if (index < TEXTLCD_GLYPH_BYTES)
		return frame->shown_slots & BIT(index / TEXTLCD_GLYPH_ROWS);

	return index < TEXTLCD_RAM_BYTES && test_bit(index - TEXTLCD_GLYPH_BYTES, frame->shown);
}

/* A glyph is sent only once it is on the glass. */
static void plan_glyphs(struct plan *plan, const struct textlcd_frame *want)
{
	bool tall = textlcd_modes_are_tall(&want->modes);
	const u8 *cgram = plan->have->cgram;
	unsigned int i, changing = 0;

	plan->have->shown_slots = want->shown_slots;
	for (i = 0; i < TEXTLCD_GLYPH_BYTES; i++)
		if (is_shown(want, i) && cgram[i] != want->cgram[i])
			changing |= hd44780_slot_mask(tall, i / TEXTLCD_GLYPH_ROWS);
	if (!changing)
		return;

	vacate_slots(plan, want, changing);
	for (i = 0; i < TEXTLCD_GLYPH_BYTES; i++)
		if (is_shown(want, i) && cgram[i] != want->cgram[i])
			change_dots(plan, i, want->cgram[i]);
}

static void plan_cells(struct plan *plan, const struct textlcd_frame *want)
{
	unsigned int cells = count_cells(plan);

	for (unsigned int i = 0; i < cells; i++)
		if (plan->have->ddram[i] != want->ddram[i])
			change_cell(plan, i, want->ddram[i]);
}

static u8 display_control(const struct textlcd_modes *modes)
{
	return HD44780_CONTROL | (modes->on ? HD44780_CONTROL_DISPLAY : 0) |
	       (modes->underline ? HD44780_CONTROL_CURSOR : 0) |
	       (modes->blink ? HD44780_CONTROL_BLINK : 0);
}

static void plan_control(struct plan *plan, const struct textlcd_modes *want)
{
	struct textlcd_modes *have = &plan->have->modes;

	if (display_control(have) != display_control(want))
		textlcd_add_command(plan->run, display_control(want));
	have->on = want->on;
	have->underline = want->underline;
	have->blink = want->blink;
}

/* Another size, line mode, font or ROM changes every cell, so an update cannot make it. */
bool textlcd_plan_needs_reset(const struct textlcd_frame *have, const struct textlcd_frame *want)
{
	return memcmp(have->shown, want->shown, sizeof(want->shown)) ||
	       have->modes.lines != want->modes.lines ||
	       have->modes.tall_font != want->modes.tall_font || have->modes.rom != want->modes.rom;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_plan_needs_reset);

/* A cursor that stayed on would run across the text with the address counter. */
static void hide_cursor(struct plan *plan)
{
	plan_control(plan, &(struct textlcd_modes) { .on = plan->have->modes.on });
}

/* End a plan with the cursor and the display control of @modes. */
static void finish_plan(struct plan *plan, const struct textlcd_modes *modes)
{
	if (textlcd_modes_show_cursor(modes))
		go_to(plan, cell_address(plan, modes->cursor));
	plan->have->modes.cursor = modes->cursor;
	plan_control(plan, modes);
}

/* Send only what differs. */
void textlcd_plan_update(struct textlcd_run *run, const struct textlcd_config *config,
			 struct textlcd_frame *have, const struct textlcd_frame *want)
{
	struct plan plan = begin_plan(run, config, have);
	const struct textlcd_modes *modes = &want->modes;

	/* A change that only hides something goes first. One that reveals something goes last. */
	if (!(display_control(modes) & ~display_control(&have->modes)))
		plan_control(&plan, modes);

	if (have->modes.contrast != modes->contrast) {
		have->modes.contrast = modes->contrast;
		config->chip->set_contrast(run, config, modes);
	}

	plan_glyphs(&plan, want);
	plan_cells(&plan, want);

	if (run->count || have->modes.cursor != modes->cursor ||
	    display_control(&have->modes) != display_control(modes))
		finish_plan(&plan, modes);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_plan_update);

/* Send all the modes in @plan->have. */
static void state_modes(struct plan *plan, enum textlcd_reset depth)
{
	const struct textlcd_modes *modes = &plan->have->modes;
	const struct textlcd_chip *chip = plan->config->chip;
	bool cold = depth == TEXTLCD_RESET_COLD;

	if (chip->resync && depth != TEXTLCD_RESET_MODES)
		chip->resync(plan->run, plan->config, modes, cold);
	chip->set_up(plan->run, plan->config, modes, cold);
	textlcd_add_timed(plan->run, display_control(modes), TEXTLCD_DELAY_SETUP);
	if (cold)
		textlcd_add_timed(plan->run, HD44780_CLEAR, TEXTLCD_DELAY_CLEAR);
	textlcd_add_command(plan->run, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/* This undoes a shift that noise has made. */
static void add_home(struct plan *plan)
{
	textlcd_add_timed(plan->run, HD44780_HOME, TEXTLCD_DELAY_HOME);
}

/*
 * Bring a controller to the modes of @want, and make @have differ from it in every
 * byte that is shown, so that the next update writes them all and shows the cursor.
 */
void textlcd_plan_reset(struct textlcd_run *run, const struct textlcd_config *config,
			struct textlcd_frame *have, const struct textlcd_frame *want,
			enum textlcd_reset depth)
{
	struct plan plan = begin_plan(run, config, have);

	have->modes = want->modes;
	if (depth == TEXTLCD_RESET_COLD)
		have->modes.on = false;
	have->modes.underline = false;
	have->modes.blink = false;
	state_modes(&plan, depth);
	add_home(&plan);

	if (depth == TEXTLCD_RESET_COLD)
		memset(have->ddram, TEXTLCD_BLANK, sizeof(have->ddram));
	memcpy(have->shown, want->shown, sizeof(have->shown));
	/* Neither code is a CGRAM slot, so vacate_slots() blanks no cell. */
	for (int i = 0; i < TEXTLCD_CHIP_CELLS; i++)
		if (test_bit(i, want->shown))
			have->ddram[i] = want->ddram[i] == 0xff ? 0xfe : 0xff;
	memset(have->cgram, UNKNOWN_DOTS, sizeof(have->cgram));
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_plan_reset);

void textlcd_plan_resync(struct textlcd_run *run, const struct textlcd_config *config,
			 struct textlcd_frame *have)
{
	struct plan plan = begin_plan(run, config, have);
	const struct textlcd_modes modes = have->modes;

	if (config->chip->resync_moves_cursor)
		hide_cursor(&plan);
	state_modes(&plan, TEXTLCD_RESET_WARM);
	finish_plan(&plan, &modes);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_plan_resync);

void textlcd_plan_home(struct textlcd_run *run, const struct textlcd_config *config,
		       struct textlcd_frame *have)
{
	struct plan plan = begin_plan(run, config, have);
	const struct textlcd_modes modes = have->modes;

	hide_cursor(&plan);
	add_home(&plan);
	finish_plan(&plan, &modes);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_plan_home);

void textlcd_plan_rewrite(struct textlcd_run *run, const struct textlcd_config *config,
			  struct textlcd_frame *have, const struct textlcd_span *span)
{
	struct plan plan = begin_plan(run, config, have);
	const struct textlcd_modes modes = have->modes;

	hide_cursor(&plan);
	textlcd_add_command(run, span->address);
	for (unsigned int i = 0; i < span->count; i++)
		textlcd_add_data(run, span->bytes[i]);
	finish_plan(&plan, &modes);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_plan_rewrite);

void textlcd_plan_seek(struct textlcd_run *run, const struct textlcd_config *config,
		       struct textlcd_frame *have, u8 address)
{
	struct plan plan = begin_plan(run, config, have);

	hide_cursor(&plan);
	go_to(&plan, address);
}

/* A repair skips the glyphs that are not shown, so they have to be sent again before they are. */
void textlcd_frame_forget_spare_glyphs(struct textlcd_frame *have)
{
	for (unsigned int i = 0; i < TEXTLCD_GLYPH_BYTES; i++)
		if (!is_shown(have, i))
			have->cgram[i] = UNKNOWN_DOTS;
}

/*
 * The next bytes of @frame that are on the glass, from byte @first of its RAM on; none
 * at the end. CGRAM comes first, because a resynchronisation damages it on some panels.
 */
struct textlcd_span textlcd_frame_span(struct textlcd_frame *frame,
				       const struct textlcd_config *config, unsigned int first)
{
	const struct plan plan = { .config = config, .have = frame };
	unsigned int position, count = 1;

	while (first < TEXTLCD_RAM_BYTES && !is_shown(frame, first))
		first++;

	if (first == TEXTLCD_RAM_BYTES)
		return (struct textlcd_span) { .end = first };
	if (first < TEXTLCD_GLYPH_BYTES)
		return (struct textlcd_span) {
			HD44780_SET_CGRAM | first, &frame->cgram[first], TEXTLCD_GLYPH_ROWS,
			first + TEXTLCD_GLYPH_ROWS, TEXTLCD_GLYPH_DOTS
		};

	position = first - TEXTLCD_GLYPH_BYTES;
	while (count < TEXTLCD_SPAN_BYTES && is_shown(frame, first + count) &&
	       (position + count) % memory_of(&plan)->line_size)
		count++;

	return (struct textlcd_span) {
		cell_address(&plan, position), &frame->ddram[position], count, first + count, 0xff
	};
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_frame_span);
