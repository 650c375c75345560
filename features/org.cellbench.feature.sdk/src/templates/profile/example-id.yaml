# A supply with one output. The manual's page on profiles has every key, and loads, scanners and relays.
driver: example-id
description: Example supplies
errors: "SYST:ERR?"
supply:
  prepare:
    # `check` reads the setting back before the output goes on.
    - {send: "VOLT {volts:0.000}", check: "VOLT?"}
    - {send: "CURR {amps}", check: "CURR?"}
  protections:
    # What guards the cell when the computer cannot.
    - name: over-voltage protection
      steps:
        - {send: "VOLT:PROT {max-volts:0.000}", check: "VOLT:PROT?"}
  switch-on: "OUTP ON"
  switch-off: "OUTP OFF"
  is-on: "OUTP?"
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
