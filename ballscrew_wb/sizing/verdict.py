"""A part's result in a sentence."""

import math
from collections.abc import Sequence

from ballscrew_wb.sizing.limit import (
    Check,
)
from ballscrew_wb.text import Text, figure, sentences, tr


def verdict_text(part: str, passes: bool, label: Text, check: Check, unrated: Sequence[Text]) -> str:
    """A part's result in a sentence, with every check that could not be rated."""
    percent = percent_figure(check.utilisation or 0.0)
    if passes:
        text = tr(
            "{part} passes. Closest to its limit: {check}, at {percent} %.", part=part, check=label, percent=percent
        )
    elif check.utilisation == math.inf and check.note:
        text = tr("{part} fails. {check}: {cause}.", part=part, check=label, cause=check.note)
    else:
        text = tr(
            "{part} fails. Furthest past its limit: {check}, at {percent} %.", part=part, check=label, percent=percent
        )
    return sentences(text, unrated_text(unrated))


def unrated_text(unrated: Sequence[Text]) -> str:
    return tr("Not rated: {checks}.", checks=", ".join(map(str, unrated))) if unrated else ""


def percent_figure(utilisation: float) -> str:
    """Whole percent, rounded up, so that a failure never reads 100."""
    return figure(math.ceil(100 * utilisation - 1e-6) if math.isfinite(utilisation) else utilisation)
