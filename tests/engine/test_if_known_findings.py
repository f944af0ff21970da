import pytest

from tests.engine.parcels import rulebook

CHECKS = """
questions:
  accept: {label: Accept, about: shipment, takes: shipment, result: {ok: passes(accept), findings: {findings: true}}}
  pay: {label: Pay, about: shipment, takes: shipment, heeds: accept,
        result: {ok: passes(pay), findings: {findings: true}}}
clauses:
  - {id: high, article: "1", title: T, text: T, for: shipment, when: floors > 1,
     finding: {in: accept, severity: blocking, if_known: true, message: Too high.}}
"""


@pytest.mark.parametrize("question", ["accept", "pay"])
@pytest.mark.parametrize(("facts", "raised"), [({}, []), ({"floors": 1}, []), ({"floors": 2}, ["high"])])
def test_a_finding_blocks_only_where_the_given_facts_raise_it(question, facts, raised):
    result = rulebook(CHECKS).answer(question, {"shipment": facts})["result"]
    assert [finding["clause"] for finding in result["findings"]] == raised
    assert result["ok"] is (not raised)
