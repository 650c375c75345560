driver: rs-ngl200
description: Rohde & Schwarz NGL200 and NGM200 supplies
identity: {matches: '^[^,]*,\s*NG[LM]20[12]'}
errors: "SYST:ERR?"
supply:
  options: {sense: }
  amps-step: 1 mA
  volts-resolution: 0.1 mV
  volts-accuracy: 4 mV
  select: "INST:NSEL {n}"
  prepare:
    - {send: "VOLT:SENS EXT", when: sense}
    - {send: "VOLT:SENS INT", when: no-sense}
    - {send: "VOLT {volts:0.000}", check: "VOLT?"}
    - {send: "CURR {amps}", check: "CURR?"}
  protections:
    - name: over-voltage protection
      # The sources disagree on whether VOLT:PROT is the level or the switch. The read-back tells.
      steps:
        - {send: "VOLT:PROT {max-volts:0.000}", check: "VOLT:PROT?"}
      otherwise:
        - {send: "VOLT:PROT:LEV {max-volts:0.000}", check: "VOLT:PROT:LEV?"}
        - {send: "VOLT:PROT ON", check: "VOLT:PROT?", expect: ON|1}
  switch-on: "OUTP ON"
  switch-off: "OUTP OFF"
  is-on: "OUTP?"
  volts: {ask: "READ?", field: 1, fields: 2}
  amps: {ask: "READ?", field: 2, fields: 2}
  trips:
    over-temperature protection: {ask: "STAT:QUES:INST:ISUM{n}:COND?", bit: 4}
    over-voltage protection: {ask: "STAT:QUES:INST:ISUM{n}:COND?", bit: 9}
    electronic fuse: {ask: "STAT:QUES:INST:ISUM{n}:COND?", bit: 10}
models:
  - model: [NGL201, NGM201]
    outputs: {1: &output {volts: 20 V, amps: 6 A, watts: 60 W}}
  - model: [NGL202, NGM202]
    outputs: {1: *output, 2: *output}
