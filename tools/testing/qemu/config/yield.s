/* SPDX-License-Identifier: GPL-2.0 */
/*
 * This is assembled before the kernel's delay loop on arm64, and turns its "yield" into a "nop".
 * A Pi's CPU treats the two alike, but QEMU leaves the guest at each "yield", so that every
 * udelay() is slow for the host. The guest executes as many instructions either way.
 */
.macro yield
	nop
.endm
