"""Languages outside the GUI. They come from the same Qt translation files, read without Qt."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from ballscrew_wb.text import CONTEXT, set_translator

LANGUAGES = ("en", "es")

# A wheel carries the files inside the package; an addon has them beside it.
_PACKAGED = Path(__file__).with_name("translations")
TRANSLATIONS = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[1] / "resources" / "translations"


@cache
def translations(code: str) -> dict[str, str]:
    """Each template in the language `code`."""
    if code == "en":
        return {}
    messages = ElementTree.parse(TRANSLATIONS / f"{CONTEXT}_{code}.ts").iter("message")
    return {m.findtext("source", ""): text for m in messages if (text := m.findtext("translation"))}


@contextmanager
def language(code: str) -> Iterator[None]:
    """Within the block, sentences come in the language `code`."""
    known = translations(code)
    before = set_translator(lambda template: known.get(template, template))
    try:
        yield
    finally:
        set_translator(before)
