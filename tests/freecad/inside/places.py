"""Where the parts and the holes of a document are. It measures the objects itself, and asks only public names."""

import math

import Part
from FreeCAD import Placement, Vector
from pytest import approx

from ballscrew_wb import model

_MM = 1e-3  # what differs by less is the same
#: Format 2 gave the nut's own travel as the stroke, also where the carriage is stopped sooner.
_CORRECTED = {"ScrewAxis009 (Gantry): stroke 445.5": 443}


def container_placement(obj):
    container = obj.getParentGeoFeatureGroup()
    return global_placement(container) if container else Placement()


def global_placement(obj):
    return container_placement(obj).multiply(obj.Placement)


def rounded(numbers):
    return [round(number, 7) + 0.0 for number in numbers]


def place(obj):
    """The global origin, and the directions of X and Z, which unlike angles have only one spelling."""
    placement = global_placement(obj)
    x, z = (placement.Rotation.multVec(Vector(*unit)) for unit in ((1, 0, 0), (0, 0, 1)))
    return {"origin": rounded(placement.Base), "x": rounded(x), "z": rounded(z)}


def travel(axis):
    design = model.sizing_of(axis).nearest.to_json(in_view=False)
    figures = {key: design[key] or 0.0 for key in ("span", "stroke", "screw_length", "spacing")}
    return {**figures, "nut_position": axis.NutPosition.Value}


def holes(obj):
    """Each bore's centre line from end to end, globally, with its diameter and depth."""
    found = []
    for face in obj.Shape.transformed(container_placement(obj).toMatrix()).Faces:
        if isinstance(face.Surface, Part.Cylinder) and _is_hollow(face):
            ends = [_on_centre_line(face, face.valueAt(face.ParameterRange[0], v)) for v in face.ParameterRange[2:]]
            start, stop = sorted(map(rounded, ends))
            diameter, depth = rounded([2 * face.Surface.Radius, math.dist(start, stop)])
            hole = {"from": start, "to": stop, "diameter": diameter, "depth": depth}
            if not any(_same_hole(hole, other) for other in found):  # a seam may split a bore's face
                found.append(hole)
    return sorted(found, key=lambda hole: (hole["diameter"], hole["from"]))


def _on_centre_line(face, point):
    centre, direction = face.Surface.Center, face.Surface.Axis
    return centre + direction * (point - centre).dot(direction)


def _is_hollow(face):
    point = face.valueAt(*face.ParameterRange[::2])
    return face.normalAt(*face.ParameterRange[::2]).dot(point - _on_centre_line(face, point)) < 0


def _same_hole(one, other):
    return abs(one["diameter"] - other["diameter"]) < _MM and any(
        math.dist(one["from"], other[start]) < _MM and math.dist(one["to"], other[stop]) < _MM
        for start, stop in (("from", "to"), ("to", "from"))
    )


def _kind(obj):
    return getattr(obj, "BallScrewType", "")


def places(doc):
    """Parts include their links in an Assembly, and a Body is drilled if one of its features is."""
    placed = [obj for obj in doc.Objects if hasattr(obj, "PartNumber") or hasattr(obj, "AxisDatum")]
    drilled = [obj for obj in doc.Objects if obj.TypeId.endswith("Python") and _kind(obj) == "holes"]
    drilled += [body for body in doc.findObjects("PartDesign::Body") if any(obj in drilled for obj in body.Group)]
    return {
        "places": {obj.Name: place(obj) for obj in placed},
        "travel": {obj.Name: travel(obj) for obj in placed if _kind(obj) == "axis"},
        "holes": {obj.Name: holes(obj) for obj in drilled},
    }


def misplaced(doc, record):
    """A line for each difference from the record. Those of format 1 have no places."""
    if "places" not in record:
        return []
    now, found = places(doc), []
    for kind in ("places", "travel"):
        for name, figures in record[kind].items():
            for key, before in figures.items():
                after = now[kind].get(name, {}).get(key)
                if after != approx(
                    _CORRECTED.get(f"{_called(doc, name)}: {key} {before}", before),
                    abs=1e-6 if key in ("x", "z") else _MM,
                ):
                    found.append(f"{_called(doc, name)}: {key} was {before}, and is {after}")
    for name, before in record["holes"].items():
        after = now["holes"].get(name, [])
        for word, these, others in (("lost", before, after), ("gained", after, before)):
            odd = [hole for hole in these if not any(_same_hole(hole, other) for other in others)]
            found += [f"{_called(doc, name)} {word} {hole}" for hole in odd]
    return found


def _called(doc, name):
    obj = doc.getObject(name)
    return f"{name} of {obj.Axis.Label}" if getattr(obj, "Axis", None) else f"{name} ({obj and obj.Label})"
