"""What a program uses of a release keeps working. Never edit a recording to make this pass."""

import json
from pathlib import Path

import pytest

from ballscrew_wb.catalog.drive.motors import find_motor
from ballscrew_wb.catalog.lookup import find_part
from tests.released.surface import surface

RELEASES = {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in Path(__file__).parent.glob("*.json")}


@pytest.fixture(scope="module")
def today():
    return surface()


@pytest.mark.parametrize("release", RELEASES)
def test_no_released_name_is_lost(release, today):
    lost = [
        (kind, group, name)
        for kind, groups in RELEASES[release].items()
        for group, names in groups.items()
        for name in set(names) - set(today[kind].get(group, ()))
    ]
    assert sorted(lost) == []


@pytest.mark.parametrize("release", RELEASES)
def test_no_released_function_needs_a_further_argument(release, today):
    for group, before in RELEASES[release]["python"].items():
        if group.endswith("()"):
            assert [name for name in today["python"][group] if name not in before and "=" not in name] == []


@pytest.mark.parametrize("release", RELEASES)
def test_every_spelling_of_a_part_still_names_that_part(release):
    for entry in RELEASES[release]["parts"]["spellings"]:
        name, part = entry.split(" = ")
        assert find_part(name).part == part, name
    for entry in RELEASES[release]["parts"].get("spellings of motors", ()):
        name, part = entry.split(" = ")
        assert find_motor(name).part == part, name
