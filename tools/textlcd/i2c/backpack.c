// SPDX-License-Identifier: GPL-2.0
/* Writes and reads a panel through a PCF8574, slowly enough for any of them. */

#include "../lib/system.h"
#include "backpack.h"

/* A WS0010's longest ordinary instruction */
#define INSTRUCTION_US	600
/* Home or clear, on the slowest panels that owners have reported and more */
#define SLOW_US		10000

#define TWO_LINES_4_BIT	0x28
#define ENTRY_FORWARDS	0x06
#define DISPLAY_ON	0x0c
/* Starts a WS0010's converter. An HD44780 only moves its cursor. */
#define OLED_POWER_ON	0x17

static int pin(const struct backpack *pack, enum pin which)
{
	return 1 << pack->pins->bit[which];
}

static int port_for(const struct backpack *pack, bool data, int nibble)
{
	int port = pack->pins->light_low ? 0 : pin(pack, PIN_LIGHT);

	for (int bit = 0; bit < 4; bit++)
		if (nibble & 1 << bit)
			port |= pin(pack, PIN_D4 + bit);

	return data ? port | pin(pack, PIN_RS) : port;
}

static int nibble_in(const struct backpack *pack, int port)
{
	int nibble = 0;

	for (int bit = 0; bit < 4; bit++)
		if (port & pin(pack, PIN_D4 + bit))
			nibble |= 1 << bit;

	return nibble;
}

static void set_port(struct backpack *pack, int port)
{
	chip_send(pack->chip, port);
	pack->port = port;
}

/* RS and R/W have to settle before E rises. */
static void raise_e(struct backpack *pack, int port)
{
	if (pack->port < 0 || ((pack->port ^ port) & (pin(pack, PIN_RS) | pin(pack, PIN_RW))))
		set_port(pack, port);
	set_port(pack, port | pin(pack, PIN_E));
}

static void lower_e(struct backpack *pack)
{
	set_port(pack, pack->port & ~pin(pack, PIN_E));
}

void backpack_rest(struct backpack *pack)
{
	set_port(pack, port_for(pack, false, 0));
}

void backpack_write_nibble(struct backpack *pack, bool data, int nibble)
{
	raise_e(pack, port_for(pack, data, nibble));
	lower_e(pack);
}

/* A pin that is written high is only pulled up, so the panel can drive it. */
int backpack_read_nibble(struct backpack *pack, bool data)
{
	int port;

	raise_e(pack, port_for(pack, data, 0xf) | pin(pack, PIN_RW));
	port = chip_receive(pack->chip);
	lower_e(pack);

	return nibble_in(pack, port);
}

static void write_byte(struct backpack *pack, bool data, int byte)
{
	backpack_write_nibble(pack, data, byte >> 4);
	backpack_write_nibble(pack, data, byte & 0xf);
	sleep_us(!data && byte <= LCD_HOME ? SLOW_US : INSTRUCTION_US);
}

static int read_byte(struct backpack *pack, bool data)
{
	int high = backpack_read_nibble(pack, data);
	int low = backpack_read_nibble(pack, data);

	sleep_us(INSTRUCTION_US);

	return high << 4 | low;
}

static void backpack_command(struct backpack *pack, int byte)
{
	write_byte(pack, false, byte);
}

void backpack_write(struct backpack *pack, int set_address, const char *text)
{
	backpack_command(pack, set_address);
	while (*text)
		write_byte(pack, true, (unsigned char)*text++);
}

void backpack_read(struct backpack *pack, int set_address, unsigned char *bytes, size_t count)
{
	backpack_command(pack, set_address);
	while (count--)
		*bytes++ = read_byte(pack, true);
}

/* One of the status's two nibbles has the busy flag, which is low whatever the panel holds. */
bool backpack_responds(struct backpack *pack)
{
	bool driven = false;

	for (int i = 0; i < 2; i++) {
		int during = backpack_read_nibble(pack, false);

		driven |= (nibble_in(pack, chip_receive(pack->chip)) & ~during) != 0;
	}

	return driven;
}

static void strobe(struct backpack *pack, int nibble, int wait_us)
{
	backpack_write_nibble(pack, false, nibble);
	sleep_us(wait_us);
}

void backpack_resync(struct backpack *pack, bool oled)
{
	/* The first strobe may complete a slow instruction, and an OLED's last one does. */
	for (int i = 0; i < (oled ? 5 : 3); i++)
		strobe(pack, oled ? 0 : 3, i ? INSTRUCTION_US : SLOW_US);
	strobe(pack, 2, oled ? SLOW_US : INSTRUCTION_US);
	backpack_command(pack, TWO_LINES_4_BIT);
	backpack_command(pack, ENTRY_FORWARDS);
}

/* The two addresses take every data line both high and low. */
static bool reads_back(struct backpack *pack)
{
	static const unsigned char addresses[] = { 0x25, 0x5a };

	for (size_t i = 0; i < ARRAY_SIZE(addresses); i++) {
		backpack_command(pack, LCD_DDRAM | addresses[i]);
		if (read_byte(pack, false) != addresses[i])
			return false;
	}

	return true;
}

/*
 * An HD44780's sequence can garble an OLED. An OLED's does no harm to an HD44780, and starts it
 * too, unless it was left in the middle of a byte. So the OLED's comes first and last.
 */
bool backpack_start(struct backpack *pack)
{
	bool readable;

	backpack_resync(pack, true);
	readable = reads_back(pack);
	if (!readable) {
		backpack_resync(pack, false);
		backpack_resync(pack, true);
		readable = reads_back(pack);
	}
	backpack_command(pack, OLED_POWER_ON);
	backpack_command(pack, DISPLAY_ON);
	backpack_command(pack, LCD_DDRAM);

	return readable;
}

/*
 * Sends @instruction, and no sooner than @gap_us later the first strobe of another. Returns the
 * most that the gap can really have been, or -1 if the panel was still too busy to take it.
 */
static long try_gap(struct backpack *pack, int instruction, long gap_us)
{
	const int address = 0x25, next = LCD_DDRAM | address;
	long byte_us = pack->chip->byte_us;
	int64_t before, resume, after;

	backpack_write_nibble(pack, false, instruction >> 4);
	raise_e(pack, port_for(pack, false, instruction & 0xf));
	before = now_us();
	lower_e(pack);

	/* The strobe takes two bytes. A sleep alone would end too late. */
	resume = now_us() + gap_us - 2 * byte_us;
	sleep_us(resume - now_us() - 200);
	while (now_us() < resume)
		;
	backpack_write_nibble(pack, false, next >> 4);
	after = now_us();
	backpack_write_nibble(pack, false, next & 0xf);

	sleep_us(LONGEST_INSTRUCTION_US);
	if (read_byte(pack, false) == address)
		return after - before - byte_us;

	backpack_start(pack);

	return -1;
}

/* Polling the busy flag is too coarse. Both bounds hold even if this program is held up. */
struct duration backpack_time(struct backpack *pack, int instruction)
{
	struct duration time = { 0, LONGEST_INSTRUCTION_US };

	for (int i = 0; i < 24 && time.done_us - time.busy_us > 20 && !pack->chip->err; i++) {
		long gap_us = (time.busy_us + time.done_us) / 2, taken_us;

		/* A clone's clear may leave the address as it is. */
		backpack_command(pack, LCD_DDRAM);
		taken_us = try_gap(pack, instruction, gap_us);
		if (taken_us < 0)
			time.busy_us = gap_us;
		else if (taken_us < time.done_us)
			time.done_us = taken_us;
	}

	return time;
}
