from string import Formatter

from ballscrew_wb.language import TRANSLATIONS, translations
from scripts.translations import compile_source, templates


def fields(template):
    return {(name, form) for _, name, form, _ in Formatter().parse(template) if name}


def test_every_sentence_is_translated_with_its_fields():
    """If this fails, run scripts/translations.py and translate what is new."""
    spanish = translations("es")
    assert set(spanish) == set(templates())
    assert [source for source, text in spanish.items() if fields(source) != fields(text)] == []


def test_the_compiled_file_is_up_to_date(tmp_path):
    compile_source(TRANSLATIONS / "BallScrew_es.ts", tmp_path / "fresh.qm")
    assert {path.read_bytes() for path in TRANSLATIONS.glob("*.qm")} == {(tmp_path / "fresh.qm").read_bytes()}


def test_the_command_line_speaks_spanish(cli, axis_file):
    source = axis_file("[axis]\nspan = 600\n[motion]\nforce = 500\nspeed = 50\n")
    assert "cumple. Lo más cercano a su límite" in cli("size", source, "--language", "es")[1]
    assert "passes" in cli("size", source)[1]
