"""Slips that would give a wrong number in silence, and spellings that need no refusal."""

import pytest
from pytest import approx

from ballscrew_wb import read_axis
from ballscrew_wb.errors import InputError
from ballscrew_wb.inputs.duty.duty_table import parse_duty_text
from ballscrew_wb.inputs.quantities.quantity import parse_quantity
from ballscrew_wb.outputs.notes.unit_hints import unit_hints
from tests.axes import axis


@pytest.mark.parametrize(
    ("spellings", "newton_metres"),  # NIST SP 811, appendix B
    [
        ("kg.cm kg-cm Kg·cm kg/cm kgf.cm", 0.0980665),
        ("g-cm gf·cm g.cm", 9.80665e-5),
        ("mNm mN·m", 0.001),
        ("in-lb lb-in in-lbs in.lbf", 0.1129848),
        ("oz/in in-oz oz-in oz.in", 7.061552e-3),
        ("ft-lb lb-ft", 1.355818),
    ],
)
def test_torque_as_sellers_write_it(spellings, newton_metres):
    for unit in spellings.split():
        assert parse_quantity(f"4.4 {unit}", "torque") == approx(4.4 * newton_metres, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "mm"), [("3/8 in", 9.525), ('1 1/2"', 38.1), ("1-1/2 inch", 38.1), ("1½″", 38.1), ("¾ in", 19.05)]
)
def test_fractions_of_an_inch(text, mm):
    assert parse_quantity(text, "length") == mm


@pytest.mark.parametrize("text", ["3/8", "1/0 in", "11/2 in", "1/2 mm", "1/2/3 in"])
def test_a_doubtful_fraction_is_refused(text):
    with pytest.raises(InputError, match="expected a length"):
        parse_quantity(text, "length")


def test_a_fraction_takes_its_columns_inches():
    assert parse_duty_text("force,speed [in/s],duration\n5,1/2,1", "x")[0].speed == 12.7


@pytest.mark.parametrize("separator", ",;\t")
def test_names_that_we_do_not_know_are_quoted(separator):
    text = "Presse\nKraft|Drehzahl|time\nN|rpm|s\n100|20|3".replace("|", separator)
    with pytest.raises(InputError, match='line 2: these column names are not known: "Kraft", "Drehzahl"; rename'):
        parse_duty_text(text, "x")


def test_a_row_of_units_may_hold_only_dashes():
    assert parse_duty_text("force,speed [m/s],duration\n-,-,\n5,1,2", "x")[0].speed == 1000


def trace(header, step, top):
    """Out and back for two seconds, in which the second column reaches `top`."""
    rising = [at / 10 for at in (*range(10), *range(10, -1, -1))]
    values = rising if "position" in header else [1] * 10 + [-1] * 11
    return "\n".join((header, *(f"{at * step:g},{top * value:g},500" for at, value in enumerate(values))))


@pytest.mark.parametrize(
    ("header", "step", "top", "hint"),
    [
        ("time,position,force", 100, 300, "never faster than 0.3 mm/s"),
        ("time,position,force", 0.1, 0.3, "never faster than 0.3 mm/s"),
        ("time,position,force", 0.1, 300_000, "reaches 300000 mm/s"),
        ("time,speed,force", 100, 300, "in one direction"),
        ("time [ms],position,force", 100, 300, None),
        ("time,speed,force", 0.1, 300, None),
    ],
)
def test_an_implausible_cycle_gets_a_hint(tmp_path, axis_file, header, step, top, hint):
    (tmp_path / "t.csv").write_text(trace(header, step, top))
    hints = list(unit_hints(read_axis(axis_file('[axis]\nspan = 600\nduty_file = "t.csv"'))))
    assert [hint in text for text in hints] == ([True] if hint else [])


def test_a_bare_clock_of_whole_numbers_is_doubted_even_beside_rpm(caplog):
    parse_duty_text(trace("time [s],rpm,force", 100, 300), "stated.csv")
    parse_duty_text(trace("time,rpm,force", 100, 300), "bare.csv")
    (message,) = caplog.messages
    assert message.startswith("bare.csv") and "33 minutes" in message and '"time [ms]"' in message


@pytest.mark.parametrize(
    ("diameter", "lead", "starts", "likely"),
    [(8, 2, 4, 8), (20, 4, 2, 8), (8, 8, 4, None), (8, 4, 2, None), (40, 14, 2, None), (8, 1, 1, None)],
)
def test_a_pitch_given_as_lead_gets_a_hint(diameter, lead, starts, likely):
    hints = unit_hints(axis(custom={"kind": "trapezoidal", "diameter": diameter, "lead": lead, "starts": starts}))
    assert [text.endswith(f"a lead of {likely} mm.") for text in hints] == ([True] if likely else [])


def test_a_step_name_keeps_its_accents(tmp_path):
    from OCP.STEPCAFControl import STEPCAFControl_Reader
    from OCP.TCollection import TCollection_ExtendedString
    from OCP.TDataStd import TDataStd_Name
    from OCP.TDF import TDF_LabelSequence
    from OCP.TDocStd import TDocStd_Document
    from OCP.XCAFDoc import XCAFDoc_DocumentTool

    from ballscrew_wb.geometry.step import write_step
    from tests.axes import design

    (path,) = write_step(list(design().layout.pieces())[:1], tmp_path / "ñ.step", "Eje pequeño 轴")
    assert b"'Eje_peque\\X2\\00F1\\X0\\o_" in path.read_bytes() and path.read_bytes().isascii()
    document, labels, name = TDocStd_Document(TCollection_ExtendedString("XCAF")), TDF_LabelSequence(), TDataStd_Name()
    assert STEPCAFControl_Reader().Perform(str(path), document)
    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(labels)
    labels.Value(1).FindAttribute(TDataStd_Name.GetID_s(), name)
    assert name.Get().IsEqual(TCollection_ExtendedString("Eje_pequeño_轴", True))
