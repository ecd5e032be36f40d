"""The value and the limit of every check, against the arithmetic in `check_cases`."""

import pytest

from ballscrew_wb.sizing.check.registry import LABELS
from tests.sizing.check_cases import ball_nut, motor, precision, seat, shaft, sliding_nut, supports, transmission
from tests.sizing.check_cases.case import cases_of

CASES = cases_of(ball_nut, sliding_nut, shaft, supports, motor, transmission, precision, seat)
FIVE_DIGITS = 1e-4  # to which handbooks give a beam's eigenvalues, which are then squared


@pytest.mark.parametrize("case", CASES, ids=str)
def test_value_and_limit(case):
    expected = case.work_out()
    check = expected.design.checks[case.check]
    assert check.value == pytest.approx(expected.value, rel=FIVE_DIGITS)
    assert check.limit == (expected.limit and pytest.approx(expected.limit, rel=FIVE_DIGITS))
    assert check.status == expected.status


def test_every_check_has_a_case():
    assert {case.check for case in CASES} == set(LABELS)
