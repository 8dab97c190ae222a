// SPDX-License-Identifier: GPL-2.0
/* Keeps the machine's name, address, temperature and time on the display. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "../display/screen.h"
#include "layout.h"
#include "network.h"
#include "watch.h"

#define TICK_MS		2000
#define TURN_MS		4000
/* A sensor's last digit wavers, and each change costs bus time. */
#define SENSOR_MS	10000

static void read_temperature(struct facts *facts)
{
	char text[24];
	long milli;

	facts->temperature[0] = '\0';
	if (!read_file("/sys/class/thermal/thermal_zone0/temp", text, sizeof(text)) &&
	    parse_number(text, -99000, 999000, &milli))
		snprintf(facts->temperature, FACT_SIZE, "%ld°C",
			 (milli + (milli < 0 ? -500 : 500)) / 1000);
}

static void read_other_facts(struct facts *facts)
{
	time_t now = time(NULL);
	/* Unlike localtime_r(), this notices a new time zone. */
	const struct tm *local = localtime(&now);
	struct utsname system;

	uname(&system);
	snprintf(facts->host, FACT_SIZE, "%s", system.nodename);
	if (!network_address(facts->address, FACT_SIZE))
		snprintf(facts->address, FACT_SIZE, "offline");
	if (local) {
		strftime(facts->date, FACT_SIZE, "%d %b", local);
		strftime(facts->time, FACT_SIZE, "%H:%M", local);
	}
}

/* Looks at the geometry each time, since it may be set after the display has appeared. */
static int compose(struct screen *screen, const struct facts *facts, int turn,
		   char message[MESSAGE_SIZE])
{
	struct page page = { .cols = 0 };
	int hidden;

	display_require(&screen->display);
	page.cols = screen->display.cols;
	page.rows = screen->display.rows;
	hidden = status_lay_out(facts, turn, &page);
	page_compose(&page, message);

	return hidden;
}

/* A turn lasts until its @hidden cells have scrolled in. */
static long turn_ms(const struct display *display, int hidden)
{
	char text[24];
	long step_ms;

	if (!hidden || setting_read(display, "scroll_step_ms", text, sizeof(text)) ||
	    !parse_number(text, 0, INT_MAX, &step_ms))
		return TURN_MS;

	return TURN_MS + hidden * step_ms;
}

/* Writing the geometry clears the screen, even if it is the same as before. */
static bool is_blank(const struct display *display)
{
	char start[4];

	return !setting_read(display, "message", start, sizeof(start)) && !start[0];
}

static int keep_showing(struct screen *screen, struct facts *facts)
{
	char message[MESSAGE_SIZE], shown[MESSAGE_SIZE] = "";
	long in_turn_ms = 0;
	int turn = 0;

	for (unsigned int tick = 1;; tick++) {
		int hidden = compose(screen, facts, turn, message);

		if (strcmp(message, shown) || is_blank(&screen->display)) {
			if (screen_write(screen, message, true))
				return EXIT_FAILURE;
			memcpy(shown, message, sizeof(shown));
		}

		sleep(TICK_MS / 1000);
		in_turn_ms += TICK_MS;
		if (in_turn_ms >= turn_ms(&screen->display, hidden)) {
			in_turn_ms = 0;
			turn = (turn + 1) % STATUS_TURNS;
		}
		if (tick % (SENSOR_MS / TICK_MS) == 0)
			read_temperature(facts);
		read_other_facts(facts);
	}
}

int show_status(bool once)
{
	struct facts facts = { .host = "" };
	char message[MESSAGE_SIZE];
	struct screen screen;

	screen_take_all(&screen);
	read_temperature(&facts);
	read_other_facts(&facts);
	if (!once)
		return keep_showing(&screen, &facts);

	compose(&screen, &facts, NO_TURNS, message);

	return screen_write(&screen, message, false);
}
