driver: generic-supply
description: Any supply with one output that speaks plain SCPI
errors: "SYST:ERR?"
supply:
  prepare:
    - {send: "VOLT {volts:0.000}", check: "VOLT?"}
    - {send: "CURR {amps}", check: "CURR?"}
  protections:
    - name: over-voltage protection
      steps:
        - {send: "VOLT:PROT {max-volts:0.000}", check: "VOLT:PROT?"}
  switch-on: "OUTP ON"
  switch-off: "OUTP OFF"
  is-on: "OUTP?"
  volts: "MEAS:VOLT?"
  amps: "MEAS:CURR?"
