#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Puts the overlays back after a kernel has been installed. On Armbian an upgrade removes their
# whole folder, and the hook zzz-copy-new-files makes it again, so this one's name sorts after that.

share=@SHAREDIR@

# This file stays when the package is removed, until that is purged.
[ -x "$share/overlays.sh" ] || exit 0
[ -f /boot/firmware/config.txt ] || [ -f /boot/config.txt ] || exit 0

# Standard input and output may be debconf's. No failure here is to stop the kernel's installation.
"$share/overlays.sh" install "$share/overlays" </dev/null >&2 || true
