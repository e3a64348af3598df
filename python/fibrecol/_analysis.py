"""The results of one analysis of a `Column`."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Any

from ._plots import Plot, page
from ._record import Record
from ._results import Case, Results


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


class Runner(ABC):
    """Runs an analysis by its name."""

    @abstractmethod
    def _run(self, analysis: str, keys: Mapping[str, Any]) -> Case: ...

    def _one(self, analysis: str, keys: Mapping[str, Any]) -> Analysis:
        case = self._run(analysis, keys)
        kind = _Design if "verdict" in case[analysis] else Analysis
        return kind(case[analysis], case)

    def _each(self, analysis: str, keys: Mapping[str, Any]) -> Analyses:
        case = self._run(analysis, keys)
        return Analyses(case.get(analysis, []), case)
