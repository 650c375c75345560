driver: keysight-e3631a
description: Keysight E3631A supply
identity:
  matches: '^[^,]*,\s*E3631A'
  wake: [{send: "SYST:REM", when: rs232}]
link: {timeout: 3 s}
serial: {framing: 8N2, flow: dtr-dsr}
errors: "SYST:ERR?"
supply:
  one-switch: true
  amps-step: 1 mA
  select: "INST:NSEL {n}"
  prepare:
    - {send: "VOLT {volts:0.000}", check: "VOLT?"}
    - {send: "CURR {amps}", check: "CURR?"}
  switch-on: "OUTP ON"
  switch-off: "OUTP OFF"
  is-on: "OUTP?"
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
models:
  # Its third output is negative.
  - model: E3631A
    outputs:
      1: {volts: 6 V, amps: 5 A, volts-resolution: 0.5 mV, volts-accuracy: 9 mV}
      2: {volts: 25 V, amps: 1 A, volts-resolution: 1.5 mV, volts-accuracy: 22 mV}
