// SPDX-License-Identifier: GPL-2.0
/* Looking a character up in a map. */

#include "charmap.h"

u32 textlcd_char_map(const struct textlcd_charmap *map, u32 ch)
{
	while (map[1].from && *map[1].from <= ch)
		map++;

	for (int i = 0; map->from[i] && map->from[i] <= ch; i++)
		if (map->from[i] == ch)
			return map->to[i];

	return 0;
}
