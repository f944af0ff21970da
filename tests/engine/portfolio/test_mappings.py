"""An office's own file, through a mapping. Wind pays its loss less 20 points."""

from pathlib import Path

import pytest

from engine.errors import Invalid
from engine.portfolio import Input, Layout, mapping_text, propose_mapping, read_mapping, read_requests
from tests.engine.portfolio.files import GREAT_LAKES, HEADER, as_csv, as_workbook, bundled, row, sheets_of

EXAMPLES = Path(__file__).parents[3] / "examples"
EXPORT = (EXAMPLES / "consorzio-export.csv").read_bytes()
PAID = {"0101": "4200.00", "0102": "0.00", "0103": "1080.00"}


@pytest.fixture(scope="module")
def layout():
    return Layout(bundled(GREAT_LAKES), "liquidazione")


@pytest.fixture
def proposed(tmp_path, layout):
    def propose(content, kept=None):
        (tmp_path / "own").write_bytes(content)
        return propose_mapping(layout, [Input(tmp_path / "own", "own")], kept)

    return propose


def test_the_example_is_read_through_its_mapping(batch, layout):
    done = batch(EXPORT, mapping=read_mapping((EXAMPLES / "consorzio-mapping.yaml").read_bytes(), "m", layout))
    assert (done.paid, done.warnings) == (PAID, [])
    assert [(one["key"], one["given"], one["computed"]) for one in done.summary["differences"]] == [
        ("0103", "900.00", "1080.00")
    ]


def test_a_proposal_is_refused_until_it_is_confirmed(batch, layout, proposed):
    text = proposed(EXPORT).as_text(layout, "en")
    with pytest.raises(Invalid, match="line 4: this is only a proposal"):
        read_mapping(text, "m", layout)
    for old, new in [
        ("false", "true"),
        ("FT: null", "FT: frumento_tenero"),
        ("OR: null", "OR: orzo"),
        ("avversita: null", "avversita: VF"),
    ]:
        assert old in text
        text = text.replace(old, new)
    assert batch(EXPORT, mapping=read_mapping(text, "m", layout)).paid == PAID


def test_a_kept_mapping_leaves_only_a_new_code_open(layout, proposed):
    kept = read_mapping((EXAMPLES / "consorzio-mapping.yaml").read_bytes(), "m", layout)
    assert not any(column.is_open for column in proposed(EXPORT, kept).columns)
    (open_one,) = (column for column in proposed(EXPORT.replace(b";OR;", b";AV;"), kept).columns if column.is_open)
    assert open_one.meaning.codes == {"FT": "frumento_tenero", "OR": "orzo", "AV": ""}
    assert read_mapping(mapping_text(kept), "m", layout) == kept


def test_other_units_and_fractions_are_proposed_with_their_factors(batch, proposed):
    header = [*HEADER[:9], "Quantità (t)", "Prezzo €/t", *HEADER[11:]]
    content = as_csv([header, row("1", quantita="50", prezzo="200", persa="0,5")])
    proposal = proposed(content)
    assert [column.meaning.times for column in proposal.columns if column.is_open] == ["10", "0.1", "100"]
    assert batch(content, mapping=proposal.mapping).paid == {"1": "3000.00"}


def test_codes_translate_each_member_of_a_set_and_lost_zeros(batch, layout):
    text = """columns:
      Avversità assicurate: {fact: certificato.avversita, codes: {"01": GR, "02": VF, TUTTE: [GR, VF, EP, GB, AL, SI]}}
      Avversità: {fact: sinistro.avversita, codes: {"02": vento_forte}}"""
    content = as_csv([HEADER, row("1", assicurate="01+02+EP GB AL SI", avversita="2"), row("2", assicurate="tutte")])
    assert batch(content, mapping=read_mapping(text, "m", layout)).paid == {"1": "3000.00", "2": "3000.00"}


def test_a_mapping_can_ignore_a_doubted_column_and_a_sheet(batch, layout):
    sheets = {"Dati": [[*HEADER, "Rete"], [*row("1"), "Nord"]], "Vecchio": [HEADER, row("2")]}
    mapping = read_mapping("columns: {Dati!Rete: ignore}\nignore_sheets: [vecchio]", "m", layout)
    done = batch(as_workbook(sheets), mapping=mapping)
    assert (done.paid, done.warnings) == ({"1": "3000.00"}, [])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("colums: {}", "line 1: .*columns"),
        ("columns:\n  Q: partita.quantit", "line 2: there is no fact .*partita.quantita"),
        ("columns:\n  P: {fact: certificato.prodotto, codes: {X: frumeto}}", "line 2: 'frumeto' .*Frumento"),
        ("columns:\n  P: {fact: certificato.prodotto, times: 10}", "only for a column of figures"),
        ("columns:\n  Q: {fact: partita.quantita, times: 0}", "line 2"),
        ("columns:\n  Q: {compare: partita.quantita}", "no computed value"),
        ("columns:\n  Q: {}", "either 'fact' or 'compare'"),
        ("columns: {}\nconstants: {certificato.data_notifica: ieri}", "line 2: 'ieri' is not a date"),
        ("columns: [", "line"),
        ("#" * 300_000, "at most 256 KiB"),
    ],
    ids=range(10),
)
def test_a_wrong_mapping_is_refused_at_its_line(layout, text, cause):
    with pytest.raises(Invalid, match=cause):
        read_mapping(text, "m", layout)


def test_a_computed_column_is_compared_and_each_difference_explained(batch):
    rows = [[*HEADER, "Valore assicurato", "Indennizzo"], [*row("1"), "10.000,00", "3000"], [*row("2"), "9000", "2500"]]
    done = batch(as_csv(rows))
    value, payment = done.lines[1]["differences"]
    assert (done.summary["compared"], done.warnings, "differences" in done.lines[0]) == (4, [], False)
    assert [value[name] for name in ("row", "column", "given", "computed", "difference")] == [
        3,
        "P",
        "9000.00",
        "10000.00",
        "-1000.00",
    ]
    assert "(500 q) × Prezzo (20,00 euro/q)" in value["explanation"][0]
    assert any(step.startswith("Franchigia: 20% (Art. 13)") for step in payment["explanation"])
    assert sheets_of(batch(as_csv(rows), format="xlsx").output)["Differenze"][2][-4:-1] == [2500, 3000, -500]


def test_an_insurers_list_of_payments_may_be_a_second_file(batch):
    payments = as_csv([["Certificato", "Indennizzo"], ["1", "3000,00"], ["2", "2999,99"]])
    done = batch({"a.csv": as_csv([HEADER, row("1"), row("2")]), "b.csv": payments})
    assert [(one["file"], one["key"], one["difference"]) for one in done.summary["differences"]] == [
        ("b.csv", "2", "-0.01")
    ]


@pytest.mark.parametrize("figures", [("4500", "4500"), ("4500", ""), ("3000", "1500")])
def test_a_plots_payment_may_be_repeated_or_shared_out_over_its_rows(batch, figures):
    second = row("A", sinistro="S2", avversita="EP", data="20/06/2017 10:00", persa="15")
    done = batch(as_csv([[*HEADER, "Indennizzo"], [*row("A"), figures[0]], [*second, figures[1]]]))
    assert (done.summary["compared"], done.summary["differences"]) == (1, [])


def test_requests_can_be_read_without_being_answered(tmp_path):
    (tmp_path / "a").write_bytes(as_csv([HEADER, row("1"), row("2", persa="x")]))
    good, bad = read_requests(bundled(GREAT_LAKES), "liquidazione", [Input(tmp_path / "a", "a")])
    assert (good.key, good.request["certificato"]["partite"], good.faults) == (
        "1",
        [{"id": "1", "quantita": "500", "prezzo": "20"}],
        [],
    )
    assert bad.faults[0].column == "O"
