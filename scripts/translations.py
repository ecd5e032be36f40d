"""Brings the Qt translation files up to date with the source. Run: .venv/bin/python scripts/translations.py

New sentences are added as unfinished, and dead ones dropped. Translate them in Qt Linguist or an editor,
then run this again to compile them.
"""

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from ballscrew_wb.language import LANGUAGES, TRANSLATIONS, translations
from ballscrew_wb.text import CONTEXT

PACKAGE = Path(__file__).parents[1] / "ballscrew_wb"
#: FreeCAD looks for a compiled file under its own code for each variant of a language.
LOCALES = {"es": ("es-ES", "es-AR")}


def templates() -> list[str]:
    """Every literal that is passed to `tr` or `Text`, in the order of the source."""
    found = []
    for path in sorted(PACKAGE.rglob("*.py")):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "Text") and isinstance(call.args[0], ast.Constant):
                found.append(str(call.args[0].value))
    return list(dict.fromkeys(found))


def write_source(path: Path, code: str, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=code)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for template in templates():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = template
        state = {} if template in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(template)
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True) + b"\n")


def compile_source(source: Path, target: Path) -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, "-silent", source, "-qm", target], check=True)


if __name__ == "__main__":
    for language in LANGUAGES[1:]:
        file = TRANSLATIONS / f"{CONTEXT}_{language}.ts"
        done = translations(language)
        write_source(file, language, done)
        for locale in LOCALES[language]:
            compile_source(file, TRANSLATIONS / f"{CONTEXT}_{locale}.qm")
        print(f"{file.name}: {len(set(templates()) - set(done))} of {len(templates())} sentences unfinished")
