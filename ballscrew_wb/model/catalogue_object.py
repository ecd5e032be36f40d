"""One catalogue part on its own, with no axis."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.covers import OpenCover, covers
from ballscrew_wb.catalog.lookup import find_part, match_name, plain
from ballscrew_wb.catalog.nut_housings import nut_housings
from ballscrew_wb.catalog.nuts import Nut, nuts
from ballscrew_wb.catalog.part import THREADS, Record
from ballscrew_wb.catalog.screws import screws
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.own_parts import read_own_parts
from ballscrew_wb.model.builds import built, forget_builds
from ballscrew_wb.model.part_object import Solid, show
from ballscrew_wb.model.proxy import Property
from ballscrew_wb.sizing.layout.shaft import Shaft
from ballscrew_wb.text import Text, tr

_STARTING_LENGTH_MM = 500.0


class CataloguePart(Solid):
    type_name = "catalogue_part"

    def properties(self) -> Iterator[Property]:
        yield from super().properties()
        yield Property("Part", "App::PropertyString", "Part", Text("The part's name in the catalogue"))
        yield Property("Length", "App::PropertyLength", "Part", Text("Of a screw or a cover"), _STARTING_LENGTH_MM)
        yield Property("Hand", "App::PropertyEnumeration", "Part", Text("Of the thread"), "right", ("right", "left"))
        yield Property(
            "Thread", "App::PropertyEnumeration", "Part", Text("How the thread is modelled"), THREADS[0], THREADS
        )

    def record(self, obj: Any) -> Record:
        return _record(obj.Part, obj.Length.Value, obj.Hand)

    def refresh(self, obj: Any) -> None:
        show(obj, self.record(obj), obj.Thread)


def catalogue_records() -> dict[str, Record]:
    """Every part that can stand alone, by name."""
    whole: list[Record] = [*nuts(), *read_own_parts(), *nut_housings(), *supports().values(), *bushings()]
    return {
        **{record.part: record for record in whole},
        **{
            f"{s.maker} {s.name} screw": Shaft(s, min(_STARTING_LENGTH_MM, s.max_thread_length or 1e9), None, None)
            for s in screws()
        },
        **{cover.part: OpenCover(cover, cover.longest) for cover in covers()},
    }


def insert_catalogue_part(doc: Any, name: str) -> Any:
    """Add a nut, screw, support, bushing or cover at the origin. Its Placement is the user's to set."""
    record = _named(name)
    try:
        built(record, "plain")
    finally:
        forget_builds()
    obj = CataloguePart.create(doc, "CataloguePart")
    obj.Label = obj.Part = name
    if isinstance(record, Shaft | OpenCover):
        obj.Length = record.length
    if isinstance(record, Nut):
        obj.Hand = match_name(name, read_own_parts()).hand or "right"
    doc.recompute()
    return obj


def _named(name: str) -> Record:
    """The maker may be left out. A nut is also found by its other names."""
    by_name = {
        plain(known): record
        for full, record in catalogue_records().items()
        for known in (full, full.partition(" ")[2])
        if not isinstance(record, Nut)
    }
    return by_name.get(plain(name)) or find_part(name, read_own_parts())


def _record(name: str, length: float, hand: str) -> Record:
    record = _named(name)
    if isinstance(record, Nut):
        _check_hand(name, hand, record.hands)
        return replace(record, screw=replace(record.screw, hand=hand))
    if isinstance(record, OpenCover):
        _check_length(length, record.cover.shortest, record.cover.longest)
        return replace(record, length=length)
    if isinstance(record, Shaft):
        screw = record.screw
        _check_hand(name, hand, {offered for nut in nuts() if nut.screw == screw for offered in nut.hands} | {"right"})
        _check_length(length, screw.diameter, screw.max_thread_length or screw.max_length or 50_000)
        return Shaft(replace(screw, hand=hand), length, None, None)
    return record


def _check_hand(name: str, hand: str, offered: Any) -> None:
    if hand not in offered:
        raise InputError("Hand " + tr('is "{value}", which {part} is not; choose another part', value=hand, part=name))


def _check_length(length: float, low: float, high: float) -> None:
    if not low <= length <= high:
        raise InputError(
            tr("Length is {value:g} mm; this part comes from {low:g} to {high:g} mm", value=length, low=low, high=high)
        )
