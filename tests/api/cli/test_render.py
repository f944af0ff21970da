import json

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from api.cli.render import Edition, Format
from engine.documents import EDITIONS, FORMATS
from tests.engine.documents.reading import says, text_of
from tests.orchard import FOLDER, frost_claim


def render(*arguments, given=None):
    return CliRunner().invoke(app, ["render", str(FOLDER), *map(str, arguments)], input=json.dumps(given))


@pytest.mark.parametrize("format", FORMATS)
def test_the_extension_chooses_the_format(tmp_path, format):
    file = tmp_path / f"condizioni.{format.upper()}"
    assert render("-o", file).exit_code == 0
    assert says(text_of(file.read_bytes(), format), "Art. 2 – Scoperti")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--edition", "reviewer"], "Che cosa fa il motore"),
        (["--edition", "dip"], "Che obblighi ho?"),
        (["--certificate", "-"], "Clausole omesse: 2."),
        (["--statement", "-", "--edition", "letter", "--number", "D-17", "--date", "2025-07-01"], "1° luglio 2025"),
        (["--statement", "-"], "Prospetto di liquidazione"),
        (["--statement", "-", "--question", "liquidazione", "--full"], "Non si applica"),
    ],
)
def test_each_document(options, words):
    result = render("-o", "-", "--format", "md", *options, given=frost_claim())
    assert (result.exit_code, words in result.stdout) == (0, True)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["-o", "out.txt"], "--format"),
        (["-o", "missing/out.md"], "cannot be written"),
        (["-o", "out.md", "--edition", "letter"], "needs --statement"),
        (["-o", "out.md", "--number", "7"], "--edition letter"),
        (["-o", "out.md", "--full"], "--statement"),
        (["-o", "out.md", "--statement", "-", "--edition", "dip"], "--edition"),
        (["-o", "out.md", "--certificate", "-", "--edition", "dip"], "whole product"),
        (["-o", "out.md", "--statement", "-", "--question", "rinnovo"], "no question 'rinnovo'"),
    ],
)
def test_a_wrong_call(tmp_path, monkeypatch, options, words):
    monkeypatch.chdir(tmp_path)
    result = render(*options)
    assert (result.exit_code, words in result.stderr) == (2, True)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("option", ["--certificate", "--statement"])
@pytest.mark.parametrize(
    ("given", "words"), [(frost_claim(prodotto="mela"), "/certificato/prodotto"), (None, "object")]
)
def test_a_refused_request_leaves_the_earlier_file(tmp_path, option, given, words):
    file = tmp_path / "out.pdf"
    file.write_text("earlier")
    result = render("-o", file, option, "-", given=given)
    assert (result.exit_code, words in result.stderr, file.read_text()) == (1, True, "earlier")


def test_the_command_offers_every_format_and_edition():
    assert (tuple(Format), tuple(Edition)) == (FORMATS, (*EDITIONS, "annex", "letter"))


def test_the_insurer_is_a_setting_and_a_bad_logo_is_refused(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSOLA_INSURER_NAME", "Mutua di prova")
    monkeypatch.setenv("CLAUSOLA_COMPLAINTS_ADDRESS", "Via di prova 1")
    text = render("-o", "-", "--format", "md", "--edition", "dip-aggiuntivo").stdout
    assert "Mutua di prova" in text and "Via di prova 1" in text and "Compagnia di prova" not in text
    monkeypatch.setenv("CLAUSOLA_INSURER_LOGO", str(tmp_path / "absent.png"))
    result = render("-o", tmp_path / "out.md")
    assert (result.exit_code, "CLAUSOLA_INSURER_LOGO: No such file" in result.stderr) == (2, True)
