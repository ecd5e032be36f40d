"""The catalogue browser: find any single part and insert it."""

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from ballscrew_wb import model
from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.covers import OpenCover
from ballscrew_wb.catalog.lookup import plain
from ballscrew_wb.catalog.nut_housings import NutHousing
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.part import Record
from ballscrew_wb.catalog.supports import Support
from ballscrew_wb.gui.running import guarded, undo_step
from ballscrew_wb.gui.widgets import button, paragraph
from ballscrew_wb.model.catalogue_object import catalogue_records
from ballscrew_wb.sizing.layout.shaft import Shaft
from ballscrew_wb.text import Text, figure, tr

_KINDS = {
    Nut: Text("Nuts"),
    NutHousing: Text("Nut housings"),
    Shaft: Text("Screws"),
    Support: Text("Supports"),
    Bushing: Text("Locking bushings"),
    OpenCover: Text("Spiral covers"),
}


class Browser(QtGui.QDialog):
    def __init__(self) -> None:
        super().__init__(FreeCADGui.getMainWindow(), objectName="BallScrewBrowser", windowTitle=tr("Catalogue"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._records = catalogue_records()
        self.kind = QtGui.QComboBox(objectName="kind")
        self.kind.addItems([str(title) for title in _KINDS.values()])
        self.search = QtGui.QLineEdit(objectName="search", placeholderText=tr("Filter"), clearButtonEnabled=True)
        self.table = QtGui.QTreeWidget(objectName="parts", rootIsDecorated=False, uniformRowHeights=True)
        self.table.setHeaderLabels([tr("Part"), tr("Size"), tr("Rating")])
        self.details = paragraph("details")
        self.details.setAlignment(QtCore.Qt.AlignTop)
        self.details.setMinimumHeight(6 * self.fontMetrics().height())
        self.insert = button("insert", tr("Insert"), self._insert)
        layout = QtGui.QGridLayout(self)
        layout.addWidget(self.kind, 0, 0)
        layout.addWidget(self.search, 0, 1)
        layout.addWidget(self.table, 1, 0, 1, 2)
        layout.addWidget(self.details, 2, 0, 1, 2)
        layout.addWidget(self.insert, 3, 0)
        layout.addWidget(button("close", tr("Close"), self.close), 3, 1)
        self.resize(640, 520)
        for signal in (self.kind.currentIndexChanged, self.search.textChanged):
            signal.connect(lambda *_: self._fill())
        self.table.itemSelectionChanged.connect(self._describe)
        self.table.itemDoubleClicked.connect(lambda *_: self._insert())
        self._fill()

    def _fill(self) -> None:
        kind, words = list(_KINDS)[self.kind.currentIndex()], [plain(word) for word in self.search.text().split()]
        self.table.clear()
        for name, record in self._records.items():
            if isinstance(record, kind) and all(word in plain(name + "|" + _summary(record)[0]) for word in words):
                QtGui.QTreeWidgetItem(self.table, [name, *_summary(record)])
        self.table.resizeColumnToContents(0)
        self.table.setCurrentItem(self.table.topLevelItem(0))
        self._describe()

    def _describe(self) -> None:
        item = self.table.currentItem()
        self.insert.setEnabled(item is not None)
        row = self._records[item.text(0)].table_row if item else None
        self.details.setText("\n".join(filter(None, (row.source, row.note))) if row else "")

    def _insert(self) -> None:
        def insert() -> None:
            doc = FreeCAD.ActiveDocument or FreeCAD.newDocument()
            with undo_step(doc, tr("Insert catalogue part")):
                model.insert_catalogue_part(doc, self.table.currentItem().text(0))

        guarded(insert)


def _summary(record: Record) -> tuple[str, str]:
    if isinstance(record, Nut):
        return record.screw.size, f"C {figure(record.dynamic_rating)} N" if record.dynamic_rating else record.material
    if isinstance(record, NutHousing):
        return f"Ø{record.bore:g}", ""
    if isinstance(record, Shaft):
        return record.screw.size, ""
    if isinstance(record, Support):
        return f"Ø{record.end.seat_diameter:g}", f"C {figure(record.dynamic_rating)} N" if record.dynamic_rating else ""
    if isinstance(record, Bushing):
        return f"Ø{record.bore:g}", f"{figure(record.torque)} N m" if record.torque else ""
    if isinstance(record, OpenCover):
        return f"Ø{record.cover.bore:g} / Ø{record.cover.outer_diameter:g}", ""
    return "", ""
