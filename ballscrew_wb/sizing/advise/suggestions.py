"""Changes that a passing design does not need, but that make it simpler to buy or to build."""

from ballscrew_wb.errors import InputError
from ballscrew_wb.sizing.advise.changes import Change
from ballscrew_wb.sizing.check.evaluate import evaluate
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.sizing.rank.practice import has_special_end, may_be_chosen
from ballscrew_wb.sizing.rank.ranking import ranked
from ballscrew_wb.sizing.shortlist.nuts import shortlist
from ballscrew_wb.text import Text

_WORTH_A_SUPPORT = 1.5  # the ratio of diameters from which a far support is the cheaper way


def suggest(design: Design) -> tuple[Change, ...]:
    """Each is proven by sizing the changed axis."""
    return tuple(filter(None, (_stock_end(design), _far_support(design))))


def _stock_end(design: Design) -> Change | None:
    if not has_special_end(design) or not design.layout.bushing or design.layout.drivetrain:
        return None
    axis = design.axis.changed("select", bushing=False)
    [plain] = evaluate(axis, [design.nut])
    return Change(Text("the stock end, without a locking bushing"), axis) if may_be_chosen(plain) else None


def _far_support(design: Design) -> Change | None:
    if design.axis.mounting != "fixed-free" or design.axis.pinned:
        return None
    axis = design.axis.changed("axis", mounting="fixed-supported")
    try:
        best = ranked(evaluate(axis, shortlist(axis)), axis.select.prefer)[0]
    except InputError:  # no floating block goes with these parts
        return None
    if may_be_chosen(best) and _WORTH_A_SUPPORT * best.nut.screw.diameter <= design.nut.screw.diameter:
        return Change(Text("a support at the far end, with which {size} is enough", size=best.nut.screw.size), axis)
    return None
