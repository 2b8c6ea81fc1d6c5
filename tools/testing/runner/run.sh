#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# run.sh test|soak: make test and make soak.
#
# The work is a list of jobs, each a guest or a run on the host. The host's cores
# take them in turn. Each job leaves its whole output in build/, as NAME.log.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/build-and-boot.sh
. "$TESTING/qemu/build-and-boot.sh"
# shellcheck source=tools/testing/qemu/needs.sh
. "$TESTING/qemu/needs.sh"
# shellcheck source=tools/testing/runner/report.sh
. "$TESTING/runner/report.sh"

RESULTS=$TOP/build/results.log
export only="${ONLY:-}"
OVERLAY_NAMES=$(overlay_names | tr ' ' ,)
export OVERLAY_NAMES
DEBUG_SUITES=$(cd "$TESTING/suites" && printf ',%s' display/*.sh |
	sed -E 's/\.sh//g; s/,display.(lifecycle|fuzz|terminal-races|doctor|examples|setup[a-z-]*)//g; s/^,//')

# A job is its name, its kernel, "guest" or "host", its suites, and settings.
# The longest come first, so that the cores finish together.
#
# The debug kernel is some twenty times slower, so it runs each suite once.
# It leaves out "doctor", "setup" and "examples", which try programs and not the driver.
test_jobs() {
	cat <<-END
		smp arm guest display/lifecycle,display/fuzz,display/terminal-races debug_kernel=yes smp=yes
		suites-0 arm guest $DEBUG_SUITES debug_kernel=yes shares=2 share=0
		suites-1 arm guest $DEBUG_SUITES debug_kernel=yes shares=2 share=1
		kunit arm guest kernel/kunit debug_kernel=yes
		package stock host ../packaging/package
		suites-0 arm64 guest runner/selftest,display/* shares=2 share=0
		suites-1 arm64 guest runner/selftest,display/* shares=2 share=1
		first-steps arm64 host ../packaging/first-steps
		build arm64 host host/build,host/boot
		build arm host host/build,host/boot
		programs host host host/lcdctl,host/languages,host/lcdterm,host/lists,host/manual,host/wiring
		install host host ../packaging/installer
		boot stock host host/boot,host/demo
		kunit arm64 guest kernel/kunit
		smp arm64 guest display/terminal-races smp=yes
		pi-buses arm64 host ../pi-buses/pi-buses
		runner host host runner/selftest,runner/verdicts
	END
}

soak_jobs() {
	for share in 0 1; do
		echo "soak-$share arm64 guest kernel/soak shares=2 share=$share"
		echo "soak-$share arm guest kernel/soak debug_kernel=yes shares=2 share=$share"
	done
}

# on_host KERNEL SUITES SETTING...
on_host() {
	host_kernel=$1
	host_suites=$(echo "$2" | sed "s|[^,]*|$TESTING/suites/&.sh|g; s/,/ /g")
	shift 2
	# shellcheck disable=SC2086 # a word for each suite
	env FOR_KERNEL="$host_kernel" "$@" "$TESTING/runner/on-host.sh" $host_suites
}

# tests_in KERNEL guest|host SUITES SETTING...: how many of a job's tests ONLY selects.
tests_in() {
	job_kernel=$1 place=$2 suites=$3
	shift 3
	if [ "$place" = host ]; then
		on_host "$job_kernel" "$suites" plan_only=yes "$@"
	else
		env KUNIT_CASES="$TOP/build/kunit-cases" suites="$suites" plan_only=yes "$@" \
			sh "$TESTING/runner/in-guest.sh"
	fi | awk '/^plan /{ tests += $2 } /^all tests have run/{ print tests }' | grep . ||
		die "the suites $suites cannot be read"
}

# run_job NAME KERNEL guest|host SUITES SETTING...
run_job() {
	name=$1 place=$3 suites=$4
	select_kernel "$2"
	shift 4
	started=$(date +%s)
	{
		if [ "$place" = host ]; then
			on_host "$KIND" "$suites" "$@"
		else
			case $* in *smp=yes*) CLOCK=host ;; esac
			case $suites in *kunit*) set -- "$@" kunit.enable=1 ;; esac
			boot "$OUT/root" "$OUT/board.dtb" \
				"loglevel=5 job=runner/in-guest suites=$suites only=\"$only\" $* \
				OVERLAY_NAMES=$OVERLAY_NAMES"
		fi </dev/null 2>&1 | results "$OUT/$name.log"
		judge_run "$name" "$OUT/$name.log"
	} | sed -u -E "s/^(ok|not ok|skip|#) /&[$FLAVOUR $name] /" | tee -a "$RESULTS"
	echo "[$FLAVOUR $name] took $(($(date +%s) - started)) s"
}

if [ "$1" = job ]; then
	shift
	run_job "$@"
	exit
fi

if [ -n "${KERNEL_SRC:-}" ] || [ "$1" = soak ]; then
	kernels=${KERNEL:-arm64}
else
	kernels=${KERNEL:-arm64 stock}
fi
kernels="$kernels host"
[ "$1" != soak ] || export BOOT_TIMEOUT=14400

rm -rf "$TOP/build/tested-package"
mkdir -p "$TOP/build"
list_kunit_cases >"$TOP/build/kunit-cases"
: >"$RESULTS"
: >"$TOP/build/jobs"
"$1_jobs" | while read -r job; do
	set -f
	# shellcheck disable=SC2086 # the job's words
	set -- $job
	shift
	case " $kernels " in *" $1 "*) ;; *) continue ;; esac
	tests=$(tests_in "$@")
	[ "$tests" = 0 ] || echo "$job" >>"$TOP/build/jobs"
done
[ -s "$TOP/build/jobs" ] || die "no test has '$only' in its name, on the kernels: $kernels"

# for_each_kernel FUNCTION: for those that have a job.
for_each_kernel() {
	for kernel in $kernels; do
		if [ "$kernel" != host ] && grep -q "^[^ ]* $kernel " "$TOP/build/jobs"; then
			select_kernel "$kernel"
			"$1"
		fi
	done
}

check_needs() {
	need_guest_tools
	need_source
}

prepare_guest() {
	build_guest
	build_test_programs
	[ "$KIND" = stock ] || add_userland "$OUT/root"
	pack "$OUT/root"
}

# The jobs run side by side, and could not each call apt.
! grep -q ' host ' "$TOP/build/jobs" || need make gcc libc6-dev libvterm-dev libfdt-dev git perl \
	device-tree-compiler ncurses-bin locales unicode-data bsdutils gettext
! grep -q packaging/ "$TOP/build/jobs" || need build-essential debhelper dh-dkms dkms lintian adduser
for_each_kernel check_needs
for_each_kernel prepare_guest

echo "The seed is $SEED; make test SEED=$SEED repeats this run."
# The SMP guest sleeps in real time, so it does not need a core to itself.
slots=$JOBS
! grep -q "^smp arm " "$TOP/build/jobs" || slots=$((JOBS + 1))
xargs -P "$slots" -L 1 "$0" job <"$TOP/build/jobs" ||
	echo "not ok the test script itself" >>"$RESULTS"
case " $kernels " in
*" arm "*) ;;
*) printf '\nThe run on the debug kernel, with KASAN and lockdep, is: make %s KERNEL=arm\n' "$1" ;;
esac
summarise "$RESULTS"
