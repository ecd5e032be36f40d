"""An axis keeps its parts until one of its inputs changes. It stores both the parts and the inputs that chose them."""

import hashlib
import json
import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.frame.references import linked_references
from ballscrew_wb.model.migrations.format_2 import ANY_VALUE
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.axis_line import frame_spacing
from ballscrew_wb.model.proxy import INTERNAL, Property, update
from ballscrew_wb.model.settings.overrules import FACES, asked_ways
from ballscrew_wb.model.settings.properties import bound_settings, is_assumed, load_table, read_setting
from ballscrew_wb.records import from_json, to_json
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.sizing.layout.layout import Layout
from ballscrew_wb.text import Text, tr


def keeping_properties() -> Iterator[Property]:
    yield Property("KeptParts", "App::PropertyString", "Result", Text("The parts that were chosen"), flags=INTERNAL)
    yield Property("KeptFor", "App::PropertyString", "Result", Text("The inputs that chose them"), flags=INTERNAL)


def kept_parts(obj: AxisObject) -> KeptParts | None:
    """The parts that the axis must keep; None if it is free to choose."""
    if not obj.KeptParts:
        return None
    try:
        before, kept = json.loads(obj.KeptFor or "null"), from_json(KeptParts, json.loads(obj.KeptParts))
    except (ValueError, TypeError, KeyError, AttributeError):
        raise InputError(tr("the record of its parts is damaged; choose again")) from None
    return kept if before is None or _same(before, _inputs(obj)) else None


def keep(obj: AxisObject, layout: Layout) -> None:
    update(obj, KeptParts=json.dumps(to_json(KeptParts.of(layout))))
    update(obj, KeptFor=json.dumps(_inputs(obj)))


def note_new_inputs(obj: AxisObject) -> None:
    """Those that the record lacks, since an older release wrote it. From now on a change of them is noticed too."""
    with suppress(ValueError, TypeError):  # `kept_parts` reports a damaged record
        update(obj, KeptFor=json.dumps(_inputs(obj) | json.loads(obj.KeptFor or "{}")))


def _inputs(obj: AxisObject) -> dict[str, Any]:
    """The properties as they stand, not as they are understood, since a later release may read them better.

    Each is there with its value, so no later default can change what the record means.
    """
    found = {
        described.prop: None
        if described.binds_when_given and is_assumed(obj, described)
        else read_setting(obj, described)
        for _, _, described in bound_settings()
        if described.prop != "PartsFolder"
    }
    found |= {name: getattr(obj, name).Value for name in ("Incline", "BodiesMass")}
    found |= {name: getattr(obj, name) for name in ("LoadSource", "UseCustom", "OnMountingFace")}
    found["Span"] = None if obj.SpanFollows else obj.Span.Value  # one that follows is a result
    found["FrameSpacing"] = frame_spacing(obj)
    found["Fitting"] = _fitting(obj) if obj.FitToFrame and obj.ReferenceCount and obj.Seat != "none" else None
    found["Duty"] = None
    if obj.LoadSource != "motion":
        found["Duty"] = hashlib.sha256(json.dumps(load_table(obj)).encode()).hexdigest()[:32]
    return to_json(found)


def _fitting(obj: AxisObject) -> list[object]:
    """What the user has said of the frame."""
    named = [[other.Name for other in getattr(obj, name)] for name in ("MovingBodies", "Replaces")]
    faces = [[face.Name for face, _ in linked_references(obj, (name,))] for name in FACES]
    return [*named, *faces, *asked_ways(obj), obj.Reversed, round(obj.LineLength.Value)]


def _same(before: Any, now: dict[str, Any]) -> bool:
    """Another FreeCAD may measure the same frame differently in the last digits."""

    def close(first: Any, second: Any) -> bool:
        if isinstance(first, float) and isinstance(second, float):
            return math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-12)
        return bool(first in (second, ANY_VALUE))

    return isinstance(before, dict) and all(close(before[key], now[key]) for key in before.keys() & now.keys())
