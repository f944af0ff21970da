from contextlib import suppress

import pytest

from engine import Refusal, bundled_sources, load_rulebook
from engine.analyse.relevance import known_facts, relevant_clauses
from tests.orchard import frost_claim, orchard


def ruled_out(rulebook, **facts):
    kept = relevant_clauses(rulebook, known_facts(rulebook, {"certificato": facts}))
    return {name for name, clause in rulebook.contract.clauses.items() if clause.active} - kept


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        ({"assicurato": "Azienda agricola di prova"}, set()),
        ({"prodotto": "mele"}, {"franchigia_uva", "vendemmia"}),
        ({"prodotto": "uva"}, {"scoperto_gelo", "franchigia_scalare"}),
        ({"assicurate": ["grandine"]}, {"scoperto_gelo"}),
        ({"biologico": False}, {"scoperto_biologico"}),
        ({"biologico": True}, {"scoperto_gelo", "nessuno_scoperto"}),
        ({"valore": 100}, set()),  # the ceiling is respected, and still binds
    ],
)
def test_only_what_the_facts_rule_out_is_left_out(facts, expected):
    assert ruled_out(orchard(), **facts) == expected


def test_an_unknown_fact_keeps_a_clause_open_through_or():
    rulebook = orchard(("when: biologico", "when: biologico or danno > 90%"))
    assert ruled_out(rulebook, biologico=False) == set()


def test_an_exclusion_stays_for_a_peril_that_is_not_insured():
    rulebook = orchard(("when: avversita not in assicurate", "when: avversita == vento"))
    assert "non_assicurata" not in ruled_out(rulebook, assicurate=["grandine"])


def test_a_claims_events_rule_nothing_out():
    rulebook = orchard()
    assert "non_assicurata" in relevant_clauses(rulebook, known_facts(rulebook, frost_claim(assicurate=["gelo"])))


@pytest.mark.parametrize(
    ("request_", "problem"),
    [
        ({"certificato": {"prodotto": "mela"}}, "invalid_fact"),
        ({"certificato": {"prodoto": "mele"}}, "unknown_fact"),
        ({"prodotto": "mele"}, "unknown_fact"),
        ({}, "missing_fact"),
        ([], "invalid_fact"),
    ],
)
def test_a_wrong_certificate_is_refused(request_, problem):
    with pytest.raises(Refusal, match=problem):
        known_facts(orchard(), request_)


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_no_clause_that_decides_an_insured_claim_is_left_out(name):
    rulebook, checked = load_rulebook(name), 0
    for example in [example for example in rulebook.examples if not example.readings][::3]:
        insured = example.request.get("certificato", {}).get("avversita", ())
        if all(event.get("avversita") in insured for event in example.request.get("sinistri") or ()):
            with suppress(Refusal):
                trace = rulebook.answer(example.question, example.request, trace=True)["trace"]
                kept = relevant_clauses(rulebook, known_facts(rulebook, example.request))
                assert {step["clause"] for step in trace} <= kept, example.name
                checked += 1
    assert checked >= 5
