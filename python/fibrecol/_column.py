"""One column, with a method for each analysis. Each runs a study of one case."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Mapping
from typing import Any, Literal, SupportsFloat

from ._errors import CaseError, OptionError
from ._plots import Plot, page
from ._record import Record
from ._results import Case, Results
from ._study import Study


class _Shown:
    """A result that knows its case, and so its warnings and its figures."""

    case: Case

    @property
    def warnings(self) -> list[Record]:
        """Each has a `code` and a `message`. Those about a force table as a whole come first."""
        return [*self.case._results.header().get("warnings", []), *self.case["warnings"]]

    @property
    def plots(self) -> dict[str, Plot]:
        """The report's figures, by name."""
        return self.case.plots

    def _repr_html_(self) -> str:
        plots = list(self.plots.values())
        return page(repr(Results(self.case._results)), plots[:1])


class Analysis(_Shown, Record):
    """One result of a `Column`. A notebook shows its figures and its plot."""

    def __init__(self, fields: Mapping[str, Any], case: Case) -> None:
        Record.__init__(self, fields)
        self.case = case


class _Design(Analysis):
    """It prints as in the terminal, so that no verdict is seen without what was not checked."""

    def __repr__(self) -> str:
        return repr(Results(self.case._results))


class Analyses(_Shown, list[Record]):
    """A result for each angle, load or formula. With only one, its fields can be read directly."""

    def __init__(self, items: Iterable[Record], case: Case) -> None:
        list.__init__(self, items)
        self.case = case

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if len(self) != 1:
            raise AttributeError(f"there are {len(self)} results; choose one, as in [0].{name}")
        return getattr(self[0], name)


class Column:
    """A column, given by the keys of a study's `column`; a faulty one raises `StudyError`.

    Each method takes the keys of its analysis. Bare numbers are in `units`, and any value may be
    text with its own unit, such as "230 GPa". Results are in SI, and each name ends in its unit.
    """

    def __init__(self, *, units: Literal["SI", "US"] = "SI", **column: Any) -> None:
        self._units = units
        self._column = copy.deepcopy(column)
        self._study("strength", {})

    def replace(self, **parts: Any) -> Column:
        """Another column, with these whole parts in place of its own. `None` removes one."""
        if "units" in parts:
            raise OptionError("other `units` would change what every bare number means")
        column = {key: part for key, part in (self._column | parts).items() if part is not None}
        return Column(units=self._units, **column)

    def axial(self, **keys: Any) -> Analysis:
        """Load against uniform strain: `steps`, `max_strain`, `gauge_length`, `max_deformation`."""
        return self._one("axial", keys)

    def moment_curvature(self, **keys: Any) -> Analyses:
        """A curve for each of `angles` and `axial_loads`; also `steps` and `max_curvature`."""
        return self._each("moment_curvature", keys)

    def interaction(self, **keys: Any) -> Analyses:
        """A P-M diagram for each of `angles`; also `points`, `axial_loads`, `kind` and `surface`.

        With `contours`, the Mx-My curves are in the result's `case.contours`.
        """
        return self._each("interaction", keys)

    def capacity(self, loads: Any, **keys: Any) -> Analyses:
        """The mean, unfactored utilisation under each load: `name`, `P`, `Mx`, `My`.

        `loads` is a list of dicts, or a pandas frame with those columns.
        """
        return self._each("capacity", {"loads": loads, **keys})

    def ductility(self, length: SupportsFloat | str, **keys: Any) -> Analysis:
        """A cantilever's pushover: `axial_load`, `angle`, `gap`, `hinge_length`, `p_delta`."""
        return self._one("ductility", {"length": length, **keys})

    def member(
        self, length: SupportsFloat | str, eccentricity: SupportsFloat | str, **keys: Any
    ) -> Analysis:
        """A slender pin-ended column under an eccentric load: `angle`, `steps`."""
        return self._one("member", {"length": length, "eccentricity": eccentricity, **keys})

    def strength(self, **keys: Any) -> Analyses:
        """The confined strength by each of `formulas`, or by all that apply."""
        return self._each("strength", keys)

    def design(self, code: str, **keys: Any) -> Analysis:
        """Factored checks of `loads` to a design code, and the layers of wrap that they need.

        Its `verdict` is "passes", "fails" or "incomplete". Read it with `section_only`,
        `to_supply`, `findings` and `not_checked`.
        """
        case = self._run("design", {"code": code, **keys})
        return _Design(case["design"], case)

    def to_opensees(
        self,
        *,
        language: Literal["python", "tcl"] = "python",
        units: Literal["N-mm", "N-m", "kN-m", "kip-in"] | None = None,
        cells: int | str | None = None,
    ) -> str:
        """Its fibre section as an OpenSees script."""
        return self._study("strength", {}).to_opensees(language=language, units=units, cells=cells)

    def _study(self, analysis: str, keys: Mapping[str, Any]) -> Study:
        analyses = {analysis: {key: value for key, value in keys.items() if value is not None}}
        study = {"title": "Column", "units": self._units, "column": self._column}
        return Study({**study, "analyses": analyses})

    def _run(self, analysis: str, keys: Mapping[str, Any]) -> Case:
        case = self._study(analysis, keys).run()[0]
        if case.status == "failed":
            raise CaseError(case.error)
        return case

    def _one(self, analysis: str, keys: Mapping[str, Any]) -> Analysis:
        case = self._run(analysis, keys)
        return Analysis(case[analysis], case)

    def _each(self, analysis: str, keys: Mapping[str, Any]) -> Analyses:
        case = self._run(analysis, keys)
        return Analyses(case.get(analysis, []), case)

    def __repr__(self) -> str:
        parts = {"units": self._units, **self._column}
        return f"Column({', '.join(f'{key}={part!r}' for key, part in parts.items())})"
