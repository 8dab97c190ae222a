/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SELFTEST_WIRING_H
#define SELFTEST_WIRING_H

#include "../i2c/backpack.h"
#include "selftest.h"

/* Reports on the pin map and the data lines. Returns whether the panel can be read. */
bool test_wiring(struct selftest *test, struct backpack *pack);

#endif
