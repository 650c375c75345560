driver: itech-it8500
description: Itech IT8500+ loads, in their SCPI mode
identity:
  matches: '^[^,]*,\s*IT85\d\d'
  wake: ["SYST:REM"]
errors: "SYST:ERR?"
load:
  options: {sense: , native-modes: true}
  modes: [power, resistance]
  amps-step: 1 mA
  volts-resolution: 1 mV
  prepare:
    - {send: "SYST:SENS ON", when: sense}
    - {send: "SYST:SENS OFF", when: no-sense}
    - {send: "FUNC CURR", check: "FUNC?", expect: CURR.*|CC, doubtful: true, when: current}
    - {send: "FUNC POW", check: "FUNC?", expect: POW.*|CP|CW, doubtful: true, when: power}
    - {send: "FUNC RES", check: "FUNC?", expect: RES.*|CR, doubtful: true, when: resistance}
    - {send: "CURR:RANG {range-amps}"}
    - {send: "CURR {amps}", check: "CURR?", when: current}
    - {send: "POW {watts}", check: "POW?", when: power}
    - {send: "RES {ohms}", check: "RES?", when: resistance}
  protections:
    - name: starting voltage (Von)
      steps:
        - {send: "VOLT:ON {volts:0.000}", check: "VOLT:ON?"}
    - name: cut-off voltage
      steps:
        - {send: "VOLT:OFF {volts:0.000}", check: "VOLT:OFF?"}
    - name: over-current protection
      steps:
        - {send: "CURR:PROT {max-amps:0.000}", check: "CURR:PROT?"}
  switch-on: "INP ON"
  switch-off: "INP OFF"
  is-on: "INP?"
  trips:
    over-current protection: {ask: "STAT:QUES:COND?", bit: 1}
    over-power protection: {ask: "STAT:QUES:COND?", bit: 3}
    over-temperature protection: {ask: "STAT:QUES:COND?", bit: 4}
    over-voltage protection: {ask: "STAT:QUES:COND?", bit: 13}
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
models:
  - model: [IT8511+, IT8511A+, IT8511, IT8511A]
    outputs: {1: {volts: 120 V, amps: 30 A, watts: 150 W, ranges: &ranges [{amps: 3 A}, {amps: 30 A}]}}
  - model: [IT8512+, IT8512A+, IT8512, IT8512A]
    outputs: {1: {volts: 120 V, amps: 30 A, watts: 300 W, ranges: *ranges}}
  - {model: IT8511B*, outputs: {1: {amps: 10 A, watts: 150 W}}}
  - {model: IT8512B*, outputs: {1: {amps: 15 A, watts: 300 W}}}
  - {model: IT8512C*, outputs: {1: {amps: 60 A, watts: 300 W}}}
  - {model: IT8513C*, outputs: {1: {amps: 120 A, watts: 600 W}}}
