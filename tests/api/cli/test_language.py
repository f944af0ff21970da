import pytest
from typer.testing import CliRunner

from api.cli.main import app


@pytest.mark.parametrize(
    ("arguments", "english", "italian"),
    [
        (["eval", "x", "y", "absent.json"], "absent.json: ", "Non si può leggere absent.json"),
        (["render", "x", "-o", "out"], "does not tell the format", "non si capisce il formato"),
        (["keys", "revoke", "x"], "error: There is no key", "errore: Non c'è una chiave"),
    ],
)
def test_errors_are_english_unless_asked(arguments, english, italian, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("CLAUSOLA_DATABASE_URL", raising=False)
    assert italian in CliRunner().invoke(app, [*arguments, "--language", "it"]).stderr
    assert english in CliRunner().invoke(app, arguments).stderr
