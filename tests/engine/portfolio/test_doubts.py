"""Where a doubt could move money, the result is right or the request is refused at its cell."""

import pytest

from engine.errors import Invalid
from engine.model import limits
from tests.engine.portfolio.files import HEADER, NO_LOSS, as_csv, as_lines, as_workbook, claims, request, row


def with_column(heading, *cells, rows=None):
    rows = rows or [row(str(number)) for number in range(1, len(cells) + 1)]
    return as_csv([[*HEADER, heading], *([*one, cell] for one, cell in zip(rows, cells, strict=True))])


def test_a_column_of_fractions_is_refused_cell_by_cell(batch):
    done = batch(claims(row("1", persa="0,5"), row("2", persa="1"), row("3", persa="50%"), row("4", **NO_LOSS)))
    assert done.paid == {"1": None, "2": None, "3": "3000.00", "4": "0.00"}
    assert [done.summary["faults"][0][name] for name in ("row", "column", "code")] == [2, "O", "ambiguous_percentage"]


def test_a_small_loss_among_larger_ones_is_in_points(batch):
    assert batch(claims(row("1", persa="0,5"), row("2"))).paid == {"1": "0.00", "2": "3000.00"}


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Q.li ottenibili", "400"),
        ("Resa periziata", "400"),
        ("Quantità otenibile", "400"),
        ("Rete antigrandine", "sì"),
        ("Data raccolta", "01/06/2017"),
        ("Val. altri assicuratori", "9000"),
        ("Quantità persa 2", "10"),
    ],
)
def test_an_unread_column_that_is_plainly_a_fact_refuses_the_rows_that_fill_it(batch, heading, cell):
    done = batch(with_column(heading, cell, ""))
    assert done.paid == {"1": None, "2": "3000.00"}
    assert [done.fault[name] for name in ("row", "column", "code")] == [2, "P", "unread_column"]


@pytest.mark.parametrize(
    "heading", ["Danno qualità", "% qualità", "Perdita qualitativa", "DANNO_QLT", "Danni di qualità (%)"]
)
def test_quality_damage_is_not_passed_over(batch, heading):
    header = "Certificato;Campagna;Regione;Prodotto;Data notifica;Avversità assicurate;Soglia;franchigia_grandine;"
    header += f"Partita;Quantità;Prezzo;Avversità;Data evento;Quantità persa;{heading}"
    line = "9;2021;Veneto;Mele;15/03/2021;GR;0;10;1;100;50;GR;01/07/2021 16:00;40;20"
    assert batch(f"{header}\n{line}".encode(), "reale-mutua-2021").fault["code"] == "unread_column"


@pytest.mark.parametrize(
    "heading",
    [
        "Perito",
        "Note",
        "Telefono",
        "Agenzia",
        "Foglio",
        "Particella",
        "Provincia",
        "Data stampa",
        "N. bollettino",
        "Tasso",
        "Premio netto",
        "Cod. socio",
        "N. polizza",
        "Anno",
        "Danno",
        "Comune di residenza",
    ],
)
def test_an_offices_other_columns_refuse_nothing(batch, heading):
    assert batch(with_column(heading, "12")).paid == {"1": "3000.00"}


def test_a_plot_under_two_spellings_is_one_plot(batch):
    second = row("A", partita="1", sinistro="S2", avversita="EP", data="20/06/2017 10:00", persa="15")
    assert batch(claims(row("A", partita="01"), second)).paid == {"A": "4500.00"}


@pytest.mark.parametrize("keys", [("01", "1"), ("2017/2", "2017-2"), ("7", "7.0"), ("A-07", "A7"), ("'001", "001")])
def test_a_certificate_under_two_spellings_is_refused(batch, keys):
    rows = row(keys[0], assicurato="Uno"), row("Z"), row(keys[1], assicurato="Uno", partita="2", **NO_LOSS)
    assert batch(claims(*rows)).paid == {keys[0]: None, "Z": "3000.00", keys[1]: None}


@pytest.mark.parametrize("key", ["#N/A", "#N/D", "#RIF!", "-", "?", "", "n.d.", "NULL", "Da assegnare"])
@pytest.mark.parametrize("apart", [0, 2])
def test_a_row_that_lost_its_key_refuses_its_holders_certificate(batch, key, apart):
    others = [row(name) for name in "YZ"[:apart]]
    done = batch(claims(row("A"), *others, row(key, assicurato="Azienda A", partita="2", **NO_LOSS)))
    assert done.paid == {"A": None, key: None} | dict.fromkeys("YZ"[:apart], "3000.00")


def test_bare_ditto_marks_in_a_csv_file_do_not_pay_the_row_above_alone(batch):
    content = claims(row("A"), ["?"] * 8 + row("A", partita="2", **NO_LOSS)[8:]).replace(b"?", b'"')
    assert batch(content).paid["A"] in (None, "0.00")


@pytest.mark.parametrize(("other", "cause"), [("Riferimento", "rises on every row"), ("N. polizza", "may only count")])
def test_a_row_counter_is_not_taken_for_the_key(batch, other, cause):
    rows = [["1", *row("A")], ["2", *row("A", partita="2", **NO_LOSS)]]
    with pytest.raises(Invalid, match=cause):
        batch(as_csv([["N.", other, *HEADER[1:]], *rows]))


def test_an_event_with_and_without_its_hour_is_refused(batch):
    done = batch(claims(row("A", sinistro=""), row("A", partita="2", sinistro="", data="05/06/2017")))
    assert (done.fault["row"], done.fault["column"]) == (3, "N")


def test_a_unit_under_its_heading_is_checked(batch):
    with pytest.raises(Invalid, match=r"column J .* must hold"):
        batch(as_csv([[heading.split(" (")[0] for heading in HEADER], [*[""] * 9, "t"], row("A")]))


TWO = [row("1", assicurato="Fondo Alto"), row("2"), row("3", assicurato="FONDO ALTO", comune="040012", **NO_LOSS)]


def test_rows_of_one_production_share_a_threshold_and_name_each_other(batch):
    done = batch(claims(*TWO))
    assert done.paid == {"1": "0.00", "2": "3000.00", "3": "0.00"}
    assert [line["result"].get("certificati_collegati") for line in done.lines] == ["3", None, "1"]


def test_lines_of_json_stay_independent(batch):
    lines = as_lines(request("1", assicurato="Fondo Alto"), request("3", 0, assicurato="Fondo Alto"))
    assert [line["result"]["indennizzo"] for line in batch(lines).lines] == ["3000.00", "0.00"]


@pytest.mark.parametrize("bad", [{"quantita": "molti"}, {"prodotto": "Frumeto"}, {"prezzo": ""}])
def test_a_refused_certificate_refuses_the_rest_of_its_production(batch, bad):
    done = batch(claims(*TWO[:2], row("3", assicurato="Fondo Alto", **bad)))
    assert done.paid == {"1": None, "2": "3000.00", "3": None}
    assert done.summary["faults"][0]["code"] == "production_incomplete"


def test_an_outsize_production_is_refused(batch, monkeypatch):
    monkeypatch.setattr(limits, "PRODUCTION_REQUESTS", 1)
    assert batch(claims(*TWO)).paid == {"1": None, "2": "3000.00", "3": None}


@pytest.mark.parametrize(
    ("unsure", "column"),
    [
        ({"assicurato": ""}, "B"),
        ({"assicurato": "n.d."}, "B"),
        ({"assicurato": "#N/D"}, "B"),
        ({"assicurato": "Az. Agr. Fondo Alto s.s."}, "B"),
        ({"comune": ""}, "C"),
        ({"comune": "Forlì centro"}, "C"),
        ({"assicurato": "", "comune": "-"}, "B"),
        ({"prodotto": ""}, "F"),
    ],
)
def test_a_certificate_that_may_be_of_a_production_refuses_those_whose_amount_it_would_move(batch, unsure, column):
    third = row("3", **{"assicurato": "Fondo Alto", **NO_LOSS, **unsure})
    done = batch(claims(TWO[0], row("2", prodotto="orzo"), third))
    assert done.paid == {"1": None, "2": "3000.00", "3": None}
    assert [done.summary["faults"][0][name] for name in ("row", "column")] == [2, column]


@pytest.mark.parametrize("lacking", ["assicurato", "comune"])
def test_where_one_production_or_two_pay_the_same_the_summary_says_who_stood_alone(batch, lacking):
    done = batch(claims(TWO[0], row("3", **{"assicurato": "Fondo Alto", lacking: ""})))
    assert done.paid == {"1": "3000.00", "3": "3000.00"}
    (warning,) = done.warnings
    assert f"no '{lacking.capitalize()}', so it is settled alone" in warning


def test_a_placeholder_is_not_one_insured(batch):
    done = batch(claims(row("1", assicurato="N.D."), row("2", assicurato="N.D.", **NO_LOSS)))
    assert done.paid == {"1": "3000.00", "2": "0.00"}
    assert "2 requests have no 'Assicurato'" in done.warnings[0]


def test_doubts_past_the_limit_are_refused_untried(batch, monkeypatch):
    monkeypatch.setattr("engine.portfolio.reading.near_kin.MOST_TRIALS", 0)
    assert batch(claims(TWO[0], row("3", assicurato=""))).paid["3"] is None


def test_a_row_counter_is_not_taken_for_the_plot(batch):
    header = ["ID" if heading == "Partita" else heading for heading in HEADER]
    later = {"partita": "2", "sinistro": "S2", "data": "2017-06-09T16:00"}
    with pytest.raises(Invalid, match=r"column I .* rises on every row"):
        batch(as_csv([header, row("A"), row("A", **later)]))
    assert batch(as_csv([header, row("A"), row("A", quantita="250", **later)])).paid == {"A": "4500.00"}


def test_a_sheet_of_plots_under_other_headings_is_not_dropped(batch):
    sheets = {"Dati": [HEADER, row("A")], "Altre": [["Pratica", "Appezzamento", "Q.li", "€/q"], ["A", 2, 900, 20]]}
    with pytest.raises(Invalid, match="sheet Altre, row 1"):
        batch(as_workbook(sheets))
    sheets["Altre"] = [["Pratica", "Perito", "Telefono"], ["A", "B", 12]]
    assert batch(as_workbook(sheets)).paid == {"A": "3000.00"}


def test_the_only_column_of_damage_is_pointed_at_as_the_loss(batch):
    done = batch(as_csv([[*HEADER[:-1], "Danno %"], row("A")]))
    assert done.paid == {"A": None}
    assert "Did you mean 'Quantità persa'" in done.warnings[0]
