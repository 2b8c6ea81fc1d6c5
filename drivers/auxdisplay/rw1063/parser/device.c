// SPDX-License-Identifier: GPL-2.0
/* A misc device of our own in front of our parser. Its messages are those that /dev/lcd shows. */
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/uaccess.h>
#include <linux/utsname.h>

#include "../units.h"
#include "parser.h"

#define HIDE_CURSOR	"\e[Lc\e[Lb"

/* The bytes that are copied from a writer at a time, which have to fit on the stack. */
#define CHUNK		128

static void rw1063_own_say(struct rw1063_own_device *own, const char *text)
{
	rw1063_parser_feed(&own->parser, text, strlen(text));
}

/* Write the boot message. The kernel's options for the core's message and light hold here too. */
static void rw1063_own_greet(struct rw1063_own_device *own)
{
	rw1063_own_say(own, HIDE_CURSOR);
	if (IS_ENABLED(CONFIG_CHARLCD_BL_ON))
		rw1063_own_say(own, "\e[L+");
	else if (!IS_ENABLED(CONFIG_CHARLCD_BL_OFF))
		rw1063_own_say(own, "\e[L*");

#ifdef CONFIG_PANEL_BOOT_MESSAGE
	rw1063_own_say(own, CONFIG_PANEL_BOOT_MESSAGE);
#else
	rw1063_own_say(own, "Linux-");
	rw1063_own_say(own, init_utsname()->release);
	rw1063_own_say(own, "\n");
#endif
	rw1063_edit_move(own->parser.frontend, 0, 0);
}

static int rw1063_own_shutdown(struct notifier_block *notifier, unsigned long code, void *unused)
{
	static const char * const messages[] = {
		[SYS_RESTART] = "\fReloading\nSystem...",
		[SYS_HALT] = "\fSystem Halted.",
		[SYS_POWER_OFF] = "\fPower off.",
	};
	struct rw1063_own_device *own = container_of(notifier, typeof(*own), reboot_notifier);

	if (code < ARRAY_SIZE(messages) && messages[code]) {
		rw1063_own_say(own, messages[code]);
		rw1063_own_say(own, HIDE_CURSOR "\e[L+");
	}

	return NOTIFY_DONE;
}

/* misc_open() has left the misc device in @file. */
static int rw1063_own_fop_open(struct inode *inode, struct file *file)
{
	struct rw1063_own_device *own = container_of(file->private_data, typeof(*own), misc);

	return rw1063_frontend_open(own->parser.frontend, inode, file);
}

static const struct file_operations rw1063_own_fops = {
	.owner = THIS_MODULE,
	.open = rw1063_own_fop_open,
	.write = rw1063_frontend_write,
	.release = rw1063_unit_release,
};

static int rw1063_own_add(struct rw1063_frontend *frontend)
{
	struct rw1063_own_device *own = kzalloc(sizeof(*own), GFP_KERNEL);
	int ret;

	if (!own)
		return -ENOMEM;

	frontend->device = own;
	rw1063_parser_init(&own->parser, frontend);
	rw1063_own_greet(own);

	own->misc.name = rw1063_unit_name(own->name, frontend->unit);
	own->misc.minor = frontend->unit ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	own->misc.fops = &rw1063_own_fops;
	ret = misc_register(&own->misc);
	if (ret) {
		rw1063_parser_exit(&own->parser);
		kfree(own);
		return ret;
	}

	own->reboot_notifier.notifier_call = rw1063_own_shutdown;
	own->reboot_notifier.priority = RW1063_SHUTDOWN_MESSAGE_PRIORITY;
	register_reboot_notifier(&own->reboot_notifier);

	return 0;
}

static void rw1063_own_remove(struct rw1063_frontend *frontend)
{
	struct rw1063_own_device *own = frontend->device;

	unregister_reboot_notifier(&own->reboot_notifier);
	misc_deregister(&own->misc);
	rw1063_own_say(own, "\fLCD driver unloaded." HIDE_CURSOR);
	rw1063_parser_exit(&own->parser);
	kfree(own);
}

static int rw1063_own_open(struct rw1063_frontend *frontend, struct inode *inode, struct file *file)
{
	struct rw1063_own_device *own = frontend->device;

	if (!own->was_opened)
		rw1063_edit_clear(frontend);
	own->was_opened = true;

	return nonseekable_open(inode, file);
}

static ssize_t rw1063_own_parse(struct file *file, const char __user *buf, size_t count, u8 first)
{
	struct rw1063_frontend *frontend = file->private_data;
	struct rw1063_own_device *own = frontend->device;
	size_t done, size;
	char chunk[CHUNK];

	for (done = 0; done < count; done += size) {
		size = min(count - done, sizeof(chunk));
		if (copy_from_user(chunk, buf + done, size))
			return done ?: -EFAULT;
		rw1063_parser_feed(&own->parser, chunk, size);
		cond_resched();
	}

	return count;
}

const struct rw1063_device_ops rw1063_own_device = {
	.add = rw1063_own_add,
	.remove = rw1063_own_remove,
	.open = rw1063_own_open,
	.parse = rw1063_own_parse,
};
