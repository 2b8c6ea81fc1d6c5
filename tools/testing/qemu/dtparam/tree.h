/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DTPARAM_TREE_H
#define DTPARAM_TREE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#define MAX_REFERENCES	64

/* A cell that holds a phandle: of the base tree's @label, or with NULL of the overlay. */
struct reference {
	unsigned int offset;
	const char *label;
};

/* A property carries its references, so that they move with it. */
struct property {
	struct property *next;
	const char *name;
	char *data;
	int size;
	struct reference references[MAX_REFERENCES];
	int reference_count;
};

struct node {
	struct node *next, *children;
	struct property *properties;
	const char *name;
};

noreturn void die(const char *format, ...);

struct node *tree_load(const char *path);
void tree_write(struct node *root, int fd);

struct node *find_child(const struct node *node, const char *name);
struct node *find_phandle(struct node *node, unsigned int phandle);
struct property *find_property(const struct node *node, const char *name);
struct property *set_property(struct node *node, const char *name, const void *data, int size);
void delete_child(struct node *node, const char *name);
void delete_property(struct node *node, const char *name);

#endif
