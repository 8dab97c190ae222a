/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_WIRING_H
#define SETUP_WIRING_H

#include "backpack.h"
#include "selftest.h"

/* Reports on the pin map and the data lines. Returns whether the panel can be read. */
bool test_wiring(struct selftest *test, struct backpack *pack);

#endif
