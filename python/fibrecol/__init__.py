"""Fibre-section analysis of reinforced concrete columns strengthened with FRP.

`Column` analyses one column. `run` runs a study, from a file or a dict.
"""

from ._analysis import Analyses, Analysis
from ._column import Column
from ._errors import (
    CaseError,
    FibrecolError,
    FolderError,
    ModelWarning,
    OptionError,
    RunWarning,
    StudyError,
)
from ._native import VERSION as __version__
from ._plots import Plot
from ._record import Record
from ._results import Case, Outcome, Results
from ._study import Study, merge, run

__all__ = [
    "Analyses",
    "Analysis",
    "Case",
    "CaseError",
    "Column",
    "FibrecolError",
    "FolderError",
    "ModelWarning",
    "OptionError",
    "Outcome",
    "Plot",
    "Record",
    "Results",
    "RunWarning",
    "Study",
    "StudyError",
    "__version__",
    "merge",
    "run",
]
