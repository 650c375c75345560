driver: rigol-dl3000
description: Rigol DL3000 loads
identity: {matches: '^[^,]*,\s*DL30\d\d'}
serial: {terminator: CRLF}
errors: "SYST:ERR?"
load:
  options: {sense: , native-modes: true, battery-mode: false}
  modes: [power, resistance]
  amps-step: 1 mA
  volts-resolution: 0.1 mV
  prepare:
    - {send: ":SOUR:SENS ON", when: sense}
    - {send: ":SOUR:SENS OFF", when: no-sense}
    - {send: ":SOUR:FUNC:MODE FIX", when: battery-mode}
    - {send: ":SOUR:FUNC CURR", check: ":SOUR:FUNC?", expect: CC, doubtful: true, when: current}
    - {send: ":SOUR:FUNC POW", check: ":SOUR:FUNC?", expect: CP, doubtful: true, when: power}
    - {send: ":SOUR:FUNC RES", check: ":SOUR:FUNC?", expect: CR, doubtful: true, when: resistance}
    # The range comes first, because it resets the level.
    - {send: ":SOUR:CURR:RANG {range-amps}", when: current}
    - {send: ":SOUR:CURR:LEV:IMM {amps}", check: ":SOUR:CURR:LEV:IMM?", when: current}
    - {send: ":SOUR:POW:LEV:IMM {watts}", check: ":SOUR:POW:LEV:IMM?", when: power}
    - {send: ":SOUR:RES:LEV:IMM {ohms}", check: ":SOUR:RES:LEV:IMM?", when: resistance}
  protections:
    - name: starting voltage (Von)
      when: current
      steps:
        - {send: ":SOUR:CURR:VON {volts:0.000}", check: ":SOUR:CURR:VON?"}
    # The only true cut-off. It is not the default, because a unit has misreported this mode.
    - name: cut-off voltage
      when: battery-mode
      unless: [power, resistance]
      steps:
        - ":SOUR:BATT:RANG {range-amps}"
        - {send: ":SOUR:BATT:LEV:IMM {amps}", check: ":SOUR:BATT:LEV:IMM?"}
        - {send: ":SOUR:BATT:VST {volts:0.000}", check: ":SOUR:BATT:VST?"}
        - {send: ":SOUR:BATT:VEN ON", check: ":SOUR:BATT:VEN?", expect: ON|1}
        - ":SOUR:BATT:CEN OFF"
        - ":SOUR:BATT:TEN OFF"
        - ":SOUR:FUNC:MODE BATT"
      undo: [":SOUR:FUNC:MODE FIX"]
    - name: cut-off voltage
      when: [power, resistance]
      warning: >-
        has no cut-off at a set power or resistance, so it would drain the cell if this computer died.
        `native-modes: false` on the channel's load regulates by current instead.
  switch-on: ":SOUR:INP:STAT ON"
  switch-off: ":SOUR:INP:STAT OFF"
  is-on: ":SOUR:INP:STAT?"
  trips:
    over-current protection: {ask: "STAT:QUES:COND?", bit: 1}
    over-power protection: {ask: "STAT:QUES:COND?", bit: 3}
    over-voltage protection: {ask: "STAT:QUES:COND?", bit: 12}
    protective shutdown: {ask: "STAT:QUES:COND?", bit: 13}
  volts: ":MEAS:VOLT?"
  amps: ":MEAS:CURR?"
models:
  - model: [DL3021, DL3021A]
    outputs: {1: {volts: 150 V, amps: 40 A, watts: 200 W, ranges: [{amps: 4 A}, {amps: 40 A}]}}
  - model: [DL3031, DL3031A]
    outputs: {1: {volts: 150 V, amps: 60 A, watts: 350 W, ranges: [{amps: 6 A}, {amps: 60 A}]}}
