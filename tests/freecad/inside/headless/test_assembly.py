import importlib.util

import pytest
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

from ballscrew_wb import BallScrewError, model

HAS_ASSEMBLY = importlib.util.find_spec("JointObject") is not None


def links_of(assembly):
    return {link.LinkedObject.Role: link for link in assembly.Group if link.TypeId == "App::Link"}


def turn_the_screw(assembly, links):
    """Twists the bushing and lets the solver drag the rest along. Returns the screw's turn in degrees."""
    before = links["screw"].Placement.Rotation
    links["bushing"].Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 60)).multiply(links["bushing"].Placement)
    assert assembly.solve() == 0
    return (links["screw"].Placement.Rotation * before.inverted()).toEuler()[2]


if HAS_ASSEMBLY:

    @pytest.mark.parametrize(("hand", "sense"), [("right", -1), ("left", 1)])
    def test_one_turn_moves_the_nut_one_lead(axis, hand, sense):
        axis.PinnedPart, axis.Hand = "SU 02505", hand
        assembly = model.add_to_assembly(axis)
        links = links_of(assembly)
        nut, turned = links["nut"].Placement, 0
        while turned < 360:
            step = turn_the_screw(assembly, links)
            assert step > 1
            turned += step
        assert links["nut"].Placement.Base.x - nut.Base.x == approx(sense * 5 * turned / 360, rel=1e-3)
        assert links["nut"].Placement.Rotation.isSame(nut.Rotation, 1e-6)

    def test_the_assembly_follows_the_axis(axis, doc):
        axis.PinnedPart = "SU 02505"
        assembly = model.add_to_assembly(axis)
        axis.PinnedPart, axis.FarOffset, axis.Supports, axis.NutPosition = "SU 03210", 100, "PBUF", 50
        axis.Thread = "real"
        doc.recompute()
        assembly.solve()
        links = links_of(assembly)
        for link in links.values():
            assert (link.Placement.Base - link.LinkedObject.Placement.Base).Length < 1e-4
            assert link.Placement.Rotation.isSame(link.LinkedObject.Placement.Rotation, 1e-6)
        before = links["nut"].Placement.Base.x
        turned = turn_the_screw(assembly, links)
        assert links["nut"].Placement.Base.x - before == approx(-10 * turned / 360, rel=1e-3)
        assert not any("Invalid" in obj.State for obj in doc.Objects)
        with pytest.raises(BallScrewError, match="already"):
            model.add_to_assembly(axis)

    def test_a_screw_joint_gets_its_pitch_back_but_keeps_the_users_own(axis, doc):
        """FreeCAD 1.1 leaves a joint from 1.0 without its expression."""
        axis.PinnedPart, axis.Hand = "SU 02505", "left"
        model.add_to_assembly(axis)
        (joint,) = (obj for obj in doc.Objects if getattr(obj, "JointType", "") == "Screw")
        for left, expected in ((0, -5), (7, 7)):
            joint.setExpression("Distance", None)
            joint.Distance = left
            doc.recompute()
            assert float(joint.Distance) == expected and ("Distance" in dict(joint.ExpressionEngine)) == (left == 0)

else:

    def test_an_old_freecad_is_told_what_it_lacks(axis, doc):
        with pytest.raises(BallScrewError, match="comes with FreeCAD 1"):
            model.add_to_assembly(axis)
        assert len(doc.Objects) == 3
