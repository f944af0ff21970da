"""The store of release 3ef9ebb, migrated on each database, has balances and deadlines, and its past in the feed."""

from contextlib import closing
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from alembic import command
from sqlalchemy import Boolean, Date, DateTime, MetaData, func, select

from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings
from api.store.database import Database
from api.store.migrate import alembic_config
from api.store.paging import Paging
from tests.api.stores import BACKENDS, empty_store

NUMBER = "2017-0042"
FROM_SQLITE = {
    Boolean: bool,
    Date: date.fromisoformat,
    DateTime: lambda text: datetime.fromisoformat(text).replace(tzinfo=UTC),
}


def write_as_released(url, rows):
    """The release's own migration makes the tables, and the rows are those that it wrote to SQLite."""
    with closing(Database(url)) as database, database.transaction() as connection:
        config, released = alembic_config(), MetaData()
        config.attributes["connection"] = connection
        command.upgrade(config, "0001")
        released.reflect(connection)
        for table in released.sorted_tables:
            if table.name != "alembic_version" and rows[table.name]:
                read = {c.name: to for c in table.c for kind, to in FROM_SQLITE.items() if isinstance(c.type, kind)}
                own = [
                    row | {name: to(row[name]) for name, to in read.items() if row[name] is not None}
                    for row in rows[table.name]
                ]
                connection.execute(table.insert(), own)
                sequence = func.pg_get_serial_sequence(table.name, "id")
                connection.execute(select(func.setval(sequence, func.max(table.c.id))))


@pytest.fixture(scope="module", params=BACKENDS)
def services(request, released_bytes, released_rows, tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    with empty_store(request.param, folder) as url:
        if request.param == "sqlite":
            (folder / "clausola.db").write_bytes(released_bytes)
        else:
            write_as_released(url, released_rows)
        with closing(Services.open(Settings(database_url=url), bundled=False)) as services:
            yield services


def test_its_past_is_in_the_feed_and_a_payment_follows_it(services, released_rows):
    services.payments.record(OPERATOR, NUMBER, "P1", Decimal(900), date(2017, 7, 1))
    first = services.changes.after(OPERATOR, Paging(200))
    feed = first.items + services.changes.after(OPERATOR, Paging(200, first.next_cursor)).items
    logged = [row["decision_id"] for row in released_rows["decisions"]]
    assert [change.reference for change in feed if change.kind == "decision"] == logged
    assert [change.kind for change in feed[len(logged) - 2 :]] == [
        "version.publish",
        "certificate.issue",
        "certificate.add_claim",
        "certificate.withdraw_claim",
        "decision",
        "decision",
        "payment",
    ]
    account = services.payments.account(OPERATOR, NUMBER)
    assert (account.balance.due, account.balance.balance, account.is_settled) == (2900, 2000, True)
    assert services.decisions.replay(OPERATOR, account.settlements[0].decision.decision_id).identical


def test_its_certificate_has_deadlines(services):
    """Hail on Monday 5 June is reported within three days."""
    first = services.deadlines.search(OPERATOR, due_from=date(2017, 1, 1)).items[0]
    assert (first.number, first.deadline.claim_id, first.deadline.due) == (NUMBER, "S1", "2017-06-08")


def test_the_claim_that_it_withdrew_is_not_revived(services):
    losses = [{"partita": "1", "quantita_persa": 5}]
    claim = {"id": "S2", "avversita": "grandine", "data": "2017-06-12", "danni": losses}
    assert services.claims.add(OPERATOR, NUMBER, claim).revision == 3
