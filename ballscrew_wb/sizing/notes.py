"""Remarks on a design that are no checks."""

from collections.abc import Iterator

from ballscrew_wb.sizing.axis import Axis
from ballscrew_wb.sizing.layout import Layout
from ballscrew_wb.text import tr


def design_notes(axis: Axis, layout: Layout) -> Iterator[str]:
    yield from _on_the_load(axis)
    yield from _on_the_supports(axis, layout)
    yield from _on_the_journal(axis, layout)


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
