import pytest
from lxml import etree

from engine.documents import table_blocks, table_charts, table_grids
from engine.documents.curves import curves
from tests.orchard import orchard

PERCENT = "{label: Danno, type: percent, outside: refuse}"
PRODUCT = "{label: Prodotto, type: choice, of: prodotto, outside: refuse}"


def with_table(by, rows, more=""):
    spec = (
        f"{{title: Prova, informative: true, by: [{by}], gives: {{label: Quota, type: percent}}, rows: {rows}{more}}}"
    )
    rulebook = orchard(("tables:\n", f"tables:\n  prova: {spec}\n"))
    return rulebook, rulebook.contract.tables["prova"]


def texts(rows):
    return [[cell.text for cell in row] for row in rows]


def points(curve):
    return [[(x * 100, y * 100) for x, y in stroke] for stroke in curve.strokes]


def test_bands_read_as_in_a_contract():
    [grid] = table_grids(*with_table(PERCENT, '{"<10": 1, 10-20: 2.5, 25: 3, ">=30": 4}'))
    assert texts(grid.rows) == [["meno di 10%", "1%"], ["da 10% a 20%", "2,5%"], ["25%", "3%"], ["30% e oltre", "4%"]]


def test_a_long_table_folds_and_reads_down_each_column():
    [grid] = table_grids(*with_table(PERCENT, str({row: 50 + row for row in range(1, 10)})))
    assert texts(grid.head) == [["Danno", "Quota", "Danno", "Quota"]]
    assert texts(grid.rows)[0] == ["1%", "51%", "6%", "56%"]
    assert texts(grid.rows)[-1] == ["5%", "55%", "", ""]


def test_two_axes_make_a_matrix_with_its_blanks_and_notes():
    more = ", columns: [10, 20], notes: {uva: Da vino}"
    [grid] = table_grids(*with_table(f"{PRODUCT}, {PERCENT}", "{pomacee: [1, 2], uva: [~, 4]}", more))
    assert texts(grid.head)[-1] == ["Prodotto", "Descrizione", "10%", "20%"]
    assert texts(grid.rows) == [["Mele, pere", "", "1%", "2%"], ["Uva", "Da vino", "–", "4%"]]


def test_a_table_too_wide_for_the_page_continues_and_loses_no_cell():
    cells = list(range(1, 41))
    grids = table_grids(*with_table(f"{PRODUCT}, {PERCENT}", f"{{uva: {cells}}}", f", columns: {cells}"))
    assert [grid.title for grid in grids[:2]] == ["Prova", "Prova (segue)"]
    assert all(sum(grid.widths) <= 1 for grid in grids)
    assert [text for grid in grids for text in texts(grid.rows)[0][1:]] == [f"{cell}%" for cell in cells]


def test_a_table_left_to_an_appendix_says_so():
    [grid] = table_blocks(*with_table(PERCENT, "{}", ", supplied: true"))
    assert "appendice" in grid.rows[0][0].text


def test_a_sliding_deductible_is_drawn_in_the_steps_that_the_engine_reads():
    rulebook = orchard()
    [curve] = curves(rulebook, rulebook.contract.tables["scalare"], 0)
    assert points(curve) == [[(0, 30), (31, 30), (31, 28), (32, 28), (32, 26), (33, 26), (33, 20), (34, 20), (100, 20)]]


def test_a_curve_is_interpolated_and_stops_where_the_table_refuses():
    rulebook, table = with_table(
        "{label: Danno, type: percent, between: interpolate, outside: refuse}", "{20: 5, 60: 45}"
    )
    assert points(*curves(rulebook, table, 0)) == [[(20, 5), (60, 45)]]


def test_a_chart_has_presentation_attributes_only_and_names_its_lines():
    [chart] = table_charts(
        *with_table(f"{PRODUCT}, {PERCENT}", "{mele: [1, 2, 3], uva: [4, 5, 6]}", ", columns: [0-9, 10-49, 50-100]")
    )
    svg = etree.fromstring(chart.svg)
    assert {etree.QName(element).localname for element in svg.iter()} <= {"svg", "rect", "path", "polyline", "text"}
    assert not svg.xpath("//@style | //@class | //@href")
    assert {"Mele", "Uva", "Danno", "Quota"} <= set(svg.itertext())


@pytest.mark.parametrize(("by", "rows"), [(PRODUCT, "{mele: 1, pere: 2, uva: 3}"), (PERCENT, "{1: 5, 2: 5, 3: 5}")])
def test_a_table_that_does_not_slide_has_no_chart(by, rows):
    assert table_charts(*with_table(by, rows)) == []
