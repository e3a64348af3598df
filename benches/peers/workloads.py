"""The unwrapped workloads: fibrecol's study, OpenSees's methods, and the measure of error."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import opensees_methods as opensees
import reference
import schedule
from columns import Array, Column, Tied, even_loads
from opensees_model import ITERATED, MATERIALS, PRESCRIBED
from search import Method, Setup, ladder

COLUMN = Column()
TIED = Tied(COLUMN)
PLAIN = COLUMN.yaml() + "  model: parabola_rectangle\n"
CURVE_LOAD = 1.5e6
CURVE_STEPS, AXIAL_STEPS, DIAGRAM_POINTS = 200, 500, 100
CURVE_REQUEST = f"{{axial_loads: [{CURVE_LOAD / 1e3}], steps: {CURVE_STEPS}}}"
SURFACE_DIRECTIONS, SURFACE_POINTS = 36, 50
SCHEDULE_COLUMNS, SCHEDULE_POINTS = 1000, 25
STRIPS = ladder(8, 300)
PEAK_STUDY = f"{TIED.yaml()}analyses:\n  interaction: {{points: {DIAGRAM_POINTS}, kind: peak}}\n"

Cases = list[dict[str, Any]]


@dataclass(frozen=True)
class Workload:
    key: str
    title: str
    study: str
    # Takes fibrecol's answer from the cases of its JSON.
    answer: Callable[[Cases], Array]
    error: Callable[[Array], float]
    methods: list[Method]
    # The counts with which the first method checks the converged answer.
    fine: Setup
    # The cases of the sweep that is timed; 0 where the study is a batch already.
    sweep: int
    # A shorter job of the same kind, on which a search can afford more trials.
    rehearsal: "Workload | None" = None
    # Whether the error is that of the rehearsal's points alone.
    is_sampled: bool = False


def swept(study: str, count: int) -> str:
    """The strengths differ, so that no case repeats another, but too little to change the work."""
    strengths = f"{{from: {COLUMN.fc}, to: {COLUMN.fc + 1}, count: {count}}}"
    return f"{study}sweep:\n  column.concrete.fc: {strengths}\n"


def gap(exact: Array, answer: Array) -> float:
    """The greatest difference, as a share of the greatest value."""
    if answer.shape != exact.shape:
        raise ValueError(f"an answer has {answer.shape} values, not {exact.shape}")
    return float(abs(answer - exact).max() / abs(exact).max())


def curve_error(exact: Callable[[Array], Array], end: float, steps: int, answer: Array) -> float:
    x, y = answer
    if len(x) < steps:
        raise ValueError(f"a curve has {len(x)} points, not {steps}")
    end_error = float(abs(x[-1] / end - 1))
    # A curve that ends far off may have points at which there is nothing to compare.
    return max(end_error, gap(exact(x), y)) if end_error < 0.1 else end_error


def _in_base_units(curve: dict[str, list[float]], **factors: float) -> Array:
    return np.array([np.multiply(curve[name], factor) for name, factor in factors.items()])


def _diagrams(cases: Cases) -> Array:
    curves = [diagram["curve"]["moment_kNm"][1:-1] for diagram in cases[0]["interaction"]]
    return np.asarray(1e6 * np.array(curves, float).squeeze())


def bending_curve(cases: Cases) -> Array:
    points = cases[0]["moment_curvature"][0]["curve"]
    return _in_base_units(points, curvature_per_m=1e-3, moment_kNm=1e6)


def curve() -> Workload:
    end = float(reference.ultimate_curvature(COLUMN, CURVE_LOAD))
    by_top_strain = partial(opensees.curve_by_top_strain, COLUMN, CURVE_LOAD)
    by_curvature = partial(opensees.curve_by_curvature, COLUMN, CURVE_LOAD)
    counts = {"strips": STRIPS, "steps": [CURVE_STEPS]}
    choices = {**ITERATED, "output": PRESCRIBED["output"]}
    return Workload(
        key="curve",
        title=f"{CURVE_STEPS}-step moment-curvature curve",
        study=f"{PLAIN}analyses:\n  moment_curvature: {CURVE_REQUEST}\n",
        answer=bending_curve,
        error=partial(
            curve_error, partial(reference.curve_moments, COLUMN, CURVE_LOAD), end, CURVE_STEPS
        ),
        methods=[
            Method("displacement control", by_top_strain, counts, choices),
            Method("prescribed curvature", by_curvature, counts, choices),
        ],
        fine={"strips": 2000},
        sweep=1000,
    )


def diagram() -> Workload:
    loads = even_loads(*COLUMN.axial_range(), DIAGRAM_POINTS)
    by_planes = partial(opensees.diagram_by_planes, COLUMN, loads)
    by_loads = partial(opensees.diagram_by_loads, COLUMN, loads)
    by_pushes = partial(opensees.diagram_by_pushes, COLUMN, loads)
    planes = ladder(DIAGRAM_POINTS, 400)
    return Workload(
        key="diagram",
        title=f"{DIAGRAM_POINTS}-point ultimate P-M diagram",
        study=f"{PLAIN}analyses:\n  interaction: {{points: {DIAGRAM_POINTS}, kind: ultimate}}\n",
        answer=_diagrams,
        error=partial(gap, reference.ultimate_moments(COLUMN, loads)),
        methods=[
            Method(
                "prescribed planes", by_planes, {"strips": STRIPS, "planes": planes}, PRESCRIBED
            ),
            Method("solved at each load", by_loads, {"strips": STRIPS}, ITERATED),
            Method(
                "a push at each load",
                by_pushes,
                {"strips": STRIPS, "steps": ladder(1, 40)},
                ITERATED,
            ),
        ],
        fine={"strips": 2000, "planes": 2000},
        sweep=1000,
    )


def peak_diagram() -> Workload:
    squash = reference.axial_loads(TIED, np.linspace(0, TIED.ultimate_strain, 200_001)).max()
    loads = even_loads(COLUMN.axial_range()[0], squash, DIAGRAM_POINTS)
    mesh = {"strips": STRIPS, "cover strips": ladder(1, 40)}
    mesh["from microstrain"] = [3200, 3000, 2800, 2600, 2400, 2200, 2000]
    mesh["to microstrain"] = ladder(4000, 30_000)
    by_planes = Method(
        "prescribed planes",
        partial(opensees.peak_by_planes, TIED, loads),
        {**mesh, "planes": ladder(20, 400), "top strains": ladder(4, 200)},
        PRESCRIBED,
    )
    by_curves = Method(
        "a curve at each load",
        partial(opensees.peak_by_curves, TIED, loads),
        {**mesh, "steps": ladder(4, 600)},
        {"stop at": [0.8, 0.9, 0.95, 0.99, 1.0], **ITERATED},
    )
    return Workload(
        key="peak",
        title=f"{DIAGRAM_POINTS}-point peak P-M diagram, Mander",
        study=PEAK_STUDY,
        answer=_diagrams,
        error=partial(gap, reference.peak_moments(TIED, loads)),
        methods=[by_planes, by_curves],
        fine={"strips": 300, "cover strips": 40, "planes": 400, "top strains": 200}
        | {"from microstrain": 2000, "to microstrain": 30_000},
        sweep=200,
    )


def surface() -> Workload:
    loads = even_loads(*COLUMN.axial_range(), SURFACE_POINTS)
    directions = np.linspace(0, 2 * np.pi, SURFACE_DIRECTIONS, endpoint=False)
    by_planes = Method(
        "prescribed planes",
        partial(opensees.surface_by_planes, COLUMN, directions, loads),
        {
            "strips": ladder(16, 300),
            "planes": ladder(SURFACE_POINTS, 200),
            "angles a quadrant": ladder(SURFACE_DIRECTIONS // 4, 60),
        },
        PRESCRIBED,
    )
    by_loads = Method(
        "solved at each load",
        partial(opensees.surface_by_loads, COLUMN, directions, loads),
        {"cells": ladder(14, 120), "strips": ladder(30, 300)},
        ITERATED,
    )
    request = f"{{surface: {SURFACE_DIRECTIONS}, points: {SURFACE_POINTS}, kind: ultimate}}"
    return Workload(
        key="surface",
        title=f"{SURFACE_DIRECTIONS} by {SURFACE_POINTS} surface",
        study=f"{PLAIN}analyses:\n  interaction: {request}\n",
        answer=_diagrams,
        error=partial(gap, reference.surface(COLUMN, directions, loads)),
        methods=[by_planes, by_loads],
        fine={"strips": 400, "planes": 400, "angles a quadrant": 60},
        sweep=200,
    )


def axial() -> Workload:
    def answer(cases: Cases) -> Array:
        points = cases[0]["axial"]["curve"]
        return _in_base_units(points, strain=1.0, load_kN=1e3)

    exact, steps = partial(reference.axial_loads, TIED), {"steps": [AXIAL_STEPS]}
    return Workload(
        key="axial",
        title=f"{AXIAL_STEPS}-step axial curve, Mander",
        study=f"{TIED.yaml()}analyses:\n  axial: {{steps: {AXIAL_STEPS}}}\n",
        answer=answer,
        error=partial(curve_error, exact, TIED.ultimate_strain, AXIAL_STEPS),
        methods=[
            Method("a section", partial(opensees.axial_by_section, TIED), steps, PRESCRIBED),
            Method("material tester", partial(opensees.axial_by_materials, TIED), steps, MATERIALS),
        ],
        fine={"concrete": "native"},
        sweep=1000,
    )


def schedule_study(folder: Path, count: int) -> tuple[Path, str]:
    """Writes a table of columns, and returns it with the study that reads it."""
    table = folder / f"columns-{count}.csv"
    schedule.write(table, count)
    request = f"{{points: {SCHEDULE_POINTS}, kind: ultimate}}"
    return table, f"{PLAIN}analyses:\n  interaction: {request}\ncases_from: {table.name}\n"


def columns(folder: Path, count: int = SCHEDULE_COLUMNS) -> Workload:
    def converged(column: Column) -> list[float]:
        loads = even_loads(*column.axial_range(), SCHEDULE_POINTS)
        return schedule.summarise(loads, reference.ultimate_moments(column, loads))

    def answer(cases: Cases) -> Array:
        diagrams = [case["interaction"][0] for case in cases]
        return np.array([[1e6 * d[f"{name}_kNm"] for name in schedule.SUMMARY] for d in diagrams])

    def error(found: Array) -> float:
        return max(gap(*pair) for pair in zip(exact, found, strict=True))

    table, study = schedule_study(folder, count)
    exact = np.array([converged(column) for column in schedule.read(table)])
    by_planes = partial(opensees.summaries, opensees.diagram_by_planes, table, SCHEDULE_POINTS)
    by_loads = partial(
        opensees.summaries, opensees.diagram_by_loads_or_pushes, table, SCHEDULE_POINTS
    )
    planes = ladder(SCHEDULE_POINTS, 200)
    return Workload(
        key="columns",
        title=f"{count:,} columns, from table to summary",
        study=study,
        answer=answer,
        error=error,
        methods=[
            Method(
                "prescribed planes", by_planes, {"strips": STRIPS, "planes": planes}, PRESCRIBED
            ),
            Method("solved at each load", by_loads, {"strips": STRIPS}, ITERATED),
        ],
        fine={"strips": 300, "planes": 200},
        sweep=0,
        rehearsal=columns(folder, 20) if count > 20 else None,
    )
