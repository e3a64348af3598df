"""Finds a peer's fastest set-up that is within the tolerance."""

import itertools
import json
import math
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from columns import Array

TOLERANCE = 0.002
# A change must gain more than the clock's noise.
WORTHWHILE = 0.97
# The fastest set-up that has been found for each method.
SETUPS = Path(__file__).with_name("setups.json")

Setup = Mapping[str, Any]
Choices = Mapping[str, Sequence[Any]]


class Diverged(Exception):
    """The peer gave no answer with this set-up."""


@dataclass(frozen=True)
class Method:
    """One way for a peer to do a workload."""

    name: str
    solve: Callable[[Setup], Array]
    # Counts, each from the coarsest up.
    counts: Mapping[str, Sequence[int]]
    # Choices with no order. The first of each is the safest.
    choices: Choices = field(default_factory=dict)

    def at_rung(self, rung: int) -> Setup:
        counts = {name: values[min(rung, len(values) - 1)] for name, values in self.counts.items()}
        return counts | {name: values[0] for name, values in self.choices.items()}


def stored_setups() -> dict[str, Setup]:
    return dict(json.loads(SETUPS.read_text()))


def store_setup(name: str, setup: Setup) -> None:
    setups = stored_setups() | {name: setup}
    lines = (f"  {json.dumps(name)}: {json.dumps(setup)}" for name, setup in setups.items())
    SETUPS.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def ladder(first: int, last: int) -> list[int]:
    """Counts about 12 % apart."""
    rungs = math.ceil(math.log(last / first, 1.12))
    return sorted({round(first * (last / first) ** (i / rungs)) for i in range(rungs + 1)})


def least_time(
    work: Callable[[], object], seconds: float, clock: Callable[[], float] = time.perf_counter
) -> float:
    """The least time of as many runs as start within `seconds`."""
    least, began = math.inf, clock()
    while least == math.inf or clock() - began < seconds:
        started = clock()
        work()
        least = min(least, clock() - started)
    return least


class Search:
    """Refines all counts until the answer passes, then takes every change that makes it faster."""

    def __init__(self, method: Method, error: Callable[[Array], float]) -> None:
        self.method, self.error = method, error
        self.passed: dict[str, bool] = {}

    def passes(self, setup: Setup) -> bool:
        key = repr(setup)
        if key not in self.passed:
            try:
                self.passed[key] = self.error(self.method.solve(setup)) <= TOLERANCE
            except Diverged:
                self.passed[key] = False
        return self.passed[key]

    def best(self, seconds: float, known: Setup | None) -> Setup | None:
        rungs = max(map(len, self.method.counts.values()))
        starts = [*filter(None, [known]), *map(self.method.at_rung, range(0, rungs + 2, 3))]
        best = next(filter(self.passes, starts), None)
        if best is None:
            return None
        best = self.coarsened(best)
        deadline = time.process_time() + seconds
        while True:
            before = best = self.coarsened(best)
            for change in self._changes(before):
                if time.process_time() > deadline:
                    return best
                trial = {**best, **change}
                if trial != best and self.passes(trial) and self._is_faster(trial, best):
                    best = trial
            if best == before:
                return best

    def coarsened(self, setup: Setup, strides: Sequence[int] = (6, 3, 2, 1)) -> Setup:
        """The error does not fall steadily with a count, so a rung that fails may be skipped."""
        while True:
            before = setup
            for name in self.method.counts:
                trials = ({**setup, **self._moved(setup, name, -by)} for by in strides)
                setup = next(filter(self.passes, trials), setup)
            if setup == before:
                return setup

    def refined(self, setup: Setup) -> Setup | None:
        """The nearest finer set-up that passes, for one that was found on a shorter job."""
        for by in range(10):
            finer = dict(setup)
            for name in self.method.counts:
                finer |= self._moved(setup, name, by)
            if self.passes(finer):
                return self.coarsened(finer, (1,))
        return None

    def _moved(self, setup: Setup, name: str, by: int) -> Setup:
        values = self.method.counts[name]
        return {name: values[min(max(values.index(setup[name]) + by, 0), len(values) - 1)]}

    def _changes(self, setup: Setup) -> Iterator[Setup]:
        for name, values in self.method.choices.items():
            yield from ({name: value} for value in values)
        for finer, coarser in itertools.permutations(self.method.counts, 2):
            for up, down in ((1, 1), (2, 2), (4, 2)):
                yield {**self._moved(setup, finer, up), **self._moved(setup, coarser, -down)}

    def _is_faster(self, trial: Setup, best: Setup) -> bool:
        def cost(setup: Setup) -> float:
            return least_time(lambda: self.method.solve(setup), 0.02, time.process_time)

        return cost(trial) < WORTHWHILE * cost(best)
