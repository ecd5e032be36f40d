"""The report as PDF. Qt's rich text lays it out, because not every FreeCAD has a web engine."""

import base64
import re
from pathlib import Path
from typing import Any

from PySide import QtCore, QtGui

from ballscrew_wb.errors import BuildError
from ballscrew_wb.files import replacing
from ballscrew_wb.outputs.answer import Answer
from ballscrew_wb.outputs.report.document import report_html
from ballscrew_wb.outputs.report.summary import PAGE_PX
from ballscrew_wb.text import tr

_CSS_DPI, _FINE = 96, 4  # SVG images are drawn this much finer than a screen's
_PAGE_HEIGHT_PX, _FOOTER_PX = 1000, 24
_UNDER_A_HEADING_PX = {1: 0, 2: 160, 3: 110}  # the room that each level needs on its page
_SVG = re.compile(r'width="(\d+)" height="(\d+)" src="data:image/svg\+xml;base64,([^"]+)"')


def write_pdf(sizing: Answer, name: str, target: Path, language: str) -> None:
    data = QtCore.QBuffer()
    data.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(data)
    writer.setTitle(tr("Calculation report: {name}", name=name))
    paper, margins = QtGui.QPageSize(QtGui.QPageSize.A4), QtCore.QMarginsF(16, 14, 16, 10)
    writer.setPageLayout(QtGui.QPageLayout(paper, QtGui.QPageLayout.Portrait, margins, QtGui.QPageLayout.Millimeter))
    writer.setResolution(_CSS_DPI)
    document = _laid_out(report_html(sizing, name, language, plots="png"), writer)
    painter = QtGui.QPainter()
    if not painter.begin(writer):
        raise BuildError(tr("{path}: Qt cannot write a PDF; save the report as a web page", path=target))
    try:
        for page in range(document.pageCount()):
            if page:
                writer.newPage()
            _paint_page(painter, document, page, name)
    finally:
        painter.end()
    with replacing(target) as scratch:
        scratch.write_bytes(bytes(data.data().data()))


def _laid_out(html: str, writer: Any) -> Any:
    document = QtGui.QTextDocument()
    document.documentLayout().setPaintDevice(writer)
    document.setUseDesignMetrics(True)
    document.setDocumentMargin(0)
    images: dict[str, Any] = {}

    def as_resource(match: re.Match[str]) -> str:
        # Left to itself, Qt would draw an SVG image at a screen's resolution.
        source = QtCore.QBuffer()
        source.setData(base64.b64decode(match[3]))
        reader = QtGui.QImageReader(source, b"svg")
        reader.setScaledSize(QtCore.QSize(int(match[1]), int(match[2])) * _FINE)
        address = f"image:{len(images)}"
        images[address] = reader.read()
        return f'width="{match[1]}" height="{match[2]}" src="{address}"'

    html = _SVG.sub(as_resource, html)
    for address, picture in images.items():
        document.addResource(QtGui.QTextDocument.ImageResource, QtCore.QUrl(address), picture)
    document.setHtml(html)
    document.setPageSize(QtCore.QSizeF(PAGE_PX, _PAGE_HEIGHT_PX))
    _keep_headings_with_their_text(document)
    return document


def _keep_headings_with_their_text(document: Any) -> None:
    """Qt knows no `break-after: avoid`."""
    block = document.begin()
    while block.isValid():
        look = block.blockFormat()
        if look.headingLevel():
            top = document.documentLayout().blockBoundingRect(block).top()
            if top % _PAGE_HEIGHT_PX > _PAGE_HEIGHT_PX - _UNDER_A_HEADING_PX[min(look.headingLevel(), 3)]:
                look.setPageBreakPolicy(QtGui.QTextFormat.PageBreak_AlwaysBefore)
                QtGui.QTextCursor(block).setBlockFormat(look)
                # This lays all of it out anew. Qt's own partial layout drops the paragraphs between tables.
                document.setPageSize(document.pageSize())
        block = block.next()


def _paint_page(painter: Any, document: Any, page: int, name: str) -> None:
    painter.save()
    painter.setRenderHint(QtGui.QPainter.LosslessImageRendering)
    painter.translate(0, -page * _PAGE_HEIGHT_PX)
    document.drawContents(painter, QtCore.QRectF(0, page * _PAGE_HEIGHT_PX, PAGE_PX, _PAGE_HEIGHT_PX))
    painter.restore()
    font = QtGui.QFont("DejaVu Sans", 7)
    painter.setFont(font)
    footer = QtCore.QRect(0, _PAGE_HEIGHT_PX + _FOOTER_PX // 2, PAGE_PX, _FOOTER_PX // 2)
    painter.drawText(footer, QtCore.Qt.AlignLeft, " ".join(name.split())[:70])
    painter.drawText(footer, QtCore.Qt.AlignRight, f"{page + 1} / {document.pageCount()}")
