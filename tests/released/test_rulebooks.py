"""Users' copies of the rulebooks of release 3ef9ebb, and their appendices, work over today's bundled ones."""

import json
import re
from pathlib import Path

import pytest

from engine import Rulebook, RulebookError, Source, bundled_sources, load_rulebook, parse_request
from engine.analyse.context import AnalysisContext
from engine.analyse.inheritance import inheritance_faults
from engine.documents import render_conditions
from engine.load.nodes import plain

CONTRACTS = ("great-lakes-2016", "vh-italia-2025", "allianz-2013", "reale-mutua-2021", "generali-strutture")
SHARING_NAMES = ("things", "choices", "option", "groups", "tables", "readings", "fact", "value")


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


def printed_lines(rulebook):
    """Of its conditions, without the anchors and what names the rulebook."""
    text = re.sub(r"<a id=.*?>|\(#.*?\)", "", render_conditions(rulebook, "md").decode())
    text = re.sub(r"(?s)## </a>Esempi di calcolo.*?(?=\n## |\Z)", "", text)  # which are not inherited
    return {line for line in text.splitlines()[12:] if "sha256" not in line and "[Esempi" not in line}


def appendix(extends, **keys):
    text = json.dumps({"format": 1, "id": "own", "title": "Own", "version": "1", "extends": extends, **keys})
    return Source({"rulebook.yaml": text})


@pytest.mark.parametrize("name", CONTRACTS)
def test_an_appendix_keeps_every_name_that_its_contract_has_gained(name, released_sources, released_rows):
    released, today = Rulebook.from_source(released_sources[name], released_sources.get), load_rulebook(name)
    before, now = (
        {found[-1].rpartition(".")[2] for found in names_in(one.contract) if found[0] in SHARING_NAMES}
        for one in (released, today)
    )
    words = {"article": next(iter(released.contract.articles)), "title": "Mia", "kind": "definition", "text": "Mia."}
    source = appendix(
        name,
        clauses=[{"id": gained, **words} for gained in today.contract.clauses.keys() - released.contract.clauses],
        facts={"certificato": {gained: {"type": "text", "label": "Mio"} for gained in now - before}},
    )
    assert Rulebook.from_source(source, released_sources.get).id == "own"
    own = Rulebook.from_source(source)
    assert printed_lines(today) <= printed_lines(own)
    for question in today.questions.values():
        reasons = (one.letter_shape(one.questions[question.name]).reasons for one in (own, today))
        assert {clause.text.parts[0] for clause in next(reasons)} == {clause.text.parts[0] for clause in next(reasons)}
    for row in (row for row in released_rows["decisions"] if row["rulebook_id"] == name):
        answers = (one.answer(row["question"], parse_request(row["request"]))["result"] for one in (own, today))
        assert json.dumps(next(answers)).replace("_inherited", "") == json.dumps(next(answers))


def test_a_parameter_keeps_its_name_and_check_says_so():
    clause = {"id": "mia", "article": "Art. 15", "title": "Mia", "text": "Il {{ piantine_morte }}.", "for": "partita"}
    clause |= {"parameters": {"piantine_morte": "25%"}, "set": {"limite": "piantine_morte"}}
    own = Rulebook.from_source(appendix("great-lakes-2016", clauses=[clause]))
    (found,) = inheritance_faults(AnalysisContext(own))
    assert (found.code, found.severity) == ("name_taken", "error") and "'piantine_morte_inherited'" in found.message


@pytest.mark.parametrize(("of_plot", "of_certificate", "paid"), [(False, True, "2900.00"), (True, False, "0.00")])
def test_a_fact_on_another_thing_does_not_take_the_inherited_ones_place(of_plot, of_certificate, paid):
    facts = {"partita": {"premio_pagato": {"type": "boolean", "label": "Quota consortile pagata"}}}
    request = json.loads((Path(__file__).parents[2] / "examples/great-lakes-liquidazione.json").read_text())
    request["certificato"]["partite"][0]["premio_pagato"] = of_plot
    request["certificato"]["premio_pagato_inherited"] = of_certificate
    own = Rulebook.from_source(appendix("great-lakes-2016", facts=facts))
    assert own.answer("liquidazione", request)["result"]["indennizzo"] == paid


@pytest.mark.parametrize("name", CONTRACTS)
def test_nothing_gives_way_to_a_copy_under_another_id(name):
    files = bundled_sources()[name].files
    copy = Source(files | {"rulebook.yaml": files["rulebook.yaml"].replace(f"id: {name}", "id: copy")})
    assert all(one == bundled_sources()[one.id] for one in [*Rulebook.from_source(copy).sources.values()][:-1])


def test_another_mistake_is_reported_instead_of_the_name():
    clause = {"id": "premio_non_pagato", "article": "Art. 90", "title": "Mia", "kind": "definition", "text": "Mia."}
    with pytest.raises(RulebookError) as raised:
        Rulebook.from_source(appendix("great-lakes-2016", clauses=[clause]))
    assert ["Art. 90" in found.message for found in raised.value.diagnostics] == [True]


def test_a_broken_copy_of_a_bundled_rulebook_keeps_its_own_error():
    files = bundled_sources()["great-lakes-2016"].files | {"broken.yaml": "clauses: ["}
    own = appendix("great-lakes-2016", facts={"partita": {"piantine_morte": {"type": "text", "label": "Mio"}}})
    with pytest.raises(RulebookError, match=r"broken\.yaml"):
        Rulebook.from_source(own, (bundled_sources() | {"great-lakes-2016": Source(files)}).get)


def test_a_released_id_is_still_taken_and_a_gained_name_can_still_be_amended():
    twin = {"id": "limite_catastrofali", "article": "Art. 15", "title": "Mia", "kind": "definition", "text": "Mia."}
    with pytest.raises(RulebookError, match="is already at"):
        Rulebook.from_source(appendix("great-lakes-2016", clauses=[twin]))
    own = Rulebook.from_source(appendix("great-lakes-2016", facts={"certificato": {"premio_pagato": {"label": "Mio"}}}))
    assert [fact.label for fact in own.contract.facts if fact.name.startswith("premio_pagato")] == ["Mio"]
