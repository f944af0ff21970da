"""What comes out."""

import csv
import io
import zipfile

import pytest

from engine.portfolio.writing import workbook
from engine.portfolio.writing.outputs import atomic_write
from tests.engine.portfolio.files import as_lines, claims, request, row, sheets_of

CLAIMS = claims(row("007"), row("008", persa="tanto"), row("009", persa="62,5", avversita="GB"))
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(1)", "a,=1+1", 'a;"=1+1', "{=1+1}", "<r><t>a</t></r>"]


def rows_of(content, separator=";"):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=separator))


def test_a_workbook_has_totals_results_and_refused_rows(batch):
    """Frost: 42.5 points of 10,000 euro, less a fifth."""
    sheets = sheets_of(batch(CLAIMS, format="xlsx").output)
    assert list(sheets) == ["Riepilogo", "Risultati", "Partite", "Rilievi", "Righe rifiutate"]
    summary = {cells[0]: cells[1] for cells in sheets["Riepilogo"]}
    assert [summary[name] for name in ("Calcolate", "Rifiutate", "Indennizzo totale (€)")] == [2, 1, 6400]
    assert [cells[:6] for cells in sheets["Risultati"][1:]] == [
        ["007", "Azienda 007", "Frumento tenero", "Forlì", "Calcolato", 3000],
        ["008", "Azienda 008", "Frumento tenero", "Forlì", "Rifiutato", ""],
        ["009", "Azienda 009", "Frumento tenero", "Forlì", "Calcolato", 3400],
    ]
    plot = dict(zip(sheets["Partite"][0], sheets["Partite"][2], strict=True))
    assert (plot["Assicurato"], plot["Comune"]) == ("Azienda 009", "Forlì")
    assert (plot["Danno complessivo (%)"], plot["Scoperto (%)"], plot["Soglia superata"]) == (62.5, 20, "Sì")
    assert sheets["Righe rifiutate"][1][4:10] == [
        *("claims", "", 3, "O", "Quantità persa (%)", "'tanto' non è un numero.")
    ]


def test_csv_opens_in_an_italian_excel_and_ends_with_its_total(batch):
    content = batch(CLAIMS, format="csv").output
    header, *rows = rows_of(content)
    assert content.startswith(b"\xef\xbb\xbf")
    assert {len(cells) for cells in rows} == {len(header)}
    named = [{name: cell for name, cell in zip(header, cells, strict=True) if cell} for cells in rows]
    assert [cells["Indennizzo (€)"] for cells in named if cells["Tipo di riga"] == "Partite"] == ["3000,00", "3400,00"]
    assert [cells["Riga"] for cells in named if cells["Tipo di riga"] == "Righe rifiutate"] == ["3"]
    assert named[-1] == {
        "Tipo di riga": "Totale",
        "Indennizzo totale (€)": "6400,00",
        "Indennizzo totale sospeso (€)": "0,00",
    }


def test_text_never_becomes_a_formula_in_a_workbook(batch):
    content = batch(
        {"=x.csv": claims(*(row(f"C{at}", partita=text) for at, text in enumerate(FORMULAS)))}, format="xlsx"
    ).output
    assert [cells[4].strip() for cells in sheets_of(content)["Partite"][1:]] == FORMULAS
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not any(b"<f" in archive.read(name) for name in archive.namelist() if "worksheets/" in name)


@pytest.mark.parametrize("separator", ";,")
def test_text_never_becomes_a_formula_in_csv_however_it_is_split(batch, separator):
    files = {"=x.jsonl": as_lines(*(request(text, persa) for text in FORMULAS for persa in (50, 140)))}
    cells = [cell for cells in rows_of(batch(files, format="csv").output, separator) for cell in cells]
    assert any("'=1+1" in cell for cell in cells)
    assert not [cell for cell in cells if cell.lstrip(' "').startswith(("=", "+", "-", "@"))]


def test_a_full_sheet_continues_on_another(batch, monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_IN_A_SHEET", 3)
    sheets = sheets_of(batch(CLAIMS, format="xlsx").output)
    assert [cells[0] for name in ("Risultati", "Risultati 2") for cells in sheets[name][1:]] == ["007", "008", "009"]


def test_a_failed_run_leaves_the_earlier_file_and_no_other(tmp_path):
    (path := tmp_path / "out.csv").write_text("earlier")
    with pytest.raises(KeyboardInterrupt), atomic_write(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    assert [(found.name, found.read_text()) for found in tmp_path.iterdir()] == [("out.csv", "earlier")]
