// SPDX-License-Identifier: GPL-2.0
/* The open() in front of the core's. */
#include "private.h"

/* Guards the variable below. An open that fails also makes the core look busy. */
static DEFINE_MUTEX(rw1063_open_lock);
static struct rw1063_frontend *rw1063_open_frontend;

/* Let programs open @frontend. With NULL, no open() is in the core when this returns. */
void rw1063_allow_opens(struct rw1063_frontend *frontend)
{
	mutex_lock(&rw1063_open_lock);
	rw1063_open_frontend = frontend;
	mutex_unlock(&rw1063_open_lock);
}

int rw1063_open(struct inode *inode, struct file *file)
{
	int ret = -ENODEV;

	mutex_lock(&rw1063_open_lock);
	file->private_data = rw1063_open_frontend;
	if (rw1063_open_frontend)
		ret = rw1063_open_frontend->core_fops->open(inode, file);
	mutex_unlock(&rw1063_open_lock);

	return ret;
}
