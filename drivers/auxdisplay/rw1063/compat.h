/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel interfaces that differ between the supported versions, 6.1 onwards. */
#ifndef RW1063_COMPAT_H
#define RW1063_COMPAT_H

#include <linux/version.h>

/* hex2bin() */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define rw1063_i2c_probe_member		probe_new
#else
#define rw1063_i2c_probe_member		probe
#endif

#endif
