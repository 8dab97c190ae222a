/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What is known about characters: the ROMs, the built-in font, and as much of
 * Unicode as a display needs. Constant tables only.
 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#define TEXTLCD_REPLACEMENT_CHAR	0xfffd
#define TEXTLCD_FONT_ROWS		8
#define TEXTLCD_UTF8_MAX		4
/* The most cells that one character takes */
#define TEXTLCD_MAX_SPELLING		8

enum textlcd_rom {
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_CYRILLIC,
	TEXTLCD_ROM_0B,
	TEXTLCD_ROM_ST7032,
	TEXTLCD_ROM_US2066_A,
	TEXTLCD_ROM_US2066_B,
	TEXTLCD_ROM_US2066_C,
	TEXTLCD_ROM_COUNT
};

/* How Greek and Cyrillic are written, from the best to the plainest */
enum textlcd_style {
	TEXTLCD_STYLE_TYPED,
	TEXTLCD_STYLE_CAPITALS,
	TEXTLCD_STYLE_LATIN,
};

static inline bool textlcd_is_between(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

/* Each ROM's name, and then NULL. */
extern const char * const textlcd_rom_names[TEXTLCD_ROM_COUNT + 1];

/* The ROM code that shows @ch or a look-alike, or -ENOENT. */
int textlcd_rom_code(enum textlcd_rom rom, u32 ch);
/* The character at @code, or TEXTLCD_REPLACEMENT_CHAR. */
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

/* Returns how many @bytes it took. */
size_t textlcd_unicode_to_utf8(u32 ch, u8 bytes[TEXTLCD_UTF8_MAX]);
/* True for a picture that a zero-width joiner can join to another. */
bool textlcd_unicode_is_emoji(u32 ch);
/* True for a regional indicator. Two of them are a flag. */
bool textlcd_unicode_is_flag_half(u32 ch);
/* True for what takes no cell: combining marks and zero-width characters. */
bool textlcd_unicode_is_zero_width(u32 ch);
/* One step towards a plain stand-in for @ch, or 0 if there is none. */
u32 textlcd_unicode_plainer(u32 ch);
/*
 * The ROM spells a voiced kana in two cells. Returns the second, a spacing
 * mark, and leaves the first in @ch (0 if @ch was only the combining mark).
 * Returns 0 and leaves @ch alone for any other character.
 */
u32 textlcd_unicode_split_voiced(u32 *ch);

#ifdef CONFIG_TEXTLCD_FONT
/* @base with the combining @mark on it, or 0 if there is no such character. */
u32 textlcd_unicode_compose(u32 base, u32 mark);
/* Undo that: the base of @ch and its last @mark, or 0. */
u32 textlcd_unicode_decompose(u32 ch, u32 *mark);
/* The characters that Unicode spells @ch with, and their @count. NULL unless there are several. */
const u16 *textlcd_unicode_spelling(u32 ch, unsigned int *count);
/* Fill @rows, top first with bit 4 leftmost. False if @ch has no drawing. */
bool textlcd_font_draw(u32 ch, u8 rows[TEXTLCD_FONT_ROWS]);
/* True for the Greek and Cyrillic blocks, which are nearly all letters. */
bool textlcd_script_has(u32 ch);
u32 textlcd_script_letter(u32 ch, enum textlcd_style style);
#else
static inline u32 textlcd_unicode_compose(u32 base, u32 mark) { return 0; }
static inline u32 textlcd_unicode_decompose(u32 ch, u32 *mark) { return 0; }
static inline const u16 *textlcd_unicode_spelling(u32 ch, unsigned int *count) { return NULL; }
static inline bool textlcd_font_draw(u32 ch, u8 *rows) { return false; }
static inline bool textlcd_script_has(u32 ch) { return false; }
static inline u32 textlcd_script_letter(u32 ch, enum textlcd_style style) { return 0; }
#endif

#endif
