"""Where the addon's icons are. The paths are never saved in a document."""

from pathlib import Path

RESOURCES = Path(__file__).parents[2] / "resources"


def icon(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")
