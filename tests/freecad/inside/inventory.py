"""What a document holds, as plain data: recorded when a release saves it, and compared when a later one opens it."""

import inspect

import FreeCAD

from ballscrew_wb import model

_PLAIN = (bool, int, float, str)


def class_name(proxy):
    return f"{type(proxy).__module__}.{type(proxy).__name__}"


def ours(doc):
    return [obj for obj in doc.Objects if obj.TypeId.endswith("Python") and hasattr(obj, "BallScrewType")]


def declared(obj):
    return ["BallScrewType", "FormatVersion", "Problem", *(item.name for item in obj.Proxy.properties())]


def kinds(doc):
    """For each kind of object: its classes, and its properties with their types and choices."""
    found = {}
    for obj in ours(doc):
        names = {f"class {class_name(obj.Proxy)}"}
        if FreeCAD.GuiUp and getattr(obj.ViewObject, "Proxy", None):
            names.add(f"view {class_name(obj.ViewObject.Proxy)}")
        for name in declared(obj):
            names.add(f"{name}: {obj.getTypeIdOfProperty(name)}")
            names.update(f"{name} = {choice}" for choice in obj.getEnumerationsOfProperty(name) or ())
        found[obj.BallScrewType] = sorted(names)
    return found


def inputs(obj):
    """What the user set, or could have."""
    values = {name: getattr(obj, name) for name in declared(obj) if "Output" not in obj.getTypeOfProperty(name)}
    values = {name: getattr(value, "Value", getattr(value, "Name", value)) for name, value in values.items()}
    return {
        name: value
        for name, value in values.items()
        if isinstance(value, _PLAIN) or (isinstance(value, list) and all(isinstance(item, _PLAIN) for item in value))
    }


def ordered(axis):
    """What someone may have ordered for an axis."""
    layout = model.sizing_of(axis).buildable.layout
    ends = (layout.shaft.drive_end, layout.shaft.far_end)
    return {
        "parts": {piece.role: piece.record.part for piece in layout.pieces()},
        "ends": [end and [end.name, end.form, end.keyed, end.per_drawing] for end in ends],
        "steps": [list(step) for step in layout.shaft.steps()],
        "hand": layout.shaft.screw.hand,
    }


def solids(obj):
    shape = obj.Shape
    return {"count": len(shape.Solids), "volume": shape.Volume, "base": list(obj.Placement.Base)}


def functions():
    """Each public function of `model`, with its parameters in order."""
    return {
        name: [str(item.replace(annotation=item.empty)) for item in inspect.signature(function).parameters.values()]
        for name, function in ((name, getattr(model, name)) for name in model.__all__)
    }


def inventory(doc):
    return {
        "objects": {obj.Name: obj.TypeId for obj in doc.Objects},
        "kinds": kinds(doc),
        "inputs": {obj.Name: inputs(obj) for obj in ours(doc)},
        "ordered": {obj.Name: ordered(obj) for obj in ours(doc) if obj.BallScrewType == "axis"},
        "numbers": {obj.Name: obj.PartNumber for obj in ours(doc) if hasattr(obj, "PartNumber")},
        "solids": {obj.Name: solids(obj) for obj in ours(doc) if hasattr(obj, "Shape") and obj.Shape.Solids},
    }
