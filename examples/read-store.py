#!/usr/bin/env python3
"""Prints a run's rows as CSV straight from a data folder, as docs/store.md describes format 1.

Usage: read-store.py FOLDER RUN
It needs only Python's standard library, and does not check the hashes.
"""
import math
import pathlib
import sqlite3
import struct
import sys
import zlib

RAW, NUDGE, NEGATIVE_ZERO = 23, 24, 25


def wrap(number):
    return (number + 2**63) % 2**64 - 2**63


def unzigzag(number):
    return (number >> 1) ^ -(number & 1)


def unsigned(source):
    number = shift = 0
    for byte in source:
        number |= (byte & 127) << shift
        shift += 7
        if byte < 128:
            return number
    raise ValueError("a column ends too soon")


def signed(source):
    return unzigzag(unsigned(source))


def columns(data):
    source = iter(data)
    lengths = [unsigned(source) for _ in range(13)]
    return [bytes(next(source) for _ in range(length)) for length in lengths]


def readings(source):
    scale, digits, nudge = RAW, 0x7FF8 << 48, 0
    while True:
        token = unsigned(source)
        if token:
            digits = wrap(digits + unzigzag(token - 1))
        else:
            instruction = next(source)
            if instruction == NEGATIVE_ZERO:
                yield -0.0
                continue
            if instruction == NUDGE:
                nudge = signed(source)
                continue
            scale, digits = instruction, signed(source)
        bits = digits if scale == RAW else struct.unpack("<q", struct.pack("<d", digits / 10**scale))[0]
        yield struct.unpack("<d", struct.pack("<q", wrap(bits + nudge)))[0]
        nudge = 0


def add_totals(totals, gains, half, ends, errors):
    for volts, amps in ends:
        charge = abs(amps * half)
        direction = 0 if amps > 0 else 1
        gains[direction] += charge
        gains[direction + 2] += charge * abs(volts)
    for i, error in enumerate(errors):
        gain = gains[i] if abs(gains[i]) < 2**53 else 0.0
        totals[i] = wrap(totals[i] + round(gain) + error)
        gains[i] = gain - round(gain)
        if abs(error) == 1:
            gains[i] = -0.499 * error
        elif error:
            gains[i] = 0.0
            if i < 2:
                gains[i + 2] += error * abs(ends[1][0])


def rows(block):
    changes, time, *sensors, tap_column, position = map(iter, block[:8])
    error_columns = [iter(column) for column in block[8:12]]
    sensors = [readings(column) for column in sensors]
    values, taps, tap_readers = [math.nan] * 4, [], []
    micros = interval = cycle = step = 0
    totals, gains, before = [0] * 4, [0.0] * 4, (0.0, 0.0)
    for changed in changes:
        decimals = block[12][0]
        if changed & 1:
            interval = wrap(interval + signed(time))
        micros = wrap(micros + interval)
        values = [next(sensors[i]) if changed & (2 << i) else values[i] for i in range(4)]
        if changed & 32:
            count = unsigned(tap_column)
            tap_readers += [readings(tap_column) for _ in range(count - len(tap_readers))]
            taps = [next(reader) for reader in tap_readers[:count]]
        if changed & 64:
            cycle += signed(position)
            step += signed(position)
        errors = [signed(column) if changed & 128 else 0 for column in error_columns]
        add_totals(totals, gains, interval / 7.2 * 10 ** (decimals - 9), (before, values[:2]), errors)
        before = values[:2]
        yield [micros, *values, cycle, step, *(total / 10**decimals for total in totals), " ".join(map(repr, taps))]


def blocks(database, run):
    for (data,) in database.execute("SELECT data FROM block WHERE run = ? ORDER BY number", [run]):
        yield columns(zlib.decompress(data))
    pieces = database.execute("SELECT data FROM tail WHERE run = ? ORDER BY number", [run]).fetchall()
    pieces += database.execute("SELECT tail_end FROM run WHERE id = ?", [run]).fetchall()
    yield [b"".join(column) for column in zip(*(columns(data) for (data,) in pieces))]


def main(folder, run):
    database = sqlite3.connect(pathlib.Path(folder, "cellbench.db").resolve().as_uri() + "?mode=ro", uri=True)
    database.execute("BEGIN")
    if database.execute("PRAGMA user_version").fetchone() != (1,):
        sys.exit("This script reads format 1 only.")
    if not database.execute("SELECT 1 FROM run WHERE id = ?", [run]).fetchone():
        sys.exit(f"There is no run {run}.")
    print("time_us,voltage_v,current_a,temperature_degc,ambient_degc,cycle,step_count,"
          "charge_ah,discharge_ah,charge_wh,discharge_wh,cell_voltages_v")
    for block in blocks(database, run):
        for row in rows(block):
            print(",".join("" if value != value else str(value) for value in row))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
