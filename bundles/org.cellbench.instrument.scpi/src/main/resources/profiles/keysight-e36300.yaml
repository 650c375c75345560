driver: keysight-e36300
description: Keysight E36300 supplies
identity: {matches: '^[^,]*,\s*E3631[123]A'}
errors: "SYST:ERR?"
supply:
  options: {sense: }
  amps-step: 1 mA
  volts-resolution: 1 mV
  volts-accuracy: 10 mV
  # The protection commands act on the selected output.
  select: "INST:NSEL {n}"
  clear: ["VOLT:PROT:CLE"]
  prepare:
    - {send: "VOLT:SENS EXT,(@{n})", when: sense}
    - {send: "VOLT:SENS INT,(@{n})", when: no-sense}
    - {send: "VOLT {volts:0.000},(@{n})", check: "VOLT? (@{n})"}
    - {send: "CURR {amps},(@{n})", check: "CURR? (@{n})"}
  protections:
    - name: over-voltage protection
      steps:
        - {send: "VOLT:PROT {max-volts:0.000}", check: "VOLT:PROT?"}
    # Its over-current protection trips on any constant current, which is what a charge is.
    - name: setting that allows a constant current
      steps: ["CURR:PROT:STAT 0"]
  switch-on: "OUTP 1,(@{n})"
  switch-off: "OUTP 0,(@{n})"
  is-on: "OUTP? (@{n})"
  trips:
    over-voltage protection: "VOLT:PROT:TRIP?"
    over-current protection: "CURR:PROT:TRIP?"
  volts: "MEAS:VOLT? (@{n})"
  amps: "MEAS:CURR? (@{n})"
models:
  # Its third output is negative.
  - model: E36311A
    outputs: {1: {volts: 6.18 V, amps: 5.15 A}, 2: {volts: 25.75 V, amps: 1.03 A, volts-resolution: 10 mV}}
  - model: E36312A
    outputs: {1: {volts: 6.18 V, amps: 5.15 A}, 2: {volts: 25.75 V, amps: 1.03 A}, 3: {volts: 25.75 V, amps: 1.03 A}}
  - model: E36313A
    outputs: {1: {volts: 6.18 V, amps: 10.3 A}, 2: {volts: 25.75 V, amps: 2.06 A}, 3: {volts: 25.75 V, amps: 2.06 A}}
