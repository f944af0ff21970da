"""Finds a sheet's header, and tells whose each row is."""

from collections.abc import Iterator
from itertools import chain, islice

from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.portfolio.layout import Layout, identity_of
from engine.portfolio.reading.headers import Header, Headings
from engine.portfolio.reading.spill import Run, StoredRow
from engine.sheets import limits
from engine.sheets.faults import column_letter, place_of, placed, unreadable
from engine.sheets.rows import Row, Sheet

_LONGEST_RUN = 256
_MOST_NAMED = 30


class Table:
    """`headings` has one entry for each rulebook that will read it; the first finds the header."""

    def __init__(self, header: Header, rows: Iterator[Row], layout: Layout, headings: list[Headings]) -> None:
        self.header, self._layout = header, layout
        bindings = [each.bind(header) for each in headings]
        self._key, self._columns = bindings[0].key, bindings[0].columns
        self.warnings: list[str] = []
        used = {self._key, *(index for binding in bindings for index in binding.columns)}
        sample = list(islice(rows, limits.ROWS_ABOVE_HEADER))
        self._rows = chain(sample, rows)
        # Some programs end every row, but not the header, with a separator.
        self._width = max(len(header.cells), min((len(row[1]) for row in sample if any(row[1])), default=0))
        for index in [index for index, cell in enumerate(header.cells) if cell and index not in used][:_MOST_NAMED]:
            hint = headings[0].hint(header.cells[index])
            self._warn(Message("portfolio.unknown_column", column=header.named(index), hint=hint))
        filled = {index for _, cells, _ in sample for index, cell in enumerate(cells) if cell.strip()}
        headed = {index for index, cell in enumerate(header.cells) if cell}
        if unheaded := [i for i in sorted(filled - headed) if i < len(header.cells) or not header.separator]:
            self._warn(Message("portfolio.no_heading", columns=list(map(column_letter, unheaded[:10]))))

    @classmethod
    def found_in(cls, sheet: Sheet, file: str, layout: Layout, headings: list[Headings]) -> "Table | None":
        """The header is the first of the top rows with the most known headings. None if there is no such row."""
        top = list(islice((row for row in sheet.rows if any(row[1])), limits.ROWS_ABOVE_HEADER + 1))
        scores = [headings[0].recognised([cell.strip() for cell in cells[: limits.COLUMNS]]) for _, cells, _ in top]
        if max(scores, default=0) < (2 if layout.needs_key else 1):
            return None
        position = scores.index(max(scores))
        number, cells, _ = top[position]
        header = Header(file, sheet.name, number, tuple(" ".join(cell.split()) for cell in cells), sheet.separator)
        if len(cells) > limits.COLUMNS:
            raise unreadable(header.place, Message("portfolio.too_many_columns", most=limits.COLUMNS))
        table = cls(header, chain(top[position + 1 :], sheet.rows), layout, headings)
        for above, score in zip(top[:position], scores, strict=False):
            if score > 1 and len(above[1]) >= len(cells) - 1:
                table._warn(Message("portfolio.rows_above", row=number, above=above[0]))
        return table

    def runs(self, table: int) -> Iterator[Run]:
        """Neighbouring rows of one request. `table` is the index of this table's header."""
        at, width, totals = self._key, len(self.header.cells), {*self._layout.words["reading"]["totals"]}
        not_keys = {"", *totals, *([self.header.cells[at].casefold()] if at is not None else [])}
        current, run, stray = "", list[StoredRow](), None
        for number, cells, fault in self._rows:
            if len(cells) != width:
                fault = fault or self._misfit(cells)
                cells = (cells + [""] * width)[:width]
            key = cells[at].strip().casefold() if at is not None else ""
            if key in not_keys:
                if self._is_no_data(number, cells, totals):
                    continue
                if self._layout.needs_key:
                    stray = number, cells
                    fault = fault or Message("portfolio.no_key", heading=self._layout.key_label)
                    if run and self._may_belong(cells, run[-1][2], is_above=False):
                        run.append((table, run[-1][1], run[-1][2], _beside(number)))
                yield f"\n{table} {number}", [(table, number, cells, fault)]
                continue
            if stray:
                if key != current and self._may_belong(stray[1], cells, is_above=True):
                    fault = fault or _beside(stray[0])
                stray = None
            if key != current or len(run) >= _LONGEST_RUN:
                if run:
                    yield current, run
                current, run = key, []
            run.append((table, number, cells, fault))
        if run:
            yield current, run

    def _misfit(self, cells: list[str]) -> str:
        """In a CSV file, a separator too many has moved every later cell. With commas, that may be a decimal one."""
        header = self.header
        is_moved = any(map(str.strip, cells[len(header.cells) :])) or (header.separator == "," and cells[self._width :])
        if not (header.separator and is_moved):
            return ""
        return Message(
            "portfolio.too_many_cells", cells=len(cells), headings=len(header.cells), separator=repr(header.separator)
        )

    def _is_no_data(self, number: int, cells: list[str], totals: set[str]) -> bool:
        filled = [text for cell in cells if (text := " ".join(cell.split()))]
        if not filled or filled == [cell for cell in self.header.cells if cell]:
            return True
        if plain_text(filled[0][:50]) in totals:
            self._warn(Message("portfolio.total_row", row=number))
            return True
        return False

    def _may_belong(self, stray: list[str], other: list[str], is_above: bool) -> bool:
        """Whether a row without a key may be part of its neighbour's request, which is then unsafe to answer."""
        given = {index: column.fact for index, column in self._columns.items() if stray[index].strip()}
        common = [index for index, fact in given.items() if fact.thing is self._layout.head]
        return (
            any(fact.link or fact is identity_of(fact.thing) for fact in given.values())
            and all(stray[index].strip() == other[index].strip() for index in common)
            and bool(common or not is_above)
        )

    def _warn(self, message: str) -> None:
        if len(self.warnings) < 2 * _MOST_NAMED:
            self.warnings.append(placed(place_of(self.header.file, self.header.sheet), message))


def _beside(number: int) -> str:
    return Message("portfolio.stray_row", row=number)
