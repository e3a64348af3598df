"""Runs each page's snippets in order, as the cells of a notebook."""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import fibrecol


def snippets_of(page, language):
    text = page.read_text(encoding="utf-8")
    snippets = re.findall(f"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)
    assert snippets
    return snippets


def run_snippets(page, language):
    return run_lines(snippets_of(page, language), language)


def run_lines(lines, language):
    program = {"python": [sys.executable, "-c"], "sh": ["sh", "-ec"]}[language]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    ran = subprocess.run(
        [*program, "\n".join(lines)],
        capture_output=True,
        text=True,
        env=os.environ | {"PATH": path},
    )
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


def test_the_python_page(root):
    run_snippets(root / "docs/python.md", "python")
    assert Path("spread-results/summary.xlsx").exists()


def test_the_opensees_page(root):
    run_snippets(root / "docs/opensees.md", "sh")
    moment = float(run_snippets(root / "docs/opensees.md", "python").split()[0])
    curve = fibrecol.run("first.yaml")["wrapped"].moment_curvature[0].curve
    ours = np.interp(0.02, curve.curvature_per_m, curve.moment_kNm)
    assert moment == pytest.approx(ours, rel=0.002)


@pytest.mark.parametrize(
    ("page", "example"),
    [
        ("README.md", None),
        ("docs/commands.md", "tan"),
        ("docs/examples.md", None),
        ("docs/install.md", None),
        ("docs/large-studies.md", "sweep"),
        ("docs/tutorial.md", None),
    ],
)
def test_the_commands_of_a_page(root, page, example):
    """Those that need Slurm are run by tests/shards.rs, and what follows a pipe is not ours."""
    commands = "\n".join(snippets_of(root / page, "sh")).splitlines()
    ours = [line for line in commands if line.startswith("fibrecol ") and "SLURM" not in line]
    assert ours
    first = [f"fibrecol new {example}"] if example else []
    run_lines(first + [line.split(" | ")[0] for line in ours], "sh")


def test_the_summary_loads_as_the_report_page_says(root):
    run_lines(["fibrecol new sweep", "fibrecol run sweep.yaml --out study-results"], "sh")
    run_snippets(root / "docs/report.md", "python")
