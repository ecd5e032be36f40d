"""A design as simple shapes in the 3D view. It needs no CadQuery and changes no document."""

import math
from collections.abc import Iterator
from typing import Any

from pivy import coin

from ballscrew_wb.catalog.part import Record, Rod, Slab
from ballscrew_wb.model.axis_object import design_frame
from ballscrew_wb.model.members import parts_of
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.placing.datums import piece_placement
from ballscrew_wb.model.placing.nut import stroke_position
from ballscrew_wb.sizing.design import Design

NODE_NAME = "BallScrewPreview"
_PASSING, _FAILING = (0.35, 0.75, 1.0), (1.0, 0.35, 0.3)


class Preview:
    def __init__(self, axis: AxisObject) -> None:
        self._axis = axis
        self._root = coin.SoSeparator()
        self._root.setName(NODE_NAME)
        views = axis.ViewObject.Document.mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        # The built parts would hide the preview. Their switches are not saved, unlike their Visibility.
        switches = [part.ViewObject.SwitchNode for part in parts_of(axis)]
        self._switches = [(switch, switch.whichChild.getValue()) for switch in switches]
        for node in (*self._scenes, *switches):
            node.ref()  # they must outlast a view that is closed meanwhile
        for scene in self._scenes:
            scene.addChild(self._root)

    def show(self, design: Design | None) -> None:
        self._root.removeAllChildren()
        for switch, shown in self._switches:
            switch.whichChild = coin.SO_SWITCH_NONE if design else shown
        if not design:
            return
        axis, layout = self._axis, design.layout
        material, picking = coin.SoMaterial(), coin.SoPickStyle()
        material.diffuseColor = _PASSING if design.passes else _FAILING
        picking.style = coin.SoPickStyle.UNPICKABLE
        for node in (material, picking, _placed(design_frame(axis, layout))):
            self._root.addChild(node)
        for piece in layout.all_pieces(stroke_position(axis, layout)):
            self._root.addChild(_group(_placed(piece_placement(piece)), *_outline(piece.record)))

    def remove(self) -> None:
        self.show(None)
        for scene in self._scenes:
            scene.removeChild(self._root)
        for node in (*self._scenes, *(switch for switch, _ in self._switches)):
            node.unref()


def _outline(record: Record) -> Iterator[Any]:
    for solid in record.outline():
        if isinstance(solid, Rod) and solid.square:
            solid = Slab(solid.flats, -solid.flats / 2, solid.flats / 2, solid.start, solid.stop)
        if isinstance(solid, Rod):
            yield _cylinder(solid.diameter, solid.start, solid.stop)
        else:
            block = coin.SoCube()
            block.width, block.height, block.depth = solid.width, solid.top - solid.bottom, solid.stop - solid.start
            middle = _moved(solid.x, (solid.bottom + solid.top) / 2, (solid.start + solid.stop) / 2)
            yield _group(middle, block, *_edges(), block)


def _edges() -> tuple[Any, ...]:
    """Makes the next shape dark lines, since the flat sides of a block can all get the same light."""
    style, colour = coin.SoDrawStyle(), coin.SoBaseColor()
    style.style, colour.rgb = coin.SoDrawStyle.LINES, (0.1, 0.1, 0.1)
    return style, colour


def _cylinder(diameter: float, start: float, stop: float) -> Any:
    shape, place = coin.SoCylinder(), _moved(0, 0, (start + stop) / 2)
    shape.radius, shape.height = diameter / 2, stop - start
    place.rotation.setValue(coin.SbVec3f(1, 0, 0), math.pi / 2)  # Coin's cylinders stand along Y
    return _group(place, shape)


def _moved(x: float, y: float, z: float) -> Any:
    transform = coin.SoTransform()
    transform.translation.setValue(x, y, z)
    return transform


def _placed(placement: Any) -> Any:
    transform = _moved(*placement.Base)
    transform.rotation.setValue(*placement.Rotation.Q)
    return transform


def _group(*nodes: Any) -> Any:
    group = coin.SoSeparator()
    for node in nodes:
        group.addChild(node)
    return group
