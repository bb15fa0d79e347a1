"""Linear set diagrams with the fewest blocks, and tests of overlaps."""

from ._api import layout, overlaps, plot, read, widget
from ._core import InputError, LinsetsError, LinsetsWarning, UsageError
from ._figure import Figure

__all__ = [
    "Figure",
    "InputError",
    "LinsetsError",
    "LinsetsWarning",
    "UsageError",
    "layout",
    "overlaps",
    "plot",
    "read",
    "widget",
]
