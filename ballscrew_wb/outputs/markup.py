"""Keeps text from being read as markup."""

import html
import re

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: object) -> str:
    """Without the characters that XML and UTF-8 cannot hold."""
    return _NOT_IN_XML.sub("\ufffd", str(text))


def escaped(text: object) -> str:
    """For HTML, SVG and any other XML, in an element or in an attribute."""
    return html.escape(printable(text))
