"""The parts list: what to order for some axes and loose parts, with the bolts that mount them."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.metric import bolt_for_hole, major_diameter
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.labels import ROLE_LABELS
from ballscrew_wb.outputs.table_files import Cell, write_csv, write_xlsx
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout import OpenCover, Record, Shaft
from ballscrew_wb.sizing.order_codes import order_codes, sold_assembled
from ballscrew_wb.text import tr

_BOLT_LENGTHS = (6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 110, 120, 130, 140, 150)
_ENGAGEMENT = 1.5  # of the thread in the frame, in diameters


class Row(NamedTuple):
    item: str
    maker: str
    part: str
    order_code: str
    quantity: int
    length_mm: float | None = None
    mass_kg: float | None = None  # of one; None where it is not published
    note: str = ""
    used_in: tuple[str, ...] = ()


def design_rows(design: Design, name: str, counts: Mapping[str, int] | None = None) -> Iterator[Row]:
    """The rows of the axis `name`. `counts` says how many there are of each role; by default, one."""
    codes, pieces = order_codes(design), design.layout.pieces()
    counts = {piece.role: 1 for piece in pieces} if counts is None else counts
    for piece in pieces:
        count = counts.get(piece.role, 0)
        part, *bolts = record_rows(piece.record, name, count)
        part = part._replace(order_code=codes[piece.role])
        if piece.role == "nut" and (preload := design.results.get("preload_n")):
            part = _noted(part, tr("Preload {force:.0f} N.", force=preload))
        if piece.role in ("screw", "nut") and not design.passes:
            part = failing(part)
        if piece.role == "nut" and sold_assembled(design):
            fitted = min(count, counts.get("screw", 0))
            yield _noted(part._replace(order_code="", quantity=fitted), tr("Comes on the screw: do not order it."))
            part = part._replace(quantity=count - fitted)
        yield from (part, *bolts)


def record_rows(record: Record, name: str, count: int) -> list[Row]:
    """A part, then its bolts or its key."""
    return [row._replace(quantity=row.quantity * count, used_in=(name,)) for row in _rows_of_one(record)]


def _rows_of_one(record: Record) -> Iterator[Row]:
    part = record.part
    if isinstance(record, Shaft):
        length, mass = round(record.length, 1), round(record.mass_kg, 3)
        note = _sentences(_hand(record.screw), _ends(record), tr("Mass derived."))
        yield Row(str(ROLE_LABELS["screw"]), record.screw.maker, part, part, 1, length, mass, note)
        if record.drive_end and record.drive_end.keyed:
            yield _key(record.drive_end)
    elif isinstance(record, Nut):
        generic = tr("Generic dimensions: check them.") if "generic:" in record.note else ""
        note = _sentences(_hand(record.screw), generic)
        yield Row(str(ROLE_LABELS["nut"]), record.maker, part, part, 1, record.length, record.mass, note)
        if record.hole_angles:
            grip = record.flange_thickness - record.counterbore_depth
            yield _bolts(bolt_for_hole(record.hole_diameter), grip, len(record.hole_angles))
    elif isinstance(record, Support):
        item = tr("Fixed support") if record.fixed else tr("Floating support")
        yield Row(item, record.maker, part, part, 1, record.thickness, record.mass)
        grip = record.shoulder_height - record.counterbore_depth
        yield _bolts(record.bolt, grip, len(record.bolt_positions()))
    elif isinstance(record, Bushing):
        part = part.removeprefix(f"{record.units} × ")
        yield Row(str(ROLE_LABELS["bushing"]), record.maker, part, part, record.units, record.length)
    elif isinstance(record, OpenCover):
        yield Row(tr("Spiral cover"), part.partition(" ")[0], part, part, 1, record.cover.longest)


def _hand(screw: Screw) -> str:
    return tr("LEFT hand.") if screw.hand == "left" else ""


def _ends(shaft: Shaft) -> str:
    """An order code may say only "per drawing". This keeps screws with different ends in different rows."""
    if not (end := shaft.drive_end):
        return ""
    journal = f"Ø{end.journal_diameter:g} × {end.journal_length:g}"
    return tr(
        "Ends {drive} and {far}, drive journal {journal}.",
        drive=f"{end.form}-{end.seat_diameter:g}",
        far=shaft.far_end.name if shaft.far_end else tr("none"),
        journal=journal,
    )


def _bolts(thread: str, grip: float, count: int) -> Row:
    diameter = major_diameter(thread)
    needed = grip + _ENGAGEMENT * diameter
    length = next((length for length in _BOLT_LENGTHS if length >= needed), round(needed + 5, -1))
    size = f"{thread}x{length:g}"
    note = tr("Length derived for {depth:g} mm of thread in the frame.", depth=_ENGAGEMENT * diameter)
    return Row(tr("Mounting bolt"), "", size, f"ISO 4762 {size}", count, length, None, note)


def _key(end: End) -> Row:
    size = f"{end.key_width:g}x{end.key_length:g}"
    note = tr("Width and length, for a keyway {depth:g} mm deep.", depth=end.key_depth)
    return Row(tr("Parallel key"), "", size, f"DIN 6885 A {size}", 1, end.key_length, None, note)


def _sentences(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def _noted(row: Row, note: str) -> Row:
    return row._replace(note=_sentences(note, row.note))


def failing(row: Row) -> Row:
    return _noted(row, tr("It FAILS its checks."))


def summed(rows: Iterable[Row]) -> list[Row]:
    """Equal parts in one row, and the bolts last."""
    found: dict[Row, Row] = {}
    for row in rows:
        key = row._replace(quantity=0, used_in=())
        before = found.get(key, key)
        if row.quantity:
            places = tuple(dict.fromkeys(before.used_in + row.used_in))
            found[key] = row._replace(quantity=before.quantity + row.quantity, used_in=places)
    return sorted(found.values(), key=lambda row: not row.maker)


def parts_table(rows: Iterable[Row]) -> list[tuple[Cell, ...]]:
    """A header, then the cells of each row."""
    header = (
        *(tr("Item"), tr("Maker"), tr("Part"), tr("Order code"), tr("Quantity")),
        *(tr("Length [mm]"), tr("Mass of one [kg]"), tr("Used in"), tr("Note")),
    )
    unknown = tr("not published")
    return [
        header,
        *((*row[:5], row.length_mm or "", row.mass_kg or unknown, ", ".join(row.used_in), row.note) for row in rows),
    ]


def write_parts_list(rows: Iterable[Row], target: str | os.PathLike[str]) -> None:
    """As CSV or xlsx, by the suffix."""
    path = Path(target)
    if path.suffix.lower() == ".csv":
        write_csv(parts_table(rows), path)
    elif path.suffix.lower() == ".xlsx":
        write_xlsx(parts_table(rows), tr("Parts list"), path)
    else:
        raise InputError(tr("{path}: a parts list is written as .csv or .xlsx; change the suffix", path=path))
