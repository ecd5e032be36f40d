"""An axis keeps its parts until one of its inputs changes. It stores both the parts and the inputs that chose them."""

import hashlib
import json
import math
from collections.abc import Iterator
from typing import Any

from ballscrew_wb.errors import InputError
from ballscrew_wb.model.properties import bound_settings, load_table, read_setting, starting_value
from ballscrew_wb.model.proxy import INTERNAL, Property, update
from ballscrew_wb.records import from_json, to_json
from ballscrew_wb.sizing.arrange.kept import KeptParts
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.text import Text, tr


def keeping_properties() -> Iterator[Property]:
    yield Property("KeptParts", "App::PropertyString", "Result", Text("The parts that were chosen"), flags=INTERNAL)
    yield Property("KeptFor", "App::PropertyString", "Result", Text("The inputs that chose them"), flags=INTERNAL)


def kept_parts(obj: Any) -> KeptParts | None:
    """The parts that the axis must keep; None if it is free to choose."""
    if not obj.KeptParts:
        return None
    try:
        before, kept = json.loads(obj.KeptFor or "null"), from_json(KeptParts, json.loads(obj.KeptParts))
    except (ValueError, TypeError, KeyError, AttributeError):
        raise InputError(tr("the record of its parts is damaged; choose again")) from None
    return kept if before is None or _same(before, _inputs(obj)) else None


def keep(obj: Any, layout: Layout) -> None:
    update(obj, KeptParts=json.dumps(to_json(KeptParts.of(layout))))
    note_inputs(obj)


def note_inputs(obj: Any) -> None:
    update(obj, KeptFor=json.dumps(_inputs(obj)))


def _inputs(obj: Any) -> dict[str, Any]:
    """The properties as they stand, not as they are understood, since a later release may read them better.

    A setting at its starting value is left out, so that a release can add settings.
    """
    found = {
        described.prop: to_json(value)
        for _, _, described in bound_settings()
        if (value := read_setting(obj, described)) != starting_value(described) and described.prop != "PartsFolder"
    }
    found |= {name: getattr(obj, name).Value for name in ("Span", "Incline", "BodiesMass")}
    if obj.SpanFollows:  # it is then a result
        del found["Span"]
    found |= {name: getattr(obj, name) for name in ("LoadSource", "UseCustom")}
    if obj.OnMountingFace:
        found["OnMountingFace"] = True
    if obj.LoadSource != "motion":
        table = load_table(obj)
        found["Duty"] = hashlib.sha256(json.dumps(table).encode()).hexdigest()[:32]
    return found


def _same(before: Any, now: dict[str, Any]) -> bool:
    """Another FreeCAD may measure the same frame differently in the last digits."""

    def close(first: Any, second: Any) -> bool:
        if isinstance(first, float) and isinstance(second, float):
            return math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-12)
        return bool(first == second)

    return isinstance(before, dict) and before.keys() == now.keys() and all(close(before[k], now[k]) for k in now)
