"""From a file and its layout to the rows of a table."""

from dataclasses import dataclass, field
from functools import lru_cache

from engine.check.table_files.faults import CellFault
from engine.check.table_files.headings import Header, Headings
from engine.check.table_files.keys import Keys
from engine.check.table_files.layout import Layout, Shape
from engine.check.table_files.reading import LineReader, Reading
from engine.check.table_files.sheet import TableSheet, decimal_marks, table_sheets
from engine.check.table_files.tree import Branch, Grid
from engine.errors import Invalid
from engine.model.diagnostics import Document
from engine.model.figures import plain_text, read_as
from engine.model.messages import Message, message_of
from engine.model.problems import CannotCompute
from engine.model.tables import Row

_NO_SHEET = TableSheet("", [], "", False)


@dataclass(frozen=True)
class _Task:
    """Compared by what decides the outcome, since each reading and example of a rulebook builds its tables anew."""

    name: str
    text: str
    settings: str
    lists: tuple[object, ...]
    shape: Shape = field(compare=False)
    layout: Layout = field(compare=False)


def read_table_file(name: str, text: str, shape: Shape, layout: Layout) -> Reading:
    contract, types = shape.contract, [shape.type, *(axis.type for axis in shape.axes)]
    choices = [contract.choices[found.choice] for found in types if found.choice]
    settings = (
        (layout, shape.title, shape.label, shape.whole, types, [axis.label for axis in shape.axes]),
        [(choice.label, choice.options, choice.aliases) for choice in choices],
        [(group.name, group.choice, group.members) for group in contract.groups.values()],
    )
    lists = tuple(found.places and found.places.identity for found in types)
    return _read(_Task(name, text, repr(settings), lists, shape, layout))


def rows_of(reading: Reading, document: Document, depth: int) -> tuple[Row, ...]:
    assert reading.header
    columns = reading.header.columns
    keyed = {column.axis: column.index for column in columns if column.role == "key"}
    grid = Grid(document, depth, keyed, [column.index for column in columns if column.role == "cells"])
    return tuple(iter(Branch(grid, 0, reading.lines, reading.slots)))


def key_readers(shape: Shape, layout: Layout, sheet: TableSheet) -> list[Keys]:
    marks = decimal_marks(layout, sheet)
    return [Keys(axis.type, shape.contract, marks, layout.codes.get(axis.label, {})) for axis in shape.axes]


@lru_cache(maxsize=4)
def _read(task: _Task) -> Reading:
    shape, layout, sheets = task.shape, task.layout, [_NO_SHEET]
    try:
        sheets = _candidates(table_sheets(task.name, task.text), layout)
        _check_layout(shape, layout)
        sheet, header = _header(shape, layout, sheets)
        return LineReader(shape, layout, sheet, header, key_readers(shape, layout, sheet)).read()
    except (Invalid, CannotCompute) as error:
        return Reading(sheets[0], None, [CellFault("bad_file", message_of(error))])


def _candidates(sheets: list[TableSheet], layout: Layout) -> list[TableSheet]:
    if not layout.sheet or (sheets and sheets[0].separator):
        return [sheet for sheet in sheets if not sheet.hidden] or [_NO_SHEET]
    if named := [sheet for sheet in sheets if plain_text(sheet.name) == plain_text(layout.sheet)]:
        return named
    raise Invalid(Message("table_files.no_sheet", sheet=layout.sheet, sheets=[sheet.name for sheet in sheets]))


def _check_layout(shape: Shape, layout: Layout) -> None:
    labels = [axis.label for axis in shape.axes]
    for label in (*layout.keys, *layout.codes):
        if label not in labels:
            raise Invalid(Message("table_files.no_axis", label=label, axes=labels))
    try:
        for bound in (bound for bound in layout.bounds.values() if bound != "unbounded"):
            read_as(bound, shape.type)
    except ValueError as error:
        raise Invalid(message_of(error)) from None


def _header(shape: Shape, layout: Layout, sheets: list[TableSheet]) -> tuple[TableSheet, Header]:
    found = []
    for sheet in sheets:
        if header := Headings(shape, layout, key_readers(shape, layout, sheet)).header_in(sheet.top):
            found.append((sheet, header))
    found = [pair for pair in found if any(column.role == "cells" for column in pair[1].columns)] or found[:1]
    if len(found) > 1:
        raise Invalid(Message("table_files.several_sheets", sheets=[sheet.name for sheet, _ in found]))
    if not found:
        names = [name for names in layout.keys.values() for name in names] or [axis.label for axis in shape.axes]
        raise Invalid(Message("table_files.no_header", names=[f"'{name}'" for name in names]))
    sheet, header = found[0]
    if layout.within and not any(column.role == "within" for column in header.columns):
        raise Invalid(Message("table_files.no_header", names=[f"'{layout.within}'"]))
    return sheet, header
