/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BOARDS_CHOICE_H
#define BOARDS_CHOICE_H

#include "boards.h"
#include "parameters.h"

#define OVERLAY_TEXT_MAX	(PARAMETERS_SIZE + 200)
/* The driver's limit for N in /dev/lcdN */
#define MAX_NUMBER		255
#define LABEL_SIZE		64
#define USUAL_NODE_NAME		"auxdisplay"

/**
 * struct choice - all that a display's saved line says, or will say
 * @board: its kind
 * @address: on I2C
 * @size: its geometry
 * @oled: the panel on a backpack is a WS0010
 * @more: the overlay's other parameters: pins, names, settings, and whatever the user has added
 */
struct choice {
	const struct board *board;
	int address;
	struct size size;
	bool oled;
	struct parameters more;
};

/* Reads @overlay's parameters. Returns false if it is no display's overlay. */
bool choice_read(struct choice *choice, struct span overlay, const struct parameters *parameters);
/* What follows "dtoverlay=" */
const char *choice_overlay(const struct choice *choice, char text[OVERLAY_TEXT_MAX]);
/* The same, a parameter at a time, and without the overlay's name */
void choice_parameters(const struct choice *choice, struct parameters *parameters);
bool same_choice(const struct choice *a, const struct choice *b);

/* Keeps those parameters that the new board's overlay has too, and a size that it comes in. */
void choice_set_board(struct choice *choice, const struct board *board);
/* Drops a backpack's own pin map, so that its board's holds. */
void choice_drop_pin_map(struct choice *choice);
/* Picks the backpack that has @map, or else the common one with parameters that give it. */
void choice_set_pin_map(struct choice *choice, const struct pin_map *map);
struct pin_map choice_pin_map(const struct choice *choice);

/* Adds the keys that give a size to a list. */
void state_size(struct parameters *keys);

/* NULL if only a device tree can describe it */
const char *choice_i2c_name(const struct choice *choice);
const char *choice_node_name(const struct choice *choice, char name[NAME_MAX + 1]);
/* Empty if it has none */
const char *choice_label(const struct choice *choice, char label[LABEL_SIZE]);
/* Its N in /dev/lcdN, or -1 if it names none */
int choice_number(const struct choice *choice);
/* The same, but 0 if it names none */
int choice_wished_number(const struct choice *choice);

/* Whether one of textlcd's overlays has the parameter @key */
bool is_our_parameter(struct span key);

#endif
