#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
import os
import time

with open("/dev/ttyLCD", "w", encoding="utf-8") as lcd:
    while True:
        page: str = f"\033[H\033[2JLoad {os.getloadavg()[0]:.2f}\nTarget 21°C"
        print(page, end="", file=lcd, flush=True)  # Without flush, the last row is held back.
        time.sleep(5)
