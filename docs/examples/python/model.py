"""A small external model: linear long waves in any flume that setup.json describes.

    d(eta)/dt = -d(h u)/dx,    du/dt = -g d(eta)/dx

by leapfrog on a staggered grid, in the set-up's units. Usage: model.py <set-up folder> <output folder>
"""
import csv
import json
import math
import sys
from bisect import bisect
from pathlib import Path
from typing import Callable

CELLS = 400
COURANT = 0.9

Curve = Callable[[float], float]


def between(xs: list[float], ys: list[float]) -> Curve:
    """Straight lines between samples, held beyond the ends."""

    def curve(x: float) -> float:
        i = min(max(bisect(xs, x), 1), len(xs) - 1)
        share = min(max((x - xs[i - 1]) / (xs[i] - xs[i - 1]), 0.0), 1.0)
        return ys[i - 1] + share * (ys[i] - ys[i - 1])

    return curve


def read_curve(path: Path, column: str) -> Curve:
    """A column of a CSV file, as a function of the first."""
    with path.open(encoding="utf-8") as file:
        names, *rows = csv.reader(file)
    if column not in names:
        sys.exit(f"This model needs a column {column} in {path.name}.")
    return between([float(row[0]) for row in rows], [float(row[names.index(column)]) for row in rows])


def incoming(folder: Path, side: dict) -> Curve:
    """The elevation of the wave that a side sends in, against time."""
    if side["kind"] != "incoming":
        return lambda t: 0.0
    wave = side["wave"]
    eta = read_curve(folder / wave["file"], "eta")
    if wave["kind"] == "regular":  # Its file holds one period.
        return lambda t: math.tanh(t / wave["period"]) * eta(t % wave["period"])
    return eta


def refusal(setup: dict) -> str | None:
    """Why this model cannot run a set-up."""
    if "sides" not in setup or "runs" in setup or "y" in setup["domain"]:
        return "runs one flume at a time"
    if setup["features"] or "shaking" in setup:
        return "has no breaking, moving shoreline, moving bed or shaking"
    if any(probe["kind"] != "series" for probe in setup["probes"].values()):
        return "records gauges alone"
    if any(side.get("wave", {}).get("kind") == "trains" for side in setup["sides"].values()):
        return "makes no wave trains"
    return None


def main(folder: Path, output: Path) -> None:
    setup = json.loads((folder / "setup.json").read_text(encoding="utf-8"))
    if reason := refusal(setup):
        sys.exit(f"This model {reason}.")
    gravity, left, right = setup["gravity"], setup["sides"]["left"], setup["sides"]["right"]
    dx = (right["at"] - left["at"]) / CELLS
    faces = [left["at"] + i * dx for i in range(CELLS + 1)]
    centres = [x + dx / 2 for x in faces[:-1]]
    bed = read_curve(folder / "bed.csv", "z")
    depth = [max(0.0, -bed(x)) for x in faces]
    from_left, from_right = incoming(folder, left), incoming(folder, right)

    eta, u = [0.0] * CELLS, [0.0] * (CELLS + 1)
    if initial := setup.get("initial"):
        surface = read_curve(folder / initial["file"], "eta")
        eta = [surface(x) for x in centres]
        speed = initial.get("direction", 0) * math.sqrt(gravity / setup["depth"])  # 0 for water at rest
        u[1:-1] = [speed * surface(x) for x in faces[1:-1]]

    stable = COURANT * dx / math.sqrt(gravity * max(depth))
    dt = min(stable, *(probe["interval"] for probe in setup["probes"].values()))
    rows: dict[str, list[list[float]]] = {name: [] for name in setup["probes"]}
    for step in range(math.ceil(setup["duration"] / dt) + 1):
        t = setup["start"] + step * dt
        level = between(centres, eta)
        for name, probe in setup["probes"].items():
            rows[name].append([t, *(level(gauge["x"]) for gauge in probe["gauges"])])
        kick = dt / 2 if step == 0 else dt  # The velocity is half a step ahead.
        for i in range(1, CELLS):
            u[i] -= kick * gravity * (eta[i] - eta[i - 1]) / dx
        # A side that is no wall lets its own wave in, and any other out.
        if left["kind"] != "wall":
            u[0] = (2 * from_left(t + dt / 2) - eta[0]) * math.sqrt(gravity / depth[0])
        if right["kind"] != "wall":
            u[-1] = (eta[-1] - 2 * from_right(t + dt / 2)) * math.sqrt(gravity / depth[-1])
        for i in range(CELLS):
            eta[i] -= dt * (depth[i + 1] * u[i + 1] - depth[i] * u[i]) / dx

    for name, probe in setup["probes"].items():
        with (output / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows([["t", *(gauge["name"] for gauge in probe["gauges"])], *rows[name]])


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
