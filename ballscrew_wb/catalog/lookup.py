"""Finds the parts that fit the name that a person types."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher, get_close_matches
from functools import lru_cache
from typing import NamedTuple

from ballscrew_wb.catalog.names import Details, Size, read_details, read_size, splits, tidy
from ballscrew_wb.catalog.nuts import Nut, nuts
from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.text import tr

#: Other words for a maker, a series or a kind. HIWIN's sizes begin with their hand.
_ALIASES = {"rm": "sfu", "vfk": "sfk", "vfe": "sfe", "ntn": "snr", "r": "hiwin", "l": "hiwin", "tr": "trapezoidal"}
_LONGEST_NAME = 200


class Match(NamedTuple):
    nuts: tuple[Nut, ...]  # of one diameter and lead; their screws have only the class that the name gives
    length: float | None  # of the screw, overall
    hand: str | None


class _Index(NamedTuple):
    every: tuple[Nut, ...]
    full: dict[str, Nut]
    short: dict[str, list[Nut]]


def plain(name: str) -> str:
    """A name without case, spacing and the choice of decimal mark."""
    return re.sub(r"[\s_]+", "", name).lower().replace(",", ".").replace("×", "x")


def find_part(name: str, own: Sequence[Nut] = ()) -> Nut:
    """The one part called `name`."""
    found = match_name(name, own).nuts
    if len(found) > 1:
        raise _several(name, found)
    return found[0]


def match_name(name: str, own: Sequence[Nut] = ()) -> Match:
    """Every part that fits all that `name` says. Raises `InputError` unless there are some, and of one size."""
    return _match(name, tuple(own))


@lru_cache(maxsize=64)
def _match(name: str, own: tuple[Nut, ...]) -> Match:
    index = _index(own)
    found, details = _known(name, index), Details()
    if not found and len(name) <= _LONGEST_NAME:
        found, details = _read(tidy(name), index)
    if not found:
        raise _unknown(name, index)
    if len({(nut.screw.diameter, nut.screw.lead) for nut in found}) > 1:
        raise _several(name, found)
    if details.hand and not (found := [nut for nut in found if details.hand in nut.hands]):
        raise InputError(tr('"{name}" is not in the catalogue in that hand; choose another part', name=name))
    return Match(tuple(_in_class(name, found, details.grade) if details.grade else found), details.length, details.hand)


@lru_cache(maxsize=4)
def _index(own: tuple[Nut, ...]) -> _Index:
    every, short = (*nuts(), *own), dict[str, list[Nut]]()
    for group in (nuts(), own):  # the user's own hide the catalogue's, so that a new row never takes their names
        named = defaultdict(list)
        for nut in group:
            for name in _short_names(nut):
                named[name].append(nut)
        short |= named
    return _Index(every, {plain(name): nut for nut in every for name in (*nut.trade_names, nut.part)}, short)


def _short_names(nut: Nut) -> set[str]:
    """Without the maker or the number of circuits."""
    if nut.screw.kind == "trapezoidal":
        bare = ("",) if nut.source == "user" else ()  # the catalogue's bare sizes are read, to find every maker's
        return {plain(maker + nut.size) for maker in (*bare, nut.maker, nut.series)}
    sizes = {nut.size, nut.size.split("-")[0]}
    sizes |= {size.lstrip("0") for size in sizes}
    return {plain(maker + nut.series + size) for maker in ("", nut.maker) for size in sizes} | {
        plain(nut.maker + name) for name in nut.trade_names
    }


def _known(name: str, index: _Index) -> list[Nut]:
    wanted = plain(name)
    return [index.full[wanted]] if wanted in index.full else index.short.get(wanted, [])


def _read(text: str, index: _Index) -> tuple[list[Nut], Details]:
    """A known name with details after it, or else a family and a size."""
    for stem, said in splits(text):
        if found := [nut for nut in _known(stem, index) if _has(nut, said)]:
            return found, said
    size = read_size(text)
    if not size or (details := read_details(size.rest)) is None:
        return [], Details()
    found = [nut for nut in index.every if _is_size(nut, size) and _is_family(nut, size) and _has(nut, details)]
    # RM1605 is the part that SFU1605 is, though a longer nut has that size too.
    usual = [nut for nut in found if plain(nut.series + nut.size) in map(plain, nut.trade_names)]
    return usual if usual and len({nut.series for nut in found}) == 1 else found, details


def _is_size(nut: Nut, size: Size) -> bool:
    return nut.screw.diameter == size.diameter and size.lead in (None, nut.screw.lead)


def _is_family(nut: Nut, size: Size) -> bool:
    words = {"t": "t8" if size.diameter == 8 else "trapezoidal", **_ALIASES}
    return all(_is_called(nut, words.get(word, word)) for word in size.family)


def _is_called(nut: Nut, word: str) -> bool:
    series = nut.series.lower()
    others = (series, series.removesuffix("din"), series.replace("-", ""), *series.split("-"))
    return word in (nut.maker.lower(), nut.screw.kind, nut.material.lower(), *others)


def _has(nut: Nut, details: Details) -> bool:
    screw = nut.screw
    circuits = nut.size.partition("-")[2] if "x" in nut.circuits and "-" in nut.size else nut.circuits
    return (
        details.lead in (None, screw.lead)
        and details.pitch in (None, screw.pitch)
        and details.starts in (None, screw.starts)
        and (details.circuits is None or f"{details.circuits:g}" == circuits)
        and (details.series is None or _is_called(nut, details.series))
    )


def _in_class(name: str, found: list[Nut], grade: str) -> list[Nut]:
    offered = {nut: (*nut.screw.classes, *nut.screw.classes_on_request) for nut in found}
    if made := [replace(nut, screw=nut.screw.in_class(grade)) for nut in found if grade in offered[nut]]:
        return made
    if names := ", ".join(dict.fromkeys(other for grades in offered.values() for other in grades)):
        raise InputError(
            tr('"{name}" is not made in that accuracy class; it comes in: {names}', name=name, names=names)
        )
    raise InputError(
        tr('"{name}" has no known accuracy class; name it without one, and give [screw] lead_class', name=name)
    )


def _several(name: str, found: Sequence[Nut]) -> InputError:
    options = ", ".join(nut.part for nut in found)
    return InputError(tr('"{name}" fits several parts; choose one of: {names}', name=name, names=options))


def _unknown(name: str, index: _Index) -> InputError:
    """Suggests a part of the size that was asked for. Any other suggestion states its size."""
    name = excerpt(name)
    if size := read_size(tidy(name)):
        sliding = bool({"t", "tr", "trapezoidal"} & set(size.family))
        kinds = {nut.screw.kind for nut in index.every if size.family and _is_family(nut, size)}
        pool = [nut for nut in index.every if nut.screw.kind in (kinds or {"trapezoidal" if sliding else "ball"})]
        near = min(pool, key=lambda nut: (*_misfit(nut, size), -_likeness(nut, name)))
        if _is_size(near, size) and size.lead:
            return InputError(tr('"{name}" is not in the catalogue; did you mean "{near}"?', name=name, near=near.part))
    elif close := get_close_matches(plain(name), index.full, n=1):
        near = index.full[close[0]]
    else:
        return InputError(tr('"{name}" is not in the catalogue; "ballscrew catalog" lists the parts', name=name))
    return InputError(
        tr(
            '"{name}" is not in the catalogue; the nearest is "{near}", but mind its size: '
            "diameter {diameter:g} mm, lead {lead:g} mm",
            name=name,
            near=near.part,
            diameter=near.screw.diameter,
            lead=near.screw.lead,
        )
    )


def _misfit(nut: Nut, size: Size) -> tuple[float, ...]:
    """The size counts before the family, and the diameter before the lead."""
    screw = nut.screw
    lead_off = abs(screw.lead - (size.lead or 0.0))
    return not _is_size(nut, size), abs(screw.diameter - size.diameter), not _is_family(nut, size), lead_off


def _likeness(nut: Nut, name: str) -> float:
    return SequenceMatcher(None, plain(name), plain(nut.series + nut.size)).ratio()
