"""docs/input.md says what the code does."""

import re
from dataclasses import MISSING

import pytest

from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.axis.motion import Phase
from ballscrew_wb.axis.position import MAX_SPAN_MM
from ballscrew_wb.inputs import limits
from ballscrew_wb.inputs.axis_file import READING_KEYS
from ballscrew_wb.inputs.duty.duty_columns import DUTY
from ballscrew_wb.inputs.duty.duty_table import parse_duty_text, read_duty_file
from ballscrew_wb.inputs.own_part_columns import PARTS
from tests.checkout import ROOT

MANUAL = (ROOT / "docs" / "input.md").read_text(encoding="utf-8")
TABLES = {"[axis]": Axis, "[[duty]]": Phase, **{f"[{name}]": table for name, table in SECTIONS.items()}}


def key_row(key, described):
    default = described.default
    if default is MISSING:
        default = "see above" if key == "span" else "required"
    elif default in (None, ()):
        default = ""
    else:
        default = f"`{default:g}`" if isinstance(default, float) else f"`{default}`".replace("True", "true")
    unit = ", ".join(f"`{choice}`" for choice in described.choices) or described.unit
    unit = unit or {"flag": "true or false", "text": "text", "curve": "[[rpm, N m], …]", "share": "0 to 1"}.get(
        described.dimension, ""
    )
    unit += " (a list)" if described.many else ""
    return f"| `{key}` | {unit} | {default.replace('False', 'false')} | {described.label}. {described.help} |"


def column_row(key, field):
    return f"| `{key}` | {field.english} | {field.spanish} |"


@pytest.mark.parametrize("heading", TABLES)
def test_every_key_stands_with_its_unit_and_default(heading):
    section = MANUAL.split(f"### `{heading}`\n")[1].split("\n#")[0]
    rows = {row.split("`")[1]: row for row in section.splitlines() if row.startswith("| `")}
    for key in READING_KEYS if heading == "[axis]" else ():
        del rows[key]
    assert rows == {key: key_row(key, described) for key, described in TABLES[heading].settings().items()}


def test_every_column_stands_with_its_names():
    rows = [column_row(*item) for vocabulary in (DUTY, PARTS) for item in vocabulary.fields.items()]
    assert [row for row in rows if row not in MANUAL] == []


def test_every_limit_is_stated():
    figures = [MAX_SPAN_MM, *(value for name, value in vars(limits).items() if name.isupper())]
    assert [figure for figure in figures if f" {figure:,} " not in MANUAL.split("## Limits")[1]] == []


def test_the_tables_that_it_shows_can_be_read():
    (shown,) = re.findall(r"```csv\n(.*?)```", MANUAL, re.DOTALL)
    assert [phase.force for phase in parse_duty_text(shown, "manual")] == [38_000, -1_500]
    trace = read_duty_file(ROOT / "examples" / "duty_trace.csv")
    assert sum(abs(phase.speed) * phase.time for phase in trace) == pytest.approx(2 * 280)
