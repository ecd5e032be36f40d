import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from ballscrew_wb.axis.settings import UNITS
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.quantities.numerals import unmistakable
from ballscrew_wb.inputs.quantities.quantity import parse_quantity


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("1,2 m", "length", 1200),
        ("2 in", "length", 50.8),
        ('0.5"', "length", 12.7),
        ("15.875", "length", 15.875),
        ("20 µm", "length", 0.02),
        ("20 μm", "length", 0.02),
        ("3,5kN", "force", 3500),
        ("100 kgf", "force", 980.665),
        ("100 LBF", "force", 444.82216152605),
        ("−1.234,5 N", "force", -1234.5),
        ("1,234.5", "force", 1234.5),
        ("1\u202f234,5", "force", 1234.5),
        ("38 000 N", "force", 38000),
        ("38’000", "force", 38000),
        ("1.234.567", "force", 1234567),
        ("0,125", "force", 0.125),
        ("3,85E+04", "force", 38500),
        ("1.250e3", "force", 1250),
        ("３８", "force", 38),
        ("100 lbs", "mass", 45.359237),
        ("600 mm/min", "speed", 10),
        ("6 m/min", "speed", 100),
        ("60 in/min", "speed", 25.4),
        ("3000 1/min", "rpm", 3000),
        ("3 000 min⁻¹", "rpm", 3000),
        ("30 r.p.m.", "rpm", 30),
        ("2 m/s²", "acceleration", 2000),
        ("0.5 g", "acceleration", 4903.325),
        ("30º", "angle", 30),
        ("2 h", "seconds", 7200),
        ("50 %", "share", 0.5),
        ("5 N·m", "torque", 5),
        ("1.2 kg·cm²", "inertia", 1.2e-4),
    ],
)
def test_a_quantity_is_read_in_the_unit_of_a_bare_number(text, dimension, value):
    assert parse_quantity(text, dimension) == approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "10³", "1½", "1,2,3", "1.2.3", "12,34.5", "1 23", "5-10", "2*3", "(15)", "5 mm"]
)
def test_what_is_no_force_is_refused(text):
    with pytest.raises(InputError, match="expected"):
        parse_quantity(text, "force")


@pytest.mark.parametrize(("text", "point", "comma"), [("38.000", 38, 38000), ("-1,250 kN", -1250000, -1250)])
def test_three_digits_after_a_mark_need_the_decimal_mark(text, point, comma):
    with pytest.raises(InputError, match="thousands or decimals"):
        parse_quantity(text, "force")
    assert [parse_quantity(text, "force", decimal_mark=mark) for mark in ".,"] == [point, comma]


@settings(max_examples=600)
@given(st.text() | st.text("0123456789.,'eE+- −\xa0kNm/s%²"), st.sampled_from(sorted(UNITS)))
def test_any_text_gives_a_finite_value_or_our_error(text, dimension):
    try:
        value = parse_quantity(text, dimension)
    except InputError:
        return
    assert math.isfinite(value)


@settings(max_examples=300)
@given(st.integers(-(10**11), 10**11), st.integers(0, 4), st.sampled_from([",.", ".,", " ,", "'."]))
def test_a_number_is_never_read_as_another(digits, decimals, marks):
    value = digits / 10**decimals
    text = f"{value:,.{decimals}f}".translate(str.maketrans(",.", marks))
    assert parse_quantity(text, "force", decimal_mark=marks[1]) == value
    assert parse_quantity(unmistakable(value), "force") == value
    try:
        assert parse_quantity(text, "force") == value
    except InputError as error:
        assert "thousands or decimals" in str(error)
