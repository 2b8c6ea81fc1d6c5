# SPDX-License-Identifier: GPL-2.0
#
# For a build outside the kernel's tree, where Kconfig does not run: build the
# driver for each bus that the kernel has.

export CONFIG_RW1063 := m
export CONFIG_RW1063_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_RW1063_PCF8574 := $(CONFIG_RW1063_I2C)
export CONFIG_RW1063_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_RW1063_SPI := $(if $(CONFIG_SPI_MASTER),$(CONFIG_RW1063_GPIO))
export CONFIG_RW1063_KEYS := $(if $(CONFIG_INPUT),$(CONFIG_RW1063_GPIO))

obj-m += drivers/auxdisplay/rw1063/
