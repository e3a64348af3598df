"""The converged answers: fine sums in NumPy, which share nothing with any solver under test."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import cumulative_trapezoid
from scipy.optimize.elementwise import find_root

from columns import ULTIMATE_STRAIN, Array, Column, Law, Tied

STRIPS = 300


def actions(
    column: Column, angle: ArrayLike, top_strain: ArrayLike, curvature: ArrayLike
) -> tuple[Array, Array, Array]:
    """P, Mx and My of strain planes that rise along `angle`. All strips lie in compression."""
    turn, strain, slope = (
        np.asarray(value, float)[..., None]
        for value in np.broadcast_arrays(angle, top_strain, curvature)
    )
    top, sin, cos = column.top(turn), np.sin(turn), np.cos(turn)
    thickness = np.clip(strain / slope, 0, 2 * top) / STRIPS
    below = thickness * (np.arange(STRIPS) + 0.5)
    length, middle = column.chords(turn, top - below)
    forces = column.concrete(strain - slope * below) * length * thickness
    along = (forces * (top - below)).sum(-1, keepdims=True)
    across = (forces * middle).sum(-1, keepdims=True)

    x, y = np.transpose(column.bars)
    at_bars = strain - slope * (top - x * sin - y * cos)
    bars = column.bar_area * (column.steel(at_bars) - column.concrete(at_bars))
    return (
        forces.sum(-1) + bars.sum(-1),
        (along * cos - across * sin)[..., 0] + bars @ y,
        (along * sin + across * cos)[..., 0] + bars @ x,
    )


def _root(f: Callable[..., Array], low: ArrayLike, high: ArrayLike, *args: ArrayLike) -> Array:
    found = find_root(f, (low, high), args=args, tolerances={"xrtol": 1e-7, "xatol": 1e-10})
    if not np.all(found.success):
        raise ArithmeticError("the converged answer was not found")
    return np.asarray(found.x)


def ultimate_curvature(column: Column, loads: ArrayLike, angle: ArrayLike = 0.0) -> Array:
    def excess(depth: Array, load: Array, turn: Array) -> Array:
        return actions(column, turn, ULTIMATE_STRAIN, ULTIMATE_STRAIN / depth)[0] - load

    return ULTIMATE_STRAIN / _root(excess, 1e-3, 4 * column.top(0) + 4 * column.depth, loads, angle)


def ultimate_moments(column: Column, loads: Array) -> Array:
    return actions(column, 0.0, ULTIMATE_STRAIN, ultimate_curvature(column, loads))[1]


def surface(column: Column, directions: Array, loads: Array) -> Array:
    """The moment that points along each direction (rows) at each load (columns)."""

    def moments(angle: Array, load: Array) -> tuple[Array, Array]:
        return actions(column, angle, ULTIMATE_STRAIN, ultimate_curvature(column, load, angle))[1:]

    def misalignment(angle: Array, load: Array, direction: Array) -> Array:
        mx, my = moments(angle, load)
        return (my * np.cos(direction) - mx * np.sin(direction)) / np.hypot(mx, my)

    direction, load = np.meshgrid(directions, loads, indexing="ij")
    angle = _root(misalignment, direction - 1.2, direction + 1.2, load, direction)
    return np.asarray(np.hypot(*moments(angle, load)))


def curve_moments(column: Column, load: float, curvatures: Array) -> Array:
    slopes = np.maximum(curvatures, 1e-15)

    def excess(top_strain: Array, curvature: Array) -> Array:
        return actions(column, 0.0, top_strain, curvature)[0] - load

    return actions(column, 0.0, _root(excess, 0.0, 10 * ULTIMATE_STRAIN, slopes), slopes)[1]


def axial_loads(tied: Tied, strains: Array) -> Array:
    column, core = tied.column, tied.core_width * tied.core_depth
    return (
        (column.width * column.depth - core) * tied.cover(strains)
        + (core - column.steel_area) * tied.core(strains)
        + column.steel_area * column.steel(strains)
    )


def _layer_sums(law: Law) -> Callable[[Array, float, float], tuple[Array, Array]]:
    """The force and moment of a centred rectangle of unit width, from running sums over strain."""
    strains = np.linspace(0, 0.1, 200_001)
    sums = [cumulative_trapezoid(law(strains) * strains**n, strains, initial=0) for n in (0, 1)]

    def rectangle(centre: Array, curvature: float, depth: float) -> tuple[Array, Array]:
        top, bottom = centre + curvature * depth / 2, centre - curvature * depth / 2
        force, first = (np.interp(top, strains, s) - np.interp(bottom, strains, s) for s in sums)
        return force / curvature, (first - centre * force) / curvature**2

    return rectangle


def peak_moments(tied: Tied, loads: Array) -> Array:
    """The greatest moment over a scan of curvatures, at the first strain that balances a load."""
    column = tied.column
    cover, gain = _layer_sums(tied.cover), _layer_sums(lambda e: tied.core(e) - tied.cover(e))
    y, counts = np.transpose(column.rows)
    peaks = np.zeros_like(loads)
    for curvature in np.geomspace(2e-7, 1e-3, 2000):
        top = np.geomspace(5e-4, tied.ultimate_strain + curvature * tied.inset, 1500)
        centre = top - curvature * column.depth / 2
        at_bars = centre[:, None] + curvature * y
        bars = counts * column.bar_area * (column.steel(at_bars) - tied.core(at_bars))
        force, moment = (
            column.width * np.array(cover(centre, curvature, column.depth))
            + tied.core_width * np.array(gain(centre, curvature, tied.core_depth))
            + [bars.sum(1), bars @ y]
        )
        rising = force >= np.maximum.accumulate(force)
        peaks = np.maximum(peaks, np.interp(loads, force[rising], moment[rising], 0, 0))
    return peaks
