"""A small outside model: linear long waves in a flume that ends in a wall.

    d(eta)/dt = -d(h u)/dx,    du/dt = -g d(eta)/dx    (SI units)

by leapfrog on a staggered grid. Usage: model.py <set-up folder> <output folder>
"""
import csv
import json
import math
import sys
from bisect import bisect
from pathlib import Path
from typing import Callable

GRAVITY = 9.81  # m/s^2
CELLS = 400
DURATION = 36.0  # s


def read_curve(path: Path) -> tuple[list[float], Callable[[float], float]]:
    """The first column of a CSV file, and the second as a function of it."""
    with path.open() as file:
        xs, ys = zip(*(map(float, row) for row in list(csv.reader(file))[1:]))

    def curve(x: float) -> float:
        i = min(max(bisect(xs, x), 1), len(xs) - 1)
        share = min(max((x - xs[i - 1]) / (xs[i] - xs[i - 1]), 0.0), 1.0)
        return ys[i - 1] + share * (ys[i] - ys[i - 1])

    return list(xs), curve


def main(setup_folder: Path, output_folder: Path) -> None:
    setup = json.loads((setup_folder / "setup.json").read_text(encoding="utf-8"))
    _, bed = read_curve(setup_folder / "bed.csv")
    times, incident = read_curve(setup_folder / "solitary.csv")

    left, right = setup["domain"]["x"]
    dx = (right - left) / CELLS
    depth = [-bed(left + i * dx) for i in range(CELLS + 1)]
    dt = 0.9 * dx / math.sqrt(GRAVITY * max(depth))
    cells = {g["name"]: min(int((g["x"] - left) / dx), CELLS - 1) for g in setup["gauges"]}
    eta, u = [0.0] * CELLS, [0.0] * (CELLS + 1)

    with (output_folder / "gauges.csv").open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["t", *cells])
        for step in range(round(DURATION / dt)):
            t = times[0] - 3.0 + step * dt
            table.writerow([t, *(eta[i] for i in cells.values())])
            # The open end lets the incident wave in and the reflected one out.
            u[0] = (2 * incident(t) - eta[0]) * math.sqrt(GRAVITY / depth[0])
            for i in range(1, CELLS):
                u[i] -= dt * GRAVITY * (eta[i] - eta[i - 1]) / dx
            for i in range(CELLS):
                eta[i] -= dt * (depth[i + 1] * u[i + 1] - depth[i] * u[i]) / dx


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
