"""Remarks on a design that are no checks."""

import math
from collections.abc import Iterator

from ballscrew_wb.axis.axis import Axis
from ballscrew_wb.mechanics.heat import growth_um
from ballscrew_wb.mechanics.self_locking import grade_of
from ballscrew_wb.outputs.notes.unit_hints import unit_hints
from ballscrew_wb.outputs.notes.unused_settings import unused_settings
from ballscrew_wb.sizing.arrange.layout import Layout
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.figures.lead_accuracy import needed as needed_class
from ballscrew_wb.sizing.figures.shaft_model import shaft_model
from ballscrew_wb.sizing.shortlist.preload import offers, preload_share
from ballscrew_wb.text import figure, tr

_SERVO_INERTIA_RATIO = 10  # a rule of thumb, so a remark and no check


def design_notes(design: Design, *, with_shaft_model: bool = True) -> list[str]:
    axis, layout = design.axis, design.layout
    return [
        *unit_hints(axis),
        *_on_unused_settings(design),
        *_on_holding(design),
        *(_on_the_shaft_model(design) if with_shaft_model else ()),
        *_on_the_load(axis),
        *_on_the_nut(design),
        *_on_precision(design),
        *_on_the_supports(axis, layout),
        *_on_the_journal(axis, layout),
    ]


def _on_unused_settings(design: Design) -> Iterator[str]:
    if unused := unused_settings(design):
        yield tr("These settings have no effect on this design: {names}.", names=", ".join(unused))


def _on_holding(design: Design) -> Iterator[str]:
    axis, grade = design.axis, grade_of(design.nut.screw)
    friction = axis.motion.friction if axis.motion else 0.0
    if abs(math.tan(math.radians(axis.incline))) <= friction or (
        axis.motion and not axis.motion.mass and not axis.motion.force
    ):
        return
    if grade == "none":
        yield tr("The load will drop when the motor is off: fit a brake.")
    elif grade == "partial":
        yield tr("The screw locks itself only in part: the load may creep down under vibration without a brake.")


def _on_the_shaft_model(design: Design) -> Iterator[str]:
    if not (model := shaft_model(design)):
        return
    for name, own, unit, needed in (
        ("critical_speed", model.permissible_speed_rpm, "rpm", design.results["max_speed_rpm"]),
        ("buckling", model.permissible_compression_n, "N", design.results["peak_load_n"]),
    ):
        handbook = design.checks[name].limit or 0.0
        if own < 0.995 * handbook:
            note = tr(
                "{check}: the shaft model allows {own} {unit}, less than the handbook's {handbook}.",
                check=LABELS[name],
                own=figure(own),
                unit=unit,
                handbook=figure(handbook),
            )
            yield f"{note} {tr('The axis goes beyond that: choose a stiffer design.')}" if (needed or 0) > own else note


def _on_the_nut(design: Design) -> Iterator[str]:
    axis, nut, results = design.axis, design.nut, design.results
    if nut.is_generic:
        yield tr("The nut's outer dimensions are generic: check them against the part that you buy.")
    if nut.screw.kind != "ball":
        if nut.material == "bronze":
            yield tr("A bronze nut needs good lubrication; its life depends on that and is not rated.")
        return
    if design.layout.stroke < 3 * nut.length and results["max_speed_rpm"]:
        yield tr("The stroke is under three nut lengths, which starves the balls: lubricate more often.")
    asked, share = axis.select.preload, preload_share(nut, axis.select.preload)
    if not axis.custom and not offers(nut, asked):
        yield tr(
            "This nut is not sold with a preload of {percent:g} %: ask the maker, or take a double nut.",
            percent=100 * asked,
        )
    elif abs(share - asked) > 1e-9:
        yield tr(
            "The nut comes with a preload of {percent:g} % of its dynamic rating, and that is used.",
            percent=100 * share,
        )
    elif not share and nut.backlash and results["backlash_mm"] == 0:
        yield tr("The nut must be ordered without play.")


def _on_precision(design: Design) -> Iterator[str]:
    axis, results = design.axis, design.results
    if results["stiffness_n_um"] and not results["bearing_stiffness_n_um"]:
        yield tr("The stiffness leaves out the bearings, for which no figure is published.")
    if "lead_accuracy" in design.failed:
        if error := needed_class(axis, design.layout):
            yield tr("The positioning tolerance needs accuracy class {grade}.", grade=error.grade)
        else:
            yield tr("No accuracy class keeps the positioning tolerance: it needs a linear scale or a mapped lead.")
    if force := results.get("pretension_n"):
        yield tr(
            "Stretch the cold screw by {stretch:.0f} µm, with {force:.0f} N; the supports' checks include that.",
            stretch=growth_um(axis.span, axis.conditions.rise),
            force=force,
        )
    if (results["inertia_ratio"] or 0) > _SERVO_INERTIA_RATIO and not axis.drive.max_inertia_ratio:
        yield tr(
            "The inertia ratio is {ratio}: a servo is hard to tune above {usual}.",
            ratio=figure(results["inertia_ratio"]),
            usual=_SERVO_INERTIA_RATIO,
        )


def _on_the_load(axis: Axis) -> Iterator[str]:
    motion = axis.motion
    if motion and not motion.mass and not motion.force:
        yield tr("No mass and no force are given, so the screw is sized for its speed alone.")
    if motion and motion.speed and motion.ramp and not motion.acceleration:
        yield tr("No acceleration is given; {ramp:g} mm/s² is assumed.", ramp=motion.ramp)
    if axis.duty and axis.incline:
        yield tr("The duty table's forces are used as they are: they must include the weight on the incline.")


def _on_the_supports(axis: Axis, layout: Layout) -> Iterator[str]:
    if not layout.drive_support:
        yield tr("No catalogue support fits this screw, so it has none and its ends are not machined.")
        return
    if not layout.end_support and axis.mounting != "fixed-free":
        yield tr(
            "No floating block goes with {block}: the far end needs a bearing of your own.",
            block=layout.drive_support.name,
        )
    if axis.mounting == "supported-supported":
        yield tr("The drive end has a fixed block to take the thrust; its grip on the shaft is not counted.")
    nut = layout.nut
    depth = max(nut.flats or nut.flange_diameter, nut.body_diameter) / 2 - layout.centre_height
    if depth >= 0:
        yield tr("The nut reaches {depth:g} mm below the supports' base: raise them on pads.", depth=depth)
    if layout.cover and (depth := layout.cover.outer_diameter / 2 - layout.centre_height) >= 0:
        yield tr("The covers reach {depth:g} mm below the supports' base: raise them on pads.", depth=depth)
    if layout.cover and not layout.end_support:
        yield tr("The far cover needs a stop on the frame.")


def _on_the_journal(axis: Axis, layout: Layout) -> Iterator[str]:
    end, block = layout.shaft.drive_end, layout.drive_support
    if not end or not block:
        return
    if axis.select.bushing and not layout.bushing:
        yield tr(
            "No locking bushing fits the {diameter:g} mm drive journal, so the design has none.",
            diameter=end.journal_diameter,
        )
    if axis.select.keyway and not end.keyed:
        yield tr(
            "The catalogue has no keyway for the {diameter:g} mm drive journal.",
            diameter=end.journal_diameter,
        )
    if end.per_drawing:
        yield tr(
            "The drive journal is Ø{diameter:g} × {length:g} mm to suit the bushing "
            "(standard: Ø{standard:g} × {standard_length:g}): order this end per drawing.",
            diameter=end.journal_diameter,
            length=end.journal_length,
            standard=block.end.journal_diameter,
            standard_length=block.end.journal_length,
        )
    if layout.shaft.far_end and layout.shaft.far_end.per_drawing:
        yield tr("The far end is longer than the catalogue's, to hold its circlip: order it per drawing.")
    if layout.bushing and layout.bushing.self_centring is False:
        yield tr(
            "{bushing} does not centre itself: the hub needs a pilot on the shaft.",
            bushing=layout.bushing.part,
        )
