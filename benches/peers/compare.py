"""Runs the comparison and prints its tables. `run.py` starts it in the right environment."""

import argparse
import os
import sys
import time
from collections.abc import Callable
from functools import partial

import contest
import scaling
import tables
import workloads
import wrapped
from exported import Wrapped
from product import ROOT, Fibrecol

FOLDER = ROOT / "target" / "peers"
WORKLOADS: dict[str, Callable[[], workloads.Workload]] = {
    "curve": workloads.curve,
    "diagram": workloads.diagram,
    "peak": workloads.peak_diagram,
    "surface": workloads.surface,
    "axial": workloads.axial,
    "columns": partial(workloads.columns, FOLDER),
}
WRAPPED: dict[str, Callable[[Wrapped], workloads.Workload]] = {
    "wrapped-curve": wrapped.curve,
    "wrapped-surface": wrapped.surface,
    "wrapped-checks": wrapped.load_checks,
}
PARTS = [*WORKLOADS, *WRAPPED, "scaling"]


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="run.py", description="Time fibrecol beside its peers.")
    part = parser.add_mutually_exclusive_group()
    part.add_argument("--write", action="store_true", help="also update docs/performance.md")
    part.add_argument("--alone", action="store_true", help="time and check fibrecol only")
    parser.add_argument("--only", nargs="+", choices=PARTS, help="these parts only")
    parser.add_argument("--search", action="store_true", help="seek faster set-ups for OpenSees")
    parser.add_argument("--profile", default="dist", help="Cargo's profile; dist by default")
    arguments = parser.parse_args()
    if arguments.write and arguments.only:
        parser.error("--write needs the whole comparison, so it cannot go with --only")
    return arguments


def main() -> None:
    arguments = _arguments()
    parts = arguments.only or PARTS
    FOLDER.mkdir(parents=True, exist_ok=True)
    fibrecol = Fibrecol.build(arguments.profile)
    began = time.monotonic()

    def announce(stage: str) -> None:
        print(f"{time.monotonic() - began:4.0f} s  {stage}", file=sys.stderr)

    contests = []
    section = Wrapped(fibrecol, FOLDER)
    makers = WORKLOADS | {key: partial(make, section) for key, make in WRAPPED.items()}
    for key in (key for key in makers if key in parts):
        announce(key)
        contests.append(entered := contest.enter_fibrecol(makers[key](), fibrecol, FOLDER))
        if not arguments.alone:
            contest.enter_peers(entered, FOLDER, arguments.search)
        entered.time()
    views = [contest.alone]
    if not arguments.alone:
        views += [
            contest.against_analyses,
            contest.against_shortcuts,
            contest.against_libraries,
            contest.checks,
        ]
    sections = [view(contests) for view in views if contests]
    if "scaling" in parts:
        announce("scaling")
        sections += scaling.measure(fibrecol, FOLDER)
    announce("done")

    text = "\n\n".join([tables.conditions(fibrecol, os.getloadavg()[0]), *sections])
    print(text)
    if arguments.write:
        tables.write_page(text)


if __name__ == "__main__":
    main()
