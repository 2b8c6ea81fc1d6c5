/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_PARSER_H
#define RW1063_PARSER_H

#include <linux/miscdevice.h>

#include "../controller/limits.h"
#include "../frontend/device.h"

/**
 * struct rw1063_parser - our own parser of escapes
 * @frontend: the screen that it edits
 * @flash_work: ends a flash
 * @lock: guards all that follows
 * @in_escape: an ESC has come, and its escape has not ended
 * @length: the number of bytes since that ESC
 * @escape: those bytes, as a string
 * @modes: a bit for each mode that was last switched on
 * @lit: the light was last switched on
 * @flashing: the light is on for a while in any case
 */
struct rw1063_parser {
	struct rw1063_frontend *frontend;
	struct delayed_work flash_work;
	/* Taken before the front end's spinlock. The shutdown message does not wait for a write. */
	struct mutex lock;
	bool in_escape;
	u8 length;
	char escape[RW1063_ESCAPE_MAX + 1];
	u8 modes;
	bool lit;
	bool flashing;
};

/**
 * struct rw1063_own_device - a display's device, where that is not the core's
 * @misc: the device
 * @name: its name
 * @parser: its parser
 * @reboot_notifier: writes the shutdown message
 * @was_opened: the boot message has been cleared
 */
struct rw1063_own_device {
	struct miscdevice misc;
	char name[RW1063_NAME_SIZE];
	struct rw1063_parser parser;
	struct notifier_block reboot_notifier;
	bool was_opened;
};

void rw1063_parser_init(struct rw1063_parser *parser, struct rw1063_frontend *frontend);
void rw1063_parser_feed(struct rw1063_parser *parser, const char *bytes, size_t count);
void rw1063_parser_exit(struct rw1063_parser *parser);

#endif
