"""The draft raises the threshold to 35%, halves the scoperto on frost, and lowers the ordinary limit to 75%.

| certificate | loss on 10,000 euro | before | after | why |
| A | wind, 50% | 3,000 | 3,000 | |
| B | wind, 33% | 600 | 0 | deductible of 27; then under the threshold |
| C | frost, 50% | 2,400 | 2,700 | 3,000 less a fifth; then less a tenth |
| D | wind, 100% | 8,000 | 7,500 | the limit |
| E | frost, 34% | 640 | 0 | 800 less a fifth; then under the threshold, whatever the scoperto |
"""

import io
import json
from functools import cache

import pytest

from engine import load_rulebook
from engine.errors import Invalid
from engine.portfolio.impact import causes
from engine.portfolio.impact.run import run_impact
from engine.portfolio.impact.work import Comparison
from engine.portfolio.reading.portfolio import Input
from engine.portfolio.running.run import RunOptions
from engine.portfolio.writing.outputs import Format
from tests.engine.portfolio.files import GREAT_LAKES, bundled, claims, draft_of_great_lakes, row, sheets_of

COMPARED_ONCE = cache(causes.compare)
CLAIMS = claims(
    row("A"),
    row("B", persa="33", comune="FORLI'", prodotto="orzo"),
    row("C", avversita="GB", comune="Lugo"),
    row("D", persa="100", comune="Lugo", assicurato="Azienda D"),
    row("E", avversita="GB", persa="34", prodotto="orzo"),
    row("F", persa="?"),
)


@pytest.fixture(scope="module")
def draft(tmp_path_factory):
    edits = [("{quota: 30%}", "{quota: 35%}"), ("{quota: 20%}", "{quota: 10%}"), ("{quota: 80%}", "{quota: 75%}")]
    return load_rulebook(draft_of_great_lakes(tmp_path_factory.mktemp("draft"), *edits))


@pytest.fixture
def impact(tmp_path, monkeypatch):
    monkeypatch.setattr(causes, "compare", COMPARED_ONCE)

    def run(new, output=None, by=()):
        (tmp_path / "claims").write_bytes(CLAIMS)
        comparison = Comparison(bundled(GREAT_LAKES), new, "liquidazione", by)
        return run_impact(comparison, [Input(tmp_path / "claims", "claims")], output, RunOptions(workers=1))

    return run


def differences(report):
    return {b["label"]: [(g["value"], g["difference"]) for g in b["groups"]] for b in report["breakdowns"]}


def test_totals_gains_and_losses(impact, draft):
    report = impact(draft)
    amounts = {"before": "14640.00", "after": "13200.00", "difference": "-1440.00"}
    assert report["total"] == {"count": 5, "gain": 1, "lose": 3, **amounts}
    assert [report["outcomes"][name]["difference"] for name in ("gain", "lose")] == ["300.00", "-1740.00"]
    assert (report["outcomes"]["neither"]["count"], report["faults"][0]["key"]) == (1, "F")
    assert differences(report) == {
        "Prodotto": [("Orzo", "-1240.00"), ("Frumento tenero", "-200.00")],
        "Comune": [("Forlì", "-1240.00"), ("Lugo", "-200.00")],
        "Avversità": [("Vento forte", "-1100.00"), ("Gelo/brina", "-340.00")],
    }


@pytest.mark.parametrize("few", [0, 12], ids=["by the traces", "by undoing each"])
def test_each_change_names_only_the_clauses_that_decide_it(impact, draft, monkeypatch, few):
    monkeypatch.setattr(causes, "_FEW", few)
    report = impact(draft)
    assert [(c["key"], c["difference"], [cause["id"] for cause in c["causes"]]) for c in report["largest"]] == [
        ("E", "-640.00", ["soglia"]),
        ("B", "-600.00", ["soglia"]),
        ("D", "-500.00", ["limite_ordinario"]),
        ("C", "300.00", ["scoperto_catastrofali"]),
    ]
    first = report["causes"][0]
    assert (first["article"], first["count"], first["difference"]) == ("Art. 12", 2, "-1240.00")
    assert first["details"] == [{"name": "quota", "old": "30%", "new": "35%"}]


def test_a_table_is_a_cause_and_a_new_refusal_stays_out_of_the_totals(impact, tmp_path):
    """At 33% the deductible falls by two points, and the table no longer reaches 100%."""
    edits = [("33: 27", "33: 25"), ("40-100: 20", "40-99: 20")]
    rows = io.BytesIO()
    report = impact(load_rulebook(draft_of_great_lakes(tmp_path / "draft", *edits)), (rows, Format.JSONL))
    (changed,) = report["largest"]
    assert (changed["key"], changed["after"], changed["causes"][0]["kind"]) == ("B", "800.00", "table")
    assert (report["total"]["before"], report["outcomes"]["only_old"]["before"]) == ("6640.00", "8000.00")
    outcomes = [json.loads(line)["outcome"] for line in rows.getvalue().splitlines()]
    assert outcomes == ["same", "gain", "same", "only_old", "same", "neither"]


def test_the_workbook_has_a_row_for_each_certificate(impact, draft):
    impact(draft, (file := io.BytesIO(), Format.XLSX))
    _, changes, refused = sheets_of(file.getvalue()).values()
    assert changes[4][:2] + changes[4][-4:] == ["D", "Azienda D", 8000, 7500, -500, "Art. 15, Limite ordinario"]
    assert [cells[0] for cells in refused[1:]] == ["F"]


def test_an_impact_can_be_broken_down_by_any_fact(impact, draft):
    assert differences(impact(draft, by=["regione"])) == {"Regione": [("Emilia-Romagna", "-1440.00")]}
    with pytest.raises(Invalid, match="Did you mean 'regione'"):
        impact(draft, by=["regone"])
