"""The top of the panel, which stays in view: the answer, its reason, and what can be done about it."""

from collections.abc import Callable, Iterable
from html import escape
from typing import NamedTuple

from PySide import QtCore, QtGui

from ballscrew_wb.gui.widgets import Banner, column, paragraph, scrolled


class Link(NamedTuple):
    text: str
    action: Callable[[], object] | None  # None for what the user must do elsewhere


class VerdictView(QtGui.QWidget):
    """It grows with its text but never shrinks, so that the fields below do not jump while they are edited."""

    def __init__(self) -> None:
        super().__init__()
        self.headline, self.banner, self.reason = paragraph("headline"), Banner(), paragraph("reason")
        self.headline.setStyleSheet("font-weight: bold")
        self.advice = QtGui.QLabel(objectName="advice", wordWrap=True, textFormat=QtCore.Qt.RichText)
        self.advice.setTextInteractionFlags(QtCore.Qt.LinksAccessibleByMouse | QtCore.Qt.LinksAccessibleByKeyboard)
        self.advice.linkActivated.connect(lambda number: self._follow(int(number)))
        self.links: list[Link] = []
        self._body = scrolled(self.headline, self.banner, self.reason, self.advice)
        column(self).addWidget(self._body)
        self._tallest = 0

    def announce(self, status: str, headline: str, verdict: str, reason: str = "", links: Iterable[Link] = ()) -> None:
        self.banner.announce(verdict.replace(" %", "\N{NO-BREAK SPACE}%"), status)
        self.links = list(links)
        # Style sheets leave the palette's colour for links dark blue.
        colour = "#b5dbff" if self.reason.palette().color(QtGui.QPalette.WindowText).lightness() > 128 else "#1f5fa8"
        lines = (
            f"<a href='{number}' style='color: {colour}'>{escape(text)}</a>" if action else escape(text)
            for number, (text, action) in enumerate(self.links)
        )
        for label, text in ((self.headline, headline), (self.reason, reason), (self.advice, "<br>".join(lines))):
            label.setText(text)
            label.setVisible(bool(text))
        self.fit()

    def fit(self) -> None:
        self._tallest = max(self._tallest, self._body.widget().layout().heightForWidth(self.width()))
        self._body.setFixedHeight(min(self._tallest + 2, self.parentWidget().height() // 2))
        self.setFixedHeight(self._body.height())

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._tallest = 0
            self.fit()

    def _follow(self, number: int) -> None:
        if action := self.links[number].action:
            QtCore.QTimer.singleShot(0, action)  # it rewrites the label, which is still handling the click
