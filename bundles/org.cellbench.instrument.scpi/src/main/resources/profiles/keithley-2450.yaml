driver: keithley-2450
description: Keithley 2450 source-measure unit
identity: {matches: '^[^,]*,\s*MODEL 2450\b'}
errors: "SYST:ERR?"
# Its other languages have no such error queue, and changing the language takes a restart.
require:
  - {check: "*LANG?", expect: SCPI, cure: "Set its command set to SCPI in its menu, and restart it."}
start:
  # In its normal off state the terminals are a source of 0 V, which drains a cell.
  - {send: ":OUTP:VOLT:SMOD HIMP", check: ":OUTP:VOLT:SMOD?", expect: HIMP.*}
  - {send: ":OUTP:CURR:SMOD HIMP", check: ":OUTP:CURR:SMOD?", expect: HIMP.*}
source-measure:
  options: {sense: }
  amps-step: 0.05 mA
  volts-resolution: 0.1 mV
  volts-accuracy: 3 mV
  reads-when-off: false
  prepare:
    - {send: ":OUTP:VOLT:SMOD HIMP", check: ":OUTP:VOLT:SMOD?", expect: HIMP.*}
    - {send: ":OUTP:CURR:SMOD HIMP", check: ":OUTP:CURR:SMOD?", expect: HIMP.*}
    - {send: ":SENS:CURR:RSEN ON", when: sense}
    - {send: ":SENS:VOLT:RSEN ON", when: sense}
    - {send: ":SENS:CURR:RSEN OFF", when: no-sense}
    - {send: ":SENS:VOLT:RSEN OFF", when: no-sense}
    # A cell is cycled by sourcing the end voltage, with the current limit as the rate.
    - {send: ":SOUR:FUNC VOLT", check: ":SOUR:FUNC?", expect: VOLT.*, unless: listen}
    - {send: ':SENS:FUNC "CURR"', unless: listen}
    # Without this it reports the voltage that was set, not the cell's.
    - {send: ":SOUR:VOLT:READ:BACK ON", unless: listen}
    - {send: ":SOUR:VOLT:ILIM {amps:0.000000}", check: ":SOUR:VOLT:ILIM?", unless: listen}
    - {send: ":SOUR:VOLT {volts}", check: ":SOUR:VOLT?", unless: listen}
    # At rest it sources no current. A voltage limit below the cell's would draw some.
    - {send: ":SOUR:FUNC CURR", check: ":SOUR:FUNC?", expect: CURR.*, when: listen}
    - {send: ':SENS:FUNC "VOLT"', when: listen}
    - {send: ":SOUR:CURR {amps}", check: ":SOUR:CURR?", when: listen}
    - {send: ":SOUR:CURR:VLIM 21", when: listen}
  switch-on: ":OUTP ON"
  switch-off: ":OUTP OFF"
  is-on: ":OUTP?"
  volts: {ask: &read ':READ? "defbuffer1",SOUR,READ', field: 1, fields: 2}
  amps: {ask: *read, field: 2, fields: 2}
  listening:
    volts: {ask: *read, field: 2, fields: 2}
    amps: {ask: *read, field: 1, fields: 2}
models:
  # Above 21 V it gives only 105 mA.
  - {model: [MODEL 2450, "*"], outputs: {1: {volts: 21 V, amps: 1.05 A}}}
