"""Spans that follow from a frame or from a screw's length. The figures are from the supports' catalogue pages."""

import pytest
from pytest import approx

from ballscrew_wb import BallScrewError, read_axis, size
from ballscrew_wb.outputs.notes.design_notes import design_notes
from ballscrew_wb.outputs.parts_list import design_rows
from ballscrew_wb.sizing.evaluate import evaluate
from tests.axes import axis, design

PLATES = {"seat": "inside", "seat_length": 600, "drive_plate": 12, "far_plate": 20}
BED = {"seat": "bed", "seat_length": 800}
STEPPER = {"motor": {"kind": "stepper"}}


def test_the_nut_stops_at_a_plate_that_is_thicker_than_the_pilot_is_long():
    layout = design(part="SFU1605", **PLATES).layout
    assert layout.span == 600 - (17.5 - 12) + (20 - 8)  # FK12 and FF12
    assert layout.nut_z(0) == 5
    assert layout.nut_z(layout.stroke) + layout.nut.length == 600 - 5.5 - 5


@pytest.mark.parametrize("seat", [PLATES, BED, {**BED, **STEPPER}, {"length": 900}], ids=str)
def test_every_candidate_is_sized_with_its_own_span(seat):
    found = size(axis(**seat)).candidates
    assert len({d.layout.span for d in found}) > 3
    for d in found:
        assert d.axis.span == d.layout.span
        if "length" in seat:
            assert d.layout.shaft.length == approx(900)
        else:
            assert d.layout.span + sum(d.layout.margins) == approx(seat["seat_length"])
    best = found[0]
    plain = axis(best.layout.span, stroke=best.layout.stroke, select={"supports": best.layout.drive_support.family})
    assert evaluate(plain, [best.nut])[0].checks["critical_speed"].limit == best.checks["critical_speed"].limit


@pytest.mark.parametrize(("length", "part"), [("length = 1500", "SFU1605"), ("", "SFU1605-1500")])
def test_an_overall_length_gives_the_span(tmp_path, length, part):
    text = f'[axis]\n{length}\n[motion]\nforce = 100\nspeed = 20\n[select]\npart = "{part}"\nbushing = false'
    (tmp_path / "a.toml").write_text(text)
    found = size(read_axis(tmp_path / "a.toml")).nearest
    assert found.layout.span == 1500 - 54 - 11 - 6  # the ends for a BK12 and a BF12, and the thread within the BF12
    assert any("1500 mm overall gives a span of 1429 mm" in note for note in design_notes(found))


def test_a_screw_that_misses_its_plates_fails_and_says_what_fits():
    needed = design(part="SFU1605", **PLATES).layout.shaft.length
    assert design(part="SFU1605", length=needed, **PLATES).passes
    found = design(part="SFU1605", length=needed + 30, **PLATES)
    assert found.failed == ["frame_fit"]
    assert f"630 mm of frame, and this frame needs a screw of {needed:g} mm" in str(found.checks["frame_fit"].note)
    assert "frame_fit" in design(part="SFU1605", length=900, **BED).failed


@pytest.mark.parametrize("drive", [{}, STEPPER, {**STEPPER, "transmission": {"kind": "belt"}}], ids=str)
def test_a_plate_too_thick_for_the_journal_fails_with_advice(drive):
    sizing = size(axis(part="SFU1605", select={"supports": "BK"}, **{**PLATES, "drive_plate": 90}, **drive))
    assert "plate" in sizing.nearest.failed and sizing.nearest.layout.pieces()
    assert "the blocks on the plates' outer faces" in [str(change.text) for change in sizing.advice]


def test_pads_lift_the_nut_off_the_bed_and_lengthen_the_bolts():
    assert design(part="SFU1605", **BED).layout.pad_height == 0  # 40 across the flats, 25 above the bed
    found = design(part="SFU1605", select={"covers": True, "drive_support": "BK10"}, **BED)
    assert found.layout.height >= found.layout.cover.outer_diameter / 2 + 1 > 22
    rows = list(design_rows(found, "X"))
    assert [row.order_code for row in rows if row.item == "Pad"] == ["", ""]
    bolts = [row.length_mm for row in rows if row.part.startswith("M6x")]
    assert min(bolts) >= 32.5 - 5 + found.layout.pad_height + 9


def test_supports_suit_the_seat():
    heavy = {"motion": {"force": 12_000, "speed": 20}}
    for seat, families in ((BED, {"BK", "PBUF"}), ({"standing": True}, {"BK", "PBUF"}), (PLATES, {"FK", "WBK"})):
        assert {d.layout.drive_support.family for d in size(axis(**seat, **heavy)).candidates} == families
    with pytest.raises(BallScrewError, match="cannot stand on a face"):
        size(axis(select={"drive_support": "FK12"}, **BED))
    with pytest.raises(BallScrewError, match="no holes to bolt them"):
        size(axis(select={"supports": "PBUF"}, **PLATES))
    with pytest.raises(BallScrewError, match="drive_plate is missing"):
        axis(seat="inside", seat_length=500)


def test_advice_on_the_span_changes_what_the_span_follows_from():
    sizing = size(axis(part="SFU1605", seat="bed", seat_length=2500, motion={"force": 100, "speed": 200}))
    [change] = [change for change in sizing.advice if str(change.text).startswith("span at most")]
    assert change.axis.seat_length < 2500 and size(change.axis).nearest.layout.span == approx(change.axis.span)


def test_two_screws_must_clear_each_other():
    assert design(part="SFU1605", screws=2, spacing=59).failed == ["spacing"]  # a BK12 is 60 wide
    pieces = design(part="SFU1605", screws=2, spacing=300).layout.all_pieces()
    assert {piece.name: piece.x for piece in pieces if piece.role == "nut"} == {"nut": -150, "nut_2": 150}
