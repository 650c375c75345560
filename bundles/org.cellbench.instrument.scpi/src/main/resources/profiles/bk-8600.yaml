driver: bk-8600
description: B&K Precision 8600 loads
identity:
  matches: '^\s*B&?K[^,]*,\s*(BK)?86\d\d'
  wake: [{send: "SYST:REM", when: rs232}]
errors: "SYST:ERR?"
load:
  options: {sense: , native-modes: true}
  modes: [power, resistance]
  amps-step: 1 mA
  volts-resolution: 1 mV
  # This restores the input's state, which has been set to off before.
  clear: ["PROT:CLE"]
  prepare:
    - {send: "REM:SENS ON", when: sense}
    - {send: "REM:SENS OFF", when: no-sense}
    - {send: "FUNC CURR", check: "FUNC?", expect: CURR.*|CC, doubtful: true, when: current}
    - {send: "FUNC POW", check: "FUNC?", expect: POW.*|CP|CW, doubtful: true, when: power}
    - {send: "FUNC RES", check: "FUNC?", expect: RES.*|CR, doubtful: true, when: resistance}
    - {send: "CURR {amps}", check: "CURR?", when: current}
    - {send: "POW {watts}", check: "POW?", when: power}
    - {send: "RES {ohms}", check: "RES?", when: resistance}
  protections:
    - name: starting voltage (Von)
      steps:
        - {send: "VOLT:ON {volts:0.000}", check: "VOLT:ON?"}
    # With the latch on it would go on sinking below that voltage.
    - name: stop below Von
      steps:
        - {send: "VOLT:LATC OFF", check: "VOLT:LATC?", expect: OFF|0}
    - name: over-current protection
      steps:
        - {send: "CURR:PROT:LEV {max-amps:0.000}", check: "CURR:PROT:LEV?"}
        - {send: "CURR:PROT:STAT ON", check: "CURR:PROT:STAT?", expect: ON|1}
  switch-on: "INP ON"
  switch-off: "INP OFF"
  is-on: "INP?"
  trips:
    over-current protection: {ask: "STAT:QUES:COND?", bit: 1}
    over-power protection: {ask: "STAT:QUES:COND?", bit: 3}
    over-temperature protection: {ask: "STAT:QUES:COND?", bit: 4}
    over-voltage protection: {ask: "STAT:QUES:COND?", bit: 12}
    protective shutdown: {ask: "STAT:QUES:COND?", bit: 13}
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
models:
  - {model: [8600, 8600B], outputs: {1: {volts: 120 V, amps: 30 A, watts: 150 W}}}
  - {model: [8601, 8601B], outputs: {1: {volts: 120 V, amps: 60 A, watts: 250 W}}}
