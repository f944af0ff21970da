import json

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from tests.engine.documents.reading import page_of
from tests.orchard import FOLDER, edited_source


@pytest.fixture
def raised(tmp_path):
    edited_source(("{quota: 20%}", "{quota: 25%}")).write(tmp_path / "new")
    return tmp_path / "new"


def diff(*arguments):
    return CliRunner().invoke(app, ["diff", str(FOLDER), *map(str, arguments)])


def test_text_output(raised):
    result = diff(raised)
    assert result.exit_code == 0
    for words in ("parameter quota: 20% → 25%", "il [-20%-]{+25%+} resta", "2.400,00 euro → 2.250,00 euro", "1 of 2"):
        assert words in result.stdout


def test_as_json(raised):
    assert json.loads(diff(raised, "--json").stdout)["changed_clauses"] == ["scoperto_gelo"]


def test_as_a_redline(raised, tmp_path):
    assert diff(raised, "-o", tmp_path / "redline.html").exit_code == 0
    page = page_of((tmp_path / "redline.html").read_bytes(), "html")
    assert (page.xpath("//del/text()"), page.xpath("//ins/text()")) == (["20%"], ["25%"])
    assert "2.250,00 euro" in page.xpath("//td/text()")


def test_nothing_changed():
    assert "No difference in meaning." in diff(FOLDER).stdout


def test_a_rulebook_that_is_not_there_is_a_wrong_call():
    assert diff("no-such-rulebook").exit_code == 2


def test_a_broken_rulebook_is_refused_with_its_place(tmp_path):
    edited_source(("scalare(danno)", "scalare(dano)")).write(tmp_path)
    result = diff(tmp_path)
    assert (result.exit_code, "rulebook.yaml:" in result.stderr) == (1, True)
