# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-plate-keys.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The keys of Adafruit's character LCD plate

maintainers:
  - rw1063 project <rw1063@example.org>

description:
  Five keys on the port expander that also drives the display. Each pulls its
  pin low, needs the expander's pull-up, and has no interrupt.

properties:
  compatible:
    const: adafruit,lcd-plate-keys

  key-gpios:
    items:
      - description: select
      - description: right
      - description: down
      - description: up
      - description: left

required:
  - compatible
  - key-gpios

additionalProperties: false

examples:
  - |
    lcd-keys {
        compatible = "adafruit,lcd-plate-keys";
        key-gpios = <&plate 0 1>, <&plate 1 1>, <&plate 2 1>,
                    <&plate 3 1>, <&plate 4 1>;
    };
