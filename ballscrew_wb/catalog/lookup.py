"""Finds a part by the name that a person types."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from ballscrew_wb.catalog.nuts import Nut, nuts
from ballscrew_wb.errors import InputError
from ballscrew_wb.text import tr


def plain(name: str) -> str:
    """A name without case, spacing and the choice of decimal mark."""
    return re.sub(r"[\s_]+", "", name).lower().replace(",", ".").replace("×", "x")


def find_part(name: str, own: Sequence[Nut] = ()) -> Nut:
    """The part called `name`. The maker and the number of circuits may be left out if that is clear."""
    wanted, every = plain(name), (*nuts(), *own)
    names = {plain(known): nut for nut in every for known in (*nut.trade_names, nut.part)}
    if wanted in names:
        return names[wanted]
    found = [nut for nut in every if wanted in _short_names(nut)]
    if len(found) == 1:
        return found[0]
    if found:
        options = ", ".join(nut.part for nut in found)
        raise InputError(tr('"{name}" fits several parts; choose one of: {names}', name=name, names=options))
    if near := get_close_matches(wanted, names, n=1):
        raise InputError(
            tr(
                '"{name}" is not in the catalogue; did you mean "{near}"?',
                name=name,
                near=names[near[0]].part,
            )
        )
    raise InputError(tr('"{name}" is not in the catalogue; "ballscrew catalog" lists the parts', name=name))


def _short_names(nut: Nut) -> set[str]:
    sizes = {nut.size, nut.size.split("-")[0]}
    sizes |= {size.lstrip("0") for size in sizes}
    if nut.screw.kind == "trapezoidal":
        return {plain(maker + nut.size) for maker in ("", nut.maker, nut.series)}
    return {plain(maker + nut.series + size) for maker in ("", nut.maker) for size in sizes} | {
        plain(nut.maker + name) for name in nut.trade_names
    }
