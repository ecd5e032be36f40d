"""Small machines that between them have every seat, transmission and carriage. save_document.py saves them."""

import importlib.util

import Part
from frames import box, by_role
from FreeCAD import Placement, Rotation, Vector

from ballscrew_wb import model
from ballscrew_wb.model.drawing import add_drawings

X, Y, Z = Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1)
STEPPER, SERVO = "QSH5718-76-28-189", "R88M-G10030"


class Machine:
    """One axis and its frame, at `y` in the document. Each object's name begins with the machine's."""

    def __init__(self, doc, name, y):
        self.doc, self.name, self.origin = doc, name, Y * y

    def box(self, name, size, corner):
        return box(self.doc, self.name + name, size, self.origin + Vector(*corner))

    def body(self, name, size, corner):
        body = self.doc.addObject("PartDesign::Body", self.name + name)
        slab = body.newObject("PartDesign::AdditiveBox", f"{body.Name}Slab")
        slab.Length, slab.Width, slab.Height = size
        body.Placement.Base = self.origin + Vector(*corner)
        return body

    def plates(self, distance, thickness=12, *, outer=False):
        """The inner or outer faces of two end plates on a floor."""
        near = self.box("Near", (thickness, 160, 120), (-thickness, -80, -60))
        far = self.box("Far", (thickness, 160, 120), (distance, -80, -60))
        self.box("Floor", (distance + 2 * thickness, 160, 10), (-thickness, -80, -70))
        return [(near, "Face1"), (far, "Face2")] if outer else [(near, "Face2"), (far, "Face1")]

    def bores(self, name, size, corner, diameter, sides=(0,)):
        """The faces of bores along X at the height 0, one at each Y of `sides`."""
        obj = self.doc.addObject("Part::Feature", self.name + name)
        tools = [Part.makeCylinder(diameter / 2, size[0], Vector(corner[0], y, 0), X) for y in sides]
        obj.Shape = Part.makeBox(*size, Vector(*corner)).cut(tools)
        obj.Placement.Base = self.origin
        return [
            (obj, f"Face{n}") for n, face in enumerate(obj.Shape.Faces, 1) if isinstance(face.Surface, Part.Cylinder)
        ]

    def marks(self, length, height):
        """The ends of a construction line above the origin."""
        start = self.origin + Z * height
        line = self.doc.addObject("Part::Feature", f"{self.name}Line")
        line.Shape = Part.makeLine(start, start + X * length)
        return [(line, "Vertex1"), (line, "Vertex2")]

    def sheet(self, *rows):
        sheet = self.doc.addObject("Spreadsheet::Sheet", f"{self.name}Sheet")
        for number, row in enumerate(rows, start=1):
            for column, cell in zip("ABCD", row, strict=False):
                sheet.set(f"{column}{number}", cell)
        return sheet

    def axis(self, references, seat, **settings):
        """With its parts. `seat` is what the references must make."""
        self.doc.recompute()
        axis = model.create_axis(self.doc, references, seat=None if seat == "none" else "auto")
        axis.Label = self.name
        for name, value in {"Mass": "10 kg", "Speed": "40 mm/s", **settings}.items():
            setattr(axis, name, value)
        self.parts = by_role(model.insert_parts(axis))
        assert axis.Seat == seat and model.sizing_of(axis).selected, (self.name, axis.Seat, axis.Verdict)
        return axis

    def lay_on_housing(self, table):
        table.Placement.Base.z = round(self.parts["nut_housing"].Shape.optimalBoundingBox().ZMax, 3)

    def drill(self, axis, count, plates=()):
        drilled = model.cut_holes(axis, plates)
        assert len(drilled) == count, (self.name, [obj.Label for obj in drilled])
        return drilled


def flange_units(m):
    """A stepper and a coupling. The flange nut goes through a plain plate, and no stroke is typed."""
    plate = m.box("Carriage", (15, 100, 90), (180, -50, -45))
    axis = m.axis(m.plates(600), "inside", Load="200 N", MotorKind="stepper", MovingBodies=[plate])
    m.drill(axis, 3)
    add_drawings(axis)


def blocks_inside(m):
    """A servo held to 2500 rpm, and a belt. The flange nut goes through a Body, and the stroke is typed."""
    plate = m.body("Carriage", (20, 100, 90), (330, -50, -45))
    drive = {"PinnedMotor": SERVO, "Ratio": 2, "MaxRpm": 2500, "Speed": "100 mm/s"}
    settings = {"PinnedPart": "SFU1605", "Supports": "BK", "Stroke": "300 mm", "MovingBodies": [plate]}
    m.drill(m.axis(m.plates(600, 8), "inside", **drive, **settings), 3)


def blocks_outside(m):
    """Off the plates' middle and driven from the far one, with clearance holes. The nut is slid after drilling."""
    plate = m.box("Carriage", (15, 100, 90), (200, -40, -40))
    place = {"Reversed": True, "SideOffset": 10, "UpOffset": 5, "MovingBodies": [plate]}
    axis = m.axis(
        m.plates(500, 10, outer=True), "outside", PinnedPart="SFU1605", Supports="BK", PinnedMotor=STEPPER, **place
    )
    for holes in m.drill(axis, 3)[:2]:
        holes.HoleType = "clearance"
    axis.NutPosition = -71.25


def fast_table(m):
    """Typed moves take a servo to 3600 rpm, with MaxRpm left alone. A housing lies under a plain table."""
    bed, table = m.box("Bed", (600, 200, 20), (0, -100, -20)), m.box("Table", (120, 120, 10), (150, -60, 60))
    moves = ["to [mm], speed [mm/s], force [N], dwell [s]", "250, 300, , 0.5", "280, 20, 400, 1"]
    load = {"LoadSource": "moves", "Moves": moves, "MovingBodies": [table]}
    axis = m.axis([(bed, "Face6")], "bed", PinnedPart="SFU1605", MotorKind="servo", UseNutHousing=True, **load)
    m.lay_on_housing(table)
    m.drill(axis, 2)


def covered_table(m):
    """Bed and table are Bodies. Covers, pads, a belted stepper above the bed, moves in a sheet, a shorter life."""
    bed, table = m.body("Bed", (900, 200, 20), (0, -100, -20)), m.body("Table", (140, 140, 12), (380, -70, 90))
    sheet = m.sheet(("to", "time", "payload"), ("=0.2 m", "12", "=500 g"), ("0", "10"))
    load = {"LoadSource": "moves in a spreadsheet", "DutySheet": sheet, "MovingBodies": [table], "Life": 10000}
    parts = {"PinnedPart": "SFU2005", "UseNutHousing": True, "Covers": True, "PinnedMotor": STEPPER, "Ratio": 1.5}
    parts |= {"PinnedDriveSupport": "BK12"}
    axis = m.axis([(bed, f"{bed.Tip.Name}.Face6")], "bed", DriveOffset=120, **load, **parts)
    m.lay_on_housing(table)
    m.drill(axis, 2)
    assert "drive_pad" in m.parts
    add_drawings(axis)


def cross_members(m):
    """A left-handed trapezoidal screw on the tops of two bars, with a duty table in a spreadsheet."""
    bars = [(m.box(name, (60, 160, 20), (x, -80, -20)), "Face6") for name, x in (("Near", 0), ("Far", 400))]
    sheet = m.sheet(("force [N]", "rpm", "share"), ("1500", "60", "30"), ("200", "150", "70"))
    m.drill(m.axis(bars, "bed", Kind="trapezoidal", Hand="left", LoadSource="spreadsheet", DutySheet=sheet), 2)


def between_points(m):
    """Nothing to stand on, and rolled. A screw of a given length, a typed duty table and a motor of one's own."""
    duty = ["force [N], speed [mm/s], time [s]", "600, 20, 2", "-100, 40, 1"]
    motor = {
        "MotorKind": "stepper",
        "MotorCurve": "0: 2.1; 300: 1.9; 1500: 0.45",
        "MotorShaft": 8,
        "RotorInertia": 5e-5,
    }
    m.axis(m.marks(500, 0), "between", PinnedPart="SFU1605-560", Roll=30, LoadSource="duty", Duty=duty, **motor)


def on_pads(m):
    """The line is 7 mm higher above the stand face than the blocks' centres."""
    bed = m.box("Bed", (580, 160, 20), (-40, -80, -20))
    m.drill(m.axis([*m.marks(500, 32), (bed, "Face6")], "between", PinnedPart="SFU1605", NutPosition=40), 1)
    assert "drive_pad" in m.parts


def on_a_wall(m):
    """The stand face is upright, and as far from the line as the blocks' centres: no pads."""
    wall = m.box("Wall", (580, 15, 160), (-40, 25, -80))
    m.drill(m.axis([*m.marks(500, 0), (wall, "Face3")], "between", PinnedPart="SFU1605", Life=10000), 1)
    assert "drive_pad" not in m.parts


def gantry(m):
    """Two screws by Screws, with housings under one bridge. In an Assembly, where FreeCAD has that."""
    bed, bridge = m.box("Bed", (600, 500, 20), (0, -250, -20)), m.box("Bridge", (100, 460, 12), (300, -230, 60))
    parts = {"PinnedPart": "SFU1605", "UseNutHousing": True, "PinnedMotor": STEPPER}
    axis = m.axis([(bed, "Face6")], "bed", Screws=2, MovingBodies=[bridge], **parts)
    m.lay_on_housing(bridge)
    m.drill(axis, 2)
    if importlib.util.find_spec("JointObject"):
        model.add_to_assembly(axis)


def four_bores(m):
    """Two screws by their bores, with both flange nuts through one beam."""
    near, far = (
        m.bores(name, (10, 400, 120), (x, -200, -60), 20, (-120, 130)) for name, x in (("Near", -10), ("Far", 500))
    )
    m.box("Floor", (520, 400, 10), (-10, -200, -70))
    beam = m.box("Beam", (15, 360, 80), (300, -180, -40))
    m.drill(m.axis([*near, *far], "inside", PinnedPart="SFU1605", MovingBodies=[beam]), 3)


def tilted(m):
    """A Body and a Link to it in a tilted Part. The load would drop, so the servo has a brake."""
    frame, plate = m.doc.addObject("App::Part", f"{m.name}Frame"), m.body("Plate", (12, 140, 120), (0, 0, 0))
    link = m.doc.addObject("App::Link", f"{m.name}Other")
    link.LinkedObject, link.Placement.Base = plate, m.origin + X * 412
    table, floor = m.box("Carriage", (15, 100, 90), (150, 20, 15)), m.box("Floor", (424, 140, 10), (0, 0, -10))
    frame.addObjects([plate, link, table, floor])
    frame.Placement = Placement(Vector(5, 6, 7), Rotation(Y, -60).multiply(Rotation(X, 25)), m.origin)
    faces = [(frame, f"{obj.Name}.{plate.Tip.Name}.{face}") for obj, face in ((plate, "Face2"), (link, "Face1"))]
    m.drill(m.axis(faces, "inside", PinnedPart="SFU1605", MotorKind="servo", MovingBodies=[table]), 3)


def unseated(m):
    """No seat: an edge of a bed, which is selected for drilling. A stepper of one's own, by its winding."""
    bed = m.box("Bed", (580, 160, 20), (-40, -80, -20))
    winding = {"HoldingTorque": 1.9, "MotorCurrent": 2.8, "MotorResistance": 1.1, "MotorInductance": 3.6}
    axis = m.axis(m.marks(500, 0), "none", PinnedPart="SFU1605", OnMountingFace=True, RotorInertia=5e-5, **winding)
    m.drill(axis, 1, [bed])


MACHINES = (
    flange_units,
    blocks_inside,
    blocks_outside,
    fast_table,
    covered_table,
    cross_members,
    between_points,
    on_pads,
    on_a_wall,
    gantry,
    four_bores,
    tilted,
    unseated,
)


def build(doc, machine):
    machine(Machine(doc, machine.__name__.title().replace("_", ""), 600 * MACHINES.index(machine)))
    doc.recompute()
