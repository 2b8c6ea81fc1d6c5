/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The text folder is a library that the driver and the programs in tools/ both
 * compile, so that they cannot disagree on what a text looks like. This header
 * gives it the few kernel helpers that it uses, on either side.
 */
#ifndef RW1063_PORTABLE_H
#define RW1063_PORTABLE_H

#ifdef __KERNEL__

#include <linux/bits.h>
#include <linux/build_bug.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#else

#include <assert.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#define u8			__u8
#define u16			__u16
#define u32			__u32
#define u64			__u64
#define U8_MAX			0xff
#define U16_MAX			0xffff
#define BIT(bit)		(1UL << (bit))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

/* glibc has this one, and musl does not. */
#ifndef __always_inline
#define __always_inline		inline
#endif

#endif

#endif
