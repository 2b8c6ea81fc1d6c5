# SPDX-License-Identifier: GPL-2.0
#
# "make help" lists the targets. The kernel's build system reads Kbuild, not this.

VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog 2>/dev/null)
BUILD ?= build
KDIR ?= /lib/modules/$(shell uname -r)/build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
AWK ?= awk

# Passed on as they were typed: a "$" in TEXT is not make's.
override TEXT := $(value TEXT)
export KERNEL KERNEL_SRC MODULE ONLY SEED TEXT

OVERLAYS := $(patsubst dts/%-overlay.dts,$(BUILD)/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))

# The programs are compiled with the driver's own text library.
DRIVER := drivers/auxdisplay/rw1063
TEXT_DATA := $(addprefix $(DRIVER)/text/data/, roms.txt font.txt alike.txt folds.txt unicode.txt)
TEXT_SCRIPTS := $(addprefix $(DRIVER)/text/data/, tables.awk unicode.awk)
objects_of = $(patsubst %.c,$(BUILD)/objects/%.o,$(wildcard $(1)))
COMMON_OBJECTS := $(call objects_of,tools/common/*.c $(DRIVER)/text/*.c \
	$(DRIVER)/controller/limits.c)
TOOL_FLAGS := -Wall -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -Itools/common -I$(DRIVER) \
	-I$(BUILD)/objects

# dtc's checks take a dormant fragment for an ordinary node.
DTC_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-reg_format -Wno-avoid_default_addr_size

# $(call require,COMMAND,WHAT,DEBIAN-PACKAGE): a build installs nothing, and names what it lacks.
require = $(1) >/dev/null 2>&1 || { echo "$(2) is missing: install it, on Debian with" \
	"sudo apt install $(3)" >&2; exit 1; }

.PHONY: all modules dtbs tools install uninstall deb install-package demo test kunit bench soak \
	lint unicode wiring clean help
.DELETE_ON_ERROR:

all: modules dtbs tools

help:
	@echo 'all        the modules (for the kernel at KDIR), overlays and tools, in $(BUILD)/'
	@echo '           or one of them: modules, dtbs, tools'
	@echo 'install-package'
	@echo '           build the package and install it, with what both need'
	@echo 'install    install with DKMS and no package; uninstall removes it (DESTDIR, PREFIX)'
	@echo 'deb        a DKMS package, in $(BUILD)/'
	@echo 'demo       a simulated display on an emulated Pi (MODULE, TEXT)'
	@echo 'test       all tests, under QEMU (KERNEL, KERNEL_SRC, ONLY, SEED)'
	@echo "kunit      the KUnit tests alone, with the kernel's kunit.py (KERNEL_SRC, ONLY)"
	@echo 'bench      speed and memory, beside mainline'
	@echo 'soak       the long fuzzing run (KERNEL)'
	@echo 'lint       checkpatch, sparse, W=1, shellcheck, dt-schema, Sphinx'
	@echo "unicode    extract the driver's part of Unicode's data again"
	@echo "wiring     draw the manual's wiring diagrams and tables again"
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
	@$(call require,command -v dtc,dtc,device-tree-compiler)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

tools: $(BUILD)/lcdctl $(BUILD)/lcdterm $(BUILD)/terminfo/c/charlcd

$(BUILD)/objects/charset-tables.h: $(TEXT_SCRIPTS) $(TEXT_DATA)
	@mkdir -p $(@D)
	LC_ALL=C $(AWK) $(addprefix -f ,$(TEXT_SCRIPTS)) $(TEXT_DATA) >$@

$(BUILD)/objects/%.o: %.c debian/changelog | $(BUILD)/objects/charset-tables.h
	@mkdir -p $(@D)
	$(CC) $(TOOL_FLAGS) -MMD -MP $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

-include $(wildcard $(BUILD)/objects/tools/*/*.d $(BUILD)/objects/tools/*/*/*.d \
	$(BUILD)/objects/$(DRIVER)/*/*.d)

# lcdctl judges a dtoverlay line by the driver's own rules.
$(BUILD)/lcdctl: $(call objects_of,tools/lcdctl/*.c tools/lcdctl/*/*.c) $(COMMON_OBJECTS) \
		$(call objects_of,$(DRIVER)/controller/variants.c)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(BUILD)/objects/has-libvterm:
	@mkdir -p $(@D)
	@$(call require,$(CC) $(CPPFLAGS) -E -include vterm.h -x c /dev/null,libvterm for $(CC),libvterm-dev)
	@touch $@

LCDTERM_OBJECTS := $(call objects_of,tools/lcdterm/*.c)
$(LCDTERM_OBJECTS): | $(BUILD)/objects/has-libvterm

$(BUILD)/lcdterm: $(LCDTERM_OBJECTS) $(COMMON_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lvterm

$(BUILD)/terminfo/c/charlcd: tools/install/charlcd.terminfo
	@mkdir -p $(@D)
	@$(call require,command -v tic,tic,ncurses-bin)
	tic -o $(BUILD)/terminfo $<

# The script builds what it needs, as the owner of the sources, so that sudo leaves
# nothing in $(BUILD) that belongs to root.
install uninstall:
	@BUILD='$(BUILD)' DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' VERSION='$(VERSION)' \
		tools/install/install.sh $@

deb install-package:
	@BUILD='$(abspath $(BUILD))' VERSION='$(VERSION)' tools/install/deb.sh $@

demo bench kunit lint:
	@tools/testing/$@/run.sh

test soak:
	@tools/testing/runner/run.sh $@

unicode:
	tools/unicode/extract.sh >$(DRIVER)/text/data/unicode.new
	mv $(DRIVER)/text/data/unicode.new $(DRIVER)/text/data/unicode.txt

wiring: $(BUILD)/lcdctl
	tools/diagrams/update.sh $< Documentation

clean:
	rm -rf $(BUILD)
