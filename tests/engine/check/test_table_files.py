import pickle

import pytest

from engine import Refusal, Rulebook, RulebookError, Source, check_source, load_rulebook
from engine.diff import compare
from engine.editing.table_files import TableFile
from engine.editing.workcopy import Workcopy
from engine.load.source import bundled_source
from tests.engine.check.tariffs import LAYOUT, ROWS, as_csv, as_workbook, changed, large, rate, rulebook, source

FILES = {
    "tassi.csv": as_csv(ROWS),
    "windows.csv": as_csv(changed(C8="Forlì"), "cp1252"),
    "tassi.xlsx": as_workbook(Leggimi=[["Note"]], Tassi=ROWS),
}


@pytest.mark.parametrize("name", FILES)
def test_a_tariff_gives_its_rates(name):
    book = Rulebook.from_source(source(FILES[name], name))
    assert rate(book, "Cles") == "12.50"
    assert rate(book, "022062", franchigia=20) == "9.13"
    assert rate(book, "Livo (TN)", rischio="gelo", franchigia=30) == "2.00"
    assert (rate(book, "Forlì"), rate(book, "Forlì", franchigia=20)) == ("4.50", "0.00")
    assert (rate(book, "Trento"), rate(book, "Cles", "pere")) == ("10.00", "6.00")


@pytest.mark.parametrize(
    "asked",
    [("Cles", "mele", "gelo"), ("Cles", "mele", "grandine", 15), ("Cesena",), ("Livo (CO)",), ("Forlì", "pere")],
)
def test_no_other_rate_stands_in_for_a_missing_one(asked):
    with pytest.raises(Refusal) as refused:
        rate(rulebook(), *asked)
    assert [problem.code for problem in refused.value.problems] == ["missing_table_row"]


@pytest.mark.parametrize(
    ("rows", "layout"),
    [
        ([["Comune", "Coltura", "GR 10", "Tasso gelo fr.30"], ["Cles", "Mele", "12,5", "1"]], None),
        (
            [["", "", "Fr. 10", ""], ["Comune", "Coltura", "Grandine", "Gelo"], ["Cles", "mele, pere", "12,5", "1"]],
            None,
        ),
        ([["Coltura", "Comune", "Rischio", "Franchigia", "Tasso"], ["Mele", "Cles", "GR", "10-15", "12,5"]], None),
        (
            [["ISTAT", "Coltura", "T1", "T2"], ["022999 ", "Mele", "9", "9"], ["022062", "Mele", "12,5", "9"]],
            {"keys": {"Comune": "A:A", "Coltura": "Coltura"}, "headings": {"T1": ["grandine", 10]}, "ignore": "T2"},
        ),
    ],
)
def test_other_layouts(rows, layout):
    assert rate(rulebook(rows, layout), "Cles") == "12.50"


def faults(rows, layout=LAYOUT):
    with pytest.raises(RulebookError) as error:
        rulebook(rows, layout)
    return [(f"{chr(ord('@') + d.place.column)}{d.place.line}", d.code) for d in error.value.diagnostics]


def test_every_bad_cell_is_reported_where_it_is():
    rows = changed(E4="12,5o", F4="#N/D", G5="-2", E6="120", D7="C99", C8="Cesena")
    assert faults(rows) == [(cell, "bad_cell") for cell in ("E4", "F4", "G5", "E6", "D7", "C8")]


@pytest.mark.parametrize(
    ("cells", "fault"),
    [
        ({"F3": "Fr. 10%"}, ("F3", "repeated_column")),
        ({"G2": "Sconto gelo"}, ("G3", "unknown_column")),
        ({"G2": "Grandine e gelo"}, ("G3", "unknown_column")),
        ({"D7": "C04"}, ("B7", "repeated_row")),
        ({"A5": ""}, ("C5", "ambiguous_place")),
        ({"A6": ""}, ("C6", "bad_cell")),
        ({"D5": ""}, ("D5", "bad_cell")),
        ({"E5": "11;5"}, ("H3", "unknown_column")),  # the rates slide into the notes
    ],
)
def test_what_could_move_a_rate_is_refused(cells, fault):
    assert faults(changed(**cells)) == [fault]


def test_a_fault_names_sheet_row_and_column_in_each_language():
    with pytest.raises(RulebookError) as error:
        Rulebook.from_source(source(as_workbook(Tassi=changed(F5="otto")), "tassi.xlsx"))
    (found,) = error.value.diagnostics
    assert found.place.file == "tariffa/tassi.xlsx"
    assert found.message == "sheet Tassi, row 5, column F (Grandine Fr. 20%): 'otto' is not a number."
    assert found.sentence("it").startswith("foglio Tassi, riga 5, colonna F")


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04 cut", b"a;b\n1;2\n", as_workbook(Uno=ROWS, Due=ROWS)])
def test_a_file_that_holds_no_one_table_is_refused(content):
    with pytest.raises(RulebookError) as error:
        Rulebook.from_source(source(content))
    assert [found.code for found in error.value.diagnostics] == ["bad_file"]


def test_a_comune_that_is_not_in_the_list_is_a_finding():
    merged = source(as_csv(changed(C5="Vigo di Fassa")))
    assert rate(Rulebook.from_source(merged), "VIGO DI FASSA") == "11.00"
    found = [d for d in check_source(merged).diagnostics if d.place.file.endswith(".csv")]
    assert [(d.code, d.severity, d.place.line, d.place.column) for d in found] == [("unknown_place", "warning", 5, 3)]


@pytest.mark.parametrize("name", FILES)
def test_the_file_travels_with_the_rulebook_and_no_other_does(name, tmp_path):
    source(FILES[name], name).write(tmp_path)
    assert (tmp_path / name).read_bytes() == FILES[name]
    (tmp_path / "sinistri.csv").write_text("a portfolio")
    book = load_rulebook(tmp_path)
    assert book.digest == Rulebook.from_source(source(FILES[name], name)).digest
    assert rate(pickle.loads(pickle.dumps(book)), "Cles") == "12.50"


def test_diff_counts_the_cells_and_leads_with_the_largest_moves():
    old, new = rulebook(large()), rulebook(changed(large(), E4="10,5", F5="2", G6=""))
    assert old.digest != new.digest
    (change,) = compare(old, new).tables
    summary, *cells = change.details
    assert "2 changed, 0 added, 1 removed" in summary.new
    assert [(cell.name, cell.old, cell.new) for cell in cells] == [
        ("Airasca (TO) · Mele · Grandine · 20%", "8%", "2%"),
        ("Agliè (TO) · Mele · Grandine · 10%", "10%", "10,5%"),
        ("Ala di Stura (TO) · Mele · Gelo · *", "2%", None),
    ]
    assert not compare(old, Rulebook.from_source(source(as_workbook(Tassi=large()), "tassi.xlsx")))


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_upload_is_matched_mended_and_written_back(suffix):
    rows = changed(D4="Mele", D5="Mele", D6="Mele", D7="Pere", D8="Mele", F5="otto")[:8]
    copy = Workcopy(source(as_csv(ROWS), "vecchia.csv", None), bundled_source)
    file = TableFile(copy, "tassi")
    file.attach(f"Tariffa 2026.{suffix}", as_csv(rows) if suffix == "csv" else as_workbook(Tassi=rows))
    assert file.proposal() == {"keys": LAYOUT["keys"], "within": "Prov."}
    file.set_layout(file.proposal())
    (fault,) = file.read().faults
    assert (fault.row, fault.column) == (5, 5)
    file.change({(5, 5): "8,25", (4, 7): "=1+1"})
    assert file.read().faults == []
    assert file.sheets[0].rows[3][1][7] == ("'=1+1" if suffix == "csv" else "=1+1")
    assert file.changes.keys() == {"tables.yaml", f"tassi.{suffix}", "vecchia.csv"}
    book = Rulebook.from_source(Source({n: t for n, t in {**copy.files, **file.changes}.items() if t is not None}))
    assert (rate(book, "Livo (TN)", franchigia=20), rate(book, "Forlì")) == ("8.25", "4.50")
    assert rate(book, "Cles", franchigia=20) == "9.13"
