# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/leds/dfrobot,dfr0464-backlight.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Backlight chip of DFRobot's RGB LCD1602, version 2.0

maintainers:
  - textlcd maintainers <maintainers@textlcd.example>

description:
  An unidentified I2C chip with one level register for each of three outputs.

properties:
  compatible:
    const: dfrobot,dfr0464-backlight

  reg:
    const: 0x2d

  '#address-cells':
    const: 1

  '#size-cells':
    const: 0

patternProperties:
  '^led@[0-2]$':
    type: object
    $ref: common.yaml#
    unevaluatedProperties: false

    properties:
      reg:
        description: 0 is red, 1 green and 2 blue.
        maximum: 2

    required:
      - reg

required:
  - compatible
  - reg

additionalProperties: false
