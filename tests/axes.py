"""Short ways to state an axis in a test."""

from ballscrew_wb import size
from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.axis.moves import Move


def axis(span=1000, part=None, duty=(), moves=(), **values):
    """Tables are given as dicts. Without a load, it is 500 N at 50 mm/s."""
    if part:
        values["select"] = {"part": part, **values.get("select", {})}
    if moves:
        values["motion"] = {"speed": 0, **values.get("motion", {})}
    elif not duty:
        values.setdefault("motion", {"force": 500, "speed": 50})
    tables = {name: SECTIONS[name](**values.pop(name)) for name in SECTIONS if name in values}
    phases = tuple(Phase(**p) if isinstance(p, dict) else Phase(force=p[0], rpm=p[1], share=p[2]) for p in duty)
    return Axis(span=span, duty=phases, moves=tuple(Move(**move) for move in moves), **tables, **values)


def design(*arguments, **values):
    return size(axis(*arguments, **values)).candidates[0]
