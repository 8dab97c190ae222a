// SPDX-License-Identifier: GPL-2.0
/*
 * Runs bytes through parser, screen, glyphs and planner. An input is a layout
 * and then a stream, in which EVENT_MARK brings in what else can happen to a
 * display. The panel is updated after each event and at the end.
 */

#include <assert.h>

#include "chip/instructions.h"
#include "chip/planner.h"
#include "text/message.h"
#include "text/parser.h"
#include "text/terminal.h"

#define CONTROLLERS	2
#define DDRAM_SIZE	80
#define SECOND_LINE	0x40

/* Never part of UTF-8. An event and its value follow. */
#define EVENT_MARK	0xfd
#define EVENT_SIZE	3
#define LAYOUT_SIZE	3

enum event_kind {
	EVENT_UPDATE,
	EVENT_FSYNC,
	EVENT_REOPEN,
	EVENT_REPAIR,
	EVENT_TIME,
	EVENT_OVERFLOW,
	EVENT_SCROLL,
	EVENT_ROM,
	EVENT_ENCODING,
	EVENT_GEOMETRY,
	EVENT_FILE,
	EVENTS
};

/* Where the stream goes. Each value from FILE_ROW on is a row of its own. */
enum file {
	FILE_LCD,
	FILE_TTY,
	FILE_MESSAGE,
	FILE_ALERT,
	FILE_ROW,
	FILES = FILE_ROW + TEXTLCD_MAX_ROWS
};

static const struct textlcd_config config = { &textlcd_hd44780, true, TEXTLCD_GLYPHS };

struct writer {
	struct textlcd_geometry geometry;
	struct textlcd_parser parser;
	struct textlcd_terminal terminal;
	struct textlcd_screen screen;
	struct textlcd_message message;
	bool unfinished;
};

/* @chip is what the instructions have made of a controller; the rest is the driver's. */
struct controller {
	struct textlcd_slots slots;
	struct textlcd_frame have;
	struct textlcd_frame chip;
	bool in_cgram;
	bool known;
};

struct display {
	struct writer whole;
	struct writer bytewise;
	struct textlcd_encoding encoding;
	struct controller controllers[CONTROLLERS];
	enum file file;
	u32 now_ms;
};

static void execute_instruction(struct controller *c, u8 byte)
{
	struct textlcd_modes *modes = &c->chip.modes;
	unsigned int line_size = modes->lines == 2 ? DDRAM_SIZE / 2 : DDRAM_SIZE;

	if (byte & HD44780_SET_DDRAM) {
		u8 address = byte & ~HD44780_SET_DDRAM;
		bool second = modes->lines == 2 && address >= SECOND_LINE;

		address -= second * SECOND_LINE;
		assert(address < line_size);
		modes->cursor = second * line_size + address;
		c->in_cgram = false;
	} else if (byte & HD44780_SET_CGRAM) {
		modes->cursor = byte & ~HD44780_SET_CGRAM;
		c->in_cgram = true;
	} else if (byte & HD44780_FUNCTION) {
		modes->lines = byte & HD44780_FUNCTION_TWO_LINES ? 2 : 1;
		modes->tall_font = byte & HD44780_FUNCTION_5X10;
	} else if ((byte & ~(HD44780_CONTROL - 1)) == HD44780_CONTROL) {
		modes->on = byte & HD44780_CONTROL_DISPLAY;
		modes->underline = byte & HD44780_CONTROL_CURSOR;
		modes->blink = byte & HD44780_CONTROL_BLINK;
	} else if (byte == HD44780_HOME) {
		modes->cursor = 0;
		c->in_cgram = false;
	} else {
		assert(byte == (HD44780_ENTRY | HD44780_ENTRY_INCREMENT));
	}
}

static void execute(struct controller *c, const struct textlcd_run *run)
{
	u8 *counter = &c->chip.modes.cursor;

	assert(!run->overflowed);
	for (const struct textlcd_op *op = run->ops; op < run->ops + run->count; op++) {
		if (op->one_strobe)
			continue;

		if (!op->data) {
			execute_instruction(c, op->byte);
		} else if (c->in_cgram) {
			c->chip.cgram[*counter] = op->byte;
			*counter = (*counter + 1) % TEXTLCD_GLYPH_BYTES;
		} else {
			c->chip.ddram[*counter] = op->byte;
			*counter = (*counter + 1) % DDRAM_SIZE;
		}
	}
}

static bool follows_number(const struct textlcd_view *view, int at)
{
	for (int i = at < 3 ? 0 : at - 3; i < at; i++)
		if (view->cells[i] - '0' < 10)
			return true;

	return false;
}

/* The code in a visible cell shows its character, or a stand-in for it. */
static void check_cell(const struct textlcd_view *view, const struct textlcd_frame *chip, int at,
		       enum textlcd_style style)
{
	u8 code = chip->ddram[at], drawing[TEXTLCD_FONT_ROWS];
	unsigned int slot = fls(hd44780_slot_mask(textlcd_modes_are_tall(&view->modes), code));
	unsigned int first_row = slot ? (slot - 1) * TEXTLCD_GLYPH_ROWS : 0;
	u32 ch = view->cells[at], letter;

	if (ch & TEXTLCD_CELL_CODE) {
		assert(code == (u8)ch);
		assert(!slot || !memcmp(chip->cgram + first_row, view->glyphs + first_row,
					TEXTLCD_GLYPH_ROWS));
		return;
	}

	assert(ch <= 0x10ffff && !textlcd_unicode_is_zero_width(ch));

	/* After a number, these two may be units, which keep their style. */
	if ((ch == L'μ' || ch == L'Ω') && follows_number(view, at))
		return;

	letter = textlcd_script_letter(ch, style);
	for (ch = letter ?: ch; ch; ch = textlcd_unicode_plainer(ch)) {
		if (textlcd_rom_code(view->rom, ch) >= 0) {
			assert(code == textlcd_rom_code(view->rom, ch));
			return;
		}
		if (slot && textlcd_font_draw(ch, drawing) &&
		    !memcmp(chip->cgram + first_row, drawing, sizeof(drawing)))
			return;
		/* A Greek or Cyrillic letter never lacks its slot. */
		assert(!letter || style == TEXTLCD_STYLE_LATIN || !textlcd_font_draw(ch, drawing));
	}
	assert(code == '?' && (!letter || style == TEXTLCD_STYLE_LATIN));
}

static void update_controller(struct display *d, unsigned int index)
{
	struct controller *c = &d->controllers[index];
	const struct textlcd_modes *modes = &c->chip.modes;
	struct textlcd_frame want;
	struct textlcd_view view = {};
	struct textlcd_run run;

	textlcd_view_take(&view, &d->whole.screen, &d->whole.geometry, index, 0);
	textlcd_glyphs_render(&want, &view, &c->slots, &config);

	if (!c->known || textlcd_plan_needs_reset(&c->have, &want)) {
		memset(c->chip.ddram, 0x15, sizeof(c->chip.ddram));
		memset(c->chip.cgram, 0x15, sizeof(c->chip.cgram));
		c->chip.modes = (struct textlcd_modes) { .lines = 1, .blink = true };
		textlcd_plan_reset(&run, &config, &c->have, &want, TEXTLCD_RESET_WARM);
		execute(c, &run);
		c->known = true;
	}
	textlcd_plan_update(&run, &config, &c->have, &want);
	execute(c, &run);

	assert(modes->lines == want.modes.lines && modes->tall_font == want.modes.tall_font &&
	       modes->on == want.modes.on && modes->underline == want.modes.underline &&
	       modes->blink == want.modes.blink);
	if (textlcd_modes_show_cursor(modes))
		assert(!c->in_cgram && modes->cursor == want.modes.cursor);

	for (int i = 0; i < DDRAM_SIZE; i++)
		if (test_bit(i, view.shown)) {
			assert(c->chip.ddram[i] == want.ddram[i]);
			check_cell(&view, &c->chip, i, c->slots.style);
		}

	/* With nothing new there is nothing to send, so slots have settled too. */
	textlcd_glyphs_render(&want, &view, &c->slots, &config);
	textlcd_plan_update(&run, &config, &c->have, &want);
	assert(!run.count);
}

/* read() gives one line a row, each of the full width. */
static void check_text(const struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	u8 text[TEXTLCD_TEXT_SIZE];
	size_t length = textlcd_view_text(screen, geometry, text);
	unsigned int chars = 0, rows = 0;

	for (size_t i = 0; i < length; i++) {
		if (text[i] == '\n')
			assert(chars == ++rows * screen->shape.cols);
		else
			chars += (text[i] & 0xc0) != 0x80;
		assert(text[i] >= ' ' || text[i] == '\n');
	}
	assert(rows == screen->shape.rows && text[length - 1] == '\n');
}

/* A part fits its row, and what is beside it stands still. */
static void check_part(const struct textlcd_screen *screen, unsigned int row)
{
	const struct textlcd_part *part = &screen->marquee[row].part;
	unsigned int cols = screen->shape.cols;

	assert(part->exists || !(part->left || part->right || part->length));
	assert(part->left + part->right <= cols);
	assert(part->left + part->length + part->right <= TEXTLCD_ROW_CELLS);
	for (unsigned int col = 0; col < cols; col++)
		if (col < part->left || col >= cols - part->right)
			assert(textlcd_marquee_cell(screen, row, col) == screen->cells[row][col]);
}

static void update(struct display *d)
{
	struct textlcd_screen *screen = &d->whole.screen;

	assert(!memcmp(screen, &d->bytewise.screen, sizeof(*screen)));
	assert(screen->y >= 0 && screen->y < (int)screen->shape.rows);
	assert(screen->x >= -1 && screen->x <= TEXTLCD_ROW_CELLS);
	for (int row = 0; screen->cleared && row < screen->shape.rows; row++)
		assert(!textlcd_text_length(screen->cells[row], TEXTLCD_ROW_CELLS));

	textlcd_marquee_advance(screen, d->now_ms);
	textlcd_marquee_advance(&d->bytewise.screen, d->now_ms);
	check_text(screen, &d->whole.geometry);
	for (unsigned int row = 0; row < screen->shape.rows; row++)
		check_part(screen, row);
	for (unsigned int i = 0; i < d->whole.geometry.controllers; i++)
		update_controller(d, i);
}

static void write_lcd(struct display *d, const u8 *text, size_t count)
{
	int result = textlcd_parse(&d->whole.parser, &d->encoding, &d->whole.screen, text, count);
	int last = result;

	for (size_t i = 0; i < count; i++)
		last = textlcd_parse(&d->bytewise.parser, &d->encoding, &d->bytewise.screen,
				     text + i, 1);
	assert(last == result);
}

static void write_tty(struct display *d, const u8 *text, size_t count)
{
	const struct textlcd_screen *screen = &d->whole.screen;

	if (!count)
		return;

	textlcd_terminal_write(&d->whole.terminal, text, count);
	for (size_t i = 0; i < count; i++)
		textlcd_terminal_write(&d->bytewise.terminal, text + i, 1);

	assert(screen->x >= 0 && screen->x <= screen->shape.cols);
	assert(!screen->below || screen->y == screen->shape.rows - 1);
}

/* A multiple of four bytes stands for a page: others may write before the rest comes. */
static void write_message(struct display *d, struct writer *w, const u8 *text, size_t count)
{
	int row = d->file == FILE_MESSAGE ? TEXTLCD_ALL_ROWS : d->file - FILE_ROW;
	int x = w->screen.x, y = w->screen.y;
	u8 read_back[TEXTLCD_MESSAGE_SIZE];

	if (row >= w->screen.shape.rows)
		return;

	if (!w->unfinished)
		textlcd_message_begin(&w->message, &w->screen, row);
	w->unfinished = count && count % 4 == 0;
	textlcd_message_add(&w->message, &d->encoding, &w->screen, text, count, !w->unfinished);
	assert(w->screen.x == x && w->screen.y == y);
	assert(textlcd_message_read(&w->screen, row, read_back) <= sizeof(read_back));
}

/* An alert is a message on a screen of its own. It ends if that reads as an empty line. */
static void write_alert(struct display *d, const u8 *text, size_t count)
{
	u8 read_back[TEXTLCD_MESSAGE_SIZE];
	struct textlcd_message message;
	struct textlcd_screen alert;
	size_t length;

	textlcd_screen_init(&alert, &d->whole.screen.shape);
	textlcd_screen_set_overflow(&alert, d->whole.screen.overflow);
	textlcd_message_begin(&message, &alert, TEXTLCD_ALL_ROWS);
	textlcd_message_add(&message, &d->encoding, &alert, text, count, true);
	length = textlcd_message_read(&alert, TEXTLCD_ALL_ROWS, read_back);
	assert(length == 1 || !textlcd_screen_is_blank(&alert));

	textlcd_marquee_advance(&alert, 0);
	textlcd_marquee_advance(&alert, d->now_ms);
	check_text(&alert, &d->whole.geometry);
	for (unsigned int row = 0; row < alert.shape.rows; row++)
		check_part(&alert, row);
}

static void write_text(struct display *d, const u8 *text, size_t count)
{
	if (d->file == FILE_LCD) {
		write_lcd(d, text, count);
	} else if (d->file == FILE_TTY) {
		write_tty(d, text, count);
	} else if (d->file == FILE_ALERT) {
		write_alert(d, text, count);
	} else {
		write_message(d, &d->whole, text, count);
		write_message(d, &d->bytewise, text, count);
	}
}

static void tell_writer(struct display *d, struct writer *w, enum event_kind event, u8 value)
{
	struct textlcd_geometry geometry = w->geometry;
	struct textlcd_shape shape;

	if (event == EVENT_FSYNC || event == EVENT_REOPEN)
		textlcd_parse_settle(&w->parser, &d->encoding, &w->screen);

	if (event == EVENT_REOPEN) {
		memset(&w->parser, 0, sizeof(w->parser));
	} else if (event == EVENT_OVERFLOW) {
		textlcd_screen_set_overflow(&w->screen, value % (TEXTLCD_OVERFLOW_WORDS + 1));
	} else if (event == EVENT_SCROLL) {
		w->screen.scroll = value % 2;
	} else if (event == EVENT_ROM) {
		w->screen.rom = value % TEXTLCD_ROM_COUNT;
	} else if (event == EVENT_GEOMETRY) {
		geometry.rows = value % TEXTLCD_MAX_ROWS + 1;
		geometry.cols = value / TEXTLCD_MAX_ROWS;
		if (textlcd_geometry_problem(&geometry))
			return;
		w->geometry = geometry;
		shape = textlcd_geometry_shape(&geometry);
		textlcd_screen_set_shape(&w->screen, &shape);
	}
}

static void set_encoding(struct textlcd_encoding *encoding, u8 value)
{
	memset(encoding, 0, sizeof(*encoding));
	encoding->kind = value % (TEXTLCD_ENCODING_CODE_PAGE + 1);

	/* Any half page of Unicode below the surrogates, with a gap, makes a code page. */
	if (encoding->kind == TEXTLCD_ENCODING_CODE_PAGE)
		for (unsigned int i = 1; i < ARRAY_SIZE(encoding->upper_half); i++)
			encoding->upper_half[i] = (value / 3 + 1) * 0x80 + i;
}

static void happen(struct display *d, enum event_kind event, u8 value)
{
	if (event == EVENT_TIME)
		d->now_ms += value * value * 10;
	else if (event == EVENT_REPAIR)
		d->controllers[value % CONTROLLERS].known = false;
	else if (event == EVENT_ENCODING)
		set_encoding(&d->encoding, value);
	else if (event == EVENT_FILE)
		d->file = value % FILES;

	tell_writer(d, &d->whole, event, value);
	tell_writer(d, &d->bytewise, event, value);
	update(d);
}

static bool set_up(struct display *d, const u8 *layout)
{
	const struct textlcd_geometry geometry = {
		.cols = layout[0] % DDRAM_SIZE + 1,
		.rows = layout[1] % TEXTLCD_MAX_ROWS + 1,
		.controllers = layout[1] & BIT(2) ? 2 : 1,
		.split = layout[1] & BIT(3),
		.buffer_width = layout[1] & BIT(4) ? layout[2] : 0,
		.chip = config.chip,
	};
	struct textlcd_shape shape;

	if (textlcd_geometry_problem(&geometry))
		return false;

	d->whole.geometry = geometry;
	shape = textlcd_geometry_shape(&geometry);
	textlcd_screen_init(&d->whole.screen, &shape);
	d->bytewise = d->whole;
	textlcd_terminal_init(&d->whole.terminal, &d->whole.screen);
	textlcd_terminal_init(&d->bytewise.terminal, &d->bytewise.screen);
	d->file = layout[0] / DDRAM_SIZE % 2 ? FILE_TTY : FILE_LCD;

	return true;
}

/* libFuzzer's entry point. */
int run_input(const u8 *input, size_t size) __asm__("LLVMFuzzerTestOneInput");

int run_input(const u8 *input, size_t size)
{
	const u8 *end = input + size, *mark;
	struct display d = {};

	if (size < LAYOUT_SIZE || !set_up(&d, input))
		return 0;

	input += LAYOUT_SIZE;
	while ((mark = memchr(input, EVENT_MARK, end - input)) && end - mark >= EVENT_SIZE) {
		write_text(&d, input, mark - input);
		happen(&d, mark[1] % EVENTS, mark[2]);
		input = mark + EVENT_SIZE;
	}
	write_text(&d, input, end - input);
	update(&d);

	return 0;
}
