"""The errors whose message is written for the user: the place, the cause and the cure."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches

from ballscrew_wb.text import tr


class BallScrewError(Exception):
    """Base of every error that is shown as a message, without a traceback."""


class InputError(BallScrewError, ValueError):
    """A file, value or selection that cannot be used."""


class SettingError(InputError):
    """One setting of an axis is wrong. Each front end names the setting in its own way."""

    def __init__(self, section: str, key: str, problem: str) -> None:
        super().__init__(" ".join(filter(None, (f"[{section}]", key, problem))))
        self.section, self.key, self.problem = section, key, problem


class PropertyError(InputError):
    """One property of a document object is wrong. The panel names its field in place of it."""

    def __init__(self, name: str, problem: str) -> None:
        super().__init__(f"{name} {problem}")
        self.name, self.problem = name, problem


class DoesNotFit(InputError):
    """The drive cannot be built on its frame, so nothing is drilled without the user's say."""

    def __init__(self, heading: str, faults: Sequence[str]) -> None:
        super().__init__(" ".join((heading, *faults)))
        self.faults = faults


class CadQueryMissing(BallScrewError):
    """No Python with CadQuery was found."""


class BuildError(BallScrewError):
    """A solid or a file could not be made."""


class Cancelled(BallScrewError):
    """The user stopped the work."""


def excerpt(value: object) -> str:
    """A user's value, short and printable enough for a message."""
    text = str(value)
    shown = "".join(letter if letter.isprintable() else " " for letter in text[:60])
    return shown + "…" if len(text) > 60 else shown


def nearest_hint(word: str, known: Iterable[str]) -> str:
    """The cure for a misspelt word: the nearest known one, or else all of them."""
    by_lower = {name.lower(): name for name in known}
    if near := get_close_matches(word[:80].lower(), by_lower, n=1):
        return tr('did you mean "{name}"?', name=by_lower[near[0]])
    return tr("expected one of: {names}", names=", ".join(by_lower.values()))
