import stat
from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest
from sqlalchemy import exc
from sqlmodel import SQLModel
from typer.testing import CliRunner

from api.cli.main import app
from api.services import Services
from api.settings import Settings
from tests.api.office import Office, claim
from tests.api.stores import BACKENDS, empty_store


def clausola(url, *arguments):
    return CliRunner().invoke(app, ["store", *map(str, arguments)], env={"CLAUSOLA_DATABASE_URL": url})


def rows_of(url):
    with closing(Services(Settings(database_url=url))) as services, services.database.connect() as connection:
        tables = SQLModel.metadata.tables.values()
        return {table.name: connection.execute(table.select().order_by(table.c.id)).all() for table in tables}


@pytest.fixture
def office(database_url, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    with closing(Office(database_url)) as office:
        office.services.certificates.issue(office.underwriter, "prova", claim())
        office.services.payments.record(office.underwriter, "1", "P1", Decimal("800"), date(2020, 5, 1))
        office.ask(claim(), idempotency_key="once")
        yield office


@pytest.fixture(params=BACKENDS)
def other_store(request, tmp_path):
    with empty_store(request.param, tmp_path / "other") as url:
        yield url


def test_a_backup_runs_again_and_restores_whole(office, other_store, tmp_path):
    file = tmp_path / "night 100%?.db"
    for _ in range(2):
        office.ask(claim())
        assert clausola(office.database_url, "backup", file).exit_code == 0
    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    assert clausola(other_store, "restore", file).exit_code == 0
    assert rows_of(other_store) == rows_of(office.database_url)
    again = clausola(other_store, "restore", file)
    assert again.exit_code == 1 and "already has tables" in again.stderr


def test_a_folder_keeps_the_newest_backups_and_all_else(office, tmp_path):
    (folder := tmp_path / "backups").mkdir()
    for name in ("clausola-20200101T000000Z.db", "clausola-20200102T000000Z.db", "notes.db"):
        (folder / name).touch()
    made = clausola(office.database_url, "backup", folder, "--keep", 2).stdout.strip()
    assert sorted(map(str, folder.iterdir())) == [f"{folder}/clausola-20200102T000000Z.db", made, f"{folder}/notes.db"]


def test_a_backup_replaces_nothing_else_and_needs_a_store(tmp_path):
    with closing(Office(f"sqlite:///{tmp_path}/store.db")) as office:
        (tmp_path / "notes.txt").write_text("mine")
        for target in ("store.db", "notes.txt", "nowhere/backup.db"):
            result = clausola(office.database_url, "backup", tmp_path / target)
            assert result.exit_code == 1 and target in result.stderr
    assert (tmp_path / "notes.txt").read_text() == "mine"
    assert "no store" in clausola(f"sqlite:///{tmp_path}/typo.db", "backup", tmp_path / "backup.db").stderr
    assert sorted(file.name for file in tmp_path.iterdir()) == ["notes.txt", "store.db"]


def test_a_damaged_backup_restores_nothing(tmp_path):
    with closing(Office(f"sqlite:///{tmp_path}/store.db")) as office:
        clausola(office.database_url, "backup", file := tmp_path / "backup.db")
    whole, half = file.read_bytes(), file.stat().st_size // 2
    for damaged in (b"", b"no database" * 100, whole[:half], whole[:half] + b"\xff" * half):
        file.write_bytes(damaged)
        result = clausola(f"sqlite:///{tmp_path}/new.db", "restore", file)
        assert result.exit_code == 1 and "store" in result.stderr and "already" not in result.stderr


def test_a_moved_store_is_whole_and_goes_on(office, other_store):
    (office.services.portfolio_folder / "run").mkdir(parents=True)
    assert clausola(office.database_url, "move", other_store).exit_code == 0
    assert rows_of(other_store) == rows_of(office.database_url)
    with closing(Services.open(Settings(database_url=other_store), bundled=False)) as moved:
        assert (moved.portfolio_folder / "run").is_dir()
        underwriter = moved.authenticate(office.tokens["underwriter"])
        cursor = moved.changes.after(underwriter).next_cursor
        moved.certificates.issue(underwriter, "prova", claim(number="2"))
        assert [change.position for change in moved.changes.after(underwriter).items][-1] == int(cursor) + 1
        with pytest.raises(exc.IntegrityError, match="append-only"), moved.database.transaction() as connection:
            connection.exec_driver_sql("DELETE FROM decisions")


def test_the_portfolio_folder_does_not_depend_on_the_spelling_of_the_url(office):
    url = office.database_url.replace("postgresql:", "postgres:").replace("/clausola.db", "/./clausola.db")
    with closing(Services(Settings(database_url=url.replace("?", "?application_name=other&")))) as services:
        assert services.portfolio_folder == office.services.portfolio_folder
