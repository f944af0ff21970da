"""Ordinary layouts need no set-up. On one plot of two, A's 80% pays 6,000 and B's 50% pays nothing."""

import pytest

from tests.engine.portfolio.files import HEADER, NO_LOSS, as_csv, as_workbook, claims, row

A1, A2 = row("A", persa="80"), row("A", partita="2", **NO_LOSS)
B1, B2 = row("B"), row("B", partita="2", **NO_LOSS)
ROWS = [A1, A2, B1, B2]
PAID = {"A": "6000.00", "B": "0.00"}


def blank(cells, count, mark=""):
    return [mark] * count + cells[count:]


def without(*columns, rows=(HEADER, *ROWS)):
    return [[cell for at, cell in enumerate(cells) if at not in columns] for cells in rows]


def undamaged(*cells):
    return claims(A1, [*A2[:11], *cells], B1, [*B2[:11], *cells])


def total(*cells):
    return [*cells, *[""] * (9 - len(cells)), "1000"]


def by_peril(*headings):
    rows = ([*cells[:11], cells[13], "0", cells[14] or "-"] for cells in ROWS)
    return as_csv([[*HEADER[:11], "Data sin.", *headings], *rows])


GROUPS = ["Certificato", *[""] * 7, "Partita", "", "", "Sinistro", "", "", "Danno"]
BELOW = ["N.", *HEADER[1:7], "Avversità", "N.", "Quantità", "Prezzo", "N.", "Avversità", "Data", "Quantità"]
LAYOUTS = {
    "first row only": claims(A1, blank(A2, 8), B1, blank(B2, 8)),
    "number on the first row only": claims(A1, blank(A2, 1), B1, blank(B2, 1)),
    "first row only, after a blank one": claims(A1, [], blank(A2, 8), B1, B2),
    "ditto marks": claims(A1, blank(A2, 8, '"'), B1, blank(B2, 8, "idem")),
    "no column of event numbers": as_csv(without(11)),
    "empty event numbers": claims(*([*cells[:11], "", *cells[12:]] for cells in ROWS)),
    "zero": undamaged("", "", "", "0"),
    "zero per cent": undamaged("", "", "", "0,00%"),
    "dashes": undamaged("-", "-", "-", "–"),
    "zeros throughout": undamaged("0", "0", "00/00/0000", "0"),
    "a peril and zero": undamaged("", "VF", "", "0"),
    "a dash under an event": undamaged(*A1[11:14], "-"),
    "codes of perils": by_peril("% GR", "% VF"),
    "names of perils": by_peril("Grandine", "Vento forte (%)"),
    "losses by peril": by_peril("Danno da grandine", "Quantità persa vento"),
    "two-row header": as_csv([GROUPS, BELOW, *ROWS]),
    "two-row header, repeated": as_csv([GROUPS, BELOW, A1, A2, GROUPS, BELOW, B1, B2]),
    "units on a second row": as_csv(
        [[h.split(" (")[0] for h in HEADER], [*[""] * 9, "q", "€/q", "", "", "", "%"], *ROWS]
    ),
    "subtotals": claims(A1, A2, total("Totale A"), B1, B2, total("B Totale"), total("TOTALE GENERALE")),
    "subtotals by name": claims(A1, A2, total("", "Subtotale Azienda A"), B1, B2, total("", "Azienda B Totale")),
    "subtotals beside the number": claims(A1, A2, total(*A1[:8], "Totale"), B1, B2, total("B", "Totale:")),
    "subtotals with no label": claims(A1, A2, total(), B1, B2, total()),
    "spellings of a comune": claims(
        *(
            [*cells[:2], name, *cells[3:]]
            for cells, name in zip(
                ROWS, ["S. Lazzaro di Savena", "San Lazzaro di Savena", "Lugo", "039012"], strict=True
            )
        )
    ),
    "stray spaces in a number": claims(A1, [" A ", *A2[1:]], B1, B2),
    "a counter beside the number": as_csv([["N.", *HEADER], *([str(at), *cells] for at, cells in enumerate(ROWS, 1))]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_an_ordinary_layout_gives_the_amounts_of_the_clean_file(batch, layout):
    done = batch(LAYOUTS[layout])
    assert (done.paid, done.summary["faults"]) == (PAID, [])


def test_a_plot_on_its_first_row_only_takes_the_events_below_it(batch):
    second = blank(row("A", sinistro="S2", avversita="EP", data="20/06/2017 10:00", persa="15"), 11)
    assert batch(claims(row("A"), second, row("B"))).paid == {"A": "4500.00", "B": "3000.00"}


def test_two_perils_on_one_row_are_two_events(batch):
    header = [*HEADER[:11], "Data vento", "Vento", "Data EP", "EP"]
    done = batch(as_csv([header, [*A1[:11], "05/06/2017", "50", "20/06/2017", "15"]]))
    assert done.paid == {"A": "4500.00"}


def test_events_without_numbers_are_told_by_peril_and_date(batch):
    """The structures' co-insurance is taken once for each event, so how rows make events moves money."""
    header = "Certificato;Campagna;Data notifica;Avversità assicurate;Partita;Tipo di struttura;Somma assicurata;"
    header += "Valore a nuovo;Valore reale;Sinistro;Avversità;Data evento;Componente;Costo a nuovo"
    start = "7;2024;01/02/2024;GR VF;{};serra_s1;90000;90000;80000;{};GR;{};vetro;{}"

    def paid(*numbers):
        days = ["10/06/2024 15:00", "2024-06-10 15:00", "20/07/2024"]
        lines = (start.format(*cells) for cells in zip("121", numbers, days, (4000, 3000, 6000), strict=True))
        return batch("\n".join([header, *lines]).encode(), "generali-strutture").paid["7"]

    assert paid("", "", "") == paid("1", "1", "2") is not None


@pytest.mark.parametrize(
    ("other", "separator", "paid"),
    [
        ("12,5", ";", "10956.00"),
        ("1.000,00", ";", "10956.00"),
        ("12.5", ",", "10.96"),
        ("12.5", ";", "10.96"),
        ("12", ";", None),
    ],
)
def test_a_column_that_shows_its_decimal_mark_settles_1_826(batch, other, separator, paid):
    assert batch(claims(row("1", quantita="1.826"), row("2", quantita=other), separator=separator)).paid["1"] == paid


def test_a_workbooks_own_numbers_show_no_decimal_mark(batch):
    assert batch(as_workbook({"D": [HEADER, row("1", quantita="1.826"), row("2", quantita=12.5)]})).paid["1"] is None
