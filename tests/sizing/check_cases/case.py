"""A case is a function that sizes an axis and works out what one of its checks must say.

Its figures come from closed forms and the makers' tables. None may be read from the product or its constants.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple


class Expected(NamedTuple):
    design: Any
    value: float
    limit: float | None
    status: str


@dataclass(frozen=True)
class Case:
    check: str
    name: str
    work_out: Callable[[], Expected]

    def __str__(self):
        return f"{self.check}-{self.name}"


def case(check, each=()):
    """Marks a function as a case of that check. With `each`, it is one case for each of those arguments."""

    def mark(function):
        name = function.__name__
        variants = [Case(check, f"{name}-{argument}", partial(function, argument)) for argument in each]
        function.cases = variants or [Case(check, name, function)]
        return function

    return mark


def cases_of(*modules):
    return [found for module in modules for item in vars(module).values() for found in getattr(item, "cases", ())]
