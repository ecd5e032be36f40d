"""Turns the plain values of a file into the tables of an axis."""

from collections.abc import Mapping
from dataclasses import MISSING
from typing import Any

from ballscrew_wb.errors import InputError, SettingError, nearest_hint
from ballscrew_wb.inputs.quantity import parse_quantity
from ballscrew_wb.sizing.settings import UNITS, Section, Setting
from ballscrew_wb.text import tr


def section_values(section: type[Section], table: Mapping[str, Any]) -> dict[str, Any]:
    """The arguments for `section`. No key is ignored."""
    settings = section.settings()
    values = {}
    for key, raw in table.items():
        if key not in settings:
            raise SettingError(section.name, key, tr("is not a known key; {hint}", hint=nearest_hint(key, settings)))
        try:
            values[key] = _values(settings[key], raw)
        except InputError as error:
            raise SettingError(section.name, key, str(error)) from None
    for key, described in settings.items():
        if described.default is MISSING and key not in values:
            raise SettingError(section.name, key, tr("is missing; add it ({help})", help=described.help))
    return values


def _values(described: Setting, raw: Any) -> Any:
    if described.many:
        return tuple(_value(described, item) for item in (raw if isinstance(raw, list) else [raw]))
    return _value(described, raw)


def _value(described: Setting, raw: Any) -> Any:
    if described.dimension == "flag":
        if not isinstance(raw, bool):
            raise InputError(tr('is "{value}"; expected true or false', value=raw))
        return raw
    if described.dimension not in UNITS:
        if isinstance(raw, bool) or not isinstance(raw, str | int):
            raise InputError(tr('is "{value}"; expected text in quotes', value=raw))
        text = str(raw).strip()
        return next((choice for choice in described.choices if choice.lower() == text.lower()), text)
    number = raw if isinstance(raw, float) else parse_quantity(str(raw), described.dimension)
    if described.dimension != "count":
        return number
    if not number.is_integer():
        raise InputError(tr('is "{value}"; expected a whole number', value=raw))
    return int(number)
