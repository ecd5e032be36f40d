"""Excel workbooks (ECMA-376), read with the standard library. A formula gives its saved result and is never run."""

import io
import posixpath
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from xml.parsers import expat

from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.tables.number_format import BUILT_IN, NumberFormat
from ballscrew_wb.inputs.tables.sheet import Cell, Row, Worksheet
from ballscrew_wb.text import tr

#: An element that has ended: its name, its attributes, its own text and its parent's name.
_Element = tuple[str, dict[str, str], str, str]

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError),
    *(LookupError, ValueError, OverflowError, RuntimeError),
)
_LAST_COLUMN = 1024  # cells further right are rare, and would make every row that long
_DEEPEST = 64
_GENERAL = NumberFormat("General")


def xlsx_sheets(data: bytes, place: str) -> list[Worksheet]:
    """The visible sheets. Each is read as its rows are asked for."""
    try:
        book = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in book.infolist()) > limits.UNPACKED_MB * 10**6:
            raise InputError(
                tr(
                    "{place}: it unpacks to more than the limit of {limit} MB; save the table alone as CSV",
                    place=place,
                    limit=limits.UNPACKED_MB,
                )
            )
        links = [found for name, found, _, _ in _elements(book, "xl/_rels/workbook.xml.rels") if name == "Relationship"]
        paths = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:] for link in links}
        by_kind = {link["Type"].rpartition("/")[2]: paths[link["Id"]] for link in links}
        strings = _strings(book, by_kind["sharedStrings"]) if "sharedStrings" in by_kind else []
        formats = _formats(book, by_kind["styles"]) if "styles" in by_kind else []
        sheets = {}  # by path, so that no part of the file is read twice
        for name, found, _, _ in _elements(book, "xl/workbook.xml"):
            if name == "sheet" and found.get("state", "visible") == "visible":
                path = paths[next(value for key, value in found.items() if key.endswith(":id"))]
                where = tr('{place}, sheet "{name}"', place=place, name=found["name"])
                sheets[path] = Worksheet(where, _rows(book, path, strings, formats, place), name=found["name"])
    except (*_DAMAGE, StopIteration) as error:
        raise _refusal(error, place) from None
    return list(sheets.values())


def _refusal(error: Exception, place: str) -> InputError:
    if isinstance(error, InputError):
        return error
    return InputError(tr("{place}: not an xlsx workbook, or a damaged one; save it again as xlsx or CSV", place=place))


def _elements(book: zipfile.ZipFile, path: str) -> Iterator[_Element]:
    opened: list[tuple[str, dict[str, str], list[str]]] = [("", {}, [])]
    ended: list[_Element] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        opened.append((name.rpartition(":")[2], attributes, []))

    def end(_: str) -> None:
        name, attributes, text = opened.pop()
        ended.append((name, attributes, "".join(text), opened[-1][0]))

    def refuse(*_: object) -> None:
        raise ValueError  # no workbook declares entities, which could grow without bound

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.StartDoctypeDeclHandler = start, end, refuse
    parser.CharacterDataHandler = lambda text: opened[-1][2].append(text)
    with book.open(path) as file:
        while chunk := file.read(1 << 16):
            parser.Parse(chunk)
            if len(opened) > _DEEPEST:
                raise ValueError
            yield from ended
            ended.clear()
    parser.Parse(b"", True)
    yield from ended


def _strings(book: zipfile.ZipFile, path: str) -> list[str]:
    strings, runs = [], []
    for name, _, text, parent in _elements(book, path):
        if name == "t" and parent != "rPh":  # that is a guide to pronunciation
            runs.append(text)
        elif name == "si":
            strings.append("".join(runs))
            runs.clear()
    return strings


def _formats(book: zipfile.ZipFile, path: str) -> list[NumberFormat]:
    """The number format of each cell style."""
    codes, used = dict(BUILT_IN), []
    for name, found, _, parent in _elements(book, path):
        if name == "numFmt" and parent == "numFmts":
            codes[found["numFmtId"]] = found["formatCode"]
        elif name == "xf" and parent == "cellXfs":
            used.append(found.get("numFmtId", "0"))
    formats = {number: NumberFormat(codes.get(number, "")) for number in set(used)}
    return [formats[number] for number in used]


def _rows(
    book: zipfile.ZipFile, path: str, strings: list[str], formats: list[NumberFormat], place: str
) -> Iterator[Row]:
    cells: list[Cell] = []
    number, column, value, formula = 0, -1, "", ""
    try:
        for name, found, text, parent in _elements(book, path):
            if name == "v" or (name == "t" and parent != "rPh"):
                value += text
            elif name == "f":
                formula = "=" + text
            elif name == "c":
                column = _column(found["r"]) if "r" in found else column + 1
                kind = found.get("t", "n")
                if (value or (formula and kind != "str")) and len(cells) <= column < _LAST_COLUMN:
                    cells += [""] * (column - len(cells))
                    if value and kind == "n":
                        cells.append((formats[int(found.get("s", 0))] if formats else _GENERAL).cell(float(value)))
                    else:
                        cells.append(_text(kind, value, strings) if value else formula)
                value = formula = ""
            elif name == "row":
                number, column = int(found.get("r", number + 1)), -1
                if any(cells):
                    yield number, cells
                cells = []
    except _DAMAGE as error:
        raise _refusal(error, place) from None


def _column(reference: str) -> int:
    column = 0
    for letter in reference.rstrip("0123456789")[:4]:
        column = column * 26 + ord(letter) - ord("A") + 1
    return column - 1


def _text(kind: str, value: str, strings: list[str]) -> str:
    if kind == "b":
        return "TRUE" if value == "1" else "FALSE"
    text = strings[int(value)] if kind == "s" else value
    return unicodedata.normalize("NFC", text.replace("_x000D_", "")).strip()
