/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STATUS_NETWORK_H
#define STATUS_NETWORK_H

#include <stdbool.h>
#include <stddef.h>

/* Finds the address at which others can best reach this machine. False if there is none. */
bool network_address(char *text, size_t size);

#endif
