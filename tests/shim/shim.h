/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the kernel as the driver's pure parts use, so that they build as
 * a host program from the same files. Each header in linux/ is just this one.
 */
#ifndef TEXTLCD_SHIM_H
#define TEXTLCD_SHIM_H

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* There is no kernel version to adapt to. */
#define TEXTLCD_COMPAT_H
#define EXPORT_SYMBOL_IF_KUNIT	NOTHING
#define NOTHING(...)

#define CONFIG_TEXTLCD_FONT	1
#define CONFIG_TEXTLCD_SERIAL_CHIPS	1
#define IS_ENABLED(CONFIG_NAME)	(CONFIG_NAME)

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#define BIT(n)		(1UL << (n))
#define GENMASK(h, l)	((2UL << (h)) - BIT(l))

#define min(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ __auto_type c_ = (a); __auto_type d_ = (b); c_ > d_ ? c_ : d_; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define clamp(n, low, high)	min(max(n, low), high)
#define swap(a, b)		({ __auto_type p_ = &(a); __auto_type q_ = &(b); \
				   __auto_type t_ = *p_; *p_ = *q_; *q_ = t_; })

#define struct_group_tagged(tag, name, ...) \
	union { struct { __VA_ARGS__ }; struct tag { __VA_ARGS__ } name; }

#define WORD_BITS			(8 * sizeof(long))
#define DECLARE_BITMAP(name, bits)	unsigned long name[((bits) + WORD_BITS - 1) / WORD_BITS]

static inline bool test_bit(unsigned int n, const unsigned long *words)
{
	return words[n / WORD_BITS] & BIT(n % WORD_BITS);
}

static inline void __set_bit(unsigned int n, unsigned long *words)
{
	words[n / WORD_BITS] |= BIT(n % WORD_BITS);
}

static inline u32 min_not_zero(u32 a, u32 b)
{
	return a && b ? min(a, b) : a | b;
}

static inline u32 DIV_ROUND_CLOSEST(u32 n, u32 d)
{
	return (n + d / 2) / d;
}

static inline int fls(unsigned int bits)
{
	return bits ? 32 - __builtin_clz(bits) : 0;
}

static inline int hex_to_bin(unsigned char c)
{
	return isdigit(c) ? c - '0' : isxdigit(c) ? tolower(c) - 'a' + 10 : -1;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline void memcpy_and_pad(void *to, size_t size, const void *from, size_t count, int pad)
{
	memset(to, pad, size);
	memcpy(to, from, min(size, count));
}

#endif
