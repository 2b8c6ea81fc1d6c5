/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel interfaces that differ between the supported versions, 6.1 onwards. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define lcdsim_overlay_apply(blob, size, id)	of_overlay_fdt_apply(blob, size, id)
#else
#define lcdsim_overlay_apply(blob, size, id)	of_overlay_fdt_apply(blob, size, id, NULL)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 11, 0)
#define lcdsim_xfer_member	master_xfer
#else
#define lcdsim_xfer_member	xfer
#endif

/* What a GPIO chip's set() and set_multiple() return. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define LCDSIM_SET_TYPE		void
#define LCDSIM_SET_DONE		((void)0)
#else
#define LCDSIM_SET_TYPE		int
#define LCDSIM_SET_DONE		0
#endif

#endif
