import math
from functools import cache
from itertools import combinations, pairwise, product
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath

from ballscrew_wb import size
from ballscrew_wb.mechanics.mounting import MOUNTINGS
from ballscrew_wb.outputs.drawing.marks import Arc, Dimension, Label, Stroke, plain
from ballscrew_wb.outputs.drawing.sheet import machining_sheet, notice_sheet
from ballscrew_wb.outputs.drawing.svg import sheet_svg
from ballscrew_wb.outputs.report.sketch import axis_sketch
from ballscrew_wb.text import set_translator
from tests.axes import axis, design
from tests.outputs.cases import CASES, sized

KEYED = """
    [axis]
    span = 1000
    [motion]
    force = 500
    speed = 50
    [select]
    part = "SNR SC 02005-3.8"
    bushing = false
    keyway = true
"""
#: NTN-SNR pp. 21 and 22: end F2 for BK12 and end S1 for BF12, whose bearing lies 6 mm inside the block.
LENGTHS = {"25": 25, "14": 14, "15": 15, "(54)": 54, "12": 12, "1.5": 1.5, "1.15": 1.15, "9": 9, "11": 11}
SIZES = {**LENGTHS, "1006": 1006, "1071": 1071, "(Ø20)": 20, "3": 3, "8.2": 8.2}
SIZES |= {"Ø12 j6": 12, "M12×1": 12, "Ø10 h7": 10, "Ø10 j6": 10, "Ø9.6 h10": 9.6}


@cache
def _width(text):
    """In ems, from the font itself."""
    font = FontProperties(family="DejaVu Sans", size=100)
    return TextToPath().get_text_width_height_descent(text, font, ismath=False)[0] / 100


def extent(label):
    width, (x, y) = _width(label.text) * label.size, label.at
    left = x - width * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    return left, y - 0.21 * label.size, left + width, y + 0.76 * label.size


def segments(mark):
    if isinstance(mark, Arc):
        angles = np.radians(np.linspace(mark.start_deg, mark.stop_deg, 24))
        return pairwise((np.array(mark.centre) + mark.radius * np.c_[np.cos(angles), np.sin(angles)]).tolist())
    return pairwise(mark.points)


def assert_legible(sheet):
    """No text touches another text or any line, no dimension line crosses another, and all is on the paper."""
    marks = list(plain(sheet.marks))
    labels = [(mark.text, extent(mark)) for mark in marks if isinstance(mark, Label)]
    lines = np.array([pair for mark in marks if isinstance(mark, Stroke | Arc) for pair in segments(mark)])
    assert lines.min() >= 0 and (lines.max(axis=(0, 1)) <= (sheet.width, sheet.height)).all()
    for (first, a), (second, b) in combinations(labels, 2):
        assert a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1], f"{first!r} meets {second!r}"
    start, run = lines[:, 0], lines[:, 1] - lines[:, 0]
    run = np.where(run == 0, 1e-12, run)
    for name, (left, bottom, right, top) in labels:
        assert left > 0 and right < sheet.width and bottom > 0 and top < sheet.height, name
        near, far = ((np.array(corner) - start) / run for corner in ((left, bottom), (right, top)))
        enters, leaves = np.minimum(near, far).max(axis=1), np.maximum(near, far).min(axis=1)
        assert not (np.maximum(enters, 0) < np.minimum(leaves, 1)).any(), f"a line crosses {name!r}"
    spans = [
        sorted(stroke.points[:2])
        for mark in sheet.marks
        if isinstance(mark, Dimension)
        for stroke in mark.strokes
        if not stroke.filled and (stroke.points[0][0] == stroke.points[1][0]) == mark.upright
    ]
    for (a, b), (c, d) in product((s for s in spans if s[0][0] == s[1][0]), (s for s in spans if s[0][0] != s[1][0])):
        assert not (c[0] < a[0] < d[0] and a[1] < c[1] < b[1]), "two dimension lines cross"


def every_screw():
    """One design for each combination of thread diameter and ends that the catalogue gives."""
    found = {}
    for kind, mounting, family, keyed in product(("ball", "trapezoidal"), MOUNTINGS, ("BK", "PBUF"), (False, True)):
        if mounting == "supported-supported" or (keyed and mounting != "fixed-supported"):
            continue  # the same ends as another's
        select = {"kind": kind, "supports": family, "keyway": keyed}
        for one in size(axis(700, mounting=mounting, select=select)).candidates:
            shaft = one.layout.shaft
            found.setdefault((kind, shaft.screw.diameter, shaft.drive_end, shaft.far_end), one)
    return list(found.values())


def test_nothing_overlaps_from_the_smallest_screw_to_the_largest():
    designs = every_screw()
    assert {6, 80} <= {one.nut.screw.diameter for one in designs}
    for one in designs:
        assert_legible(machining_sheet(one, "X axis"))
        assert_legible(axis_sketch(one.layout))


@pytest.mark.parametrize("growth", [0, 1 / 3])
def test_nothing_overlaps_in_odd_cases_or_in_a_longer_language(growth):
    odd = [design(span, custom={"diameter": d, "lead": 1}) for span, d in ((8, 2), (50_000, 3), (40, 500), (900, 80))]
    before = set_translator(lambda text: text + " mas largo" * round(growth * len(text) / 10))
    try:
        for one in (*odd, *(sized(name).nearest for name in CASES)):
            assert_legible(machining_sheet(one, "A very long name, WWW " * 20))
            assert_legible(axis_sketch(one.layout))
        assert_legible(notice_sheet("No design passes. " * 40))
    finally:
        set_translator(before)


def test_the_dxf_has_true_dimensions_with_the_catalogues_sizes(cli, axis_file, tmp_path):
    assert cli("drawing", axis_file(KEYED), "-o", tmp_path / "screw.dxf")[0] == 0
    document = ezdxf.readfile(tmp_path / "screw.dxf")
    assert not document.audit().has_errors and document.units == ezdxf.units.MM
    dimensions = document.modelspace().query("DIMENSION")
    measured = {one.dxf.text: one.get_measurement() * one.override().get("dimlfac") for one in dimensions}
    assert measured == pytest.approx(SIZES)
    for one in dimensions:
        assert [text.dxf.text for text in one.get_geometry_block().query("TEXT")] == [one.dxf.text]
    words = {text.dxf.text for text in document.modelspace().query("TEXT")}
    # NTN-SNR pp. 25 and 26, class T7: the seats, the journal and the shoulders.
    assert {"0.04", "0.012", "0.006", "T7", "5 mm", "right hand", "Ck55", "3 × 1.8 × 12 mm", "axis"} <= words


def test_the_ends_are_drawn_to_their_stated_scales():
    sheet = machining_sheet(design(part="SNR SC 02005-3.8", select={"bushing": False}), "")
    drawn = {
        m.label.text: math.fabs(m.second[0] - m.first[0]) / m.value for m in sheet.marks if isinstance(m, Dimension)
    }
    captions = [mark.text for mark in sheet.marks if isinstance(mark, Label)]
    assert (
        f"Drive end ({drawn['25']:g}:1), SNR BK12" in captions and f"Far end ({drawn['11']:g}:1), SNR BF12" in captions
    )


def test_what_is_not_known_is_not_invented():
    words = " ".join(text.text for text in ElementTree.fromstring(svg("bronze duty")).findall(".//{*}text"))
    assert "No run-out tolerances are published" in words and "FAILS" in words
    assert "Root diameter not given" in " ".join(ElementTree.fromstring(svg("bare custom")).itertext()).replace(
        " \n", ""
    )


def svg(name, label="axis"):
    return sheet_svg(machining_sheet(sized(name).nearest, label))


def test_a_label_stays_text(cli, axis_file, tmp_path):
    label = '<b a="1">R&D</b> ñ'
    assert label + "\ufffd" in [text.text for text in ElementTree.fromstring(svg("router", label + "\x01")).iter()]
    assert cli("drawing", axis_file(KEYED, "5%%c.toml"), "-o", tmp_path / "screw.dxf")[0] == 0
    assert "5% %c" in [text.plain_text() for text in ezdxf.readfile(tmp_path / "screw.dxf").modelspace().query("TEXT")]
