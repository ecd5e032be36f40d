"""Finds the table on a sheet: its header, its units and its rows, among titles, remarks and other columns."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from pathlib import Path

from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.quantities.numerals import MARK_NAMES, read_numeral
from ballscrew_wb.inputs.quantities.units import is_unit, unit_size
from ballscrew_wb.inputs.tables.csv_text import csv_sheet
from ballscrew_wb.inputs.tables.headers import Vocabulary, words
from ballscrew_wb.inputs.tables.sheet import Cell, HeaderError, Row, Worksheet, cell_text
from ballscrew_wb.inputs.tables.table import Column, Table
from ballscrew_wb.inputs.tables.xlsx import xlsx_sheets
from ballscrew_wb.inputs.text_file import decoded, read_bytes
from ballscrew_wb.text import tr

#: A heading that starts with one of these words is for people only.
_FOR_PEOPLE = re.compile(
    "skip|omitir|notes?|notas?|comments?|comentarios?|remarks?|observaciones|description|descripcion"
    "|name|nombre|label|phase|fase|step|paso|etapa|operation|operacion|no|nr|id|index|sample|muestra"
)
_TOTAL = re.compile(
    r"(grand |cycle )?(totals?|totales|sum|suma|σ)( (cycle|time|ciclo|del ciclo|general))? ?[:=]?", re.I
)
#: A row of figures that was typed with another separator is no remark.
_FIGURES = re.compile(r"^[-+−]?[0-9]|(?:[,;|\s]++[-+−]?[0-9][0-9.]*+){3}|(?:[,;|\t] *+[-+−]?[0-9][^,;|\t]*+){2}")
_SAMPLED_ROWS = 1000  # in which a column that is not read is searched for units
_STATED_MARK = re.compile(r"(?:decimal mark|separador decimal) (\w+)")


def read_sheets(path: Path, vocabulary: Vocabulary) -> list[Worksheet]:
    content = text_or_sheets(path)
    return [csv_sheet(content, str(path), vocabulary)] if isinstance(content, str) else content


def text_or_sheets(path: Path) -> str | list[Worksheet]:
    """A text file or a workbook, told apart by their content."""
    if path.is_fifo():  # opening it could wait for ever
        raise InputError(tr("{place}: not a text file; is it the right one?", place=path))
    data = read_bytes(path, limits.TABLE_FILE_MB)
    if data.startswith(b"PK\x03\x04"):
        return xlsx_sheets(data, str(path))
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(tr("{path}: an old or password-protected workbook; save it as plain xlsx or CSV", path=path))
    return decoded(data, str(path))


def find_tables(sheets: Iterable[Worksheet], vocabulary: Vocabulary, place: str, most_rows: int) -> list[Table]:
    """The table of each sheet that has one. Never empty."""
    tops = [(sheet, list(islice(sheet.rows, limits.TITLE_ROWS + 2))) for sheet in sheets]
    tables = [table for sheet, top in tops if (table := _table(sheet, top, vocabulary, most_rows))]
    if not tables:
        for sheet, top in tops:
            _refuse_unknown_names(sheet, top, vocabulary)
        cause = tr('no row names the columns; start the table with one such as "{header}"', header=vocabulary.example)
        raise HeaderError(f"{place}: {cause}")
    return tables


def _refuse_unknown_names(sheet: Worksheet, top: list[Row], vocabulary: Vocabulary) -> None:
    """Words that stand right above figures are the names of the columns, though not ones that we know."""
    header = None
    for number, cells in top:
        filled = [cell for cell in cells if cell]
        if header and sum(map(_is_number, filled)) > 1:
            cause = tr(
                'these column names are not known: {names}; rename them, as in "{header}"',
                names=", ".join(f'"{excerpt(name)}"' for name in header[1][:8]),
                header=vocabulary.example,
            )
            raise sheet.header_fault(cause, header[0])
        names = [cell_text(cell) for cell in filled if not vocabulary.heading(cell)]
        if len(filled) > 1 and not any(map(_is_number, filled)) and not all(is_unit(n.strip("[]()")) for n in names):
            header = number, names


def _table(sheet: Worksheet, top: list[Row], vocabulary: Vocabulary, most_rows: int) -> Table | None:
    scores = [vocabulary.score(cells) for _, cells in top[: limits.TITLE_ROWS + 1]]
    if max(scores, default=0) < 2:
        return None
    at = scores.index(max(scores))
    above, (number, header), below = top[:at], top[at], top[at + 1 :]
    table = Table(sheet, vocabulary, number)
    _read_header(table, header)
    if below and _took_units(table, below[0]):
        del below[0]
    elif above and _took_units(table, above[-1]):
        del above[-1]
    for row in above:
        _read_title(table, row)
    _read_body(table, header, chain(below, sheet.rows), most_rows)
    return table


def _read_header(table: Table, header: Sequence[Cell]) -> None:
    for index, title in enumerate(map(cell_text, header)):
        if heading := table.vocabulary.heading(title):
            if heading.key in table.columns:
                cause = tr(
                    '"{name}" and "{other}" are the same column; to leave one out, start its name with "skip"',
                    name=table.columns[heading.key].title,
                    other=title,
                )
                raise table.sheet.header_fault(cause, table.header_row, index)
            table.columns[heading.key] = Column(heading.key, index, title, heading.unit)
            table.is_spanish |= heading.is_spanish
        elif (found := words(title)) and not _FOR_PEOPLE.fullmatch(found[0]):
            table.unknown[index] = title


def _took_units(table: Table, row: Row) -> bool:
    """If the row holds nothing but units, give them to the columns."""
    number, cells = row
    units = {
        key: cell_text(cells[column.index]).strip("[]() -")
        for key, column in table.columns.items()
        if column.index < len(cells)
    }
    units = {key: unit for key, unit in units.items() if unit}
    has_only_dashes = "-" in cells and not any(cell_text(cell).strip("-") for cell in cells)  # for "no unit"
    if not (units or has_only_dashes) or not all(len(unit) < 20 and is_unit(unit) for unit in units.values()):
        return False
    for key, unit in units.items():
        column, dimension = table.columns[key], table.vocabulary.fields[key].dimension
        if column.unit and unit_size(column.unit, dimension) != unit_size(unit, dimension):
            cause = tr('"{name}" has a second unit, {unit}; keep one of them', name=column.title, unit=unit)
            raise table.sheet.fault(cause, number, column.index)
        column.unit = unit
    return True


def _read_title(table: Table, row: Row) -> None:
    """A row above the header may state the decimal mark. It must not hide figures."""
    number, cells = row
    text = " ".join(map(cell_text, cells))
    table.stated_mark = stated_mark(text) or table.stated_mark
    if all(column.index < len(cells) and _is_number(cells[column.index]) for column in table.columns.values()):
        raise table.sheet.fault(tr("figures stand above the column names; move them below"), number)
    _check_for_units(table, number, text)


def stated_mark(title: str) -> str | None:
    stated = _STATED_MARK.match(" ".join(words(title)))
    return MARK_NAMES.get(stated[1]) if stated else None


def _check_for_units(table: Table, number: int, text: str) -> None:
    """A title or a footnote such as "forces in kN" must not leave a column to be read in N."""
    for word in re.findall(r"(?<![0-9] )(?<![\w/])[a-zA-Z][\w/]+", text):
        for column in table.columns.values():
            dimension = table.vocabulary.fields[column.key].dimension
            if not column.unit and dimension in ("force", "speed") and unit_size(word, dimension) not in (None, 1):
                cause = tr(
                    'this row speaks of {unit}; give "{name}" its unit, as in "{name} [{unit}]"',
                    unit=word,
                    name=column.title,
                )
                raise table.sheet.fault(cause, number)


def _read_body(table: Table, header: Sequence[Cell], rows: Iterable[Row], most_rows: int) -> None:
    columns = [(column.index, column.cells) for column in table.columns.values()]
    first, last = columns[0][0], columns[-1][0]
    named = {index for index, title in enumerate(header) if title}
    shortest, overlong = len(header), None
    for number, cells in rows:
        if _is_remark(cells):
            _check_for_units(table, number, " ".join(map(cell_text, cells)))
            continue
        if len(table.rows) == most_rows:
            raise limits.too_many_rows(table.sheet.place, most_rows)
        if any(_TOTAL.fullmatch(cell) for cell in cells if isinstance(cell, str) and cell > "9"):
            table.totals.append(len(table.rows))
        else:
            shortest = min(shortest, len(cells))
            if len(cells) > len(named) or len(named) < len(header):
                for index in range(first, len(cells)):
                    if index not in named and _is_number(cells[index]):
                        raise _stray_number(table, number, index)
            # A decimal comma without quotes pushes a figure into a column of remarks.
            if table.sheet.separator == "," and len(cells) > last + 1 and _is_number(cells[last + 1]):
                overlong = max(overlong or (0, 0), (len(cells), -number))
        if len(table.rows) < _SAMPLED_ROWS:
            table.with_units.update(at for at in table.unknown if at < len(cells) and _has_unit(cells[at]))
        table.rows.append(number)
        for index, kept in columns:
            kept.append(cells[index] if index < len(cells) else "")
    if overlong and overlong[0] > shortest:
        raise _stray_number(table, -overlong[1], last + 1)


def _stray_number(table: Table, row: int, index: int) -> InputError:
    if table.sheet.separator == ",":
        cause = tr("this row has a cell too many; a number with a comma in it needs quotes around it")
    else:
        cause = tr("a number stands under no column name; name the column or remove the number")
    return table.sheet.fault(cause, row, index)


def _is_remark(cells: Sequence[Cell]) -> bool:
    """A row that starts with "# ", or whose only cell is words: a subtitle, a footnote or a code fence."""
    if isinstance(cells[0], str) and cells[0].startswith("# "):
        return True
    return cells.count("") == len(cells) - 1 and not _FIGURES.search(cell_text(next(filter(None, cells))))


def _is_number(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return True
    numeral = read_numeral(cell) if cell else None
    return bool(numeral and (not numeral.unit or is_unit(numeral.unit)))


def _has_unit(cell: Cell) -> bool:
    numeral = read_numeral(cell) if isinstance(cell, str) else cell
    return bool(numeral and numeral.unit and is_unit(numeral.unit))
