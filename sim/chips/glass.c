// SPDX-License-Identifier: GPL-2.0
/* From the controllers' memory to what the glass shows. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "panel.h"

const char *const sim_rom_names[SIM_ROMS] = {
	[SIM_ROM_A00] = "a00",
	[SIM_ROM_A02] = "a02",
	[SIM_ROM_CYRILLIC] = "cyrillic",
	[SIM_ROM_0B] = "0b",
	[SIM_ROM_ST7032] = "st7032",
	[SIM_ROM_US2066_A] = "us2066-a",
	[SIM_ROM_US2066_B] = "us2066-b",
	[SIM_ROM_US2066_C] = "us2066-c",
	[SIM_ROM_WS0010_WESTERN] = "ws0010-western",
};

/* How many of a chip's lines are wired to the glass */
static unsigned int sim_visible_lines(const struct sim_wiring *wiring)
{
	return wiring->split || wiring->folded ? 2 : wiring->rows / wiring->chips;
}

/* How many cells of each of those lines */
static unsigned int sim_visible_length(const struct sim_wiring *wiring)
{
	if (wiring->split)
		return wiring->columns / 2;

	return wiring->folded ? 2 * wiring->columns : wiring->columns;
}

/* Where DDRAM's cell @index is on the glass, as one number, or SIM_NONE if it is out of view */
static int sim_glass_place(const struct sim_panel *panel, const struct sim_chip *chip,
			   unsigned int index)
{
	unsigned int length = chip->look.layout.length, line = index / length, offset;

	if (line >= chip->look.layout.lines || line >= sim_visible_lines(&panel->wiring))
		return SIM_NONE;

	offset = (index + length - chip->look.shift[line] % length) % length;
	return offset < sim_visible_length(&panel->wiring) ? line * SIM_MAX_COLUMNS + offset :
							     SIM_NONE;
}

bool sim_glass_shows_cell(const struct sim_panel *panel, const struct sim_chip *chip,
			  unsigned int index)
{
	return sim_glass_place(panel, chip, index) != SIM_NONE;
}

/*
 * Where the cursor shows, as one number, or 0 if it does not. While the address
 * counter is in CGRAM, the HD44780's datasheet has it showing in a meaningless place.
 */
unsigned int sim_glass_cursor(const struct sim_panel *panel, const struct sim_chip *chip)
{
	const struct sim_registers *reg = &chip->reg;
	int index;

	if (!sim_shows_text(&chip->look) || !(reg->cursor || reg->blink))
		return 0;
	if (reg->in_cgram)
		return UINT_MAX - reg->address;

	index = sim_chip_ddram_index(chip);
	return index == SIM_NONE ? 0 : sim_glass_place(panel, chip, index) - SIM_NONE;
}

static unsigned int sim_glyph_address(const struct sim_look *look, u8 code)
{
	return (code & (look->dot_rows == 8 ? 7 : 6)) * 8;
}

/* A bit for each byte of CGRAM that shows on the glass */
u64 sim_glass_glyph_rows(const struct sim_panel *panel, const struct sim_chip *chip)
{
	const struct sim_look *look = &chip->look;
	u64 rows = 0, glyph = GENMASK_ULL(look->dot_rows - 1, 0);
	const u8 *ddram = chip->reg.ddram;
	unsigned int index;

	for (index = 0; index < panel->wiring.type->ddram_size; index++)
		if (ddram[index] < look->glyph_codes && sim_glass_shows_cell(panel, chip, index))
			rows |= glyph << sim_glyph_address(look, ddram[index]);

	return rows;
}

static void sim_draw_cell(const struct sim_panel *panel, unsigned int row, unsigned int column,
			  struct sim_cell *cell)
{
	const struct sim_wiring *wiring = &panel->wiring;
	const struct sim_chip *chip = &panel->chip[wiring->chips == 2 ? row / 2 : 0];
	unsigned int line = row % sim_visible_lines(wiring), offset = column;
	const struct sim_registers *reg = &chip->reg;
	const struct sim_look *look = &chip->look;
	unsigned int index, y, length = look->layout.length;

	if (wiring->split) {
		line = column / sim_visible_length(wiring);
		offset = column % sim_visible_length(wiring);
	} else if (wiring->folded && row >= 2) {
		offset += wiring->columns;
	}

	*cell = (struct sim_cell) { .code = SIM_NONE };
	if (!panel->powered || look->defect || line >= look->layout.lines || offset >= length)
		return;

	index = line * length + (offset + look->shift[line]) % length;
	cell->code = reg->ddram[index];

	if (reg->display && sim_chip_ddram_index(chip) == index) {
		cell->cursor = reg->cursor;
		cell->blink = reg->blink;
	}

	cell->glyph = cell->code < look->glyph_codes;
	if (cell->glyph)
		for (y = 0; y < look->dot_rows; y++)
			cell->dots[y] = reg->cgram[sim_glyph_address(look, cell->code) + y] & 0x1f;
}

static int sim_color(const struct sim_panel *panel, unsigned int color)
{
	int line = panel->wiring.led_line[color];

	if (panel->wiring.led_chip)
		return panel->powered ? panel->wiring.led_chip->level(panel, color) : 0;
	if (line == SIM_NONE)
		return SIM_NONE;

	return panel->line_outputs & ~panel->line_levels & BIT_ULL(line) ? U8_MAX : 0;
}

int sim_glass_backlight(const struct sim_panel *panel)
{
	const struct sim_wiring *wiring = &panel->wiring;
	bool high = panel->levels & SIM_PIN_BACKLIGHT;
	bool low = panel->driven & ~panel->levels & SIM_PIN_BACKLIGHT;
	int brightest = max3(sim_color(panel, 0), sim_color(panel, 1), sim_color(panel, 2));

	if (brightest != SIM_NONE)
		return DIV_ROUND_UP(brightest * 100, U8_MAX);
	if (wiring->backlight_pwm != SIM_NONE)
		return panel->backlight_percent;
	if (!(wiring->pins & SIM_PIN_BACKLIGHT))
		return SIM_NONE;

	return (wiring->backlight_low ? low : high) ? 100 : 0;
}

void sim_glass_draw(const struct sim_panel *panel, struct sim_glass *glass)
{
	const struct sim_wiring *wiring = &panel->wiring;
	const struct sim_look *first = &panel->chip[0].look;
	const struct sim_look *last = &panel->chip[wiring->chips - 1].look;
	const struct sim_led_chip *leds = wiring->led_chip;
	unsigned int row, column, color;

	glass->columns = wiring->columns;
	glass->rows = wiring->rows;
	glass->oled = wiring->type->oled;
	glass->power = panel->powered;
	glass->defect = first->defect ?: last->defect;
	glass->display = sim_shows_text(first) && sim_shows_text(last);
	glass->rom = sim_rom_names[first->rom];
	glass->lines = first->layout.lines;
	glass->font = first->dot_rows;
	glass->contrast = first->contrast;
	glass->backlight = sim_glass_backlight(panel);
	glass->backlight_ua = leds && leds->microamps ? leds->microamps(panel) : SIM_NONE;
	glass->drive_mv = first->drive_mv;
	glass->v0 = panel->v0_percent;
	for (color = 0; color < SIM_COLORS; color++)
		glass->color[color] = leds && leds->one_color ? SIM_NONE : sim_color(panel, color);

	for (row = 0; row < glass->rows; row++)
		for (column = 0; column < glass->columns; column++)
			sim_draw_cell(panel, row, column, &glass->cell[row][column]);
}

void sim_glass_changed(struct sim_panel *panel, ktime_t when)
{
	panel->counters.last_change_ns = when;

	if (panel->watch) {
		sim_glass_draw(panel, &panel->watch->glass);
		panel->watch->changed(panel->watch);
	}
}
