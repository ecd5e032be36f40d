"""The numbers that are printed into each formula must give the result that is printed beside it."""

import math

import pytest

from ballscrew_wb import size
from ballscrew_wb.outputs.report.elements import tag
from ballscrew_wb.outputs.report.workings import working_chapters
from ballscrew_wb.sizing.check.registry import CHECKS
from tests.axes import axis
from tests.outputs.cases import CASES, DEMANDING, MOVES, sized
from tests.outputs.printed import amount, by_id, calculated, near, parsed, text


def redo(design):
    """Redoes every step, and returns the names of the checks that could be followed to their verdict."""
    page = parsed(tag("div", *working_chapters(design)))
    for row in page.iter("tr"):
        if (numbers := row.find(".//*[@class='numbers']")) is not None:
            result = amount(text(row.find(".//*[@class='result']")))
            assert calculated(text(numbers)[1:]) == pytest.approx(result, rel=1e-3, abs=1e-6), (design.part, text(row))
    followed = set()
    for name, check in design.checks.items():
        section = by_id(page, f"check-{name}")
        stated = {
            text(given).partition(" = ")[0]: amount(text(given)) for given in section.findall(".//*[@class='given']")
        }
        for row in section.iter("tr"):
            stated[text(row[1]).partition(" = ")[0]] = amount(text(row[2]))
        for side, expected in (("value", check.value), ("limit", check.limit)):
            printed = text(section.find(f".//*[@class='{side}']"))
            assert amount(printed) == near(expected), (design.part, name, printed)
            assert stated[printed.partition(" = ")[0]] == near(expected), (design.part, name, printed)
        complete = len(section.findall(".//*[@class='numbers']")) == len(section.findall(".//tr"))
        if complete and check.utilisation is not None and math.isfinite(check.value):
            followed.add((design.nut.screw.kind, name))
    return followed


def test_every_check_of_both_kinds_can_be_redone_by_hand():
    followed = set().union(*(redo(sized(name).nearest) for name in CASES))
    every = {(kind, name) for kind, names in CHECKS.items() for name in names}
    assert every - followed == set()


@pytest.mark.parametrize("kind", ["ball", "trapezoidal"])
def test_across_the_catalogue(kind):
    designs = size(axis(motion=MOVES, incline=60, select={"kind": kind}, **DEMANDING)).candidates
    for design in designs[::7]:
        assert (kind, "critical_speed") in redo(design)


def test_a_sum_is_written_out_phase_by_phase():
    design = size(axis(duty=[(1000, 200, 30), (2000, 400, 50), (500, 1000, 20)], part="SFU1605")).nearest
    page = text(parsed(tag("div", *working_chapters(design))))
    assert "= (200 · 0.3 + 400 · 0.5 + 1000 · 0.2)460\xa0rpm" in page


def test_an_unrated_check_shows_its_formula_and_how_to_get_it_rated():
    section = by_id(parsed(tag("div", *working_chapters(sized("bare custom").nearest))), "check-life")
    assert "(C / Fe)" in text(section) and "C = ?" in text(section)
    assert "not rated (the nut has no dynamic rating; give its dynamic_rating)" in text(section)
