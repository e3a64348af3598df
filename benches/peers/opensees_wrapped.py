"""OpenSees on the wrapped column. It is handed the fibres and the laws ready made."""

import numpy as np
import openseespy.opensees as ops

import opensees_methods
import opensees_model as model
from columns import Array
from exported import Material, Wrapped
from search import Diverged, Setup


def _section(materials: list[Material], dimensions: int) -> None:
    model.begin(dimensions)
    for tag, material in enumerate(materials, 1):
        table = ["-strain", *material.strains, "-stress", *material.stresses]
        ops.uniaxialMaterial("ElasticMultiLinear", tag, *table)
    ops.section("Fiber", 1, "-noCentroid", "-GJ", 1.0)
    for tag, material in enumerate(materials, 1):
        for fibre in material.fibres.tolist():
            ops.fiber(*fibre, tag)
    model.element(*(model.IN_PLANE if dimensions == 2 else model.SKEW))


def curve(section: Wrapped, load: float, setup: Setup) -> Array:
    """Curvatures and moments, in equal steps of the strain at the ties."""
    _section(section.materials(1, setup["strips"]), 2)
    model.hold(load, (-1.0, 0.0, -section.corner[1]), (0.0, 0.0, model.UNIT_MOMENT), setup)
    return opensees_methods.pushed_curve(section.ultimate_strain, setup)


def peak_factors(section: Wrapped, held: Array, growing: Array, setup: Setup) -> Array:
    """One model, which is pushed along each line of loads until it has passed its peak."""
    _section(section.grid(setup["cells"]), 3)
    first = setup["from microstrain"] / 1e6
    last = min(setup["to microstrain"] / 1e6, section.ultimate_strain)
    axial = model.on_node(*section.about_corner(np.array([1.0, 0, 0])))
    peaks = []
    for load, line in zip(held[:, 0].tolist(), section.about_corner(growing).tolist(), strict=True):
        model.start_again()
        try:
            model.hold(load, axial, model.on_node(*line), setup)
            peaks.append(opensees_methods.pushed_peak(first, last, setup["first steps"], setup))
        except Diverged:
            peaks.append(0.0)
    return np.array(peaks)
