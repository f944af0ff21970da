"""Rows make requests, and a bad one refuses its own and no other."""

import random

import pytest

from engine import Refusal
from engine.portfolio.layout import Layout
from engine.sheets import limits
from tests.engine.portfolio.files import HEADER, NO_LOSS, as_csv, as_workbook, bundled, claims, row
from tests.engine.portfolio.typists import on_one_sheet, on_sheets

RULEBOOKS = ["great-lakes-2016", "vh-italia-2025", "allianz-2013", "reale-mutua-2021", "generali-strutture"]


def test_the_threshold_counts_plots_from_all_over_the_file(batch):
    """Half of one plot in two is 25%, under the threshold."""
    rows = [row(f"{number:03}") for number in range(300)]
    rows += [row(f"{number:03}", partita="2", **NO_LOSS) for number in range(0, 300, 2)]
    random.Random(1).shuffle(rows)
    paid = batch(claims(*rows)).paid
    assert paid == {f"{number:03}": "3000.00" if number % 2 else "0.00" for number in range(300)}
    assert list(paid) == list(dict.fromkeys(cells[0] for cells in rows))


def test_two_events_on_one_plot_add_up(batch):
    second = row("A", sinistro="S2", avversita="EP", data="20/06/2017 10:00", persa="15", prezzo="20,00")
    assert batch(claims(row("A"), row("B"), second)).paid == {"A": "4500.00", "B": "3000.00"}


@pytest.mark.parametrize(
    ("bad", "column", "cause"),
    [
        (row("B", partita="2", persa="molto"), "O", "'molto' is not a number."),
        (row("B", partita="2", persa="140"), "O", "is more than 100"),
        (row("B", partita="2", persa=""), "O", "The answer needs 'quantita_persa'"),
        (row("B", partita="2", prezzo=""), "K", "The answer needs 'prezzo'"),
        (row("B", partita="2", prodotto="Orzo"), "F", "'Orzo' contradicts row 3, which says 'frumento_tenero'."),
        (row("B", partita=""), "I", "does not say which"),
        (row("B", partita="2", sinistro=""), "L", "does not say which"),
        (row("B"), "I", "the very same things as row 3"),
        ([*row("B", partita="2"), "5"], "", "has 16 cells and the header 15"),
    ],
)
def test_a_bad_row_refuses_its_whole_certificate_and_nothing_else(batch, bad, column, cause):
    done = batch(claims(row("A"), row("B"), row("C"), bad))
    assert done.paid == {"A": "3000.00", "B": None, "C": "3000.00"}
    assert [done.fault[name] for name in ("key", "row", "column")] == ["B", 5, column]
    assert cause in done.fault["message"]
    assert done.summary["totals"][0]["total"] == "6000.00"


def test_a_stray_quotation_mark_does_not_swallow_the_rows_below(batch):
    content = claims(row("A"), row("B", assicurato="?Cascina"), row("C"), row("D", assicurato='La "Quercia"'))
    done = batch(content.replace(b"?", b'"'))
    assert done.paid == {"A": "3000.00", "B": None, "C": "3000.00", "D": "3000.00"}


def test_a_row_without_its_number_refuses_the_certificate_that_it_may_belong_to(batch):
    stray = row("", assicurato="Azienda B", partita="2", **NO_LOSS)
    done = batch(claims(row("A", comune="Lugo"), row("B"), stray, row("C", comune="Lugo")))
    assert done.paid == {"A": "3000.00", "B": None, "": None, "C": "3000.00"}


def reported(*losses):
    """Two certificates on one sheet, and their losses on another."""
    certificates = [cells[:11] for cells in (HEADER, row("0042"), row("0043"))]
    reports = [[cells[0], cells[8], *cells[11:]] for cells in (HEADER, *losses)]
    return as_workbook({"Certificati": certificates, "Perizie": reports})


def test_keys_differing_in_leading_zeros_across_sheets_are_refused(batch):
    done = batch(reported(row(42), row("0043")))
    assert done.paid == {"0042": None, "0043": "3000.00", "42": None}
    assert "'0042' and '42' may be one request" in done.summary["faults"][0]["message"]


def test_leading_zeros_tell_apart_the_certificates_of_different_people(batch):
    done = batch(claims(row("042"), row("42", persa="60")))
    assert done.paid == {"042": "3000.00", "42": "4000.00"}
    assert "differ only in leading zeros" in done.warnings[0]


def test_the_warning_about_leading_zeros_names_the_first_such_pair(batch):
    done = batch(claims(*(row(f"{zero}{number}") for number in range(1, 40) for zero in ("0", ""))))
    assert "'01' and '1'" in done.warnings[0]


def test_a_loss_on_an_unknown_plot_is_refused_where_it_is_written(batch):
    done = batch(reported(row("0042", partita="9")))
    assert done.paid == {"0042": None, "0043": "0.00"}
    assert [done.fault[name] for name in ("sheet", "row", "column")] == ["Perizie", 2, "B"]


def test_certificates_without_any_report_are_refused_rather_than_paid_nothing(batch):
    done = batch(as_csv([cells[:11] for cells in (HEADER, row("A"))]))
    assert (done.paid, done.fault["path"]) == ({"A": None}, "/sinistri")


def test_an_outsize_certificate_is_refused_alone(batch, monkeypatch):
    monkeypatch.setattr(limits, "REQUEST_ROW_BYTES", 2_000)
    done = batch(claims(*(row("A", partita=str(plot)) for plot in range(20)), row("B")))
    assert done.paid == {"A": None, "B": "3000.00"}
    assert "hold at most" in done.fault["message"]


def unordered(result):
    return result and {name: sorted(map(str, v)) if isinstance(v, list) else v for name, v in result.items()}


@pytest.mark.parametrize("question", ["liquidazione", "assunzione"])
@pytest.mark.parametrize("rulebook", RULEBOOKS)
def test_every_example_fits_the_template_and_is_answered_as_in_json(batch, rulebook, question):
    layout, requests, answers = Layout(bundled(rulebook), question), {}, {}
    for number, example in enumerate(layout.rulebook.examples):
        if example.question == question and "quote_collegate" not in example.request["certificato"]:
            own = example.request | {"certificato": example.request["certificato"] | {"assicurato": f"Fondo {number}"}}
            try:
                answers[key := f"{number:04}"] = unordered(layout.rulebook.answer(question, own)["result"])
            except Refusal:
                continue
            requests[key] = own
    assert len(requests) > 4
    for content in (as_workbook(on_sheets(layout, requests)), as_csv(on_one_sheet(layout, requests))):
        done = batch(content, rulebook, question)
        assert [one for one in done.warnings if "no 'Comune'" not in one] + done.summary["faults"] == []
        assert {line["key"]: unordered(line["result"]) for line in done.lines} == answers


def test_a_question_without_lists_needs_no_key(batch):
    content = b"sp_certificato;sp_storico;tasso_precedente\n0;0;10\nx;0;10\n"
    first, second = batch(content, "vh-italia-2025", "rinnovo").lines
    asked = {"rinnovo": {"sp_certificato": 0, "sp_storico": 0, "tasso_precedente": 10}}
    assert first == {"key": "2", **bundled("vh-italia-2025").answer("rinnovo", asked)}
    assert (second["key"], second["errors"][0]["column"]) == ("3", "A")
