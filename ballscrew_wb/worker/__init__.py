"""Runs `geometry` in another process, so that CadQuery never loads into FreeCAD's."""
