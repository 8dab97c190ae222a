/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that is struck by one fault after another, and the judge of whether it has mended. */
#ifndef TEXTLCD_STACK_CAMPAIGN_H
#define TEXTLCD_STACK_CAMPAIGN_H

#include "rig.h"

/* The default. With a short period, a repair that took several rounds would pass too. */
#define CAMPAIGN_REFRESH_MS	5000
/* An update has at least this many strobes. */
#define CAMPAIGN_UPDATE_STROBES	8

enum moment {
	IDLE,
	MID_UPDATE,
	MID_REPAIR,
};

/**
 * struct fault - what happens to the panel, and when
 * @words: for the simulator
 * @moment: what the driver is doing
 * @after: the strobes of that update or repair that come first
 * @failures: how many messages it fails
 */
struct fault {
	char words[48];
	enum moment moment;
	unsigned int after;
	unsigned int failures;
};

/**
 * struct campaign - the panel under test
 * @display: it shows eight glyphs, text in every other cell, and the cursor
 * @healthy: the controller's whole state, for each of the two frames that updates alternate
 * @backlight: the backlight's level while healthy
 * @glyphs: a bit for each one that the healthy glass shows
 * @frame: the one that was written last
 * @repair_strobes: the length of one whole repair
 * @faults: how many have struck
 * @harmful: how many of them were seen to change the state
 */
struct campaign {
	struct display *display;
	struct sim_registers healthy[2];
	int backlight;
	unsigned long glyphs;
	unsigned int frame;
	unsigned int repair_strobes;
	unsigned int faults, harmful;
};

struct campaign *campaign_start(struct kunit *test, const struct setup *setup);
void campaign_shift(struct campaign *campaign);
const char *campaign_strike(struct campaign *campaign, const struct fault *fault);
void campaign_expect_mended(struct campaign *campaign, const struct fault *fault);

#endif
