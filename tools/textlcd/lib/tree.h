/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_TREE_H
#define LIB_TREE_H

#include "util.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define NODE_PATH_MAX	200

/* These give a node's path in the tree, or return false. @device is a folder in sysfs. */
bool tree_node_of(const char *device, char node[NODE_PATH_MAX]);
bool tree_labelled(const char *label, char node[NODE_PATH_MAX]);
/* Takes a path, or an alias such as i2c1. */
bool tree_resolve(const char *name, char node[NODE_PATH_MAX]);
/* Gives the alias that is @stem and a number, such as i2c1. */
bool tree_alias(const char *node, const char *stem, char alias[NODE_PATH_MAX]);
/* Gives the name of the device that has @node, among the folders that match @pattern. */
bool tree_device(const char *pattern, const char *node, char name[NAME_MAX + 1]);

bool tree_is_enabled(const char *node);
/* Returns how many numbers a property of @device's node has given. */
int tree_cells(const char *device, const char *property, unsigned int *cells, int count);

#endif
