"""concreteproperties and structuralcodes, timed on a sample of each workload and scaled up.

A diagram or surface is charged only for building its section and integrating one strain plane for
each point. Finding the planes of given loads would cost several times more.
"""

import time
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from concreteproperties import concrete_section, material, pre, results
from concreteproperties import stress_strain_profile as profiles
from scipy.optimize import brentq
from sectionproperties.pre.library import rectangular_section
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

import reference
import schedule
import workloads
from columns import PEAK_STRAIN, STEEL_MODULUS, ULTIMATE_STRAIN, Array, Column
from search import TOLERANCE

# A strain that no bar reaches, for laws that must state an end.
NEVER = 10.0
SAMPLE_DEPTHS = np.array([0.1, 0.3, 0.5, 0.7, 0.95])
SAMPLE_ANGLES = np.radians([10.0, 80.0, 30.0, 60.0, 45.0])
SAMPLE_COLUMNS = 2


class Library(Protocol):
    name: str
    # Each kind of mesh, with its sizes from the coarsest up.
    meshes: Sequence[tuple[str, Sequence[float]]]
    curve_steps: int

    def build(self, column: Column, size: float) -> Any: ...

    def actions(self, section: Any, column: Column, angle: float, depth: float) -> Array:
        """P and the size of the moment, at the ultimate strain and a neutral-axis depth."""

    def curve(self, section: Any, load: float, curvatures: Array) -> Array:
        """Curvatures and moments, from equal steps."""


class ConcreteProperties:
    name = "concreteproperties"
    meshes: Sequence[tuple[str, Sequence[float]]] = [("lines in the law: {}", range(4, 30, 2))]
    curve_steps = 3

    def build(self, column: Column, size: float) -> Any:
        strains = np.linspace(0, PEAK_STRAIN, int(size) + 1)
        points = np.concatenate([[-ULTIMATE_STRAIN], strains, [ULTIMATE_STRAIN]])
        law = (points.tolist(), column.concrete(points).tolist())
        concrete = material.Concrete(
            name="concrete",
            density=0,
            stress_strain_profile=profiles.ConcreteServiceProfile(*law, ULTIMATE_STRAIN),
            ultimate_stress_strain_profile=profiles.ConcreteUltimateProfile(*law, column.fc),
            flexural_tensile_strength=0,
            colour="grey",
        )
        steel_law = profiles.SteelElasticPlastic(column.fy, STEEL_MODULUS, NEVER)
        steel = material.SteelBar("steel", 0, steel_law, "black")
        shape: Any = rectangular_section(column.depth, column.width, concrete)
        for x, y in column.bars:
            shape = pre.add_bar(
                shape, column.bar_area, steel, x + column.width / 2, y + column.depth / 2
            )
        return concrete_section.ConcreteSection(shape)

    def actions(self, section: Any, column: Column, angle: float, depth: float) -> Array:
        turned = results.UltimateBendingResults(section.default_units, theta=-angle)
        found = section.calculate_ultimate_section_actions(depth, turned)
        return np.array([found.n, found.m_xy])

    def curve(self, section: Any, load: float, curvatures: Array) -> Array:
        """The step of its own analysis, with a much narrower bracket and a looser tolerance."""
        state = results.MomentCurvatureResults(section.default_units, theta=0, n_target=load)
        moments = []
        for curvature in curvatures:
            excess = section.service_normal_force_convergence
            brentq(excess, 1e-5, 1.05 * ULTIMATE_STRAIN, args=(curvature, state), rtol=1e-4)
            moments.append(state._m_x_i)
        return np.array([curvatures, moments])


class StructuralCodes:
    name = "structuralcodes"
    meshes: Sequence[tuple[str, Sequence[float]]] = [
        ("Marin integration", [0]),
        ("fibres of {} of the area", [0.02, 0.01, 0.005, 0.002, 0.001, 0.0005, 0.0002]),
    ]
    curve_steps = workloads.CURVE_STEPS

    def build(self, column: Column, size: float) -> Any:
        law = ParabolaRectangle(column.fc, -PEAK_STRAIN, -1.001 * ULTIMATE_STRAIN)
        shape: Any = RectangularGeometry(column.width, column.depth, GenericMaterial(0, law))
        # Its bars displace nothing, so their law is the steel's less the concrete's.
        yield_strain = column.fy / STEEL_MODULUS
        corners = [-NEVER, -yield_strain, yield_strain, NEVER]
        strains = np.unique(np.append(np.linspace(0, PEAK_STRAIN, 9), corners))[::-1]
        net = UserDefined(-strains, column.concrete(strains) - column.steel(strains))
        bars = GenericMaterial(0, net)
        for place in column.bars:
            shape = add_reinforcement(shape, place, column.bar_diameter, bars)
        return BeamSection(shape, integrator="fiber" if size else "marin", mesh_size=size)

    def actions(self, section: Any, column: Column, angle: float, depth: float) -> Array:
        slope = ULTIMATE_STRAIN / depth
        centre = slope * float(column.top(angle)) - ULTIMATE_STRAIN
        plane = [centre, -slope * np.cos(angle), slope * np.sin(angle)]
        found = section.section_calculator.integrate_strain_profile(plane)
        return np.array([-found.n, np.hypot(found.m_y, found.m_z)])

    def curve(self, section: Any, load: float, curvatures: Array) -> Array:
        found = section.section_calculator.calculate_moment_curvature(
            n=-load, chi=curvatures, tol=100
        )
        return np.array([found.chi_y, found.m_y])


@dataclass(frozen=True)
class Sample:
    """The seconds that the whole workload would take, and the error of what was computed."""

    seconds: float
    error: float


def _curve(library: Library, size: float) -> Sample:
    column, load = workloads.COLUMN, workloads.CURVE_LOAD
    end = float(reference.ultimate_curvature(column, load))
    began = time.perf_counter()
    section = library.build(column, size)
    built = time.perf_counter()
    x, y = library.curve(section, load, np.linspace(0, 0.999 * end, library.curve_steps + 1)[1:])
    seconds = built - began + (time.perf_counter() - built) * workloads.CURVE_STEPS / len(x)
    exact = reference.curve_moments(column, load, x)
    return Sample(seconds, float(abs(y - exact).max() / exact.max()))


def _planes(
    columns: list[Column], angles: Array, points: int, sections: int, library: Library, size: float
) -> Sample:
    seconds, error = 0.0, 0.0
    for column in columns:
        depths = 2 * column.top(angles) * SAMPLE_DEPTHS
        began = time.perf_counter()
        section = library.build(column, size)
        # structuralcodes meshes at its first plane.
        found = [library.actions(section, column, angles[0], depths[0])]
        built = time.perf_counter()
        found += [
            library.actions(section, column, *at) for at in zip(angles[1:], depths[1:], strict=True)
        ]
        seconds += built - began + (time.perf_counter() - built) * (points - 1) / (len(found) - 1)
        force, mx, my = reference.actions(column, angles, ULTIMATE_STRAIN, ULTIMATE_STRAIN / depths)
        exact = np.transpose([force, np.hypot(mx, my)])
        error = max(error, float((abs(found - exact) / abs(exact).max(0)).max()))
    return Sample(seconds * sections / len(columns), error)


@dataclass(frozen=True)
class Entry:
    library: str
    setup: str
    sample: Callable[[], Sample]


def entries(key: str, table: Path) -> list[Entry]:
    """Each library at its fastest mesh that passes. Neither finds peaks or axial curves."""
    column, level = [workloads.COLUMN], np.zeros_like(SAMPLE_DEPTHS)
    surface_points = workloads.SURFACE_DIRECTIONS * workloads.SURFACE_POINTS
    batch = (workloads.SCHEDULE_POINTS, workloads.SCHEDULE_COLUMNS)
    jobs: dict[str, Callable[[Library, float], Sample]] = {
        "curve": _curve,
        "diagram": partial(_planes, column, level, workloads.DIAGRAM_POINTS, 1),
        "surface": partial(_planes, column, SAMPLE_ANGLES, surface_points, 1),
        "columns": partial(_planes, schedule.read(table)[:SAMPLE_COLUMNS], level, *batch),
    }
    if key not in jobs:
        return []
    warnings.filterwarnings("ignore", module="concreteproperties")
    libraries: list[Library] = [ConcreteProperties(), StructuralCodes()]
    return [_fastest(library, jobs[key]) for library in libraries]


def _fastest(library: Library, job: Callable[[Library, float], Sample]) -> Entry:
    passed = []
    for label, sizes in library.meshes:
        for size in sizes:
            if (sample := job(library, size)).error <= TOLERANCE:
                passed.append((sample.seconds, label.format(size), size))
                break
    if not passed:
        raise ArithmeticError(f"no mesh of {library.name} is within the tolerance")
    _, setup, size = min(passed)
    return Entry(library.name, setup, partial(job, library, size))
