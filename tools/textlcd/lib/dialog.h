/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_DIALOG_H
#define LIB_DIALOG_H

#include "util.h"

#define ANSWER_MAX	200
#define MAX_TRIES	3

/*
 * From here on, Ctrl-C and its like take effect only in the functions below, which then exit. So
 * no step is left half done, and the whole ones can be undone. @outcome ends the message.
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
/* Takes one of @letters, or its word. No answer is @usual, unless that is 0. */
char ask_letter(const char *option, const char *letters, char usual, const char *question);
/* For a question that ends in "[Y/n]" */
bool ask_yes(const char *option, const char *question);

#endif
