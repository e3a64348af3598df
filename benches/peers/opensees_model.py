"""A fibre section on a zero-length element in OpenSees.

Fibres are placed from the most compressed point, so the first degree of freedom is the strain
there. OpenSees counts tension as positive; what leaves this module counts compression.
"""

import atexit
import os
import shutil
import tempfile
from collections.abc import Sequence
from functools import cache

import numpy as np
import openseespy.opensees as ops

from columns import (
    PEAK_STRAIN,
    SPALLING_ENDS,
    SPALLING_STARTS,
    STEEL_MODULUS,
    Array,
    Column,
    Law,
    Tied,
)
from search import Choices, Diverged, Setup

STEEL, CONCRETE, COVER = 1, 2, 3
AXIAL_PATTERN, MOMENT_PATTERN = 1, 2
# Which degrees of freedom are fixed.
IN_PLANE, SKEW = (0, 1, 0), (0, 1, 1, 1, 0, 0)
PENALTY = 1e30
# One kNm, so that the reference load stands well above the residual.
UNIT_MOMENT = 1e6

# Recorders write to memory where the system offers it.
_SCRATCH = tempfile.mkdtemp(dir="/dev/shm" if os.path.isdir("/dev/shm") else None)
atexit.register(shutil.rmtree, _SCRATCH)
_RECORD = os.path.join(_SCRATCH, "record.bin")
ops.logFile(os.devnull, "-noEcho")

_SYSTEMS = ["FullGeneral", "BandGeneral", "ProfileSPD", "BandSPD", "UmfPack", "SparseGeneral"]
MATERIALS: Choices = {
    "concrete": ["ElasticMultiLinear", "native"],
    "steel": ["ElasticBilin", "Steel01", "ElasticPP"],
}
PRESCRIBED: Choices = {
    **MATERIALS,
    "system": ["Diagonal", *_SYSTEMS, "no equations"],
    "output": ["recorder", "loop"],
}
ITERATED: Choices = {
    **MATERIALS,
    "system": _SYSTEMS,
    "test": [
        ("NormDispIncr", 1e-10),
        *(("NormDispIncr", 10.0**power) for power in range(-7, -2)),
        *(("NormUnbalance", 10.0**power) for power in range(4, 8)),
    ],
    "algorithm": ["Newton", "ModifiedNewton", "KrylovNewton", "Linear"],
}


def begin(dimensions: int) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", dimensions, "-ndf", 3 * (dimensions - 1))


def _table(law: Law, strains: Array) -> list[str | float]:
    """A law that depends on strain alone, as ElasticMultiLinear's arguments."""
    # The first line starts a hair into tension, so that an unloaded section has its stiffness.
    points = np.concatenate([[1.0], strains[:0:-1], [-1e-12, -1.0]])
    return ["-strain", *(-points).tolist(), "-stress", *(-law(points)).tolist()]


@cache
def _tied_tables(tied: Tied) -> tuple[list[str | float], list[str | float]]:
    core = 1.2 * tied.ultimate_strain * np.linspace(0, 1, 80) ** 2
    cover = np.append(np.linspace(0, SPALLING_STARTS, 50), SPALLING_ENDS)
    return _table(tied.core, core), _table(tied.cover, cover)


def _steel(column: Column, setup: Setup) -> None:
    yield_strain = column.fy / STEEL_MODULUS
    # A trace of hardening keeps the stiffness matrix regular when every bar has yielded.
    arguments = {
        "ElasticBilin": (STEEL_MODULUS, 1e-7 * STEEL_MODULUS, yield_strain),
        "Steel01": (column.fy, STEEL_MODULUS, 1e-7),
        "ElasticPP": (STEEL_MODULUS, yield_strain),
    }
    ops.uniaxialMaterial(setup["steel"], STEEL, *arguments[setup["steel"]])


def plain_materials(column: Column, setup: Setup) -> None:
    _steel(column, setup)
    if setup["concrete"] == "native":
        ops.uniaxialMaterial("Concrete01", CONCRETE, -column.fc, -PEAK_STRAIN, -column.fc, -1.0)
    else:
        table = _table(column.concrete, np.linspace(0, PEAK_STRAIN, 50))
        ops.uniaxialMaterial("ElasticMultiLinear", CONCRETE, *table)


def tied_materials(tied: Tied, setup: Setup) -> None:
    """No native material spalls along a straight line, so the cover is always a table."""
    _steel(tied.column, setup)
    core, cover = _tied_tables(tied)
    ops.uniaxialMaterial("ElasticMultiLinear", COVER, *cover)
    if setup["concrete"] == "native":
        peak = (-tied.strength, -tied.peak_strain)
        ops.uniaxialMaterial("Concrete04", CONCRETE, *peak, -1.0, tied.modulus)
    else:
        ops.uniaxialMaterial("ElasticMultiLinear", CONCRETE, *core)


def bar(y: float, z: float, area: float) -> None:
    """Steel, and the concrete that it displaces as a negative area."""
    ops.fiber(y, z, area, STEEL)
    ops.fiber(y, z, -area, CONCRETE)


def _rows(column: Column) -> None:
    for y, count in column.rows:
        bar(y - column.depth / 2, 0.0, count * column.bar_area)


def plain_strips(column: Column, setup: Setup) -> None:
    begin(2)
    plain_materials(column, setup)
    ops.section("Fiber", 1, "-noCentroid")
    ops.patch("rect", CONCRETE, setup["strips"], 1, -column.depth, 0.0, 0.0, column.width)
    _rows(column)
    element(*IN_PLANE)


def plain_cells(column: Column, setup: Setup) -> None:
    begin(3)
    plain_materials(column, setup)
    ops.section("Fiber", 1, "-noCentroid", "-GJ", 1.0)
    across = round(setup["cells"] * column.width / column.depth)
    ops.patch("rect", CONCRETE, setup["cells"], across, -column.depth, 0.0, 0.0, column.width)
    for x, y in column.bars:
        bar(y - column.depth / 2, column.width / 2 - x, column.bar_area)
    element(*SKEW)


def tied_strips(tied: Tied, setup: Setup) -> None:
    begin(2)
    tied_materials(tied, setup)
    width, depth = tied.column.width, tied.column.depth
    low, high = tied.inset - depth, -tied.inset
    ops.section("Fiber", 1, "-noCentroid")
    ops.patch("rect", CONCRETE, setup["strips"], 1, low, 0.0, high, tied.core_width)
    ops.patch("rect", COVER, setup["strips"], 1, low, tied.core_width, high, width)
    ops.patch("rect", COVER, setup["cover strips"], 1, high, 0.0, 0.0, width)
    ops.patch("rect", COVER, setup["cover strips"], 1, -depth, 0.0, low, width)
    _rows(tied.column)
    element(*IN_PLANE)


def element(*fixed: int) -> None:
    origin = [0.0] * (len(fixed) // 3 + 1)
    ops.node(1, *origin)
    ops.node(2, *origin)
    ops.fix(1, *[1] * len(fixed))
    ops.fix(2, *fixed)
    ops.element("zeroLengthSection", 1, 1, 2, 1)


def analyse(steps: int) -> None:
    if ops.analyze(steps) != 0:
        raise Diverged


def record(*what: str | int) -> None:
    ops.recorder(what[0], "-binary", _RECORD, *what[1:])


def recorded(columns: int) -> Array:
    """Closes the recorder. Each row of its file ends in a newline."""
    ops.remove("recorders")
    return np.fromfile(_RECORD, dtype=[("row", "f8", (columns,)), ("end", "u1")])["row"]


def follow(paths: dict[int, Array], setup: Setup) -> None:
    """Makes degrees of freedom follow their paths, one value a step."""
    for dof, path in paths.items():
        ops.timeSeries("Path", dof, "-dt", 1.0, "-values", 0.0, *path.tolist(), 0.0)
        ops.pattern("Plain", dof, dof)
        ops.sp(2, dof, 1.0)
    # Of the systems, only UmfPack accepts a model whose equations have all been eliminated.
    if setup["system"] == "no equations":
        ops.constraints("Transformation")
        ops.system("UmfPack")
    else:
        ops.constraints("Penalty", PENALTY, PENALTY)
        ops.system(setup["system"])
    ops.numberer("Plain")
    ops.integrator("LoadControl", 1.0)


def prescribed(paths: dict[int, Array], forces: int, setup: Setup) -> Array:
    """The section's forces when every free degree of freedom has a path. Nothing iterates."""
    follow(paths, setup)
    ops.algorithm("Linear", "-factorOnce")
    ops.analysis("Static", "-noWarnings")
    return section_forces(len(paths[1]), forces, setup)


def section_forces(steps: int, forces: int, setup: Setup) -> Array:
    if setup["output"] == "recorder":
        record("Element", "-ele", 1, "section", "force")
        analyse(steps)
        return recorded(forces)
    rows = []
    for _ in range(steps):
        analyse(1)
        rows.append(ops.eleResponse(1, "section", "force"))
    return np.array(rows)


def hold_load(column: Column, load: float, setup: Setup) -> None:
    """Applies an axial load, then makes the load factor the moment about the centroid."""
    hold(load, (-1.0, 0.0, -column.depth / 2), (0.0, 0.0, UNIT_MOMENT), setup)


def on_node(force: float, mx: float, my: float) -> tuple[float, ...]:
    return (-force, 0.0, 0.0, 0.0, my, mx)


def start_again() -> None:
    """Keeps the section, which takes long to build, and clears its loads."""
    ops.wipeAnalysis()
    ops.reset()
    for pattern in (AXIAL_PATTERN, MOMENT_PATTERN):
        ops.remove("loadPattern", pattern)
        ops.remove("timeSeries", pattern)


def hold(load: float, axial: Sequence[float], growing: Sequence[float], setup: Setup) -> None:
    """Applies `load` times the forces `axial`, then gives the load factor to those `growing`."""
    ops.timeSeries("Constant", AXIAL_PATTERN, "-factor", load)
    ops.pattern("Plain", AXIAL_PATTERN, AXIAL_PATTERN)
    ops.load(2, *axial)
    ops.timeSeries("Linear", MOMENT_PATTERN)
    ops.pattern("Plain", MOMENT_PATTERN, MOMENT_PATTERN)
    ops.load(2, *growing)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system(setup["system"])
    # Displacement control takes its reference load from the residual, so this step is tight.
    ops.test("NormUnbalance", 1e-3, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    if load != 0:
        analyse(1)
    ops.test(*setup["test"], 50)
    ops.algorithm(setup["algorithm"])


def aim_at(top_strain: float, steps: int) -> None:
    ops.integrator("DisplacementControl", 2, 1, (-top_strain - ops.nodeDisp(2, 1)) / steps)
