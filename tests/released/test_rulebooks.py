"""Users' copies of the rulebooks of release 3ef9ebb, and their appendices, work over today's bundled ones."""

import json

import pytest

from engine import Rulebook, Source, load_rulebook, parse_request
from engine.load.nodes import plain

CONTRACTS = ("great-lakes-2016", "vh-italia-2025", "allianz-2013", "reale-mutua-2021", "generali-strutture")


def names_in(contract):
    def outputs(path, found):
        for output in found:
            yield *path, output.name
            yield from outputs((*path, output.name), output.outputs)

    for section in ("things", "choices", "groups", "tables", "readings", "articles", "clauses", "questions"):
        yield from ((section, name) for name in getattr(contract, section))
    yield from (("fact", fact.full_name) for fact in contract.facts)
    yield from (("value", name, value) for name, thing in contract.things.items() for value in thing.values)
    yield from (("parameter", name, one) for name, clause in contract.clauses.items() for one in clause.parameters)
    for name, declared in (*contract.choices.items(), *contract.readings.items()):
        yield from (("option", name, option) for option in declared.options)
    for name, question in contract.questions.items():
        yield from outputs(("result", name), question.outputs)


@pytest.mark.parametrize("name", CONTRACTS)
def test_every_released_name_is_still_there(name, released_sources):
    released = Rulebook.from_source(released_sources[name], released_sources.get)
    assert set(names_in(released.contract)) - set(names_in(load_rulebook(name).contract)) == set()


@pytest.mark.parametrize("name", CONTRACTS)
def test_a_released_copy_loads_and_answers_over_todays_shared_parts(name, released_sources, released_rows):
    copy = Rulebook.from_source(released_sources[name])
    logged = [row for row in released_rows["decisions"] if row["rulebook_id"] == name]
    assert logged
    for row in logged:
        result = copy.answer(row["question"], parse_request(row["request"]))["result"]
        assert result.get("indennizzo") == json.loads(row["response"])["result"].get("indennizzo"), row["request"]


@pytest.mark.parametrize("name", CONTRACTS)
def test_a_request_that_was_answered_is_still_answered(name, released_rows):
    rulebook = load_rulebook(name)
    for row in (row for row in released_rows["decisions"] if row["rulebook_id"] == name):
        assert rulebook.answer(row["question"], parse_request(row["request"]))["result"]


def test_a_released_appendix_loads(released_sources):
    own = [source for name, source in released_sources.items() if not source.abstract and name not in CONTRACTS]
    assert len([Rulebook.from_source(source) for source in own]) == 3


def test_an_appendix_may_still_drop_the_facts_that_the_release_did_not_read():
    text = """{format: 1, id: own, title: Own, version: "1", extends: great-lakes-2016,
               facts: {certificato: {regione: null}, partita: {data_fioritura: null, data_trapianto: null}}}"""
    assert Rulebook.from_source(Source({"rulebook.yaml": text})).id == "own"


def appendices_to(clauses):
    """Between them they amend every part of every clause, and override every value."""
    yield {"amends": {clause["id"]: {"finding": {"message": "Altro."}} for clause in clauses if "finding" in clause}}
    for key in ("parameters", "when", "set", "text"):
        yield {"amends": {clause["id"]: {key: clause[key]} for clause in clauses if key in clause}}
    settings = [(clause, setting) for clause in clauses for setting in clause.get("set", {}).items()]
    yield {
        "clauses": [
            {key: clause[key] for key in ("article", "title", "text", "for", "when", "parameters") if key in clause}
            | {"id": f"own_{number}", "overrides": clause["id"], "set": dict([setting])}
            for number, (clause, setting) in enumerate(settings)
        ]
    }


@pytest.mark.parametrize("name", CONTRACTS)
def test_an_appendix_to_any_released_clause_loads(name, released_sources):
    released = Rulebook.from_source(released_sources[name], released_sources.get)
    for appendix in appendices_to(plain(released.document["clauses"])):
        text = json.dumps(
            {"format": 1, "id": "own", "title": "Own", "version": "1", "extends": name, **appendix}, default=str
        )
        assert Rulebook.from_source(Source({"rulebook.yaml": text})).id == "own"
