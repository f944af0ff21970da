import json
import random
from concurrent.futures import ThreadPoolExecutor

from hypothesis import given, settings
from hypothesis import strategies as st

from engine import Refusal
from engine.compile.matcher import Matcher
from tests.engine.parcels import asking


def plain_match(rules, true_tests):
    return {number for number, tests in enumerate(rules) if set(tests) <= true_tests}


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    st.lists(st.lists(st.integers(0, 12), max_size=5), max_size=70),
    st.lists(st.sets(st.integers(0, 12)), min_size=1, max_size=5),
)
def test_durable_rules_agrees_with_a_plain_matcher(rules, facts):
    matcher = Matcher(rules)
    for true_tests in facts:
        assert matcher.match(true_tests) == plain_match(rules, true_tests)


def test_it_agrees_with_1000_rules_from_8_threads():
    chance = random.Random(1)
    rules = [chance.sample(range(600), chance.choice([0, 1, 1, 2, 3, 32])) for _ in range(1000)]
    facts = [{test for test in range(600) if chance.random() < share} for share in [0, 1, *[0.3, 0.6, 0.97] * 20]]
    matcher = Matcher(rules)
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(matcher.match, facts)) == [plain_match(rules, true_tests) for true_tests in facts]


def test_1000_clauses_choose_as_a_plain_reading_does_from_8_threads(monkeypatch):
    monkeypatch.setattr("engine.compile.decision.CACHED_NODES", 150)  # so that the cache is emptied on the way
    chance, services = random.Random(2), ["standard", "express", "freight"]
    exceptions = [(chance.choice(services), chance.randrange(30)) for _ in range(999)]
    # Each overrides the one before it with the same floors, so the last that applies wins.
    last_with = {}
    clauses = [{"id": "usual", "set": {"rank": "-1"}}]
    for number, (service, floors) in enumerate(exceptions):
        when = [f"service == {service}", f"floors == {floors}"]
        clauses.append(
            {"id": f"c{number}", "when": when, "set": {"rank": number}, "overrides": last_with.get(floors, "usual")}
        )
        last_with[floors] = f"c{number}"
    common = {"article": "1", "title": "T", "text": "T", "for": "shipment"}
    declared = "values: {shipment: {rank: {type: number, label: Rank}}}"
    book = asking("rank", f"{declared}\nclauses: {json.dumps([clause | common for clause in clauses])}")
    cases = [(chance.choice(services), chance.randrange(33)) for _ in range(24)]

    def winner(case):
        try:
            return book.answer("ask", {"shipment": {"service": case[0], "floors": case[1]}})["result"]["answer"]
        except Refusal as refusal:
            return str(refusal)

    with ThreadPoolExecutor(8) as threads:
        found = list(threads.map(winner, cases))
    assert found == [str(max((n for n, e in enumerate(exceptions) if e == case), default=-1)) for case in cases]
