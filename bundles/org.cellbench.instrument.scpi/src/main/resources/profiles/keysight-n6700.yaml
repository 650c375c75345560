driver: keysight-n6700
description: Keysight N6700 modular supplies
identity: {matches: '^[^,]*,\s*N670\d[A-C]'}
errors: "SYST:ERR?"
supply:
  options: {sense: }
  prepare:
    # A trip leaves the output programmed on. It has been switched off before this is sent.
    - "OUTP:PROT:CLE (@{n})"
    - {send: "VOLT:SENS:SOUR EXT,(@{n})", when: sense}
    - {send: "VOLT:SENS:SOUR INT,(@{n})", when: no-sense}
    - {send: "VOLT {volts:0.000},(@{n})", check: "VOLT? (@{n})"}
    - {send: "CURR {amps},(@{n})", check: "CURR? (@{n})"}
  protections:
    - name: over-voltage protection
      steps:
        - {send: "VOLT:PROT {max-volts:0.000},(@{n})", check: "VOLT:PROT? (@{n})"}
    # Its over-current protection trips on any constant current, which is what a charge is.
    - name: setting that allows a constant current
      steps: ["CURR:PROT:STAT OFF,(@{n})"]
    # Any traffic feeds it, and an output is asked for its state every few seconds. It is lost with the power.
    - name: watchdog
      steps:
        - {send: "OUTP:PROT:WDOG:DEL 15", check: "OUTP:PROT:WDOG:DEL?", expect: '\+?(15(\.0*)?|1\.50*E\+?0*1)'}
        - {send: "OUTP:PROT:WDOG ON", check: "OUTP:PROT:WDOG?", expect: ON|\+?1}
  switch-on: "OUTP ON,(@{n})"
  switch-off: "OUTP OFF,(@{n})"
  is-on: "OUTP? (@{n})"
  trips:
    over-voltage protection: {ask: "STAT:QUES:COND? (@{n})", bit: 0}
    over-current protection: {ask: "STAT:QUES:COND? (@{n})", bit: 1}
    over-temperature protection: {ask: "STAT:QUES:COND? (@{n})", bit: 4}
    watchdog or coupled protection: {ask: "STAT:QUES:COND? (@{n})", bit: 11}
  volts: "MEAS:VOLT? (@{n})"
  amps: "MEAS:CURR? (@{n})"
models:
  # The ranges are those of the modules, which refuse what they cannot do.
  - model: N670*
    outputs: {1: {}, 2: {}, 3: {}, 4: {}}
