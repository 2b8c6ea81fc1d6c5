# SPDX-License-Identifier: GPL-2.0
#
# Turns lcdterm.service into lcdterm@.service, whose instance is the number of a further display.
s|/dev/ttyLCD|&%i|
s|dev-rw1063|&_%i|
s|--serve /run/lcdterm|--unit %i &%i|
s|^RuntimeDirectory=lcdterm|&%i|
# Its device may get another minor number when the display is bound anew.
s|^DeviceAllow=/dev/lcd|DeviceAllow=char-misc|
