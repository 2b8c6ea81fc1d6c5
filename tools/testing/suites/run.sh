#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make test, and with the argument "soak", make soak. The kernels run side by
# side; each leaves lines of "ok" and "not ok" in its folder's results.log.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/guest.sh
. "$TESTING/qemu/guest.sh"

JOB=${1:-test}

# Linux reports this for any overlay that is applied at run time and sets a status.
OVERLAY_NOTICE='OF: overlay: WARNING: memory leak will occur if overlay removed'

# verdict NAME COMMAND...: the command as one test.
verdict() {
	verdict_name=$1
	shift
	if verdict_output=$("$@" 2>&1); then
		echo "ok $verdict_name"
	else
		echo "$verdict_output" | tail -n 30 | sed 's/^/# /'
		echo "not ok $verdict_name"
	fi
}

log_is_clean() {
	! grep -a -v "$OVERLAY_NOTICE" "$1" |
		grep -a -E -A 25 'WARNING|BUG|Oops|UBSAN|KASAN|Call trace|Kernel panic|INFO: |kmemleak: [0-9]'
}

# run_guest NAME ROOT DTB ARGUMENTS: boot, and pass the guest's verdicts on.
run_guest() {
	boot "$2" "$3" "loglevel=5 $4" </dev/null 2>&1 | stdbuf -oL tr -d '\r' |
		tee "$OUT/$1.log" | grep -a --line-buffered -E '^(ok |not ok |# )' || true
	verdict "$1: the guest ran to the end" grep -a -q '^all tests have run' "$OUT/$1.log"
	verdict "$1: the kernel gave no warning" log_is_clean "$OUT/$1.log"
}

# A guest runs on one core, so two of them share the job.
run_suites() {
	for guest in 0 1; do
		run_guest "$JOB-$guest" "$OUT/root" "$OUT/board.dtb" \
			"job=suites/${JOB#test}$([ "$JOB" = soak ] || echo guest) guests=2 guest=$guest kunit.enable=$((!guest)) only=\"${ONLY:-}\"" &
	done
	wait
}

# boots MODULE ENDING GOODBYE
boots() {
	board_with "$OUT/overlays" "$1"
	boot "$OUT/root" "$OUT/booted.dtb" "loglevel=6 job=suites/goodbye module=$1 ending=$2" \
		</dev/null >"$OUT/goodbye.log" || return
	for line in 'at boot: Linux-' 'after echo: Hello|' '^broken 0' "at shutdown: $3"; do
		grep -q "$line" "$OUT/goodbye.log" || die "no '$line' in: $(tail "$OUT/goodbye.log")"
	done
	log_is_clean "$OUT/goodbye.log"
}

test_boots() {
	verdict "boot: mc22005a6w" boots mc22005a6w poweroff 'Power off.||'
	[ "$ARCH" = arm64 ] || return 0
	verdict "boot: rw1063-pcf8574" boots rw1063-pcf8574 reboot 'Reloading|System...|'
	verdict "boot: mc21605c6w" boots mc21605c6w reboot 'Reloading|System...|'
	verdict "boot: wh1604a2" boots wh1604a2 poweroff 'Power off.||||'
	verdict "boot: mc20805a12w" boots mc20805a12w poweroff 'Power of||'
	verdict "boot: mc42005b6w" boots mc42005b6w poweroff 'Power off.||||'
	verdict "boot: rw1063-spi" boots rw1063-spi poweroff 'Power off.||'
}

test_kernel() {
	[ "$JOB" != soak ] || BOOT_TIMEOUT=14400
	if [ "${ONLY:-}" = install ]; then
		test_package
		return
	fi

	run_suites &
	[ "$JOB" != test ] || [ -n "${ONLY:-}" ] || test_from_the_host
	wait
}

test_from_the_host() {
	test_boots
	verdict "abi: our declarations are the charlcd core's" "$TESTING/suites/build/abi.sh" "$ARCH"
	verdict "build: the folder drops into a kernel tree" "$TESTING/suites/build/in-tree.sh" "$ARCH"
	[ "$ARCH" = arm64 ] || return 0
	verdict "overlays: parameters and their docs" "$TESTING/suites/build/check-overlays.sh"
	[ -n "${KERNEL_SRC:-}" ] || test_package
}

# shellcheck source=tools/testing/packaging/tests.sh
. "$TESTING/packaging/tests.sh"

if [ -n "${KERNEL_SRC:-}" ] || [ "$JOB" = soak ] || [ "${ONLY:-}" = install ]; then
	kernels=${KERNEL:-arm64}
else
	kernels=${KERNEL:-arm64 arm}
fi

for kernel in $kernels; do
	select_kernel "$kernel"
	build_guest
	add_userland "$OUT/root"
	pack "$OUT/root"
done

logs=
for kernel in $kernels; do
	select_kernel "$kernel"
	logs="$logs $OUT/results.log"
	{
		(test_kernel) || echo "not ok the test script itself"
	} | sed -u "s/^\(ok\|not ok\|#\) /&[$FLAVOUR] /" | tee "$OUT/results.log" &
done
wait

# shellcheck disable=SC2086 # one word for each log
awk '/^ok /{ passed++ } /^not ok /{ failed++; print }
	END { printf "%d passed, %d failed\n", passed, failed; exit failed || !passed }' $logs
