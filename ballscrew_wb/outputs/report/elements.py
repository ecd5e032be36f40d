"""Pieces of HTML that both a browser and Qt's rich text lay out. Every plain string is escaped."""

import base64
import re
from collections.abc import Iterable, Sequence

from ballscrew_wb.outputs.markup import escaped

_SUBSCRIPT = re.compile(r"_([^\W_]+)")
_POWER = re.compile(r"\^(?:\(([^()]*)\)|(−?\d+(?:\.\d+)?))")


class Html(str):
    """Markup, which is not escaped again."""


def join(parts: Iterable[object], between: str = "") -> Html:
    return Html(between.join(part if isinstance(part, Html) else escaped(part) for part in parts))


def tag(name: str, *content: object, **attributes: object) -> Html:
    """An attribute's underscores are hyphens, and `css` is its class."""
    pairs = ((key.replace("_", "-").replace("css", "class"), value) for key, value in attributes.items() if value != "")
    start = "<" + name + "".join(f' {key}="{escaped(value)}"' for key, value in pairs) + ">"
    return Html(start if name in ("img", "br") else f"{start}{join(content)}</{name}>")


def table(rows: Iterable[Sequence[object]], columns: str, header: Sequence[object] = (), **attributes: object) -> Html:
    """`columns` has a word for each: its width in percent, after `>` if it is aligned right."""
    looks = [
        {"width": f"{word.lstrip('>')}%", "align": "right" if word[0] == ">" else "left"} for word in columns.split()
    ]

    def row(name: str, cells: Sequence[object]) -> Html:
        return tag("tr", *(tag(name, cell, **look) for cell, look in zip(cells, looks, strict=True)))

    head = [tag("thead", row("th", header))] if header else []
    body = join((row("td", cells) for cells in rows), "\n")
    return tag("table", *head, body, width="100%", cellspacing=0, **attributes)


def bullets(items: Iterable[object]) -> Html:
    return tag("ul", *(tag("li", item) for item in items))


def image(data: bytes, kind: str, description: object, width: int, height: int) -> Html:
    """`kind` is "svg" or "png", and the size is in CSS pixels."""
    source = f"data:image/{'svg+xml' if kind == 'svg' else kind};base64,{base64.b64encode(data).decode()}"
    return tag("img", alt=description, width=width, height=height, src=source)


def typeset(notation: str) -> Html:
    """A formula, with its subscripts and powers in their places."""
    raised = _POWER.sub(lambda match: f"<sup>{match[1] or match[2]}</sup>", escaped(notation))
    return Html(_SUBSCRIPT.sub(r"<sub>\1</sub>", raised))
