driver: siglent-sdl1000x
description: Siglent SDL1000X loads
identity: {matches: '^[^,]*,\s*SDL10\d0X'}
errors: "SYST:ERR?"
load:
  options: {sense: , native-modes: true, battery-mode: true}
  modes: [power, resistance]
  amps-step: 1 mA
  volts-resolution: 1 mV
  prepare:
    - {send: "SYST:SENS ON", when: sense}
    - {send: "SYST:SENS OFF", when: no-sense}
    - {send: ":SOUR:FUNC CURR", check: ":SOUR:FUNC?", expect: CURRENT, when: current}
    - {send: ":SOUR:FUNC POW", check: ":SOUR:FUNC?", expect: POWER, when: power}
    - {send: ":SOUR:FUNC RES", check: ":SOUR:FUNC?", expect: RESISTANCE, when: resistance}
    - {send: ":SOUR:CURR:IRANG {range-amps}", when: current}
    - {send: ":SOUR:CURR:VRANG {range-volts}", when: current}
    - {send: ":SOUR:CURR:LEV:IMM {amps:0.000}", check: ":SOUR:CURR:LEV:IMM?", when: current}
    - {send: ":SOUR:POW:LEV:IMM {watts:0.000}", check: ":SOUR:POW:LEV:IMM?", when: power}
    - {send: ":SOUR:RES:LEV:IMM {ohms:0.000}", check: ":SOUR:RES:LEV:IMM?", when: resistance}
  protections:
    # With the latch on it would go on sinking below this voltage.
    - name: starting voltage (Von)
      steps:
        - {send: ":SOUR:VOLT:LEV:ON {volts:0.000}", check: ":SOUR:VOLT:LEV:ON?"}
        - {send: ":SOUR:VOLT:LATC OFF", check: ":SOUR:VOLT:LATC?", expect: OFF|0}
    - name: over-current protection
      steps:
        - {send: ":SOUR:CURR:PROT:LEV {max-amps:0.000}", check: ":SOUR:CURR:PROT:LEV?"}
        - {send: ":SOUR:CURR:PROT:STAT ON", check: ":SOUR:CURR:PROT:STAT?", expect: ON|1}
    - name: cut-off voltage
      when: battery-mode
      steps:
        - ":SOUR:BATT:FUNC"
        - {send: ":SOUR:BATT:MODE CURRENT", when: current}
        - {send: ":SOUR:BATT:MODE POWER", when: power}
        - {send: ":SOUR:BATT:MODE RESISTANCE", when: resistance}
        - {send: ":SOUR:BATT:LEV {amps:0.000}", check: ":SOUR:BATT:LEV?", when: current}
        - {send: ":SOUR:BATT:LEV {watts:0.000}", check: ":SOUR:BATT:LEV?", when: power}
        - {send: ":SOUR:BATT:LEV {ohms:0.000}", check: ":SOUR:BATT:LEV?", when: resistance}
        - {send: ":SOUR:BATT:VOLT {volts:0.000}", check: ":SOUR:BATT:VOLT?"}
        - {send: ":SOUR:BATT:VOLT:STAT ON", check: ":SOUR:BATT:VOLT:STAT?", expect: ON|1}
        - ":SOUR:BATT:CAP:STAT OFF"
        - ":SOUR:BATT:TIM:STAT OFF"
      undo: [":SOUR:FUNC CURR"]
  switch-on: ":SOUR:INP:STAT ON"
  switch-off: ":SOUR:INP:STAT OFF"
  is-on: ":SOUR:INP:STAT?"
  volts: ":MEAS:VOLT?"
  amps: ":MEAS:CURR?"
models:
  - model: [SDL1020X, SDL1020X-E]
    outputs:
      1:
        volts: 150 V
        amps: 30 A
        watts: 200 W
        ranges: &ranges [{volts: 36 V, amps: 5 A}, {volts: 36 V}, {amps: 5 A}, {}]
  - model: [SDL1030X, SDL1030X-E]
    outputs: {1: {volts: 150 V, amps: 30 A, watts: 300 W, ranges: *ranges}}
