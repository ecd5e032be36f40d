"""Reads the supports that an axis names, and refuses those that contradict each other, the family or the mounting."""

from functools import lru_cache
from typing import NamedTuple

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.catalog.support_names import find_supports
from ballscrew_wb.catalog.supports import Support, supports
from ballscrew_wb.errors import InputError, SettingError
from ballscrew_wb.mechanics.mounting import MOUNTINGS
from ballscrew_wb.text import tr


class Pins(NamedTuple):
    drives: tuple[Support, ...]  # the one that is named, or else those that go with the far one; never empty
    far: Support | None
    far_key: str  # the setting that names the far one


def pinned_supports(axis: Axis) -> Pins | None:
    select = axis.select
    if not select.drive_support and not select.end_support:
        return None
    return _pins(select.drive_support, select.end_support, select.supports, axis.mounting)


@lru_cache(maxsize=32)
def _pins(drive_name: str | None, end_name: str | None, family: str | None, mounting: str) -> Pins:
    named = zip(_named("drive_support", drive_name), _named("end_support", end_name), strict=True)
    drive, far = (_agreed(*both) for both in named)
    key = "end_support" if end_name else "drive_support"
    if drive and not drive.fixed:
        problem = tr("has {name} at the drive end, where it would take no thrust; name a fixed one", name=drive.name)
        raise SettingError("select", "drive_support" if drive_name else key, problem)
    if far and (clash := _far_problem(drive, far, mounting)):
        raise SettingError("select", key, clash)
    drives = [drive] if drive else [s for s in supports().values() if far and s.fixed and _goes_with(s, far)]
    if not (allowed := tuple(support for support in drives if family in (None, support.family))):
        name = drive_name or end_name
        problem = tr(
            'is "{name}", which is not of the family {family}; remove one of the two', name=name, family=family
        )
        raise SettingError("select", "drive_support" if drive_name else key, problem)
    return Pins(allowed, far, key)


def _named(key: str, text: str | None) -> tuple[Support | None, Support | None]:
    """The supports of the drive end and of the far end. Either setting may name the pair, in either order."""
    try:
        found = sorted(find_supports(text), key=lambda support: not support.fixed) if text else []
    except InputError as error:
        raise SettingError("select", key, str(error)) from None
    if len(found) > 2:
        raise SettingError("select", key, tr("names more than two supports; name one, or a pair such as BK12/BF12"))
    if len(found) == 1:
        return (found[0], None) if key == "drive_support" else (None, found[0])
    return (found[0], found[1]) if found else (None, None)


def _agreed(first: Support | None, second: Support | None) -> Support | None:
    """What the two settings name for one end."""
    if first and second and first is not second:
        problem = tr("has {name}, but drive_support has {other}; keep one", name=second.name, other=first.name)
        raise SettingError("select", "end_support", problem)
    return first or second


def _goes_with(drive: Support, far: Support) -> bool:
    return drive is far or drive.partner == far.name


def _far_problem(drive: Support | None, far: Support, mounting: str) -> str | None:
    far_end, name = MOUNTINGS[mounting].far_end, far.name
    if far_end == "free":
        return tr("has {name} at the far end, which is free in this mounting; remove it or change that", name=name)
    if far.fixed and far_end != "fixed":
        return tr("has the fixed {name} at the far end; name a floating one, or mount it fixed-fixed", name=name)
    if not far.fixed and far_end == "fixed":
        return tr("has the floating {name} at the far end; name a fixed one, or mount it fixed-supported", name=name)
    if not drive:
        return None
    if far.fixed and far is not drive:
        return tr("has {name} opposite {other}; both take the thrust, so name the same", name=name, other=drive.name)
    if far.centre_height and drive.centre_height not in (0, far.centre_height):
        return tr(
            "has {name} with a centre height of {height:g} mm, but {other} has {other_height:g} mm; name a pair",
            name=name,
            height=far.centre_height,
            other=drive.name,
            other_height=drive.centre_height,
        )
    return None
