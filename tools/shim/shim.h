/* SPDX-License-Identifier: GPL-2.0 */
/*
 * As much of the kernel as the driver's pure parts use, so that they build as
 * a host program from the same files. Each header in linux/ is just this one.
 */
#ifndef TEXTLCD_SHIM_H
#define TEXTLCD_SHIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* There is no kernel version to adapt to. */
#define TEXTLCD_COMPAT_H
#define EXPORT_SYMBOL_IF_KUNIT(symbol)

#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))

#endif
