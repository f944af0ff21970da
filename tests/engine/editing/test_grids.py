from decimal import Decimal

import pytest

from engine import bundled_sources
from engine.editing import figures
from engine.editing.grids import HEADER, Grid, TableGrid
from engine.editing.workcopy import Workcopy
from tests.engine.editing.orchards import APPENDIX, ORCHARD, changed_lines, paid, workcopy

BUNDLED = bundled_sources()


@pytest.mark.parametrize(
    ("typed", "number"),
    [("12,5", "12.5"), ("12.5", "12.5"), ("1.234,56", "1234.56"), ("1,234.56", "1234.56"), ("1.234.567", "1234567"),
     ("1,234", "1.234"), ("0.125", "0.125"), ("−3", "-3")],
)  # fmt: skip
def test_numbers_as_people_type_them(typed, number):
    assert figures.read_number(typed, "it") == Decimal(number)


@pytest.mark.parametrize("typed", ["1.234", "1,2,3", "12.5,3", "venti", "", "1e9", "9" * 16])
def test_a_doubtful_number_is_refused(typed):
    with pytest.raises(figures.Unreadable):
        figures.read_number(typed, "it")


@pytest.mark.parametrize(
    ("typed", "unit", "written"),
    [("25", "%", "25%"), ("12,5 %", "%", "12.5%"), ("€ 1.500,50", "EUR", "1500.50 EUR"), ("48 ore", "days", "48 hours"),
     ("1° dicembre", "", "1 December"), ("12:00", "", "12:00"), ("2/3", "%", "2/3"), ("1,125", "mm", "1.125 mm")],
)  # fmt: skip
def test_a_parameter_keeps_its_unit_unless_another_is_typed(typed, unit, written):
    assert figures.read_parameter(typed, unit, "it") == written


@pytest.mark.parametrize("name", [name for name, source in BUNDLED.items() if not source.abstract])
def test_saving_an_untouched_grid_or_parameter_changes_nothing(name):
    copy = Workcopy(BUNDLED[name], BUNDLED.get)
    for table in copy.section("tables"):
        editor = TableGrid(copy, table, "it")
        editor.apply(grid := editor.grid())
        assert not grid.faults
    assert not copy.changes
    for clause in copy.section("clauses").values():
        for value in clause.get("parameters", {}).values():
            shown = figures.split_parameter(value, "it")
            assert figures.split_parameter(figures.read_parameter(*shown, "it"), "it") == shown


def test_a_changed_cell_and_a_new_row_change_their_own_lines():
    copy = workcopy()
    editor = TableGrid(copy, "scalare", "it")
    assert editor.grid().lines == [["30", "30"], ["35", "25,5%"], ["40-100", "20"]]
    editor.apply(Grid([], [["30", "30"], ["32,5", "28 %"], ["35", "25,5%"], ["40-100", "17,5"], ["", ""]]))
    assert sorted(changed_lines(ORCHARD.files, copy.files)) == [
        "+       32.5: 28",
        "+       40-100: 17.5",
        "-       40-100: 20",
    ]
    assert paid(copy, prodotto="mele", danno=50) == "325.00"


def test_an_inherited_table_gets_its_own_rows():
    copy = workcopy(APPENDIX)
    TableGrid(copy, "scalare", "it").apply(Grid([], [["0-100", "5"]]))
    assert copy.files["rulebook.yaml"].endswith("tables:\n  scalare:\n    rows:\n      0-100: 5\n")
    assert paid(copy, prodotto="mele", danno=50) == "450.00"


def test_a_two_way_table_takes_a_column_and_options_by_their_labels():
    copy = workcopy()
    TableGrid(copy, "qualita", "it").apply(
        Grid(["1", "2", "3"], [["Mele, PERA", "0", "25", "50"], ["uva", "", "10", ""]])
    )
    assert [line for line in changed_lines(ORCHARD.files, copy.files) if line[0] == "+"] == [
        "+     columns: [1, 2, 3]",
        "+       mele, pere: [0,   25, 50]",
    ]


def test_a_grid_with_a_fault_writes_nothing_and_names_each_cell():
    copy = workcopy()
    grid = Grid(["1", ""], [["uva", "1.250", "3"], ["uva", "5 euro", ""], ["", "x", ""]])
    TableGrid(copy, "qualita", "it").apply(grid)
    assert {place: fault.code for place, fault in grid.faults.items()} == {
        (HEADER, 2): "required",
        (0, 1): "ambiguous_number",
        (1, 0): "repeated_row",
        (1, 1): "wrong_unit",
        (2, 0): "required",
        (2, 1): "not_a_number",
    }
    assert not copy.changes
