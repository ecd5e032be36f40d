"""The properties with which the user overrules how a drive is fitted to its frame."""

from collections.abc import Iterator

from ballscrew_wb.axis.survey import Ways
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.proxy import INTERNAL, Property
from ballscrew_wb.model.settings.properties import AUTO
from ballscrew_wb.sizing.mount.names import WAYS
from ballscrew_wb.text import Text

#: The property for each field of `Ways`.
MOUNTS = dict(zip(Ways._fields, ("MotorMount", "DriveMount", "FarMount", "NutMount"), strict=True))
FACES = ("MotorEndFace", "FarEndFace", "NutFace")


def overrule_properties() -> Iterator[Property]:
    tip = Text("Find the line and the mounts from the frame; else the parts lie as the references alone say")
    yield Property("FitToFrame", "App::PropertyBool", "Mounts", tip, True)
    tips = (
        Text("How the motor is mounted"),
        Text("How the support at the motor's end is mounted"),
        Text("How the far end is held"),
        Text("How the nut meets the carriage"),
    )
    for (key, name), tip in zip(MOUNTS.items(), tips, strict=True):
        yield Property(name, "App::PropertyEnumeration", "Mounts", tip, AUTO, (AUTO, *WAYS[key]))
    tips_of_faces = (
        Text("A face that the motor or its support must be bolted to"),
        Text("A face that the far support must be bolted to"),
        Text("A face that the nut or its holder must be bolted to"),
    )
    for name, tip in zip(FACES, tips_of_faces, strict=True):  # hidden, as the links to the moving bodies are
        yield Property(name, "App::PropertyLinkSubHidden", "Mounts", tip)
    tip = Text("The frame calls for the motor at the second reference")
    yield Property("MotorAtFarEnd", "App::PropertyBool", "Mounts", tip, flags=INTERNAL)
    yield Property("LineLength", "App::PropertyLength", "Mounts", Text("Of the references' line"), flags=INTERNAL)


def asked_ways(obj: AxisObject) -> Ways:
    return Ways(*("" if (way := getattr(obj, name)) == AUTO else way for name in MOUNTS.values()))
