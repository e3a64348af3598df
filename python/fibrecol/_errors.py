"""Exceptions and warnings. Their messages are those of the command."""

import inspect
import warnings


class FibrecolError(Exception):
    """The base of every exception here."""

    __module__ = "fibrecol"


class StudyError(FibrecolError, ValueError):
    """The study or column is refused. The message shows the line and says what to do."""

    __module__ = "fibrecol"


class OptionError(FibrecolError, ValueError):
    """An option cannot be honoured."""

    __module__ = "fibrecol"


class FolderError(FibrecolError, OSError):
    """Results could not be written, resumed, merged or read."""

    __module__ = "fibrecol"


class CaseError(FibrecolError):
    """A figure was asked of a case that failed, as when a calculation does not converge."""

    __module__ = "fibrecol"


class ModelWarning(UserWarning):
    """A result needs care, as when an input lies outside its model's range."""

    __module__ = "fibrecol"


class RunWarning(UserWarning):
    """Some cases of a study failed, or something that was asked for was not written."""

    __module__ = "fibrecol"


def warn(message: str, category: type[Warning]) -> None:
    """Warns at the user's own line, however deep in the package the call is."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
