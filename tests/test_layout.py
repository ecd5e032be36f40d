"""What import-linter cannot hold."""

import tomllib
from collections import Counter

from tests.checkout import ROOT

MODULES = list((ROOT / "ballscrew_wb").rglob("*.py"))


def test_no_folder_has_more_than_25_modules():
    assert max(Counter(path.parent for path in MODULES).values()) <= 25


def test_the_wheel_has_every_package():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert {".".join(path.parent.relative_to(ROOT).parts) for path in MODULES} <= set(listed)


def test_no_module_hides_an_import_in_a_string():
    """They load only what lies below or beside them. plot_image.py asks whether matplotlib is there."""
    named = {path.name for path in MODULES if "import_module(" in path.read_text(encoding="utf-8")}
    assert named == {"lazy_names.py", "parts.py", "plot_image.py", "registry.py"}


def test_the_top_folder_puts_one_package_on_freecads_path():
    assert [path.parent.name for path in ROOT.glob("*/__init__.py")] == ["ballscrew_wb"]
