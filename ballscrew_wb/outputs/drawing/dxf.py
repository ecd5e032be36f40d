"""A sheet as DXF, at its size on paper. Only the command line imports this: FreeCAD has no ezdxf."""

import math
import re
from pathlib import Path
from typing import Any

from ezdxf import filemanagement, units, zoom
from ezdxf.enums import TextEntityAlignment

from ballscrew_wb.outputs.drawing.marks import CAPITAL, PENS, TEXT_MM, Arc, Dimension, Label, Plain, Sheet, plain

_ALIGNMENTS = {
    "start": TextEntityAlignment.LEFT,
    "middle": TextEntityAlignment.CENTER,
    "end": TextEntityAlignment.RIGHT,
}
_STYLE = "Standard"
_CONTROL = re.compile(r"(?<=%)(?=%)|(?<=%)(?=<)|(?<=\\)(?=[UM]\+)", re.IGNORECASE)


def write_dxf(sheet: Sheet, path: Path) -> None:
    document = filemanagement.new("R2010", units=units.MM)
    document.header["$LWDISPLAY"] = 1
    document.styles.get(_STYLE).dxf.font = "arial.ttf"
    document.linetypes.add("CENTER", [10, 7, -1.2, 0.6, -1.2])
    document.dimstyles.get(_STYLE).dxf.update({"dimtxt": CAPITAL * TEXT_MM, "dimasz": 2.8, "dimtad": 1})
    for pen, width in (*PENS.items(), ("text", 0.25), ("dimensions", PENS["thin"])):
        linetype = "CENTER" if pen == "centre" else "Continuous"
        document.layers.add(pen.upper(), linetype=linetype, lineweight=round(100 * width))
    space = document.modelspace()
    for mark in sheet.marks:
        if isinstance(mark, Dimension):
            _add_dimension(space, mark)
        else:
            _add(space, mark, "TEXT" if isinstance(mark, Label) else mark.pen.upper())
    zoom.window(space, (0, 0), (sheet.width, sheet.height))
    document.saveas(path)


def _add_dimension(space: Any, mark: Dimension) -> None:
    """A true dimension, which measures the part's size whatever the view's scale, and looks as it does in SVG."""
    style = space.add_linear_dim(
        mark.line,
        mark.first,
        mark.second,
        text=mark.label.text,
        angle=90 * mark.upright,
        dimstyle=_STYLE,
        override={"dimlfac": mark.value / math.fabs(mark.second[mark.upright] - mark.first[mark.upright])},
        dxfattribs={"layer": "DIMENSIONS"},
    )
    style.commit()
    block = space.doc.blocks.new_anonymous_block("D")
    for part in plain([mark]):
        _add(block, part, "DIMENSIONS")
    style.dimension.dxf.update({"geometry": block.name, "text_midpoint": mark.label.at})


def _add(space: Any, mark: Plain, layer: str) -> None:
    on_layer = {"layer": layer}
    if isinstance(mark, Label):
        # A label may hold what DXF reads as a control code, such as %%c or ^J. A space breaks it.
        text = _CONTROL.sub(" ", mark.text).replace("^", "^ ")
        entity = space.add_text(text, height=CAPITAL * mark.size, dxfattribs=on_layer)
        entity.set_placement(mark.at, align=_ALIGNMENTS[mark.anchor])
    elif isinstance(mark, Arc):
        space.add_arc(mark.centre, mark.radius, mark.start_deg, mark.stop_deg, dxfattribs=on_layer)
    elif mark.filled:
        space.add_solid(mark.points, dxfattribs=on_layer)
    elif len(mark.points) == 2:
        space.add_line(*mark.points, dxfattribs=on_layer)
    else:
        space.add_lwpolyline(mark.points, dxfattribs=on_layer)
