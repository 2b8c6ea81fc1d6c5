// SPDX-License-Identifier: GPL-2.0
/*
 * dtparam FOLDER NAME[,PARAMETER[=VALUE]]... > plain.dtbo
 *
 * Does to an overlay what the Raspberry Pi's firmware does for a dtoverlay=
 * line, and leaves one that fdtoverlay or the kernel can apply. It knows the
 * kinds of parameter that the overlays here use. Unlike the firmware it refuses
 * a parameter that points beyond the end of a property.
 */
#include <libfdt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tree.h"

void die(const char *format, ...)
{
	va_list args;

	fputs("dtparam: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(1);
}

/*
 * As dtoverlay.c in raspberrypi/utils reads a value. A word that it does not know is an error,
 * but switches a fragment on.
 */
static unsigned long long read_number(const char *value, bool for_fragment)
{
	char *end, word[256];
	unsigned long long result = strtoull(value, &end, 0);

	snprintf(word, sizeof(word), " %s ", value);
	if (!*end)
		return result;
	if (strstr(" n no off false ", word))
		return 0;
	if (!for_fragment && !strstr(" y yes on true down up ", word))
		die("\"%s\" is not numeric", value);

	return strcmp(value, "up") ? 1 : 2;
}

static unsigned long long number(const char *value)
{
	return read_number(value, false);
}

/* "+1" switches fragment 1 on, "=1" on or off as the value says, and "!1" the other way round. */
static void switch_fragments(struct node *root, const char *list, const char *value)
{
	while (*list) {
		bool on = *list == '+' || read_number(value, true);
		struct node *fragment;
		char name[32], *end;

		snprintf(name, sizeof(name), "fragment@%lu", strtoul(list + 1, &end, 10));
		fragment = find_child(root, name);
		if (!strchr("+=!", *list) || !fragment)
			die("cannot switch %s", list);
		if (*list == '!')
			on = !on;
		fragment->children->name = on ? "__overlay__" : "__dormant__";
		list = end;
	}
}

static void set_cell(struct node *node, const char *name, unsigned int offset, unsigned int value)
{
	struct property *property = find_property(node, name);
	const char *at = strchr(node->name, '@');
	char *renamed;
	int i;

	if (!property && !offset)
		property = set_property(node, name, &value, sizeof(fdt32_t));
	if (!property || offset % sizeof(fdt32_t) || offset >= (unsigned int)property->size)
		die("%s has no cell at %s:%u", node->name, name, offset);
	for (i = 0; i < property->reference_count; i++)
		if (property->references[i].offset == offset)
			die("%s:%u is a phandle", name, offset);
	/* A GPIO is a phandle, a pin, and flags of which only "active low" is ever set. */
	if (strstr(name, "gpios") && offset / sizeof(fdt32_t) % 3 == 2 && value > 1)
		die("%s:%u is not a pin", name, offset);

	fdt32_st(property->data + offset, value);
	if (!strcmp(name, "reg") && !offset && at &&
	    asprintf(&renamed, "%.*s@%x", (int)(at - node->name), node->name, value) > 0)
		node->name = renamed;
}

/* @table is "key=text,key=text}". A key has to be the very text of @value. */
static const char *look_up(char *table, const char *value)
{
	char *entry;

	while ((entry = strsep(&table, ",}")))
		if (!strcmp(strsep(&entry, "="), value) && entry)
			return entry;

	die("lookup -> no match for '%s'", value);
}

/*
 * "name" is a string, "name:offset" a cell, and "name?" a flag. "=literal" replaces the value, and
 * "{table}" translates it. The string "name" is the node's own name.
 */
static void apply_target(struct node *node, char *target, const char *value)
{
	char *mark = strpbrk(target, "={");

	if (mark) {
		value = *mark == '=' ? mark + 1 : look_up(mark + 1, value);
		*mark = '\0';
	}
	mark = strpbrk(target, ":?");

	if (!strcmp(target, "name")) {
		node->name = strdup(value);
	} else if (!mark) {
		set_property(node, target, value, strlen(value) + 1);
	} else if (*mark == ':') {
		*mark = '\0';
		set_cell(node, target, atoi(mark + 1), number(value));
	} else {
		*mark = '\0';
		if (number(value))
			set_property(node, target, "", 0);
		else
			delete_property(node, target);
	}
}

/* After "name:0=" comes a cell with the value, which here is always a label of the base tree. */
static void set_label(struct node *node, char *target, const struct property *override,
		      unsigned int offset)
{
	struct property *property = find_property(node, strsep(&target, ":"));
	int i;

	for (i = 0; property && i < override->reference_count; i++) {
		if (override->references[i].offset == offset) {
			property->references[0].label = override->references[i].label;
			return;
		}
	}
	die("%s has no label for %s", override->name, node->name);
}

/* An override is a list of a phandle and a string. */
static void apply_parameter(struct node *root, const char *name, const char *value)
{
	const struct property *override = find_property(find_child(root, "__overrides__"), name);
	const char *at, *next;

	if (!override)
		die("there is no parameter \"%s\"", name);

	for (at = override->data; at < override->data + override->size; at = next) {
		unsigned int phandle = fdt32_ld((const fdt32_t *)at);
		struct node *node = find_phandle(root, phandle);

		at += sizeof(fdt32_t);
		next = at + strlen(at) + 1;
		if (!phandle) {
			switch_fragments(root, at, value);
		} else if (!node) {
			die("%s points outside the overlay", name);
		} else if (strstr(at, ":0=")) {
			set_label(node, strdup(at), override, next - override->data);
			next += sizeof(fdt32_t);
		} else {
			apply_target(node, strdup(at), value);
		}
	}
}

static void merge(struct node *into, const struct node *from)
{
	const struct property *property;

	for (property = from->properties; property; property = property->next) {
		struct property *copy;

		if (!strcmp(property->name, "phandle"))
			continue;
		copy = set_property(into, property->name, property->data, property->size);
		memcpy(copy->references, property->references, sizeof(copy->references));
		copy->reference_count = property->reference_count;
	}
}

/* Drop the dormant fragments, and fold in those that are aimed at the overlay itself. */
static void resolve_fragments(struct node *root)
{
	struct node *fragment;

	delete_child(root, "__overrides__");
	delete_child(root, "__symbols__");

	for (fragment = root->children; fragment; fragment = fragment->next) {
		const struct property *target = find_property(fragment, "target");
		struct node *content = find_child(fragment, "__overlay__");
		bool inward = target && !target->references[0].label;

		if (content && inward)
			merge(find_phandle(root, fdt32_ld((fdt32_t *)target->data)), content);
		if (!content || inward)
			delete_child(root, fragment->name);
		else
			delete_property(content, "phandle");
	}
}

/* The kernel takes no alias for a target-path here, so name the simulator's node. */
static void expand_aliases(struct node *root)
{
	struct node *fragment;
	char *path;

	for (fragment = root->children; fragment; fragment = fragment->next) {
		const struct property *target = find_property(fragment, "target-path");

		if (target && *target->data != '/' &&
		    asprintf(&path, "/lcdsim-%s", target->data) > 0)
			set_property(fragment, "target-path", path, strlen(path) + 1);
	}
}

int main(int argc, char **argv)
{
	char path[4096], *rest;
	struct node *root;

	if (argc != 3)
		die("usage: dtparam FOLDER NAME[,PARAMETER[=VALUE]]...");

	rest = argv[2];
	snprintf(path, sizeof(path), "%s/%s.dtbo", argv[1], strsep(&rest, ","));
	root = tree_load(path);

	while (rest) {
		char *value = strsep(&rest, ","), *name = strsep(&value, "=");

		apply_parameter(root, name, value ? value : "true");
	}

	resolve_fragments(root);
	expand_aliases(root);
	tree_write(root, STDOUT_FILENO);

	return 0;
}
