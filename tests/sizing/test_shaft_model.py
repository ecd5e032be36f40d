"""The beam model against closed forms and against CalculiX."""

import math
import re
import subprocess
from itertools import pairwise

import pytest
from pytest import approx

from ballscrew_wb.mechanics.beam import Beam, Hold, Segment
from ballscrew_wb.outputs.notes.design_notes import design_notes
from ballscrew_wb.sizing.analysis.shaft_model import shaft_model
from tests.axes import design

YOUNG, DENSITY, GRAVITY = 206_000, 7.85e-9, 9806.65  # N, mm, t

# The holds, the root of the frequency equation, Euler's factor, and the sag over qL⁴/EI.
CASES = {
    "fixed-free": ((True, None), 1.87510, 0.25, 1 / 8),
    "supported-supported": ((False, False), math.pi, 1, 5 / 384),
    "fixed-supported": ((True, False), 3.92660, (4.49341 / math.pi) ** 2, 1 / 184.6),
    "fixed-fixed": ((True, True), 4.73004, 4, 1 / 384),
}


def bar(start, stop, diameter):
    return Segment(start, stop, diameter, DENSITY * math.pi / 4 * diameter**2 * 1e6)


def holds_at(places, mounting):
    return [Hold(z, clamped) for z, clamped in zip(places, CASES[mounting][0], strict=True) if clamped is not None]


@pytest.mark.parametrize("mounting", CASES)
@pytest.mark.parametrize(("length", "diameter"), [(1000, 20), (7000, 8), (100, 60)])
def test_a_uniform_shaft_matches_the_closed_forms(mounting, length, diameter):
    _, root, factor, sag = CASES[mounting]
    bending, mass = YOUNG * math.pi / 64 * diameter**4, DENSITY * math.pi / 4 * diameter**2
    beam = Beam([bar(0, length, diameter)], holds_at((0, length), mounting))
    assert beam.whirl_rpm() == approx(30 / math.pi * (root / length) ** 2 * math.sqrt(bending / mass), rel=0.005)
    assert beam.buckling_n(0, length) == approx(factor * math.pi**2 * bending / length**2, rel=0.005)
    assert beam.sag_mm() == approx(sag * mass * GRAVITY * length**4 / bending, rel=0.005)


STEPS = [(-60, -30, 12), (-30, 30, 15), (30, 930, 20), (930, 990, 15)]
NUT_Z = 690


def calculix(folder, holds):
    """Whirl, buckling and sag of the stepped shaft, which CalculiX expands into solid elements."""
    places = [STEPS[0][0] + 7.5 * n for n in range(141)]
    lines = ["*NODE, NSET=ALL", *(f"{n}, 0, 0, {z}" for n, z in enumerate(places, start=1))]
    for number, (start, stop, _) in enumerate(STEPS):
        lines.append(f"*ELEMENT, TYPE=B32R, ELSET=S{number}")
        first, last = places.index(start) + 1, places.index(stop) + 1
        lines += [f"{n}, {n}, {n + 1}, {n + 2}" for n in range(first, last, 2)]
    lines += ["*MATERIAL, NAME=STEEL", "*ELASTIC", f"{YOUNG}, 0.0", "*DENSITY", f"{DENSITY}"]
    for number, (_, _, diameter) in enumerate(STEPS):
        # A rectangle of the circle's area and bending stiffness, which CalculiX's elements fill exactly.
        depth = diameter * math.sqrt(3) / 2
        width = math.pi / 4 * diameter**2 / depth
        lines += [f"*BEAM SECTION, ELSET=S{number}, MATERIAL=STEEL, SECTION=RECT", f"{depth}, {width}", "1, 0, 0"]
    lines.append("*BOUNDARY")
    for hold in holds:
        node = places.index(hold.z) + 1
        lines += [f"{node}, 1, {3 if hold is holds[0] else 2}", f"{node}, 6, 6", *([f"{node}, 4, 5"] * hold.clamped)]
    weight = [f"S{number}, GRAV, {GRAVITY}, 1, 0, 0" for number in range(len(STEPS))]
    steps = {
        "whirl": ["*FREQUENCY", "2"],
        "buckle": ["*BUCKLE", "2", "*CLOAD", f"{places.index(NUT_Z) + 1}, 3, -1000"],
        "sag": ["*STATIC", "*DLOAD", *weight, "*NODE PRINT, NSET=ALL", "U"],
    }
    tables = {}
    for name, step in steps.items():
        (folder / f"{name}.inp").write_text("\n".join([*lines, "*STEP", *step, "*END STEP", ""]))
        subprocess.run(["ccx", name], cwd=folder, check=True, capture_output=True)
        rows = re.findall(r"^ +\d+((?: +\S+E\S+)+) *$", (folder / f"{name}.dat").read_text(), re.MULTILINE)
        tables[name] = [[float(cell) for cell in row.split()] for row in rows]
    return tables["whirl"][0][2] * 60, tables["buckle"][0][0] * 1000, max(abs(row[0]) for row in tables["sag"])


@pytest.mark.parametrize("mounting", CASES)
def test_a_stepped_shaft_matches_calculix(mounting, tmp_path):
    holds = holds_at((0, 975), mounting)
    beam = Beam([bar(*step) for step in STEPS], holds, [NUT_Z])
    assert (beam.whirl_rpm(), beam.buckling_n(0, NUT_Z), beam.sag_mm()) == approx(calculix(tmp_path, holds), rel=0.03)


def test_the_model_warns_when_it_is_below_the_handbook_but_leaves_the_verdict():
    found = design(1500, "SNR SU 02505-4", motion={"speed": 125})
    model = shaft_model(found)
    assert found.passes and model.permissible_speed_rpm < 1500 < found.results["permissible_speed_rpm"]
    assert any("real shaft allows" in note and "Take a stiffer one" in note for note in design_notes(found))
    assert len({point.permissible_speed_rpm for point in model.points}) == 1  # a nut with play is no support
    assert model.points[0].permissible_compression_n > 3 * model.points[-1].permissible_compression_n


def test_a_preloaded_nut_steadies_the_screw_and_a_vertical_one_does_not_sag():
    model = shaft_model(design(1500, "SNR DU 02505-4", select={"preload": 0.05}, incline=90))
    speeds = [point.permissible_speed_rpm for point in model.points]
    assert all(a < b for a, b in pairwise(speeds[:5])) and max(speeds) > 2 * min(speeds)
    assert model.sag_mm == 0
