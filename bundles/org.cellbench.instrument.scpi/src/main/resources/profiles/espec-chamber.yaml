driver: espec-chamber
description: Espec climate chambers (P300, SCP-220, GL)
identity:
  ask: "ROM?"
  matches: '^(?!OK:|NA:|OFF$|STANDBY$|CONSTANT$|RUN$)(?<model>[A-Z][^,]*)$'
  # It knows no *IDN?, and is known by how it says so.
  detect: '^NA:'
link: {terminator: CRLF, gap: 500 ms, query-gap: 200 ms}
acknowledge: "OK:"
chamber:
  temperature: {ask: "MON?", field: 1}
  alarms: {ask: "MON?", field: last}
  set:
    - {send: "TEMP,S{celsius:0.0}", check: {ask: "TEMP?", field: 2}}
    - "MODE,CONSTANT"
