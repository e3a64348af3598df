"""The table of different columns that both sides read, and the summary that both must reach."""

import csv
import random
from pathlib import Path

from columns import Array, Column

HEADER = [
    "shape.width",
    "shape.depth",
    "fc",
    "steel.fy",
    "bars.diameter",
    "along_width",
    "along_depth",
]
SUMMARY = ["max_moment", "pure_bending_moment"]


def write(path: Path, count: int) -> None:
    """Seeded, so a shorter table is the start of a longer one."""
    draw = random.Random(1)
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(HEADER)
        for _ in range(count):
            sides = [draw.randrange(300, 601, 25), draw.randrange(400, 901, 25)]
            strengths = [draw.randrange(200, 501) / 10, draw.randrange(400, 551, 10)]
            bars = [draw.choice([16, 20, 25, 32]), draw.randint(2, 4), draw.randint(3, 5)]
            table.writerow([*sides, *strengths, *bars])


def read(path: Path) -> list[Column]:
    with path.open(newline="") as file:
        rows = list(csv.reader(file))[1:]
    return [
        Column(float(b), float(h), float(fc), float(fy), float(bar), int(across), int(down))
        for b, h, fc, fy, bar, across, down in rows
    ]


def summarise(loads: Array, moments: Array) -> list[float]:
    return [float(moments.max()), float(moments[loads.searchsorted(0.0)])]
