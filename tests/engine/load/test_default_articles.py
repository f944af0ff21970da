import pytest

from engine import Rulebook, Source, bundled_sources, load_rulebook

PART = """
format: 1
id: part
title: Common terms
version: "1"
abstract: true
locale: {language: en, currency: EUR, time_zone: Europe/Rome, holidays: IT}
default_articles:
  C1: {title: Notice, clauses: [b, a]}
  C2: {title: Courts, clauses: c}
clauses:
  - {id: a, title: A, text: A., kind: definition}
  - {id: b, title: B, text: B., kind: definition}
  - {id: c, title: C, text: C., kind: definition}
  - {id: d, title: D, text: D., kind: definition}
"""


def articles(own):
    source = Source({"rulebook.yaml": f'format: 1\nid: own\ntitle: Own\nversion: "1"\nextends: part\n{own}'})
    contract = Rulebook.from_source(source, {"part": Source({"rulebook.yaml": PART})}.get).contract
    return [(name, "".join(clause.id for clause in article.clauses)) for name, article in contract.articles.items()]


@pytest.mark.parametrize(
    ("own", "expected"),
    [
        ("articles: {Own: Own}", [("Own", ""), ("C1", "ba"), ("C2", "c"), ("Common terms", "d")]),
        ("articles: {Own: {title: Own, clauses: [d, c, b]}}", [("Own", "dcb"), ("C1", "a")]),
        ("articles: {C2: First, Own: Own}\nremoves: [a, b, d]", [("C2", "c"), ("Own", "")]),
    ],
    ids=["left alone", "placed by the contract", "moved and removed"],
)
def test_a_parts_articles_hold_what_the_contract_does_not_place(own, expected):
    assert articles(own) == expected


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_a_bundled_contract_places_every_clause_in_its_own_articles(name):
    rulebook = load_rulebook(name)
    fallbacks = {*rulebook.document["default_articles"], *(part.header["title"] for part in rulebook.sources.values())}
    assert [clause.id for clause in rulebook.contract.clauses.values() if clause.article in fallbacks] == []
