import json
import shutil

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from tests.engine.analyse.books import HERE


@pytest.fixture
def check(tmp_path, monkeypatch):
    for folder in ("parts/base-prova", "bad/conflict", "bad/unused", "good/tables"):
        shutil.copytree(HERE / folder, tmp_path / folder.partition("/")[2])
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(app, ["check", *arguments])


def test_a_sound_rulebook_gets_a_summary(check):
    result = check("tables")
    assert result.exit_code == 0
    assert result.stdout.splitlines()[-5:] == [
        "tables: passes (1 note)",
        "  examples  1 of 1 give the expected answer",
        "  coverage  2 of 2 computing clauses apply in an example",
        "  values    3 of 3 proved to be set by exactly one clause wherever they are needed",
        "  tables    6 of 6 proved to have no overlap, and no gap or missing option that they do not declare",
    ]


def test_a_hole_fails_and_comes_with_a_request(check):
    result = check("conflict", "tables")
    assert result.exit_code == 1
    assert 'a request that shows it: {"certificato":{"prodotto":"pere"' in result.stdout
    assert "conflict: does not pass (1 error, 1 note)" in result.stdout
    assert "tables: passes" in result.stdout


def test_warnings_do_not_fail(check):
    result = check("unused")
    assert (result.exit_code, "unused: passes (5 warnings, 1 note)" in result.stdout) == (0, True)


def test_json(check):
    result = check("conflict", "base-prova", "--json")
    failing, part = json.loads(result.stdout)
    assert (result.exit_code, failing["passed"], part["passed"]) == (1, False, True)
    assert failing["diagnostics"][-1]["example"]["question"] == "liquidazione"


@pytest.mark.parametrize("name", ["great-lakes-2061", "", "x" * 5000])
def test_no_such_rulebook_is_a_wrong_call(check, name):
    result = check("tables", name)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "There is no bundled rulebook" in result.stderr


def test_a_folder_that_is_no_rulebook_does_not_pass(check):
    result = check(".")
    assert (result.exit_code, "there is no rulebook.yaml here" in result.stdout) == (1, True)
