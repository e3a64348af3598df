from pathlib import Path

import pytest


@pytest.fixture
def root():
    return Path(__file__).parents[2]


@pytest.fixture
def column():
    """The keys of a wrapped column."""
    return {
        "shape": {"width": 400, "depth": 600, "corner_radius": 30},
        "concrete": {"fc": 25},
        "cover": 40,
        "bars": {"diameter": 20, "along_width": 3, "along_depth": 4},
        "steel": {"fy": 420},
        "ties": {"diameter": 10, "spacing": 150, "fy": 420},
        "wrap": {"layers": 4, "thickness": 0.33, "modulus": "230 GPa", "rupture_strain": 0.016},
    }


@pytest.fixture
def endless(column):
    """A study that no test could wait for."""
    draws = {"column.concrete.fc": {"uniform": {"min": 20, "max": 40}}}
    return {
        "column": column,
        "analyses": {"interaction": {}},
        "sample": {"count": 100_000_000, "seed": 1, **draws},
    }


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
