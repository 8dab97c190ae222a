# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780U-compatible character LCD and OLED modules on GPIOs, SPI or I2C

maintainers:
  - textlcd maintainers <maintainers@textlcd.example>

description:
  A module of up to four rows of text, reached through its parallel bus, through
  its controller's own 4-line SPI or I2C, or through a PCF8574 backpack.
  The compatible of a module implies its size, controller and character ROM.
  That of a controller fits any module built on it, and needs the size.
  The plain "hit,hd44780" has a binding of its own, and is no fallback for these.

properties:
  compatible:
    oneOf:
      - description: Parallel bus
        enum:
          - ampire,ac-082a  # 8x2, SED1278, Cyrillic ROM
          - epson,sed1278
          - hit,hd44780u
          - orientdisplay,amc0802br  # 8x2, S6A0069
          - orientdisplay,amc1602b  # 16x2, S6A0069
          - samsung,s6a0069
          - winstar,ws0010
      - description: SPI
        enum:
          - orientdisplay,amc0802br-spi  # 8x2, AC780S
          - orientdisplay,amc2004ar-spi  # 20x4, AC780S
      - description: SPI, which needs rs-gpios, or I2C
        enum:
          - rockworks,rw1063
          - sitronix,st7032
          - sitronix,st7036
      - description: I2C
        enum:
          - hit,hd44780-pcf8574
          - i-core,aip31068
          - winstar,ws0010-pcf8574
          - wisechip,us2066

  reg:
    maxItems: 1

  spi-max-frequency:
    description: An RW1063 takes at most 2 MHz, and a Sitronix chip 3.1 MHz, in mode 3.

  spi-cpha: true

  spi-cpol: true

  data-gpios:
    description: DB4 to DB7 for a 4-bit bus, or DB0 to DB7 for an 8-bit bus.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of a second controller, which has the third and fourth row

  rs-gpios:
    description: RS, which tells data from instructions.
    maxItems: 1

  rw-gpios:
    description: R/W, unless it is tied to ground.
    maxItems: 1

  reset-gpios:
    description: The controller's reset pin, which is usually active low.
    maxItems: 1

  leds:
    description:
      The backlight, as one LED, or as red, green and blue in that order. Their
      provider is a platform, I2C or SPI device.
    $ref: /schemas/types.yaml#/definitions/phandle-array
    items:
      maxItems: 1
    oneOf:
      - maxItems: 1
      - minItems: 3
        maxItems: 3

  post-init-providers:
    description: The same LEDs, so that the text does not wait for them.

  backlight-gpios:
    description: Switches the backlight. A PWM may set its brightness as well.
    maxItems: 1

  pwms:
    minItems: 1
    maxItems: 2

  pwm-names:
    description: The contrast PWM gives V0 through a low-pass filter.
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  io-channels:
    description: A DAC or digital potentiometer that gives V0.
    maxItems: 1

  io-channel-names:
    const: contrast

  vdd-supply:
    description: The logic supply, which must be on before V0 is applied.

  label:
    description: Tells this display from others.

  hit,display-number:
    description:
      Its place among the machine's displays, counted from 0, whatever the order
      in which they are found.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  clock-frequency:
    description:
      The slowest that the controller's oscillator may run, which sets how long
      each instruction takes. The default depends on the controller, and is
      190000 for an HD44780.
    minimum: 20000
    maximum: 1000000

  display-height-chars:
    description: Rows of text. Overrides the size that a module implies.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description:
      Columns of text. Overrides the size that a module implies. A controller
      holds 80 cells, as one line or as two lines of 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  internal-buffer-width:
    description: As for "hit,hd44780".
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  hit,backlight-active-low:
    description: The backpack lights the backlight when its port bit is low.
    type: boolean

  hit,backlight-color:
    description: The color of three LEDs at start, as 0xrrggbb.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

  hit,boot-message:
    description: Text to show until a program first writes to the display.
    $ref: /schemas/types.yaml#/definitions/string

  hit,busy-flag:
    description:
      The module may be read, so it will drive the data lines. They must
      tolerate its supply voltage.
    type: boolean

  hit,character-rom:
    description:
      The controller's character set. The default is a00 (Japanese), unless the
      compatible implies another. A US2066 is told to use one of its own three,
      and a WS0010 one of a00, cyrillic and 0b.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, 0b, st7032, us2066-a, us2066-b, us2066-c]

  hit,alert-ms:
    description: How long an alert covers the screen; 0 is until it is ended.
    maximum: 86400000
    default: 3000

  hit,clear-delay-ms:
    description: How long the glass keeps its text after a clear that nothing follows.
    maximum: 2000
    default: 200

  hit,contrast-range-percent:
    description:
      The useful part of the PWM's duty cycle, or of the IIO channel's scale.
    items:
      - description: For the faintest contrast
        minimum: 0
        maximum: 100
        default: 40
      - description: For the darkest contrast
        minimum: 0
        maximum: 100
        default: 0

  hit,default-backlight-percent:
    description: Brightness at start.
    minimum: 0
    maximum: 100
    default: 100

  hit,default-contrast-percent:
    description:
      Contrast at start, where 100 is the darkest, or a US2066's brightness. The
      default is 60 for V0, 51 on an ST7032, 63 on an ST7036 and 50 on a US2066.
    minimum: 0
    maximum: 100

  hit,encoding:
    description: Of the bytes that programs write. Or raw, or a single-byte NLS code page.
    $ref: /schemas/types.yaml#/definitions/string
    default: utf8

  hit,glyph-slots:
    description: How many glyphs the maker of the glass left to CGRAM.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  hit,hotplug:
    description: The I2C display may be absent at start, and be plugged in later.
    type: boolean

  hit,idle-timeout-ms:
    description:
      The backlight, or an OLED, goes dark after this long without a change.
      0 is never.
    maximum: 86400000
    default: 0

  hit,on-shutdown:
    description: Whether to show a message, keep the text, or go blank and dark.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [message, keep, 'off']
    default: message

  hit,overflow:
    description: What becomes of a line that is longer than its row.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [clip, wrap, words, marquee]
    default: clip

  hit,pin-map:
    description:
      The backpack's port bits for RS, R/W, E, the backlight and DB4 to DB7, in
      that order. The default is 0 to 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    uniqueItems: true
    items:
      minimum: 0
      maximum: 7

  hit,refresh-ms:
    description:
      How often the controller's state is rewritten, to mend it after a glitch.
      0 is never. The default is 5000, or 0 on an OLED.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 3600000

  hit,scroll:
    description: A newline on the last row scrolls the screen.
    type: boolean

  hit,scroll-step-ms:
    description: The time between a marquee's steps. 0 stops it.
    oneOf:
      - const: 0
      - minimum: 20
        maximum: 60000
    default: 400

  hit,split-row:
    description:
      The right half of the only row is the controller's second line, as on
      most 16x1 modules.
    type: boolean

  hit,supply-millivolt:
    description:
      The module's supply. A Sitronix chip's booster runs up to 3500, and a
      US2066's regulator above 3600.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 2700
    maximum: 5500
    default: 3300

  sitronix,follower-ratio:
    description:
      Rab, the gain of the voltage follower. The default is 4 on an ST7032 and
      3 on an ST7036.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  sitronix,quarter-bias:
    description: The glass is driven at a bias of 1/4, not 1/5.
    type: boolean

  wisechip,gpio-high:
    description: The controller's GPIO starts the module's voltage converter.
    type: boolean

  wisechip,rotate-180:
    description: The glass is the other way up.
    type: boolean

  wisechip,sequential-segments:
    description: The glass's columns are wired in sequence, not odd and even.
    type: boolean

required:
  - compatible

dependencies:
  hit,busy-flag: [rw-gpios]
  io-channels: [io-channel-names]
  pwms: [pwm-names]
  hit,backlight-color: [leds]
  spi-cpha: [rs-gpios]
  spi-cpol: [rs-gpios]
  spi-max-frequency: [rs-gpios]

allOf:
  - if:
      properties:
        compatible:
          contains:
            enum:
              - ampire,ac-082a
              - epson,sed1278
              - hit,hd44780u
              - orientdisplay,amc0802br
              - orientdisplay,amc1602b
              - samsung,s6a0069
              - winstar,ws0010
    then:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
        reg: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
    else:
      properties:
        data-gpios: false
        enable-gpios: false
        rw-gpios: false
      required:
        - reg

  - if:
      properties:
        compatible:
          contains:
            enum:
              - orientdisplay,amc0802br-spi
              - orientdisplay,amc2004ar-spi
    then:
      required:
        - rs-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - hit,hd44780-pcf8574
              - i-core,aip31068
              - winstar,ws0010-pcf8574
              - wisechip,us2066
    then:
      properties:
        rs-gpios: false

  # Only on I2C is there no RS line, and only there does a display answer.
  - if:
      required:
        - rs-gpios
    then:
      properties:
        hit,hotplug: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - hit,hd44780-pcf8574
                - winstar,ws0010-pcf8574
    then:
      properties:
        hit,backlight-active-low: false
        hit,pin-map: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - sitronix,st7032
                - sitronix,st7036
    then:
      properties:
        hit,glyph-slots: false
        sitronix,follower-ratio: false
        sitronix,quarter-bias: false

  - if:
      properties:
        compatible:
          not:
            contains:
              const: wisechip,us2066
    then:
      properties:
        wisechip,gpio-high: false
        wisechip,rotate-180: false
        wisechip,sequential-segments: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - sitronix,st7032
                - sitronix,st7036
                - wisechip,us2066
    then:
      properties:
        hit,supply-millivolt: false

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        display-height-chars:
          maximum: 2

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7036
    then:
      properties:
        display-height-chars:
          maximum: 3

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - ampire,ac-082a
                - orientdisplay,amc0802br
                - orientdisplay,amc0802br-spi
                - orientdisplay,amc1602b
                - orientdisplay,amc2004ar-spi
    then:
      required:
        - display-height-chars
        - display-width-chars

  # V0 has one source.
  - if:
      required:
        - io-channels
    then:
      properties:
        pwm-names:
          const: backlight

  # Only a single row has all 80 cells.
  - if:
      properties:
        display-height-chars:
          const: 1
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 80
    else:
      properties:
        display-width-chars:
          maximum: 40
        hit,split-row: false

  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-width-chars:
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40]

  # Three or four rows share two lines, unless there are two controllers.
  - if:
      properties:
        enable-gpios:
          minItems: 2
      required:
        - enable-gpios
    then:
      properties:
        display-height-chars:
          minimum: 3
      required:
        - display-height-chars
    else:
      if:
        properties:
          display-height-chars:
            minimum: 3
        anyOf:
          - required:
              - display-height-chars
          - properties:
              compatible:
                const: orientdisplay,amc2004ar-spi
      then:
        properties:
          display-width-chars:
            maximum: 20

additionalProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "orientdisplay,amc1602b";
        data-gpios = <&gpio 22 GPIO_ACTIVE_HIGH>, <&gpio 23 GPIO_ACTIVE_HIGH>,
                     <&gpio 24 GPIO_ACTIVE_HIGH>, <&gpio 25 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 50000 0>;
        pwm-names = "backlight", "contrast";
        hit,contrast-range-percent = <30 0>;
        hit,default-backlight-percent = <50>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "orientdisplay,amc2004ar-spi";
            reg = <0>;
            spi-max-frequency = <1000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            io-channels = <&dac 0>;
            io-channel-names = "contrast";
            vdd-supply = <&reg_5v>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            label = "front";
            display-height-chars = <1>;
            display-width-chars = <16>;
            hit,backlight-active-low;
            hit,pin-map = <6 5 4 7 0 1 2 3>;
            hit,split-row;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-height-chars = <2>;
            display-width-chars = <16>;
            reset-gpios = <&gpio 17 GPIO_ACTIVE_LOW>;
            leds = <&red>, <&green>, <&blue>;
            hit,backlight-color = <0xff8000>;
            hit,idle-timeout-ms = <60000>;
            hit,supply-millivolt = <5000>;
            sitronix,follower-ratio = <2>;
            sitronix,quarter-bias;
        };
    };
