"""Sets each side up for a workload, times them in turn, and tabulates the result."""

import math
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import libraries
from product import Fibrecol
from search import TOLERANCE, Search, Setup, least_time, store_setup, stored_setups
from tables import duration, percent, table, times_faster
from workloads import SCHEDULE_COLUMNS, Workload, schedule_study, swept

LEAST_ROUNDS, MOST_ROUNDS, ROUNDS_SECONDS = 3, 20, 6.0
TURN_SECONDS = 0.08
SEARCH_SECONDS = 20.0
# These never balance a section under a load: they interpolate, or leave the section out.
SHORTCUTS = {"prescribed planes", "material tester"}


@dataclass
class Side:
    name: str
    setup: str
    error: float
    time: Callable[[], float]
    seconds: float = math.inf
    is_shortcut: bool = False

    def cell(self) -> str:
        return f"{duration(self.seconds)} ({percent(self.error)})"


def time_in_turn(sides: list[Side], rounds: int = MOST_ROUNDS) -> None:
    """Interleaves the repeats, so that a slow spell of the machine falls on all sides alike."""
    began = time.monotonic()
    for done in range(1, rounds + 1):
        for side in sides:
            side.seconds = min(side.seconds, side.time())
        if done >= LEAST_ROUNDS and time.monotonic() - began > ROUNDS_SECONDS:
            return


@dataclass
class Contest:
    workload: Workload
    in_process: Side
    command: Side
    # One study by itself, from its text to its results with all the detail for a report.
    lone: Side | None = None
    opensees: list[Side] = field(default_factory=list)
    others: list[Side] = field(default_factory=list)
    # How far a very fine OpenSees model lies from the converged answer.
    check: float = math.nan

    def time(self) -> None:
        ours = [side for side in (self.in_process, self.command, self.lone) if side]
        time_in_turn([*ours, *self.opensees])
        time_in_turn(self.others, LEAST_ROUNDS)

    def ratio(self, peer: Side, ours: Side) -> str:
        if ours.error > TOLERANCE:
            return "not accurate enough"
        return times_faster(peer.seconds / ours.seconds)


def enter_fibrecol(workload: Workload, fibrecol: Fibrecol, folder: Path) -> Contest:
    study = folder / f"{workload.key}.yaml"
    study.write_text(workload.study)
    error = workload.error(workload.answer(fibrecol.cases(study)))

    def side(time: Callable[[], float]) -> Side:
        return Side("fibrecol", "", error, time)

    whole = side(partial(fibrecol.in_process, study, TURN_SECONDS))
    if not workload.sweep:
        return Contest(workload, whole, side(partial(fibrecol.writing_folder, study, 1)))

    sweep = folder / f"{workload.key}-sweep.yaml"
    sweep.write_text(swept(workload.study, workload.sweep))
    in_process = side(lambda: fibrecol.in_process(sweep, TURN_SECONDS, "--curves") / workload.sweep)
    command = side(lambda: fibrecol.printing_json(sweep) / workload.sweep)
    return Contest(workload, in_process, command, whole)


def _best_setup(workload: Workload, index: int, known: Setup | None) -> Setup:
    method = workload.methods[index]
    rehearsal = workload.rehearsal or workload
    setup = Search(rehearsal.methods[index], rehearsal.error).best(SEARCH_SECONDS, known)
    if setup is not None and workload.rehearsal and not workload.is_sampled:
        # A choice that suits a few columns may fail on many, however fine the counts.
        search, safest = Search(method, workload.error), method.at_rung(0)
        undone = [{name: safest[name]} for name in method.choices if setup[name] != safest[name]]
        trials = [{}, *undone, {name: safest[name] for name in method.choices}]
        found = setup
        setup = next(filter(None, (search.refined({**found, **trial}) for trial in trials)), None)
    if setup is None:
        raise ArithmeticError(f"{workload.title}: `{method.name}` never came within the tolerance")
    return setup


def _opensees_side(workload: Workload, index: int, search: bool) -> Side:
    """A stored set-up serves, unless it no longer passes."""
    method = workload.methods[index]
    key = f"{workload.key}: {method.name}"
    setup = stored_setups().get(key)
    if search or not setup or not Search(method, workload.error).passes(setup):
        store_setup(key, setup := _best_setup(workload, index, setup))
    solve = partial(method.solve, setup)
    timer = partial(least_time, solve, TURN_SECONDS)
    is_shortcut = method.name in SHORTCUTS
    return Side(method.name, "", workload.error(solve()), timer, is_shortcut=is_shortcut)


def _library_side(entry: libraries.Entry) -> Side:
    return Side(entry.library, entry.setup, entry.sample().error, lambda: entry.sample().seconds)


def enter_peers(contest: Contest, folder: Path, search: bool) -> None:
    workload, first = contest.workload, contest.workload.methods[0]
    checked = workload.rehearsal or workload
    contest.check = checked.error(checked.methods[0].solve({**first.at_rung(0), **checked.fine}))
    if not contest.check <= TOLERANCE / 2:
        raise ArithmeticError(f"{workload.title}: OpenSees does not confirm the converged answer")
    contest.opensees = [_opensees_side(workload, i, search) for i in range(len(workload.methods))]
    columns, _ = schedule_study(folder, SCHEDULE_COLUMNS)
    contest.others = [_library_side(entry) for entry in libraries.entries(workload.key, columns)]


def alone(contests: list[Contest]) -> str:
    header = ["Workload", "In process (error)", "As a command", "One study by itself, in process"]
    rows = [
        [
            *(c.workload.title, c.in_process.cell(), duration(c.command.seconds)),
            duration(c.lone.seconds) if c.lone else "",
        ]
        for c in contests
    ]
    return table("fibrecol", header, rows)


def _against(title: str, contests: list[Contest], shortcuts: bool) -> str:
    def rows(c: Contest) -> Iterable[list[str]]:
        allowed = [side for side in c.opensees if side.is_shortcut == shortcuts]
        if best := min(allowed, key=lambda side: side.seconds, default=None):
            ratios = [
                c.ratio(best, ours) if ours else "" for ours in (c.in_process, c.command, c.lone)
            ]
            yield [c.workload.title, best.name, best.cell(), *ratios]

    header = ["Workload", "Method", "OpenSees (error)"]
    header += ["Times faster in process", "As a command", "One study by itself"]
    return table(title, header, [row for c in contests for row in rows(c)])


def against_analyses(contests: list[Contest]) -> str:
    return _against("Against OpenSees analysing a section at each point", contests, False)


def against_shortcuts(contests: list[Contest]) -> str:
    return _against("Against OpenSees's shortcuts", contests, True)


def against_libraries(contests: list[Contest]) -> str:
    header = ["Workload", "Library", "Set-up", "Time (error)", "Times faster in process"]
    rows = [
        [c.workload.title, side.name, side.setup, side.cell(), c.ratio(side, c.in_process)]
        for c in contests
        for side in c.others
    ]
    return table("Against two Python libraries", header, rows)


def checks(contests: list[Contest]) -> str:
    worst = percent(max(c.check for c in contests))
    return f"Every converged answer lies within {worst} of a very fine OpenSees model."
