# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A screen that uses everything that a recovery has to restore.

# Text, both kinds of glyph, a shift and a cursor.
set_scene() {
	put '\033[LG01f11111f;\033[LRab\000\nā\033[LC\033[L+'
	SCENE=" ab{1f11111f00000000}| $(dots ā)|"
	IFS= read -r SCENE_MODES <"$SIM/modes"
	contains "the modes" "$SCENE_MODES" cursor@1,2
	scene_is_shown
}

scene_is_shown() {
	file_is "$LCD/state" ok
	glass "$SCENE"
	modes "$SCENE_MODES"
}
