# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_RW1063)		+= rw1063.o
obj-$(CONFIG_RW1063_I2C)	+= rw1063-i2c.o
obj-$(CONFIG_RW1063_GPIO)	+= rw1063-gpio.o
obj-$(CONFIG_RW1063_SPI)	+= rw1063-spi.o
obj-$(CONFIG_RW1063_KUNIT_TEST)	+= rw1063-test.o

rw1063-y	:= chardev.o charlcd-ops.o charset.o config.o core.o image.o input.o \
		   paint.o plan.o screen.o slots.o sysfs.o term.o utf8.o worker.o
rw1063-i2c-y	:= i2c.o i2c-frame.o
rw1063-gpio-y	:= gpio.o gpio-check.o gpio-cycle.o
rw1063-spi-y	:= spi.o
rw1063-test-y	:= tests/subjects.o tests/charset-test.o tests/i2c-frame-test.o \
		   tests/plan-test.o tests/screen-test.o tests/slots-test.o tests/term-test.o

ccflags-y += -I$(obj) $(if $(KBUILD_EXTMOD),,-DRW1063_IN_TREE)

quiet_cmd_rw1063_tables = GEN     $@
      cmd_rw1063_tables = LC_ALL=C $(AWK) -f $(real-prereqs) > $@

$(obj)/charset-tables.h: $(addprefix $(src)/charset/, \
		tables.awk roms.txt font.txt alike.txt folds.txt accents.txt) FORCE
	$(call if_changed,rw1063_tables)

$(obj)/charset.o $(obj)/tests/subjects.o: $(obj)/charset-tables.h
targets += charset-tables.h
