#!/usr/bin/env python3
"""Rewrites the method tables and redraws the plots of the chemistry pages, from the built product.

Needs matplotlib. Name chemistries as arguments to do only those, and add --tables to leave the plots alone.
"""
import csv
import json
import math
import pathlib
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parent.parent
NICD = "{chemistry: nicd, capacity: 1000 mAh}"
NIMH = "{chemistry: nimh, capacity: 2000 mAh}"
LIION = "{chemistry: liion, capacity: 2900 mAh}"
LEAD = "{chemistry: leadacid, capacity: 7 Ah, series: 6}"
# For each method: the cell, the arguments that the plot needs, and the simulated conditions.
PLOTS = {
    "nicd": [
        ("minus-delta-v", NICD, "trickle-time: 30 min", ""),
        ("dt-dt", NICD, "trickle-time: 30 min", ""),
        ("semi-constant-current", NICD, "", ""),
        ("timer", NICD, "trickle-time: 2 h", ""),
        ("trickle", NICD, "time: 60 h", ""),
        ("float", NICD, "current: 0.02C", ""),
        ("low-temperature", "{model: VB30}", "", "ambient: -10 degC"),
        ("voltage-controlled", NICD, "override: true, trickle-time: 30 min", ""),
        ("v-taper", NICD, "override: true, total-timer: 3 h", ""),
        ("cc-cv", NICD, "override: true, total-timer: 6 h", ""),
    ],
    "nimh": [("rapid", NIMH, "trickle-time: 30 min", ""), ("standard", NIMH, "", "")],
    "liion": [("cc-cv", LIION, "", "")],
    "leadacid": [("cc-cv", LEAD, "float-time: 2 h", ""), ("v-taper", LEAD, "trickle-time: 2 h", "")],
}
CURVES = [("Voltage / V", "#1f5fa8"), ("Current / A", "#c2571a"), ("Surface Temperature / degC", "#2e7d4f")]


def cellbench(*arguments, folder=ROOT):
    done = subprocess.run([ROOT / "cellbench", *arguments], cwd=folder, capture_output=True, encoding="utf-8")
    if done.returncode > 1:
        sys.exit(done.stderr)
    return done.stdout


def simulate(method, cell, arguments, conditions):
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "plan.yaml").write_text(
            f"cell: {cell}\nsample: 5 s\nsimulation: {{{conditions}}}\nsteps: [{{method: {method}, {arguments}}}]")
        cellbench("run", "plan.yaml", "--simulate", "1", folder=folder)
        cellbench("export", "1", "--out", "run.bdf.csv", folder=folder)
        with open(folder / "run.bdf.csv", encoding="utf-8") as rows:
            return list(csv.DictReader(rows)), json.loads(cellbench("steps", "1", "--json", folder=folder))


def draw(chemistry):
    from matplotlib.figure import Figure

    plots = PLOTS[chemistry]
    columns = min(2, len(plots))
    lines = math.ceil(len(plots) / columns)
    figure = Figure(figsize=(5.2 * columns, 3.6 * lines), layout="constrained")
    for panel, plot in zip(figure.subfigures(lines, columns, squeeze=False).flat, plots):
        rows, steps = simulate(*plot)
        hours = [float(row["Test Time / s"]) / 3600 for row in rows]
        axes = panel.subplots(3, sharex=True, height_ratios=[2, 1, 1])
        for axis, (column, colour) in zip(axes, CURVES):
            axis.plot(hours, [float(row[column]) for row in rows], color=colour, linewidth=1.2)
            axis.set_ylabel(column.split(" / ")[1].replace("deg", "°"))
            axis.spines[["top", "right"]].set_visible(False)
            for step in steps[1:]:
                axis.axvline(step["start_s"] / 3600, color="grey", linewidth=0.7, linestyle=":")
        axes[1].set_ylim(0, 1.15 * axes[1].get_ylim()[1])
        axes[2].set_xlabel("hours")
        panel.suptitle(plot[0], fontweight="bold")
        axes[0].set_title("; ".join(f"{step['phase']} → {step['reason']}" for step in steps), fontsize=7)
    (ROOT / "docs/images").mkdir(exist_ok=True)
    figure.savefig(ROOT / f"docs/images/{chemistry}-methods.png", dpi=90)


for name in [each for each in sys.argv[1:] if each in PLOTS] or PLOTS:
    page = ROOT / f"docs/{name}.md"
    introduction = page.read_text(encoding="utf-8").split("\n### ")[0].rstrip()
    page.write_text(f"{introduction}\n\n{cellbench('methods', name)}", encoding="utf-8")
    if "--tables" not in sys.argv:
        draw(name)
