"""Text with commas, semicolons or tabs between its cells."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.tables.headers import Vocabulary
from ballscrew_wb.inputs.tables.sheet import Row, Worksheet
from ballscrew_wb.text import tr

_SEPARATORS = ",;\t|"


def csv_sheet(text: str, place: str, vocabulary: Vocabulary) -> Worksheet:
    """The separator is the one that brings out the most column names, or else parts the most lines."""
    lines = limits.checked_lines(text, place)
    top = list(islice(filter(str.strip, lines), limits.TITLE_ROWS + 1))
    found = {separator: _names_found(top, separator, vocabulary) for separator in _SEPARATORS}
    if max(found.values()) < 2:  # the message will quote the names
        found = {separator: sum(separator in line for line in top) for separator in reversed(_SEPARATORS)}
    separator = max(found, key=found.__getitem__)
    return Worksheet(place, separated_rows(lines, separator, place), separator)


def _names_found(lines: list[str], separator: str, vocabulary: Vocabulary) -> int:
    best = 0
    for line in lines:
        with suppress(csv.Error):
            if separator in line:
                cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
                best = max(best, vocabulary.score(cells))
    return best


def separated_rows(lines: list[str], separator: str, place: str) -> Iterator[Row]:
    reader = csv.reader((line.rstrip(" ") + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    # An open quote, or two that are meant as "ditto", would take the rows below into one cell without a word.
    swallowed = re.compile(rf"\n(?:[^\n{separator}]*+[{separator}]){{2}}")
    start = 1
    try:
        for row in reader:
            if reader.line_num > start and any(_holds_rows(cell, swallowed) for cell in row):
                raise csv.Error
            if any(cells := [cell.strip() for cell in row]):
                yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        cause = tr("a quotation mark opens here and takes in the rows below; close it or remove it")
        raise Worksheet(place, iter(()), separator).fault(cause, start) from None


def _holds_rows(cell: str, swallowed: re.Pattern[str]) -> bool:
    return any(re.search("[0-9]", found[0]) for found in swallowed.finditer(cell))
