"""The workloads of the default model, on a wrapped, tied rectangle."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

import opensees_wrapped as opensees
import wrapped_reference as reference
from columns import Array
from exported import Wrapped
from opensees_model import ITERATED, MATERIALS, PRESCRIBED, UNIT_MOMENT
from search import Method, ladder
from workloads import (
    CURVE_LOAD,
    CURVE_REQUEST,
    CURVE_STEPS,
    STRIPS,
    Cases,
    Workload,
    bending_curve,
    curve_error,
    gap,
)

# In one quadrant, so that symmetry spares neither side any of them.
ANGLES = list(range(5, 90, 10))
SURFACE_LOADS, GREATEST_SHARE = 50, 0.95
LOAD_CHECKS = 1000
SAMPLE = 64
SOLVING = {name: values for name, values in ITERATED.items() if name not in MATERIALS}


def curve(section: Wrapped) -> Workload:
    def exact(at: Array) -> Array:
        return np.asarray(np.interp(at, curvatures, moments))

    curvatures, moments = reference.curve(section, CURVE_LOAD)
    method = Method(
        "displacement control",
        partial(opensees.curve, section, CURVE_LOAD),
        {"strips": STRIPS, "steps": [CURVE_STEPS]},
        {**SOLVING, "output": PRESCRIBED["output"]},
    )
    return Workload(
        key="wrapped-curve",
        title=f"Wrapped: {CURVE_STEPS}-step moment-curvature curve",
        study=f"{section.yaml}analyses:\n  moment_curvature: {CURVE_REQUEST}\n",
        answer=bending_curve,
        error=partial(curve_error, exact, curvatures[-1], CURVE_STEPS),
        methods=[method],
        fine={"strips": 400},
        sweep=500,
    )


def _peaks(
    section: Wrapped,
    lines: tuple[Array, Array],
    error: Callable[[Array, Array], float],
    *,
    key: str,
    title: str,
    request: str,
    answer: Callable[[Cases], Array],
) -> Workload:
    """The greatest factor along each line of loads. A sample of them is checked."""
    held, growing = lines
    sample = np.random.default_rng(2).choice(len(held), SAMPLE, replace=False)
    exact = reference.peak_factors(section, held[sample], growing[sample])
    counts = {
        "cells": ladder(10, 75),
        "steps": ladder(3, 200),
        "first steps": ladder(1, 30),
        "from microstrain": ladder(2000, 14_000)[::-1],
        "to microstrain": ladder(12_000, 24_000),
    }
    choices = {"stop at": [0.8, 0.9, 0.95, 0.99, 1.0], **SOLVING}

    def methods(chosen: NDArray[np.int64] | slice) -> list[Method]:
        solve = partial(opensees.peak_factors, section, held[chosen], growing[chosen])
        return [Method("a curve at each point", solve, counts, choices)]

    whole = Workload(
        key=key,
        title=f"Wrapped: {title}",
        study=f"{section.yaml}analyses:\n  {request}\n",
        answer=answer,
        error=lambda found: error(exact, found[sample]),
        methods=methods(slice(None)),
        fine={"cells": 60, "steps": 80, "first steps": 10}
        | {"from microstrain": 2000, "to microstrain": 24_000},
        sweep=10,
        is_sampled=True,
    )
    rehearsal = replace(whole, error=partial(error, exact), methods=methods(sample))
    return replace(whole, rehearsal=rehearsal)


def surface(section: Wrapped) -> Workload:
    def answer(cases: Cases) -> Array:
        return np.ravel([diagram["curve"]["moment_kNm"] for diagram in cases[0]["interaction"]])

    loads = np.linspace(0, GREATEST_SHARE * section.squash_load, SURFACE_LOADS).round(-3)
    angle, load = (grid.ravel() for grid in np.meshgrid(np.radians(ANGLES), loads, indexing="ij"))
    growing = UNIT_MOMENT * np.transpose([0 * angle, np.cos(angle), np.sin(angle)])
    return _peaks(
        section,
        (load[:, None] * [1, 0, 0], growing),
        gap,
        key="wrapped-surface",
        title=f"{len(ANGLES)} by {SURFACE_LOADS} skew peak surface",
        request=f"interaction: {{angles: {ANGLES}, axial_loads: {(loads / 1e3).tolist()}}}",
        answer=answer,
    )


def load_checks(section: Wrapped) -> Workload:
    def answer(cases: Cases) -> Array:
        return np.array([1 / check["utilisation"] for check in cases[0]["capacity"]])

    def error(exact: Array, found: Array) -> float:
        return float(abs(found / exact - 1).max())

    drawn = np.random.default_rng(1).uniform([200, -700, -450], [8000, 700, 450], (LOAD_CHECKS, 3))
    loads = drawn.round()
    listed = "".join(f"\n      - {{P: {p:g}, Mx: {x:g}, My: {y:g}}}" for p, x, y in loads)
    # The section is symmetric, so one model serves OpenSees for every quadrant.
    growing = abs(loads) * [1e3, 1e6, 1e6]
    return _peaks(
        section,
        (0 * growing, growing),
        error,
        key="wrapped-checks",
        title=f"{LOAD_CHECKS:,} biaxial load checks",
        request=f"capacity:\n    loads:{listed}",
        answer=answer,
    )
