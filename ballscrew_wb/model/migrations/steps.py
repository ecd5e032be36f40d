"""The one place where objects from older documents are brought up to date.

A new property needs no step: every object gets those that it lacks. A step is for a changed meaning.
Never rename or remove a property, because users' expressions name it.
A step that sets an input of an axis also mends or empties `KeptFor`, so that the axis keeps its parts.
"""

from collections.abc import Callable
from typing import Any

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.migrations import format_1, format_2
from ballscrew_wb.text import tr

#: STEPS[n] takes an object from format n + 1 to n + 2.
STEPS: list[Callable[[Any], None]] = [format_1.to_format_2, format_2.to_format_3]


def format_version() -> int:
    return len(STEPS) + 1


def migrate(obj: Any) -> None:
    for step in STEPS[obj.FormatVersion - 1 :]:
        step(obj)
        obj.FormatVersion += 1


def check_format(obj: Any) -> None:
    """An object from a newer release is left as it was saved, since its properties may mean something else."""
    if obj.FormatVersion > format_version():
        raise InputError(tr("it was saved by a newer Ball Screw workbench; update the addon"))
