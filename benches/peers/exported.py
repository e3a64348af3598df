"""The wrapped, tied column under the default model, as `fibrecol export opensees` describes it."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np

from columns import Array, Column, Tied
from product import Fibrecol, output

CORNER_RADIUS = 30
WRAP = "{layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}"


@dataclass(frozen=True)
class Material:
    """A table of one law, with tension positive, and the y, z and area of each of its fibres."""

    strains: list[float]
    stresses: list[float]
    fibres: Array


class Wrapped:
    """Its fibres are placed from the corner of the ties' centre line, where its curves end."""

    def __init__(self, fibrecol: Fibrecol, folder: Path) -> None:
        tied = Tied(Column())
        self.corner = (tied.core_width / 2, tied.core_depth / 2)
        rounded = f"corner_radius: {CORNER_RADIUS}, depth:"
        self.yaml = tied.yaml(f"wrap: {WRAP}").replace(" depth:", f" {rounded}", 1)
        self._command, self._study = fibrecol.command, folder / "wrapped.yaml"
        self._study.write_text(f"{self.yaml}analyses:\n  axial:\n")
        [case] = fibrecol.cases(self._study)
        self.ultimate_strain = float(case["concrete"]["ultimate_strain"])
        self.squash_load = 1e3 * float(case["axial"]["peak_load_kN"])
        self.materials = cache(self._materials)

    def _materials(self, along_x: int, along_y: int) -> list[Material]:
        """Without `MinMax`, which only costs time, since no analysis goes past the end."""
        tables: dict[int, tuple[list[float], list[float]]] = {}
        fibres: dict[int, list[tuple[float, float, float]]] = {}

        def material(kind: str, tag: int, *rest: Any) -> None:
            half = len(rest) // 2
            table = (list(rest[1:half]), list(rest[half + 1 :]))
            tables[tag] = tables[rest[0]] if kind == "MinMax" else table

        def fibre(y: float, z: float, area: float, tag: int) -> None:
            fibres.setdefault(tag, []).append((y - self.corner[1], z + self.corner[0], area))

        cells = f"{along_x}x{along_y}"
        script = output(self._command, "export", "opensees", self._study, "--cells", cells)
        commands = SimpleNamespace(uniaxialMaterial=material, fiber=fibre, section=lambda *_: None)
        names: dict[str, Any] = {"ops": commands}
        exec(script.replace("import openseespy.opensees as ops", ""), names)
        names["add_section"](1, 1, 1.0)
        return [Material(*tables[tag], np.array(rows)) for tag, rows in fibres.items()]

    def grid(self, along_y: int) -> list[Material]:
        """About square cells."""
        return self.materials(round(2 * along_y / 3), along_y)

    def about_corner(self, loads: Array) -> Array:
        """Rows of P, Mx and My, with their moments taken about the corner."""
        x, y = self.corner
        return np.asarray(loads - loads[..., :1] * [0.0, y, x])
