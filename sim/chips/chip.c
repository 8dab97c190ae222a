// SPDX-License-Identifier: GPL-2.0
/* The HD44780's instruction set and memory, which every chip has in some form. */
#include <linux/bitops.h>
#include <linux/string.h>

#include "panel.h"

#define ADDRESS_MASK	0x7f
#define BUSY_FLAG	0x80
#define DOTS_MASK	0x1f

/* Works out chip->look from the registers, and says whether it has changed. */
static bool sim_update_look(struct sim_panel *panel, struct sim_chip *chip)
{
	const struct sim_wiring *wiring = &panel->wiring;
	const struct sim_registers *reg = &chip->reg;
	struct sim_look look;

	memset(&look, 0, sizeof(look));
	look.layout.lines = reg->two_lines ? 2 : 1;
	look.layout.length = wiring->type->ddram_size / look.layout.lines;
	look.layout.stride = (ADDRESS_MASK + 1) / look.layout.lines;
	memcpy(look.shift, reg->line_shift, sizeof(look.shift));
	/* The 5x10 font works in one-line mode only, and has an eleventh row for the cursor. */
	look.dot_rows = reg->tall && !reg->two_lines ? 11 : 8;
	look.glyph_codes = wiring->glyph_codes;
	look.rom = wiring->rom;
	look.contrast = SIM_NONE;
	look.drive_mv = SIM_NONE;
	look.display = reg->display;
	if (wiring->type->look)
		wiring->type->look(panel, reg, &look);

	if (!memcmp(&look, &chip->look, sizeof(look)))
		return false;

	memcpy(&chip->look, &look, sizeof(look));
	return true;
}

/* The chip's internal reset. It clears DDRAM, but CGRAM is left with random contents. */
void sim_chip_reset(struct sim_panel *panel, struct sim_chip *chip)
{
	const struct sim_chip_type *type = panel->wiring.type;

	*chip = (struct sim_chip) {
		.reg = { .eight_bit = true, .increment = true },
		.init_step = type->init,
		.stuck_busy = chip->stuck_busy,
		.line_mode = chip->line_mode,
		.shift = chip->shift,
		.cursor = chip->cursor,
	};
	memset(chip->reg.ddram, ' ', sizeof(chip->reg.ddram));
	prandom_bytes_state(&panel->random, chip->reg.cgram, SIM_CGRAM_SIZE);
	if (type->reset)
		type->reset(panel, &chip->reg);

	sim_oscillator_set(panel, chip, panel->wiring.oscillator_hz);
	sim_update_look(panel, chip);
}

static void sim_move_address(struct sim_chip *chip, bool forwards)
{
	const struct sim_layout *layout = &chip->look.layout;
	unsigned int cells = layout->lines * layout->length;
	struct sim_registers *reg = &chip->reg;
	int index = sim_chip_ddram_index(chip);

	if (index == SIM_NONE) {
		reg->address += forwards ? 1 : -1;
		reg->address &= reg->in_cgram ? SIM_CGRAM_SIZE - 1 : ADDRESS_MASK;
		return;
	}

	index = (index + (forwards ? 1 : cells - 1)) % cells;
	reg->address = index / layout->length * layout->stride + index % layout->length;
}

static void sim_shift_display(const struct sim_panel *panel, struct sim_chip *chip, bool left)
{
	const struct sim_chip_type *type = panel->wiring.type;
	u8 lines = type->shifting_lines ? type->shifting_lines(&chip->reg) : U8_MAX;
	unsigned int line, length = chip->look.layout.length;
	u8 *shift = chip->reg.line_shift;

	for (line = 0; line < SIM_MAX_ROWS; line++)
		if (lines & BIT(line))
			shift[line] = (shift[line] + (left ? 1 : length - 1)) % length;
}

static void sim_store_cell(struct sim_panel *panel, struct sim_chip *chip, unsigned int index,
			   u8 code)
{
	if (chip->reg.ddram[index] != code && sim_glass_shows_cell(panel, chip, index))
		panel->counters.cell_changes++;
	chip->reg.ddram[index] = code;
}

/* Takes a data byte as an HD44780 does. */
void sim_chip_store(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	int index = sim_chip_ddram_index(chip);

	chip->data_register = byte;
	chip->read_ready = false;

	if (reg->in_cgram) {
		if (((reg->cgram[reg->address] ^ byte) & DOTS_MASK) &&
		    (sim_glass_glyph_rows(panel, chip) & BIT_ULL(reg->address)))
			panel->counters.glyph_changes++;
		chip->stale_rows &= ~BIT_ULL(reg->address);
		reg->cgram[reg->address] = byte;
	} else if (index == SIM_NONE) {
		sim_violate(panel, SIM_RAM_ADDRESS);
	} else {
		sim_store_cell(panel, chip, index, byte);
	}

	if (reg->autoshift && !reg->in_cgram)
		sim_shift_display(panel, chip, reg->increment);
	sim_move_address(chip, reg->increment);
}

static void sim_set_address(struct sim_chip *chip, bool in_cgram, u8 address, bool read_ready)
{
	chip->reg.in_cgram = in_cgram;
	chip->reg.address = address;
	chip->read_ready = read_ready;
}

static void sim_go_home(struct sim_chip *chip, u8 address)
{
	memset(chip->reg.line_shift, 0, sizeof(chip->reg.line_shift));
	sim_set_address(chip, false, address, false);
}

static void sim_clear(struct sim_panel *panel, struct sim_chip *chip)
{
	unsigned int index;

	panel->counters.clears++;
	for (index = 0; index < panel->wiring.type->ddram_size; index++)
		sim_store_cell(panel, chip, index, ' ');

	chip->reg.increment = true;
	sim_go_home(chip, panel->wiring.clear_keeps_address ? chip->reg.address : 0);
}

/* Function set's DL and N. A serial bus carries whole bytes, whatever DL says. */
void sim_chip_set_length_and_lines(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;
	bool eight_bit = (byte & BIT(4)) || !sim_is_parallel(&panel->wiring);

	/* A resynchronisation goes through 8-bit mode, and ends on coming back. */
	chip->resynchronised |= chip->was_four_bit && reg->eight_bit && !eight_bit;
	chip->was_four_bit |= !eight_bit;

	reg->eight_bit = eight_bit;
	reg->pending &= !eight_bit;
	reg->two_lines = byte & BIT(3);
}

void sim_chip_finish_resync(struct sim_panel *panel, struct sim_chip *chip, ktime_t now)
{
	chip->resynchronised = false;
	chip->stale_rows = sim_glass_glyph_rows(panel, chip);
	panel->counters.resyncs++;
	sim_count_glyph_rewrite(panel, chip, now);

	if (panel->wiring.resync_loses_cgram) {
		prandom_bytes_state(&panel->random, chip->reg.cgram, SIM_CGRAM_SIZE);
		if (chip->stale_rows)
			sim_glass_changed(panel, now);
	}
}

/* No datasheet says so, but on real panels the address after line one is line two's first. */
static u8 sim_ddram_address(const struct sim_panel *panel, const struct sim_chip *chip, u8 byte)
{
	const struct sim_layout *layout = &chip->look.layout;
	u8 address = byte & ADDRESS_MASK;

	if (panel->wiring.wrap_28 && layout->lines == 2 && address == layout->length)
		return layout->stride;

	return address;
}

/* Carries out an instruction as an HD44780 does, and returns the time that it takes. */
u32 sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	switch (fls(byte)) {
	case SIM_CLEAR_DISPLAY:
		sim_clear(panel, chip);
		return chip->times.clear;
	case SIM_RETURN_HOME:
		sim_go_home(chip, 0);
		return chip->times.home;
	case SIM_ENTRY_MODE_SET:
		reg->increment = byte & BIT(1);
		reg->autoshift = byte & BIT(0);
		break;
	case SIM_DISPLAY_CONTROL:
		panel->counters.display_offs += reg->display && !(byte & BIT(2));
		reg->display = byte & BIT(2);
		reg->cursor = byte & BIT(1);
		reg->blink = byte & BIT(0);
		break;
	case SIM_CURSOR_OR_DISPLAY_SHIFT:
		if (byte & BIT(3)) {
			sim_shift_display(panel, chip, !(byte & BIT(2)));
		} else {
			sim_move_address(chip, byte & BIT(2));
			chip->read_ready = !reg->in_cgram;
		}
		break;
	case SIM_FUNCTION_SET:
		sim_chip_set_length_and_lines(panel, chip, byte);
		reg->tall = byte & BIT(2);
		break;
	case SIM_SET_CGRAM_ADDRESS:
		sim_set_address(chip, true, byte % SIM_CGRAM_SIZE, true);
		break;
	case SIM_SET_DDRAM_ADDRESS:
		sim_set_address(chip, false, sim_ddram_address(panel, chip, byte), true);
		break;
	}

	return chip->times.command;
}

static void sim_become_busy(struct sim_panel *panel, struct sim_chip *chip, u32 ns, ktime_t now)
{
	if (panel->wiring.jitter || panel->wiring.drift_percent)
		ns = sim_oscillator_vary(panel, chip, ns, now);

	chip->busy_until = max(chip->busy_until, now + ns);
	chip->polled = false;
}

void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, ktime_t now)
{
	const struct sim_chip_type *type = panel->wiring.type;
	struct sim_counters *counters = &panel->counters;
	u64 changes = counters->cell_changes + counters->glyph_changes;
	bool lit_oled = type->oled && sim_shows_text(&chip->look);
	bool new_look, new_cells;

	chip->old_address = chip->reg.address;
	if (rs) {
		counters->data_writes++;
		if (type->store)
			type->store(panel, chip, byte);
		else
			sim_chip_store(panel, chip, byte);
		sim_become_busy(panel, chip, chip->times.data, now);
	} else {
		counters->instructions++;
		sim_become_busy(panel, chip, type->execute(panel, chip, byte), now);
	}
	chip->instruction = rs ? 0 : byte;

	/* Most bytes are plain data, which cannot change the look. */
	new_look = (!rs || chip->reg.autoshift || type->store) && sim_update_look(panel, chip);
	new_cells = changes != counters->cell_changes + counters->glyph_changes;

	if (lit_oled && (new_look || (new_cells && !rs)))
		counters->flickers++;
	if (new_look || chip->cursor_place || chip->reg.cursor || chip->reg.blink)
		sim_count_departures(panel, chip, now);
	if (chip->glyphs.running)
		sim_count_glyph_rewrite(panel, chip, now);
	if (new_look || new_cells)
		sim_glass_changed(panel, chip->busy_until);
}

static u8 sim_status(struct sim_panel *panel, struct sim_chip *chip, ktime_t now)
{
	bool busy = chip->stuck_busy || now < chip->busy_until || now < panel->awake_at;
	bool moved = now >= chip->busy_until + chip->period_ns * 3 / 2;

	chip->polled = true;
	return (busy ? BUSY_FLAG : 0) | (moved ? chip->reg.address : chip->old_address);
}

/* The byte that a read would return now */
u8 sim_chip_output(struct sim_panel *panel, struct sim_chip *chip, bool rs, ktime_t now)
{
	const struct sim_registers *reg = &chip->reg;
	int index = sim_chip_ddram_index(chip);

	if (!rs)
		return sim_status(panel, chip, now);
	if (!chip->read_ready || now < chip->busy_until)
		return chip->data_register;
	if (reg->in_cgram)
		return reg->cgram[reg->address];

	return index == SIM_NONE ? chip->data_register : reg->ddram[index];
}

void sim_chip_finish_read(struct sim_panel *panel, struct sim_chip *chip, ktime_t now)
{
	panel->counters.data_reads++;
	if (!chip->read_ready)
		sim_violate(panel, SIM_READ_ADDRESS);

	chip->read_ready = true;
	chip->old_address = chip->reg.address;
	sim_move_address(chip, chip->reg.increment);
	sim_count_departures(panel, chip, now);
	sim_become_busy(panel, chip, chip->times.data, now);
}
