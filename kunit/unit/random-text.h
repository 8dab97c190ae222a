/* SPDX-License-Identifier: GPL-2.0 */
/* Seeded input for the property tests. */
#ifndef TEXTLCD_UNIT_RANDOM_TEXT_H
#define TEXTLCD_UNIT_RANDOM_TEXT_H

#include <linux/bits.h>
#include <linux/prandom.h>

#define RANDOM_TEXT_SIZE	1024

/* What a text may hold, besides characters, glyphs, moves and erasures */
#define RANDOM_SHIFTS		BIT(0)
#define RANDOM_LINE_MODES	BIT(1)
#define RANDOM_NOISE		BIT(2)

static inline u32 random_below(struct rnd_state *random, u32 limit)
{
	return prandom_u32_state(random) % limit;
}

size_t random_text(struct rnd_state *random, unsigned int extras, char text[RANDOM_TEXT_SIZE]);

#endif
