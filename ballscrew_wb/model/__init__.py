"""The workbench's document objects. All of this works with or without the GUI."""

from ballscrew_wb.model.actions import create_axis, export_step, insert_parts
from ballscrew_wb.model.axis_object import sizing_of

__all__ = ["create_axis", "export_step", "insert_parts", "sizing_of"]
