"""The parts that a saved axis keeps. Someone may have ordered them, so no later rule or row may swap them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeVar

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.covers import Cover
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.nut_housings import NutHousing
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.errors import InputError
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.text import tr

T = TypeVar("T", Nut, Support, Bushing, Cover, NutHousing)


@dataclass(frozen=True, kw_only=True)
class KeptParts:
    """Documents hold this as JSON, so never rename or remove a field of it or of `End`.

    Bought parts are kept by name, so that a corrected rating reaches them. The ends are kept as they were machined.
    """

    nut: str
    drive_support: str = ""
    end_support: str = ""
    drive_end: End | None = None
    far_end: End | None = None
    bushing: str = ""
    cover: str = ""
    nut_housing: str = ""

    @classmethod
    def of(cls, layout: Layout) -> "KeptParts":
        return cls(
            nut=layout.nut.part,
            drive_support=layout.drive_support.part if layout.drive_support else "",
            end_support=layout.end_support.part if layout.end_support else "",
            drive_end=layout.shaft.drive_end,
            far_end=layout.shaft.far_end,
            bushing=layout.bushing.part if layout.bushing else "",
            cover=layout.cover.part if layout.cover else "",
            nut_housing=layout.nut_housing.part if layout.nut_housing else "",
        )


def kept_record(name: str, records: Iterable[T]) -> T | None:
    """None for an empty name. Raises `InputError` if the part is gone, as one of the user's own can be."""
    if not name:
        return None
    if found := next((record for record in records if record.part == name), None):
        return found
    raise InputError(
        tr("its part {part} is no longer in the catalogue; bring back its table, or choose again", part=name)
    )


def differences(layout: Layout, other: Layout) -> list[str]:
    """The parts that `layout` has in place of those of `other`."""
    new, old = KeptParts.of(layout), KeptParts.of(other)
    names = ("nut", "drive_support", "end_support", "bushing", "cover", "nut_housing")
    found = [getattr(new, name) for name in names if getattr(new, name) not in ("", getattr(old, name))]
    if old.bushing and not new.bushing:
        found.append(tr("no locking bushing"))
    if not found and _machining(layout) != _machining(other):
        found.append(tr("other ends"))
    return list(dict.fromkeys(found))


def _machining(layout: Layout) -> list[object]:
    return [end and (end.steps(), end.keyed) for end in (layout.shaft.drive_end, layout.shaft.far_end)]
