/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOARDS_PARAMETERS_H
#define BOARDS_PARAMETERS_H

#include "../lib/edit.h"
#include "../lib/util.h"

#define PARAMETERS_SIZE	2048

/* Takes "KEY" or "KEY=VALUE" off a list that has commas between them. */
bool next_parameter(struct span *list, struct span *parameter);
struct span key_of(struct span parameter);
struct span value_of(struct span parameter);
/* A switch is on when it is named alone. */
bool is_switched_on(struct span parameter);
bool list_has(const char *list, struct span word);

/* An overlay's parameters, in order, with no key twice. Each is a line of @text. */
struct parameters {
	char text[PARAMETERS_SIZE];
};

/* Set @rest to the parameters' text first. */
bool parameters_next(const char **rest, struct span *parameter);
bool parameters_find(const struct parameters *parameters, const char *key, struct span *parameter);
bool parameters_has(const struct parameters *parameters, struct span key);
/* Whether both have @key with one value, or neither has it */
bool parameters_agree(const struct parameters *a, const struct parameters *b, struct span key);
long parameters_number(const struct parameters *parameters, const char *key, long fallback);
/* Returns @text, which is empty if there is no such parameter. */
char *parameters_text(const struct parameters *parameters, const char *key, char *text,
		      size_t size);

/* A new value goes last, since a later parameter overrides what an earlier one has set. */
void parameters_put(struct parameters *parameters, struct span parameter);
__printf(2, 3) void parameters_set(struct parameters *parameters, const char *format, ...);
void parameters_remove(struct parameters *parameters, struct span key);

#endif
