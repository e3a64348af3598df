"""Sets each side up for a workload, times them in turn, and tabulates the result."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import libraries
from product import Fibrecol
from search import TOLERANCE, Method, Search, Setup, least_time
from tables import duration, percent, table, times_faster
from workloads import SCHEDULE_COLUMNS, Workload, schedule_study, swept

ROUNDS, SLOW_ROUNDS = 20, 3
TURN_SECONDS = 0.08
SEARCH_SECONDS = 12.0
TARGET_RATIO = 20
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


def time_in_turn(sides: Iterable[Side], rounds: int = ROUNDS) -> None:
    """Interleaves the repeats, so that a slow spell of the machine falls on all sides alike."""
    for side in rounds * list(sides):
        side.seconds = min(side.seconds, side.time())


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
        time_in_turn(self.others, SLOW_ROUNDS)

    def ratio(self, peer: Side, ours: Side) -> str:
        if ours.error > TOLERANCE:
            return "not accurate enough"
        ratio = peer.seconds / ours.seconds
        return f"{times_faster(ratio)}{'' if ratio >= TARGET_RATIO else ' (short)'}"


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


def _best_setup(workload: Workload, index: int) -> Setup:
    method = workload.methods[index]
    rehearsal = workload.rehearsal or workload
    setup = Search(rehearsal.methods[index], rehearsal.error).best(SEARCH_SECONDS)
    if setup is not None and workload.rehearsal:
        # A choice that suits a few columns may fail on many, however fine the counts.
        search, safest = Search(method, workload.error), method.at_rung(0)
        undone = [{name: safest[name]} for name in method.choices if setup[name] != safest[name]]
        trials = [{}, *undone, {name: safest[name] for name in method.choices}]
        found = setup
        setup = next(filter(None, (search.refined({**found, **trial}) for trial in trials)), None)
    if setup is None:
        raise ArithmeticError(f"{workload.title}: `{method.name}` never came within the tolerance")
    return setup


def _opensees_side(workload: Workload, method: Method, setup: Setup) -> Side:
    solve = partial(method.solve, setup)
    values = {k: f"{v[0]} {v[1]:g}" if isinstance(v, tuple) else v for k, v in setup.items()}
    words = ", ".join(f"{name}: {value}" for name, value in values.items())
    timer = partial(least_time, solve, TURN_SECONDS)
    name = f"OpenSees, {method.name}"
    return Side(name, words, workload.error(solve()), timer, is_shortcut=method.name in SHORTCUTS)


def _library_side(entry: libraries.Entry) -> Side:
    return Side(entry.library, entry.setup, entry.sample().error, lambda: entry.sample().seconds)


def enter_peers(contest: Contest, folder: Path) -> None:
    workload, first = contest.workload, contest.workload.methods[0]
    checked = workload.rehearsal or workload
    contest.check = checked.error(checked.methods[0].solve({**first.at_rung(0), **checked.fine}))
    if not contest.check <= TOLERANCE / 2:
        raise ArithmeticError(f"{workload.title}: OpenSees does not confirm the converged answer")
    for index, method in enumerate(workload.methods):
        contest.opensees.append(_opensees_side(workload, method, _best_setup(workload, index)))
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


def _against(title: str, contests: list[Contest], with_shortcuts: bool) -> str:
    def rows(c: Contest) -> Iterable[list[str]]:
        allowed = [side for side in c.opensees if with_shortcuts or not side.is_shortcut]
        if best := min(allowed, key=lambda side: side.seconds, default=None):
            ratios = [
                c.ratio(best, ours) if ours else "" for ours in (c.in_process, c.command, c.lone)
            ]
            yield [c.workload.title, best.name.removeprefix("OpenSees, "), best.cell(), *ratios]

    header = ["Workload", "Method", "OpenSees (error)"]
    header += ["Times faster in process", "As a command", "One study by itself"]
    return table(title, header, [row for c in contests for row in rows(c)])


def against_fastest(contests: list[Contest]) -> str:
    return _against("Against OpenSees at its fastest", contests, with_shortcuts=True)


def against_analyses(contests: list[Contest]) -> str:
    return _against(
        "Against OpenSees analysing a section at each point", contests, with_shortcuts=False
    )


def checks(contests: list[Contest]) -> str:
    rows = [[c.workload.title, percent(c.check)] for c in contests]
    return table(
        "Check of the converged answers", ["Workload", "From a very fine OpenSees model"], rows
    )


def every_peer(contests: list[Contest]) -> str:
    header = ["Workload", "Peer", "Time (error)", "Over fibrecol in process", "Set-up found"]
    rows = [
        [
            c.workload.key,
            side.name,
            side.cell(),
            times_faster(side.seconds / c.in_process.seconds),
            side.setup,
        ]
        for c in contests
        for side in c.opensees + c.others
    ]
    return table("Every peer and method", header, rows)
