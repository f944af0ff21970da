import json

import pytest

from engine.analyse.examples import example_faults, run_examples
from tests.engine.parcels import rulebook

QUESTION = """
questions:
  ask:
    label: Ask
    about: shipment
    takes: shipment
    result:
      floors: {value: floors, if_known: true}
      parcels: {list: parcels, result: {id: id, weight: {value: weight, if_known: true}}}
"""


def faults(expect):
    example = {"name": "One", "question": "ask", "request": {"shipment": {"parcels": [{"id": "a"}]}}, "expect": expect}
    book = rulebook(QUESTION, **{"examples.yaml": json.dumps({"examples": [example]})})
    return [(fault.code, fault.suggestion) for fault in example_faults(book, run_examples(book))]


@pytest.mark.parametrize(
    ("expect", "meant"), [({"flors": None}, "floors"), ({"parcels": [{"id": "a", "wieght": None}]}, "weight")]
)
def test_expecting_null_of_a_misspelt_name_is_an_error(expect, meant):
    assert faults(expect) == [("unknown_name", meant)]


def test_null_may_be_expected_of_a_name_that_is_left_out():
    assert faults({"floors": None, "parcels": [{"weight": None}]}) == []
