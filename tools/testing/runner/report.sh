# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Turns the output of test runs into verdicts.

# Linux prints this for any overlay that is applied at run time and sets a status.
OVERLAY_NOTICE='OF: overlay: WARNING: memory leak will occur if overlay removed'

# Its PWM drivers keep a reference to the dimmer's node, also where our driver is not loaded.
PWM_NOTICE='expected refcount .* /lcd[1-7]?-pwm'

# kernel_complaints LOG: print the kernel's warnings, if there are any. QEMU lets a guest run on
# for a moment after it has switched its power off, and Linux warns if it lives that long.
kernel_complaints() {
	sed '/reboot: Power down/q' "$1" |
		grep -a -v -E "^(ok|not ok|skip) |$OVERLAY_NOTICE|$PWM_NOTICE" |
		grep -a -E -A 25 -e 'WARNING|BUG|Oops|UBSAN|KASAN|Call trace|Kernel panic|INFO: ' \
			-e 'kmemleak: [0-9]|expected refcount' || true
}

# The kernel can print a message in the middle of a program's line. Put the message first, and
# join the line's halves. A line that starts with "#" may be quoting the kernel.
untangle_console() {
	stamp='\[ *[0-9]+\.[0-9]{6}\] '
	LC_ALL=C sed -u -E "/^[^#[].*$stamp/ { N; s/^([^\n]*)(${stamp}[^\n]*\n)/\2\1/; P; D; }"
}

# results LOG: pass the verdicts from standard input on, and keep all of it in LOG.
results() {
	stdbuf -oL tr -d '\r' | untangle_console | tee "$1" |
		grep -a --line-buffered -E '^(ok|not ok|skip|#) ' || true
}

# judge_run NAME LOG: fail a run that lost a test or in which the kernel complained.
judge_run() {
	LC_ALL=C awk -v name="$1" '
		/^plan [0-9]+$/ { planned += $2; plans++ }
		/^(ok|not ok|skip) / { reported++ }
		/^all tests have run/ { ended = 1 }
		END {
			if (!ended || !plans || planned != reported)
				printf "not ok %s: %d of %d tests were reported%s\n", name, reported,
				       planned, ended ? "" : ", and the run did not end"
		}' "$2"

	judge_complaints=$(kernel_complaints "$2")
	if [ -n "$judge_complaints" ]; then
		echo "$judge_complaints" | head -n 60 | sed 's/^/# /'
		echo "not ok $1: the kernel gave a warning"
	fi
}

# summarise RESULTS: repeat the skips and failures, and count. Fails unless all is well.
summarise() {
	LC_ALL=C awk '
		/^ok / { passed++ }
		/^not ok / { failed++; failures = failures $0 "\n" }
		/^skip / { skipped++; skips = skips $0 "\n" }
		END {
			printf "\n%s%s%d passed, %d failed, %d skipped\n", skips, failures,
			       passed, failed, skipped
			exit failed || !(passed + skipped)
		}' "$1"
}
