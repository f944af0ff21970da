import json

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from tests.orchard import FOLDER, edited_source

# Frost pays 30 points of 10,000 euro, less the scoperto. Hail has none.
CLAIMS = """Certificato;Assicurato;Prodotto;Avversità assicurate;Valore assicurato;Sinistro;Avversità;Danno
01;Azienda A;Mele;gelo, grandine;10.000,00;S1;Gelo;50%
02;Azienda B;Pere;gelo, grandine;10.000,00;S1;Grandine;50%
"""


@pytest.fixture
def impact(tmp_path):
    edited_source(("{quota: 20%}", "{quota: 25%}")).write(tmp_path / "new")

    def run(*arguments, claims=CLAIMS):
        (tmp_path / "claims.csv").write_text(claims, encoding="cp1252")
        paths = map(str, (FOLDER, tmp_path / "new", tmp_path / "claims.csv"))
        return CliRunner().invoke(app, ["impact", *paths, *arguments])

    return run


def test_text_output(impact):
    result = impact()
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert result.exit_code == 0
    assert {"Lower 1 2.400,00 2.250,00 −150,00", "Pere 1 3.000,00 3.000,00 0,00", "quota: 20% → 25%"} <= set(lines)
    assert "Art. 2, Scoperto per il gelo" in lines
    assert lines[-1] == "Indennizzo totale: 5.400,00 → 5.250,00 EUR (−150,00, −2,78%)"


def test_as_json_with_a_row_for_each_request(impact, tmp_path):
    result = impact("--json", "-o", str(tmp_path / "rows.csv"), claims=CLAIMS + "03;;Kiwi\n")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["total"]["difference"], report["fault_count"]) == (1, "-150.00", 1)
    assert ";2400,00;2250,00;-150,00;" in (tmp_path / "rows.csv").read_text(encoding="utf-8")


def test_an_unknown_breakdown_is_a_wrong_call(impact):
    assert impact("--by", "provincia").exit_code == 2
