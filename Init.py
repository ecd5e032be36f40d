# FreeCAD 1.1 restores a saved object only if its package is loaded. This import loads nothing else.
import ballscrew_wb  # noqa: F401
