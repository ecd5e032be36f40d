"""Invariants over every row. They find a slipped column or a lost digit."""

import math
from collections import defaultdict
from itertools import pairwise

import pytest

from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.ends import ends
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.catalog.nuts import Nut, nuts
from ballscrew_wb.catalog.screws import Screw, screws
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.catalog.table import read_rows
from ballscrew_wb.catalog.tolerances import lead_classes
from ballscrew_wb.errors import InputError
from ballscrew_wb.outputs.order_codes import screw_and_nut_codes
from ballscrew_wb.records import from_json, to_json
from ballscrew_wb.sizing.analysis.lead_accuracy import ordered
from tests.axes import design

BALL_NUTS = [nut for nut in nuts() if nut.screw.kind == "ball"]


def test_ntn_snr_is_complete():
    counts = defaultdict(int)
    for nut in nuts():
        counts[nut.maker, nut.series] += 1
    printed = {
        "SK": 8,
        "CI": 15,
        "SC": 27,
        "DC": 15,
        "SU": 18,
        "DU": 18,
        "SE": 12,
        "SH": 10 - 1,
    }  # SH 01404 has no screw
    assert {series: count for (maker, series), count in counts.items() if maker == "SNR"} == printed
    assert sum(screw.maker == "SNR" for screw in screws()) == 28 + 37
    assert sum(support.maker == "SNR" for support in supports().values()) == 3 + 9 + 11 + 10 + 10


def test_every_row_has_a_source_and_every_note_says_what_it_is():
    for row in (*screws(), *nuts(), *ends(), *supports().values(), *bushings()):
        assert row.source, row
        for remark in filter(None, row.note.split("; ")):
            assert remark.split(":")[0] in ("corrected", "derived", "assumed", "doubtful", "generic"), row


def test_mass_and_inertia_lie_between_those_of_the_root_and_of_the_full_bar():
    for screw in screws():
        root, outer = screw.root_diameter / 1000, screw.outer_diameter / 1000
        assert root < outer <= screw.diameter * 1.025 / 1000, screw
        assert 0.99 * root**2 <= screw.mass / (7850 * math.pi / 4) <= 1.02 * outer**2, screw
        assert 0.99 * root**4 <= screw.inertia / (7850 * math.pi / 32) <= 1.02 * outer**4, screw


def test_the_root_is_the_pitch_diameter_less_the_ball():
    for nut in BALL_NUTS:
        if nut.ball_diameter:
            misfit = abs(nut.screw.pitch_diameter - nut.ball_diameter - nut.screw.root_diameter)
            assert misfit <= (1.6 if "doubtful" in nut.note else 0.15), nut.part


def test_bolt_holes_lie_between_the_body_and_the_rim():
    for nut in nuts():
        assert nut.screw.outer_diameter + 2 < nut.body_diameter, nut.part
        if nut.style == "flange":
            assert nut.body_diameter + nut.hole_diameter < nut.bolt_circle, nut.part
            assert nut.bolt_circle + nut.hole_diameter < nut.flange_diameter, nut.part
            assert nut.flange_offset + nut.flange_thickness < nut.length, nut.part
            for angle in nut.hole_angles if nut.flats else ():
                assert nut.bolt_circle * abs(math.sin(math.radians(angle))) + nut.hole_diameter < nut.flats, nut.part


def test_ratings_are_plausible_and_grow_with_the_diameter():
    families = defaultdict(list)
    for nut in BALL_NUTS:
        assert 0.95 < nut.static_rating / nut.dynamic_rating < 4.6, nut.part
        assert nut.stiffness is None or 0.003 < nut.stiffness / nut.dynamic_rating < 0.1, nut.part
        families[nut.maker, nut.series, nut.screw.lead, nut.circuits, nut.ball_diameter].append(nut)
    for family in families.values():
        for small, large in pairwise(sorted(family, key=lambda nut: nut.screw.diameter)):
            if (
                small.screw.diameter < large.screw.diameter
                and small.circuits
                and "ratings are as low" not in large.note
            ):
                assert small.static_rating < large.static_rating, large.part


@pytest.mark.parametrize(
    ("name", "diameter", "lead", "root", "rating", "stiffness"),
    [
        ("SNR SC 02005-3.8", 20, 5, 17.9, 15550, 363),  # its d column has slid
        ("SNR SC 05020-3.8", 50, 20, 43.81, 56380, 853),  # its lead is misprinted
        ("SNR SC 02525-1.8", 25, 25, 22.9, 8260, 216),
        ("SNR DC 03220-2.8", 32, 20, 28.38, 18700, 569),  # it lacks a cell
        ("SNR SC 01605-3.8", 16, 5, 12.89, 10900, 294),  # the same reference in the two screw tables
        ("SNR SU 01605-4", 16, 5, 13.9, 13530, 314),
    ],
)
def test_rows_with_known_misprints(name, diameter, lead, root, rating, stiffness):
    row = find_part(name).summary()
    keys = ("diameter", "lead", "root_diameter", "dynamic_rating", "stiffness")
    assert [row[key] for key in keys] == [diameter, lead, root, rating, stiffness]


def test_every_class_has_its_tolerances_and_its_length():
    for screw in screws():
        assert all(lead_classes(grade) for grade in (*screw.classes, *screw.classes_on_request)), screw
        if screw.class_lengths:
            assert (len(screw.class_lengths), max(screw.class_lengths)) == (len(screw.classes), screw.max_length)


@pytest.mark.parametrize(
    ("name", "span", "positioning", "grade", "failed"),
    [
        ("R12-10K3-FSCDIN", 2500, None, "T7", ["length"]),  # HIWIN's table 4.2: 1500 mm
        ("R20-10K3-FSCDIN", 1300, 0.1, "T5", []),
        ("R20-10K3-FSCDIN", 1450, 0.1, "T7", ["lead_accuracy"]),  # with its ends it is past the 1500 mm of T5
        ("BTK1208", 400, None, "T7", []),  # THK p. A-691: 500 mm in C7, 1000 mm in C8
        ("BTK1208", 800, None, "C8", []),
    ],
)
def test_a_class_is_not_offered_beyond_its_length(name, span, positioning, grade, failed):
    found = design(span, name, motion={"mass": 5, "speed": 20}, accuracy={"positioning": positioning})
    assert (ordered(found.axis, found.layout).grade, found.failed) == (grade, failed)


def test_a_thk_nut_is_as_stiff_as_by_thks_own_formula():
    stiffness = design(part="BTK2510-5.3", motion={"force": 2000, "speed": 20}).results
    by_thk = 0.8 * 400 * (stiffness["peak_load_n"] / (0.3 * 31_200)) ** (1 / 3)  # p. A-709
    assert 0.995 * by_thk < stiffness["nut_stiffness_n_um"] <= by_thk


@pytest.mark.parametrize(
    ("name", "screw", "nut"),
    [
        ("BTK1405", "BTK1405-2.6 +{}L C7 T", "BTK1405-2.6"),
        ("DCM20", "CS20 T +{}L", "DCM20"),
        ("DFU2005", "DFU2005 x {} mm", "DFU2005"),
    ],
)
def test_order_codes_follow_the_maker(name, screw, nut):
    found = design(500, name)
    codes = screw_and_nut_codes(found)
    assert codes["screw"].startswith(screw.format(f"{found.layout.shaft.length:g}")) and codes["nut"] == nut


@pytest.mark.parametrize("typed", ["snr sc 02005-3,8", "SNRSC02005-3.8", " SC 02005-3.8", "sc2005"])
def test_look_up_forgives(typed):
    assert find_part(typed).part == "SNR SC 02005-3.8"


def test_every_part_is_found_by_its_own_name_and_survives_json():
    for nut in nuts():
        assert find_part(nut.part) is nut
        assert from_json(Nut, to_json(nut)) == nut


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("SNR SU 02505-5", 'did you mean "SNR SU 02505-4"'),
        ("SE 01616", "several parts"),
        ("?", "ballscrew catalog"),
    ],
)
def test_an_unknown_part_is_explained(typed, message):
    with pytest.raises(InputError, match=message):
        find_part(typed)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["lead [in]"]], r'did you mean "lead \[mm\]"'),
        ([["maker"], ["X"]], "t.csv, line 2: name is missing"),
    ],
)
def test_a_faulty_table_is_refused(rows, message):
    with pytest.raises(InputError, match=message):
        read_rows(Screw, rows, "t.csv")
