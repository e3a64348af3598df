"""The columns of the comparison and their laws, in N, mm and MPa. Compression is positive."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Law = Callable[[Array], Array]

STEEL_MODULUS = 200_000.0
PEAK_STRAIN = 0.002
ULTIMATE_STRAIN = 0.0035
SPALLING_STARTS, SPALLING_ENDS = 0.004, 0.0064


@dataclass(frozen=True)
class Column:
    """A rectangle with bars in rows, of parabola-rectangle concrete and elastic-plastic steel."""

    width: float = 400
    depth: float = 600
    fc: float = 30
    fy: float = 500
    bar_diameter: float = 25
    along_width: int = 3
    along_depth: int = 4
    cover_to_bars: float = 47.5

    @property
    def bar_area(self) -> float:
        return math.pi * self.bar_diameter**2 / 4

    @cached_property
    def rows(self) -> list[tuple[float, int]]:
        """Each row's y and number of bars."""
        reach = (self.depth - self.bar_diameter) / 2 - self.cover_to_bars
        last = self.along_depth - 1
        return [
            (reach * (2 * row / last - 1), self.along_width if row in (0, last) else 2)
            for row in range(last + 1)
        ]

    @cached_property
    def bars(self) -> list[tuple[float, float]]:
        reach = (self.width - self.bar_diameter) / 2 - self.cover_to_bars
        return [(reach * (2 * i / (n - 1) - 1), y) for y, n in self.rows for i in range(n)]

    @property
    def steel_area(self) -> float:
        return self.bar_area * sum(count for _, count in self.rows)

    def turned(self) -> "Column":
        """Through a right angle."""
        sides = replace(self, width=self.depth, depth=self.width)
        return replace(sides, along_width=self.along_depth, along_depth=self.along_width)

    def concrete(self, strain: Array) -> Array:
        share = np.clip(strain / PEAK_STRAIN, 0, 1)
        return self.fc * share * (2 - share)

    def steel(self, strain: Array) -> Array:
        return np.clip(STEEL_MODULUS * strain, -self.fy, self.fy)

    def axial_range(self) -> tuple[float, float]:
        pull = self.fy * self.steel_area
        return -pull, pull + self.fc * (self.width * self.depth - self.steel_area)

    def top(self, angle: ArrayLike) -> Array:
        """From the centre to the farthest corner, along `angle` in radians from +y toward +x."""
        return np.asarray((self.width * abs(np.sin(angle)) + self.depth * abs(np.cos(angle))) / 2)

    def chords(self, angle: Array, level: Array) -> tuple[Array, Array]:
        """The length and the middle of the chord square to `angle`, at `level` along it."""
        sin, cos = (np.where(abs(v) < 1e-12, 1e-12, v) for v in (np.sin(angle), np.cos(angle)))
        x_middle, x_half = -level * sin / cos, self.width / 2 / abs(cos)
        y_middle, y_half = level * cos / sin, self.depth / 2 / abs(sin)
        low = np.maximum(x_middle - x_half, y_middle - y_half)
        high = np.minimum(x_middle + x_half, y_middle + y_half)
        return high - low, (high + low) / 2

    def yaml(self, tie_diameter: float = 0) -> str:
        rows = f"along_width: {self.along_width}, along_depth: {self.along_depth}"
        return (
            "column:\n"
            f"  shape: {{width: {self.width}, depth: {self.depth}}}\n"
            f"  concrete: {{fc: {self.fc}}}\n"
            f"  cover: {self.cover_to_bars - tie_diameter}\n"
            f"  bars: {{diameter: {self.bar_diameter}, {rows}}}\n"
            f"  steel: {{fy: {self.fy}}}\n"
        )


class Tied:
    """A column with a tie leg at every bar, after Mander, Priestley and Park (1988).

    Unequal pressures are combined after Chang and Mander (1994).
    """

    DIAMETER, SPACING, FY, STEEL_ULTIMATE_STRAIN = 10.0, 100.0, 420.0, 0.10

    def __init__(self, column: Column) -> None:
        self.column = c = column
        self.inset = c.cover_to_bars - self.DIAMETER / 2
        self.core_width = cx = c.width - 2 * self.inset
        self.core_depth = cy = c.depth - 2 * self.inset
        to_centres = self.DIAMETER + c.bar_diameter
        gaps = sum(
            2 * (count - 1) * ((side - to_centres) / (count - 1) - c.bar_diameter) ** 2
            for side, count in ((cx, c.along_width), (cy, c.along_depth))
        )
        clear = self.SPACING - self.DIAMETER
        effective = (1 - gaps / (6 * cx * cy)) * (1 - clear / (2 * cx)) * (1 - clear / (2 * cy))
        effective /= 1 - c.steel_area / (cx * cy)
        leg = math.pi * self.DIAMETER**2 / 4 / self.SPACING
        ratios = (c.along_depth * leg / cy, c.along_width * leg / cx)
        x, q = effective * self.FY * sum(ratios) / (2 * c.fc), min(ratios) / max(ratios)
        a = 6.8886 - (0.6069 + 17.275 * q) * math.exp(-4.989 * q)
        b = 4.5 / (5 / a * (0.9849 - 0.6306 * math.exp(-3.8939 * q)) - 0.1) - 5
        self.modulus = 5000 * math.sqrt(c.fc)
        self.strength = c.fc * (1 + a * x * (0.1 + 0.9 / (1 + b * x)))
        self.peak_strain = PEAK_STRAIN * (1 + 5 * (self.strength / c.fc - 1))
        absorbed = 1.4 * sum(ratios) * self.FY * self.STEEL_ULTIMATE_STRAIN
        self.ultimate_strain = 0.004 + absorbed / self.strength

    def _popovics(self, strain: Array, strength: float, peak_strain: float) -> Array:
        n = self.modulus / (self.modulus - strength / peak_strain)
        u = np.maximum(strain, 0) / peak_strain
        return np.asarray(strength * u * n / (n - 1 + u**n))

    def core(self, strain: Array) -> Array:
        return self._popovics(strain, self.strength, self.peak_strain)

    def cover(self, strain: Array) -> Array:
        left = np.clip((SPALLING_ENDS - strain) / (SPALLING_ENDS - SPALLING_STARTS), 0, 1)
        whole = self._popovics(np.minimum(strain, SPALLING_STARTS), self.column.fc, PEAK_STRAIN)
        return left * whole

    def yaml(self, last_line: str = "model: mander") -> str:
        legs = f"legs_x: {self.column.along_depth}, legs_y: {self.column.along_width}"
        ties = f"diameter: {self.DIAMETER}, spacing: {self.SPACING}, fy: {self.FY}, {legs}"
        return f"{self.column.yaml(self.DIAMETER)}  ties: {{{ties}}}\n  {last_line}\n"


def even_loads(tension: float, compression: float, points: int) -> Array:
    """A diagram's loads and zero, without its two ends, where the moment vanishes."""
    return np.sort(np.append(np.linspace(tension, compression, points)[1:-1], 0.0))
