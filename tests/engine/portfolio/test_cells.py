"""Cells as people type them and as Excel stores them."""

from datetime import date, datetime
from pathlib import Path

import pytest

from engine.portfolio.layout import Column, Layout
from engine.portfolio.reading.cells import cells_of
from engine.sheets.faults import BadCell
from tests.engine.portfolio.files import GREAT_LAKES, HEADER, Formatted, as_workbook, bundled, claims, row

CODES = {
    "GR": "grandine", "VF": "vento_forte", "EP": "eccesso_pioggia", "EN": "eccesso_neve", "GB": "gelo_brina",
    "AL": "alluvione", "SI": "siccita", "CS": "colpo_di_sole", "VC": "vento_caldo", "OC": "ondata_di_calore",
    "ST": "sbalzo_termico",
}  # fmt: skip


def read(fact, text):
    layout, (thing, name) = Layout(bundled(GREAT_LAKES), "liquidazione"), fact.split(".")
    return cells_of(Column(layout.contract.things[thing].facts[name]), layout, "", "")[text]


@pytest.mark.parametrize(
    ("fact", "texts", "meant"),
    [
        ("partita.quantita", ["1.234,56", "1234,56", "1,234.56", "1 234,56", "1'234.56", "1234.56 q.li"], "1234.56"),
        ("partita.quantita", ["1.234.567", "1,234,567", "1,234567E+6"], "1234567"),
        ("partita.quantita", ["0,125", "0.125", ",125"], "0.125"),
        ("partita.prezzo", ["€ 20,50", "20,50 €", "EUR 20.50", "20,50 euro", "20,50 €/q"], "20.50"),
        ("danno.quantita_persa", ["35", "35%", "35 %"], "35"),
        ("danno.quantita_persa", ["35.125", "35,125%"], "35.125"),  # no loss is 35,125 points
        ("certificato.campagna", ["2017", "2.017"], "2017"),
        (
            "certificato.data_notifica",
            ["31/07/2025", "31-7-25", "31.07.2025", "2025-07-31", "31 luglio 2025", "31-lug-25", "45869"],
            "2025-07-31",
        ),
        ("certificato.data_notifica", ["01/02/2025", "01/02/2025 00:00"], "2025-02-01"),
        (
            "sinistro.data",
            ["31/07/2025 16:30", "31/07/2025 16.30", "31/07/2025 ore 16:30", "31/07/2025 4:30 PM", "45869,6875"],
            "2025-07-31T16:30:00",
        ),
        ("sinistro.data", ["31/07/2025", "31/07/2025 00:00", "2025-07-31 00:00:00"], "2025-07-31"),
        ("sinistro.data", ["2025-07-31T00:00"], "2025-07-31T00:00:00"),
        ("sinistro.avversita", ["Gelo/Brina", "GELO BRINA", "gelo_brina", "gb"], "gelo_brina"),
        ("sinistro.avversita", ["Siccità", "SICCITA'", "siccita\u0300"], "siccita"),
        *(("sinistro.avversita", [code], peril) for code, peril in CODES.items()),
        ("certificato.regione", ["Emilia-Romagna", "EMILIA ROMAGNA"], "emilia_romagna"),
        (
            "certificato.avversita",
            ["GR+GB", "GR/GB", "gr gb", "Grandine, Gelo/Brina", "grandine e gelo/brina"],
            ["grandine", "gelo_brina"],
        ),
        (
            "certificato.tassi",
            ["GR=4,5; VF=1", "grandine: 4.5%, vento forte: 1"],
            {"grandine": "4.5", "vento_forte": "1"},
        ),
        ("sinistro.evento_confermato", ["sì", "SI", "si'", "x", "VERO", "1"], True),
        ("sinistro.evento_confermato", ["No", "n", "FALSO", "0"], False),
        ("partita.id", ["007"], "007"),
    ],
)
def test_cell_text_is_converted_to_its_fact(fact, texts, meant):
    assert [read(fact, text) for text in texts] == [meant] * len(texts)


@pytest.mark.parametrize(
    ("fact", "text", "cause"),
    [
        ("partita.quantita", "1.234", "ambiguous"),
        ("partita.quantita", "1,234", "ambiguous"),
        ("partita.quantita", "12.34,5", "not a number"),
        ("partita.quantita", "50 t", "not a quantity in q"),
        ("partita.quantita", "35%", "not a quantity in q"),
        ("partita.prezzo", "$ 20", "not a quantity in EUR/q"),
        ("partita.prezzo", "#DIV/0!", "spreadsheet's error"),
        ("certificato.data_notifica", "07/31/2025", "month first"),
        ("certificato.data_notifica", "31/06/2025", "not a day of the calendar"),
        ("sinistro.data", "31/07/2025 25:00", "not a time of day"),
        ("sinistro.avversita", "Grandinne", "Did you mean 'Grandine'"),
        ("certificato.avversita", "GR, XX", "holds 'xx'"),
        ("sinistro.evento_confermato", "forse", "not yes or no"),
        ("partita.id", "1,23457E+17", "lost digits"),
    ],
)
def test_unreadable_or_ambiguous_cells_are_refused(fact, text, cause):
    with pytest.raises(BadCell, match=cause):
        read(fact, text)


def test_an_ambiguous_figure_is_refused_with_its_place(batch):
    done = batch({"a.xlsx": as_workbook({"Dati": [HEADER, row("1"), row("2", quantita="1.234")]})})
    assert done.paid == {"1": "3000.00", "2": None}
    place = [done.fault[name] for name in ("file", "sheet", "row", "column", "heading", "code")]
    assert place == ["a.xlsx", "Dati", 3, "J", "Quantità assicurata (q)", "ambiguous_number"]


@pytest.mark.parametrize(
    ("written", "separator", "mark", "paid"),
    [
        ("1.234", ";", "", None),
        ("1.234", ";", ",", "7404.00"),
        ("1.234", ";", ".", "7.40"),
        ("1,234", ";", "", "7.40"),
        ("1,234", ",", "", None),
        ("1,234", ",", ".", "7404.00"),
    ],
)
def test_a_given_decimal_mark_resolves_an_ambiguous_number(batch, written, separator, mark, paid):
    """30% of the quintals at 20 euro."""
    assert batch(claims(row("1", quantita=written), separator=separator), decimal_mark=mark).paid == {"1": paid}


@pytest.mark.parametrize("from_1904", [False, True])
def test_xlsx_cells_are_read_as_displayed(batch, from_1904):
    shown = row(
        Formatted(7, "0000"),
        campagna=2017,
        notifica=date(2017, 3, 1),
        partita=1,
        quantita=Formatted(1234, "#,##0"),
        prezzo=Formatted(20.125, '#,##0.00 "€"'),
        data=datetime(2017, 6, 5, 16),
        persa=Formatted(0.57, "0%"),
    )
    # 37 points of 24,834.25 euro. As a float, 0.57 times 100 is a little less than 57.
    assert batch(as_workbook({"Dati": [HEADER, shown]}, date_1904=from_1904)).paid == {"0007": "9188.67"}


def test_xls_cells_are_read_as_displayed(batch):
    """The same row, saved by LibreOffice."""
    assert batch(Path(__file__).with_name("shown.xls").read_bytes()).paid == {"0007": "9188.67"}


def test_a_formula_counts_by_its_saved_value(batch):
    def formulas(book):
        book.worksheets()[0].write_formula("J2", "=250*4", None, 1000)
        book.worksheets()[0].write_formula("J3", "=250*4", None, "")

    done = batch(as_workbook({"Dati": [HEADER, row("1"), row("2")]}, formulas))
    assert done.paid == {"1": "6000.00", "2": None}
    assert "formula with no saved value" in done.fault["message"]


def test_a_month_first_date_adds_a_warning_about_the_other_dates(batch):
    done = batch(claims(row("1", notifica="03/01/2017"), row("2", notifica="02/28/2017")))
    assert done.paid == {"1": "3000.00", "2": None}
    assert "were read day first" in done.warnings[0]
