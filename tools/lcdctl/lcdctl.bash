# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. It asks lcdctl for the commands and their options.

_lcdctl() {
	local current=${COMP_WORDS[COMP_CWORD]} words

	case ${COMP_WORDS[COMP_CWORD - 1]} in
	-i | --file) return ;;
	-a | --align) words='left center right' ;;
	-e | --encoding) words=$(iconv --list | tr -d /) ;;
	-H | --height) words='2 4' ;;
	-p | --preview) words='8x2 16x2 20x2 16x4 20x4 40x4' ;;
	-R | --rom) words=$("$1" --complete --rom) ;;
	--unit) words='0 1 2 3 4 5 6 7' ;;
	backlight) words='on off flash --color --level' ;;
	*) words=$("$1" --complete "${COMP_WORDS[@]:1:COMP_CWORD > 1}" 2>/dev/null) ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

# With no match, bash completes a file's name.
complete -o default -F _lcdctl lcdctl
