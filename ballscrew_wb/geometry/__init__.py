"""From a design to CadQuery solids and STEP. Nothing else imports CadQuery, and FreeCAD never imports this."""

from ballscrew_wb.geometry.assembly import build_assembly

__all__ = ["build_assembly"]
