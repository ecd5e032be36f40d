# FreeCAD runs this with whatever Python it has, so the syntax here stays old.
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    import FreeCAD

    FreeCAD.Console.PrintError(
        "The Ball Screw workbench needs Python 3.11 or newer, and this FreeCAD has "
        + ".".join(map(str, sys.version_info[:2]))
        + ". Install FreeCAD 1.0 or newer from freecad.org.\n"
    )
else:
    # This also loads the package, without which FreeCAD 1.1 restores none of its objects. It loads nothing heavy.
    from ballscrew_wb.model.revival import watch_for_dead_objects

    watch_for_dead_objects()
