// SPDX-License-Identifier: GPL-2.0
/* Reads the running kernel's device tree. */

#include <arpa/inet.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"

bool tree_node_of(const char *device, char node[NODE_PATH_MAX])
{
	char path[PATH_MAX], real[PATH_MAX];

	if (!realpath(make_path(path, "%s/of_node", device), real) ||
	    strncmp(real, DEVICE_TREE, strlen(DEVICE_TREE)))
		return false;

	return snprintf(node, NODE_PATH_MAX, "%s", real + strlen(DEVICE_TREE)) < NODE_PATH_MAX;
}

bool tree_labelled(const char *label, char node[NODE_PATH_MAX])
{
	char path[PATH_MAX];

	return !read_file(make_path(path, DEVICE_TREE "/__symbols__/%s", label), node,
			  NODE_PATH_MAX);
}

bool tree_resolve(const char *name, char node[NODE_PATH_MAX])
{
	char path[PATH_MAX];

	if (*name == '/')
		return snprintf(node, NODE_PATH_MAX, "%s", name) < NODE_PATH_MAX;

	return !read_file(make_path(path, DEVICE_TREE "/aliases/%s", name), node, NODE_PATH_MAX);
}

bool tree_alias(const char *node, const char *stem, char alias[NODE_PATH_MAX])
{
	char pattern[PATH_MAX], target[NODE_PATH_MAX];
	glob_t found = {};
	bool has = false;

	glob(make_path(pattern, DEVICE_TREE "/aliases/%s[0-9]*", stem), 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !has; i++) {
		has = !read_file(found.gl_pathv[i], target, sizeof(target)) &&
		      !strcmp(target, node);
		if (has)
			snprintf(alias, NODE_PATH_MAX, "%s", strrchr(found.gl_pathv[i], '/') + 1);
	}
	globfree(&found);

	return has;
}

bool tree_device(const char *pattern, const char *node, char name[NAME_MAX + 1])
{
	char other[NODE_PATH_MAX];
	glob_t found = {};
	bool has = false;

	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !has; i++) {
		has = tree_node_of(found.gl_pathv[i], other) && !strcmp(other, node);
		if (has)
			snprintf(name, NAME_MAX + 1, "%s", strrchr(found.gl_pathv[i], '/') + 1);
	}
	globfree(&found);

	return has;
}

/* A node with no status is enabled. */
bool tree_is_enabled(const char *node)
{
	char path[PATH_MAX], status[16];

	return read_file(make_path(path, DEVICE_TREE "%s/status", node), status, sizeof(status)) ||
	       !strncmp(status, "ok", 2);
}

int tree_cells(const char *device, const char *property, unsigned int *cells, int count)
{
	char path[PATH_MAX];
	ssize_t length = read_bytes(make_path(path, "%s/of_node/%s", device, property), cells,
				    count * sizeof(*cells));

	count = length < 0 ? 0 : length / sizeof(*cells);
	for (int i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);

	return count;
}
