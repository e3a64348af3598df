"""One column, with a method for each analysis. Each runs a study of one case."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from typing import Any, Literal

from ._errors import CaseError, OptionError
from ._methods import Methods
from ._results import Case
from ._study import Study


class Column(Methods):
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

    def to_opensees(
        self,
        *,
        language: Literal["python", "tcl"] = "python",
        units: Literal["N-mm", "N-m", "kN-m", "kip-in"] | None = None,
        cells: int | str | None = None,
        cyclic: bool = False,
    ) -> str:
        """Its fibre section as an OpenSees script."""
        study = self._study("strength", {})
        return study.to_opensees(language=language, units=units, cells=cells, cyclic=cyclic)

    def _study(self, analysis: str, keys: Mapping[str, Any]) -> Study:
        analyses = {analysis: {key: value for key, value in keys.items() if value is not None}}
        study = {"title": "Column", "units": self._units, "column": self._column}
        return Study({**study, "analyses": analyses})

    def _run(self, analysis: str, keys: Mapping[str, Any]) -> Case:
        case = self._study(analysis, keys).run()[0]
        if case.status == "failed":
            raise CaseError(case.error)
        return case

    def __repr__(self) -> str:
        parts = {"units": self._units, **self._column}
        return f"Column({', '.join(f'{key}={part!r}' for key, part in parts.items())})"
