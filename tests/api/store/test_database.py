import stat
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta, timezone

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import exc, text
from sqlmodel import SQLModel, select

from api.errors import Invalid, Unavailable
from api.store.database import Database
from api.store.migrate import migrate
from api.store.paging import Paging, page_of
from api.store.tables import AuditEntry, Snapshot, User, Version


@pytest.fixture
def database(database_url):
    with closing(Database(database_url)) as database:
        migrate(database)
        yield database


def entry(subject="thing", **more):
    return AuditEntry(actor="system", action="test", subject=subject, details={}, **more)


def add(database, *rows):
    with database.write("test") as session:
        for row in rows:
            session.add(row)
            session.flush()


def subjects(database):
    with database.read() as session:
        return list(session.exec(select(AuditEntry.subject).order_by(AuditEntry.id)))


def test_migrations_give_the_declared_tables(database):
    with database.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), SQLModel.metadata) == []


def test_migrating_again_keeps_the_data(database):
    add(database, entry())
    migrate(database)
    assert subjects(database) == ["thing"]


def test_several_starts_at_once_migrate_once(database_url):
    def start(_):
        with closing(Database(database_url)) as database:
            migrate(database)
            return subjects(database)

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(start, range(4))) == [[]] * 4


def test_a_store_from_a_newer_release_is_refused(database):
    with database.transaction() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(Unavailable, match="newer release"):
        migrate(database)


def test_a_failed_transaction_leaves_nothing(database):
    with pytest.raises(ZeroDivisionError), database.write("test") as session:
        session.add(entry())
        session.flush()
        raise ZeroDivisionError
    add(database, entry("next"))
    assert subjects(database) == ["next"]


def test_a_kept_connection_sees_what_others_commit_and_outlives_a_failure(database, database_url):
    with closing(Database(database_url)) as other, database.keeping_a_connection():
        add(database, entry("own"))
        assert subjects(database) == ["own"]
        add(other, entry("other"))
        with pytest.raises(ZeroDivisionError), database.write("test") as session:
            session.add(entry("undone"))
            session.flush()
            assert subjects(database) == ["own", "other"]  # on a connection of its own
            raise ZeroDivisionError
        add(database, entry("last"))
        assert subjects(other) == ["own", "other", "last"]
    assert database.engine.pool.checkedout() == 0


def test_one_lock_keeps_two_connections_from_losing_an_update(database, database_url):
    add(database, User(username="counter", display_name="0", roles=[], password_hash=None))

    def count(_):
        with closing(Database(database_url)) as own:
            for _ in range(10):
                with own.write("counter") as session:
                    user = session.exec(select(User)).one()
                    user.display_name = str(int(user.display_name) + 1)

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(count, range(3)))
    with database.read() as session:
        assert session.exec(select(User.display_name)).one() == "30"


@pytest.mark.parametrize("statement", ["UPDATE {} SET created_at = created_at", "DELETE FROM {}"])
def test_history_cannot_be_rewritten_even_in_sql(database, statement):
    add(database, entry(), Snapshot(digest="d", rulebook_id="r", sources={}))
    for table in ("audit_log", "snapshots"):
        with pytest.raises(exc.IntegrityError, match="append-only"), database.transaction() as connection:
            connection.execute(text(statement.format(table)))
    assert subjects(database) == ["thing"]


def test_only_a_draft_can_change_even_in_sql(database):
    common = {"rulebook_id": "r", "files": {"a": "1"}, "title": "", "authors": [], "updated_by": "system"}
    add(database, Version(number=1, state="draft", **common), Version(number=2, state="in_review", **common))
    change = text("UPDATE versions SET files = '{}' WHERE number = :number")
    with database.transaction() as connection:
        assert connection.execute(change, {"number": 1}).rowcount == 1
    with pytest.raises(exc.IntegrityError, match="only a draft"), database.transaction() as connection:
        connection.execute(change, {"number": 2})
    with pytest.raises(exc.IntegrityError, match="never deleted"), database.transaction() as connection:
        connection.execute(text("DELETE FROM versions"))


def test_times_come_back_as_the_same_instant(database):
    add(database, entry(created_at=datetime(2025, 7, 1, 12, tzinfo=timezone(timedelta(hours=2)))))
    with database.read() as session:
        assert session.exec(select(AuditEntry.created_at)).one() == datetime(2025, 7, 1, 10, tzinfo=UTC)


@pytest.mark.parametrize("subject", ["a\x00b", "half \ud800 a pair"])
def test_text_that_postgresql_cannot_hold_is_refused_everywhere(database, subject):
    with pytest.raises(Invalid):
        add(database, entry(subject))
    with pytest.raises(Invalid), database.read() as session:
        session.exec(select(AuditEntry).where(AuditEntry.subject == subject)).all()


def test_new_rows_do_not_shift_pages(database):
    add(database, *map(entry, "abcde"))
    seen, paging = [], Paging(2)
    while paging:
        with database.read() as session:
            page = page_of(session, AuditEntry, select(AuditEntry), paging)
        seen.append("".join(row.subject for row in page.items))
        add(database, entry("new"))
        paging = page.next_cursor and Paging(2, page.next_cursor)
    assert seen == ["ed", "cb", "a"]


@pytest.mark.parametrize("paging", [Paging(0), Paging(201), Paging(5, "x"), Paging(5, "9" * 30), Paging(5, "²")])
def test_bad_paging_is_refused(database, paging):
    with pytest.raises(Invalid), database.read() as session:
        page_of(session, AuditEntry, select(AuditEntry), paging)


def test_a_new_sqlite_file_is_private(tmp_path):
    with closing(Database(f"sqlite:///{tmp_path}/new/folder/store.db")) as database:
        migrate(database)
    assert stat.S_IMODE((tmp_path / "new/folder/store.db").stat().st_mode) == 0o600


def test_a_writer_times_out_waiting_for_the_lock(tmp_path):
    url = f"sqlite:///{tmp_path}/store.db"
    with closing(Database(url)) as holder, closing(Database(url, wait_seconds=0.05)) as waiter:
        migrate(holder)
        with holder.transaction(), pytest.raises(Unavailable, match="too busy"):
            add(waiter, entry("refused"))
        add(waiter, entry("next"))
        assert subjects(holder) == ["next"]


def test_opening_a_file_that_is_not_a_database_names_the_file(tmp_path):
    (tmp_path / "notes.txt").write_text("not a database, but long enough to be taken for one" * 20)
    with pytest.raises(Unavailable, match=r"notes\.txt cannot be opened"):
        migrate(Database(f"sqlite:///{tmp_path}/notes.txt"))


@pytest.mark.parametrize("url", ["clausola.db", "sqlite://", "sqlite:///:memory:", "mysql://user:secret@host/name"])
def test_unsupported_database_urls_are_refused_without_echoing_them(url):
    with pytest.raises(Invalid, match="CLAUSOLA_DATABASE_URL") as refusal:
        Database(url)
    assert "secret" not in refusal.value.message


def test_the_printable_location_has_no_password():
    assert "secret" not in Database("postgres://user:secret@localhost/name?password=secret").location
