"""The exceptions and warnings of the package."""

import sys
import warnings
from types import FrameType
from typing import Iterable, Optional


class IsochorError(ValueError):
    """Anything that Isochor refuses or cannot compute."""


class InputError(IsochorError):
    """A name, value or file that cannot be used."""


class CalculationError(IsochorError):
    """A state that does not exist, is ambiguous, or was not found."""


class UnavailableError(CalculationError):
    """A property that the model or the state does not have."""


class JavaNotFoundError(RuntimeError):
    """There is no Java runtime of version 17 or later."""


class IsochorWarning(UserWarning):
    """Something to know about a result, such as that it is outside the model's range."""


def warn(messages: Iterable[object]) -> None:
    """Issues warnings from the user's own line, which is where Python's filters count them."""
    for message in messages:
        level = 1
        frame: Optional[FrameType] = sys._getframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            frame = frame.f_back
            level += 1
        warnings.warn(str(message), IsochorWarning, stacklevel=level)
