import re
import zipfile
from pathlib import Path

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from tests.engine.portfolio.files import GREAT_LAKES, HEADER, Batch, as_csv, row, sheets_of


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def template(*arguments):
    return CliRunner().invoke(app, ["template", *arguments])


def test_a_workbook_has_a_sheet_for_each_list_with_labels_and_drop_downs(tmp_path):
    assert template("generali-strutture").exit_code == 0
    path = Path("generali-strutture-liquidazione.xlsx")
    sheets = sheets_of(path.read_bytes())
    assert list(sheets) == ["Istruzioni", "Certificato", "Partite", "Sinistri", "Danni", "Voci", "Elenchi"]
    assert {"Numero del certificato", "Sinistro", "Componente", "Costo a nuovo (€)"} <= {*sheets["Voci"][0][:5]}
    with zipfile.ZipFile(path) as archive:
        events, names = (archive.read(f"xl/{part}.xml").decode() for part in ("worksheets/sheet4", "workbook"))
    offered = re.search(r'type="list"[^>]*sqref="C2:C1048576"><formula1>(\w+)<', events)[1]
    first, last = map(int, re.search(rf'name="{offered}">[^$]*\$A\$(\d+):\$A\$(\d+)', names).groups())
    assert sheets["Sinistri"][0][2] == "Avversità"
    assert {"Grandine", "Tromba d'aria"} <= {cells[0] for cells in sheets["Elenchi"][first - 1 : last]}
    assert Batch(tmp_path, path.read_bytes(), "generali-strutture").warnings == ["The portfolio holds no request."]


def test_a_filled_in_csv_is_answered(tmp_path):
    template(GREAT_LAKES, "-o", "t.csv")
    headings = Path("t.csv").read_text(encoding="utf-8-sig").strip().split(";")
    given = dict(zip(HEADER, row("1"), strict=True))
    done = Batch(tmp_path, Path("t.csv").read_bytes() + as_csv([[given.get(heading) for heading in headings]]))
    assert (done.paid, done.warnings) == ({"1": "3000.00"}, [])


def test_template_does_not_overwrite_a_non_empty_file():
    Path("t.xlsx").write_text("a day's work")
    assert template(GREAT_LAKES, "-o", "t.xlsx").exit_code == 2
    assert Path("t.xlsx").read_text() == "a day's work"
    assert template(GREAT_LAKES, "assunzione", "-o", "t.xlsx", "--single-sheet", "--force").exit_code == 0
    assert "Tassi: Grandine (%)" in sheets_of(Path("t.xlsx").read_bytes())["Portafoglio"][0]
