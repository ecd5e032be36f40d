"""Figures in the units that the user has chosen in FreeCAD."""

import FreeCAD
from PySide import QtCore

from ballscrew_wb.axis.settings import UNITS
from ballscrew_wb.inputs.quantities.units import unit_size
from ballscrew_wb.model.settings.properties import QUANTITIES
from ballscrew_wb.text import Amount, Text, figure

_DIMENSIONS = {UNITS[dimension]: dimension for dimension in (*QUANTITIES, "torque")}


def user_unit(dimension: str) -> str:
    """One unit whatever the value. FreeCAD's changes with it, so that a bare 60 might be 60 µg or 60 kN."""
    if dimension == "torque":  # FreeCAD takes it for an energy
        return "lbf in" if user_unit("mass") == "lb" else UNITS[dimension]
    if dimension not in QUANTITIES:
        return UNITS.get(dimension, "")
    if dimension == "force" and user_unit("mass") == "lb":  # FreeCAD offers lb·in/s²
        return "lbf"
    preferred = FreeCAD.Units.Quantity(f"100 {QUANTITIES[dimension][1]}").getUserPreferred()[2].replace('"', "in")
    if dimension == "acceleration" and user_unit("length") == "in":
        return "in/s²"
    return str(preferred) if unit_size(preferred, dimension) not in (None, 1) else UNITS[dimension]


def in_user_units(value: float | None, unit: str) -> tuple[str, str]:
    """The digits and the unit that are shown for a value in one of ours."""
    if dimension := _DIMENSIONS.get(unit):
        unit = user_unit(dimension)
        value = value and value / (unit_size(unit, dimension) or 1.0)
    return figure(value).replace(".", QtCore.QLocale().decimalPoint()), unit


def user_figure(value: float | None, unit: str) -> str:
    return " ".join(in_user_units(value, unit)).rstrip()


def in_user_words(text: Text) -> str:
    """A sentence with its amounts converted. One that needs no converting keeps all its digits."""

    def converted(amount: Amount) -> str:
        digits, unit = in_user_units(amount, amount.unit)
        return str(amount) if unit == amount.unit else f"{digits} {unit}"

    return text.with_amounts(converted)
