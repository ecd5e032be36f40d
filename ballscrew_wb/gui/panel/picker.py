"""A line of text with a searchable list behind its arrow. It needs Qt but not FreeCAD."""

from collections.abc import Callable, Iterable
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.catalog.lookup import plain
from ballscrew_wb.gui.widgets import column
from ballscrew_wb.text import tr

Offer = tuple[str, str]  # a name, and what is said beside it
_NAME = QtCore.Qt.UserRole
_ROWS = 12


def matches(search: str, text: str) -> bool:
    return all(plain(word) in plain(text) for word in search.split())


def split_names(text: str) -> list[str]:
    return [name.strip() for name in text.split(";") if name.strip()]


class Picker(QtGui.QWidget):
    """A name may also be typed, since people write names that no list has. With `many`, the list has ticks."""

    def __init__(self, offers: Callable[[], Iterable[Offer]], many: bool, picked: Callable[[], None]) -> None:
        super().__init__()
        self._offers, self._many, self._picked = offers, many, picked
        self.line = QtGui.QLineEdit(placeholderText=tr("any") if many else tr("automatic"), clearButtonEnabled=True)
        self.line.editingFinished.connect(picked)
        self.line.textEdited.connect(lambda text: None if text else picked())  # the button that clears it ends no edit
        self.arrow = QtGui.QToolButton(text="…", toolTip=tr("Pick from a list"), focusPolicy=QtCore.Qt.NoFocus)
        self.arrow.clicked.connect(lambda *_: self._open())
        self.setFocusProxy(self.line)
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        row.addWidget(self.line)
        row.addWidget(self.arrow)

    def _open(self) -> None:
        self._popup = popup = QtGui.QFrame(self, QtCore.Qt.Popup, objectName="pick_popup")
        popup.setFrameShape(QtGui.QFrame.StyledPanel)
        popup.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        search = QtGui.QLineEdit(objectName="pick_search", placeholderText=tr("Search"))
        self._list = QtGui.QListWidget(objectName="pick_list")
        self._fill()
        layout = column(popup)
        layout.addWidget(search)
        layout.addWidget(self._list)
        search.textChanged.connect(self._narrow)
        search.returnPressed.connect(self._take_first)
        self._list.itemClicked.connect(self._take)
        width = max(self.width(), self._list.sizeHintForColumn(0) + 30)
        rows = min(self._list.count(), _ROWS) * max(self._list.sizeHintForRow(0), 16)
        popup.resize(width, search.sizeHint().height() + rows + 14)
        corner, screen = self.mapToGlobal(self.rect().bottomLeft()), self.screen().availableGeometry()
        popup.move(min(corner.x(), screen.right() - width), min(corner.y(), screen.bottom() - popup.height()))
        popup.show()
        search.setFocus()

    def _fill(self) -> None:
        chosen = set(map(plain, split_names(self.line.text())))
        for name, remark in self._offers():
            item = QtGui.QListWidgetItem(f"{name}  ·  {remark}" if remark else name, self._list)
            item.setData(_NAME, name)
            if self._many:  # a click anywhere on the row ticks it, so Qt must not tick it as well
                item.setFlags(item.flags() & ~QtCore.Qt.ItemIsUserCheckable)
                item.setCheckState(QtCore.Qt.Checked if plain(name) in chosen else QtCore.Qt.Unchecked)
            elif plain(name) in chosen:
                self._list.setCurrentItem(item)

    def _items(self) -> list[Any]:
        return [self._list.item(row) for row in range(self._list.count())]

    def _narrow(self, search: str) -> None:
        for item in self._items():
            item.setHidden(not matches(search, item.text()))

    def _take_first(self) -> None:
        if item := next((item for item in self._items() if not item.isHidden()), None):
            self._take(item)

    def _take(self, item: Any) -> None:
        name = item.data(_NAME)
        if self._many:
            ticked = item.checkState() != QtCore.Qt.Checked
            item.setCheckState(QtCore.Qt.Checked if ticked else QtCore.Qt.Unchecked)
            others = [other for other in split_names(self.line.text()) if plain(other) != plain(name)]
            self.line.setText("; ".join(others + [name] * ticked))
        else:
            self.line.setText(name)
            self._popup.close()
        self._picked()
