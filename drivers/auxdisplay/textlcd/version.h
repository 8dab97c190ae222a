/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_VERSION_H
#define TEXTLCD_VERSION_H

/* The modules, DKMS, the packages, the command and the Python package share it. */
#define TEXTLCD_VERSION "1.3.0"

#endif
