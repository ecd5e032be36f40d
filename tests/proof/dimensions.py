"""The table's dimensions, looked for on the solids. Each function names a dimension and says if it was found."""

import math
from collections.abc import Iterator, Sequence

import cadquery as cq

from ballscrew_wb.catalog.bushings import Bushing
from ballscrew_wb.catalog.covers import OpenCover
from ballscrew_wb.catalog.drive.brackets import Bracket
from ballscrew_wb.catalog.made import Made
from ballscrew_wb.catalog.metric import major_diameter, tap_drill
from ballscrew_wb.catalog.nut_housings import NutHousing
from ballscrew_wb.catalog.nuts import Nut
from ballscrew_wb.catalog.part import Record, Rod, Slab
from ballscrew_wb.catalog.special_supports import MotorBlock, PlainBearing, TurnedUnit
from ballscrew_wb.catalog.supports import Block, FlangeUnit, Support
from ballscrew_wb.geometry.stock import Body
from ballscrew_wb.geometry.threads.numbering import vertices
from ballscrew_wb.sizing.layout.shaft import Shaft
from tests.proof.measuring import CLOSE_MM, Gauge, box, close, vertex_radii

Findings = Iterator[tuple[str, bool]]
X, Y, Z = range(3)


def dimensions(record: Record, bodies: Sequence[Body], thread: str) -> Findings:
    """Every kind of part is held to its outline and its holes. Some have further dimensions to find."""
    yield from _outline_and_holes(record, bodies)
    if isinstance(record, Shaft):
        yield from _shaft(record, bodies[0].solid, thread)
    elif isinstance(record, Nut):
        yield from _nut(record, bodies[0].solid)
    elif isinstance(record, Made):
        yield from _made(record, bodies)
    elif isinstance(record, Support) and not isinstance(record, PlainBearing | TurnedUnit | MotorBlock):
        yield from _support(record, bodies)
    elif isinstance(record, NutHousing):
        yield from _nut_housing(record, bodies[0].solid)
    elif isinstance(record, Bushing):
        yield from _bushing(record, bodies)
    elif isinstance(record, OpenCover):
        yield from _cover(record, bodies[0].solid)


def _outline_and_holes(record: Record, bodies: Sequence[Body]) -> Findings:
    def encloses(solid: Rod | Slab, x: float, y: float, z: float) -> bool:
        if isinstance(solid, Rod):
            outside = max(math.hypot(x, y) - solid.diameter / 2, abs(y) - (solid.flats or solid.diameter) / 2)
        else:
            outside = max(abs(x - solid.x) - solid.width / 2, solid.bottom - y, y - solid.top)
        return max(outside, solid.start - z, z - solid.stop) < CLOSE_MM

    outline, corners = list(record.outline()), (corner for body in bodies for corner in vertices(body.solid))
    yield "outline", all(any(encloses(solid, *corner) for solid in outline) for corner in corners)
    if holes := list(record.frame_holes()):
        gauges = [Gauge(body.solid) for body in (bodies if isinstance(record, Bracket) else bodies[:1])]
        for hole in holes:
            along = [abs(share) for share in hole.direction].index(1)
            centre = hole.at[:along] + hole.at[along + 1 :]
            tapped = isinstance(record, NutHousing) and not hole.bolt  # the bolt passes the frame, into the part
            size = tap_drill(record.bolt) if tapped else hole.diameter
            yield f"the frame's hole at {centre}", any(gauge.round_faces(size, centre, along) for gauge in gauges)


def _made(made: Made, bodies: Sequence[Body]) -> Findings:
    gauges = [Gauge(body.solid) for body in bodies]
    for cut in (cut for cut in made.cuts if not cut.take_up):
        along = [abs(share) for share in cut.direction].index(1)
        centre = cut.at[:along] + cut.at[along + 1 :]
        yield f"hole at {cut.at}", any(gauge.round_faces(cut.diameter, centre, along) for gauge in gauges)


def _on_circle(diameter: float, angle_deg: float) -> tuple[float, float]:
    return diameter / 2 * math.cos(math.radians(angle_deg)), diameter / 2 * math.sin(math.radians(angle_deg))


def _shaft(shaft: Shaft, solid: cq.Shape, thread: str) -> Findings:
    gauge, steps, screw = Gauge(solid), shaft.steps(), shaft.screw
    heights = [z for _, _, z in vertices(solid)]
    yield "length", close(min(heights), steps[0].start) and close(max(heights) - min(heights), shaft.length)
    yield "outer diameter", close(2 * max(vertex_radii(solid)), screw.outer_diameter)
    yield "shoulders", gauge.has_flat(Z, 0) and gauge.has_flat(Z, shaft.threaded_length)
    for step in steps:
        if step.name != "thread" or thread == "plain":
            chamfers = [1.0 if step is tip else 0.0 for tip in (steps[0], steps[-1])]
            found = gauge.round_faces(step.diameter) and gauge.covers(
                step.diameter, step.start + chamfers[0], step.stop - chamfers[1]
            )
            yield step.name, bool(found)
    if thread == "real":
        inner = [math.hypot(x, y) for x, y, z in vertices(solid) if 1 < z < shaft.threaded_length - 1]
        yield "root diameter", close(2 * min(inner), screw.root_diameter)
    if (end := shaft.drive_end) and end.keyed:
        yield "keyway's depth", gauge.has_flat(Y, end.journal_diameter / 2 - end.key_depth)
        near = -end.key_start - end.key_width / 2
        for z in (near, near - end.key_length + end.key_width):
            yield "keyway's end", bool(gauge.round_faces(end.key_width, (0, z), Y))


def _nut(nut: Nut, solid: cq.Shape) -> Findings:
    gauge, heights = Gauge(solid), [z for _, _, z in vertices(solid)]
    yield "length", close(min(heights), 0) and close(max(heights), nut.length)
    yield "body diameter", bool(gauge.round_faces(nut.body_diameter))
    back, face = nut.flange_offset, nut.flange_offset + nut.flange_thickness
    if nut.style == "flange":
        yield "flange", gauge.covers(nut.flange_diameter, back, face) and gauge.has_flat(Z, face)
        found = {hole.centre for hole in gauge.cylinders if hole.along == Z and close(hole.diameter, nut.hole_diameter)}
        yield "number of holes", len({(round(x, 3), round(y, 3)) for x, y in found}) == len(nut.hole_angles)
    if nut.flats:
        yield "flats", gauge.has_flat(Y, nut.flats / 2) and gauge.has_flat(Y, -nut.flats / 2)
    for angle in nut.hole_angles:
        centre = _on_circle(nut.bolt_circle, angle)
        yield f"hole at {angle:g}°", any(close(h.stop, face) for h in gauge.round_faces(nut.hole_diameter, centre))
        if nut.counterbore_diameter:
            sunk = gauge.round_faces(nut.counterbore_diameter, centre)
            yield f"counterbore at {angle:g}°", any(close(h.stop, back + nut.counterbore_depth) for h in sunk)
    if nut.key_length:
        yield "keyway's depth", gauge.has_flat(Y, nut.body_diameter / 2 - nut.key_depth)
        yield "keyway's width", gauge.has_flat(X, nut.key_width / 2) and gauge.has_flat(X, -nut.key_width / 2)
    if nut.nose_thread:
        yield "nose", gauge.covers(major_diameter(nut.nose_thread), nut.length - nut.nose_length, nut.length - 1)
    if nut.pin_diameter:
        yield "spanner hole", bool(gauge.round_faces(nut.pin_diameter, (0, nut.pin_position), Y))


def _support(block: Support, bodies: Sequence[Body]) -> Findings:
    solids = {body.name: body.solid for body in bodies}
    expected = {"housing", "bearing", *(("lock_nut", "cover") if block.fixed else ("circlip",))}
    yield "parts", expected <= set(solids)
    yield from _block(block, solids) if isinstance(block, Block) else _flange_unit(block, solids)
    gauge = Gauge(solids["housing"])
    if block.motor_circle:
        x, y = _on_circle(block.motor_circle, block.motor_angle)
        centres = [(x, y), (-x, y), (x, -y), (-x, -y)]
        yield "motor holes", all(gauge.round_faces(tap_drill(block.motor_thread), centre) for centre in centres)
    seat = (block.bearing_diameter, block.bearing_position, block.bearing_position + block.bearing_width)
    yield "bearing's seat", gauge.covers(*seat) and Gauge(solids["bearing"]).covers(*seat)
    if block.lock_nut_end:
        yield "lock nut's end", close(box(solids["lock_nut"])[5], block.lock_nut_end)


def _block(block: Block, solids: dict[str, cq.Shape]) -> Findings:
    gauge, base, side = Gauge(solids["housing"]), -block.centre_height, block.bolt_spacing / 2
    outline = (-block.width / 2, base, 0, block.width / 2, base + block.height, block.thickness)
    yield "width, height and thickness", all(map(close, box(solids["housing"]), outline))
    yield "crown", gauge.has_flat(X, block.crown_width / 2) and gauge.has_flat(Y, base + block.shoulder_height)
    for centre in ((x, z) for x in (-side, side) for z in block.bolt_rows):
        yield f"bolt hole at {centre}", any(close(h.start, base) for h in gauge.round_faces(block.bolt_hole, centre, Y))
        if block.counterbore_diameter:
            floor = base + block.shoulder_height - block.counterbore_depth
            sunk = gauge.round_faces(block.counterbore_diameter, centre, Y)
            yield f"counterbore at {centre}", any(close(hole.start, floor) for hole in sunk)
    for x in (-side, side):
        if block.pin_hole:
            yield "dowel hole", bool(gauge.round_faces(block.pin_hole, (x, block.thickness / 2), Y))
        if block.face_hole:
            yield "face holes", all(gauge.round_faces(block.face_hole, (x, y)) for y in (0, -block.face_hole_drop))
    for hole in block.plate_holes(outboard=True):
        yield f"the plate's hole at {hole.at[:2]}", bool(gauge.round_faces(hole.diameter, hole.at[:2]))


def _flange_unit(unit: FlangeUnit, solids: dict[str, cq.Shape]) -> Findings:
    gauge, face = Gauge(solids["housing"]), unit.pilot_start + unit.pilot_length
    back, side, top = face + unit.flange_thickness, unit.width / 2, unit.flats / 2
    stop = unit.thickness - unit.cover_length
    yield "flats and length", all(map(close, box(solids["housing"]), (-side, -top, unit.pilot_start, side, top, stop)))
    yield "pilot", gauge.covers(unit.pilot_diameter, unit.pilot_start, face) and gauge.has_flat(Z, face)
    yield "flange", gauge.covers(unit.flange_diameter, face, back)
    whole = box(cq.Compound.makeCompound([solid for name, solid in solids.items() if name != "lock_nut"]))
    yield "innermost face", close(whole[2], 0)
    yield "outer face", close(box(solids.get("cover", solids["housing"]))[5], unit.thickness)
    for angle in unit.bolt_angles:
        centre = _on_circle(unit.bolt_circle, angle)
        yield f"hole at {angle:g}°", any(close(h.start, face) for h in gauge.round_faces(unit.bolt_hole, centre))
        sunk = gauge.round_faces(unit.counterbore_diameter, centre)
        yield f"counterbore at {angle:g}°", any(close(h.start, back - unit.counterbore_depth) for h in sunk)
    if unit.cover_diameter:
        cover = Gauge(solids["cover"])
        yield "cover", cover.covers(unit.cover_diameter, stop, unit.thickness)
        yield "recesses", all(end.round_faces(unit.recess_diameter) for end in (gauge, cover))


def _nut_housing(housing: NutHousing, solid: cq.Shape) -> Findings:
    gauge, side, top = Gauge(solid), housing.width / 2, housing.centre_height
    outline = (-side, top - housing.height, 0, side, top, housing.length)
    yield "width, height and length", all(map(close, box(solid), outline))
    yield "bore", gauge.covers(housing.bore, 0, housing.length)
    for angle in housing.nut_angles:
        holes = gauge.round_faces(tap_drill(housing.nut_thread), _on_circle(housing.nut_circle, angle))
        yield f"nut's hole at {angle:g}°", any(close(hole.stop, housing.nut_depth) for hole in holes)


def _bushing(bushing: Bushing, bodies: Sequence[Body]) -> Findings:
    whole = cq.Compound.makeCompound([body.solid for body in bodies])
    bounds, bore = box(whole), bushing.sleeve_diameter or bushing.bore
    yield "length", close(bounds[2], 0) and close(bounds[5], bushing.units * bushing.length)
    gauge, radii = Gauge(whole), vertex_radii(whole)
    yield "bore", bool(gauge.round_faces(bore)) and close(2 * min(radii), bore)
    yield (
        "outer diameter",
        bool(gauge.round_faces(bushing.outer_diameter)) and close(bounds[4] * 2, bushing.outer_diameter),
    )
    screws = [body.solid for body in bodies if body.name.startswith("screw")]
    if bushing.screw_count:
        yield "number of screws", len(screws) == bushing.screw_count * bushing.units
    for screw in screws:
        faces = Gauge(screw).cylinders
        circle = 2 * math.hypot(*faces[0].centre)
        widest = max(math.dist(point[:2], faces[0].centre) for point in vertices(screw)) * 2
        yield (
            "screws' heads between bore and rim",
            bore - CLOSE_MM < circle - widest < bushing.outer_diameter - 2 * widest,
        )
        if bushing.screw_thread:
            yield "screw size", close(min(face.diameter for face in faces), major_diameter(bushing.screw_thread))
        if bushing.screw_circle:
            yield "screw circle", close(circle, bushing.screw_circle)


def _cover(opened: OpenCover, solid: cq.Shape) -> Findings:
    radii, bounds = vertex_radii(solid), box(solid)
    yield "diameters", close(2 * min(radii), opened.cover.bore) and close(2 * max(radii), opened.cover.outer_diameter)
    yield "length", close(bounds[5] - bounds[2], opened.length)
