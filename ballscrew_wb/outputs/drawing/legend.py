"""What the drawing says in words: the screw's data, the notes and the title block's fields."""

from collections.abc import Iterator

from ballscrew_wb.catalog.ends import End
from ballscrew_wb.catalog.screws import Screw
from ballscrew_wb.outputs.drawing.marks import mm
from ballscrew_wb.outputs.drawing.views import Runouts
from ballscrew_wb.outputs.labels import RUNOUT_LABELS, choice_label
from ballscrew_wb.sizing.analysis import lead_accuracy
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.layout.shaft import TIP_CHAMFER_MM
from ballscrew_wb.text import Text, figure, tr

#: As each maker's catalogue states it.
_MATERIALS: dict[str, str | Text] = {
    "SNR": "Ck55",  # of the rolled range
    "NEFF": Text("CF55, thread induction hardened to 58–62 HRC"),
    "Ipiranga": Text("42CrMo4, thread induction hardened to 58–62 HRC"),
}


def material(design: Design) -> str:
    screw, error = design.nut.screw, lead_accuracy.ordered(design.axis, design.layout)
    if screw.source == "user":
        return tr("not given")
    if screw.order_letter and error and error.grade == "200":
        return "C15"  # Lasiom's type KQX
    return str(_MATERIALS.get(screw.maker, tr("the maker's steel (grade not published)")))


def runouts_of(design: Design) -> Runouts:
    error = lead_accuracy.ordered(design.axis, design.layout)
    return lead_accuracy.runout_tolerances(error.grade, design.layout) if error else {}


def screw_data(design: Design) -> Iterator[tuple[str, str]]:
    shaft = design.layout.shaft
    screw, error = shaft.screw, lead_accuracy.ordered(design.axis, design.layout)
    yield tr("Thread"), f"{choice_label(screw.kind)}, {screw.size}"
    yield tr("Lead"), _lead(screw)
    yield tr("Hand"), choice_label(screw.hand)
    yield tr("Root diameter"), f"{mm(screw.root_diameter)} mm" if design.axis.root_is_known else tr("not given")
    yield tr("Accuracy class"), error.grade if error else tr("not published")
    if error:
        band = f", Vu {figure(error.vu_um)}" if error.vu_um else ""
        yield tr("Lead error"), f"ep ±{figure(error.ep_um)}{band}, V300 {figure(error.v300_um)} µm"
    for feature, (tolerance, over) in runouts_of(design).items():
        if feature.endswith("straightness"):
            yield str(RUNOUT_LABELS[feature]), f"{tolerance / 1000:g}" + (f" / {over:g}" if over else "") + " mm"
    if (end := shaft.drive_end) and end.keyed:
        yield tr("Keyway, width × depth × length"), f"{end.key_width:g} × {end.key_depth:g} × {end.key_length:g} mm"


def _lead(screw: Screw) -> str:
    if screw.starts == 1:
        return f"{screw.lead:g} mm"
    return tr("{lead:g} mm, {starts} starts", lead=screw.lead, starts=screw.starts)


def notes(design: Design) -> Iterator[str]:
    layout, runouts = design.layout, runouts_of(design)
    shaft = layout.shaft
    if not design.passes:
        yield tr("THIS DESIGN FAILS ITS CHECKS. Read the calculation report before ordering.")
    yield tr("Dimensions in mm. Unless stated: ISO 2768-m. Break sharp edges.")
    if not shaft.drive_end:
        yield tr("No catalogue support fits this screw: cut it to length, and design its ends yourself.")
        return
    yield tr("Chamfer the turned tips {size:g} × 45°.", size=TIP_CHAMFER_MM)
    if (seat := runouts.get("seat")) and seat.over_mm:
        yield tr(
            "Datum A is the thread's outside, on a V-block near each end. Radial run-outs hold within "
            "{length:g} mm of their datum, and grow in proportion beyond (ISO 3408-3).",
            length=seat.over_mm,
        )
    if not runouts:
        yield tr("No run-out tolerances are published for this screw: agree them with its maker.")
    if not shaft.far_end:
        yield tr("The far end is cut square, and not turned.")
    if (bushing := layout.bushing) and bushing.roughness:
        yield tr("Drive journal: Rt ≤ {roughness:g} µm, for {part}.", roughness=bushing.roughness, part=bushing.part)
    ends = [end for end in (shaft.drive_end, shaft.far_end) if end]
    if any(end.seat_diameter > shaft.screw.root_diameter for end in ends):
        yield tr("The bearing seat is larger than the thread's root: a trace of the groove may remain in it.")
    yield tr("Where the catalogue gives no fit, take: {fits}.", fits=", ".join(dict.fromkeys(_usual_fits(ends))))
    if names := ", ".join(dict.fromkeys(end.name for end in ends if end.per_drawing)):
        yield tr("Not as in the catalogue, so this drawing holds: end {names}.", names=names)
    if names := ", ".join(dict.fromkeys(end.name for end in ends if "corrected:" in end.note)):
        yield tr("Drawn with a misprint of the catalogue corrected: end {names}.", names=names)


def _usual_fits(ends: list[End]) -> Iterator[str]:
    for end in ends:
        if end.thread:
            yield tr("lock-nut thread 6g (ISO 965)")
        if end.keyed:
            yield tr("keyway width P9 (DIN 6885)")
        if end.groove_width:
            yield tr("groove width H13 (DIN 471)")
