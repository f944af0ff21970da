import json

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from tests.engine.sources.greenhouses import LABELS, TEXT, rulebook_of


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rulebook_of(sources=LABELS.replace("    avviso: Art. 3 §1\n", "")).source.write("serre")
    (tmp_path / "serre.txt").write_text(TEXT, encoding="utf-8")
    return lambda line: CliRunner().invoke(app, line.split())


def test_from_labels_to_a_report_with_nothing_unexplained(run, tmp_path):
    assert "[Art. 3 §1] Art. 3 - Avviso" in run("sources list serre.txt").output
    assert run("sources pin serre serre.txt").exit_code == 0
    checked = run("check serre --source serre.txt")
    assert checked.exit_code == 1
    assert "no clause covers Art. 3 §1" in checked.output and "2 unexplained, 3 explained" in checked.output
    pasted = next(line for line in checked.output.splitlines() if line.startswith("    avviso: "))
    file = tmp_path / "serre/sources.yaml"
    file.write_text(file.read_text("utf-8").replace("  tables:", f"{pasted}\n  tables:"), "utf-8")
    checked = run("check serre --source serre.txt --json")
    (report,) = json.loads(checked.stdout)
    assert (checked.exit_code, report["passed"], report["source"]["unexplained"]) == (0, True, 0)


def test_the_report_speaks_italian(run):
    assert "nessuna clausola copre Art. 3 §1" in run("sources report serre serre.txt --language it").output


@pytest.mark.parametrize(
    ("line", "status", "said"),
    [
        ("check serre --source absent.pdf", 2, "cannot be opened"),
        ("check --source serre.txt", 2, "one rulebook"),
        ("check serre --source empty.txt", 1, "has no text"),
        ("sources pin great-lakes-2016 serre.txt", 2, "bundled"),
    ],
)
def test_refusals(run, tmp_path, line, status, said):
    (tmp_path / "empty.txt").touch()
    result = run(line)
    assert (result.exit_code, said in result.stderr) == (status, True)
