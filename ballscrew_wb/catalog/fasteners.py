"""The bolts and keys that go with the parts."""

import math

from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.metric import major_diameter
from ballscrew_wb.catalog.part import Item
from ballscrew_wb.text import tr

_BOLT_LENGTHS = (6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120, 130, 140, 150)
_ENGAGEMENT, _LEAST_ENGAGEMENT = 1.5, 1.2  # of the thread in the frame, in diameters


def mounting_bolts(thread: str, grip: float, count: int) -> Item:
    diameter = major_diameter(thread)
    note = tr("Length derived for {depth:g} mm of thread in the frame.", depth=_ENGAGEMENT * diameter)
    bolts = _bolts(tr("Mounting bolt"), thread, _at_least(grip + _ENGAGEMENT * diameter), count)
    return bolts._replace(note=note, grip_mm=grip)


def bolts_into(item: str, thread: str, grip: float, depth: float, count: int) -> Item:
    """For a tapped hole of that depth. Where no stock length holds without bottoming, a longer one is to be cut."""
    length = _at_least(grip + min(_LEAST_ENGAGEMENT * major_diameter(thread), 0.8 * depth))
    if length <= grip + depth:
        return short_bolts(item, thread, grip + depth, count)
    note = tr("Shorten it to {length:g} mm.", length=math.floor(2 * (grip + depth)) / 2)
    return _bolts(item, thread, length, count)._replace(note=note)


def bolts_with_nuts(item: str, thread: str, grip: float, count: int) -> tuple[Item, Item]:
    bolts = _bolts(item, thread, _at_least(grip + _LEAST_ENGAGEMENT * major_diameter(thread)), count)
    return bolts, Item(tr("Hexagon nut"), "", thread, f"ISO 4032 {thread}", count)


def is_hexagon_nut(item: Item) -> bool:
    return item.order_code.startswith("ISO 4032")


def short_bolts(item: str, thread: str, longest: float, count: int) -> Item:
    """The longest that neither bottom nor stand out."""
    length = max((length for length in _BOLT_LENGTHS if length <= longest), default=_BOLT_LENGTHS[0])
    return _bolts(item, thread, length, count)


def bolt_for_slot(opening: float) -> str:
    return "M8" if opening > 9.5 else "M6" if opening > 7.5 else "M5" if opening > 4.9 else "M3"


def slot_fasteners(thread: str, grip: float, opening: float, count: int) -> tuple[Item, Item]:
    """Bolts and T-nuts. A slot is about as deep as its opening is wide."""
    bolts = short_bolts(tr("Mounting bolt"), thread, grip + opening + 1, count)
    name = tr("{thread} for slot {opening:g}", thread=thread, opening=round(opening))
    return bolts._replace(note=tr("Check that it does not bottom in the slot.")), Item(
        tr("T-nut"), "", name, name, count
    )


def bolts_through_frame(thread: str, count: int, packing: float = 0.0) -> Item:
    """For a part that is tapped itself, so that the frame's thickness decides their length."""
    depth = _ENGAGEMENT * major_diameter(thread) + packing
    note = tr("Length: the thickness of the plate, plus {depth:g} mm.", depth=depth)
    return Item(tr("Mounting bolt"), "", thread, f"ISO 4762 {thread}", count, None, None, note, packing)


def parallel_key(end: End) -> Item:
    size = f"{end.key_width:g}x{end.key_length:g}"
    note = tr("Width and length, for a keyway {depth:g} mm deep.", depth=end.key_depth)
    return Item(tr("Parallel key"), "", size, f"DIN 6885 A {size}", 1, end.key_length, None, note)


def _at_least(needed: float) -> float:
    return next((length for length in _BOLT_LENGTHS if length >= needed), round(needed + 5, -1))


def _bolts(item: str, thread: str, length: float, count: int) -> Item:
    return Item(item, "", f"{thread}x{length:g}", f"ISO 4762 {thread}x{length:g}", count, length)
