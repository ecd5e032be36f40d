"""Whether a drive fits its frame, as the model has found it. With the sizing it makes the one verdict."""

from typing import NamedTuple

from ballscrew_wb.text import Text, sentences, tr

FITS, MISFITS, NOT_CHECKED = "fits", "does not fit", "not checked"
_MOST_NAMED = 2  # faults, in the verdict itself


class Fit(NamedTuple):
    state: str
    faults: tuple[Text, ...] = ()  # what does not fit, or why it is not checked
    open_points: tuple[Text, ...] = ()  # what the model gives no means to check
    remarks: tuple[Text, ...] = ()

    @property
    def summary(self) -> str:
        """What follows the verdict's first sentence."""
        named, more = self.faults[:_MOST_NAMED], len(self.faults) - _MOST_NAMED
        return sentences(
            *map(str, named),
            tr("Further faults: {count}.", count=more) if more > 0 else "",
            *map(str, (*self.open_points, *self.remarks) if self.state == FITS else ()),
        )

    @property
    def warning(self) -> str:
        """For a line that is ordered by; empty if it fits."""
        if self.state == FITS:
            return ""
        return tr("The drive does NOT FIT its frame.") if self.state == MISFITS else tr("Its fit is NOT CHECKED.")


OUT_OF_DATE = Fit(NOT_CHECKED, (Text("The model has changed: recompute the document."),))
