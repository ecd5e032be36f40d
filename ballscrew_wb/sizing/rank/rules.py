"""The ranking. Each rule is defined once, as a key to sort by and as the reason why a design lost by it."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import Text, tr


class Rule(NamedTuple):
    key: Callable[[Design], Any]  # the lower one wins
    reason: Callable[[Design], object]  # said of the loser


def _names(checks: Iterable[str]) -> str:
    return ", ".join(str(LABELS[name]) for name in checks)


def _plain(key: Callable[[Design], Any], reason: Text) -> Rule:
    return Rule(key, lambda _: reason)


RULES = (
    Rule(lambda d: not d.passes, lambda d: tr("It fails: {checks}.", checks=_names(d.failed))),
    _plain(lambda d: d.nut.screw.diameter, Text("Its diameter is larger.")),
    _plain(lambda d: d.nut.style != "flange", Text("Its nut has no flange.")),
    _plain(lambda d: d.nut.double, Text("It has a double nut.")),
    _plain(lambda d: d.nut.screw.make != "rolled", Text("It is ground, not rolled.")),
    Rule(lambda d: bool(d.unrated), lambda d: tr("Not rated: {checks}.", checks=_names(d.unrated))),
    _plain(lambda d: round(d.utilisation, 9), Text("It has less margin.")),
    _plain(lambda d: -(d.nut.dynamic_rating or 0.0), Text("The same margin, but a lower dynamic rating.")),
    _plain(lambda d: d.part, Text("As good; it comes later by name.")),
)


def ranked(designs: Iterable[Design]) -> list[Design]:
    return sorted(designs, key=lambda design: [rule.key(design) for rule in RULES])


def why_it_lost(design: Design, best: Design) -> str:
    """The reason of the first rule that tells the two apart; empty if that rule is in the design's favour."""
    if not design.passes:
        return str(RULES[0].reason(design))
    rule = next((rule for rule in RULES if rule.key(design) != rule.key(best)), None)
    return str(rule.reason(design)) if rule and rule.key(design) > rule.key(best) else ""
