// SPDX-License-Identifier: GPL-2.0
/*
 * What a user does with a display: open and write its device, use its sysfs files, and look at
 * it. No file system is mounted when KUnit runs, so this calls the files' operations itself.
 */
#include <linux/uaccess.h>

#include "../controller/display.h"
#include "../parser/parser.h"
#include "rig.h"

/* As misc_open() does it. Nobody waits for a turn. */
int rig_open(struct rig *rig, struct file *file, fmode_t mode)
{
	int ret;

	memset(file, 0, sizeof(*file));
	file->f_mode = mode;
	file->f_flags = O_NONBLOCK;
	file->private_data = rig->misc;

	ret = rig->misc->fops->open(NULL, file);
	if (ret)
		file->private_data = NULL;

	return ret;
}

void rig_close(struct rig *rig, struct file *file)
{
	if (file->private_data)
		rig->misc->fops->release(NULL, file);
	file->private_data = NULL;
}

void rig_need_user_memory(struct rig *rig)
{
	if (!rig->user)
		kunit_skip(rig->test, "write() needs user memory, which KUnit has from Linux 6.10");
}

/* Without user memory the bytes go straight to our parser, while the worker is kept waiting. */
void rig_send(struct rig *rig, const char *bytes)
{
	const struct file_operations *fops = rig->misc->fops;
	struct rw1063_own_device *own;
	struct rw1063_display *display;
	ssize_t count = strlen(bytes);

	if (rig->user) {
		KUNIT_ASSERT_EQ(rig->test, copy_to_user(rig->user, bytes, count), 0);
		KUNIT_ASSERT_EQ(rig->test, fops->write(&rig->file, rig->user, count, NULL), count);
		return;
	}

	own = container_of(rig->misc, struct rw1063_own_device, misc);
	display = dev_get_drvdata(rig->dev);
	mutex_lock(&display->lock);
	rw1063_parser_feed(&own->parser, bytes, count);
	mutex_unlock(&display->lock);
}

static struct device *rig_folder(struct rig *rig)
{
	return ((struct rw1063_display *)dev_get_drvdata(rig->dev))->class_dev;
}

static struct device_attribute *rig_file(struct rig *rig, const char *name)
{
	const struct attribute_group * const *group;
	struct attribute * const *attr;

	for (group = rig_folder(rig)->class->dev_groups; *group; group++)
		for (attr = (*group)->attrs; *attr; attr++)
			if (!strcmp((*attr)->name, name))
				return container_of(*attr, struct device_attribute, attr);

	KUNIT_ASSERT_TRUE_MSG(rig->test, false, "sysfs has no file %s", name);

	return NULL;
}

ssize_t rig_store(struct rig *rig, const char *name, const char *value)
{
	struct device_attribute *file = rig_file(rig, name);

	return file->store(rig_folder(rig), file, value, strlen(value));
}

/* sysfs_emit() wants a whole page. The text is returned without its last line end. */
const char *rig_show(struct rig *rig, const char *name)
{
	char *page = kunit_kzalloc(rig->test, PAGE_SIZE, GFP_KERNEL);
	struct device_attribute *file = rig_file(rig, name);
	ssize_t len;

	KUNIT_ASSERT_NOT_NULL(rig->test, page);
	len = file->show(rig_folder(rig), file, page);
	KUNIT_ASSERT_GT(rig->test, len, 0);
	page[len - 1] = '\0';

	return page;
}

/* Write, and wait for the glass. */
void rig_put(struct rig *rig, const char *bytes)
{
	rig_send(rig, bytes);
	KUNIT_ASSERT_GT(rig->test, rig_store(rig, "sync", "1"), 0);
}

/* These two are as model.c describes them, and last until the next call. */
const char *rig_glass(struct rig *rig, unsigned int rows)
{
	static char glass[MODEL_GLASS];

	model_describe_rows(&rig->model, rows, glass);

	return glass;
}

const char *rig_modes(struct rig *rig)
{
	static char modes[MODEL_GLASS];

	model_describe_modes(&rig->model, modes);

	return modes;
}
