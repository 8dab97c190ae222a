/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STATUS_WATCH_H
#define STATUS_WATCH_H

#include <stdbool.h>

/* Returns the exit status; unless @once, only when the display has gone. */
int show_status(bool once);

#endif
