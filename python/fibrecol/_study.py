"""A study, from a file or a dict."""

from __future__ import annotations

import contextlib
import json
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, Literal, TypeAlias

from . import _native
from ._errors import ModelWarning, OptionError, StudyError, warn
from ._results import Outcome, Results, announce

FilePath: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = FilePath | Mapping[str, Any]
Progress: TypeAlias = Callable[[int, int], object]


class Study:
    """A study that has been read and found sound; a faulty one raises `StudyError`.

    `source` is a YAML file's path, or a dict with the same keys. The tables that a dict names are
    looked for in the folder `base`, by default the current one.
    """

    def __init__(self, source: Source, *, base: FilePath | None = None) -> None:
        self._text: str | None = None
        if isinstance(source, Mapping):
            self._folder = Path(base or ".").resolve()
            self._text = _as_text(source, self._folder)
            self._native = _native.Study.parse(self._text, self._folder)
        elif base is not None:
            raise OptionError("`base` is for a dict; a file's tables are looked for beside it")
        else:
            self._native = _native.Study.load(Path(source).absolute())
            self._folder = Path(source).absolute().parent

    @property
    def case_count(self) -> int:
        return self._native.case_count

    def run(
        self, *, threads: int | None = None, curves: bool = False, progress: Progress | None = None
    ) -> Results:
        """Runs it in memory. A study of more than 100 cases keeps its curves only with `curves`.

        `progress` is called now and then with the cases done and their total.
        """
        settings = _native.Settings(threads=threads, curves=curves, progress=progress)
        results = Results(self._native.run(settings))
        announce(results.header, results.totals, [])
        return results

    def run_to_folder(
        self,
        folder: FilePath,
        *,
        threads: int | None = None,
        curves: bool = False,
        xlsx: bool = False,
        resume: bool = False,
        shard: str | None = None,
        progress: Progress | None = None,
    ) -> Outcome:
        """Writes the results, tables, plots and report in bounded memory, like `fibrecol run`."""
        settings = _native.Settings(
            threads=threads, curves=curves, xlsx=xlsx, resume=resume, shard=shard, progress=progress
        )
        return _announced(Outcome(*self._native.run_to_folder(folder, settings)))

    def to_opensees(
        self,
        case: str | None = None,
        *,
        number: int | None = None,
        language: Literal["python", "tcl"] = "python",
        units: Literal["N-mm", "N-m", "kN-m", "kip-in"] | None = None,
        cells: int | str | None = None,
        cyclic: bool = False,
    ) -> str:
        """One case's fibre section, by its name or its number from 1, as an OpenSees script."""
        if case is not None and number is not None:
            raise OptionError("give the case's name or its number, not both")
        chosen = str(case) if case is not None else number and max(number, 0)
        grid = None if cells is None else str(cells)
        text, warnings = self._native.to_opensees(chosen, language, units, grid, cyclic)
        for found in warnings:
            warn(f"{found.message} [{found.code}]", ModelWarning)
        return text

    def __repr__(self) -> str:
        return f"Study({self._native.name!r}, case_count={self.case_count})"


def run(
    study: Study | Source,
    *,
    threads: int | None = None,
    curves: bool = False,
    progress: Progress | None = None,
) -> Results:
    """Reads a study and runs it in memory: short for `Study(study).run()`."""
    study = study if isinstance(study, Study) else Study(study)
    return study.run(threads=threads, curves=curves, progress=progress)


def merge(
    shards: FilePath | Iterable[FilePath], folder: FilePath, *, xlsx: bool = False
) -> Outcome:
    """Joins the folders of all a study's shards, as `fibrecol merge` does."""
    given = [shards] if isinstance(shards, str | os.PathLike) else list(shards)
    return _announced(Outcome(*_native.merge(given, folder, _native.Settings(xlsx=xlsx))))


def _announced(outcome: Outcome) -> Outcome:
    announce(outcome.header, outcome.totals, outcome.notes)
    return outcome


def _as_text(study: Mapping[str, Any], folder: Path) -> str:
    """The dict as JSON with a key on each line, so that a refusal can show the line at fault."""

    def plain(value: Any) -> Any:
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, os.PathLike):
            return _named_from(folder, value)
        if hasattr(value, "columns") and hasattr(value, "to_dict"):
            return _rows(value)
        if hasattr(value, "tolist"):
            return value.tolist()
        if isinstance(value, range):
            return list(value)
        raise TypeError(f"{type(value).__name__} is not a number, text, list or dict")

    try:
        text = json.dumps(dict(study), default=plain, indent=1, ensure_ascii=False)
        text.encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise StudyError(f"this cannot be a study: {error}") from error
    return text


def _rows(frame: Any) -> Any:
    """A pandas frame as a dict for each row."""
    if frame.columns.has_duplicates:
        raise ValueError("a frame has two columns of the same name")
    return frame.to_dict("records")


def _named_from(folder: Path, path: os.PathLike[str]) -> str:
    """A relative name where there is one, since only that holds on another machine."""
    whole = (folder / path).resolve()
    with contextlib.suppress(ValueError):
        return os.path.relpath(whole, folder)
    return str(whole)
