"""fibrecol by itself: threads, instruction sets, growth, and the times that it aims to keep."""

import itertools
import math
from functools import partial
from pathlib import Path

from contest import Side, time_in_turn
from product import ROOT, Fibrecol
from tables import duration, figure, table
from workloads import schedule_study

BATCHES = (2_000, 20_000)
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


def _whole_commands(fibrecol: Fibrecol, folder: Path) -> list[float]:
    """The small batch; the large one on one thread and on two; Tan; and two large at once."""
    small, large = (folder / f"batch-{count}.yaml" for count in BATCHES)
    for study, count in zip((small, large), BATCHES, strict=True):
        study.write_text(schedule_study(folder, count)[1])
    runs = [(small, 1), (large, 1), (large, 2), (ROOT / "examples" / "tan.yaml", None)]
    sides = [Side("", "", math.nan, partial(fibrecol.writing_folder, *run)) for run in runs]
    sides.append(Side("", "", math.nan, partial(fibrecol.two_at_once, large)))
    time_in_turn(sides)
    return [side.seconds for side in sides]


def measure(fibrecol: Fibrecol, folder: Path) -> list[str]:
    small, large, two_threads, tan, pair = _whole_commands(fibrecol, folder)
    wrapped = (f"{name}::wrapped" for name in SOLVER_TARGETS)
    solver = fibrecol.solver_times("::fibres", "::growth_with_", *wrapped)

    targets = [
        _target(f"Wrapped column, {title}", solver[name]["wrapped"], limit)
        for name, (title, limit) in SOLVER_TARGETS.items()
    ]
    targets.append(_target("The Tan example as a whole process, with its report", tan, TAN_TARGET))
    gain = large / two_threads
    targets.append(
        [
            f"Two threads against one, {BATCHES[1]:,} columns as a whole process",
            f"{figure(gain)} times ({duration(large)} to {duration(two_threads)})",
            f"{THREADS_TARGET} times",
            _verdict(gain >= THREADS_TARGET),
        ]
    )
    targets.append(
        [
            "Two separate one-thread runs of it at once: what this machine's second core is worth",
            f"{figure(2 * large / pair)} times ({duration(pair)} for both)",
            *("", ""),
        ]
    )
    growth = [
        row
        for what in ("strips", "steps")
        for row in _growth(what, {int(n): t for n, t in solver[f"growth_with_{what}"].items()})
    ]
    growth += _growth("cases", dict(zip(BATCHES, (small, large), strict=True)))
    fibres = [
        [
            name,
            figure(1e9 * seconds / FIBRES),
            figure(1e9 * solver["fibres_abreast"][name] / FIBRES / PLANES),
        ]
        for name, seconds in solver["fibres"].items()
    ]
    return [
        table("Targets", ["Job", "Measured", "Target", ""], targets),
        table("Growth at ten times the size", ["Size", "Before", "After", "Times longer"], growth),
        table(
            "Nanoseconds a fibre, with its stiffness",
            ["Instruction set", "One plane", "Eight planes at once"],
            fibres,
        ),
    ]
