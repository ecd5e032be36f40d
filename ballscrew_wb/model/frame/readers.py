"""Tells which kind of frame the picked references make, and measures it. Each kind has one reader."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from ballscrew_wb.axis.frames import FRAMES, Bed, Frame, GivenBores, InsidePlates, OutsidePlates
from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.bed import bed_site
from ballscrew_wb.model.frame.centreline import line_between
from ballscrew_wb.model.frame.end_plates import faces_inwards, plates_site, plates_width, wall_and_shelf
from ballscrew_wb.model.frame.probe import TOUCH_MM, is_parallel
from ballscrew_wb.model.frame.references import REFERENCES, Reference, read_feature
from ballscrew_wb.model.frame.site import Pick, Site, stand_normal, upright
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.text import tr


def paired(references: Sequence[Reference]) -> list[Reference]:
    """Four bores, picked in any order, as the drive end and the far end of one screw and then of the other."""
    features = [read_feature(*reference) for reference in references]
    if all(feature.kind in ("circle", "cylinder", "line") for feature in features):
        for mate in (1, 2, 3):
            with suppress(InputError):
                start, stop = line_between([features[0], features[mate]])
                others = sorted({1, 2, 3} - {mate}, key=lambda n: features[n].point.dot(stop - start))
                line_between([features[n] for n in others])
                return [references[n] for n in (0, mate, *others)]
    raise InputError(tr("For two screws, select four bores or circles that line up in two pairs, a drive end first."))


def seat_kind(references: Sequence[Reference], stand: Reference | None, gravity: Any) -> str:
    """The value of [axis] seat that suits what was picked."""
    picks, face = [Pick.of(reference) for reference in references[:2]], Pick.of(stand) if stand else None
    if wall_and_shelf(picks):
        return GivenBores.name
    with suppress(InputError):  # two faces in one plane give no line between plates, but they do on a bed
        if site := plates_site(picks, gravity):
            return InsidePlates.name if faces_inwards(picks[0], site) else OutsidePlates.name
    if len(references) < 4 and bed_site(picks, None, gravity):
        return Bed.name
    site = _between(picks, face, gravity, 1)
    return Bed.name if face and len(references) < 4 and not site.height else GivenBores.name


def measure_site(
    kind: str, references: Sequence[Reference], stand: Reference | None, gravity: Any, screws: int
) -> Site:
    """Raises `InputError` if the references make no such frame."""
    picks, face = [Pick.of(reference) for reference in references], Pick.of(stand) if stand else None
    read = READERS[kind].site
    site = read(picks[:2], face, gravity, screws)
    return _midway(site, read(picks[2:], face, gravity, screws)) if picks[2:] else site


def _plates(picks: Sequence[Pick], stand: Pick | None, gravity: Any, screws: int) -> Site:
    if not (site := plates_site(picks, gravity)):
        raise InputError(tr("there are no two end plates at {picks}; pick them, or change Seat", picks=_labels(picks)))
    if stand:
        site = site._replace(up=stand_normal(stand, site.start, site.direction, gravity))
    return site._replace(width=plates_width(picks, site))


def _bed(picks: Sequence[Pick], stand: Pick | None, gravity: Any, screws: int) -> Site:
    if not (site := bed_site(picks, stand, gravity, centred=screws > 1)):
        raise InputError(
            tr("there is no bed at {picks}; pick a face to stand on, or change Seat", picks=_labels(picks))
        )
    return site


def _labels(picks: Sequence[Pick]) -> str:
    return ", ".join(pick.feature.label for pick in picks)


def _between(picks: Sequence[Pick], stand: Pick | None, gravity: Any, screws: int) -> Site:
    if site := wall_and_shelf(picks):
        return site
    start, stop = line_between([pick.feature for pick in picks])
    direction = (stop - start).normalize()
    if not stand:
        return Site(start, stop, upright(direction, gravity))
    up = stand_normal(stand, start, direction, gravity)
    height = round((start - stand.feature.point).dot(up), 5)
    if height < -TOUCH_MM:
        raise InputError(tr("{face} faces away from the screw; pick one that faces it", face=stand.feature.label))
    return Site(start, stop, up, height=height if height > TOUCH_MM else 0.0)


def _midway(one: Site, other: Site) -> Site:
    """Between two screws, which lie level with each other."""
    apart, direction = other.start - one.start, one.direction
    if not is_parallel(direction, other.direction) or apart.cross(direction).Length < TOUCH_MM:
        raise InputError(tr("the two pairs of bores are not side by side; pick two that are parallel"))
    odd = [apart.dot(direction), (other.stop - one.stop).dot(direction), one.height - other.height]
    odd += [first - second for first, second in zip(one.plates, other.plates, strict=True)]
    if max(map(abs, odd)) > TOUCH_MM:
        raise InputError(
            tr(
                "the seats of the two screws differ by {gap:.2f} mm; make them alike, or give each its own axis",
                gap=max(map(abs, odd)),
            )
        )
    up = direction.cross(apart).normalize()
    middle = apart * 0.5
    up *= -1 if up.dot(one.up) < -1e-6 else 1
    return one._replace(start=one.start + middle, stop=one.stop + middle, up=up, spacing=round(apart.Length, 5))


class Reader(NamedTuple):
    site: Callable[[Sequence[Pick], Pick | None, Any, int], Site]
    adjusted_by: tuple[str, ...]  # the properties that move the axis on such a frame
    carried_by: tuple[str, ...]  # those that name what the supports are bolted to
    lifts: bool = False  # the line lies on the face that the blocks stand on


_ALONG = ("DriveOffset", "FarOffset")
_ON_PLATES = Reader(_plates, ("StandFace", "SideOffset", "UpOffset", "Roll"), (*REFERENCES, "StandFace"))
#: By [axis] seat.
READERS = {
    Frame.name: Reader(_between, (*_ALONG, "Roll", "OnMountingFace"), ()),
    Bed.name: Reader(_bed, (*_ALONG, "StandFace", "SideOffset"), (*REFERENCES, "StandFace"), lifts=True),
    InsidePlates.name: _ON_PLATES,
    OutsidePlates.name: _ON_PLATES,
    GivenBores.name: Reader(_between, (*_ALONG, "StandFace", "Roll", "OnMountingFace"), ("StandFace",)),
}


def frame_kind(axis: AxisObject) -> type[Frame]:
    return FRAMES[axis.Seat]
