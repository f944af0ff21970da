from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import date
from decimal import Decimal

import pytest

from api.services import Services
from api.services.answers import AnswerOptions
from api.store.desk_tables import Change
from api.store.paging import Paging
from engine import dump_json
from tests.api.office import claim

API = "/api/v1"


def test_the_feed_has_each_change_once_in_order_and_no_personal_fact(office, client):
    start = client.get(f"{API}/changes?cursor=").json()
    assert (start["items"], start["has_more"]) == ([], False)
    body = claim()
    body["certificato"]["assicurato"] = "Azienda di prova"
    for _ in range(2):
        client.post(f"{API}/certificates?rulebook_id=prova", json=body)
        client.post(f"{API}/certificates/1/claims", json={"id": "S2", "importo": 5})
        client.post(f"{API}/certificates/1/payments", json={"id": "P1", "amount": "1.00", "date": "2020-07-01"})
    client.post(f"{API}/certificates/1/answers/liquidazione?dry_run=true")
    decision = client.post(f"{API}/certificates/1/answers/liquidazione").json()["decision"]["id"]
    office.publish(office.draft(25), "2021-01-01")
    first = client.get(f"{API}/changes", params={"cursor": start["next_cursor"], "limit": 3}).json()
    rest = client.get(f"{API}/changes", params={"cursor": first["next_cursor"]}).json()
    items = first["items"] + rest["items"]
    assert (first["has_more"], rest["has_more"]) == (True, False)
    assert [(i["kind"], i["claim_id"] or i["payment_id"] or i["decision_id"] or i["version"]) for i in items] == [
        ("certificate.issue", None),
        ("certificate.add_claim", "S2"),
        ("payment", "P1"),
        ("decision", decision),
        ("version.publish", 2),
    ]
    assert "Azienda" not in str(items)
    caught_up = client.get(f"{API}/changes", params={"cursor": rest["next_cursor"]}).json()
    assert caught_up == {"items": [], "next_cursor": rest["next_cursor"], "has_more": False}


def test_a_cursor_that_the_feed_never_gave_is_refused(client):
    assert client.get(f"{API}/changes?cursor=99").json()["code"] == "cursor_past_the_end"
    assert client.get(f"{API}/changes?cursor=-1").status_code == 422


def test_a_change_written_first_and_committed_last_comes_last(office):
    database, feed = office.services.database, office.services.changes
    if database.is_sqlite:
        pytest.skip("SQLite has one writer at a time")
    with database.write("slow") as slow:
        slow.add(Change(kind="slow", actor="system", rulebook_id="prova"))
        slow.flush()
        office.ask(claim())
        seen = feed.after(office.underwriter)
        assert [change.kind for change in seen.items] == ["decision"]
    assert [change.kind for change in feed.after(office.underwriter, Paging(cursor=seen.next_cursor)).items] == ["slow"]


def test_a_consumer_beside_concurrent_writers_misses_nothing(office):
    actor, options = office.underwriter, AnswerOptions("liquidazione", trace=False)

    def write(writer):
        made = []
        with closing(Services(office.services.settings)) as services:  # as another worker would
            for turn in range(8):
                batch = dump_json({"requests": [claim()] * (1 + 20 * (writer % 2))})
                made += [one.decision_id for one in services.answers.many(actor, "prova", options, batch).items]
                services.certificates.issue(actor, "prova", claim(number=f"{writer}-{turn}"))
                services.payments.record(actor, f"{writer}-{turn}", f"P{writer}-{turn}", Decimal(1), date(2020, 7, 1))
                made += [f"{writer}-{turn}", f"P{writer}-{turn}"]
        return made

    seen, cursor, is_last = [], None, False
    with ThreadPoolExecutor(4) as pool:
        writers = [pool.submit(write, writer) for writer in range(4)]
        while not is_last:
            have_ended = all(writer.done() for writer in writers)
            page = office.services.changes.after(actor, Paging(37, cursor))
            seen += [change.reference or change.certificate_number for change in page.items]
            cursor, is_last = page.next_cursor, have_ended and not page.has_more
    made = [writer.result() for writer in writers]
    assert len(seen) == len(set(seen)) == sum(map(len, made)) == 2 * 8 * (1 + 21) + 4 * 8 * 2
    for own in made:
        assert [name for name in seen if name in own] == own
