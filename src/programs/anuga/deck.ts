/** A deck for ANUGA: a Python script, and the tables that it reads. */
import { GRAVITY } from "../../solvers/gravity.ts";
import {
  describeGrid,
  fieldRows,
  gradedLines,
  incomingOf,
  lines,
  numberRows,
  seriesTimes,
  short,
} from "../deck_parts.ts";
import type { Deck } from "../program.ts";
import type { Tank, TankSide } from "../tank.ts";

function boundaryOf(side: TankSide): string {
  return typeof side !== "string" ? "inlet" : side === "wall" ? "wall" : "still";
}

function script(tank: Tank): string {
  const inlet = incomingOf(tank);
  const sides = Object.entries(tank.sides).map(([name, side]) => `"${name}": ${boundaryOf(side)}`);
  const [from, to] = inlet?.span?.map(short) ?? [];
  return lines([
    `# ${tank.title}`,
    "# Run it with: python deck.py",
    "# Metres and seconds. Levels are above still water.",
    "import anuga",
    "import numpy as np",
    "from scipy.interpolate import RegularGridInterpolator",
    "",
    "# Four triangles fill each rectangle between these lines.",
    'x, y = np.loadtxt("x.txt"), np.loadtxt("y.txt")',
    "points, triangles, sides = anuga.rectangular_cross(len(x) - 1, len(y) - 1)",
    "points = np.array(points)",
    "for axis, lines in enumerate([x, y]):",
    "    points[:, axis] = np.interp(points[:, axis], np.linspace(0, 1, len(lines)), lines)",
    ...!from ? [] : [
      "# Beside the paddle, its side is a wall.",
      "for (triangle, edge), name in sides.items():",
      `    if name == "left" and not ${from} < points[triangles[triangle], 1].mean() < ${to}:`,
      '        sides[triangle, edge] = "beside"',
    ],
    "domain = anuga.Domain(points, triangles, sides)",
    'domain.set_name("run")',
    'domain.set_flow_algorithm("DE1")',
    `domain.g = ${GRAVITY}`,
    'domain.set_quantities_to_be_stored({"elevation": 1, "stage": 2})',
    "domain.set_minimum_storable_height(0)",
    "",
    "",
    "def field(name):",
    '    """A table on the lines above, at the centroids."""',
    "    table = RegularGridInterpolator((y, x), np.loadtxt(name))",
    "    return table(domain.get_centroid_coordinates(absolute=True)[:, ::-1])",
    "",
    "",
    'bed = field("bed.txt")',
    tank.still ? "stage = np.maximum(bed, 0)" : 'stage = np.maximum(bed, field("level.txt"))',
    'domain.set_quantity("elevation", bed, location="centroids")',
    'domain.set_quantity("stage", stage, location="centroids")',
    !tank.still && 'domain.set_quantity("xmomentum", (stage - bed) * field("velocity.txt"), location="centroids")',
    `domain.set_quantity("friction", ${tank.manning})  # Manning's n`,
    "",
    "# A state that is given outside a side sends its own wave in, and lets others out.",
    "wall = anuga.Reflective_boundary(domain)",
    "still = anuga.Dirichlet_boundary([0, 0, 0])",
    ...!inlet ? [] : [
      'times, level, flux = np.loadtxt("wave.txt", unpack=True)',
      "inlet = anuga.Time_boundary(domain, lambda t: [np.interp(t, times, level), np.interp(t, times, flux), 0])",
    ],
    `boundaries = {${sides.join(", ")}${from ? ', "beside": wall' : ""}}`,
    "domain.set_boundary({name: boundaries[name] for name in domain.get_boundary_tags()})",
    "",
    tank.firstOutput > 0 &&
    `for t in domain.evolve(yieldstep=${short(tank.firstOutput)}, finaltime=${short(tank.firstOutput)}):\n    pass`,
    `for t in domain.evolve(yieldstep=${short(tank.interval)}, finaltime=${short(tank.end)}):`,
    "    pass",
  ]);
}

export function anugaDeck(tank: Tank): Deck {
  const { x, y } = gradedLines(tank, 1);
  const field = (value: (x: number, y: number) => number): string =>
    fieldRows(x, y, (x, y) => value(x, tank.y ? y : 0));
  const inlet = incomingOf(tank);
  const inward = inlet === tank.sides.left ? 1 : -1;
  const wave = (t: number): number[] => {
    const { eta, u } = inlet!.at(t);
    return [t, eta, inward * u * (tank.depth + eta)];
  };
  return {
    files: {
      "deck.py": script(tank),
      "x.txt": numberRows([x]),
      "y.txt": numberRows([y]),
      "bed.txt": field(tank.bed),
      ...!tank.still && {
        "level.txt": field((x, y) => tank.initial(x, y).level),
        "velocity.txt": field((x, y) => tank.initial(x, y).u),
      },
      ...inlet && { "wave.txt": numberRows(seriesTimes(tank).map(wave)) },
    },
    grid: `${describeGrid([x.length - 1, y.length - 1], "cells", tank, true)}, in four triangles each`,
    departures: inlet?.reflects ? ["The paddle lets out what comes back to it, where the laboratory's reflects."] : [],
  };
}
