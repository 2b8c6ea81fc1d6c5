// SPDX-License-Identifier: GPL-2.0
/* An overlay as a tree in memory. The program is short-lived, and frees nothing. */
#include <fcntl.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tree.h"

#define MAX_BLOB	65536

static void *allocate(size_t size)
{
	void *memory = calloc(1, size + 1);

	if (!memory)
		die("out of memory");

	return memory;
}

struct node *find_child(const struct node *node, const char *name)
{
	struct node *child = node ? node->children : NULL;

	while (child && strcmp(child->name, name))
		child = child->next;

	return child;
}

struct property *find_property(const struct node *node, const char *name)
{
	struct property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name))
		property = property->next;

	return property;
}

struct node *find_phandle(struct node *node, unsigned int phandle)
{
	const struct property *own = find_property(node, "phandle");
	struct node *child, *found = NULL;

	if (own && fdt32_ld((fdt32_t *)own->data) == phandle)
		return node;

	for (child = node->children; child && !found; child = child->next)
		found = find_phandle(child, phandle);

	return found;
}

static struct node *need_child(struct node *node, const char *name)
{
	struct node **link = &node->children;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = name;
	}

	return *link;
}

struct property *set_property(struct node *node, const char *name, const void *data, int size)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link)
		*link = allocate(sizeof(**link));

	(*link)->name = name;
	(*link)->data = memcpy(allocate(size), data, size);
	(*link)->size = size;
	(*link)->reference_count = 0;

	return *link;
}

void delete_child(struct node *node, const char *name)
{
	struct node **link = &node->children;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

void delete_property(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
}

static void unflatten(const void *blob, int offset, struct node *node)
{
	const char *name;
	int at, size;

	fdt_for_each_property_offset(at, blob, offset) {
		const void *data = fdt_getprop_by_offset(blob, at, &name, &size);

		set_property(node, name, data, size);
	}
	fdt_for_each_subnode(at, blob, offset)
		unflatten(blob, at, need_child(node, fdt_get_name(blob, at, NULL)));
}

static void add_reference(struct node *node, const char *name, unsigned int offset,
			  const char *label)
{
	struct property *property = find_property(node, name);

	if (!property || property->reference_count == MAX_REFERENCES)
		die("cannot record a reference in %s", name);
	property->references[property->reference_count++] = (struct reference){ offset, label };
}

/* Each string of a fixup is "path:property:offset". */
static void read_fixup(struct node *root, const struct property *fixup)
{
	char *next = fixup->data;

	while (next < fixup->data + fixup->size) {
		char *rest = next, *path, *name;
		struct node *node = root;

		next += strlen(next) + 1;
		path = strsep(&rest, ":") + 1;
		name = strsep(&rest, ":");
		while (path)
			node = find_child(node, strsep(&path, "/"));
		add_reference(node, name, atoi(rest), fixup->name);
	}
}

/* __local_fixups__ mirrors the tree, with lists of offsets for values. */
static void read_local_fixups(struct node *node, const struct node *mirror)
{
	const struct property *list;
	const struct node *child;
	int i;

	for (list = mirror->properties; list; list = list->next)
		for (i = 0; i < list->size / 4; i++)
			add_reference(node, list->name, fdt32_ld((fdt32_t *)list->data + i), NULL);
	for (child = mirror->children; child; child = child->next)
		read_local_fixups(find_child(node, child->name), child);
}

struct node *tree_load(const char *path)
{
	struct node *root = allocate(sizeof(*root));
	void *blob = allocate(MAX_BLOB);
	const struct property *fixup;
	int fd = open(path, O_RDONLY);

	if (fd < 0 || read(fd, blob, MAX_BLOB) <= 0 || fdt_check_header(blob))
		die("%s is not an overlay", path);

	root->name = "";
	unflatten(blob, 0, root);
	for (fixup = need_child(root, "__fixups__")->properties; fixup; fixup = fixup->next)
		read_fixup(root, fixup);
	read_local_fixups(root, need_child(root, "__local_fixups__"));
	delete_child(root, "__fixups__");
	delete_child(root, "__local_fixups__");

	return root;
}

static void append(struct node *node, const char *name, const void *data, int size)
{
	const struct property *old = find_property(node, name);
	int old_size = old ? old->size : 0;
	char *joined = allocate(old_size + size);

	if (old)
		memcpy(joined, old->data, old_size);
	memcpy(joined + old_size, data, size);
	set_property(node, name, joined, old_size + size);
}

static void make_fixups(const struct node *node, const char *path, struct node *fixups,
			struct node *mirror)
{
	const struct property *property;
	const struct node *child;
	char text[512];
	int i;

	for (property = node->properties; property; property = property->next) {
		for (i = 0; i < property->reference_count; i++) {
			const struct reference *reference = &property->references[i];
			fdt32_t offset = cpu_to_fdt32(reference->offset);

			snprintf(text, sizeof(text), "%s:%s:%u", path, property->name,
				 reference->offset);
			if (reference->label)
				append(fixups, reference->label, text, strlen(text) + 1);
			else
				append(mirror, property->name, &offset, sizeof(offset));
		}
	}

	for (child = node->children; child; child = child->next) {
		snprintf(text, sizeof(text), "%s/%s", path, child->name);
		make_fixups(child, text, fixups, need_child(mirror, child->name));
	}
}

static int flatten(void *blob, const struct node *node)
{
	int error = fdt_begin_node(blob, node->name);
	const struct property *property;
	const struct node *child;

	for (property = node->properties; property && !error; property = property->next)
		error = fdt_property(blob, property->name, property->data, property->size);
	for (child = node->children; child && !error; child = child->next)
		error = flatten(blob, child);

	return error ? error : fdt_end_node(blob);
}

/* In one write, as the simulator's "overlay" file needs. */
void tree_write(struct node *root, int fd)
{
	struct node fixups = { 0 }, mirror = { 0 };
	void *blob = allocate(MAX_BLOB);

	make_fixups(root, "", &fixups, &mirror);
	if (fixups.properties)
		need_child(root, "__fixups__")->properties = fixups.properties;
	need_child(root, "__local_fixups__")->children = mirror.children;

	if (fdt_create(blob, MAX_BLOB) || fdt_finish_reservemap(blob) || flatten(blob, root) ||
	    fdt_finish(blob))
		die("the overlay is too large");
	if (write(fd, blob, fdt_totalsize(blob)) != (ssize_t)fdt_totalsize(blob))
		die("cannot write the overlay: %m");
}
