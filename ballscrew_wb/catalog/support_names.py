"""Finds supports by the names that people write: bk12, SNR BK 12, FK8, BK12/BF12, BK/BF12."""

import re
from functools import cache

from ballscrew_wb.catalog.supports import Support, supports
from ballscrew_wb.errors import InputError, excerpt, nearest_hint
from ballscrew_wb.text import tr


def find_supports(text: str) -> list[Support]:
    """One support, or each of a set. Raises `InputError` for a name that is not in the catalogue."""
    # A seller's C7 or C5 names the grade of screw that the bearing suits.
    names = re.split(r"[/+,]|(?<=[0-9]) +(?=[A-Za-z]{2})", re.sub(r"(?i)(?<=[0-9])[- ]C[357]\b", "", text))
    size = re.sub(r"\D", "", names[-1])  # BK/BF12 gives the size once
    return [_find(name.strip() if re.search(r"\d", name) else name.strip() + size) for name in names]


def _find(name: str) -> Support:
    if found := _by_name().get(_bare(name)):
        return found
    # Another size is no misspelling, so only those of this size are suggested.
    size = re.sub(r"\D", "", _bare(name))
    alike = [known for known in supports() if re.sub(r"\D", "", _bare(known)) == size]
    series = [known for known in supports() if _bare(known).startswith(re.sub(r"\d.*", "", _bare(name)))]
    hint = (
        nearest_hint(name.upper(), alike)
        if alike
        else tr("expected one of: {names}", names=", ".join(series or supports()))
    )
    raise InputError(tr('has "{value}", which is no support of the catalogue; {hint}', value=excerpt(name), hint=hint))


@cache
def _by_name() -> dict[str, Support]:
    return {_bare(name): support for support in supports().values() for name in (support.name, support.part)}


def _bare(name: str) -> str:
    """Without case, spacing, a size's leading zero and the first half of NTN-SNR."""
    return re.sub(r"^ntn|(?<=[a-z])0+", "", re.sub(r"[\s_-]+", "", name.lower()))
