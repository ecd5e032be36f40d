"""FreeCAD offers its Qt under this name, with the widgets in QtGui."""
