driver: siglent-spd3303x
description: Siglent SPD3303X supplies
identity: {matches: '^[^,]*,\s*SPD3303X'}
# A CR breaks a command. An out-of-range setting may raise no error, so only the read-back shows it.
link: {terminator: LF, gap: 110 ms, read-delay: 100 ms}
slow-gap: 300 ms
errors: "SYST:ERR?"
supply:
  amps-step: 1 mA
  volts-resolution: 1 mV
  volts-accuracy: 12 mV
  prepare:
    - {send: "CH{n}:VOLT {volts:0.000}", check: "CH{n}:VOLT?"}
    - {send: "CH{n}:CURR {amps:0.000}", check: "CH{n}:CURR?"}
  switch-on: "OUTP CH{n},ON"
  switch-off: "OUTP CH{n},OFF"
  is-on: {ask: "SYST:STAT?", form: hex, bit: {1: 4, 2: 5}}
  volts: "MEAS:VOLT? CH{n}"
  amps: "MEAS:CURR? CH{n}"
models:
  # The third output cannot be programmed.
  - model: SPD3303X
    outputs: {1: {volts: 32 V, amps: 3.2 A}, 2: {volts: 32 V, amps: 3.2 A}}
  - model: SPD3303X-E
    amps-step: 10 mA
    volts-resolution: 10 mV
    volts-accuracy: 40 mV
    outputs: {1: {volts: 32 V, amps: 3.2 A}, 2: {volts: 32 V, amps: 3.2 A}}
