"""The chapters that a reviewer can redo by hand: the cycle, the torque and each check."""

from collections.abc import Iterator

from ballscrew_wb.outputs.labels import STATUS_LABELS
from ballscrew_wb.outputs.report.elements import Html, join, table, tag, typeset
from ballscrew_wb.sizing.analysis.moves import MoveFigures, moves
from ballscrew_wb.sizing.analysis.phases import phases
from ballscrew_wb.sizing.check.registry import CHECKS, LABELS
from ballscrew_wb.sizing.derivation import torques
from ballscrew_wb.sizing.derivation.calculation import MOST_TERMS, Comparison, Passage, Term, number
from ballscrew_wb.sizing.derivation.givens import begin
from ballscrew_wb.sizing.derivation.loads import Phases, work_out_loads
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.limit import FAIL, Check
from ballscrew_wb.sizing.results.labels import PHASE_LABELS
from ballscrew_wb.sizing.verdict import percent_figure
from ballscrew_wb.text import tr

_MOST_PHASES = 60


def working_chapters(design: Design) -> Iterator[Html]:
    work, cycle = begin(design), phases(design)
    yield tag("h2", tr("Loads over the cycle"))
    if listed := moves(design.axis):
        yield from _move_table(listed)
    yield from _phase_table(cycle, listed)
    work_out_loads(work, design, cycle)
    yield from _passage(work.finish("n_max", "F_max"))
    yield tag("h2", tr("Torque and power"))
    torques.work_out_torques(work, design, cycle)
    yield from _passage(work.finish())
    yield tag("h2", tr("The checks, one by one"))
    for name, check in design.checks.items():
        compared = CHECKS[design.nut.screw.kind][name].work_out(work, design)
        yield tag(
            "div",
            tag("h3", LABELS[name]),
            *_passage(work.finish(compared.value, compared.limit)),
            _outcome(compared, check),
            tag("p", compared.source, css="small"),
            css="together",
            id=f"check-{name}",
        )


def _move_table(listed: list[MoveFigures]) -> Iterator[Html]:
    header = (
        *(tr("Move"), tr("From, mm"), tr("To, mm"), tr("Speed, mm/s"), tr("Acceleration, mm/s²"), tr("Time, s")),
        *(tr("Force, N"), tr("Payload, kg"), tr("Dwell, s")),
    )
    rows = (
        (tr("{number}, added", number=n) if move.added else n, *map(_cell, move[:8]))
        for n, move in enumerate(listed, start=1)
    )
    yield table(rows, "11 >10 >10 >11 >15 >11 >11 >11 >10", header, id="moves")
    yield tag("p", tr("The cycle takes {time} s.", time=number(sum(m.time_s + m.dwell_s for m in listed))), css="small")


def _phase_table(cycle: Phases, listed: list[MoveFigures]) -> Iterator[Html]:
    names = [str(PHASE_LABELS[phase.name]) for phase in cycle[:_MOST_PHASES]]
    for n, move in enumerate(listed, start=1):
        for at in (at for at in move.phases if at < _MOST_PHASES):
            names[at] = tr("move {number}: {name}", number=n, name=names[at])
    header = ("", tr("Phase"), tr("Time, s"), tr("Share q"), tr("Mean n, rpm"), tr("Force F, N"), tr("Torque T, N m"))
    rows = (
        (n, names[n - 1], *map(_cell, (p.time_s, p.share, p.rpm, p.force_n, p.torque_nm)))
        for n, p in enumerate(cycle[:_MOST_PHASES], start=1)
    )
    yield table(rows, "5 20 >12 >14 >16 >16 >17", header, id="phases")
    remarks = [tr("A positive force pushes the nut outwards, away from the drive end. The torque is the motor's.")]
    if len(cycle) > _MOST_PHASES:
        remarks.append(tr("These are the first {shown} of {count} phases.", shown=_MOST_PHASES, count=len(cycle)))
    if len(cycle) > MOST_TERMS:
        remarks.append(tr("Sums of more than {count} terms are not written out.", count=MOST_TERMS))
    yield tag("p", " ".join(remarks), css="small")


def _cell(value: float | None) -> str:
    return "-" if value is None else typeset(number(value))


def _passage(passage: Passage) -> Iterator[Html]:
    givens = (
        tag("span", _stated(term.symbol, term.value, term.unit, "given"), f" ({term.label})") for term in passage.givens
    )
    yield tag("p", join(givens, "; "), css="givens")
    yield from (tag("p", typeset(remark), css="small") for remark in passage.remarks)
    if passage.steps:
        yield table(map(_step, passage.steps), "20 62 >18", css="steps")


def _stated(symbol: str, value: float | None, unit: str, css: str) -> Html:
    return tag("span", typeset(f"{symbol} = {_amount(value, unit)}"), css=css)


def _amount(value: float | None, unit: str) -> str:
    gap = "" if unit in ("", "°") else "\N{NO-BREAK SPACE}"
    return number(value) if value is None else f"{number(value)}{gap}{unit}"


def _step(term: Term) -> tuple[object, ...]:
    working = [tag("span", typeset(f"{term.symbol} = {term.formula}"), css="formula")]
    if term.numbers:
        working += [tag("br"), tag("span", typeset(f"= {term.numbers}"), css="numbers")]
    return term.label, join(working), tag("b", typeset(_amount(term.value, term.unit)), css="result")


def _outcome(compared: Comparison, check: Check) -> Html:
    relation = {"≤": ">", "≥": "<"}[compared.relation] if check.status == FAIL else compared.relation
    parts: list[object] = [
        _stated(compared.value, check.value, check.unit, "value"),
        f" {relation} " if check.utilisation is not None else "; ",
        _stated(compared.limit, check.limit, check.unit, "limit"),
        " → ",
        tag("b", STATUS_LABELS[check.status], css=check.status),
    ]
    if check.utilisation is not None:
        parts.append(", " + tr("{percent} % used", percent=percent_figure(check.utilisation)))
    return tag("p", *parts, f" ({check.note})" if check.note else "", css="outcome")
