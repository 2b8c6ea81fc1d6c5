/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel interfaces that only the tests use, and that differ between the supported versions. */
#ifndef RW1063_TESTS_COMPAT_H
#define RW1063_TESTS_COMPAT_H

#include <kunit/test.h>
#include <linux/mman.h>

#include "../compat.h"

/* The address of a page of user memory, or 0 if KUnit cannot give a test any. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 10, 0) || !defined(CONFIG_MMU)
#define map_user_page(test)	((void)(test), 0UL)
#else
#define map_user_page(test)	kunit_vm_mmap(test, NULL, 0, PAGE_SIZE, PROT_READ | PROT_WRITE, \
					      MAP_ANONYMOUS | MAP_PRIVATE, 0)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 11, 0)
#define i2c_xfer_member		master_xfer
#else
#define i2c_xfer_member		xfer
#endif

#endif
