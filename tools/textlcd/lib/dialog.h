/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_DIALOG_H
#define LIB_DIALOG_H

#include "../boards/boards.h"
#include "util.h"

/*
 * From here on, Ctrl-C and its like take effect only in the functions below, which then exit. So
 * no step is left half done, and atexit() can undo the whole ones. @outcome ends the message.
 */
void dialog_begin(const char *outcome);
void stop_if_interrupted(void);
void pause_ms(int ms);

/*
 * At the end of the input, a question exits and names its @option; or, without one, returns NULL
 * or 0. An answer is trimmed and in lower case.
 */
const char *ask_line(const char *option, const char *question);
/* Gives @hint, or exits after the third such answer in a row. */
void not_understood(int *tries, const char *hint);
/* Takes one of @letters, or "yes" or "no". No answer is @usual, unless that is 0. */
char ask_letter(const char *option, const char *letters, char usual, const char *question);
/* Offers @list, which ends with NULL. Returns NULL for none of them. */
const struct board *ask_board(const struct board *const *list, bool first_is_likely);

#endif
