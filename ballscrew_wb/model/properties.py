"""An axis's settings as FreeCAD properties, so that expressions and spreadsheets can drive them."""

from collections.abc import Iterator
from dataclasses import MISSING
from pathlib import Path
from typing import Any

import FreeCAD

from ballscrew_wb.errors import InputError, SettingError
from ballscrew_wb.inputs.duty_table import duty_text, parse_duty_text
from ballscrew_wb.inputs.own_parts import read_own_parts
from ballscrew_wb.model.proxy import Property
from ballscrew_wb.sizing.axis import SECTIONS, Axis
from ballscrew_wb.sizing.settings import Section, Setting
from ballscrew_wb.text import Text

AUTO = "auto"  # the entry of a list that stands for "not given"

#: The property type and the unit of each dimension that FreeCAD knows in all versions.
QUANTITIES = {
    "length": ("App::PropertyLength", "mm"),
    "force": ("App::PropertyForce", "N"),
    "speed": ("App::PropertySpeed", "mm/s"),
    "acceleration": ("App::PropertyAcceleration", "mm/s^2"),
    "angle": ("App::PropertyAngle", "deg"),
    "mass": ("App::PropertyQuantity", "kg"),
}
_PLAIN = {"text": "String", "choice": "Enumeration", "flag": "Bool", "count": "Integer"}
_GROUPS = {
    "axis": "Axis",
    "motion": "Load",
    "drive": "Drive",
    "select": "Choice",
    "custom": "Custom screw",
    "screw": "Own figures",
    "bearing": "Own figures",
}

#: What a new axis starts with where the axis file has no default.
_STARTING = {"Speed": 100.0, "CustomDiameter": 20.0, "CustomLead": 5.0}


def bound_settings() -> Iterator[tuple[str, str, Setting]]:
    """The table, key and description of every setting that is a property."""
    sections: list[type[Section]] = [Axis, *SECTIONS.values()]
    for section in sections:
        for key, described in section.settings().items():
            if described.prop:
                yield section.name, key, described


def setting_properties() -> Iterator[Property]:
    for section, _, described in bound_settings():
        if described.many:
            kind = "App::PropertyStringList" if described.dimension == "text" else "App::PropertyFloatList"
        elif described.dimension in QUANTITIES:
            kind = QUANTITIES[described.dimension][0]
        else:
            kind = "App::Property" + _PLAIN.get(described.dimension, "Float")
        tip = described.help
        if described.unit and (described.many or described.dimension not in QUANTITIES):
            tip = Text("{help} [{unit}]", help=tip, unit=described.unit)
        start = _STARTING[described.prop] if described.default is MISSING else described.default
        choices = (AUTO, *described.choices) if described.default is None else described.choices
        unit = QUANTITIES["mass"][1] if kind == "App::PropertyQuantity" else ""
        yield Property(
            described.prop,
            kind,
            _GROUPS.get(section, section.title()),
            tip,
            _stored(described, start),
            choices if described.choices else (),
            unit=unit,
        )
    yield Property(
        "LoadSource",
        "App::PropertyEnumeration",
        "Load",
        Text("Whether the motion or the duty table gives the load"),
        "motion",
        ("motion", "duty"),
    )
    yield Property(
        "Duty",
        "App::PropertyStringList",
        "Load",
        Text("The duty table as lines of CSV, starting with the column names"),
    )
    yield Property(
        "UseCustom",
        "App::PropertyBool",
        _GROUPS["custom"],
        Text("Check the custom screw instead of the catalogue's"),
    )


def read_setting(obj: Any, described: Setting) -> Any:
    """The property's value as the axis takes it. Where a setting is optional, 0 or nothing is "not given"."""
    value = getattr(obj, described.prop)
    if described.many:
        return tuple(item for item in value if item != "")
    if described.dimension in QUANTITIES:
        value = round(value.getValueAs(QUANTITIES[described.dimension][1]).Value, 9)
    elif isinstance(value, str):
        value = value.strip()
    return None if described.default is None and value in (0, "", AUTO) else value


def write_setting(obj: Any, described: Setting, value: Any) -> None:
    setattr(obj, described.prop, _stored(described, value))


def read_axis(obj: Any) -> Axis:
    """The axis that the object's properties describe. Errors name the property."""
    used = {"motion": obj.LoadSource == "motion", "custom": obj.UseCustom}
    try:
        tables: dict[str, Any] = {
            name: table(**_values(obj, table)) for name, table in SECTIONS.items() if used.get(name, True)
        }
        duty = () if used["motion"] else parse_duty_text("\n".join(obj.Duty), "Duty")
        folder = Path(obj.Document.FileName).parent / obj.PartsFolder if obj.PartsFolder else None
        return Axis(
            span=obj.Span.Value,
            incline=obj.Incline.Value,
            duty=duty,
            own_parts=read_own_parts(folder),
            **_values(obj, Axis),
            **tables,
        )
    except SettingError as error:
        raise by_property(error) from None


def write_axis(obj: Any, axis: Axis) -> None:
    """Set the properties that differ from `axis`; each loses its expression. Span and incline are left."""
    for section, key, described in bound_settings():
        if (section == "axis" or getattr(axis, section)) and read_setting(obj, described) != axis.get(section, key):
            obj.setExpression(described.prop, None)
            write_setting(obj, described, axis.get(section, key))
    obj.LoadSource = "duty" if axis.duty else "motion"
    obj.UseCustom = bool(axis.custom)
    if axis.duty:
        obj.Duty = duty_text(axis.duty).splitlines()


def by_property(error: SettingError) -> InputError:
    """The same error, naming the property instead of the file's key."""
    names = {(section, key): described.prop for section, key, described in bound_settings()}
    return InputError(f"{names.get((error.section, error.key), error.key.title())} {error.problem}")


def _values(obj: Any, section: type[Section]) -> dict[str, Any]:
    return {key: read_setting(obj, described) for key, described in section.settings().items() if described.prop}


def _stored(described: Setting, value: Any) -> Any:
    if described.many:
        return list(value)
    if described.dimension in QUANTITIES:
        return FreeCAD.Units.Quantity(f"1 {QUANTITIES[described.dimension][1]}") * float(value or 0)
    if value is None:
        return {"text": "", "choice": AUTO, "count": 0}.get(described.dimension, 0.0)
    return value
