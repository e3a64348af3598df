"""The figures as Markdown."""

import math
import os
import platform
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path

from product import ROOT, Fibrecol, output

PAGE = ROOT / "docs" / "performance.md"
BEGIN, END = "<!-- measured -->", "<!-- /measured -->"


def figure(value: float) -> str:
    """Three significant figures, with no exponent."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.{max(0, 2 - math.floor(math.log10(rounded)))}f}"


def times_faster(ratio: float) -> str:
    """Rounded down, so that no ratio is overstated."""
    step = 10.0 ** (math.floor(math.log10(ratio)) - 2)
    return figure(math.floor(ratio / step + 1e-9) * step)


def duration(seconds: float) -> str:
    unit, size = next((u, s) for u, s in (("s", 1), ("ms", 1e-3), ("µs", 0)) if seconds >= s)
    return f"{figure(seconds / (size or 1e-6))} {unit}"


def percent(error: float) -> str:
    return f"{100 * error:.3f} %" if error >= 1e-5 else "< 0.001 %"


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(row) + " |" for row in (header, ["---"] * len(header), *rows)]
    return f"### {title}\n\n" + "\n".join(lines)


def _processor() -> str:
    described = Path("/proc/cpuinfo")
    lines = described.read_text().splitlines() if described.exists() else []
    names = (line.split(":", 1)[1].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.processor())


def conditions(fibrecol: Fibrecol, load: float) -> str:
    peers = ("openseespy", "concreteproperties", "structuralcodes", "numpy")
    versions = [
        f"{output(fibrecol.command, '--version').strip()} (profile `{fibrecol.profile}`)",
        output("rustc", "--version").split(" (")[0],
        f"Python {platform.python_version()}",
        *(f"{name} {version(name)}" for name in peers),
    ]
    return (
        f"{_processor()}, {os.cpu_count()} cores, {platform.system()} {platform.machine()}. "
        f"The load average was {load:.1f} at the end, of which the benchmark is about 1.\n"
        f"{', '.join(versions)}."
    )


def write_page(text: str) -> None:
    before, rest = PAGE.read_text(encoding="utf-8").split(BEGIN)
    _, after = rest.split(END)
    PAGE.write_text(f"{before}{BEGIN}\n{text}\n{END}{after}", encoding="utf-8")
