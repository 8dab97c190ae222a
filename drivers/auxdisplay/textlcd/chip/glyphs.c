// SPDX-License-Identifier: GPL-2.0
/* Gives each cell a code: from the ROM, from a CGRAM slot lent to the font, or a stand-in. */

#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "glyphs.h"
#include "instructions.h"

/* A tall glyph fills an even slot and the next. */
#define TALL_SLOTS	0x55

#define GREEK_MU	0x03bc
#define GREEK_OMEGA	0x03a9
#define MICRO_SIGN	0x00b5
#define OHM_SIGN	0x2126
#define TIMES_SIGN	0x00d7
#define DIVISION_SIGN	0x00f7
/* From a number's last digit to its unit, as in "10 kΩ" */
#define UNIT_DISTANCE	3

/* What a reader loses if a character is not drawn, the least first */
enum loss {
	LOSS_NONE,
	LOSS_LOOKS,	/* a line is made of +, - and | */
	LOSS_ACCENT,	/* a letter is plain */
	LOSS_SHAPE,	/* a symbol is replaced by one that is like it */
	LOSS_MEANING,	/* there is no stand-in */
	LOSS_SCRIPT,	/* a Greek or Cyrillic letter, which must not be replaced on its own */
};

/* The making of one frame */
struct render {
	const struct textlcd_view *view;
	struct textlcd_slots *slots;	/* those of the font */
	unsigned int available;		/* the slots that no program's glyph on the glass is in */
	unsigned int wanted;		/* those that hold a drawing which the frame could use */
	unsigned int taken;		/* those that it has been given */
	u8 slot_losses[TEXTLCD_GLYPHS];	/* for each of @taken, the loss if it had to be given up */
	enum textlcd_style style;	/* of Greek and Cyrillic */
	unsigned int count;		/* how many cells are not plain ASCII from the ROM */
	u8 positions[TEXTLCD_CHIP_CELLS];	/* where they are */
	/* What each of them shows; a letter is in @style once that is known */
	u32 chars[TEXTLCD_CHIP_CELLS];
	u8 losses[TEXTLCD_CHIP_CELLS];	/* for each of them, the loss if it gets no slot */
};

static u32 cell_at(const struct textlcd_view *view, int position)
{
	if (position < 0 || position >= TEXTLCD_CHIP_CELLS)
		return TEXTLCD_BLANK;

	return view->cells[position];
}

static bool is_letter(u32 ch)
{
	return textlcd_script_letter(ch, TEXTLCD_STYLE_TYPED);
}

/* A lone letter after a number is a unit. It keeps its style: 5 μA is not 5 MA. */
static bool is_unit(const struct textlcd_view *view, int position)
{
	if (is_letter(cell_at(view, position - 1)) || is_letter(cell_at(view, position + 1)))
		return false;

	for (int before = position - UNIT_DISTANCE; before < position; before++)
		if (textlcd_is_between(cell_at(view, before), '0', '9'))
			return true;

	return false;
}

/* The character at @position, as it was typed, but with a unit as the sign for it. */
static u32 char_at(const struct textlcd_view *view, int position)
{
	u32 ch = cell_at(view, position);

	if ((ch == GREEK_MU || ch == GREEK_OMEGA) && is_unit(view, position))
		return ch == GREEK_MU ? MICRO_SIGN : OHM_SIGN;

	return ch;
}

/* Draw @ch, or the nearest character to it, unless the ROM has one that is as near. */
static bool draw(enum textlcd_rom rom, u32 ch, u8 *drawing)
{
	for (; ch && textlcd_rom_code(rom, ch) < 0; ch = textlcd_unicode_plainer(ch))
		if (textlcd_font_draw(ch, drawing))
			return true;

	return false;
}

/* The code of @ch or of its nearest stand-in, or -ENOENT. */
static int nearest_code(enum textlcd_rom rom, u32 ch)
{
	int code = -ENOENT;

	for (; ch && code < 0; ch = textlcd_unicode_plainer(ch))
		code = textlcd_rom_code(rom, ch);

	return code;
}

static u8 code_without_slot(enum textlcd_rom rom, u32 ch)
{
	int code = ch & TEXTLCD_CELL_CODE ? (u8)ch : nearest_code(rom, ch);

	return code < 0 ? '?' : code;
}

static int find_slot(const struct textlcd_slots *slots, const u8 *drawing)
{
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if ((slots->lent & BIT(slot)) &&
		    !memcmp(slots->drawings[slot], drawing, TEXTLCD_FONT_ROWS))
			return slot;

	return -ENOENT;
}

static void lend_slot(struct textlcd_slots *slots, int slot, const u8 *drawing)
{
	slots->lent |= BIT(slot);
	memcpy(slots->drawings[slot], drawing, TEXTLCD_FONT_ROWS);
}

static unsigned int available_slots(const struct textlcd_view *view,
				    const struct textlcd_config *config)
{
	bool tall = textlcd_modes_are_tall(&view->modes);
	unsigned int available = (BIT(config->slots) - 1) & (tall ? TALL_SLOTS : ~0);

	for (int i = 0; i < TEXTLCD_CHIP_CELLS; i++)
		if (view->cells[i] & TEXTLCD_CELL_CODE)
			available &= ~hd44780_slot_mask(tall, view->cells[i]);

	return available;
}

/* True if the ROM and the @available slots can show every Greek and Cyrillic letter in @style. */
static bool letters_fit(const struct textlcd_view *view, unsigned int available,
			enum textlcd_style style)
{
	struct textlcd_slots trial = {};
	u8 drawing[TEXTLCD_FONT_ROWS];

	for (int i = 0; i < TEXTLCD_CHIP_CELLS; i++) {
		u32 letter;

		if (view->cells[i] < 0x80 || (view->cells[i] & TEXTLCD_CELL_CODE))
			continue;

		letter = textlcd_script_letter(char_at(view, i), style);
		if (!letter)
			continue;

		if (!draw(view->rom, letter, drawing)) {
			if (nearest_code(view->rom, letter) < 0)
				return false;
		} else if (find_slot(&trial, drawing) < 0) {
			if (trial.lent == available)
				return false;
			lend_slot(&trial, fls(available & ~trial.lent) - 1, drawing);
		}
	}

	return true;
}

/* The first style from @style on in which the letters fit. */
static enum textlcd_style fitting_style(const struct textlcd_view *view, unsigned int available,
					enum textlcd_style style)
{
	while (style != TEXTLCD_STYLE_LATIN && !letters_fit(view, available, style))
		style++;

	return style;
}

/* While a marquee goes round, its style only gets plainer. Else it could change at every step. */
static enum textlcd_style least_style(const struct textlcd_view *view,
				      const struct textlcd_slots *slots)
{
	if (view->scrolling_letters && view->scrolling_letters == slots->scrolling_letters)
		return max(view->least_style, slots->style);

	return view->least_style;
}

/* Make two controllers' views, just taken, write Greek and Cyrillic in one style. */
void textlcd_glyphs_agree(struct textlcd_view *top, struct textlcd_view *bottom,
			  const struct textlcd_config *config)
{
	enum textlcd_style style = TEXTLCD_STYLE_TYPED, tried;

	/* Capitals may take more slots than small letters, so both must accept the same style. */
	do {
		tried = style;
		style = fitting_style(top, available_slots(top, config), style);
		style = fitting_style(bottom, available_slots(bottom, config), style);
	} while (style != tried);

	top->least_style = style;
	bottom->least_style = style;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_glyphs_agree);

static enum loss loss_without_slot(enum textlcd_rom rom, u32 ch)
{
	if (is_letter(ch))
		return LOSS_SCRIPT;
	if (nearest_code(rom, ch) < 0)
		return LOSS_MEANING;

	/* Box drawing, and the VT100's scan lines */
	if (textlcd_is_between(ch, 0x2500, 0x257f) || textlcd_is_between(ch, 0x23ba, 0x23bd))
		return LOSS_LOOKS;
	if (ch == TIMES_SIGN || ch == DIVISION_SIGN)
		return LOSS_SHAPE;
	/* The blocks of Latin letters */
	if (textlcd_is_between(ch, 0xc0, 0x24f) || textlcd_is_between(ch, 0x1e00, 0x1eff))
		return LOSS_ACCENT;

	return LOSS_SHAPE;
}

static void claim(struct render *render, int slot, u8 loss)
{
	render->taken |= BIT(slot);
	render->slot_losses[slot] = max(render->slot_losses[slot], loss);
}

/* A drawing that stays on the glass keeps its slot. Note what each other cell has to lose. */
static void keep_slots(struct render *render)
{
	const struct textlcd_view *view = render->view;
	u8 drawing[TEXTLCD_FONT_ROWS];

	for (unsigned int i = 0; i < render->count; i++) {
		u32 ch = textlcd_script_letter(render->chars[i], render->style) ?: render->chars[i];
		int slot;

		if ((ch & TEXTLCD_CELL_CODE) || !draw(view->rom, ch, drawing)) {
			render->chars[i] = TEXTLCD_CELL_CODE | code_without_slot(view->rom, ch);
			continue;
		}

		render->chars[i] = ch;
		render->losses[i] = loss_without_slot(view->rom, ch);
		slot = find_slot(render->slots, drawing);
		if (slot < 0)
			continue;

		render->wanted |= BIT(slot);
		if (render->slots->shown & BIT(slot)) {
			claim(render, slot, render->losses[i]);
			render->losses[i] = LOSS_NONE;
		}
	}
}

/*
 * Prefer a slot that holds no drawing, then one that is not on the glass now,
 * which saves blanking its cells. Programs number their glyphs from 0, so the
 * font starts at the top. If none is spare, take the one that is missed least.
 */
static int pick_slot(const struct render *render)
{
	unsigned int spare = render->available & ~render->taken;
	const struct textlcd_slots *slots = render->slots;
	int least = fls(render->available) - 1;

	spare = (spare & ~render->wanted) ?: spare;
	if (spare)
		return fls((spare & ~slots->lent) ?: (spare & ~slots->shown) ?: spare) - 1;

	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if ((render->available & BIT(slot)) &&
		    render->slot_losses[slot] < render->slot_losses[least])
			least = slot;

	return least;
}

/* Only Greek and Cyrillic letters take a slot away from another drawing: they are known to fit. */
static void give_slots(struct render *render, enum loss loss)
{
	u8 drawing[TEXTLCD_FONT_ROWS];

	for (unsigned int i = 0; i < render->count; i++) {
		int slot;

		if (render->losses[i] != loss)
			continue;
		if (render->taken == render->available && loss != LOSS_SCRIPT)
			return;

		draw(render->view->rom, render->chars[i], drawing);
		slot = find_slot(render->slots, drawing);
		if (slot < 0) {
			slot = pick_slot(render);
			lend_slot(render->slots, slot, drawing);
		}
		claim(render, slot, loss);
	}
}

static u8 code_of(const struct render *render, u32 ch)
{
	enum textlcd_rom rom = render->view->rom;
	u8 drawing[TEXTLCD_FONT_ROWS];
	int slot = -ENOENT;

	if (IS_ENABLED(CONFIG_TEXTLCD_FONT) && !(ch & TEXTLCD_CELL_CODE) && draw(rom, ch, drawing))
		slot = find_slot(render->slots, drawing);

	return slot < 0 ? code_without_slot(rom, ch) : slot;
}

/* Give most cells their code at once, and list the others. */
static void render_ascii(struct render *render, u8 *ddram)
{
	const struct textlcd_view *view = render->view;

	for (int i = 0; i < TEXTLCD_CHIP_CELLS; i++) {
		u32 ch = view->cells[i];
		int code = -ENOENT;

		if (ch == TEXTLCD_BLANK)
			code = ch;
		else if (ch < 0x80)
			code = textlcd_rom_code(view->rom, ch);

		if (code >= 0) {
			ddram[i] = code;
			continue;
		}
		render->chars[render->count] = char_at(view, i);
		render->positions[render->count++] = i;
	}
}

/* Decide which drawing of the font each slot holds, and put it into @cgram. */
static void lend_slots(struct render *render, const struct textlcd_config *config, u8 *cgram)
{
	const struct textlcd_view *view = render->view;
	size_t size = TEXTLCD_GLYPH_ROWS * (textlcd_modes_are_tall(&view->modes) ? 2 : 1);
	struct textlcd_slots *slots = render->slots;

	render->style = least_style(view, slots);
	if (render->count || slots->lent) {
		render->available = available_slots(view, config);
		slots->lent &= render->available;
		render->style = fitting_style(view, render->available, render->style);

		keep_slots(render);
		for (int loss = LOSS_SCRIPT; loss != LOSS_NONE; loss--)
			give_slots(render, loss);
	}
	slots->shown = render->taken;
	slots->style = render->style;
	slots->scrolling_letters = view->scrolling_letters;

	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots->lent & BIT(slot))
			memcpy_and_pad(cgram + slot * TEXTLCD_GLYPH_ROWS, size,
				       slots->drawings[slot], TEXTLCD_FONT_ROWS, 0);
}

/* Turn @view into @frame. @slots are that controller's, kept from one frame to the next. */
void textlcd_glyphs_render(struct textlcd_frame *frame, const struct textlcd_view *view,
			   struct textlcd_slots *slots, const struct textlcd_config *config)
{
	bool tall = textlcd_modes_are_tall(&view->modes);
	struct render render = { .view = view, .slots = slots };
	unsigned int shown = 0;

	frame->modes = view->modes;
	memcpy(frame->shown, view->shown, sizeof(frame->shown));
	memcpy(frame->cgram, view->glyphs, sizeof(frame->cgram));

	render_ascii(&render, frame->ddram);
	if (IS_ENABLED(CONFIG_TEXTLCD_FONT))
		lend_slots(&render, config, frame->cgram);

	for (unsigned int i = 0; i < render.count; i++) {
		u8 code = code_of(&render, render.chars[i]);

		frame->ddram[render.positions[i]] = code;
		shown |= hd44780_slot_mask(tall, code);
	}
	if (tall)
		shown |= shown << 1;
	frame->shown_slots = shown & (BIT(config->slots) - 1);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_glyphs_render);
