"""fibrecol by itself: threads, growth and instruction sets."""

import itertools
import math
from functools import partial
from pathlib import Path

from contest import Side, time_in_turn
from product import Fibrecol
from tables import duration, figure, table, times_faster
from workloads import PEAK_STUDY, schedule_study, swept

BATCHES, PEAK_BATCH = (2_000, 20_000), 2_000
# As in the `corners` benchmarks of crates/solver/benches/solver.rs.
CORNERS, PLANES = 2000, 8


def _growth(what: str, times: dict[int, float]) -> list[list[str]]:
    return [
        [f"{few:,} to {many:,} {what}", duration(before), duration(after), figure(after / before)]
        for (few, before), (many, after) in itertools.pairwise(sorted(times.items()))
    ]


def _gain(name: str, before: float, after: float) -> list[str]:
    return [name, duration(before), duration(after), times_faster(before / after)]


def _whole_commands(fibrecol: Fibrecol, folder: Path) -> dict[str, float]:
    small, large = (folder / f"batch-{count}.yaml" for count in BATCHES)
    for study, count in zip((small, large), BATCHES, strict=True):
        study.write_text(schedule_study(folder, count)[1])
    peaks = folder / "batch-peaks.yaml"
    peaks.write_text(swept(PEAK_STUDY, PEAK_BATCH))
    runs = {
        "small": partial(fibrecol.writing_folder, small, 1),
        "large": partial(fibrecol.writing_folder, large, 1),
        "large on two": partial(fibrecol.writing_folder, large, 2),
        "large twice": partial(fibrecol.two_at_once, large),
        "peaks": partial(fibrecol.writing_folder, peaks, 1),
        "peaks on two": partial(fibrecol.writing_folder, peaks, 2),
    }
    sides = [Side(name, "", math.nan, run) for name, run in runs.items()]
    time_in_turn(sides)
    return {side.name: side.seconds for side in sides}


def measure(fibrecol: Fibrecol, folder: Path) -> list[str]:
    took = _whole_commands(fibrecol, folder)
    solver = fibrecol.solver_times("::corners", "::growth_with_")
    threads = [
        _gain(f"A sweep of {PEAK_BATCH:,} peak diagrams", took["peaks"], took["peaks on two"]),
        _gain(f"A table of {BATCHES[1]:,} columns", took["large"], took["large on two"]),
        _gain("Two separate runs of that table", 2 * took["large"], took["large twice"]),
    ]
    growth = [
        row
        for what in ("strips", "steps")
        for row in _growth(what, {int(n): t for n, t in solver[f"growth_with_{what}"].items()})
    ]
    growth += _growth("cases", dict(zip(BATCHES, (took["small"], took["large"]), strict=True)))
    corners = [
        [
            name,
            figure(1e9 * seconds / CORNERS),
            figure(1e9 * solver["corners_in_lanes"][name] / CORNERS / PLANES),
        ]
        for name, seconds in solver["corners"].items()
    ]
    return [
        table("Two threads against one", ["Batch", "One", "Two", "Times faster"], threads),
        table("Growth at ten times the size", ["Size", "Before", "After", "Times longer"], growth),
        table(
            "Nanoseconds a corner of a polygon, with its stiffness",
            ["Instruction set", "One plane", "Eight planes at once"],
            corners,
        ),
    ]
