"""A method for each analysis. Generated from their declarations: see docs/architecture.md."""

from typing import Any

from ._analysis import Analyses, Analysis, Runner


class Methods(Runner):
    """Each takes the keys of its analysis."""

    def axial(
        self,
        **keys: Any,
    ) -> Analysis:
        """The axial load against strain.

        steps: Steps along the curve. Default: 200.
        max_strain: Strain at which to stop. Default: the ultimate strain.
        gauge_length: Length that turns strain into deformation.
        max_deformation: Deformation at which to stop, in place of `max_strain`; needs
            `gauge_length`.
        relative_to: A case whose peak load divides this one's loads.
        """
        return self._one("axial", keys)

    def moment_curvature(
        self,
        **keys: Any,
    ) -> Analyses:
        """The moment against curvature, at constant axial load.

        axial_loads: One curve for each, at each angle; compression is positive. Default: 0 kN.
        axial_ratios: Shares of fc·Ag, in place of `axial_loads`.
        angles: Directions of the moment, from +y (Mx) toward +x (My). Default: 0 °.
        steps: Steps along the curve. Default: 200.
        max_curvature: Curvature at which to stop. Default: at failure.
        """
        return self._each("moment_curvature", keys)

    def interaction(
        self,
        **keys: Any,
    ) -> Analyses:
        """P-M diagrams, the P-Mx-My surface and Mx-My contours.

        kind: The greatest moment at each load (`peak`), or that at the `ultimate` point.
            Default: `peak`.
        angles: Directions of the moment, from +y (Mx) toward +x (My). Default: 0; none with
            `surface`.
        surface: Number of even angles of the whole surface; `true` means 36.
        contours: Axial loads at which to draw an Mx-My contour.
        contour_ratios: More contours, at shares of fc·Ag.
        points: Number of even loads from pure tension to pure compression. Default: 50.
        axial_loads: The diagram's axial loads, in place of `points`.
        axial_ratios: Shares of fc·Ag, in place of `axial_loads`.
        """
        return self._each("interaction", keys)

    def capacity(
        self,
        loads: Any,
        **keys: Any,
    ) -> Analyses:
        """The utilisation of loads, with mean strengths and no factors.

        loads: The loads to check, each {name, P, Mx, My}.
        """
        keys["loads"] = loads
        return self._each("capacity", keys)

    def state(
        self,
        loads: Any,
        **keys: Any,
    ) -> Analyses:
        """The strains, stresses and bar forces under given loads.

        loads: The loads, each {name, P, Mx, My}.
        cells: Cells each way of the grid that cuts the concrete for the table of fibres.
            Default: 20.
        """
        keys["loads"] = loads
        return self._each("state", keys)

    def ductility(
        self,
        length: Any,
        **keys: Any,
    ) -> Analysis:
        """Curvature and displacement ductility of a cantilever.

        axial_load: The constant axial load. Default: 0 kN.
        axial_ratio: A share of fc·Ag, in place of `axial_load`.
        length: From the base to the point of zero moment.
        angle: Direction of the moment, from +y (Mx) toward +x (My). Default: 0 °.
        gap: Gap between the wrap and the base, which then sets the hinge length. Default: the
            wrap keeps the bare column's hinge.
        hinge_length: Plastic hinge length. Default: Priestley's formula.
        p_delta: Take the axial load's moment off the shear. Default: `false`.
        steps: Steps along the curve. Default: 200.
        """
        keys["length"] = length
        return self._one("ductility", keys)

    def member(
        self,
        length: Any,
        eccentricity: Any,
        **keys: Any,
    ) -> Analysis:
        """Second-order load and deflection of a pin-ended column.

        length: Length between the pins.
        eccentricity: The load's eccentricity at both ends. It is never negative: `angle` gives
            its side.
        angle: Direction of the moment, from +y (Mx) toward +x (My). Default: 0 °.
        steps: Steps along the curve. Default: 200.
        """
        keys["length"] = length
        keys["eccentricity"] = eccentricity
        return self._one("member", keys)

    def strength(
        self,
        **keys: Any,
    ) -> Analyses:
        """The confined strength by closed formulas.

        formulas: The names of the formulas. Default: all that apply.
        """
        return self._each("strength", keys)

    def design(
        self,
        code: Any,
        **keys: Any,
    ) -> Analysis:
        """Checks factored loads by a design code, and finds the fewest layers of wrap, or the
        first of the `repairs`, that pass.

        code: The design code: aci318-19, with ACI 440.2R-17 for a wrap, or en1992-2004.
        frp_guide: With en1992-2004: counts a wrap under compression, bending and shear.
        exposure: Sets the wrap's environmental factor. Needed with a wrap.
        max_layers: The most layers to try. Default: 10, or the wrap's own if they are more.
        height: The clear height: the length to wrap, and the unbraced length unless that is
            given. Default: the span of the force table's stations; for the sheet, else the
            unbraced length.
        loads: Factored loads, each {name, P, Mx, My, Vx, Vy}, and any bracing of its own. The
            case's own `loads` are checked too.
        loads_from: A table of column forces from an analysis program, or a plain one.
        dead: The new unfactored dead load {P, Mx, My, Vx, Vy}, for the limits on strengthening.
        live: The new unfactored live load {P, Mx, My, Vx, Vy}.
        sustained_live: The live load stays for long, as in a store. Default: `false`.
        short: Leaves slenderness out, so that the verdict is the section's alone. Default:
            `false`.
        alpha_cc: EN 1992: the long-term factor on concrete. Default: 1, or 0.85 with
            `frp_guide`.
        gamma_c: EN 1992: the partial factor on concrete. Default: 1.5.
        gamma_s: EN 1992: the partial factor on bars. Default: 1.15.
        creep: EN 1992: the effective creep ratio. Default: 2.14.
        stiffness_formula: The form of EI in ACI 318, 6.6.4.4.4: 0.4 Ec Ig (`a`), or 0.2 Ec Ig +
            Es Is (`b`). Default: `a`.
        appendix_f: With `frp_guide`: in bending, count the confined stress by Appendix F, not
            only the strain. Default: `false`.
        frp_anchored: Whether longitudinal FRP and near-surface bars are anchored through the
            joints. Default: only in a repair that adds them, and in a section with no length.
        repairs: Candidates for a column that fails, in order of preference. Each has one of
            these keys.
        angles: Directions of the factored diagrams. Default: 0 and 90, and their opposites
            where those differ.
        axial_loads: The factored diagrams' axial loads. Default: the whole range.
        axial_ratios: Shares of fc·Ag, in place of `axial_loads`.
        unbraced_length: Bracing: the clear length between supports, without sway. Default: the
            `height`.
        k: Bracing: the effective length factor. Above 1, no column passes. Default: 1.
        sustained_share: Bracing: the sustained share of the factored axial load, ACI's βdns.
            Default: 0.6, or that of the dead and live loads.
        end_moment_ratio: Bracing: M1/M2, negative in single curvature under every code.
            Default: the force table's, else -1.
        """
        keys["code"] = code
        return self._one("design", keys)

    def seismic(
        self,
        code: Any,
        length: Any,
        rotation: Any,
        **keys: Any,
    ) -> Analysis:
        """Checks a column's end under an earthquake's rotation, and finds the layers and the
        length of wrap that it needs.

        code: The seismic code.
        axial_load: The axial load in the earthquake. It or `axial_ratio` is needed.
        axial_ratio: A share of fc·Ag, in place of `axial_load`.
        length: The shear span: from the end that hinges to the point of zero moment.
        rotation: The demand, in radians: the chord rotation under EN 1998-3, and the plastic
            rotation under ACI 440.2R.
        angle: 0 for a sway along y (Mx), or 90 for one along x (My). Both senses are checked.
            Default: 0 °.
        height: The clear height, for the length to wrap. Default: twice the `length`.
        max_layers: The most layers to try. Default: 20, or the wrap's own if they are more.
        knowledge_level: EN 1998-3: 1 (limited), 2 (normal) or 3 (full), for a confidence factor
            of 1.35, 1.2 or 1. Default: 1.
        limit_state: EN 1998-3: the limit state that the demand belongs to. Default:
            `near_collapse`.
        seismic_detailing: EN 1998-3: the column was detailed for earthquakes. Default: `false`.
        primary: EN 1998-3: the column is a primary seismic member. Default: `true`.
        exposure: ACI 440.2R: sets the wrap's environmental factor. Default: aggressive.
        gap: ACI 440.2R: the gap between the wrap and the column's end, which lengthens the
            hinge. Default: 0 mm.
        """
        keys["code"] = code
        keys["length"] = length
        keys["rotation"] = rotation
        return self._one("seismic", keys)
