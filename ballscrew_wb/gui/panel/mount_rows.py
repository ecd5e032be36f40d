"""The mounts of a drive on its frame: for each, the way that was chosen, the others that fit, and its face."""

from collections.abc import Callable
from functools import partial

import FreeCADGui
from PySide import QtGui

from ballscrew_wb.errors import InputError
from ballscrew_wb.gui.running import guarded, selected_references
from ballscrew_wb.gui.widgets import button
from ballscrew_wb.model.actions import move_motor_to_other_end, set_mount_face
from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.frame.references import label_of, linked_references
from ballscrew_wb.model.objects import AxisObject
from ballscrew_wb.model.settings.overrules import FACES, MOUNTS, asked_ways
from ballscrew_wb.model.settings.properties import AUTO
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.fitted import FittedLayout
from ballscrew_wb.sizing.mount.names import WAYS
from ballscrew_wb.sizing.on_frame import ways_that_fit
from ballscrew_wb.text import Text, tr

_LABELS = {"motor": Text("Motor"), "drive": Text("Its support"), "far": Text("Far end"), "nut": Text("Nut")}
_FACE_OF = dict(zip(("drive", "far", "nut"), FACES, strict=True))


class MountRows(QtGui.QWidget):
    def __init__(self, obj: AxisObject, changed: Callable[[], None]) -> None:
        super().__init__(objectName="mounts")
        self._obj, self._changed = obj, changed
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        self._labels = {key: QtGui.QLabel(str(label)) for key, label in _LABELS.items()}
        self._lists = {key: QtGui.QComboBox(objectName=name) for key, name in MOUNTS.items()}
        self._faces = {name: button(name, tr("Face…"), partial(self._do, partial(self._pick, name))) for name in FACES}
        for row, (key, ways) in enumerate(self._lists.items()):
            ways.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
            ways.activated.connect(partial(self._choose, key))
            grid.addWidget(self._labels[key], row, 0)
            grid.addWidget(ways, row, 1, 1, 1 if key in _FACE_OF else 2)
            if key in _FACE_OF:
                grid.addWidget(self._faces[_FACE_OF[key]], row, 2)
        for pick in self._faces.values():
            pick.setSizePolicy(QtGui.QSizePolicy.Fixed, QtGui.QSizePolicy.Fixed)
        turn = partial(self._do, partial(move_motor_to_other_end, obj))
        grid.addWidget(button("other_end", tr("Move the motor to the other end"), turn), len(MOUNTS), 0, 1, 3)

    def show_design(self, design: Design | None, *, with_others: bool) -> None:
        """Finding the other ways takes longer than typing may wait."""
        fitted = design.layout.fitted if design and isinstance(design.layout, FittedLayout) else None
        others = ways_that_fit(design) if design and fitted and with_others else {}
        for (key, ways), asked in zip(self._lists.items(), asked_ways(self._obj), strict=True):
            chosen = getattr(fitted.ways, key) if fitted else ""
            ways.clear()
            is_told = chosen and not asked
            ways.addItem(tr("Auto: {way}", way=WAYS[key][chosen]) if is_told else tr("Auto"), AUTO)
            for way, label in WAYS[key].items():
                if way in (chosen, *others.get(key, ())):
                    ways.addItem(str(label), way)
                elif way == asked:
                    ways.addItem(tr("{way} (does not fit)", way=label), way)
            ways.setCurrentIndex(ways.findData(asked or AUTO))
        for widget in (self._labels["motor"], self._lists["motor"]):
            widget.setVisible(bool(design and design.layout.drivetrain))
        for name, pick in self._faces.items():
            picked = linked_references(self._obj, (name,))
            pick.setText(tr("Picked") if picked else tr("Face…"))
            tip = tr("Select a face for it to be bolted to, and click here. Select nothing to clear.")
            pick.setToolTip(f"{label_of(*picked[0])}. {tip}" if picked else tip)

    def _choose(self, key: str, index: int) -> None:
        self._do(partial(setattr, self._obj, MOUNTS[key], self._lists[key].itemData(index)))

    def _pick(self, name: str) -> None:
        faces = [reference for reference in selected_references() if not ScrewAxis.describes(reference[0])]
        if len(faces) > 1 or not (faces or getattr(self._obj, name)):
            raise InputError(tr("Select one flat face for it to be bolted to."))
        set_mount_face(self._obj, name, faces[0] if faces else None)
        FreeCADGui.Selection.clearSelection()

    def _do(self, action: Callable[[], object]) -> None:
        guarded(action)
        self._changed()
