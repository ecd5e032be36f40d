"""What a drawing is made of. Coordinates are millimetres on the paper, with Y up."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ballscrew_wb.outputs.markup import printable

Point = tuple[float, float]

#: The width of each pen (ISO 128).
PENS = {"outline": 0.5, "thin": 0.2, "centre": 0.2}
TEXT_MM = 3.8  # the em; capitals are 2.8 mm high
CAPITAL = 0.73  # of the em
_SMALLEST_MM = 2.4


class Stroke(NamedTuple):
    points: tuple[Point, ...]
    pen: str = "thin"
    filled: bool = False  # only a triangle is


class Arc(NamedTuple):
    centre: Point
    radius: float
    start_deg: float  # anticlockwise from here
    stop_deg: float
    pen: str = "outline"


class Label(NamedTuple):
    at: Point  # on the baseline
    text: str
    anchor: str = "middle"  # or "start" or "end"
    size: float = TEXT_MM


Plain = Stroke | Arc | Label


class Dimension(NamedTuple):
    """How it looks, and what it measures, so that DXF can hold it as a dimension."""

    first: Point
    second: Point
    line: Point  # a point of the dimension line
    upright: bool
    value: float
    label: Label
    strokes: tuple[Stroke, ...]


Mark = Plain | Dimension


class Sheet(NamedTuple):
    width: float
    height: float
    marks: list[Mark]


def plain(marks: Iterable[Mark]) -> Iterator[Plain]:
    for mark in marks:
        if isinstance(mark, Dimension):
            yield from mark.strokes
            yield mark.label
        else:
            yield mark


def line(*points: Point, pen: str = "thin") -> Stroke:
    return Stroke(points, pen)


def box(left: float, bottom: float, right: float, top: float, pen: str = "thin") -> Stroke:
    return line((left, bottom), (right, bottom), (right, top), (left, top), (left, bottom), pen=pen)


def text_width(text: str, size: float = TEXT_MM) -> float:
    """At least the width in DejaVu Sans, the widest of the fonts that a viewer is likely to take."""
    return size * sum(map(_letter_width, text))


def _letter_width(letter: str) -> float:
    for letters, width in ((" .,:;/ijlíI'·", 0.34), ("ftr()-[]", 0.42), ("mwMW%@", 1.0), ("±×Ø=<>+#&~^", 0.84)):
        if letter in letters:
            return width
    return 1.1 if ord(letter) > 0xFF else 0.79 if letter.isupper() else 0.64


def fitted(at: Point, text: str, room: float, size: float = TEXT_MM, anchor: str = "start") -> Label:
    """One line no wider than `room`: smaller if it must be, and cut short only as a last resort."""
    text = " ".join(printable(text).split())[:400]
    size = max(min(size, room / (text_width(text, 1) or 1)), _SMALLEST_MM)
    while text_width(text, size) > room + 1e-6:
        text = text[:-2] + "…"
    return Label(at, text, anchor, size)


def wrapped(text: str, room: float, size: float) -> list[str]:
    for letters in range(int(room / size / 0.45), 1, -2):
        lines = textwrap.wrap(printable(text), letters)
        if all(text_width(row, size) <= room for row in lines):
            break
    return lines


def mm(value: float) -> str:
    return f"{round(value, 2):g}"
