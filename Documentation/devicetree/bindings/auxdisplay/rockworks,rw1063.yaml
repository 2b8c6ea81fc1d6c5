# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rockworks,rw1063.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: RockWorks RW1063 and HD44780-family character LCD controllers

maintainers:
  - rw1063 project <rw1063@example.org>

description:
  A controller drives up to 80 character cells. The RW1063 is on I2C, on 4-line
  SPI or on a parallel bus; the others are on a parallel bus only. Up to four
  controllers on I2C, or two on one parallel bus, can form one screen, with
  their rows stacked from top to bottom.

properties:
  compatible:
    oneOf:
      - items:
          - enum:
              - midas,mc20805a12w
              - midas,mc21605c6w
              - midas,mc22005a6w
              - winstar,wh1604a2
          - const: rockworks,rw1063
      - items:
          - const: midas,mc42005b6w
          - const: samsung,s6a0069
      - enum:
          - rockworks,rw1063
          - samsung,s6a0069 # also any plain HD44780

  reg:
    description:
      The SPI chip select, or the I2C address (0x3c to 0x3f) of each controller.
    minItems: 1
    maxItems: 4

  spi-max-frequency:
    maximum: 1562500

  spi-cpol: true
  spi-cpha: true

  data-gpios:
    description: DB0 to DB7, or DB4 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    description: E of each controller.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: RS, on the parallel bus and on SPI.
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is tied low.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    description: A backlight that can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  vdd-supply:
    description: The supply of the module's logic.

  display-width-chars:
    description: The number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: The number of rows, over all controllers.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  rockworks,oscillator-hz:
    description:
      The nominal frequency of the controller's oscillator, which sets how long
      an instruction takes. The default depends on the compatible.
    minimum: 50000
    maximum: 2000000

  rockworks,character-rom:
    description:
      The controller's character set. The default is cyrillic for
      winstar,wh1604a2 and japanese for the rest.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [japanese, cyrillic, european, a02]

  rockworks,readable:
    description:
      The host's pins can bear the levels that the module drives, so that the
      controller may be read.
    type: boolean

  rockworks,split-row:
    description:
      The single row is wired as two lines of half its width, side by side.
    type: boolean

  rockworks,encoding:
    description: Whether the text sent to the display is UTF-8 or the ROM's codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, raw]
    default: utf-8

  rockworks,blank-timeout-sec:
    description:
      How long the glass may show the same content before it is switched off.
      0 is for ever.
    maximum: 86400
    default: 0

required:
  - compatible
  - display-width-chars
  - display-height-chars

oneOf:
  - required:
      - reg
  - required:
      - data-gpios
      - enable-gpios
      - rs-gpios

dependencies:
  rockworks,readable: [rw-gpios]
  rw-gpios: [data-gpios]
  spi-max-frequency: [rs-gpios]

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3c {
            compatible = "midas,mc22005a6w", "rockworks,rw1063";
            reg = <0x3c>, <0x3d>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
