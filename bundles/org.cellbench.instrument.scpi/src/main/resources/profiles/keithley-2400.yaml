driver: keithley-2400
description: Keithley 2400 source-measure unit
identity: {matches: '^[^,]*,\s*MODEL 240[01]\b'}
serial: {terminator: CR}
errors: "SYST:ERR?"
start:
  # In its normal off state the terminals are a source of 0 V, which drains a cell.
  - {send: ":OUTP:SMOD HIMP", check: ":OUTP:SMOD?", expect: HIMP.*}
source-measure:
  options: {sense: }
  amps-step: 0.05 mA
  volts-resolution: 0.1 mV
  volts-accuracy: 3 mV
  # With the output off it answers no reading.
  reads-when-off: false
  prepare:
    - {send: ":OUTP:SMOD HIMP", check: ":OUTP:SMOD?", expect: HIMP.*}
    - ":SOUR:CLE:AUTO OFF"
    - {send: ":SYST:RSEN ON", when: sense}
    - {send: ":SYST:RSEN OFF", when: no-sense}
    - ":SENS:FUNC:CONC ON"
    - ':SENS:FUNC "VOLT"'
    - ':SENS:FUNC "CURR"'
    - ":FORM:ELEM VOLT,CURR,STAT"
    # A cell is cycled by sourcing the end voltage, with the current limit as the rate.
    - {send: ":SOUR:FUNC VOLT", check: ":SOUR:FUNC?", expect: VOLT.*, unless: listen}
    - {send: ":SENS:CURR:PROT {amps:0.000000}", check: ":SENS:CURR:PROT?", unless: listen}
    - {send: ":SOUR:VOLT {volts}", check: ":SOUR:VOLT?", unless: listen}
    # At rest it sources no current. A voltage limit below the cell's would draw some.
    - {send: ":SOUR:FUNC CURR", check: ":SOUR:FUNC?", expect: CURR.*, when: listen}
    - {send: ":SOUR:CURR {amps}", check: ":SOUR:CURR?", when: listen}
    - {send: ":SENS:VOLT:PROT 21", when: listen}
  switch-on: ":OUTP ON"
  switch-off: ":OUTP OFF"
  is-on: ":OUTP?"
  volts: {ask: ":READ?", field: 1, fields: 3}
  amps: {ask: ":READ?", field: 2, fields: 3}
models:
  # Above 21 V it gives only 105 mA.
  - {model: [MODEL 2400, "*"], outputs: {1: {volts: 21 V, amps: 1.05 A}}}
