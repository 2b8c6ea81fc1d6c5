#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# sandbox.sh SCENARIO ARGUMENT...: install for real, check the result, and uninstall.
# It runs in a mount namespace of its own, where the system folders become throw-away
# copies that have the look of a Raspberry Pi's.

set -eux
: "${WORK:?} ${OWNER:?}"
if [ "$(readlink /proc/self/ns/mnt)" = "$(readlink "/proc/$PPID/ns/mnt")" ]; then
	echo "refusing to run outside a mount namespace of its own" >&2
	exit 1
fi

# Else what goes to /lib would miss the copy of /usr.
test "$(readlink -f /lib)" = /usr/lib

scratch=$WORK/scratch
mkdir -p "$scratch"
mount -t tmpfs tmpfs "$scratch"
for folder in usr etc var; do
	mkdir "$scratch/$folder" "$scratch/$folder.work"
	mount -t overlay overlay \
		-o "lowerdir=/$folder,upperdir=$scratch/$folder,workdir=$scratch/$folder.work" "/$folder"
done
mkdir -p /usr/lib/modules
mount -t tmpfs tmpfs /lib/modules
mount -t tmpfs tmpfs /boot
# The installer is not to talk to a systemd that runs the host.
mount -t tmpfs tmpfs /run
# The package's scripts get a /dev of their own, with the few nodes that they need.
mkdir "$scratch/dev"
cp -a /dev/null /dev/zero /dev/urandom /dev/fd /dev/stdin /dev/stdout /dev/stderr "$scratch/dev"
mkdir "$scratch/dev/pts"
mount -t devpts -o newinstance,ptmxmode=0666 devpts "$scratch/dev/pts"
ln -s pts/ptmx "$scratch/dev/ptmx"
mount --rbind "$scratch/dev" /dev
# Else each run of dpkg indexes the machine's manual pages, which takes longer than the rest.
rm -f /var/lib/man-db/auto-update
mkdir -p /boot/firmware/overlays
echo untouched >/boot/firmware/config.txt

# add_kernel RELEASE HEADERS
add_kernel() {
	mkdir "/lib/modules/$1"
	ln -s "$2" "/lib/modules/$1/build"
	cp "$2/.config" "/boot/config-$1"
	: >"/lib/modules/$1/modules.dep"
}

# add_stand_in RELEASE: a kernel whose "build" takes no time, for trying DKMS itself.
add_stand_in() {
	mkdir -p "$scratch/$1/include"
	printf 'CONFIG_%s=y\n' CHARLCD I2C >"$scratch/$1/.config"
	cat >"$scratch/$1/Makefile" <<-'END'
		modules:
		 cd $(M)/drivers/auxdisplay/rw1063 && for name in '' -i2c -pcf8574; do \
		   echo "const char v[] __attribute__((section(\".modinfo\"))) = \"version=$$$$\";" | \
		   gcc -c -x c -o rw1063$$name.ko -; done
		clean:
	END
	sed -i 's/^ /\t/' "$scratch/$1/Makefile"
	add_kernel "$1" "$scratch/$1"
}

# A Pi 5 that has just been upgraded. DKMS by itself would leave out the 2712.
add_flavours() {
	add_stand_in 6.12.47+rpt-rpi-2712
	add_stand_in 6.12.47+rpt-rpi-v8
}

flavours_have_modules() {
	for flavour in 2712 v8; do
		ls /lib/modules/6.12.47+rpt-rpi-$flavour/updates/dkms/rw1063-pcf8574.ko*
	done
}

# logged COMMAND...: it must succeed, and leaves its output in $log.
logged() {
	log=$scratch/log
	"$@" >"$log" 2>&1 || { cat "$log" && exit 1; }
}

install_deb() {
	logged dpkg --force-architecture --force-depends -i "$1"
}

# The hook of a later kernel's package must build for it, though that has no charlcd core.
add_later_kernel() {
	add_stand_in 6.99.0
	sed -i /CHARLCD/d /lib/modules/6.99.0/build/.config /boot/config-6.99.0
	logged /etc/kernel/postinst.d/dkms 6.99.0
	ls /lib/modules/6.99.0/updates/dkms/rw1063.ko*
}

# Armbian's hooks remove the overlays' folder with the old kernel, and make it for the new one.
overlays_outlast_a_kernel_upgrade() {
	rm -r /boot/firmware/overlays
	printf '#!/bin/sh\nmkdir /boot/firmware/overlays\n' |
		install -m 755 /dev/stdin /etc/kernel/postinst.d/zzz-copy-new-files
	logged run-parts --exit-on-error --regex '^zzz-' --arg 6.12.47+rpt-rpi-v8 /etc/kernel/postinst.d
	diff -r "$1/share/rw1063/overlays" /boot/firmware/overlays
}

nothing_is_left() {
	test -z "$(find /boot /lib/modules -name '*.dtbo' -o -name '*.ko*')"
	test -z "$(find "$scratch/usr" "$scratch/etc" ! -type d -path '*lcd*')"
	test -z "$(find "$scratch/usr" "$scratch/etc" ! -type d -path '*rw1063*')"
}

# files DEB [FOLDER]: leaves the installed files in $WORK/installed, with that folder's.
scenario_files() {
	install_deb "$1"

	mkdir -p "$WORK/installed/etc"
	# The host's dpkg may be set to leave the examples out.
	dpkg-deb -x "$1" "$WORK/installed"
	(cd / && cp -RL --parents boot/firmware ${2:+"$2"} "$WORK/installed")
	getent group lcd | sed 's/:[0-9]*:/:900:/' >"$WORK/installed/etc/group"
	chown -R "$OWNER" "$WORK/installed"
}

# package DEB HEADERS: the same, with the modules that DKMS builds. Then it is removed.
scenario_package() {
	release=$(cat "$2/include/config/kernel.release")
	add_kernel "$release" "$2"
	scenario_files "$1" "usr/lib/modules/$release/updates"

	add_later_kernel
	ln -sf /run/lcdterm/tty /dev/ttyLCD
	ln -sf /run/lcdterm7/tty /dev/ttyLCD7
	dpkg --purge rw1063-dkms
	test ! -L /dev/ttyLCD
	test ! -L /dev/ttyLCD7
	nothing_is_left
}

# upgrade OLD-DEB NEW-DEB: and with a boot partition that is read-only.
scenario_upgrade() {
	add_flavours
	install_deb "$1"
	old=$(dpkg-deb -f "$1" Version)
	dkms status | grep "rw1063/$old.*installed"

	mount -o remount,ro /boot
	install_deb "$2"
	command=$(sed -n 's/.*cannot write to .boot.firmware.overlays.*run: sudo //p' "$log")
	mount -o remount,rw /boot
	${command:?}
	diff -r /usr/share/rw1063/overlays /boot/firmware/overlays
	flavours_have_modules
	test "$(dkms status | grep -c "rw1063/$old")" = 0
	test ! -e "/usr/src/rw1063-$old"
	grep lcdterm /lib/udev/rules.d/60-rw1063.rules

	mount -o remount,ro /boot
	logged dpkg --purge rw1063-dkms
	mount -o remount,rw /boot
	sh -c "$(sed -n 's/.*cannot write to .*run: \(.*\)sudo /\1/p' "$log")"
	nothing_is_left
}

scenario_without_a_package() {
	add_flavours
	cp -R "$WORK/clone" /run/clone
	cd /run/clone
	chown -R 1000:1000 .

	logged make install DESTDIR="$scratch/stage" CFLAGS=-O0
	ls "$scratch"/stage/boot/firmware/overlays/wh1604a2.dtbo "$scratch"/stage/usr/src/rw1063-*/dkms.conf
	logged make uninstall DESTDIR="$scratch/stage"
	test -z "$(find "$scratch/stage" -type f)"

	logged make install
	grep 'the running kernel, .*, has no rw1063 modules' "$log"
	test -z "$(find . ! -user 1000)"
	flavours_have_modules
	grep keep_lit /etc/udev/rules.d/60-rw1063.rules
	grep '=/usr/local/bin/lcdterm ' /etc/systemd/system/lcdterm.service
	/usr/local/bin/lcdterm --preview 8x1 -- /usr/local/bin/lcdctl --version
	ls /etc/tmpfiles.d/rw1063.conf /etc/terminfo/c/charlcd /boot/firmware/overlays/st7032.dtbo
	getent group lcd
	test -f /etc/systemd/system/basic.target.wants/rw1063-wait.service
	overlays_outlast_a_kernel_upgrade /usr/local

	add_later_kernel
	logged make uninstall
	nothing_is_left
}

# The README's command, after a package of an earlier version was built in the clone.
scenario_as_a_package() {
	add_flavours
	cp -R "$WORK/clone" /run/clone
	cd /run/clone
	mkdir build
	: >build/rw1063-dkms_1.0.0_arm64.deb

	logged env DEB_BUILD_OPTIONS=noopt make install-package
	grep 'sudo lcdctl setup' "$log"
	test "$(find build -maxdepth 1 -name '*.deb' | wc -l)" = 1
	flavours_have_modules
	/usr/bin/lcdctl --version
	test -f /boot/firmware/overlays/us2066.dtbo
	overlays_outlast_a_kernel_upgrade /usr

	logged dpkg --remove rw1063-dkms
	/etc/kernel/postinst.d/zzz-rw1063-overlays 6.12.47+rpt-rpi-v8
	test -z "$(ls /boot/firmware/overlays)"
}

scenario=$1
shift
"scenario_$scenario" "$@"
test "$(cat /boot/firmware/config.txt)" = untouched
