"""The class of each kind of document object. Saved documents name these classes, so they must stay where they are."""

from ballscrew_wb.model.axis_object import ScrewAxis
from ballscrew_wb.model.bushing_object import ShaftBushing
from ballscrew_wb.model.catalogue_object import CataloguePart
from ballscrew_wb.model.drawing import ScrewDrawing
from ballscrew_wb.model.holes_object import MountingHoles
from ballscrew_wb.model.part_object import DrivePart
from ballscrew_wb.model.parts_list import PartsList

#: By BallScrewType. A document chooses among these and can name nothing else.
PROXIES = {
    proxy.type_name: proxy
    for proxy in (ScrewAxis, DrivePart, ShaftBushing, CataloguePart, MountingHoles, ScrewDrawing, PartsList)
}
