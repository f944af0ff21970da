import pytest

from tests.engine.parcels import answered, errors, rulebook, value

HEAPS = """
things:
  heap: {{label: Heap, in: shipment, list: heaps, gathers: {{parcel: {{name: {key}}}}}}}
facts:
  parcel: {{town: {{type: text, label: Town}}}}
  heap: {{name: {{type: text, label: Name}}}}
values:
  parcel: {{code: {{type: text, label: Code}}}}
clauses:
  - {{id: code, article: "1", title: T, text: T, for: parcel, set: {{code: id}}}}
"""
PARCELS = [{"id": "1/A", "town": "Forlì"}, {"id": "1-A", "town": "FORLI"}, {"id": "2", "town": "Cesena"}]


@pytest.mark.parametrize(("key", "heaps"), [("town", "2"), ("id", "3"), ("code", "3")])
def test_gathering_joins_equal_texts_but_not_identifiers(key, heaps):
    assert value("count(heaps)", HEAPS.format(key=key), parcels=PARCELS) == heaps


def test_a_joined_text_keeps_its_first_spelling():
    question = "{label: Q, takes: [shipment, reports], result: {heaps: {list: heaps, result: {name: name}}}}"
    book = rulebook(f"{HEAPS.format(key='town')}questions: {{ask: {question}}}")
    assert answered(book, parcels=PARCELS)["result"]["heaps"] == [{"name": "Forlì"}, {"name": "Cesena"}]


def test_two_identifiers_are_compared_as_they_are_written():
    more = """
    values: {parcel: {twins: {type: integer, label: Twins}}}
    clauses:
      - {id: t, article: "1", title: T, text: T, for: parcel, set: {twins: count(shipment.parcels where id == this.id)}}
    """
    assert value("max(twins for parcels)", more, parcels=[{"id": "1/A"}, {"id": "1-A"}]) == "1"


def test_a_key_that_is_no_fact_of_the_derived_thing_is_named():
    (found,) = errors(
        rulebook, "things: {pile: {label: Pile, in: shipment, list: piles, gathers: {parcel: {kind: id}}}}"
    )
    assert found.message.startswith("'kind' is not a fact of 'pile'")
