// SPDX-License-Identifier: GPL-2.0
/* textlcd big */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <unistd.h>

#include "../display/screen.h"
#include "../text/big-digits.h"
#include "commands.h"

/* Only the device tree can say that a controller has fewer than usual. */
static int glyph_slots(const struct display *display)
{
	int fd = setting_open(display, "device/of_node/hit,glyph-slots", O_RDONLY);
	uint32_t slots;
	bool known;

	if (fd < 0)
		return MAX_GLYPHS;

	known = read(fd, &slots, sizeof(slots)) == sizeof(slots);
	close(fd);

	return known && be32toh(slots) < MAX_GLYPHS ? be32toh(slots) : MAX_GLYPHS;
}

static int run_big(int argc, char **argv)
{
	const struct display *display;
	struct screen screen;
	char text[ROW_SIZE];
	struct big big;
	int err;

	if (!parse_options(argc, argv, NULL, 1))
		die_usage("no text was given; try: textlcd big 12:34");
	plain_text(argv[0], text);
	if (!big_can_draw(text))
		die_usage("'%.40s' cannot be drawn big; use only digits, spaces and - . : ° %%",
			  text);

	screen_take_all(&screen);
	display = &screen.display;
	big_draw(text, display->cols, display->rows, glyph_slots(display), &big);

	/* If the bus is down, the driver keeps the glyphs, and must be given the text too. */
	err = big.glyphs[0] ? write_file(display->device, big.glyphs) : 0;
	if (err && err != -EIO)
		return display_fail(display, "the glyphs", err);

	return screen_write(&screen, big.message, false);
}

const struct command big_command = {
	.name = "big",
	.arguments = "TEXT",
	.summary = "Show digits and - . : ° % as tall as the display allows",
	.run = run_big,
};
