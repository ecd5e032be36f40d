"""Which of an axis's settings nobody has given. A property always has a value, so that alone cannot tell.

The hidden property Assumed holds the default that each of them got. Setting one, even to that value, strikes it out.
"""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ballscrew_wb.model.objects import AxisObject


def assumed_values(axis: AxisObject) -> dict[str, Any]:
    """By property. One that an expression drives is given."""
    driven = dict(axis.ExpressionEngine)
    return {name: value for name, value in _parsed(axis.Assumed).items() if name not in driven}


def note_assumed(axis: AxisObject, values: Mapping[str, Any]) -> None:
    if values:
        axis.Assumed = json.dumps(_parsed(axis.Assumed) | dict(values))


def note_given(axis: AxisObject, name: str) -> None:
    if name in (assumed := _parsed(axis.Assumed)):
        axis.Assumed = json.dumps({other: value for other, value in assumed.items() if other != name})


@lru_cache(maxsize=16)
def _parsed(record: str) -> dict[str, Any]:
    """If the record is damaged, everything counts as given, which is the stricter."""
    try:
        values = json.loads(record)
    except ValueError:
        return {}
    return values if isinstance(values, dict) else {}
