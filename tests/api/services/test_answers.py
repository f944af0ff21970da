import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from api.errors import Invalid, NotFound, TooLarge
from api.services import answers, compiled, publishing
from api.services.answers import AnswerOptions, Call
from api.services.decision_log import Answer
from api.services.timeline import today
from api.store.paging import Paging
from api.store.tables import now
from tests.api.office import Office, claim, with_share

ROME = ZoneInfo("Europe/Rome")


def logged(office, **filters):
    return office.services.decisions.search(office.underwriter, **filters).items


def ask_many(office, requests, **how):
    body = json.dumps({"requests": requests}).encode()
    return office.services.answers.many(office.underwriter, "prova", AnswerOptions("liquidazione", **how), body)


def test_the_notification_date_chooses_the_version(office):
    second = office.publish(office.draft(25), "2021-01-01")
    office.publish(office.draft(30), "2022-01-01")
    days = ("1950-01-01", "2020-12-31", "2021-01-01", "2021-12-31", "2022-01-01")
    assert [office.paid(claim(day)) for day in days] == ["800.00", "800.00", "750.00", "750.00", "700.00"]
    assert office.paid(claim("2022-06-01"), version="1") == "800.00"
    assert office.paid(claim("2022-06-01"), version=second.digest) == "750.00"


def test_a_request_without_a_certificate_uses_the_version_in_force_today(office):
    office.publish(office.draft(25), str(today(ROME)))
    office.publish(office.draft(30), str(today(ROME) + timedelta(days=2)))
    assert office.ask({"rinnovo": {"tasso_precedente": 4}}, question="rinnovo").version == 2


def test_a_certificate_needs_its_date_once_there_is_a_choice_of_versions(office):
    undated = claim()
    del undated["certificato"]["data_notifica"]
    assert office.paid(undated) == "800.00"
    office.publish(office.draft(25), "2021-01-01")
    with pytest.raises(Invalid) as refusal:
        office.ask(undated | {"sinistri": [{"id": "S1", "importo": -1}]})
    assert [(error["code"], error["path"]) for error in refusal.value.errors] == [
        ("missing_fact", "/certificato/data_notifica"),
        ("invalid_fact", "/sinistri/0/importo"),
    ]
    assert office.paid(undated, version="2") == "750.00"


def test_an_unreadable_date_is_refused_with_the_other_errors(office):
    for written in ("01/03/2020", "2020-02-30", 2020, ["2020-03-01"]):
        with pytest.raises(Invalid) as refusal:
            office.ask(claim(written, loss=-1))
        assert {error["path"] for error in refusal.value.errors} == {
            "/certificato/data_notifica",
            "/sinistri/0/importo",
        }


def test_a_retired_version_refuses_its_period_until_it_is_replaced(office, services):
    office.publish(office.draft(25), "2021-01-01")
    services.publishing.retire(office.manager, "prova", 2)
    with pytest.raises(Invalid, match="is retired"):
        office.ask(claim("2021-06-01"))
    assert (office.paid(claim("2020-06-01")), office.paid(claim("2021-06-01"), version="2")) == ("800.00", "750.00")
    office.publish(office.draft(30), "2021-01-01")
    assert office.paid(claim("2021-06-01")) == "700.00"


@pytest.mark.parametrize(
    ("zone", "retired_at", "counts"),
    [
        ("Europe/Rome", "2150-01-09T22:59:59Z", False),
        ("Europe/Rome", "2150-01-09T23:00:00Z", True),
        ("Europe/Rome", "2150-01-10T12:00:00Z", True),
        ("America/Lima", "2150-01-10T04:59:59Z", False),
    ],
)
def test_a_version_retired_on_its_first_day_in_its_own_time_zone_keeps_its_period(
    office, services, monkeypatch, zone, retired_at, counts
):
    files = with_share(25)
    files["rulebook.yaml"] += f"locale: {{time_zone: {zone}}}\n"
    office.publish(services.drafts.create(office.manager, files), "2150-01-10")
    monkeypatch.setattr(publishing, "now", lambda: datetime.fromisoformat(retired_at))
    services.publishing.retire(office.manager, "prova", 2)
    if counts:
        with pytest.raises(Invalid, match="is retired"):
            office.ask(claim("2150-06-01"))
    else:
        assert office.paid(claim("2150-06-01")) == "800.00"


def test_a_version_retired_before_its_first_day_never_counts(office, services):
    office.publish(office.draft(25), "2150-01-01")
    services.publishing.retire(office.manager, "prova", 2)
    assert office.paid(claim("2150-06-01")) == "800.00"


def test_a_new_rulebook_does_not_answer_before_its_date(office, services):
    office.publish(services.drafts.extend(office.manager, "appendice", "prova", "Appendice"), "2021-01-01")
    with pytest.raises(Invalid, match="No version of appendice is in force on 2020-12-31"):
        office.ask(claim("2020-12-31"), "appendice")


def test_only_a_dry_run_may_name_a_draft(office):
    office.draft(25)
    with pytest.raises(NotFound):
        office.ask(claim(), version="2")
    answer = office.ask(claim(), version="2", dry_run=True)
    assert (json.loads(answer.response)["result"], answer.decision_id, logged(office)) == (
        {"indennizzo": "750.00"},
        None,
        [],
    )


def test_unknown_rulebook_or_question_suggests_the_nearest_name(office):
    for rulebook_id, question, hint in [
        ("prove", "liquidazione", "Did you mean 'prova'"),
        ("prova", "liquidazzione", "Did you mean 'liquidazione'"),
        ("prova-base", "liquidazione", "shared part"),
    ]:
        with pytest.raises(NotFound, match=hint):
            office.ask(claim(), rulebook_id, question=question)


def test_a_decision_is_logged_whole_and_replays_after_a_newer_version(office, services, monkeypatch):
    answer = office.ask(claim(number="2020/7"))
    office.publish(office.draft(25), "2000-01-01")
    monkeypatch.setattr(compiled, "_frozen", compiled.Recent(2))  # as after a restart
    assert office.paid(claim()) == "750.00"
    replay = services.decisions.replay(office.reviewer, answer.decision_id)
    assert (replay.identical, replay.response["result"]) == (True, {"indennizzo": "800.00"})
    assert Answer.from_log(replay.decision) == answer
    assert json.loads(answer.whole_response()) == replay.response
    assert (replay.decision.caller, json.loads(replay.decision.request)) == ("user:underwriter", claim(number="2020/7"))
    assert [decision.decision_id for decision in logged(office, certificate_number="2020/7")] == [answer.decision_id]
    assert (len(logged(office, until=now())), logged(office, since=now())) == (2, [])


def test_a_retry_gets_the_first_answer_even_after_a_publication(office):
    first = office.ask(claim(), idempotency_key="k")
    office.publish(office.draft(25), "2000-01-01")
    assert office.ask(claim(), idempotency_key="k") == first
    with pytest.raises(Invalid, match="another request"):
        office.ask(claim(loss=1), idempotency_key="k")
    assert len(logged(office)) == 1


def test_retries_that_overlap_are_logged_once(office):
    with ThreadPoolExecutor(6) as pool:
        ids = set(pool.map(lambda _: office.ask(claim(), idempotency_key="k").decision_id, range(6)))
    assert ids == {decision.decision_id for decision in logged(office)}
    assert len(ids) == 1


def test_duplicate_idempotency_key_in_one_commit_does_not_affect_other_calls(office, services):
    def call(key, loss):
        asking = AnswerOptions("liquidazione", idempotency_key=key)
        return Call(office.underwriter, "prova", asking, json.dumps(claim(loss=loss)).encode())

    first, plain, retry, reused, other = services.answers.together(
        [call("k", 1), call(None, 2), call("k", 1), call("k", 3), call("j", 4)]
    )
    assert (retry.repeated, retry.items, reused.code) == (True, first.items, "idempotency_key_reused")
    assert {d.decision_id for d in logged(office)} == {kept.items[0].decision_id for kept in (first, plain, other)}


def test_idempotency_keys_belong_to_their_caller_and_a_refusal_uses_none(office, services):
    with pytest.raises(Invalid):
        office.ask(claim(loss=-1), idempotency_key="k")
    office.ask(claim(), idempotency_key="k")
    asking = AnswerOptions("liquidazione", idempotency_key="k")
    assert not services.answers.one(office.manager, "prova", asking, json.dumps(claim()).encode()).repeated
    assert len(logged(office)) == 2


def test_a_list_answers_each_under_its_own_version_and_a_bad_one_stops_nothing(office):
    office.publish(office.draft(25), "2021-01-01")
    requests = [claim("2020-01-01"), claim(loss=-1), 7, claim("2021-01-01")]
    old, negative, no_object, new = ask_many(office, requests, idempotency_key="k").items
    assert (old.version, new.version) == (1, 2)
    assert (negative[0]["path"], no_object[0]["code"]) == ("/sinistri/0/importo", "invalid_fact")
    again = ask_many(office, requests, idempotency_key="k")
    assert (again.repeated, again.items, len(logged(office))) == (True, [old, negative, no_object, new], 2)


def test_oversized_or_slow_requests_are_refused(database_url, monkeypatch):
    with closing(Office(database_url, max_request_objects=4, max_list_requests=3, max_list_objects=8)) as office:
        large = claim() | {"sinistri": [{"id": str(n), "importo": 1} for n in range(3)]}
        with pytest.raises(TooLarge, match="4 JSON objects"):
            office.ask(large)
        for requests in ([{}] * 4, [claim()] * 3):
            with pytest.raises(TooLarge, match="3 requests and 8 JSON objects"):
                ask_many(office, requests, trace=False)
        with pytest.raises(TooLarge, match="with traces holds at most 3 requests and 4 JSON objects"):
            ask_many(office, [claim()] * 2, trace=True)
        clock = iter([0, 1, 31])
        monkeypatch.setattr(answers, "monotonic", lambda: next(clock))
        with pytest.raises(TooLarge, match="30 seconds"):
            ask_many(office, [claim()] * 2, trace=False)
        assert logged(office) == []
        assert office.paid(claim(number="{" * 9)) == "800.00"  # a brace in a text is no object


def test_identical_files_can_be_published_as_another_version(office, services):
    office.publish(office.draft(25), "2021-01-01")
    back = office.publish(services.drafts.create(office.manager, with_share(20)), "2022-01-01")
    assert back.digest == services.registry.version(office.manager, "prova", 1).digest
    assert office.ask(claim("2022-01-01")).version == 3


def test_a_span_of_time_is_paged_newest_first(office, services):
    start = now()
    made = [office.ask(claim()).decision_id for _ in range(3)]
    first = services.decisions.search(office.reviewer, since=start, rulebook_id="prova", paging=Paging(2))
    rest = services.decisions.search(office.reviewer, since=start, paging=Paging(2, first.next_cursor))
    assert [decision.decision_id for decision in first.items + rest.items] == made[::-1]
