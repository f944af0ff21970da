"""Whichever index a list follows, its pages are those of reading every row."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from functools import partial
from itertools import product

import pytest
from sqlmodel import select

from api.services import decision_search
from api.services.access import OPERATOR
from api.store.desk_tables import Change, Deadline
from api.store.paging import Paging
from api.store.tables import Decision
from tests.api.office import claim

CONTRACTS = ("a", "b", "prova")
START = datetime(2024, 1, 1, tzinfo=UTC)


@pytest.fixture
def readers(office):
    """The times of the decisions are not in the order of their rows, and some are equal."""
    model = office.services.decisions.get(office.reviewer, office.ask(claim()).decision_id).model_dump(exclude={"id"})
    certificate, _ = office.services.certificates.issue(office.underwriter, "prova", claim())
    with office.services.database.write("test") as session:
        for n in range(30):
            own = {"rulebook_id": CONTRACTS[n * n % 7 % 3], "created_at": START + timedelta(hours=n * 7 % 11)}
            asked = {"decision_id": str(n), "caller": f"key:{n % 2}", "question": f"q{n % 5 // 4}"}
            term = dict.fromkeys(("due", "name", "label", "subject", "claim_id"), "")
            session.add(Decision(**model | own | asked))
            session.add(Change(**own, kind="decision", actor="key:0"))
            session.add(Deadline(**own, **term, certificate_id=certificate.id, day=date(2024, 1, 1 + n * 5 % 9)))
            session.flush()
    return [OPERATOR, *(replace(OPERATOR, contracts=frozenset(some)) for some in ([], ["b"], ["a", "prova"]))]


def in_reach(office, reader, table):
    with office.services.database.read() as session:
        return [row for row in session.exec(select(table).order_by(table.id)) if reader.reaches(row.rulebook_id)]


def paged(ask):
    page = ask(paging=Paging(4))
    yield from page.items
    while getattr(page, "has_more", page.next_cursor):
        page = ask(paging=Paging(4, page.next_cursor))
        yield from page.items


@pytest.mark.parametrize("most_counted", [3, 1000])
def test_decisions(office, readers, monkeypatch, most_counted):
    monkeypatch.setattr(decision_search, "_MOST_COUNTED", most_counted)
    span = {"since": START + timedelta(hours=1), "until": START + timedelta(hours=9)}
    filters = [{}, {"caller": "key:1"}, {"caller": "key:0", "question": "q1"}, {"rulebook_id": "b", "question": "q0"}]
    for reader, exact, times in product(readers, filters, ({}, span)):
        rows = [row for row in in_reach(office, reader, Decision) if exact.items() <= row.model_dump().items()]
        if times:
            rows = sorted(
                (r for r in rows if span["since"] <= r.created_at < span["until"]), key=lambda r: r.created_at
            )
        found = paged(partial(office.services.decisions.search, reader, **exact, **times))
        assert [row.id for row in found] == [row.id for row in reversed(rows)]


def test_the_feed(office, readers):
    for reader in readers:
        found = paged(partial(office.services.changes.after, reader))
        assert [row.id for row in found] == [row.id for row in in_reach(office, reader, Change)]


def test_deadlines(office, readers):
    for reader in (reader for reader in readers if reader.reaches("prova")):  # the contract of their certificate
        found = paged(partial(office.services.deadlines.search, reader, due_from=date.min))
        rows = sorted(in_reach(office, reader, Deadline), key=lambda row: row.day)
        assert [one.deadline.id for one in found] == [row.id for row in rows]
