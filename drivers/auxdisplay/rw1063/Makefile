# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_RW1063)		+= rw1063.o
obj-$(CONFIG_RW1063_I2C)	+= rw1063-i2c.o
obj-$(CONFIG_RW1063_PCF8574)	+= rw1063-pcf8574.o
obj-$(CONFIG_RW1063_GPIO)	+= rw1063-gpio.o
obj-$(CONFIG_RW1063_SPI)	+= rw1063-spi.o
obj-$(CONFIG_RW1063_KEYS)	+= rw1063-keys.o
obj-$(CONFIG_RW1063_KUNIT_TEST)	+= rw1063-test.o

rw1063-y	:= probe.o properties.o units.o
rw1063-y	+= sysfs/folder.o sysfs/light-files.o sysfs/settings.o
rw1063-y	+= $(if $(CONFIG_CHARLCD),charlcd/callbacks.o charlcd/register.o)
rw1063-y	+= parser/device.o parser/parser.o
rw1063-y	+= $(addprefix frontend/, edit.o frontend.o light.o open.o snapshot.o write.o)
rw1063-y	+= $(addprefix text/, charset.o cluster.o decoder.o screen.o sequence.o slots.o \
		     utf8.o vt100.o)
rw1063-y	+= $(addprefix controller/, layout.o limits.o pacing.o parallel.o plan.o \
		     startup.o timeouts.o update.o variants.o worker.o)
rw1063-y	+= light/backlight.o
rw1063-y	+= $(if $(CONFIG_I2C),bus/i2c-clients.o bus/i2c-new-device.o light/pca9633.o)
rw1063-y	+= $(if $(CONFIG_LEDS_CLASS),sysfs/led-files.o)
rw1063-y	+= $(if $(CONFIG_LEDS_TRIGGERS),light/trigger.o)

rw1063-i2c-y	:= bus/i2c.o bus/i2c-frame.o
rw1063-pcf8574-y := bus/backpack.o bus/backpack-burst.o bus/backpack-chips.o bus/plate.o
rw1063-pcf8574-y += $(if $(and $(CONFIG_GPIOLIB),$(CONFIG_OF_ADDRESS)),bus/plate-pins.o)
rw1063-gpio-y	:= bus/gpio.o bus/gpio-check.o bus/gpio-cycle.o bus/gpio-lines.o
rw1063-gpio-y	+= $(if $(CONFIG_I2C),bus/gpio-expander.o)
rw1063-spi-y	:= bus/spi.o
rw1063-keys-y	:= keys.o

rw1063-test-y	:= $(addprefix tests/, subjects.o charset-test.o decoder-test.o \
		     i2c-frame-test.o plan-test.o screen-test.o slots-test.o)
rw1063-test-y	+= $(addprefix tests/, fake-gpio.o fake-i2c.o fake-spi.o model.o rig.o user.o \
		     device-test.o modules-test.o properties-test.o recovery-test.o)

ccflags-y += -I$(obj) $(if $(KBUILD_EXTMOD),,-DRW1063_IN_TREE)

quiet_cmd_rw1063_tables = GEN     $@
      cmd_rw1063_tables = LC_ALL=C $(AWK) $(addprefix -f , $(filter %.awk, $^)) \
			  $(filter %.txt, $^) > $@

$(obj)/charset-tables.h: $(addprefix $(src)/text/data/, tables.awk unicode.awk \
		roms.txt font.txt alike.txt folds.txt unicode.txt) FORCE
	$(call if_changed,rw1063_tables)

$(obj)/text/charset.o $(obj)/tests/subjects.o: $(obj)/charset-tables.h
targets += charset-tables.h
