driver: generic-load
description: Any load that speaks plain SCPI
errors: "SYST:ERR?"
load:
  options: {native-modes: false}
  modes: [power, resistance]
  prepare:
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
  switch-on: "INP ON"
  switch-off: "INP OFF"
  is-on: "INP?"
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
