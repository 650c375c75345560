driver: korad-ka3005p
description: Korad KA3005P supply, and its rebadges by Tenma, RND, Velleman and Stamos
identity:
  # No commas, on old firmware no blanks, and perhaps a junk byte at the end.
  matches: '(?<maker>KORAD|TENMA|RND|VELLEMAN|STAMOS|^)\s?(?<model>(?:320-)?K[AD]3005PS?|72-25[345][05]|(?:LAB)?PS3005D|S-LS-31)\s?(?<firmware>V\d\.\d)?(?:\s?SN:\s?(?<serial>\d{1,8}))?'
link: {terminator: none, gap: 80 ms, query-gap: 10 ms, timeout: 1 s}
# Some clones drop whatever comes sooner than this after a setting.
slow-gap: 530 ms
supply:
  amps-step: 1 mA
  volts-resolution: 10 mV
  volts-accuracy: 40 mV
  reads-when-off: false
  prepare:
    # A setting with more decimals is ignored without a word.
    - {send: "VSET1:{volts:00.00}", check: {ask: "VSET1?", length: 5}}
    - {send: "ISET1:{amps:0.000}", check: {ask: "ISET1?", length: 5}}
  protections:
    # Neither has a level or a dependable status bit. Over-current protection would trip on any constant current.
    - name: over-voltage protection
      steps: [OCP0, OVP1]
  switch-on: OUT1
  switch-off: OUT0
  is-on: {ask: "STATUS?", form: byte, bit: 6}
  volts: {ask: "VOUT1?", length: 5}
  amps: {ask: "IOUT1?", length: 5}
models:
  - {model: 72-2535, outputs: {1: {volts: 31 V, amps: 3.1 A}}}
  - {model: 72-2550, outputs: {1: {volts: 61 V, amps: 3.1 A}}}
  - {model: [KA3005P, "*"], outputs: {1: {volts: 31 V, amps: 5.1 A}}}
