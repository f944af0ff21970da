"""Every format gives a cell the same meaning. Wind pays its loss less 20 points, of 10,000 euro."""

import pytest

from engine.errors import Invalid
from tests.engine.portfolio.files import HEADER, NO_LOSS, Formatted, as_workbook, claims, row, sheets_of
from tests.engine.portfolio.formats import as_excel_xml, as_html, as_ods, as_xlsb, rezipped


def as_xlsx(rows, hidden=()):
    return as_workbook(
        {"Dati": rows}, lambda book: [book.worksheets()[0].set_row(at, None, None, {"hidden": 1}) for at in hidden]
    )


SAVERS = [as_xlsx, as_ods, as_xlsb, as_html, as_excel_xml]
ROWS = [
    HEADER,
    row("007", quantita=500, prezzo=20.5, persa=Formatted(0.555, "0%")),
    row("008", quantita=Formatted(500, '0" q.li"'), persa=80),
    row("008", partita="2", **NO_LOSS),
]
PAID = {"007": "3638.75", "008": "6000.00"}


@pytest.mark.parametrize("save", SAVERS)
def test_figures_are_read_by_their_value_and_format(batch, save):
    done = batch(save(ROWS))
    assert (done.paid, done.warnings) == (PAID, [])


@pytest.mark.parametrize("save", [as_ods, as_xlsb])
def test_another_reader_finds_the_same_cells_in_these_files(save):
    assert sheets_of(save(ROWS))["Dati"][1][9:11] == [500, 20.5]


@pytest.mark.parametrize("save", SAVERS)
def test_hidden_rows_are_counted_in_and_the_summary_says_so(batch, save):
    done = batch(save(ROWS, hidden=[1, 3]))
    assert done.paid == PAID
    assert "2 rows are hidden or filtered out, and are counted in" in done.warnings[0]


@pytest.mark.parametrize("save", SAVERS)
def test_a_unit_that_only_the_format_shows_is_refused(batch, save):
    done = batch(save([HEADER, row("1", quantita=Formatted(50, '0" t"'))]))
    assert (done.fault["row"], done.fault["column"], done.fault["message"][:6]) == (2, "J", "'50 t'")


@pytest.mark.parametrize("code", ["0\\ \\k\\g", '"kg "0', '#,##0.0\\ "t";\\-0', "0 [$t-410]"])
def test_a_unit_is_found_however_the_format_writes_it(batch, code):
    assert batch(as_xlsx([HEADER, row("1", quantita=Formatted(50, code))])).paid == {"1": None}


@pytest.mark.parametrize(
    "code", ['_-* #,##0.00\\ "€"_-;\\-* 0', "[$€-410]\\ 0.00", '0.00" €/q"', "[Blue]General", "0_)"]
)
def test_the_usual_formats_of_a_price_change_nothing(batch, code):
    assert batch(as_xlsx([HEADER, row("1", prezzo=Formatted(20, code))])).paid == {"1": "3000.00"}


@pytest.mark.parametrize("save", SAVERS)
def test_a_file_that_is_cut_short_is_refused(batch, save):
    with pytest.raises(Invalid, match="damaged or incomplete"):
        batch(save(ROWS)[:-60])


def test_an_html_cell_that_spans_rows_speaks_for_each(batch):
    rows = [HEADER, ROWS[2], ROWS[3][2:]]
    content = as_html(rows).replace(b"<td>008<td>", b"<td rowspan=2>008<td rowspan=2>")
    assert batch(content).paid == {"008": "6000.00"}


@pytest.mark.parametrize("encoding", ["cp850", "mac_roman", "cp1252"])
def test_each_of_excels_code_pages_is_told_from_the_text(batch, encoding):
    text = claims(row("1", assicurato="Società Nicolò", prezzo="20,00 €")).decode()
    done = batch(text.encode(encoding, "replace"), format="csv")
    assert "1;Società Nicolò;Frumento tenero;Forlì;Calcolato;3000,00" in done.output.decode()


def with_formula(value):
    return as_workbook(
        {"Dati": [HEADER, row("1")]}, lambda book: book.worksheets()[0].write_formula("O2", "=25*2", None, value)
    )


def test_a_formula_that_was_never_calculated_is_refused(batch):
    done = batch(with_formula(0))
    assert (done.paid, done.fault["column"]) == ({"1": None}, "O")


def test_a_zero_that_excel_calculated_stands(batch):
    assert batch(rezipped(with_formula(0), b' fullCalcOnLoad="1"', b"")).paid == {"1": "0.00"}


@pytest.mark.parametrize("cell", [b"<v>500</v><is><t>500</t></is>", b"<is><t>500</t></is><v>500</v>"])
def test_an_inline_text_that_also_has_a_value_is_read_once(batch, cell):
    content = rezipped(as_xlsx([HEADER, row("1", quantita=500)]), b'"J2"><v>500</v>', b'"J2" t="inlineStr">' + cell)
    assert batch(content).paid == {"1": "3000.00"}


@pytest.mark.parametrize("name", ["Elenchi", "Istruzioni"])
def test_a_sheet_is_not_dropped_for_its_name(batch, name):
    sheets = {"Dati": [HEADER, row("1")], name: [HEADER, row("1", partita="2", **NO_LOSS)]}
    assert batch(as_workbook(sheets)).paid == {"1": "0.00"}
