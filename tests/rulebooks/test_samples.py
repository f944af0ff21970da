from pathlib import Path

import pytest

from engine import check_source, load_rulebook, parse_request
from engine.load.source import find_source

EXAMPLES = Path(__file__).parents[2] / "examples"


@pytest.mark.parametrize("name", ["luggage", "reale-mutua-tariffario"])
def test_a_sample_rulebook_is_clean(name):
    found = check_source(*find_source(EXAMPLES / name)).diagnostics
    assert [diagnostic for diagnostic in found if diagnostic.severity != "note"] == []


def test_a_contract_of_another_trade_needs_no_python():
    request = parse_request((EXAMPLES / "luggage-settlement.json").read_bytes())
    # 400 less 25% of wear, less the excess of 50.
    assert load_rulebook(EXAMPLES / "luggage").answer("settlement", request)["result"]["total"] == "250.00"
