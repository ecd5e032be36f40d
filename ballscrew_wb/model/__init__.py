"""The workbench's document objects. All of this works with or without the GUI.

FreeCAD imports this package at start-up, so it loads nothing until a name is used.
"""

from typing import TYPE_CHECKING

from ballscrew_wb.lazy_names import lazy_names

if TYPE_CHECKING:
    from ballscrew_wb.model.actions import (
        choose_again,
        create_axis,
        export_axis,
        export_step,
        import_axis,
        insert_parts,
    )
    from ballscrew_wb.model.assembly import add_to_assembly
    from ballscrew_wb.model.axis_object import sizing_of
    from ballscrew_wb.model.bushing_object import create_bushing
    from ballscrew_wb.model.catalogue_object import insert_catalogue_part
    from ballscrew_wb.model.checking import clashes
    from ballscrew_wb.model.cutting import cut_holes

__all__ = [
    "add_to_assembly",
    "choose_again",
    "clashes",
    "create_axis",
    "create_bushing",
    "cut_holes",
    "export_axis",
    "export_step",
    "import_axis",
    "insert_catalogue_part",
    "insert_parts",
    "sizing_of",
]

__getattr__ = lazy_names(
    __name__,
    {
        "actions": ("choose_again", "create_axis", "export_axis", "export_step", "import_axis", "insert_parts"),
        "assembly": ("add_to_assembly",),
        "axis_object": ("sizing_of",),
        "bushing_object": ("create_bushing",),
        "catalogue_object": ("insert_catalogue_part",),
        "checking": ("clashes",),
        "cutting": ("cut_holes",),
    },
)
