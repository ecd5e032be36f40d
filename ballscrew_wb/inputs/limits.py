"""How much input is read. Each limit is far above real use, and keeps a wrong file from taking the machine."""

from ballscrew_wb.errors import InputError
from ballscrew_wb.text import tr

AXIS_FILE_MB = 16
TABLE_FILE_MB = 32
UNPACKED_MB = 100  # of an xlsx workbook
DUTY_ROWS = 500_000
PART_ROWS = 10_000
LINES = 1_100_000  # empty ones included: a spreadsheet may export all of its 1,048,576
LINE_LENGTH = 20_000
TITLE_ROWS = 200  # above a table's header
NESTING = 16


def checked_lines(text: str, place: str) -> list[str]:
    """The lines of a text, whichever way they end."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > LINES:
        raise too_many_rows(place, LINES)
    lines = text.split("\n")
    for number, line in enumerate(lines, start=1):
        if len(line) > LINE_LENGTH:
            raise InputError(
                tr(
                    "{place}: line {line} is longer than the limit of {limit} characters; is it the right file?",
                    place=place,
                    line=number,
                    limit=LINE_LENGTH,
                )
            )
    return lines


def too_many_rows(place: str, limit: int) -> InputError:
    return InputError(tr("{place}: it has more than the limit of {limit} rows; shorten it", place=place, limit=limit))
