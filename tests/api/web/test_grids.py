import pytest

from engine import Rulebook, Source
from engine.check.table_files.sheet import table_sheets
from engine.load.attachments import attachment_text
from tests.api.web.visitors import Page
from tests.engine.editing.orchards import ORCHARD, changed_lines

DRAFT = "/contracts/orchard/2"
SLIDING, QUALITY = f"{DRAFT}/tables/scalare", f"{DRAFT}/tables/qualita"


def added(files):
    return [line[2:].partition("#")[0].strip() for line in changed_lines(ORCHARD.files, files) if line[0] == "+"]


def cells(page):
    return [row.xpath(".//input/@value") for row in page.html.xpath("//*[@id='rows']/tr")]


def marked(page):
    return {cell.xpath("input/@name")[0]: cell.findtext("p") for cell in page.html.xpath("//*[@id='rows']//td[p]")}


def pasted(page, at, text):
    return page.send("title", pasted=text, pasted_at=at)


def paid(files, crop, damage=50):
    request = {"certificato": {"prodotto": crop, "danno": damage}}
    return Rulebook.from_source(Source(files)).answer("liquidazione", request)["result"]["indennizzo"]


def test_a_paste_is_undone_and_redone_as_one_step(manager, draft):
    page = pasted(manager.open(SLIDING).send("title", {"cell:1:1": "29"}), "3:0", "40-59\t17.5%\r\n60-100\t15\r\n")
    assert cells(page) == [["30", "29"], ["35", "25.5%"], ["40-59", "17.5%"], ["60-100", "15"], ["", ""]]
    page = page.press("undo")
    assert cells(page) == [["30", "29"], ["35", "25.5%"], ["40-100", "20"], ["", ""]]
    page.press("redo").press("delete:2").press("save")
    assert sorted(added(draft())) == ["30: 29", "40-59: 17.5", "60-100: 15"]


def test_every_bad_cell_is_marked_in_place_and_nothing_is_saved(visitor, draft):
    page = visitor("product-manager", "it").open(SLIDING)
    page = pasted(page, "4:0", "alto\t5\n90-110\t1.750\n").press("save")
    assert marked(page) == {
        "cell:4:0": "Scrivi un valore o una fascia, come 35, 40-100 o >=110.",
        "cell:5:0": "Si sovrappone a un'altra fascia.",
        "cell:5:1": "Questo numero si può leggere in due modi: scrivi 1750 oppure 1,750.",
    }
    assert len(cells(page.send("title", only_marked="yes"))) == 2
    assert draft() == ORCHARD.files


def test_a_two_way_table_is_pasted_with_its_headings(manager, draft):
    page = manager.open(QUALITY)
    assert "Kiwi” is not in the list" in marked(page.send("title", {"cell:2:0": "Kiwi"}))["cell:2:0"]
    pasted(page, "0:1", "Prodotto\t1\t2\t3\nPOMACEE\t0\t25\t50\nUva\t\t10\t\n").press("save")
    assert added(draft()) == ["columns: [1, 2, 3]", "pomacee: [0,   25, 50]"]


def test_a_large_table_is_paged_and_filtered_and_a_paste_stays_in_sight(manager, draft):
    page = pasted(manager.open(SLIDING).press("clear"), "4:0", "".join(f"{n / 4}\t{n % 7}\n" for n in range(400)))
    assert len(cells(page)) == 50 and cells(page.press("page:8"))[-2] == ["99.75", "0"]
    page = page.send("title", filter="77.25")
    assert cells(page) == [["77.25", "1"]]
    assert "more columns" in pasted(page, "313:1", "1\t2").text()
    pasted(page, "313:1", "9\n").press("save")
    assert [paid(draft(), "mele", damage) for damage in (77.25, 77.5)] == ["682.50", "755.00"]


def test_the_value_outside_the_rows_is_edited(manager, draft):
    page = manager.open(SLIDING).send("title", {"below:0": "given"})
    page.press("save", {"below:0:figure": "2.5"})
    assert paid(draft(), "mele", 10) == "75.00"


def test_a_colleagues_change_is_shown_before_mine_is_laid_over_it(manager, colleague, draft):
    mine = manager.open(SLIDING)
    colleague.open(SLIDING).press("save", {"cell:1:1": "11"})
    conflict = mine.press("save", {"cell:3:1": "12"})
    assert "colleague has changed this table" in conflict.text() and added(draft()) == ["30: 11"]
    conflict.press("save")
    assert added(draft()) == ["30: 11", "40-100: 12"]


@pytest.mark.parametrize(
    "text", ["Coltura\tFranchigia\tNote\nMele\t12%\tx\nUva\tcinque\t\n", "Danno\tMele\tUva\n0-100\t12\tcinque\n"]
)
def test_a_new_table_is_pasted_mended_and_used_by_a_clause(manager, draft, text):
    page = manager.open(f"{DRAFT}/new-table").send("title", title="Franchigie del consorzio", cells=text)
    assert page.value("gives") == "certificato.franchigia"
    page = page.send("title", {"role:1": "cells", "role:2": "cells" if "Danno" in text else ""}).press("save")
    (bad,) = marked(page)
    page.press("save", {bad: "5"})
    manager.open(f"{DRAFT}/new-clause", table="franchigie_del_consorzio").press("save")
    assert [paid(draft(), crop) for crop in ("mele", "uva", "pere")] == ["380.00", "450.00", "300.00"]
    assert "finds no error" in manager.open(f"{DRAFT}/findings").text()


def test_cells_without_headings_are_refused(manager, draft):
    assert "headings" in manager.open(f"{DRAFT}/new-table").press("save", title="X", cells="Mele\t12\nUva\t5").error(
        "cells"
    )


def upload(manager, name, content):
    page = manager.open(QUALITY)
    response = manager.client.post(
        f"{QUALITY}/upload", data={"csrf": page.value("csrf")}, files={"file": (name, content)}
    )
    return Page(manager.client, response)


def test_a_file_is_matched_by_its_menus_and_downloaded(manager, draft):
    assert "foto.png" in upload(manager, "foto.png", b"x").error("file")
    page = upload(manager, "q.csv", b"Specie;Prima;Seconda\nP1;1;2\nP2;3;4\nP3;5;6\n")
    page = page.send("title", {"role:0": "key:0"}).send("title", {"across:1:1": "1", "across:2:1": "2"})
    page = page.press("save", {"code:0:P1": "mele", "code:0:P2": "uva", "code:0:P3": "~"})
    assert not marked(page)
    assert Rulebook.from_source(Source(draft())).contract.tables["qualita"].size == 4
    (sheet,) = table_sheets("t.xlsx", attachment_text(manager.client.get(f"{SLIDING}/download").content))
    assert [cells for _, cells, _ in sheet.rows[:2]] == [["Danno (%)", "Franchigia (%)"], ["30", "30"]]


def test_a_cell_out_of_bounds_points_to_a_field_of_the_page(visitor, draft):
    page = visitor("product-manager", "it").open(f"{DRAFT}/new-table")
    text = page.press("save", title="Zone", cells="Prodotto\tFranchigia\nMele\t12%\nUva\t150%\n").text()
    assert "sopra il massimo ammesso in una cella" in text and "Massimo ammesso in una cella" in text
    assert "«max»" not in text
