# This also loads the package, without which FreeCAD 1.1 restores none of its objects. It loads nothing heavy.
from ballscrew_wb.model.revival import watch_for_dead_objects

watch_for_dead_objects()
