// SPDX-License-Identifier: GPL-2.0
/* Reads "BUS key=value ..." into a panel's wiring. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "board.h"

static const struct sim_bus_kind {
	const char *name;
	const struct sim_chip_type *chip;
	int lines;
	const char *defaults;
	const struct sim_i2c_target *target;
} sim_buses[] = {
	[SIM_BUS_GPIO] = { "gpio", &sim_hd44780, SIM_GPIO_LINES, "data=6,13,19,26 rs=20 e=21" },
	[SIM_BUS_SPI] = { "spi", &sim_ac780s, SIM_GPIO_LINES, "cs=0 rs=25" },
	[SIM_BUS_PCF8574] = { "pcf8574", &sim_hd44780, SIM_PORT_LINES,
			      "addr=0x27 rs=0 rw=1 e=2 bl=3 data=4,5,6,7", &sim_pcf8574 },
	[SIM_BUS_74HC595] = { "74hc595", &sim_hd44780, SIM_PORT_LINES,
			      "cs=0 rs=1 e=2 bl=7 data=6,5,4,3" },
	[SIM_BUS_MCP23008] = { "mcp23008", &sim_hd44780, SIM_PORT_LINES,
			       "addr=0x20 rs=1 e=2 bl=7 data=3,4,5,6", &sim_mcp23008 },
	[SIM_BUS_MCP23017] = { "mcp23017", &sim_hd44780, 2 * SIM_PORT_LINES,
			       "addr=0x20 rs=15 rw=14 e=13 data=12,11,10,9 leds=6,7,8 keys=0,1,2,3,4",
			       &sim_mcp23008 },
	[SIM_BUS_I2C] = { "i2c", &sim_ac780s, SIM_GPIO_LINES, "", &sim_control_byte },
};

static const struct sim_chip_type *const sim_chip_types[] = {
	&sim_hd44780, &sim_ac780s, &sim_rw1063, &sim_aip31068, &sim_st7032, &sim_st7036,
	&sim_us2066, &sim_ws0010,
};

static const struct sim_led_chip *const sim_led_chips[] = {
	&sim_pca9633, &sim_ktd2026, &sim_sn3193, &sim_dfrobot,
};

static const char *const sim_speed_names[SIM_SPEEDS] = {
	[SIM_SLOWEST] = "slowest",
	[SIM_TYPICAL] = "typical",
	[SIM_FASTEST] = "fastest",
};

/* The line that each pin is on */
struct sim_lines {
	int data[8];
	unsigned int data_count;
	int rs, rw, e[SIM_MAX_CHIPS], backlight, reset;
};

static int sim_parse_size(char *text, struct sim_wiring *wiring)
{
	char *columns = strsep(&text, "x");
	char *rows = strsep(&text, "-");

	if (text && strcmp(text, "split"))
		return -EINVAL;

	wiring->split = text;
	return sim_parse_number(columns, 1, SIM_MAX_COLUMNS, &wiring->columns) ?:
	       sim_parse_number(rows, 1, SIM_MAX_ROWS, &wiring->rows);
}

/* Reads up to @size lines with commas between them. Returns how many, or an error. */
static int sim_parse_lines(char *text, int last_line, int *lines, int size)
{
	int count;

	for (count = 0; text && count < size; count++)
		if (sim_parse_number(strsep(&text, ","), 0, last_line, &lines[count]))
			return -EINVAL;

	return text ? -EINVAL : count;
}

static int sim_parse_data_lines(char *text, int last_line, struct sim_lines *lines)
{
	int count = sim_parse_lines(text, last_line, lines->data, ARRAY_SIZE(lines->data));

	if (count != 4 && count != 8)
		return -EINVAL;

	lines->data_count = count;
	return 0;
}

/* Reads exactly @size lines, or "none". */
static int sim_parse_group(char *text, int last_line, int *lines, int size)
{
	if (strcmp(text, "none"))
		return sim_parse_lines(text, last_line, lines, size) == size ? 0 : -EINVAL;

	while (size--)
		lines[size] = SIM_NONE;
	return 0;
}

static int sim_parse_oscillator(const char *text, struct sim_wiring *wiring)
{
	int speed = match_string(sim_speed_names, SIM_SPEEDS, text);

	if (speed < 0)
		return sim_parse_number(text, 1000, 10000000, &wiring->oscillator_hz);

	wiring->oscillator_hz = wiring->type->hz[speed];
	return 0;
}

static int sim_parse_rom(const char *text, struct sim_wiring *wiring)
{
	wiring->rom = match_string(sim_rom_names, SIM_ROMS, text);
	return wiring->rom < 0 ? -EINVAL : 0;
}

static int sim_parse_led_chip(const char *text, struct sim_wiring *wiring)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_led_chips); i++) {
		if (!strcmp(text, sim_led_chips[i]->name)) {
			wiring->led_chip = sim_led_chips[i];
			return 0;
		}
	}

	return -EINVAL;
}

/* If @word is "@key=VALUE", returns VALUE. */
static char *sim_value_of(char *word, const char *key)
{
	size_t length = str_has_prefix(word, key);

	return length && word[length] == '=' ? word + length + 1 : NULL;
}

static int sim_parse_keys(char *text, struct sim_wiring *wiring, struct sim_lines *lines)
{
	int last_line = sim_buses[wiring->bus].lines - 1;
	bool i2c = wiring->target, mcp = wiring->target == &sim_mcp23008;
	const struct sim_option options[] = {
		{ i2c ? "addr" : "cs", &wiring->address, 0, i2c ? 0x7f : SIM_CHIP_SELECTS - 1 },
		{ "rs", &lines->rs, 0, last_line },
		{ "rw", &lines->rw, SIM_NONE, last_line },
		{ "e", &lines->e[0], 0, last_line },
		{ "e2", &lines->e[1], SIM_NONE, last_line },
		{ "bl", &lines->backlight, SIM_NONE, last_line },
		{ "reset", &lines->reset, SIM_NONE, last_line },
		{ "rgb", &wiring->rgb_address, SIM_NONE, 0x7f },
		{ "supply", &wiring->supply_mv, 2400, 5500 },
		{ "scan", &wiring->scan, 0, 3 },
		{ "segment-pins", &wiring->segment_pins, 0, 0x30 },
		{ "gpio-converter", &wiring->gpio_converter, 0, 1 },
		{ "bl-low", &wiring->backlight_low, 0, 1 },
		{ "bl-hidden", &wiring->backlight_hidden, 0, 1 },
		{ "bl-pwm", &wiring->backlight_pwm, SIM_NONE, SIM_PWM_CHANNELS - 1 },
		{ "v0-pwm", &wiring->v0_pwm, SIM_NONE, SIM_PWM_CHANNELS - 1 },
		{ "v0-dac", &wiring->v0_dac, SIM_NONE, SIM_DAC_CHANNELS - 1 },
		{ "glyph-codes", &wiring->glyph_codes, 0, SIM_GLYPH_CODES },
		{ "jitter", &wiring->jitter, 0, 1 },
		{ "drift", &wiring->drift_percent, 0, 50 },
		{ "plugged", &wiring->plugged, 0, 1 },
		{ "grounded", &wiring->grounded, 0, 1 },
		{ "vdd", &wiring->switched_vdd, 0, 1 },
		{ "seed", &wiring->seed, 0, INT_MAX },
		{ "clear-keeps-address", &wiring->clear_keeps_address, 0, 1 },
		{ "busy-us", &wiring->busy_us, 0, 1000 },
		{ "home-us", &wiring->home_us, 0, 4000 },
		{ "clear-us", &wiring->clear_us, 0, 20000 },
		{ "resync-loses-cgram", &wiring->resync_loses_cgram, 0, 1 },
		{ "wrap-28", &wiring->wrap_28, 0, 1 },
		{ "starts-as-hd44780", &wiring->starts_as_hd44780, 0, 1 },
	};
	char *word;
	int err = 0;

	while (!err && (word = sim_next_word(&text))) {
		if (sim_value_of(word, "size"))
			err = sim_parse_size(sim_value_of(word, "size"), wiring);
		else if (sim_value_of(word, "data"))
			err = sim_parse_data_lines(sim_value_of(word, "data"), last_line, lines);
		else if (mcp && sim_value_of(word, "keys"))
			err = sim_parse_group(sim_value_of(word, "keys"), last_line,
					      wiring->key_line, SIM_KEYS);
		else if (mcp && sim_value_of(word, "leds"))
			err = sim_parse_group(sim_value_of(word, "leds"), last_line,
					      wiring->led_line, SIM_COLORS);
		else if (sim_value_of(word, "osc"))
			err = sim_parse_oscillator(sim_value_of(word, "osc"), wiring);
		else if (sim_value_of(word, "rom"))
			err = sim_parse_rom(sim_value_of(word, "rom"), wiring);
		else if (sim_value_of(word, "rgb-chip"))
			err = sim_parse_led_chip(sim_value_of(word, "rgb-chip"), wiring);
		else if (!sim_value_of(word, "chip"))
			err = sim_parse_option(word, options, ARRAY_SIZE(options));
	}

	return err;
}

static int sim_connect(struct sim_wiring *wiring, int line, u16 pin)
{
	if (line == SIM_NONE)
		return 0;
	if (wiring->pin_of_line[line])
		return -EINVAL;

	wiring->pin_of_line[line] = pin;
	wiring->lines |= BIT_ULL(line);
	wiring->pins |= pin;
	if (pin & SIM_PIN_DATA)
		wiring->data_lines |= BIT_ULL(line);
	return 0;
}

static int sim_connect_all(struct sim_wiring *wiring, const struct sim_lines *lines)
{
	unsigned int i;

	for (i = 0; i < lines->data_count; i++)
		if (sim_connect(wiring, lines->data[i], BIT(8 - lines->data_count + i)))
			return -EINVAL;

	return sim_connect(wiring, lines->rs, SIM_PIN_RS) ?:
	       sim_connect(wiring, lines->rw, SIM_PIN_RW) ?:
	       sim_connect(wiring, lines->e[0], SIM_PIN_E(0)) ?:
	       sim_connect(wiring, lines->e[1], SIM_PIN_E(1)) ?:
	       sim_connect(wiring, lines->reset, SIM_PIN_RESET) ?:
	       sim_connect(wiring, lines->backlight, SIM_PIN_BACKLIGHT);
}

static u16 sim_possible_pins(const struct sim_wiring *wiring)
{
	u16 pins = SIM_PIN_BACKLIGHT;

	if (wiring->bus != SIM_BUS_I2C)
		pins |= SIM_PIN_RS;
	if (sim_is_parallel(wiring))
		pins |= SIM_PIN_DATA | SIM_PIN_RW | SIM_PIN_E(0) | SIM_PIN_E(1);
	if (wiring->type->reset_pulse_ns)
		pins |= SIM_PIN_RESET;

	return pins;
}

static bool sim_size_is_possible(const struct sim_wiring *wiring)
{
	if (wiring->split && (wiring->rows != 1 || wiring->columns % 2))
		return false;
	if ((wiring->folded || wiring->chips == 2) && wiring->rows != 4)
		return false;
	if (wiring->rows == 3 && wiring->columns > (wiring->type == &sim_st7036 ? 16 : 20))
		return false;

	return wiring->columns * wiring->rows <= wiring->chips * SIM_DDRAM_SIZE;
}

static bool sim_can_be_built(const struct sim_wiring *wiring)
{
	if (wiring->rgb_address != SIM_NONE &&
	    (!wiring->target || wiring->rgb_address == wiring->address))
		return false;
	if (wiring->starts_as_hd44780 && wiring->type != &sim_ws0010)
		return false;

	return (wiring->type->buses & BIT(wiring->bus)) &&
	       !(wiring->pins & ~sim_possible_pins(wiring)) && sim_size_is_possible(wiring);
}

static const struct sim_chip_type *sim_chip_type_named(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_chip_types); i++)
		if (!strcmp(name, sim_chip_types[i]->name))
			return sim_chip_types[i];

	return NULL;
}

/* The bus and the chip are read first, since they set the defaults of the other keys. */
static int sim_parse_bus_and_chip(char *text, struct sim_wiring *wiring)
{
	char *word = sim_next_word(&text);
	unsigned int bus;

	for (bus = 0; word && bus < ARRAY_SIZE(sim_buses); bus++) {
		if (!strcmp(word, sim_buses[bus].name)) {
			wiring->bus = bus;
			wiring->type = sim_buses[bus].chip;
			wiring->target = sim_buses[bus].target;
		}
	}

	while (wiring->type && (word = sim_next_word(&text)))
		if (sim_value_of(word, "chip"))
			wiring->type = sim_chip_type_named(sim_value_of(word, "chip"));
	if (!wiring->type)
		return -EINVAL;

	wiring->oscillator_hz = wiring->type->hz[SIM_TYPICAL];
	wiring->glyph_codes = wiring->type->glyph_codes;
	wiring->rom = wiring->type->rom;
	wiring->supply_mv = wiring->type->supply_mv;
	if (wiring->bus == SIM_BUS_I2C)
		wiring->address = wiring->type->i2c_address;
	return 0;
}

int sim_parse_wiring(const char *text, struct sim_wiring *wiring)
{
	struct sim_lines lines = {
		.rs = SIM_NONE, .rw = SIM_NONE, .e = { SIM_NONE, SIM_NONE }, .backlight = SIM_NONE,
		.reset = SIM_NONE,
	};
	char words[SIM_COMMAND_SIZE];
	char *keys = words;
	int err;

	*wiring = (struct sim_wiring) {
		.columns = 16, .rows = 2, .plugged = 1, .rgb_address = SIM_NONE,
		.led_chip = &sim_pca9633,
		.scan = 2, .segment_pins = 0x10,
		.key_line = { [0 ... SIM_KEYS - 1] = SIM_NONE },
		.led_line = { [0 ... SIM_COLORS - 1] = SIM_NONE },
		.backlight_pwm = SIM_NONE, .v0_pwm = SIM_NONE, .v0_dac = SIM_NONE,
	};
	if (strscpy(words, text, sizeof(words)) < 0 || sim_parse_bus_and_chip(words, wiring))
		return -EINVAL;

	strscpy(words, sim_buses[wiring->bus].defaults, sizeof(words));
	err = sim_parse_keys(words, wiring, &lines);
	if (err)
		return err;

	strscpy(words, text, sizeof(words));
	sim_next_word(&keys);
	err = sim_parse_keys(keys, wiring, &lines);
	if (err)
		return err;

	err = sim_connect_all(wiring, &lines);
	if (err)
		return err;

	if (wiring->rgb_address == SIM_NONE)
		wiring->led_chip = NULL;
	wiring->board_lines = sim_on_expander(wiring) ? 0 : wiring->lines;
	wiring->pulled_up = wiring->grounded ? wiring->pins & SIM_PIN_DATA : SIM_PIN_DATA;
	wiring->chips = lines.e[1] == SIM_NONE ? 1 : 2;
	wiring->folded = wiring->chips == 1 && wiring->rows > wiring->type->lines;
	return sim_can_be_built(wiring) ? 0 : -EINVAL;
}
