from frames import bed, box
from hands import answering, find, follow, press, reach, run, select, settle, type_into

from ballscrew_wb import model


def opened(doc, faces, moving, answer="Ok"):
    doc.recompute()
    select(*faces)
    run("Size")
    type_into("Speed", "30 mm/s")
    find("MotorKind_stepper").click()
    select((moving, ""))
    with answering(answer):
        find("weigh").click()
    settle(2)
    return doc.ScrewAxis


def offered(name):
    ways = reach(name)
    return [ways.itemData(index) for index in range(ways.count())]


def test_each_guess_can_be_overruled(doc):
    table = box(doc, "Table", (120, 140, 12), (300, -70, 70))
    axis = opened(doc, bed(doc), table)
    assert reach("NutMount").currentText() == "Auto: in a stock housing"
    assert offered("NutMount") == ["auto", "housing", "angle"] and "block" in offered("FarMount")
    find("NutMount").activated.emit(2)
    settle(1)
    assert model.sizing_of(axis).to_json()["selected"]["mounts"]["nut"] == "angle"
    select((table, "Face5"))
    assert reach("NutFace").isVisible() and find("NutFace").width() > 30
    find("NutFace").click()
    assert axis.NutFace == (table, ["Face5"]) and find("NutFace").text() == "Picked"
    assert axis.Placement.Base.x < 400
    find("other_end").click()
    with answering() as told:
        press("Ok")
    assert axis.Placement.Base.x > 400 and axis.Passes and not told


def test_a_table_that_carries_the_supports_travels_with_its_screw(doc):
    table = box(doc, "Table", (700, 160, 30), (0, -80, 70))
    box(doc, "Saddle", (160, 200, 30), (270, -100, -30))
    axis = opened(doc, [(table, "Face5")], table, "Yes")
    with answering() as told:
        press("Ok")
    assert axis.MovingBodies == [table] and axis.Passes and not told
    assert {obj.Base.Name for obj in doc.Objects if hasattr(obj, "HoleType")} == {"Table", "Saddle"}
    assert model.sizing_of(axis).selected.axis.drive_mass > 1


def test_advice_for_a_fitted_drive_applies_with_one_click(doc):
    axis = opened(doc, bed(doc), box(doc, "Table", (120, 140, 12), (300, -70, 45)))
    axis.PinnedPart = "SFU1605"
    type_into("Speed", "400 mm/s")
    follow("Apply: speed at most")
    settle(1)
    assert axis.Passes and axis.Speed.Value < 400
