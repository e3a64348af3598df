"""fibrecol by itself: threads, instruction sets, growth, and the times that it aims to keep."""

import itertools
import math
from functools import partial
from pathlib import Path

from contest import Side, time_in_turn
from product import ROOT, Fibrecol
from tables import duration, figure, table, times_faster
from workloads import PEAK_STUDY, schedule_study, swept

BATCHES, PEAK_BATCH = (2_000, 20_000), 2_000
# As in the `fibres` benchmarks of crates/solver/benches/solver.rs.
FIBRES, PLANES = 6000, 8
SOLVER_TARGETS = {
    "curve_200_steps": ("200-step curve", 0.25e-3),
    "diagram_100_points": ("100-point P-M diagram", 1e-3),
    "surface_36_by_50": ("36 by 50 surface", 40e-3),
    "load_checks_10000": ("10,000 load checks", 1.0),
}
TAN_TARGET, THREADS_TARGET = 0.2, 1.8


def _verdict(met: bool) -> str:
    return "met" if met else "**missed**"


def _target(name: str, seconds: float, limit: float) -> list[str]:
    return [name, duration(seconds), f"under {duration(limit)}", _verdict(seconds < limit)]


def _growth(what: str, times: dict[int, float]) -> list[list[str]]:
    return [
        [f"{few:,} to {many:,} {what}", duration(before), duration(after), figure(after / before)]
        for (few, before), (many, after) in itertools.pairwise(sorted(times.items()))
    ]


def _gain(name: str, before: float, after: float) -> list[str]:
    measured = f"{times_faster(before / after)} times ({duration(before)} to {duration(after)})"
    return [name, measured, f"{THREADS_TARGET} times", _verdict(before / after >= THREADS_TARGET)]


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
        "tan": partial(fibrecol.writing_folder, ROOT / "examples" / "tan.yaml", None),
    }
    sides = [Side(name, "", math.nan, run) for name, run in runs.items()]
    time_in_turn(sides)
    return {side.name: side.seconds for side in sides}


def measure(fibrecol: Fibrecol, folder: Path) -> list[str]:
    took = _whole_commands(fibrecol, folder)
    wrapped = (f"{name}::wrapped" for name in SOLVER_TARGETS)
    solver = fibrecol.solver_times("::fibres", "::growth_with_", *wrapped)

    targets = [
        _target(f"Wrapped column, {title}", solver[name]["wrapped"], limit)
        for name, (title, limit) in SOLVER_TARGETS.items()
    ]
    targets.append(
        _target("The Tan example as a whole process, with its report", took["tan"], TAN_TARGET)
    )
    threads = [
        _gain(f"A sweep of {PEAK_BATCH:,} peak diagrams", took["peaks"], took["peaks on two"]),
        _gain(f"A table of {BATCHES[1]:,} columns", took["large"], took["large on two"]),
    ]
    control = _gain("Two separate runs of that table", 2 * took["large"], took["large twice"])
    threads.append([*control[:2], "", "for comparison"])
    growth = [
        row
        for what in ("strips", "steps")
        for row in _growth(what, {int(n): t for n, t in solver[f"growth_with_{what}"].items()})
    ]
    growth += _growth("cases", dict(zip(BATCHES, (took["small"], took["large"]), strict=True)))
    fibres = [
        [
            name,
            figure(1e9 * seconds / FIBRES),
            figure(1e9 * solver["fibres_in_lanes"][name] / FIBRES / PLANES),
        ]
        for name, seconds in solver["fibres"].items()
    ]
    return [
        table("Targets", ["Job", "Measured", "Target", ""], targets),
        table(
            "Two threads against one, as a whole command", ["Batch", "Measured", "Aim", ""], threads
        ),
        table("Growth at ten times the size", ["Size", "Before", "After", "Times longer"], growth),
        table(
            "Nanoseconds a fibre, with its stiffness",
            ["Instruction set", "One plane", "Eight planes at once"],
            fibres,
        ),
    ]
