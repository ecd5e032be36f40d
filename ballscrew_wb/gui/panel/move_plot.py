"""Position, speed and force over a cycle of moves. Qt paints it, since matplotlib is too slow to follow typing."""

from collections.abc import Sequence
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.sizing.loads.move_phases import MovePhase
from ballscrew_wb.text import figure, tr

_COLOURS = ((50, 135, 220), (225, 125, 20), (50, 160, 85))  # mid tones, which show on light and on dark
_RAMP_POINTS, _MOST_CURVED = 8, 100  # with more phases than this, a ramp is too narrow to show its curve

Curve = list[tuple[float, float]]


def curves_of(phases: Sequence[MovePhase]) -> tuple[Curve, Curve, Curve]:
    """Position, speed and force against time."""
    curves: tuple[Curve, Curve, Curve] = ([], [], [])
    clock, steps = 0.0, _RAMP_POINTS if len(phases) <= _MOST_CURVED else 1
    for phase in phases:
        ramp, end = phase.acceleration, clock + phase.time
        speed = 0.0 if ramp * phase.direction > 0 else phase.top * phase.direction
        times = (phase.time * n / steps for n in range(steps if ramp else 1))
        curves[0].extend((clock + t, phase.start + t * (speed + ramp * t / 2)) for t in times)
        curves[1].extend(((clock, speed), (end, round(speed + ramp * phase.time, 6))))
        curves[2].extend(((clock, phase.force), (end, phase.force)))
        clock = end
    if phases:
        curves[0].append((clock, phases[-1].stop))
    return curves


class MovePlot(QtGui.QWidget):
    """Three strips over one axis of time. The marked move is shaded."""

    def __init__(self) -> None:
        super().__init__(objectName="MovePlot")
        self.setFixedHeight(13 * self.fontMetrics().height())
        self._marked = -1
        self.show_phases(())

    def show_phases(self, phases: Sequence[MovePhase]) -> None:
        self._phases, self.curves = phases, curves_of(phases)
        self.update()

    def mark(self, move: int) -> None:
        self._marked = move
        self.update()

    def paintEvent(self, event: Any) -> None:
        if not self._phases:
            return
        painter, line = QtGui.QPainter(self), self.fontMetrics().height()
        # A theme may restyle the text and not what lies behind it.
        is_dark = self.palette().color(QtGui.QPalette.WindowText).lightness() > 128
        painter.fillRect(self.rect(), QtGui.QColor(35, 35, 35) if is_dark else QtGui.QColor(250, 250, 250))
        left, total = 7 * self.fontMetrics().horizontalAdvance("0"), self.curves[0][-1][0]
        height, width = (self.height() - line) // 3, self.width() - left - 3
        before = sum(phase.time for phase in self._phases if phase.leg < self._marked)
        lasts = sum(phase.time for phase in self._phases if phase.leg == self._marked)
        titles = (tr("Position, mm"), tr("Speed, mm/s"), tr("Force on the screw, N"))
        for n, (curve, title, colour) in enumerate(zip(self.curves, titles, _COLOURS, strict=True)):
            box = QtCore.QRectF(left, n * height + line, width, height - line - 2)
            painter.fillRect(box, QtGui.QColor(128, 128, 128, 25))
            marked = QtCore.QRectF(left + width * before / total, box.top(), width * lasts / total, box.height())
            painter.fillRect(marked, QtGui.QColor(128, 128, 128, 60))
            self._write(painter, QtCore.QRectF(left, n * height, width, line), title, QtCore.Qt.AlignLeft)
            self._strip(painter, box, curve, QtGui.QColor(*colour))
        foot = QtCore.QRectF(left, self.height() - line, width, line)
        self._write(painter, foot, "0", QtCore.Qt.AlignLeft)
        self._write(painter, foot, f"{self._figure(total)} s", QtCore.Qt.AlignRight)
        painter.end()

    def _strip(self, painter: Any, box: Any, curve: Curve, colour: Any) -> None:
        values, line = [value for _, value in curve], self.fontMetrics().height()
        low, high = min(0.0, *values), max(0.0, *values)
        across, up = box.width() / curve[-1][0], (box.height() - 4) / (high - low or 1.0)
        left, zero = box.left(), box.bottom() - 2 + low * up
        for value, top in ((high, box.top() - 3), (low, box.bottom() - line + 3))[low == high :]:
            self._write(painter, QtCore.QRectF(0, top, left - 4, line), self._figure(value), QtCore.Qt.AlignRight)
        painter.setPen(QtGui.QColor(128, 128, 128, 140))
        painter.drawLine(QtCore.QLineF(left, zero, box.right(), zero))
        painter.setRenderHint(QtGui.QPainter.Antialiasing, len(self._phases) <= _MOST_CURVED)
        painter.setPen(QtGui.QPen(colour, 1.6 if len(self._phases) <= _MOST_CURVED else 1.0))
        painter.drawPolyline(QtGui.QPolygonF([QtCore.QPointF(left + t * across, zero - v * up) for t, v in curve]))

    def _write(self, painter: Any, box: Any, text: str, side: Any) -> None:
        painter.setRenderHint(QtGui.QPainter.Antialiasing, False)
        painter.setPen(self.palette().color(QtGui.QPalette.WindowText))
        painter.drawText(box.adjusted(0, 0, 0, 3), text, QtGui.QTextOption(side))

    def _figure(self, value: float) -> str:
        return figure(value).replace(".", self.locale().decimalPoint())
