"""Runs each page's snippets in order, as the cells of a notebook."""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import fibrecol


def run_snippets(page, language):
    text = page.read_text(encoding="utf-8")
    snippets = re.findall(f"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)
    assert snippets
    program = {"python": [sys.executable, "-c"], "sh": ["sh", "-ec"]}[language]
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    ran = subprocess.run(
        [*program, "\n".join(snippets)],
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
