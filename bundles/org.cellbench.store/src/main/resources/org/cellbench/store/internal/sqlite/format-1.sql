-- Format 1, as docs/store.md describes it. Stored data depends on this file: add a script rather than change it.
CREATE TABLE folder (
  id TEXT NOT NULL, runs INTEGER NOT NULL, audit_entries INTEGER NOT NULL, audit_hash TEXT NOT NULL);
INSERT INTO folder VALUES (lower(hex(randomblob(16))), 0, 0, '');

CREATE TABLE audit (
  number INTEGER PRIMARY KEY, time TEXT NOT NULL, who TEXT NOT NULL, action TEXT NOT NULL, run INTEGER NOT NULL,
  detail TEXT NOT NULL, data_hash TEXT NOT NULL, previous TEXT NOT NULL, hash TEXT NOT NULL);
CREATE TRIGGER audit_is_not_changed BEFORE UPDATE ON audit
  BEGIN SELECT RAISE(ABORT, 'The audit trail is append-only'); END;
CREATE TRIGGER audit_is_not_shortened BEFORE DELETE ON audit
  BEGIN SELECT RAISE(ABORT, 'The audit trail is append-only'); END;

CREATE TABLE run (
  id INTEGER PRIMARY KEY, session INTEGER NOT NULL, state TEXT NOT NULL, reason TEXT NOT NULL, message TEXT NOT NULL,
  cycles INTEGER NOT NULL, time_us INTEGER NOT NULL, wall_clock TEXT NOT NULL, open_step TEXT NOT NULL,
  logic TEXT NOT NULL, samples INTEGER NOT NULL, tail_samples INTEGER NOT NULL, tail_end BLOB NOT NULL,
  chains BLOB NOT NULL, hash TEXT NOT NULL);

CREATE TABLE file (hash TEXT NOT NULL UNIQUE, text TEXT NOT NULL);

CREATE TABLE header (
  run INTEGER NOT NULL, number INTEGER NOT NULL, json TEXT NOT NULL, mark INTEGER NOT NULL,
  PRIMARY KEY (run, number));

CREATE TABLE block (
  run INTEGER NOT NULL, number INTEGER NOT NULL, samples INTEGER NOT NULL, data BLOB NOT NULL, mark INTEGER NOT NULL,
  PRIMARY KEY (run, number));

CREATE TABLE tail (
  run INTEGER NOT NULL, number INTEGER NOT NULL, data BLOB NOT NULL, mark INTEGER NOT NULL,
  PRIMARY KEY (run, number));

CREATE TABLE outline (
  run INTEGER NOT NULL, number INTEGER NOT NULL, data BLOB NOT NULL, mark INTEGER NOT NULL,
  PRIMARY KEY (run, number));

CREATE TABLE step (
  run INTEGER NOT NULL, number INTEGER NOT NULL, count INTEGER NOT NULL, cycle INTEGER NOT NULL, step INTEGER NOT NULL,
  kind TEXT NOT NULL, phase TEXT NOT NULL, check_up INTEGER NOT NULL, start_us INTEGER NOT NULL,
  end_us INTEGER NOT NULL, charge_ah REAL, discharge_ah REAL, charge_wh REAL, discharge_wh REAL, start_v REAL,
  end_v REAL, end_a REAL, start_degc REAL, max_degc REAL, ohms REAL, reason TEXT NOT NULL, mark INTEGER NOT NULL,
  PRIMARY KEY (run, number)) WITHOUT ROWID;

CREATE TABLE event (
  run INTEGER NOT NULL, number INTEGER NOT NULL, time_us INTEGER NOT NULL, kind TEXT NOT NULL, message TEXT NOT NULL,
  mark INTEGER NOT NULL, PRIMARY KEY (run, number)) WITHOUT ROWID;

CREATE TABLE criterion (
  run INTEGER NOT NULL, number INTEGER NOT NULL, time_us INTEGER NOT NULL, cycle INTEGER NOT NULL, name TEXT NOT NULL,
  condition TEXT NOT NULL, measured TEXT NOT NULL, passed INTEGER NOT NULL, mark INTEGER NOT NULL,
  PRIMARY KEY (run, number)) WITHOUT ROWID;

CREATE TABLE anchor (
  run INTEGER NOT NULL, number INTEGER NOT NULL, from_us INTEGER NOT NULL, offset_us INTEGER NOT NULL,
  mark INTEGER NOT NULL, PRIMARY KEY (run, number)) WITHOUT ROWID;
