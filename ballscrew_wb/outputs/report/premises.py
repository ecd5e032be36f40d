"""What the result rests on: the inputs, the defaults, the unrated checks and the tables' doubtful values."""

from collections.abc import Iterator
from typing import Any

from ballscrew_wb.axis.axis import SECTIONS, Axis
from ballscrew_wb.axis.settings import Setting
from ballscrew_wb.catalog.nuts import PLASTICS
from ballscrew_wb.catalog.tolerances import runouts
from ballscrew_wb.mechanics import column, steel
from ballscrew_wb.mechanics.efficiency import PRELOAD_DRAG
from ballscrew_wb.outputs.drawing.legend import runouts_of
from ballscrew_wb.outputs.labels import ROLE_LABELS, RUNOUT_LABELS, choice_label
from ballscrew_wb.outputs.report.elements import Html, bullets, join, table, tag, typeset
from ballscrew_wb.sizing.arrange import torque
from ballscrew_wb.sizing.check.registry import LABELS
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.figures.lead_accuracy import class_row
from ballscrew_wb.sizing.results.sliding import ZONED, inertia_factor, temperature_factor
from ballscrew_wb.sizing.working.calculation import number
from ballscrew_wb.text import tr

#: Settings that matter only with some materials of the nut. Those of [trapezoidal] never matter with steel.
_ONLY_FOR = {
    **dict.fromkeys(("preload", "lubricant"), ("steel",)),
    **dict.fromkeys(("fc", "play"), PLASTICS),
    "ft": (*PLASTICS, "zinc"),
    "zone": ZONED,
}


def input_chapter(design: Design) -> Iterator[Html]:
    yield tag("h2", tr("What was asked"))
    rows = [
        (s.label, _shown(s, v), s.help) for key, s, v in _settings(design) if v != s.default or key == "axis.mounting"
    ]
    yield table(rows, "28 20 52", id="inputs")


def premise_chapters(design: Design) -> Iterator[Html]:
    yield tag("h2", tr("Defaults that were assumed"))
    yield tag("p", tr("Each of these was left out, or was given with its default value."), css="small")
    yield table([*_defaults(design), *_constants(design)], "28 20 52", id="defaults")
    yield tag("h2", tr("Checks that are not rated"))
    if design.unrated:
        yield tag("p", tr("These do not fail the design, and they do not prove it."))
        yield tag("div", bullets(f"{LABELS[n]}: {design.checks[n].note or '-'}" for n in design.unrated), id="unrated")
    else:
        yield tag("p", tr("None: every check that applies is rated."))
    yield tag("h2", tr("Table values that were corrected, derived or assumed"))
    rows = (
        (name, tag("span", record.source, lang="en"), _remarks(record.note))
        for name, record in _records(design)
        if record
    )
    yield table(rows, "24 24 52", ("", tr("Source"), tr("Remarks")), id="sources")


def _settings(design: Design) -> Iterator[tuple[str, Setting, Any]]:
    axis, material = design.axis, design.nut.material
    for name in ("axis", *SECTIONS):
        if name in ("motor", "transmission") and not axis.motor.wanted:
            continue
        if name == "axis" or (getattr(axis, name) and (name != "trapezoidal" or material != "steel")):
            for key, described in SECTIONS.get(name, Axis).settings().items():
                is_left_to_moves = axis.moves and (name, key, axis.get(name, key)) == ("motion", "speed", 0)
                if material in _ONLY_FOR.get(key, (material,)) and not is_left_to_moves:
                    yield f"{name}.{key}", described, axis.get(name, key)


def _shown(described: Setting, value: Any) -> str:
    if isinstance(value, tuple):
        return ", ".join(_shown(described, item) for item in value)
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, str):
        return choice_label(value) if described.choices else value
    return f"{value:.6g}{'' if described.unit in ('', '°') else ' '}{described.unit}"


def _defaults(design: Design) -> Iterator[tuple[object, ...]]:
    """A setting without a default is listed where the calculation had to supply a value."""
    axis, nut, block = design.axis, design.nut, design.layout.drive_support
    supplied = {
        "axis.stroke": design.layout.stroke,
        "motion.acceleration": axis.assumed_ramp,
        "drive.safety_factor": design.layout.drivetrain and design.layout.drivetrain.option.safety,
        "select.kind": None if axis.pinned else nut.screw.kind,
        "select.supports": block and block.family,
        "select.nut_material": None if axis.pinned or nut.material == "steel" else nut.material,
        "trapezoidal.fi": inertia_factor(axis, nut),
        "trapezoidal.ft": temperature_factor(axis, nut),
        "custom.pitch_diameter": nut.screw.pitch_diameter,
        "custom.root_diameter": nut.screw.root_diameter if axis.root_is_known else None,
        "custom.nut_length": nut.length,
        "custom.nut_material": None if nut.material == "steel" else nut.material,
    }
    for key, described, value in _settings(design):
        used = supplied.get(key) if value is None else value
        if value == described.default and used not in (None, ()):
            yield described.label, _shown(described, used), described.help


def _constants(design: Design) -> Iterator[tuple[object, ...]]:
    axis, nut, screw = design.axis, design.nut, design.nut.screw
    of_steel, of_limit = tr("Of steel"), tr("The share that may be used")
    yield tr("Young's modulus"), f"{steel.YOUNG_MPA:g} MPa", of_steel
    yield tr("Density"), f"{steel.DENSITY_KG_M3:g} kg/m³", of_steel
    if axis.conditions.rise:
        yield tr("Thermal expansion"), typeset(f"{number(steel.EXPANSION_PER_K)} 1/K"), of_steel
    yield tr("Yield strength"), f"{steel.YIELD_MPA[screw.kind]:g} MPa", tr("Assumed, since no catalogue states it")
    if screw.kind == "ball":
        yield tr("Margin on the critical speed"), f"{column.WHIRL_MARGIN:g}", of_limit
    yield tr("Margin on the buckling load"), f"{column.BUCKLING_MARGIN:g}", of_limit
    yield tr("Margin on the yield strength"), f"{column.STRESS_MARGIN:g}", of_limit
    if not (axis.custom and axis.custom.friction):
        friction = " / ".join(dict.fromkeys(f"{value:.3g}" for value in torque.friction_of(axis, nut)))
        origin = tr("Assumed for a rolled screw") if screw.make == "rolled" else tr("Ipiranga's, for a ground screw")
        yield (
            tr("Thread friction"),
            friction,
            origin if screw.kind == "ball" else tr("Lasiom's, running / at break-away"),
        )
    if design.results.get("preload_n"):
        yield tr("Drag factor of the preload"), f"{PRELOAD_DRAG:g}", tr("The middle of the usual 0.1 to 0.3")


def _records(design: Design) -> Iterator[tuple[str, Any]]:
    """Each table row that the design uses, or None."""
    layout, shaft, lead_class = design.layout, design.layout.shaft, class_row(design)
    yield f"{ROLE_LABELS['screw']} {shaft.screw.name}", shaft.screw
    for piece in layout.pieces()[1:]:
        if piece.role != "end_cover":
            yield piece.record.part, piece.record.table_row
    for name, end in {end.name: end for end in (shaft.drive_end, shaft.far_end) if end}.items():
        yield tr("End {name}", name=name), end
    if lead_class:
        yield tr("Accuracy class {grade}", grade=lead_class.name), lead_class
        for feature, used in runouts_of(design).items():
            rows = (
                r for r in runouts() if (r.feature, r.grade, (r.tolerance, r.over)) == (feature, lead_class.name, used)
            )
            yield str(RUNOUT_LABELS[feature]), next((row for row in rows if row.note), None)


def _remarks(note: str) -> Html:
    """The tables' notes are in English only."""
    if not note:
        return join([tr("as published")])
    remarks = (remark if remark.startswith(("derived", "assumed")) else tag("b", remark) for remark in note.split("; "))
    return tag("span", join(remarks, "<br>"), lang="en")
