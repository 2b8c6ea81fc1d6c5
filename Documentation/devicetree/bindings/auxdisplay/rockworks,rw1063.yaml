# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rockworks,rw1063.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: RockWorks RW1063 and HD44780-family character LCD controllers

maintainers:
  - rw1063 project <rw1063@example.org>

description:
  A controller drives up to 80 character cells. The RW1063 and the ST7032 are on
  I2C, on 4-line SPI or on a parallel bus. The AiP31068 and the US2066 are on
  I2C. The others are on a parallel bus, which may be the ports of a PCF8574 or
  an MCP23008 on I2C (a "backpack"), or of the MCP23017 on Adafruit's plate.
  Several controllers can form one screen, with their rows stacked from top to
  bottom.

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
      - description: A backpack, with the controller or the module that is behind it.
        items:
          - enum:
              - midas,mc20805a12w
              - midas,mc42005b6w
              - rockworks,rw1063
              - samsung,s6a0069
              - sitronix,st7032
              - winstar,ws0010
          - enum:
              - rockworks,rw1063-mcp23008
              - rockworks,rw1063-pcf8574
      - enum:
          - adafruit,lcd-plate
          - icore,aip31068
          - rockworks,rw1063
          - rockworks,rw1063-mcp23008 # any plain HD44780 on such a backpack
          - rockworks,rw1063-pcf8574 # the same
          - samsung,s6a0069 # also any plain HD44780
          - sitronix,st7032
          - winstar,ws0010
          - wisechip,us2066

  reg:
    description:
      The SPI chip select, or the I2C address of each controller or backpack.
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

  gpio-controller:
    description:
      The plate's pins 0 to 4 are inputs, for its keys. Its pins 5 to 8 are
      outputs, for its lights.

  lcd-keys:
    $ref: adafruit,lcd-plate-keys.yaml#

  lcd-leds:
    description: The plate's lights, as in leds-gpio.yaml.
    type: object
    additionalProperties: true

  '#gpio-cells':
    const: 2

  gpio-map:
    description:
      Lets the node's own GPIO properties refer to the node itself, and passes
      them on to an I2C expander. The display is then probed, and waits for the
      expander, even if that is absent at boot.

  gpio-map-mask: true
  gpio-map-pass-thru: true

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

  rockworks,controller:
    description:
      The controller, where the compatible names only the bus. It takes the
      compatible's place in the defaults below.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, rw1063, s6a0069, st7032, aip31068, ws0010, us2066]

  rockworks,glyph-slots:
    description:
      How many glyphs the controller can hold. An ST7032's module makes that 8, 6
      or 0. Without this property, its last two slots are used last.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8

  rockworks,rgb-address:
    description:
      The address of the PCA9633 that lights the module, on the same I2C bus. Its
      outputs 0, 1 and 2 are blue, green and red.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0x7f

  rockworks,oscillator-hz:
    description:
      The nominal frequency of the controller's oscillator, which sets how long
      an instruction takes. The default depends on the compatible.
    minimum: 50000
    maximum: 2000000

  rockworks,character-rom:
    description:
      The controller's character set. The default is cyrillic for
      winstar,wh1604a2, st7032 and us2066 for those controllers, and japanese
      for the rest.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [japanese, cyrillic, european, a02, st7032, us2066]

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
      How long the display may show the same content before it is switched off.
      0 is for ever.
    maximum: 86400
    default: 0

  rockworks,light-timeout-sec:
    description:
      How long the backlight stays on after the content has last changed. 0 is
      for ever.
    maximum: 86400
    default: 0

  rockworks,unit:
    description:
      The display's number among those of this binding, which its device is
      named after. Without this, it gets the lowest that is free.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rockworks,on-shutdown:
    description:
      What the display shows once the host has halted - the kernel's message, the
      last screen, or nothing.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [message, keep, dark]
    default: message

  rockworks,contrast:
    description:
      An ST7032's is up to 63, and by default 40, or 8 with rockworks,supply-5v.
      A US2066's is 127 by default.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  rockworks,supply-5v:
    description:
      The module runs at 5 V, so an ST7032's voltage booster must stay off. A
      US2066 accepts this, and does not need it.
    type: boolean

  rockworks,sequential-segments:
    description:
      The panel is wired to a US2066's segment pins in order, and not alternately.
    type: boolean

  rockworks,rs-port:
    description: The backpack's port for RS; by default, 0 or on an MCP23008 1.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rockworks,rw-port:
    description:
      Its port for R/W; by default, 1 or on an MCP23008 none. With two enable
      ports this is not used.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rockworks,enable-ports:
    description: Its port for E of each controller; by default, 2.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  rockworks,backlight-port:
    description: Its port for the backlight; by default, 3 or on an MCP23008 7.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  rockworks,backlight-active-low:
    description: The backlight is on when that port is low.
    type: boolean

  rockworks,data-ports:
    description:
      Its ports for DB4 to DB7; by default, 4 to 7 or on an MCP23008 3 to 6.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

required:
  - compatible
  - display-width-chars
  - display-height-chars

dependencies:
  rockworks,readable: [rw-gpios]

allOf:
  # A node on I2C or SPI has a reg, and one on a parallel bus of GPIOs has none.
  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
        gpio-map: false
    else:
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios

  # Of the two, only SPI has a pin for RS.
  - if:
      required:
        - reg
        - rs-gpios
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#
      properties:
        reg:
          maxItems: 1
    else:
      properties:
        spi-max-frequency: false
        spi-cpol: false
        spi-cpha: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - midas,mc20805a12w
              - samsung,s6a0069
              - winstar,ws0010
          not:
            contains:
              enum:
                - rockworks,rw1063-mcp23008
                - rockworks,rw1063-pcf8574
    then:
      properties:
        reg: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - adafruit,lcd-plate
              - icore,aip31068
              - rockworks,rw1063-mcp23008
              - rockworks,rw1063-pcf8574
              - sitronix,st7032
              - wisechip,us2066
    then:
      properties:
        rs-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          contains:
            const: adafruit,lcd-plate
    then:
      properties:
        reg:
          maxItems: 1
    else:
      properties:
        gpio-controller: false
        lcd-keys: false
        lcd-leds: false

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - rockworks,rw1063-mcp23008
                - rockworks,rw1063-pcf8574
    then:
      properties:
        rockworks,rs-port: false
        rockworks,rw-port: false
        rockworks,enable-ports: false
        rockworks,backlight-port: false
        rockworks,backlight-active-low: false
        rockworks,data-ports: false

  - if:
      not:
        anyOf:
          - properties:
              compatible:
                contains:
                  enum:
                    - sitronix,st7032
                    - wisechip,us2066
          - required:
              - rockworks,controller
    then:
      properties:
        rockworks,contrast: false
        rockworks,supply-5v: false

  - if:
      not:
        anyOf:
          - properties:
              compatible:
                contains:
                  const: wisechip,us2066
          - properties:
              rockworks,controller:
                const: us2066
            required:
              - rockworks,controller
    then:
      properties:
        rockworks,contrast:
          maximum: 63
        rockworks,sequential-segments: false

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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "rockworks,rw1063-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        plate: display@20 {
            compatible = "adafruit,lcd-plate";
            reg = <0x20>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            gpio-controller;
            #gpio-cells = <2>;

            lcd-keys {
                compatible = "adafruit,lcd-plate-keys";
                key-gpios = <&plate 0 1>, <&plate 1 1>, <&plate 2 1>,
                            <&plate 3 1>, <&plate 4 1>;
            };
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "rockworks,rw1063";
            reg = <0>;
            spi-max-frequency = <1562500>;
            rs-gpios = <&gpio 20 0>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };

  - |
    display {
        compatible = "midas,mc42005b6w", "samsung,s6a0069";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };
