import pytest
from typer.testing import CliRunner

from api.cli.main import app
from engine import Source, bundled_sources, check_source, load_rulebook
from engine.load import find_source

PARTS = [name for name, source in bundled_sources().items() if source.abstract]


def new(folder, *words):
    return CliRunner().invoke(app, ["new", str(folder), *words])


def complaints(folder):
    return [str(found) for found in check_source(*find_source(folder)).diagnostics if found.severity != "note"]


@pytest.mark.parametrize(
    "words",
    [[], ["--wording", "en"], ["--from", "base-italia"], ["--from", "base-soglia", "--from", "base-perizia-colture"]],
    ids=" ".join,
)
def test_a_new_rulebook_checks_clean(tmp_path, words):
    assert new(tmp_path / "Polizza 2027", *words).exit_code == 0
    assert load_rulebook(tmp_path / "Polizza 2027").id == "polizza-2027"
    assert complaints(tmp_path / "Polizza 2027") == []


@pytest.mark.parametrize("parent", [*PARTS, "great-lakes-2016"])
def test_every_bundled_part_can_start_a_rulebook_that_answers_its_example(tmp_path, parent):
    assert new(tmp_path / "own", "--from", parent).exit_code == 0
    rulebook = load_rulebook(tmp_path / "own")
    example = rulebook.examples[0]
    assert rulebook.answer(example.question, example.request)["result"].keys() >= example.expect.keys()


def test_a_value_with_no_stand_in_is_left_undecided(tmp_path):
    text = """{format: 1, id: part, title: Part, version: "1", abstract: true, extends: base-colture,
               values: {partita: {sconto: {type: percent, label: Sconto}}}}"""
    Source({"rulebook.yaml": text}).write(tmp_path / "part")
    assert new(tmp_path / "own", "--from", "part", "--title", "A: {{ title }} # too").exit_code == 0
    assert "set: {sconto: undecided}" in (tmp_path / "own/rulebook.yaml").read_text()
    assert load_rulebook(tmp_path / "own").title == "A: {{ title }} # too"


def test_nothing_is_written_over_or_left_behind(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert "not an empty folder" in new(tmp_path).output
    refused = new(tmp_path / "own", "--from", "base-sogila")
    assert (refused.exit_code, "Did you mean 'base-soglia'?" in refused.output) == (2, True)
    assert [file.name for file in tmp_path.iterdir()] == ["notes.txt"]


def test_the_two_rule_example_is_short_and_clean():
    assert len(Source.from_path("examples/two-rules").files["rulebook.yaml"].splitlines()) < 30
    assert complaints("examples/two-rules") == []
