"""Builds fibrecol, and times it."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
_SECONDS = {"ps": 1e-12, "ns": 1e-9, "µs": 1e-6, "ms": 1e-3, "s": 1.0, "m": 60.0}


def output(*command: str | Path) -> str:
    ran = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    if ran.returncode != 0:
        raise RuntimeError(f"{command[0]} failed:\n{ran.stderr}")
    return ran.stdout


@dataclass(frozen=True)
class Fibrecol:
    command: Path
    study_bench: Path
    solver_bench: Path
    profile: str

    @classmethod
    def build(cls, profile: str) -> "Fibrecol":
        messages = output(
            os.environ.get("CARGO", "cargo"),
            *("build", f"--profile={profile}", "-p", "fibrecol", "-p", "fibrecol-solver"),
            *("--bin", "fibrecol", "--bench", "study", "--bench", "solver"),
            "--message-format=json-render-diagnostics",
        )
        artifacts = map(json.loads, messages.splitlines())
        built = {
            a["target"]["name"]: Path(a["executable"]) for a in artifacts if a.get("executable")
        }
        return cls(built["fibrecol"], built["study"], built["solver"], profile)

    def cases(self, study: Path) -> list[dict[str, Any]]:
        return list(json.loads(output(self.command, "run", study, "--json"))["cases"])

    def in_process(self, study: Path, seconds: float, *flags: str) -> float:
        return float(json.loads(output(self.study_bench, study, str(seconds), *flags))["least"])

    def printing_json(self, study: Path) -> float:
        """The whole command on one thread, with every curve printed as JSON and discarded."""
        return self._run(study, "--json", "--threads", "1")

    def writing_folder(self, study: Path, threads: int | None) -> float:
        """The whole command, writing the results, summary, plots and report to a new folder."""
        scratch = tempfile.mkdtemp(dir=ROOT / "target")
        try:
            limit = ["--threads", str(threads)] if threads else []
            return self._run(study, "--out", Path(scratch, "results"), *limit)
        finally:
            shutil.rmtree(scratch)

    def two_at_once(self, study: Path) -> float:
        """Two separate one-thread commands: what this machine's second core is worth."""
        with ThreadPoolExecutor(2) as pool:
            return max(pool.map(self.writing_folder, [study] * 2, [1] * 2))

    def _run(self, *arguments: str | Path) -> float:
        command = [self.command, "run", *arguments]
        started = time.perf_counter()
        ran = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        seconds = time.perf_counter() - started
        if ran.returncode != 0:
            raise RuntimeError(f"fibrecol failed:\n{ran.stderr}")
        return seconds

    def solver_times(self, *filters: str) -> dict[str, dict[str, float]]:
        """The least seconds of the solver's benchmarks, by name and argument, from divan's tree."""
        tree = output(self.solver_bench, "--bench", "--min-time=0.3", "--max-time=2", *filters)
        times: dict[str, dict[str, float]] = {}
        rows: dict[str, float] = {}
        for line in tree.splitlines():
            if group := re.match(r"[├╰]─ (\S+)", line):
                rows = times[group[1]] = {}
            elif row := re.match(r"[│ ]+[├╰]─ (\S+) +([\d.]+) (\S+)", line):
                rows[row[1]] = float(row[2]) * _SECONDS[row[3]]
        return times
