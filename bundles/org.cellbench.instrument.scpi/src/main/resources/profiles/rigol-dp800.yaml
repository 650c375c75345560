driver: rigol-dp800
description: Rigol DP800 supplies
identity: {matches: '^[^,]*,\s*DP8\d\d'}
link: {gap: 50 ms}
serial: {terminator: CRLF}
errors: "SYST:ERR?"
supply:
  options: {sense: }
  amps-step: 1 mA
  volts-resolution: 0.1 mV
  volts-accuracy: 22 mV
  # Models without an A read in steps of 10 mV unless they have the option for more.
  resolution-query: ":MEAS:VOLT? CH1"
  clear: [":OUTP:OVP:CLEAR CH{n}", ":OUTP:OCP:CLEAR CH{n}"]
  prepare:
    - {send: ":OUTP:SENS CH{n},ON", check: ":OUTP:SENS? CH{n}", expect: ON|1, when: sense}
    - {send: ":OUTP:SENS CH{n},OFF", when: no-sense}
    - {send: ":SOUR{n}:VOLT {volts:0.000}", check: ":SOUR{n}:VOLT?"}
    - {send: ":SOUR{n}:CURR {amps}", check: ":SOUR{n}:CURR?"}
  protections:
    - name: over-voltage protection
      steps:
        - {send: ":OUTP:OVP:VAL CH{n},{max-volts:0.000}", check: ":OUTP:OVP:VAL? CH{n}"}
        - {send: ":OUTP:OVP CH{n},ON", check: ":OUTP:OVP? CH{n}", expect: ON|1}
    - name: over-current protection
      steps:
        - {send: ":OUTP:OCP:VAL CH{n},{max-amps:0.000}", check: ":OUTP:OCP:VAL? CH{n}"}
        - {send: ":OUTP:OCP CH{n},ON", check: ":OUTP:OCP? CH{n}", expect: ON|1}
  switch-on: ":OUTP CH{n},ON"
  switch-off: ":OUTP CH{n},OFF"
  is-on: ":OUTP? CH{n}"
  trips:
    over-voltage protection: ":OUTP:OVP:QUES? CH{n}"
    over-current protection: ":OUTP:OCP:QUES? CH{n}"
  volts: {ask: ":MEAS:ALL? CH{n}", field: 1, fields: 3}
  amps: {ask: ":MEAS:ALL? CH{n}", field: 2, fields: 3}
models:
  - model: [DP832, DP832A]
    outputs: {1: {volts: 30 V, amps: 3 A}, 2: {volts: 30 V, amps: 3 A}, 3: {volts: 5 V, amps: 3 A}}
  # Its third output is negative.
  - model: [DP831, DP831A]
    outputs: {1: {volts: 8 V, amps: 5 A}, 2: {volts: 30 V, amps: 2 A}}
  - model: [DP821, DP821A]
    outputs: {1: {volts: 60 V, amps: 1 A}, 2: {volts: 8 V, amps: 10 A}}
  # 20 V at 10 A or 40 V at 5 A, as chosen on its panel.
  - model: [DP811, DP811A]
    outputs: {1: {volts: 40 V, amps: 10 A, watts: 200 W}}
