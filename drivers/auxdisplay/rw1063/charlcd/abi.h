/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The binary interface of the kernel's charlcd module.
 *
 * Its header is private to drivers/auxdisplay and so is in no headers package.
 * A build inside a kernel tree uses that header; any other uses what follows,
 * which a test compares with it, member by member.
 */
#ifndef RW1063_CHARLCD_ABI_H
#define RW1063_CHARLCD_ABI_H

#include <linux/version.h>

#define RW1063_STABLE_SINCE(major, minor, patch)		\
	(LINUX_VERSION_MAJOR == (major) &&			\
	 LINUX_VERSION_PATCHLEVEL == (minor) &&			\
	 LINUX_VERSION_SUBLEVEL >= (patch))

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 15, 0) || RW1063_STABLE_SINCE(6, 14, 9) || \
	RW1063_STABLE_SINCE(6, 12, 31) || RW1063_STABLE_SINCE(6, 6, 93) || \
	RW1063_STABLE_SINCE(6, 1, 141)
#define RW1063_CHARLCD_ALLOC_HAS_SIZE
#define rw1063_charlcd_alloc()		charlcd_alloc(0)
#else
#define rw1063_charlcd_alloc()		charlcd_alloc()
#endif

#ifdef RW1063_IN_TREE
#include "../../charlcd.h"
#else

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height;
	int width;
	/* The core's idea of the cursor. Nothing limits it to the screen. */
	struct {
		unsigned long x;
		unsigned long y;
	} addr;
	void *drvdata;
};

/*
 * The core heeds four results: it moves addr.x after print and shift_cursor if
 * they return 0, it gathers more of the escape while redefine_char returns 0,
 * and it fails the registration if init_display does.
 */
struct charlcd_ops {
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*print)(struct charlcd *lcd, int byte);
	int (*gotoxy)(struct charlcd *lcd, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *lcd);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir way);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir way);
	int (*display)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *lcd, char *escape);
};

#ifdef RW1063_CHARLCD_ALLOC_HAS_SIZE
struct charlcd *charlcd_alloc(unsigned int extra_bytes);
#else
struct charlcd *charlcd_alloc(void);
#endif
int charlcd_register(struct charlcd *lcd);
void charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state);
int charlcd_unregister(struct charlcd *lcd);
void charlcd_free(struct charlcd *lcd);

#endif /* RW1063_IN_TREE */
#endif
