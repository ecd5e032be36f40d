"""Mirrors, clones and compounds in the parts list."""

import pytest
from frames import box, by_role
from FreeCAD import Vector

from ballscrew_wb import model
from ballscrew_wb.model.parts_list_count import checked_rows


@pytest.fixture
def block(doc):
    return model.insert_catalogue_part(doc, "SNR BK12")


def made(doc, kind, **properties):
    obj = doc.addObject(kind, "Made")
    for name, value in properties.items():
        setattr(obj, name, value)
    return obj


def blocks(doc):
    doc.recompute()
    return sum(row.quantity for row in checked_rows(doc) if row.part == "SNR BK12")


def test_mirrors_and_clones_are_copies(block, doc):
    from draftfunctions.mirror import mirror
    from draftmake.make_clone import make_clone

    first = made(doc, "Part::Mirroring", Source=block)
    assert blocks(doc) == 2 and checked_rows(doc)[1].quantity == 8
    made(doc, "Part::Mirroring", Source=first)
    assert blocks(doc) == 3
    mirror(block, Vector(100, 0, 0), Vector(100, 100, 0))
    assert blocks(doc) == 4
    make_clone([block, first])
    assert blocks(doc) == 6
    body, clone = doc.addObject("PartDesign::Body", "Body"), doc.addObject("PartDesign::FeatureBase", "Clone")
    body.Group, body.Tip, clone.BaseFeature = [clone], clone, block
    assert blocks(doc) == 7
    made(doc, "PartDesign::Body", BaseFeature=block)
    assert blocks(doc) == 7


def test_a_compound_or_a_reworked_part_stands_for_what_it_holds(block, doc):
    from draftmake.make_orthoarray import make_ortho_array

    drilled = made(doc, "Part::Cut", Base=block, Tool=box(doc, "Drill", (2, 2, 2), (20, 0, 0)))
    side = made(doc, "Part::Compound", Links=[drilled, box(doc, "Plate", (9, 9, 9), (90, 0, 0))])
    assert blocks(doc) == 1
    made(doc, "Part::Mirroring", Source=side)
    made(doc, "App::Link", LinkedObject=side)
    assert blocks(doc) == 3
    pocket = made(doc, "Part::Cut", Base=box(doc, "Bed", (99, 99, 9), (0, 0, 0)), Tool=block)
    made(doc, "Part::Mirroring", Source=pocket)
    assert blocks(doc) == 3
    make_ortho_array(side, n_x=2, n_y=2, use_link=False)
    assert blocks(doc) == 6
    everything = doc.Objects
    doc.addObject("App::Part", "Frame").addObjects(everything)
    assert blocks(doc) == 6


def test_a_mirrored_screw_keeps_its_hand_and_says_so(axis, doc):
    def noted():
        doc.recompute()
        return {row.item: row.quantity for row in checked_rows(doc) if "original's hand" in row.note}

    axis.PinnedPart = "SU 02505"
    parts = by_role(model.insert_parts(axis))
    codes = [row.order_code for row in checked_rows(doc)]
    made(doc, "Part::Mirroring", Source=parts["drive_support"])
    assert noted() == {}
    made(doc, "Part::Mirroring", Source=made(doc, "Part::Compound", Links=list(parts.values())))
    assert noted() == {"Screw": 2, "Nut": 2}
    assert [row.order_code for row in checked_rows(doc)] == codes
