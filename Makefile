# SPDX-License-Identifier: GPL-2.0
#
# "make help" lists the targets. The kernel's build system reads Kbuild, not this.

VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog 2>/dev/null)
BUILD ?= build
KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

# Passed on as they were typed: a "$" in TEXT is not make's.
override TEXT := $(value TEXT)
export KERNEL KERNEL_SRC MODULE ONLY SEED TEXT

OVERLAYS := $(patsubst dts/%-overlay.dts,$(BUILD)/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))
LCDCTL_SOURCES := $(wildcard tools/lcdctl/*.c tools/lcdctl/doctor/*.c tools/common/*.c)

# dtc's checks take a dormant fragment for an ordinary node.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-reg_format -Wno-avoid_default_addr_size

.PHONY: all modules dtbs tools install uninstall deb demo test bench soak lint clean help

all: modules dtbs tools

help:
	@echo 'all        the modules (for the kernel at KDIR), overlays and tools, in $(BUILD)/'
	@echo '           or one of them: modules, dtbs, tools'
	@echo 'install    install with DKMS; uninstall removes it (DESTDIR, PREFIX)'
	@echo 'deb        a DKMS package, in $(BUILD)/'
	@echo 'demo       a simulated display on an emulated Pi (MODULE, TEXT)'
	@echo 'test       all tests, under QEMU (KERNEL=arm64 or arm, KERNEL_SRC, ONLY, SEED)'
	@echo 'bench      speed and memory, beside mainline'
	@echo 'soak       the long fuzzing run (KERNEL)'
	@echo 'lint       checkpatch, sparse, W=1, shellcheck, dt-schema'
	@echo 'clean      remove $(BUILD)/'

# Kbuild writes beside the sources, so it is given links to them.
modules:
	@test -f $(KDIR)/Makefile || { echo "There are no kernel headers at $(KDIR):" \
		"install your kernel's headers package, or set KDIR." >&2; exit 1; }
	@tools/link-sources $(BUILD)/modules Kbuild drivers
	$(MAKE) -C $(KDIR) M=$(abspath $(BUILD)/modules) modules

dtbs: $(OVERLAYS)

$(BUILD)/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@mkdir -p $(@D)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

tools: $(BUILD)/lcdctl $(BUILD)/terminfo/c/charlcd

$(BUILD)/lcdctl: $(LCDCTL_SOURCES) $(wildcard tools/lcdctl/*.h) drivers/auxdisplay/rw1063/text/zero-width.h
	@mkdir -p $(@D)
	$(CC) -Wall -D_GNU_SOURCE -Itools/lcdctl -Idrivers/auxdisplay/rw1063 \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL_SOURCES)

$(BUILD)/terminfo/c/charlcd: tools/install/charlcd.terminfo
	@mkdir -p $(@D)
	tic -o $(BUILD)/terminfo $<

install: dtbs tools
install uninstall:
	@BUILD='$(BUILD)' DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' VERSION='$(VERSION)' \
		tools/install/install.sh $@

deb:
	@BUILD='$(abspath $(BUILD))' tools/install/deb.sh

demo bench lint:
	@tools/testing/$@/run.sh

test soak:
	@tools/testing/suites/run.sh $@

clean:
	rm -rf $(BUILD)
