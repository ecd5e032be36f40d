"""What the Addon Manager and an old Python meet first."""

import ast
import tomllib
from xml.etree import ElementTree

from tests.checkout import ROOT


def test_the_manifest_names_its_python_and_readme_and_installs_nothing():
    package = ElementTree.parse(ROOT / "package.xml").getroot()
    required = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["requires-python"]
    assert ">=" + package.findtext("{*}pythonmin") == required
    assert package.findtext("{*}url[@type='readme']").endswith("README.md")
    assert package.find(".//{*}depend") is None


def test_an_old_python_can_read_the_start_up_files():
    for name in ("Init.py", "InitGui.py"):
        assert ast.parse((ROOT / name).read_text(), feature_version=(3, 6)).body
