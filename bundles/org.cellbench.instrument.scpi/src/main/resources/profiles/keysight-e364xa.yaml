driver: keysight-e364xa
description: Keysight E3640A to E3645A supplies
identity:
  matches: '^[^,]*,\s*E364[0-5]A'
  wake: [{send: "SYST:REM", when: rs232}]
link: {timeout: 3 s}
serial: {framing: 8N2, flow: dtr-dsr}
errors: "SYST:ERR?"
supply:
  one-switch: true
  amps-step: 1 mA
  options: {diode: false}
  volts-resolution: 2 mV
  volts-accuracy: 12 mV
  prepare:
    # Its over-voltage protection is a crowbar, which would short the cell unless a diode is between.
    - {send: "VOLT:PROT:STAT OFF", check: "VOLT:PROT:STAT?", expect: OFF|0, unless: diode}
    # The range comes first, because it clips the levels.
    - {send: "VOLT:RANG {range}", when: ranged}
    - {send: "VOLT {volts:0.000}", check: "VOLT?"}
    - {send: "CURR {amps}", check: "CURR?"}
  protections:
    - name: over-voltage protection
      when: diode
      steps:
        - {send: "VOLT:PROT {max-volts:0.000}", check: "VOLT:PROT?"}
        - {send: "VOLT:PROT:STAT ON", check: "VOLT:PROT:STAT?", expect: ON|1}
        - "VOLT:PROT:CLE"
  switch-on: "OUTP ON"
  switch-off: "OUTP OFF"
  is-on: "OUTP?"
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
models:
  - model: E3640A
    outputs:
      1: {volts: 20 V, amps: 3 A, ranges: [{name: P8V, volts: 8 V, amps: 3 A}, {name: P20V, amps: 1.5 A}]}
  - model: E3641A
    outputs:
      1: {volts: 60 V, amps: 0.8 A, ranges: [{name: P35V, volts: 35 V, amps: 0.8 A}, {name: P60V, amps: 0.5 A}]}
  - model: E3642A
    outputs:
      1: {volts: 20 V, amps: 5 A, ranges: [{name: P8V, volts: 8 V, amps: 5 A}, {name: P20V, amps: 2.5 A}]}
  - model: E3643A
    outputs:
      1: {volts: 60 V, amps: 1.4 A, ranges: [{name: P35V, volts: 35 V, amps: 1.4 A}, {name: P60V, amps: 0.8 A}]}
  - model: E3644A
    outputs:
      1: {volts: 20 V, amps: 8 A, ranges: [{name: P8V, volts: 8 V, amps: 8 A}, {name: P20V, amps: 4 A}]}
  - model: E3645A
    outputs:
      1: {volts: 60 V, amps: 2.2 A, ranges: [{name: P35V, volts: 35 V, amps: 2.2 A}, {name: P60V, amps: 1.3 A}]}
