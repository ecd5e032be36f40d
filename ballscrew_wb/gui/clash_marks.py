"""Clashes in the 3D view, drawn over whatever hides them. It changes no document."""

from typing import Any

from pivy import coin

from ballscrew_wb.model.objects import AxisObject

NODE_NAME = "BallScrewClashes"
_RED, _YELLOW = (1.0, 0.1, 0.05), (1.0, 0.85, 0.0)


class ClashMarks:
    def __init__(self, axis: AxisObject) -> None:
        self._root = coin.SoAnnotation()
        self._root.setName(NODE_NAME)
        self._marks: list[tuple[Any, Any]] = []  # each node, with its colour
        views = axis.ViewObject.Document.mdiViewsOfType("Gui::View3DInventor")
        self._scenes = [view.getSceneGraph() for view in views]
        for scene in self._scenes:
            scene.ref()  # it must outlast a view that is closed meanwhile
            scene.addChild(self._root)

    def show(self, shapes: list[Any]) -> None:
        self._root.removeAllChildren()
        light, picking, style = coin.SoLightModel(), coin.SoPickStyle(), coin.SoDrawStyle()
        light.model, picking.style, style.lineWidth = coin.SoLightModel.BASE_COLOR, coin.SoPickStyle.UNPICKABLE, 3
        for node in (light, picking, style):
            self._root.addChild(node)
        self._marks = [(coin.SoGroup(), coin.SoMaterial()) for _ in shapes]
        for (mark, colour), shape in zip(self._marks, shapes, strict=True):
            colour.transparency = 0.3
            for node in () if shape is None else (colour, *_faces(shape), *_edges(shape)):  # a fault may have no place
                mark.addChild(node)
            self._root.addChild(mark)
        self.single_out(-1)

    def single_out(self, chosen: int) -> None:
        for number, (mark, colour) in enumerate(self._marks):
            colour.diffuseColor = _YELLOW if number == chosen else _RED
            if number == chosen:  # it is drawn last, over any other in the same place
                self._root.addChild(mark)
                self._root.removeChild(self._root.findChild(mark))

    def remove(self) -> None:
        while self._scenes:
            scene = self._scenes.pop()
            scene.removeChild(self._root)
            scene.unref()


def _faces(shape: Any) -> tuple[Any, Any]:
    points, triangles = shape.copy().tessellate(0.1)  # a copy, since the user's own faces may be among them
    faces, indices = coin.SoIndexedFaceSet(), [index for triangle in triangles for index in (*triangle, -1)]
    faces.coordIndex.setValues(0, len(indices), indices)
    return _coordinates(points), faces


def _edges(shape: Any) -> tuple[Any, Any]:
    """They keep a thin overlap visible from afar."""
    runs = [edge.discretize(24) for edge in shape.Edges if not edge.Degenerated]
    lines = coin.SoLineSet()
    lines.numVertices.setValues(0, len(runs), [len(run) for run in runs])
    return _coordinates([point for run in runs for point in run]), lines


def _coordinates(points: list[Any]) -> Any:
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), [tuple(point) for point in points])
    return node
