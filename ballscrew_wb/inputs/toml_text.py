"""TOML as editors, mail and web pages leave it, and the line on which each key stands."""

import re
import tomllib
from typing import Any

from ballscrew_wb.errors import InputError, excerpt
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.sections import BareNumber
from ballscrew_wb.text import tr

_SPACES = re.compile("[\xa0\u2007\u2009\u202f\u3000]")
_CURLY = re.compile(r'^([^"\'#]*?=[\s\[]*)([“„].*)')
_QUOTED_OR_COMMENT = re.compile(r'"[^"\n]*"|\'[^\'\n]*\'|#.*')
_DEEP_KEY = re.compile(rf"(?:\.[\w \t-]*+){{{limits.NESTING}}}")
_HEADING = re.compile(r"\s*\[+\s*([\w-]+)\s*\]")


def toml_lines(text: str, place: str) -> list[str]:
    """The lines, without what copying adds: no-break spaces, curly quotes and a code fence."""
    lines = limits.checked_lines(_SPACES.sub(" ", text), place)
    return ["" if line.startswith("```") else line if line.isascii() else _straightened(line) for line in lines]


def parse_toml(lines: list[str]) -> dict[str, Any]:
    """The document, with keys in lower case and each float as a `BareNumber`."""
    text = "\n".join(lines)
    _check_nesting(text)
    try:
        document: dict[str, Any] = _lowered(tomllib.loads(text, parse_float=BareNumber))
    except InputError:
        raise
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explained(error, lines)) from None
    except (ValueError, RecursionError) as error:  # such as an integer of thousands of digits
        raise InputError(tr("not a TOML file ({cause})", cause=excerpt(error))) from None
    return document


def line_of(lines: list[str], table: str, key: str, occurrence: int = 1) -> int | None:
    """Where `key` stands under the table's heading; else where that heading does."""
    assignment = re.compile(rf"\s*{re.escape(key).replace('_', '[_-]')}\s*=", re.IGNORECASE)
    start = None
    for number, line in enumerate(lines, start=1):
        if heading := _HEADING.match(line):
            if start:
                break
            occurrence -= heading[1].lower() == table
            start = None if occurrence else number
        elif start and assignment.match(line):
            return number
    return start


def _straightened(line: str) -> str:
    return _CURLY.sub(lambda found: found[1] + re.sub("[“”„]", '"', found[2]), line)


def _check_nesting(text: str) -> None:
    bare = _QUOTED_OR_COMMENT.sub("", text)
    depth = 0
    for bracket in re.finditer(r"[\[\]{}]", bare):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > limits.NESTING:
            break
    if depth > limits.NESTING or _DEEP_KEY.search(bare):
        raise InputError(
            tr("it is nested deeper than the limit of {limit} levels; is it an axis file?", limit=limits.NESTING)
        )


def _lowered(value: Any) -> Any:
    if isinstance(value, list):
        return [_lowered(item) for item in value]
    if not isinstance(value, dict):
        return value
    table: dict[str, Any] = {}
    for written, item in value.items():
        if (key := written.lower().replace("-", "_")) in table:
            raise InputError(tr("{name} is given twice; keep one of them", name=excerpt(written)))
        table[key] = _lowered(item)
    return table


def _explained(error: tomllib.TOMLDecodeError, lines: list[str]) -> str:
    found = re.search(r"at line (\d+)", str(error))
    line = lines[int(found[1]) - 1] if found else lines[-1]
    key, equals, value = (part.strip() for part in line.split("#")[0].partition("="))
    if "overwrite" in str(error) or "twice" in str(error):
        cure = tr("{name} is given twice; keep one of them", name=excerpt(key))
    elif "\\" in value:
        cure = tr("write a path with / in place of each backslash")
    elif equals and value and value[0] not in "\"'[{" and re.fullmatch(r"[\w-]+", key):
        cure = tr('words, units and decimal commas need quotes: {key} = "{value}"', key=key, value=excerpt(value))
    else:
        cure = tr("expected a heading such as [axis], or a line such as span = 1000")
    return tr("not a TOML file ({cause}); {cure}", cause=error, cure=cure)
