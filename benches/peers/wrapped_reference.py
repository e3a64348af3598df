"""The wrapped column's converged answers: sums in NumPy over a fine grid of exported fibres."""

import numpy as np

from columns import Array
from exported import Material, Wrapped

STRIPS, CELLS = 400, 75
STEPS, REFINING_STEPS, REFINEMENTS = 40, 8, 2
FIRST_STRAIN = 2e-5
# Turns moments into forces, and curvatures into strains.
ARM = 300.0
BALANCED = 1.0


def _response(materials: list[Material], planes: Array) -> tuple[Array, Array]:
    """P, Mx/ARM and My/ARM, with their stiffness, for rows of strains with compression positive."""
    forces, stiffness = np.zeros((len(planes), 3)), np.zeros((len(planes), 9))
    for material in materials:
        y, z, area = material.fibres.T
        arms = np.array([np.ones_like(y), y / ARM, -z / ARM])
        strains, stresses = np.array(material.strains), np.array(material.stresses)
        slopes = np.diff(stresses) / np.diff(strains)
        pulls = -planes @ arms
        piece = strains[1:-1].searchsorted(pulls)
        tangents = slopes[piece]
        forces -= ((stresses[:-1] - slopes * strains[:-1])[piece] + tangents * pulls) @ (
            arms * area
        ).T
        stiffness += tangents @ (arms[:, None] * arms * area).reshape(9, -1).T
    return forces, stiffness.reshape(-1, 3, 3)


class _Lines:
    """Loads `held` + factor · `growing`, each followed by its strain at the corner."""

    def __init__(
        self, section: Wrapped, materials: list[Material], held: Array, growing: Array
    ) -> None:
        self.materials, scale = materials, [1.0, 1 / ARM, 1 / ARM]
        self.held, self.growing = (scale * section.about_corner(rows) for rows in (held, growing))
        # With no cells along x, nothing bends about y.
        self.free = 3 if growing[:, 2].any() else 2

    def straight(self) -> Array:
        """The strain that carries the held load, with no curvature and a factor of zero."""
        strains = np.linspace(0, 0.01, 200)
        loads = _response(self.materials, strains[:, None] * [1, 0, 0])[0][:, 0]
        rising = slice(loads.argmax() + 1)
        return np.interp(self.held[:, 0], loads[rising], strains[rising])[:, None] * [1, 0, 0, 0]

    def balanced(self, guesses: Array) -> Array:
        """Rows of the corner's strain, which is kept, two curvatures and the factor.

        A line that has collapsed gets the factor NaN, and is then left alone.
        """
        states, left, n = guesses.copy(), np.flatnonzero(~np.isnan(guesses[:, 3])), self.free
        for attempt in range(60):
            forces, stiffness = _response(self.materials, states[left, :3])
            lack = (self.held[left] + states[left, 3:] * self.growing[left] - forces)[:, :n, None]
            slopes = np.dstack([stiffness[:, :n, 1:n], -self.growing[left, :n]])
            step = np.linalg.solve(slopes, lack)[..., 0]
            # Whole steps can leave the section wholly cracked, or hop to and fro across a kink.
            most = 0.3 * abs(states[left, :3]).max(1)
            share = (1.0 if attempt < 8 else 0.4) * most / abs(step[:, :-1]).max(1).clip(most)
            states[left[:, None], [*range(1, n), 3]] += share[:, None] * step
            if not len(left := left[abs(lack).max((1, 2)) > BALANCED]):
                break
        states[left, 3] = np.nan
        return states

    def traced(self, start: Array, strains: Array) -> Array:
        """The states at each row of strains, each begun on the line through the last two."""
        states, slope = [start], np.array([1.0, 0, 0, 0])
        for strain in strains:
            step = (strain - states[-1][:, 0])[:, None]
            states.append(self.balanced(states[-1] + step * slope))
            slope = (states[-1] - states[-2]) / step
        return np.array(states)


def peak_factors(section: Wrapped, held: Array, growing: Array) -> Array:
    """The greatest factor on each growing load, up to the ultimate strain."""
    lines, each = _Lines(section, section.grid(CELLS), held, growing), np.arange(len(held))
    start = lines.straight()
    shares = np.linspace(0, 1, STEPS + 1)[1:, None] ** 2
    states = lines.traced(start, start[:, 0] + shares * (section.ultimate_strain - start[:, 0]))
    for _ in range(REFINEMENTS):
        best = np.nanargmax(states[..., 3], 0)
        before, after = (states[np.clip(best + by, 0, len(states) - 1), each] for by in (-1, 1))
        states = lines.traced(before, np.linspace(before[:, 0], after[:, 0], REFINING_STEPS)[1:])
        if np.isnan(states).any():
            raise ArithmeticError("a line collapsed at its peak")
    return np.asarray(states[..., 3].max(0))


def curve(section: Wrapped, load: float) -> Array:
    """Curvatures and moments about x, close enough to interpolate between."""
    held, growing = np.array([[load, 0, 0]]), np.array([[0, 1.0, 0]])
    lines = _Lines(section, section.materials(1, STRIPS), held, growing)
    start = lines.straight()
    strains = np.geomspace(start[:, 0] + FIRST_STRAIN, section.ultimate_strain, 1500)
    states = lines.traced(start, strains)[:, 0]
    return np.array([states[:, 1] / ARM, states[:, 3]])
