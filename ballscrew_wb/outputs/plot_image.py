"""Turns a plot into an SVG or PNG image. matplotlib is imported only here, and late."""

import io
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

from ballscrew_wb.outputs.plots import Plot
from ballscrew_wb.sizing.design import Design
from ballscrew_wb.text import tr


class Theme(NamedTuple):
    paper: str
    ink: str
    colours: tuple[str, ...]  # C0 the design's curve, C1 a second one, C2 a third, C3 what the axis asks


LIGHT = Theme("#ffffff", "#1c2430", ("#1f5fa8", "#1d8a6b", "#8a6d1d", "#c8431f"))
DARK = Theme("#26292e", "#e6e8eb", ("#72b3ff", "#57d0a9", "#e0c060", "#ff8f6b"))


def matplotlib_missing() -> str:
    """Why there are no plots; "" if there are."""
    return "" if _can_plot() else tr("The plots need matplotlib, which is not installed.")


@cache
def _can_plot() -> bool:
    try:
        import_module("matplotlib.figure")
    except ImportError:
        return False
    return True


def plot_image(
    plot: Plot, design: Design, kind: str, inches: tuple[float, float], dpi: float = 200, theme: Theme = LIGHT
) -> bytes:
    """`kind` is "svg" or "png". The user's own matplotlib settings are neither used nor changed."""
    import matplotlib
    from cycler import cycler
    from matplotlib.figure import Figure

    style: Any = {
        **{key: value for key, value in dict.items(matplotlib.rcParamsDefault) if key != "backend"},
        **dict.fromkeys(("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color"), theme.ink),
        **dict.fromkeys(("figure.facecolor", "axes.facecolor"), theme.paper),
        "axes.prop_cycle": cycler(color=theme.colours),
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.grid": True,
        "axes.formatter.useoffset": False,
        "grid.color": theme.ink,
        "grid.alpha": 0.12,
        "font.size": 7.5,
        "legend.frameon": False,
        "legend.fontsize": 7,
        "svg.hashsalt": "ballscrew",  # the same design gives the same file
    }
    with matplotlib.rc_context(style):
        figure = Figure(figsize=inches, dpi=dpi, layout="constrained")
        plot.draw(figure, design)
        image = io.BytesIO()
        figure.savefig(image, format=kind, metadata={"Date": None, "Creator": None} if kind == "svg" else None)
    return image.getvalue()
