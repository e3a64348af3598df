"""The ways in which OpenSees can do each workload. Each builds its model and returns the answer."""

import csv
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

import opensees_model as model
import schedule
from columns import STEEL_MODULUS, ULTIMATE_STRAIN, Array, Column, Tied, even_loads
from search import Diverged, Setup

FIRST_PUSH_STEPS = 5
# Where one step to the next load diverges, more are tried.
SKEW_TRIES = (1, 3, 10, 40)


def curve_by_top_strain(column: Column, load: float, setup: Setup) -> Array:
    """Curvatures and moments. Equal steps of the top strain end exactly at its limit."""
    model.plain_strips(column, setup)
    model.hold_load(column, load, setup)
    return pushed_curve(ULTIMATE_STRAIN, setup)


def pushed_curve(last_strain: float, setup: Setup) -> Array:
    model.aim_at(last_strain, setup["steps"])
    if setup["output"] == "recorder":
        model.record("Node", "-time", "-node", 2, "-dof", 3, "disp")
        model.analyse(setup["steps"])
        moments, curvatures = model.recorded(2).T
    else:
        rows = []
        for _ in range(setup["steps"]):
            model.analyse(1)
            rows.append((ops.getTime(), ops.nodeDisp(2, 3)))
        moments, curvatures = np.transpose(rows)
    return np.array([curvatures, model.UNIT_MOMENT * moments])


def curve_by_curvature(column: Column, load: float, setup: Setup) -> Array:
    """A short push finds the end. Then the curvature is prescribed, and the strain solved."""
    model.plain_strips(column, setup)
    model.hold_load(column, load, {**setup, "test": ("NormDispIncr", 1e-7), "algorithm": "Newton"})
    model.aim_at(ULTIMATE_STRAIN, 2)
    model.analyse(2)
    curvatures = np.linspace(0, ops.nodeDisp(2, 3), setup["steps"] + 1)
    ops.wipeAnalysis()
    ops.reset()
    ops.remove("loadPattern", model.MOMENT_PATTERN)
    model.follow({3: curvatures}, setup)
    ops.test(*setup["test"], 50)
    ops.algorithm(setup["algorithm"])
    ops.analysis("Static")
    pull, about_top = model.section_forces(len(curvatures), 2, setup).T
    return np.array([curvatures, about_top - pull * column.depth / 2])[:, 1:]


def _inverse_depths(count: int) -> Array:
    """The section's depth over the neutral axis's, spread so that the loads are about even."""
    inside = round(0.8 * count)
    return np.append(inside / (np.arange(inside) + 0.3), np.linspace(0.95, 0.2, count - inside))


def _ultimate_curvatures(column: Column, depth: float, bar_depths: Array, count: int) -> Array:
    """From tension to compression, with one at each bar's yield, where the diagram has a corner."""
    yield_strain = column.fy / STEEL_MODULUS
    corners = [(ULTIMATE_STRAIN + sign * yield_strain) / bar_depths for sign in (1, -1)]
    even = ULTIMATE_STRAIN / depth * _inverse_depths(count - 2 * len(bar_depths))
    return np.sort(np.concatenate([even, *corners]))[::-1]


def _in_plane(column: Column, tops: Array, curvatures: Array, setup: Setup) -> tuple[Array, Array]:
    pull, about_top = model.prescribed({1: -tops, 3: curvatures}, 2, setup).T
    return -pull, about_top - pull * column.depth / 2


def diagram_by_planes(column: Column, loads: Array, setup: Setup) -> Array:
    model.plain_strips(column, setup)
    bar_depths = np.array([column.depth / 2 - y for y, _ in column.rows])
    curvatures = _ultimate_curvatures(column, column.depth, bar_depths, setup["planes"])
    tops = np.full(len(curvatures), ULTIMATE_STRAIN)
    return np.interp(loads, *_in_plane(column, tops, curvatures, setup))


def _reaches(load: float, last: float, steps: int) -> bool:
    for left in range(steps - 1, -1, -1):
        ops.updateParameter(1, load + (last - load) * left / steps)
        if ops.analyze(1) != 0:
            return False
    return True


def _walk_the_loads(loads: Array, tries: Sequence[int] = (1,)) -> list[float]:
    """Pushes to the ultimate strain once, then holds that strain while the load changes."""
    model.aim_at(ULTIMATE_STRAIN, FIRST_PUSH_STEPS)
    model.analyse(FIRST_PUSH_STEPS)
    model.aim_at(ULTIMATE_STRAIN, 1)
    model.analyse(1)
    # Under this name a pattern hands a parameter to its series. Nothing else need be rebuilt.
    ops.parameter(1, "loadPattern", model.AXIAL_PATTERN, "randomProcessDiscretizer", "factor")
    moments, last = [], 0.0
    for load in loads.tolist():
        if not any(_reaches(load, last, steps) for steps in tries):
            raise Diverged
        last = load
        moments.append(model.UNIT_MOMENT * ops.getTime())
    return moments


def diagram_by_loads(column: Column, loads: Array, setup: Setup) -> Array:
    """A push under a great pull is ill-conditioned, so each half of the diagram starts at zero."""
    halves = []
    for half in (loads[loads < 0][::-1], loads[loads >= 0]):
        model.plain_strips(column, setup)
        model.hold_load(column, 0.0, setup)
        halves.append(_walk_the_loads(half))
    return np.array(halves[0][::-1] + halves[1])


def diagram_by_pushes(column: Column, loads: Array, setup: Setup) -> Array:
    """The usual script: a new model at each load, pushed to the ultimate strain."""
    moments = []
    for load in loads.tolist():
        model.plain_strips(column, setup)
        model.hold_load(column, load, setup)
        model.aim_at(ULTIMATE_STRAIN, setup["steps"])
        model.analyse(setup["steps"])
        moments.append(model.UNIT_MOMENT * ops.getTime())
    return np.array(moments)


def diagram_by_loads_or_pushes(column: Column, loads: Array, setup: Setup) -> Array:
    """With few loads the walk diverges for about one column in fifty, which is then pushed."""
    try:
        return diagram_by_loads(column, loads, setup)
    except Diverged:
        safest = {name: values[0] for name, values in model.ITERATED.items()}
        return diagram_by_pushes(column, loads, {**setup, **safest, "steps": 10})


def _peak_strains(tied: Tied, setup: Setup) -> tuple[float, float]:
    """The range of top strains in which peaks are looked for. The search narrows it."""
    return setup["from microstrain"] / 1e6, min(setup["to microstrain"] / 1e6, tied.ultimate_strain)


def peak_by_planes(tied: Tied, loads: Array, setup: Setup) -> Array:
    """The envelope of diagrams at rising top strains. They run to and fro, to keep steps small."""
    model.tied_strips(tied, setup)
    levels = np.geomspace(*_peak_strains(tied, setup), setup["top strains"])[:, None]
    bar_depths = np.array([tied.column.depth / 2 - y for y, _ in tied.column.rows])
    spread = np.append(_inverse_depths(setup["planes"] - 3 - len(bar_depths)), [0.14, 0.07, 0.0])
    corners = (levels + tied.column.fy / STEEL_MODULUS) / bar_depths
    curvatures = -np.sort(-np.hstack([levels / tied.column.depth * spread, corners]))
    curvatures[1::2] = curvatures[1::2, ::-1]
    tops = np.broadcast_to(levels, curvatures.shape)
    found = np.array(_in_plane(tied.column, tops.ravel(), curvatures.ravel(), setup))
    found = found.reshape(2, *curvatures.shape)
    found[:, 1::2] = found[:, 1::2, ::-1]
    peaks = np.zeros_like(loads)
    for forces, moments in zip(*found, strict=True):
        rising = forces >= np.maximum.accumulate(forces)
        peaks = np.maximum(peaks, np.interp(loads, forces[rising], moments[rising], 0, 0))
    return peaks


def peak_by_curves(tied: Tied, loads: Array, setup: Setup) -> Array:
    """A curve at each load, in steps of the top strain, until it has clearly passed its peak."""
    first, last = _peak_strains(tied, setup)
    peaks = []
    for load in loads.tolist():
        model.tied_strips(tied, setup)
        model.hold_load(tied.column, load, setup)
        peaks.append(model.UNIT_MOMENT * pushed_peak(first, last, 2, setup))
    return np.array(peaks)


def pushed_peak(first: float, last: float, first_steps: int, setup: Setup) -> float:
    """The greatest load factor between two strains."""
    model.aim_at(max(first, -ops.nodeDisp(2, 1)), first_steps)
    peak = float(ops.getTime()) if ops.analyze(first_steps) == 0 else 0.0
    model.aim_at(last, setup["steps"])
    for _ in range(setup["steps"]):
        if ops.analyze(1) != 0 or (factor := ops.getTime()) < setup["stop at"] * peak:
            break
        peak = max(peak, factor)
    return peak


def surface_by_loads(column: Column, directions: Array, loads: Array, setup: Setup) -> Array:
    """As `diagram_by_loads`, in each direction that is no mirror image of another."""
    folded = abs(np.transpose([np.cos(directions), np.sin(directions)])).round(12)
    (_, *skew, _), places = np.unique(folded, axis=0, return_inverse=True)
    on_axes = [diagram_by_loads(each, loads, setup) for each in (column.turned(), column)]
    model.plain_cells(column, setup)
    axial, diagrams = model.on_node(1.0, -column.depth / 2, -column.width / 2), []
    for direction in skew:
        halves = []
        for half in (loads[loads < 0][::-1], loads[loads >= 0]):
            model.start_again()
            model.hold(0.0, axial, model.on_node(0.0, *model.UNIT_MOMENT * direction), setup)
            halves.append(_walk_the_loads(half, SKEW_TRIES))
            ops.remove("parameter", 1)
        diagrams.append(halves[0][::-1] + halves[1])
    return np.asarray(np.array([on_axes[0], *diagrams, on_axes[1]])[places])


def surface_by_planes(column: Column, directions: Array, loads: Array, setup: Setup) -> Array:
    """A model of strips for each neutral-axis angle, interpolated to the loads and directions."""
    # Even angles on the square that the rectangle maps to give about even moment directions.
    even = np.linspace(0, 2 * np.pi, 4 * setup["angles a quadrant"], endpoint=False)
    angles = np.arctan2(np.sin(even) / column.width, np.cos(even) / column.depth)
    x, y = np.transpose(column.bars)
    contours = []
    for angle, strips in zip(angles, _skew_strips(column, angles, setup["strips"]), strict=True):
        top, sin, cos = float(column.top(angle)), np.sin(angle), np.cos(angle)
        model.begin(3)
        model.plain_materials(column, setup)
        ops.section("Fiber", 1, "-noCentroid", "-GJ", 1.0)
        for strip in strips:
            ops.fiber(*strip, model.CONCRETE)
        bar_depths = top - x * sin - y * cos
        for depth, across in zip(bar_depths.tolist(), (x * cos - y * sin).tolist(), strict=True):
            model.bar(-depth, across, column.bar_area)
        model.element(0, 1, 1, 1, 1, 0)
        curvatures = _ultimate_curvatures(column, 2 * top, bar_depths, setup["planes"])
        paths = {1: np.full(len(curvatures), -ULTIMATE_STRAIN), 6: curvatures}
        pull, about_top, about_y, _ = model.prescribed(paths, 4, setup).T
        # As a complex number, Mx + i My.
        moments = (about_top - pull * top - 1j * about_y) * np.exp(1j * angle)
        contours.append(np.interp(loads, -pull, moments))
    return np.transpose([_along(directions, contour) for contour in np.transpose(contours)])


def _skew_strips(column: Column, angles: Array, count: int) -> list[list[list[float]]]:
    """For each angle, each strip's centroid and area, from two Gauss points."""
    turn = angles[:, None, None]
    top = column.top(turn)
    below = 2 * top / count * (np.arange(count)[:, None] + 0.5 + np.array([-1, 1]) / 12**0.5)
    length, middle = column.chords(turn, top - below)
    parts = length * top / count
    area = parts.sum(-1)
    strips = [-(parts * below).sum(-1) / area, (parts * middle).sum(-1) / area, area]
    return list(np.stack(strips, -1).tolist())


def _along(directions: Array, contour: Array) -> Array:
    """Where rays cross a contour, by the cubic through its four nearest points."""
    order = np.argsort(np.angle(contour) % (2 * np.pi))
    turns = np.angle(contour[order]) % (2 * np.pi)
    near = turns.searchsorted(directions)[:, None] + np.arange(-2, 2)
    laps, index = np.divmod(near, len(turns))
    at = turns[index] + 2 * np.pi * laps - directions[:, None]
    same = np.eye(4, dtype=bool)
    weights = np.where(same, 1, at[:, None, :] / (at[:, None, :] - at[:, :, None] + same)).prod(-1)
    return np.asarray((weights * abs(contour[order][index])).sum(-1))


def _axial_areas(tied: Tied) -> dict[int, float]:
    column, core = tied.column, tied.core_width * tied.core_depth
    return {
        model.STEEL: column.steel_area,
        model.CONCRETE: core - column.steel_area,
        model.COVER: column.width * column.depth - core,
    }


def axial_by_section(tied: Tied, setup: Setup) -> Array:
    """Strains and loads, with one fibre for each law."""
    model.begin(2)
    model.tied_materials(tied, setup)
    ops.section("Fiber", 1, "-noCentroid")
    for material, area in _axial_areas(tied).items():
        ops.fiber(0.0, 0.0, area, material)
    model.element(0, 1, 1)
    strains = np.linspace(0, tied.ultimate_strain, setup["steps"] + 1)[1:]
    return np.array([strains, -model.prescribed({1: -strains}, 2, setup)[:, 0]])


def axial_by_materials(tied: Tied, setup: Setup) -> Array:
    """Strains and loads from the material tester, with no element and no analysis."""
    model.begin(2)
    model.tied_materials(tied, setup)
    areas = _axial_areas(tied)
    ops.uniaxialMaterial("Parallel", 9, *areas, "-factors", *areas.values())
    ops.testUniaxialMaterial(9)
    strains = np.linspace(0, tied.ultimate_strain, setup["steps"] + 1)[1:]
    set_strain, force = ops.setStrain, ops.getStress
    pulls = []
    for strain in (-strains).tolist():
        set_strain(strain)
        pulls.append(force())
    return np.array([strains, np.negative(pulls)])


def summaries(
    diagram: Callable[[Column, Array, Setup], Array], table: Path, points: int, setup: Setup
) -> Array:
    """From a table of columns to a table of their summaries, written beside it."""
    rows = []
    for column in schedule.read(table):
        loads = even_loads(*column.axial_range(), points)
        rows.append(schedule.summarise(loads, diagram(column, loads, setup)))
    with table.with_suffix(".opensees.csv").open("w", newline="") as file:
        csv.writer(file).writerows([schedule.SUMMARY, *rows])
    return np.array(rows)
