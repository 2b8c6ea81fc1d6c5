// SPDX-License-Identifier: GPL-2.0
/* Reads the running device tree. A node is named by its folder in sysfs. */
#include <arpa/inet.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "program.h"
#include "tree.h"

#define MAX_CELLS	32

/* Returns -1 if the node has no such cell. A negative @index counts from the end. */
int read_cell(const char *node, const char *property, int index)
{
	char path[2 * PATH_MAX];
	u32 cells[MAX_CELLS];
	int fd, count;

	snprintf(path, sizeof(path), "%s/%s", node, property);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return -1;
	count = read(fd, cells, sizeof(cells)) / (int)sizeof(*cells);
	close(fd);
	index += index < 0 ? count : 0;

	return index >= 0 && index < count ? (int)ntohl(cells[index]) : -1;
}

/* A node without the property has none. */
struct compatibles compatibles_of(const char *node)
{
	struct compatibles list;

	read_text(list.text, sizeof(list.text), "%s/compatible", node);

	return list;
}

bool compatibles_have(const struct compatibles *list, const char *name)
{
	return *list->text && memmem(list->text, sizeof(list->text), name, strlen(name) + 1);
}

bool node_is_compatible(const char *node, const char *name)
{
	struct compatibles list = compatibles_of(node);

	return compatibles_have(&list, name);
}

/* Of the links in sysfs that match @pattern, find the one to @node. @device gets its folder. */
bool find_device_of(const char *node, const char *pattern, char *device)
{
	bool found = false;
	glob_t links;
	size_t i;

	glob(pattern, 0, NULL, &links);
	for (i = 0; i < links.gl_pathc && !found; i++)
		found = realpath(links.gl_pathv[i], device) && !strcmp(device, node) &&
			realpath(dirname(links.gl_pathv[i]), device);
	globfree(&links);

	return found;
}
