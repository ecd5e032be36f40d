"""Seeded machines: a frame, a carriage and later edits, in any orientation and container. Many cannot be built."""

from contextlib import suppress
from random import Random

from fitter import complaints, travel_of
from FreeCAD import Placement, Rotation, Vector

from ballscrew_wb import BallScrewError, model

STEPPER = "QSH5718-76-28-189"
SCREWS = ("SFU1204", "SFU1605", "SFU1605", "SFU2005")


class Block:
    """A box in the machine's coordinates, in which the screw runs along X. It is a Box, a Body or a Link."""

    def __init__(self, machine, name, size, corner):
        doc, self.machine = machine.doc, machine
        kind = machine.random.choice(("box", "body", "link"))
        if kind == "body":
            self.obj = doc.addObject("PartDesign::Body", name)
            self.box = self.obj.newObject("PartDesign::AdditiveBox", f"{name}Slab")
        else:
            self.obj = self.box = doc.addObject("Part::Box", name if kind == "box" else f"{name}Original")
        if kind == "link":
            self.obj = doc.addObject("App::Link", name)
            self.obj.LinkedObject, self.box.Visibility = self.box, False
        self._path = f"{self.box.Name}." if kind == "body" else ""
        if machine.holder:
            machine.holder.addObject(self.obj)
        self.reshape(size, corner)

    def reshape(self, size=None, corner=None):
        self.size, self.corner = size or self.size, corner or self.corner
        self.box.Length, self.box.Width, self.box.Height = self.size
        outer = Placement() if self.machine.holder else self.machine.placement
        self.obj.Placement = outer.multiply(Placement(Vector(*self.corner), Rotation()))

    def move(self, x=0, y=0, z=0):
        self.reshape(corner=tuple(Vector(*self.corner) + Vector(x, y, z)))

    def face(self, number):
        holder, path = self.machine.holder, f"{self._path}Face{number}"
        return (holder, f"{self.obj.Name}.{path}") if holder else (self.obj, path)


class Machine:
    def __init__(self, doc, seed):
        self.doc, self.random, self.story = doc, Random(seed), []
        between = self.random.uniform
        turns = [self.random.choice((0, 90, 180, between(-180, 180))) for _ in range(3)]
        self.placement = Placement(Vector(*(between(-900, 900) for _ in range(3))), Rotation(*turns))
        self.holder = doc.addObject("App::Part", "Machine") if self.chance(0.5) else None
        if self.holder:
            self.holder.Placement = self.placement
        self.length, self.screws = round(between(400, 800), 1), 2 if self.chance(0.15) else 1
        self.frame, self.carriage, self.guides = [], [], []
        self.settings = {"Mass": "5 kg", "Speed": "30 mm/s", "Density": 2700, "Screws": self.screws}
        self.settings["PinnedPart"] = self.random.choice(SCREWS)
        if self.chance(0.5):
            self.settings["PinnedMotor"] = STEPPER
        self.settings["FitToFrame"] = self.chance(0.5)
        if self.chance(0.3):
            self.settings["Stroke"] = round(self.length * between(0.3, 0.8))
        picks = self._bed() if self.chance(0.35) else self._end_plates()
        if self.chance(0.3):
            self.add_an_obstacle()
        doc.recompute()
        self.axis = model.create_axis(doc, picks, seat="auto")
        for name, value in {**self.settings, "MovingBodies": [block.obj for block in self.carriage]}.items():
            setattr(self.axis, name, value)
        doc.recompute()

    def chance(self, share):
        return self.random.random() < share

    def mostly(self, usual, odd):
        return round(self.random.uniform(*(usual if self.chance(0.88) else odd)), 1)

    def _add(self, group, name, size, corner):
        group.append(Block(self, name, size, corner))
        return group[-1]

    def _end_plates(self):
        width, height = self.mostly((130, 180), (50, 90)) + 260 * (self.screws - 1), self.mostly((120, 150), (45, 80))
        thick = self.mostly((10, 15), (4, 30))
        near = self._add(self.frame, "Near", (thick, width, height), (-thick, -width / 2, -height / 2))
        far = self._add(self.frame, "Far", (thick, width, height), (self.length, -width / 2, -height / 2))
        self._add(self.frame, "Floor", (self.length, width, 10), (0, -width / 2, -height / 2 - 10))
        size = (
            self.mostly((10, 25), (40, 150)),
            width - self.mostly((10, 30), (80, 100)) % width,
            self.mostly((76, 90), (30, 60)),
        )
        x = self.length * self.mostly((0.3, 0.5), (0, 0.9))
        self._add(self.carriage, "Holder", size, (x, -size[1] / 2, -size[2] / 2))
        if self.chance(0.5):
            long = self.random.uniform(60, 180)
            start = x - self.random.uniform(0, 1) * max(long - size[0], 0)
            self._add(self.carriage, "Table", (long, size[1], 12), (start, -size[1] / 2, size[2] / 2))
        if self.chance(0.25):
            start, stop = (self.length * share * self.chance(0.6) for share in (0.12, 0.2))
            self._add(self.guides, "Rail", (self.length - start - stop, 6, 6), (start, size[1] / 2 - 10, -size[2] / 2))
        self.settings["Supports"] = self.random.choice(("FK", "FK", "BK"))
        self.level = 0
        return [near.face(2), far.face(1)]

    def _bed(self):
        width = self.mostly((130, 220), (40, 80)) + 300 * (self.screws - 1)
        bed = self._add(self.frame, "Bed", (self.length + 150, width, 20), (0, -width / 2, -20))
        long, x = self.random.uniform(70, 200), self.length * self.mostly((0.4, 0.5), (0, 1))
        self._add(self.carriage, "Table", (long, width, 12), (x, -width / 2, 100))
        self.settings["UseNutHousing"] = self.chance(0.9)
        self.level = 25
        return [bed.face(6)]

    def _lay_the_table(self):
        """On the housing, as its owner would."""
        if housing := self.doc.getObject("NutHousing"):
            shape = housing.Shape.copy()
            shape.Placement = self.placement.inverse().multiply(housing.getGlobalPlacement())
            top = round(shape.optimalBoundingBox().ZMax, 4) + self.mostly((0, 0), (-3, 3))
            self.carriage[0].move(z=top - self.carriage[0].corner[2])

    def mount(self):
        model.insert_parts(self.axis)
        if self.level and not self.axis.FitToFrame:
            self._lay_the_table()
        with suppress(BallScrewError):
            model.cut_holes(self.axis, [], anyway=True)

    def complaints(self):
        groups = ([block.obj for block in group] for group in (self.frame, self.carriage, self.guides))
        return complaints(self.axis, *groups)

    def stroke(self):
        back, forward = travel_of(self.axis, self.doc.Nut)
        return forward - back

    def edit(self):
        edit = self.random.choice(EDITS)
        self.story.append(edit.__name__)
        edit(self)
        self.doc.recompute()

    def add_an_obstacle(self):
        between = self.random.uniform
        corner = self.length * between(0.05, 0.95), between(-70, 40), self.level + between(-20, 70)
        self._add(self.frame, "Rib", (between(7, 30), between(10, 40), between(10, 40)), corner)

    def thicken_the_carriage(self):
        block, more = self.carriage[0], self.random.uniform(3, 25)
        block.reshape((block.size[0] + more, *block.size[1:]))
        block.move(x=-more * self.chance(0.5))

    def slide_the_carriage(self):
        distance = self.length * self.mostly((-0.2, 0.2), (-0.7, 0.7))
        for block in self.carriage:
            block.move(x=distance)

    def shift_the_carriage(self):
        way, distance = self.random.choice("yz"), self.random.choice((-1, 1)) * self.random.choice((2, 8, 25, 90))
        for block in self.carriage:
            block.move(**{way: distance})

    def change_the_frame(self):
        if self.level:
            bed = self.frame[0]
            bed.reshape((bed.size[0] + self.random.uniform(-80, 120), *bed.size[1:]))
        else:
            self.frame[1].move(x=self.random.uniform(0, 120))

    def narrow_the_frame(self):
        block, width = self.frame[0], self.random.uniform(45, 110)
        block.reshape((block.size[0], width, block.size[2]), (block.corner[0], -width / 2, block.corner[2]))

    def take_another_screw(self):
        self.axis.PinnedPart = self.random.choice(SCREWS)

    def tick_the_housing(self):
        self.axis.UseNutHousing = not self.axis.UseNutHousing

    def reverse(self):
        self.axis.Reversed = not self.axis.Reversed

    def add_or_remove_the_motor(self):
        self.axis.PinnedMotor = "" if self.axis.PinnedMotor else STEPPER

    def move_the_axis(self):
        self.axis.SideOffset = self.random.uniform(-45, 45)

    def type_a_stroke(self):
        self.axis.Stroke = round(self.length * self.random.uniform(0.2, 0.9))


EDITS = (
    Machine.add_an_obstacle,
    Machine.thicken_the_carriage,
    Machine.slide_the_carriage,
    Machine.shift_the_carriage,
    Machine.change_the_frame,
    Machine.narrow_the_frame,
    Machine.take_another_screw,
    Machine.tick_the_housing,
    Machine.reverse,
    Machine.add_or_remove_the_motor,
    Machine.move_the_axis,
    Machine.type_a_stroke,
)
