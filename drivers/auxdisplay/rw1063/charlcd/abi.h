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

#ifdef RW1063_IN_TREE
#include "../../charlcd.h"
#include "../compat.h"
#else

/*
 * Older kernels declare charlcd_alloc() without an argument, and a distribution may
 * have backported either form to any version. A function ignores an argument that
 * it does not have, but would read garbage for one that the caller left out. So
 * the argument is always passed.
 */
#define rw1063_charlcd_alloc()		charlcd_alloc(0)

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
 * The core looks at the results of four callbacks. It moves addr.x if print or
 * shift_cursor returns 0, gathers more of the escape while redefine_char returns
 * 0, and fails the registration if init_display fails.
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

struct charlcd *charlcd_alloc(unsigned int extra_bytes);
int charlcd_register(struct charlcd *lcd);
void charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state);
int charlcd_unregister(struct charlcd *lcd);
void charlcd_free(struct charlcd *lcd);

#endif /* RW1063_IN_TREE */
#endif
