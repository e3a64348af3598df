"""A JSON object of the results, whose fields are also attributes."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np


class Record(Mapping[str, Any]):
    """Fields under their names in `results.json`: `axial.peak_load_kN`, or `axial["end"]`.

    A list of numbers is a NumPy array, so `pandas.DataFrame(dict(axial.curve))` is a curve's table.
    """

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self._fields = dict(fields)

    def __getitem__(self, name: str) -> Any:
        return self._fields[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._fields:
            raise self._missing(name)
        return self._fields[name]

    def _missing(self, name: str) -> Exception:
        hint = " A study of more than 100 cases keeps its curves only with curves=True."
        return AttributeError(
            f"there is no `{name}` here, only {', '.join(self._fields)}."
            + (hint if name == "curve" else "")
        )

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._fields]

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Mapping)
            and self.keys() == other.keys()
            and all(_same(value, other[name]) for name, value in self.items())
        )

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={_brief(value)}" for name, value in self.items())
        return f"{type(self).__name__}({fields})"


def _same(a: Any, b: Any) -> bool:
    if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        return np.array_equal(a, b, equal_nan=True)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(_same, a, b))
    return bool(a == b)


def _brief(value: Any) -> str:
    if isinstance(value, Record):
        return "{...}"
    if isinstance(value, list | np.ndarray):
        return f"[{len(value)} values]"
    return f"{value:.6g}" if isinstance(value, float) else repr(value)
