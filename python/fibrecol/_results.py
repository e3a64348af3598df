"""What a run hands back."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, SupportsIndex, overload

from . import _native
from ._errors import CaseError, ModelWarning, RunWarning, warn
from ._plots import Plot, page, plots_of
from ._record import Record

if TYPE_CHECKING:
    import pandas as pd

SHOWN_PLOTS = 3


class Case(Record):
    """One case's results. Asking a failed case for a figure raises `CaseError`."""

    def __init__(self, results: _native.Results, place: int) -> None:
        super().__init__(results.case(place))
        self._results = results
        self._place = place

    @cached_property
    def plots(self) -> dict[str, Plot]:
        """The report's figures of this case alone, by name."""
        return plots_of(self._results, self._place)

    def _missing(self, name: str) -> Exception:
        if self["status"] == "failed":
            return CaseError(f"{self['name']}: {self['error']}")
        return super()._missing(name)

    def _repr_html_(self) -> str:
        return page(repr(self), list(self.plots.values())[:SHOWN_PLOTS])


class Results:
    """A study's results: a sequence of cases, which can also be looked up by name.

    Numbers are in SI whatever the study's units, and each name ends in its unit.
    """

    def __init__(self, native: _native.Results) -> None:
        self._native = native

    @classmethod
    def open(cls, path: str | PathLike[str]) -> Results:
        """Reads a `results.json`, or the one in a results folder."""
        return cls(_native.Results.open(path))

    def __len__(self) -> int:
        return len(self._native)

    def __iter__(self) -> Iterator[Case]:
        return (Case(self._native, place) for place in range(len(self)))

    @overload
    def __getitem__(self, case: SupportsIndex | str) -> Case: ...
    @overload
    def __getitem__(self, case: slice) -> list[Case]: ...
    def __getitem__(self, case: SupportsIndex | str | slice) -> Case | list[Case]:
        if isinstance(case, slice):
            return [self[place] for place in range(len(self))[case]]
        if isinstance(case, str):
            return Case(self._native, self._places[case])
        place = operator.index(case)
        if not -len(self) <= place < len(self):
            raise IndexError(f"there is no case {place}: the places are 0 to {len(self) - 1}")
        return Case(self._native, place % len(self))

    def __contains__(self, name: object) -> bool:
        return name in self._places

    @cached_property
    def _places(self) -> dict[str, int]:
        places: dict[str, int] = {}
        for place, name in enumerate(self._native.names()):
            places.setdefault(name, place)
        return places

    @cached_property
    def header(self) -> Record:
        """The study's `title`, `units`, `input_hash`, any `warnings` of its own, and so on."""
        return self._native.header()

    @cached_property
    def totals(self) -> Record:
        """`failed_count`, `warning_counts`, `comparison`, `percentiles` and any `design`."""
        return self._native.totals()

    @cached_property
    def plots(self) -> dict[str, Plot]:
        """The report's figures, by name."""
        return plots_of(self._native, None)

    def summary(self) -> pd.DataFrame:
        """One row for each case, with the columns of `summary.csv` in SI."""
        try:
            import pandas as pd
        except ImportError as error:
            raise ImportError("summary() needs pandas: pip install pandas") from error
        return pd.DataFrame(dict(self._native.summary())).astype({"number": int})

    def to_json(self) -> str:
        """The content of `results.json`."""
        return self._native.to_json()

    def __repr__(self) -> str:
        return self._native.table()

    def _repr_html_(self) -> str:
        return page(repr(self), list(self.plots.values())[:SHOWN_PLOTS])


@dataclass(frozen=True, repr=False)
class Outcome:
    """What is left in memory of a run to a folder. `Results.open` reads the cases back."""

    header: Record
    totals: Record
    table: str
    files: list[Path]
    notes: list[str]

    def __repr__(self) -> str:
        return self.table


def announce(header: Record, totals: Record, notes: list[str]) -> None:
    """Gives, as Python warnings, what the command prints after a run."""
    for found in header.get("warnings", []):
        warn(f"{found.message} [{found.code}]", ModelWarning)
    for found in totals.warning_counts:
        others = f" and {found.count - 1} more" if found.count > 1 else ""
        warn(f"{found.first_case}{others}: {found.message} [{found.code}]", ModelWarning)
    if totals.failed_count:
        failed = f"{totals.failed_count} of the cases failed; the summary's `error` says why"
        warn(failed, RunWarning)
    for note in notes:
        warn(note, RunWarning)
