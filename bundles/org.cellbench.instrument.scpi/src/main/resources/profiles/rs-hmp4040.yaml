driver: rs-hmp4040
description: Rohde & Schwarz HMP supplies
identity: {matches: '^[^,]*,\s*HMP[24]0\d0'}
errors: "SYST:ERR?"
supply:
  amps-step: 1 mA
  volts-resolution: 1 mV
  volts-accuracy: 7 mV
  select: "INST:NSEL {n}"
  clear: ["VOLT:PROT:CLE"]
  prepare:
    - {send: "VOLT {volts:0.000}", check: "VOLT?"}
    - {send: "CURR {amps}", check: "CURR?"}
  protections:
    - name: over-voltage protection
      steps:
        - {send: "VOLT:PROT:LEV {max-volts:0.00}", check: "VOLT:PROT:LEV?"}
  switch-on: "OUTP ON"
  switch-off: "OUTP OFF"
  is-on: "OUTP?"
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
  trips:
    over-voltage protection: "VOLT:PROT:TRIP?"
    over-temperature protection: {ask: "STAT:QUES:INST:ISUM{n}:COND?", bit: 4}
models:
  - model: HMP4040
    outputs: {1: &large {volts: 32 V, amps: 10 A, watts: 160 W}, 2: *large, 3: *large, 4: *large}
  - model: HMP4030
    outputs: {1: *large, 2: *large, 3: *large}
  - model: HMP2030
    outputs: {1: &small {volts: 32 V, amps: 5 A, watts: 80 W}, 2: *small, 3: *small}
  - model: HMP2020
    outputs: {1: *large, 2: *small}
