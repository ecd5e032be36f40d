"""Loads that hang, are held or are shared, against closed forms."""

import math

import pytest
from pytest import approx

from ballscrew_wb.outputs.notes.design_notes import design_notes
from tests.axes import design

SU = "SNR SU 02505-4"
WEIGHT = 200 * 9.80665


@pytest.mark.parametrize(
    ("values", "compression"),
    [
        ({"incline": -90, "motion": {"mass": 200, "speed": 20}}, 0),
        ({"incline": -90, "motion": {"mass": 200, "speed": 0, "force": 2500}}, 2500 - WEIGHT),
        ({"incline": -90, "motion": {"mass": 200, "speed": 200, "acceleration": 12_000}}, 2400 - WEIGHT),
        ({"incline": 90, "motion": {"mass": 200, "speed": 20, "acceleration": 100}}, WEIGHT + 20),
        ({"incline": -90, "mounting": "fixed-fixed", "motion": {"mass": 200, "speed": 0}}, WEIGHT),
        ({"incline": -90, "duty": [(-900, 10, 100)]}, 900),  # a table's signs are the user's own
    ],
)
def test_only_compression_buckles(values, compression):
    assert design(part=SU, **values).checks["buckling"].value == approx(compression, abs=1e-6)


@pytest.mark.parametrize(
    "load", [{"motion": {"force": 10_000, "speed": 0}}, {"duty": [(10_000, 0, 50), (10, 100, 50)]}]
)
def test_the_torque_to_reach_a_clamping_force_counts(load):
    found = design(300, "FLI flange Tr30x6", drive={"max_torque": 0.1}, **load)
    slope, friction = 6 / (math.pi * 27), 0.2
    assert found.results["peak_torque_nm"] == approx(10_000 * 0.0135 * (slope + friction) / (1 - slope * friction))
    assert "motor_torque" in found.failed


def test_the_safety_factor_multiplies_what_the_motor_must_give():
    # NEFF 4.6: M = F·P·S / (2000·π·η)
    found = design(part=SU, duty=[(4000, 600, 100)], drive={"efficiency": 0.9, "safety_factor": 1.5, "max_torque": 5})
    assert (
        found.checks["motor_torque"].value
        == found.results["required_torque_nm"]
        == approx(4000 * 5 * 1.5 / (2000 * math.pi * 0.9))
    )
    assert "motor_torque" in found.failed


@pytest.mark.parametrize(
    ("select", "harm"), [({}, "slip the bushing"), ({"bushing": False}, "twist the drive journal")]
)
def test_a_motor_that_could_harm_the_journal_is_warned_of(select, harm):
    weak, strong = (
        design_notes(design(part=SU, select=select, drive={"max_torque": peak, "ratio": 2})) for peak in (5, 60)
    )
    assert not any("jams" in note for note in weak) and any(harm in note for note in strong)


@pytest.mark.parametrize(
    ("values", "grade"),
    [
        ({"part": "Lasiom HDL Tr8x2"}, "partial"),
        ({"part": "Lasiom HDL Tr8x4(P2)"}, "none"),
        ({"custom": {"kind": "trapezoidal", "diameter": 40, "lead": 4}}, "full"),
        ({"custom": {"kind": "trapezoidal", "diameter": 40, "lead": 4, "friction": 0.02}}, "none"),
    ],
)
def test_self_locking_has_one_answer(values, grade):
    found = design(350, incline=90, motion={"mass": 2, "speed": 5}, select={"self_locking": "partial"}, **values)
    drops = grade == "none"
    assert found.to_json()["self_locking"] == grade
    assert (found.results["holding_torque_nm"] > 0, found.results["reverse_efficiency"] > 0) == (drops, drops)
    assert ("self_locking" in found.failed, any("will drop" in note for note in design_notes(found))) == (drops, drops)


@pytest.mark.parametrize(("speed", "acceleration"), [(2, 20), (100, 1000), (1000, 2000)])
def test_an_assumed_acceleration_suits_the_speed(speed, acceleration):
    found = design(part=SU, incline=90, motion={"mass": 200, "speed": speed})
    assert found.results["peak_load_n"] == approx(WEIGHT + 200 * acceleration / 1000)


def test_two_fixed_supports_share_the_load_as_a_lever_does():
    def life(mounting, **load):
        return design(part=SU, stroke=600, mounting=mounting, **load).checks["support_life"].value

    assert life("fixed-fixed") == approx(life("fixed-supported") / ((0.8**3 + 0.2**3) / 2))
    table = {"duty": [(500, 100, 100)]}
    assert life("fixed-fixed", **table) == approx(life("fixed-supported", **table) / 0.8**3)
