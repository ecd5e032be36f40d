"""How a check is defined. The verdict, the panel, the report, the JSON and the advice all read this one definition."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.axis.select import KINDS
from ballscrew_wb.sizing.arrange.arrangement import Arrangement
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import Check
from ballscrew_wb.sizing.working.calculation import Calculation, Comparison
from ballscrew_wb.text import Text

Compare = Callable[[Arrangement], Check | None]
Working = Callable[[Calculation, Design], Comparison]


class Easing(NamedTuple):
    """A setting that the advice tries to lower, or with `up` to raise, when the check fails."""

    section: str
    key: str
    text: Text  # with a {value}
    up: bool = False


SHORTER_SPAN = Easing("axis", "span", Text("span at most {value:g} mm"))
SHORTER_LIFE = Easing("axis", "life", Text("life at most {value:g} h"))
LESS_WARMING = Easing("conditions", "rise", Text("warming at most {value:g} K"))


def always(axis: Axis) -> bool:
    """For a check that exists only when its limit is given."""
    return True


def life_is_stated(axis: Axis) -> bool:
    return bool(axis.life != Axis.settings()["life"].default)


@dataclass
class CheckDefinition:
    name: str  # its key in `Design.checks` and in the JSON
    label: Text
    compare: Compare  # gives None where the check does not apply
    kinds: tuple[str, ...]  # of screw
    eased_by: tuple[Easing, ...]
    is_stated: Callable[[Axis], bool]  # the user set its limit, so only a rated pass may be chosen
    _working: Working | None = None

    def working(self, write: Working) -> Working:
        """Decorates the function that writes the check out for the report."""
        self._working = write
        return write

    def work_out(self, work: Calculation, design: Design) -> Comparison:
        return (self._working or self.plain_working)(work, design)

    def plain_working(self, work: Calculation, design: Design) -> Comparison:
        """Only the value and the limit."""
        found = design.checks[self.name]
        work.given("x", found.note or self.label, found.value, found.unit)
        work.given("x_lim", Text("Limit"), found.limit, found.unit)
        is_upper_limit = ((found.value or 0) <= (found.limit or 0)) == ((found.utilisation or 0) <= 1)
        return Comparison("x", "≤" if is_upper_limit else "≥", "x_lim", self.label)


def check(
    label: Text, *eased_by: Easing, kind: str | None = None, stated: Callable[[Axis], bool] = lambda _: False
) -> Callable[[Compare], CheckDefinition]:
    """Makes a check of a function, under the function's name. With `kind`, only such screws have it."""
    return lambda compare: CheckDefinition(
        compare.__name__, label, compare, (kind,) if kind else KINDS, eased_by, stated
    )


def table_source(in_table: object, source: str) -> Text:
    """Where a limit comes from: a table if that has it, or else the user."""
    if in_table:
        return Text("Source of the limit: {source}.", source=source)
    return Text("No table has this figure: only one that is given for the axis counts.")
