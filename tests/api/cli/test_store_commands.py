"""clausola users, keys and registry."""

from contextlib import closing

import pytest
from typer.testing import CliRunner

from api import services as services_package
from api.cli.main import app
from api.errors import Forbidden, NotSignedIn
from api.services.access import OPERATOR
from engine import Source, load_rulebook
from tests.api.office import PASSWORD, RULEBOOKS, SOURCES, Office, with_share
from tests.engine.check import tariffs


@pytest.fixture
def office(tmp_path, monkeypatch):
    url = f"sqlite:///{tmp_path}/clausola.db"
    monkeypatch.setenv("CLAUSOLA_DATABASE_URL", url)
    monkeypatch.setattr(services_package, "bundled_sources", lambda: SOURCES)
    with closing(Office(url)) as office:
        yield office


def run(*arguments, status=0, typed=None):
    result = CliRunner().invoke(app, list(map(str, arguments)), input=typed, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def test_a_key_is_all_that_goes_to_standard_output(office):
    secret = run("keys", "create", "system", "--scope", "evaluate", "--scope", "decisions:read").stdout.strip()
    actor = office.services.authenticate(secret)
    assert actor.permissions == {"evaluate", "decisions:read"}
    key_id = actor.name.removeprefix("key:")
    listed = run("keys", "list").stdout
    assert key_id in listed
    assert secret not in listed
    run("keys", "revoke", key_id)
    with pytest.raises(NotSignedIn):
        office.services.authenticate(secret)
    assert "certificates:write" in run("keys", "create", "system", "--scope", "all", status=1).stderr


def test_users(office):
    run("users", "create", "prova", "--role", "underwriter", "--name", "Utente di prova", typed=f"{PASSWORD}\r\n")
    assert office.services.sessions.sign_in("prova", PASSWORD).actor.display_name == "Utente di prova"
    run("users", "password", "prova", typed="another long password")
    run("users", "update", "prova", "--role", "administrator")
    assert office.services.sessions.sign_in("prova", "another long password").actor.roles == ("administrator",)
    run("users", "update", "prova", "--deactivate")
    assert run("users", "list").stdout.splitlines()[-1].split()[-2:] == ["administrator", "no"]
    assert "12" in run("users", "create", "other", "--role", "underwriter", typed="", status=1).stderr
    run("users", "update", "prova", status=2)
    assert office.services.audit.search(OPERATOR, subject="user:prova", by="command-line").items


def test_export_and_import_keep_every_byte(office, tmp_path):
    run("registry", "export", "prova", "-o", tmp_path / "git", "--ancestors")
    for original in RULEBOOKS.rglob("*.yaml"):
        assert (tmp_path / "git" / original.relative_to(RULEBOOKS)).read_bytes() == original.read_bytes()
    assert load_rulebook(tmp_path / "git/prova").digest == office.services.registry.version(OPERATOR, "prova").digest
    assert "already has these files" in run("registry", "import", tmp_path / "git/prova", "--submit").stderr

    Source(with_share(25)).write(tmp_path / "git/prova")
    run("registry", "import", tmp_path / "git/prova", "--submit", "--author", "compliance-reviewer")
    assert run("registry", "list", "prova").stdout.splitlines()[-1].split()[:3] == ["prova", "2", "in_review"]
    assert office.services.registry.version(OPERATOR, "prova", 2).files == with_share(25)
    with pytest.raises(Forbidden):
        office.services.reviews.approve(office.reviewer, "prova", 2)


def test_export_overwrites_only_when_forced_and_only_yaml(office, tmp_path):
    Source({**with_share(25), "extra.yaml": "# mine\n"}).write(tmp_path / "prova")
    (tmp_path / "prova/NOTES.md").write_text("mine")
    assert "--force" in run("registry", "export", "prova", "-o", tmp_path, status=1).stderr
    assert (tmp_path / "prova/extra.yaml").exists()
    run("registry", "export", "prova", "-o", tmp_path, "--force")
    assert Source.from_path(tmp_path / "prova").files == SOURCES["prova"].files
    assert (tmp_path / "prova/NOTES.md").exists()


def test_a_failed_import_names_the_place_and_keeps_the_draft(office, tmp_path):
    Source({**SOURCES["prova"].files, "rulebook.yaml": with_share(25)["rulebook.yaml"]}).write(tmp_path / "prova")
    assert "prova/examples.yaml:2:" in run("registry", "import", tmp_path / "prova", "--submit", status=1).stderr
    assert office.services.registry.version(OPERATOR, "prova", 2).state == "draft"
    assert "no rulebook.yaml" in run("registry", "import", tmp_path / "nothing", status=1).stderr


def test_a_bad_setting_is_named(office, monkeypatch):
    monkeypatch.setenv("CLAUSOLA_SESSION_HOURS", "never")
    assert "CLAUSOLA_SESSION_HOURS" in run("keys", "list", status=1).stderr


def test_a_workbook_of_rates_is_imported_and_exported_as_it_is(office, tmp_path):
    workbook = tariffs.as_workbook(Tassi=tariffs.ROWS)
    tariffs.source(workbook, "tassi.xlsx").write(tmp_path / "in/tariffa")
    run("registry", "import", tmp_path / "in/tariffa")
    assert "already has these files" in run("registry", "import", tmp_path / "in/tariffa").stderr

    (tmp_path / "out/tariffa").mkdir(parents=True)
    (tmp_path / "out/tariffa/tassi.xlsx").write_text("mine")
    export = ("registry", "export", "tariffa", "--version", "1", "-o", tmp_path / "out")
    assert "--force" in run(*export, status=1).stderr
    run(*export, "--force")
    assert (tmp_path / "out/tariffa/tassi.xlsx").read_bytes() == workbook
    assert tariffs.rate(load_rulebook(tmp_path / "out/tariffa"), "Cles") == "12.50"
