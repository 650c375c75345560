driver: siglent-spd1000x
description: Siglent SPD1000X supplies
identity: {matches: '^[^,]*,\s*SPD1\d{3}X'}
# A CR breaks a command. An out-of-range setting may raise no error, so only the read-back shows it.
link: {terminator: LF, gap: 110 ms, read-delay: 150 ms}
slow-gap: 300 ms
errors: "SYST:ERR?"
supply:
  options: {sense: }
  amps-step: 1 mA
  volts-resolution: 1 mV
  volts-accuracy: 12 mV
  prepare:
    - {send: "MODE:SET 4W", when: sense}
    - {send: "MODE:SET 2W", when: no-sense}
    - {send: "CH{n}:VOLT {volts:0.000}", check: "CH{n}:VOLT?"}
    - {send: "CH{n}:CURR {amps:0.000}", check: "CH{n}:CURR?"}
  switch-on: "OUTP CH{n},ON"
  switch-off: "OUTP CH{n},OFF"
  is-on: {ask: "SYST:STAT?", form: hex, bit: 4}
  volts: "MEAS:VOLT? CH{n}"
  amps: "MEAS:CURR? CH{n}"
models:
  - {model: SPD1168X, outputs: {1: {volts: 16 V, amps: 8 A}}}
  - {model: SPD1305X, outputs: {1: {volts: 30 V, amps: 5 A}}}
