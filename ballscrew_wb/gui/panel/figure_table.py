"""Labels and values in two columns. Long ones wrap, so nothing is cut short."""

from collections.abc import Iterable
from html import escape

from PySide import QtCore, QtGui

_RULE = "style='border-top: 1px solid rgba(128,128,128,90)'"


class FigureTable(QtGui.QLabel):
    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, wordWrap=True, textFormat=QtCore.Qt.RichText)
        self.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
        self.rows: list[tuple[str, str]] = []

    def show_rows(self, rows: Iterable[tuple[str, str]]) -> None:
        self.rows = list(rows)
        cells = (
            f"<tr><td width='38%' {_RULE}>{escape(label)}</td><td width='62%' {_RULE}>{escape(value)}</td></tr>"
            for label, value in self.rows
        )
        self.setText(f"<table width='100%' cellpadding='2' style='border-collapse: collapse'>{''.join(cells)}</table>")
        self.setVisible(bool(self.rows))
