#!/usr/bin/env python3
"""Installs the peers in a virtual environment under target/, then runs `compare.py` in it."""

import os
import subprocess
import sys
import venv
from pathlib import Path

HERE = Path(__file__).resolve().parent
ENVIRONMENT = HERE.parents[1] / "target" / "peers" / "venv"
PYTHON = ENVIRONMENT / "bin" / "python"
ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1")


def install() -> None:
    wanted, installed = HERE / "requirements.txt", ENVIRONMENT / "requirements.txt"
    if installed.exists() and installed.read_text() == wanted.read_text():
        return
    print(f"Installing the peers in {ENVIRONMENT}", file=sys.stderr)
    venv.create(ENVIRONMENT, clear=True, with_pip=True)
    subprocess.run([PYTHON, "-m", "pip", "install", "-qr", wanted], check=True, stdout=sys.stderr)
    installed.write_text(wanted.read_text())


def main() -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file runs on any Python
        sys.exit("The pinned peers need Python 3.11 or later.")
    install()
    loaded = subprocess.run(
        [PYTHON, "-c", "import openseespy.opensees"], capture_output=True, text=True
    )
    if loaded.returncode != 0:
        sys.exit(
            f"{loaded.stderr}\nOpenSees did not load. On Debian it needs libblas3 and liblapack3."
        )
    os.execve(PYTHON, (PYTHON, HERE / "compare.py", *sys.argv[1:]), os.environ | ONE_THREAD)


if __name__ == "__main__":
    main()
