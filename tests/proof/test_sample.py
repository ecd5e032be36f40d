"""A seeded sample of scripts/sweep, and the faults that it must notice."""

from dataclasses import replace

import pytest

from ballscrew_wb.catalog.bushings import bushings
from ballscrew_wb.catalog.lookup import find_part
from ballscrew_wb.catalog.made import KINDS, Made
from ballscrew_wb.catalog.nuts import nuts
from ballscrew_wb.catalog.supports import supports
from ballscrew_wb.sizing.layout.layout import Layout
from tests.proof.cases import Batch, batches, driven, fitted, layout_of, sample
from tests.proof.fit import Fitter
from tests.proof.masses import check_mass
from tests.proof.parts import Part, check_part
from tests.proof.result import Result
from tests.proof.sweep import Sweep


def test_the_sweep_reaches_every_nut_support_and_bushing():
    every = batches()
    layouts = [layout for batch in every for _, layout in batch.designs]
    records = {record for batch in every for record in batch.loose}
    records |= {record for layout in layouts for record in (layout.nut, layout.drive_support, layout.end_support)}
    assert records >= {*nuts(), *supports().values(), *bushings()}


def test_a_sample_of_the_catalogue_fits():
    drawn = sample(seed=1, count=5)
    smallest = {bushing.style: bushing for bushing in sorted(bushings(), key=lambda bushing: -bushing.bore)}
    result = Sweep().run(Batch(drawn.designs, (*drawn.loose[:2], *smallest.values())))
    assert not result.faults, str(result)
    assert len(result.seen["designs"]) == 5 and len(result.seen["parts read back from STEP"]) > 20


@pytest.mark.parametrize("block", ["BK12", "FK12"])
def test_a_motor_fits_on_a_block_and_on_a_flange_unit(block):
    designs = tuple(design for design in driven(supports()[block]) if "QSH5718" in design[0])
    roles = {piece.role for _, layout in designs for piece in layout.pieces()}
    assert roles >= {"motor", "coupling", "belt", "motor_pulley", "screw_pulley", "bracket"}
    result = Sweep().run(Batch(designs))
    assert not result.faults, str(result)


def test_every_kind_of_part_to_make_fits():
    designs = tuple(design for design in fitted("SFU1605") if "QSH5718" in design[0])
    made = {piece.record.kind for _, layout in designs for piece in layout.pieces() if isinstance(piece.record, Made)}
    assert made == set(KINDS)
    result = Sweep().run(Batch(designs))
    assert not result.faults, str(result)


class _Unturned(Layout):
    def turn_deg(self, position=None):
        return 0.0


@pytest.fixture(scope="module")
def fitter():
    parts, result = {}, Result()
    return Fitter(lambda record: parts.get(record) or parts.setdefault(record, Part(record)), result), result


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda good: replace(good, stroke=good.span), "nut and drive_support overlap"),
        (lambda good: replace(good, span=good.span + 3), "end_support does not sit on its journal"),
        (lambda good: replace(good, end_support=supports()["BF12"]), "different base planes"),
        (lambda good: _Unturned(**vars(good)), "out of phase"),
    ],
)
def test_a_misfit_is_found(fitter, spoil, fault):
    checker, result = fitter
    checker.check(fault, spoil(layout_of(find_part("Lasiom HDL Tr16x4"), 71, "fixed-supported", supports="BK")))
    assert any(found.startswith(fault) and fault in found[len(fault) :] for found in result.faults), result.faults


def test_a_hole_in_the_wrong_place_is_found():
    part, result = Part(find_part("FLI flange Tr16x4")), Result()
    part.record = replace(part.record, bolt_circle=38.1, mass=0.3)
    check_part(part, result)
    assert "FLI flange Tr16x4, plain: not as in the table: hole at 30°" in result.faults
    assert any("mass of nut" in fault for fault in result.faults)


@pytest.mark.parametrize("name", ["THK DCM 14", "THK DCM 40"])
def test_a_doubtful_mass_is_excused_only_as_far_as_its_row_says(name):
    nut = find_part(name)
    [volume] = Part(nut).volumes["real"]

    def checked(record, scale):
        result = Result()
        check_mass(record, scale * volume, result)
        return len(result.faults), len(result.notes)

    assert checked(nut, 1) == (0, 1)
    assert checked(nut, 1.002) == checked(nut, 0.95) == checked(replace(nut, note=""), 1) == (1, 0)
