"""The plots of a design in the task panel, one at a time."""

from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.outputs.plot_image import DARK, LIGHT, matplotlib_missing, plot_image
from ballscrew_wb.outputs.plots import Plot, plots_of
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import Text, tr

_WAIT_MS = 400  # typing is never held up by a plot
_NARROWEST, _WIDEST, _DPI = 260, 520, 100


class PlotView(QtGui.QWidget):
    def __init__(self, only: Text | None = None) -> None:
        """With `only`, it shows the plot of that title and offers no other."""
        super().__init__()
        self._only = only
        self._design: Design | None = None
        self._plots: list[Plot] = []
        self._drawn: object = None
        self._choice = QtGui.QComboBox(objectName="plot_choice")
        self._choice.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self._picture = QtGui.QLabel(objectName="plot_picture", wordWrap=True)
        self._picture.setAlignment(QtCore.Qt.AlignTop | QtCore.Qt.AlignHCenter)
        # The picture follows the panel's width, and never sets it.
        self._picture.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Preferred)
        layout = QtGui.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._choice)
        layout.addWidget(self._picture, 1)
        self._timer = QtCore.QTimer(self, singleShot=True, interval=_WAIT_MS)
        self._timer.timeout.connect(self._draw)
        self._choice.currentIndexChanged.connect(lambda _: self._timer.start())

    def show_design(self, design: Design | None) -> None:
        if design is not self._design:
            self._design, self._drawn = design, None
            self._timer.start()

    def showEvent(self, event: Any) -> None:
        self._timer.start()

    def resizeEvent(self, event: Any) -> None:
        self._timer.start()

    def _draw(self) -> None:
        if not self.isVisible():
            return
        self._list_plots()
        if not self._design or not self._plots:
            self._picture.setText(matplotlib_missing() or tr("There is no design to plot."))
            return
        # A style sheet sets the text's colour, but often not the palette's background.
        theme = DARK if self._picture.palette().color(QtGui.QPalette.WindowText).lightness() > 128 else LIGHT
        plot = self._plots[self._choice.currentIndex()]
        width, ratio = min(max(self.width(), _NARROWEST), _WIDEST), self.devicePixelRatioF()
        if self._drawn == (plot, theme, width):
            return
        self._drawn = (plot, theme, width)
        pixmap = QtGui.QPixmap()
        pixmap.loadFromData(
            plot_image(plot, self._design, "png", (width / _DPI, 2.2 if self._only else 3.0), _DPI * ratio, theme)
        )
        pixmap.setDevicePixelRatio(ratio)
        self._picture.setPixmap(pixmap)

    def _list_plots(self) -> None:
        """The chosen plot stays chosen while the design changes."""
        plots = plots_of(self._design) if self._design and not matplotlib_missing() else []
        plots = [plot for plot in plots if self._only in (None, plot.title)]
        self._choice.setVisible(len(plots) > 1)
        if plots != self._plots:
            chosen, self._plots = self._choice.currentText(), plots
            self._choice.clear()
            self._choice.addItems([str(plot.title) for plot in plots])
            self._choice.setCurrentIndex(max(self._choice.findText(chosen), 0))
