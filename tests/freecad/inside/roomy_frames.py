"""Seeded frames that have room for a drive, of the kinds that real machines have, in any orientation."""

from random import Random

import Part
from fitter import complaints
from FreeCAD import Placement, Rotation, Vector

from ballscrew_wb import model

X = Vector(1, 0, 0)
NUT_BORES = {"SFU1204": 22, "SFU1605": 28, "SFU2005": 36}


def block(size, corner):
    return Part.makeBox(*size, Vector(*corner))


def centred(x, length, width, bottom, height):
    return block((length, width, height), (x, -width / 2, bottom))


def bore(diameter, y, z):
    return Part.makeCylinder(diameter / 2, 4000, Vector(-1000, y, z), X)


def motor_holes(y, z):
    return [bore(38.2, y, z), *(bore(4.2, y + a, z + b) for a in (-23.57, 23.57) for b in (-23.57, 23.57))]


def extrusion(length, slots, pitch):
    """With slots of 8 mm in its top, which lies at Z = 0."""
    bar = centred(0, length, slots * pitch, -40, 40)
    for y in ((n - (slots - 1) / 2) * pitch for n in range(slots)):
        bar = bar.cut([block((length, 8, 4), (0, y - 4, -4)), block((length, 17, 7), (0, y - 8.5, -10.5))])
    return bar


class Frame:
    """The screw runs along X. `line` is the Y and Z that the owner has meant for it, if any."""

    def __init__(self, doc, seed):
        self.doc, self.random = doc, Random(seed)
        turns = [self.random.choice((0, 0, 90, 180, self.between(-180, 180))) for _ in range(3)]
        self.placement = Placement(Vector(*(self.between(-500, 500) for _ in range(3))), Rotation(*turns))
        self.frame, self.carriage, self.line, self.moving = [], [], None, None
        self.length, self.screw = self.between(450, 900), self.random.choice(list(NUT_BORES))
        self.kind = KINDS[seed % len(KINDS)]
        picks = self.kind(self)
        doc.recompute()
        self.axis = model.create_axis(doc, picks, seat="auto")
        settings = {"Mass": "8 kg", "Speed": "25 mm/s", "Density": 2700, "MovingBodies": self.moving or self.carriage}
        settings |= {"PinnedPart": self.screw} if self.chance(0.7) else {}
        settings |= {"MotorKind": "stepper"} if self.chance(0.85) else {}
        settings |= {"Ratio": 2} if "MotorKind" in settings and self.kind is Frame.bed and self.chance(0.3) else {}
        settings |= {"Stroke": round(0.3 * self.length)} if self.chance(0.3) else {}
        for name, value in settings.items():
            setattr(self.axis, name, value)
        doc.recompute()

    def between(self, low, high):
        return round(self.random.uniform(low, high), 1)

    def chance(self, share):
        return self.random.random() < share

    def complaints(self):
        return complaints(self.axis, self.frame, self.carriage)

    def is_on_its_line(self):
        at = self.placement.inverse().multVec(self.axis.Placement.Base)
        return not self.line or abs(at.y - self.line[0]) + abs(at.z - self.line[1]) < 0.01

    def add(self, group, name, shape):
        obj = self.doc.addObject("Part::Feature", name)
        obj.Shape, obj.Placement = shape.removeSplitter().Solids[0], self.placement
        group.append(obj)
        return obj

    def face(self, obj, *point):
        vertex = Part.Vertex(self.placement.multVec(Vector(*point)))
        return obj, next(f"Face{n}" for n, face in enumerate(obj.Shape.Faces, 1) if face.distToShape(vertex)[0] < 1e-5)

    def _table(self, height):
        size = self.between(90, 180), self.between(100, 200)
        return self.add(self.carriage, "Table", centred(self.length * self.between(0.35, 0.45), *size, height, 12))

    def bed(self):
        width = self.between(90, 260)
        bed = self.add(self.frame, "Bed", centred(0, self.length, width, -20, 20))
        for x in (-12, self.length) if self.chance(0.5) else ():
            self.add(self.frame, "Side", centred(x, 12, width, -20, self.between(150, 200)))
        self._table(self.between(58, 115))
        return [self.face(bed, 100, 0, 0)]

    def bed_with_a_motor_plate(self):
        bed, self.line = (
            self.add(self.frame, "Bed", centred(0, self.length, 160, -15, 15)),
            (self.between(-25, 25), self.between(29, 45)),
        )
        x = self.random.choice((-10, self.length))
        self.add(self.frame, "Side", centred(x, 10, 160, -15, 120).cut(motor_holes(*self.line)))
        self._table(self.line[1] + self.between(24, 50))
        return [self.face(bed, 100, 0, 0)]

    def tube(self):
        side, wall = self.random.choice((70, 80, 100)), self.random.choice((3, 4, 6))
        tube = centred(0, self.length, side, -side, side).cut(
            centred(0, self.length, side - 2 * wall, wall - side, side - 2 * wall)
        )
        self._table(self.between(60, 100))
        return [self.face(self.add(self.frame, "Tube", tube), 100, 0, 0)]

    def slotted(self):
        slots, pitch = self.random.choice((2, 3)), self.random.choice((30, 40, 45))
        beam = self.add(self.frame, "Beam", extrusion(self.length, slots, pitch))
        self._table(self.between(72, 110))
        return [self.face(beam, 100, 7 * (slots % 2), 0)]

    def cross_members(self):
        step = self.random.choice((0, 0, self.between(-15, 15)))
        bars = [self.add(self.frame, "Bar", centred(x, 50, 200, z - 30, 30)) for x, z in ((0, 0), (self.length, step))]
        self._table(self.between(75, 110))
        return [self.face(bars[0], 25, 0, 0), self.face(bars[1], self.length + 25, 0, step)]

    def _plates(self, cuts=((), ())):
        width, height, thick = self.between(150, 220), self.between(150, 200), self.between(8, 20)
        shapes = (centred(x, thick, width, -height / 2, height) for x in (-thick, self.length))
        near, far = (
            self.add(self.frame, "Plate", s.cut(list(c)) if c else s) for s, c in zip(shapes, cuts, strict=True)
        )
        return [self.face(near, 0, 72, 72), self.face(far, self.length, 72, 72)]

    def plates_and_a_wall(self):
        self.add(
            self.carriage,
            "Wall",
            block((self.between(10, 25), 90, 90), (0.4 * self.length, self.between(-70, -20), self.between(-70, -20))),
        )
        return self._plates()

    def plates_and_a_holder(self):
        y, z = self.line = self.between(-25, 25), self.between(-25, 25)
        self.add(
            self.carriage,
            "Holder",
            block((20, 70, 70), (0.4 * self.length, y - 35, z - 35)).cut(bore(NUT_BORES[self.screw], y, z)),
        )
        return self._plates()

    def plates_and_a_flat_carriage(self):
        size, corner = [140, 120, 120], [0.4 * self.length, -60, -60]
        side = self.random.choice((1, 2))
        size[side], corner[side] = 10, self.between(-45, 35)
        self.add(self.carriage, "Slide", block(size, corner))
        return self._plates()

    def plates_with_motor_holes(self):
        self.line = self.between(-20, 20), self.between(-20, 10)
        self._table(self.line[1] + self.between(24, 45))
        return self._plates(self.random.sample([motor_holes(*self.line), ()], 2))

    def wall_and_shelf(self):
        wall = self.add(self.frame, "Wall", centred(-15, 15, 160, -80, 160))
        shelf = self.add(self.frame, "Shelf", centred(self.length, 45, 110, (level := self.between(-55, -30)) - 15, 15))
        self.add(self.carriage, "Wall", centred(0.4 * self.length, 15, 90, -28, 75))
        return [self.face(wall, 0, 0, 0), self.face(shelf, self.length + 20, 0, level)]

    def travelling_table(self):
        self.moving = [self.add(self.frame, "Table", centred(0, self.length, 160, -20, 20))]
        self._table(self.between(60, 90))
        return [self.face(self.moving[0], 100, 0, 0)]


KINDS = (
    Frame.bed,
    Frame.plates_and_a_wall,
    Frame.bed_with_a_motor_plate,
    Frame.slotted,
    Frame.plates_and_a_holder,
    Frame.tube,
    Frame.plates_and_a_flat_carriage,
    Frame.cross_members,
    Frame.plates_with_motor_holes,
    Frame.wall_and_shelf,
    Frame.travelling_table,
)
