"""A sheet's table: its header, and whose each row is."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from itertools import chain, islice, pairwise

from engine.model.messages import Message
from engine.portfolio.layout import identity_of, lineage
from engine.portfolio.reading.header_rows import header_rows
from engine.portfolio.reading.headers import Binder, Header
from engine.portfolio.reading.item_counter import ItemCounter
from engine.portfolio.reading.keys import Keys
from engine.portfolio.reading.scanning import Scanner, Spread, scanned
from engine.portfolio.reading.spellings import DASHES, ditto_marks, exact_key, is_nothing
from engine.portfolio.reading.stored_rows import LONGEST_RUN, LineRuns, Run, StoredRow
from engine.portfolio.reading.survey import Survey
from engine.portfolio.reading.totals import Totals
from engine.sheets import limits
from engine.sheets.cells import is_error
from engine.sheets.faults import column_letter, place_of, placed, quoted, unreadable
from engine.sheets.rows import Row, Sheet

_MOST_NAMED = 30
_SAMPLE = 200
_AT_ONCE = 512  # rows and runs


def top_rows(sheet: Sheet) -> list[Row]:
    return list(islice((row for row in sheet.rows if any(row[1])), limits.ROWS_ABOVE_HEADER + 2))


class Table:
    """`binders` has one entry for each rulebook that will read it; the first finds the header."""

    def __init__(
        self, header: Header, heading_rows: list[Row], sheet: Sheet, rows: Iterator[Row], binders: list[Binder]
    ) -> None:
        self.header, self._sheet, self._layout = header, sheet, binders[0].headings.layout
        bindings = [each.bind(header) for each in binders]
        self.binding = binding = bindings[0]
        self._key, self._columns = binding.key, binding.columns
        self._heading_rows = [_filled(cells) for _, cells, _ in heading_rows]
        self._head = [at for at, column in self._columns.items() if column.fact.thing is self._layout.head]
        self._totals, self._total_rows, self._total_count = Totals(self._layout, binding), list[int](), 0
        self._keys = Keys(self._layout, [*chain(*self._heading_rows)], self._totals.in_key.search)
        self._dittos = ditto_marks(self._layout)
        self._marks = self._dittos | self._totals.labels
        is_bare = self._key not in (None, *binding.mapped) and binders[0].headings.is_bare_key(
            header.cells[self._key or 0]
        )
        self._survey = Survey(self._layout, binding, sheet.is_typed, is_bare and self._layout.needs_key)
        self._counter = ItemCounter.of(header, binding, binders[0].headings)
        self.warnings: list[str] = []
        sample = list(islice(rows, _SAMPLE))
        self._rows = chain(sample, rows)
        # Some programs end every row, but not the header, with a separator.
        self._width = max(len(header.cells), min((len(row[1]) for row in sample if any(row[1])), default=0))
        self._is_outline = self._has_each_key_once([cells for _, cells, _ in sample])
        used = set[int | None]().union(*(each.used for each in bindings))
        for index in [index for index, cell in enumerate(header.cells) if cell and index not in used][:_MOST_NAMED]:
            hint = binders[0].hint(header.cells[index])
            self._warn(Message("portfolio.unknown_column", column=header.named(index), hint=hint))
        filled = {index for _, cells, _ in sample for index, cell in enumerate(cells) if cell.strip()}
        headed = {index for index, cell in enumerate(header.cells) if cell}
        if unheaded := [i for i in sorted(filled - headed) if i < len(header.cells) or not header.separator]:
            self._warn(Message("portfolio.no_heading", columns=list(map(column_letter, unheaded[:10]))))

    @classmethod
    def found_in(cls, sheet: Sheet, top: list[Row], file: str, binders: list[Binder]) -> "Table | None":
        """None if none of the top rows has enough known headings."""
        headings = binders[0].headings
        found = header_rows(top, headings, headings.recognised)
        if found is None or headings.recognised(found.cells[: limits.COLUMNS]) < (
            2 if headings.layout.needs_key else 1
        ):
            return None
        header = Header(file, sheet.name, top[found.last][0], tuple(found.cells), sheet.separator)
        if len(found.cells) > limits.COLUMNS:
            raise unreadable(header.place, Message("portfolio.too_many_columns", most=limits.COLUMNS))
        table = cls(header, top[found.first : found.last + 1], sheet, chain(top[found.last + 1 :], sheet.rows), binders)
        for above, score in zip(top[: found.first], found.scores, strict=False):
            if score > 1 and len(above[1]) >= len(found.cells) - 1:
                table._warn(Message("portfolio.rows_above", row=header.row, above=above[0]))
        return table

    def runs(self, table: int, spread: Spread) -> Generator[list[Run] | LineRuns, None, None]:
        """Some at a time. `table` is the index of this table's header, which is then completed. Close it."""
        with closing(self._rows_or_runs(table, spread)) as rows:
            yield from self._gathered(table, rows)
        self._finish()

    def _rows_or_runs(self, table: int, spread: Spread) -> Generator[Row | LineRuns, None, None]:
        """Whole runs of plain lines come between two rows that are plain too, and whose keys differ from theirs."""
        if (text := self._sheet.delimited) is None or self._key is None:
            yield from self._rows
            return
        blocks = text.take_over()
        yield from self._rows
        scanner = Scanner(self.header, self._key, self._keys, self._marks, self._survey)
        with closing(scanned(blocks, scanner, spread)) as lots:
            for lot, scan in lots:
                may_count = self._survey.follows_rows or (self._counter and self._counter.rises)
                if scan is None or may_count or not text.is_between_rows:
                    yield from text.cut(lot[:-1].decode())
                    continue
                first_number = text.count + 1
                yield from text.cut(lot[: scan.bytes[0] - 1].decode())
                yield LineRuns(table, self.header.separator, scan.keys, lot, scan.bytes, scan.lines, first_number)
                text.count += scan.lines[-1] - scan.lines[0]
                yield from text.cut(lot[scan.bytes[-1] : -1].decode())
                self._survey.merge(scan.findings)
        yield from text.last_rows()

    def _gathered(self, table: int, rows: Iterable[Row | LineRuns]) -> Iterator[list[Run] | LineRuns]:
        at, width, dittos, marks = self._key, len(self.header.cells), self._dittos, self._marks
        current, written, run, stray = "", None, list[StoredRow](), None
        first = list[str]()  # of the current request
        above, surveyed = list[str](), list[list[str]]()  # `above` is empty where no row can go on from it
        ended: list[Run] = []
        for row in rows:
            if isinstance(row, LineRuns):
                yield from ([*ended, (current, run)], row)
                current, written, run, ended = "", None, [], []
                continue
            number, cells, fault = row
            if len(surveyed) + len(ended) >= _AT_ONCE:
                self._look_at(surveyed)
                yield ended
                surveyed, ended = [], []
            if (lacking := width - len(cells)) > 0:
                cells = cells + [""] * lacking
            elif lacking:
                fault, cells = fault or self._misfit(cells), cells[:width]
            if is_marked := not marks.isdisjoint(cells):
                if self._is_total(number, cells, current):
                    above = []
                    continue
                if not dittos.isdisjoint(cells):
                    fault = fault or ("" if above else Message("portfolio.ditto_of_nothing"))
                    cells = [(above[i] if above else "") if cell in dittos else cell for i, cell in enumerate(cells)]
            if (text := cells[at] if at is not None else "") == written and not is_marked:
                key = current
            else:
                key = exact_key(text)
                is_named = self._keys.is_name(key, text)
                if not is_named or self._keys.may_be_label(key):
                    if not (filled := _filled(cells)) or filled in self._heading_rows:
                        continue
                    if self._is_total(number, cells, current, [] if key or not above else [one[2] for one in run]):
                        above = []
                        continue
                if not is_named and not key and not fault and above and run and self._goes_on(cells, above, first):
                    key = current
                elif not is_named:
                    above, written = [] if self._layout.needs_key else cells, None
                    if self._layout.needs_key:
                        stray = number, cells, bool(fault or key)
                        fault = fault or self._no_key(text.strip())
                        if run and self._may_belong(stray, run[-1][2], is_above=False):
                            run.append((table, run[-1][1], run[-1][2], beside(number)))
                    else:
                        self._survey.add([cells])
                    ended.append((f"\n{table} {number}", [(table, number, cells, fault)]))
                    continue
                else:
                    written, first = text, cells if key != current else first
            if stray:
                if key != current and self._may_belong(stray, cells, is_above=True):
                    fault = fault or beside(stray[0])
                stray = None
            if key != current or len(run) >= LONGEST_RUN:
                if run:
                    ended.append((current, run))
                current, run = key, []
            run.append((table, number, cells, fault))
            surveyed.append(above := cells)
        yield [*ended, (current, run)] if run else ended
        self._look_at(surveyed)

    def _look_at(self, rows: list[list[str]]) -> None:
        self._survey.add(rows)
        if self._counter:
            self._counter.add(rows)

    def _finish(self) -> None:
        if self._survey.counts_rows and self._key is not None:
            cause = Message(
                "portfolio.row_counter", column=self.header.named(self._key), heading=self._layout.key_label
            )
            raise unreadable(self.header.place, cause)
        if self._counter:
            self._counter.check()
        self.header = self._survey.completed(self.header)
        if count := self._total_count:
            rows = [*map(str, self._total_rows), *["…"] * (count > len(self._total_rows))]
            self._warn(Message("portfolio.total_rows", rows=rows, count=count))
        if self._sheet.hidden_rows:
            self._warn(Message("portfolio.hidden_rows", count=self._sheet.hidden_rows))

    def _misfit(self, cells: list[str]) -> str:
        """In a CSV file, a separator too many has moved every later cell. With commas, that may be a decimal one."""
        header = self.header
        is_moved = any(map(str.strip, cells[len(header.cells) :])) or (header.separator == "," and cells[self._width :])
        if not (header.separator and is_moved):
            return ""
        return Message(
            "portfolio.too_many_cells", cells=len(cells), headings=len(header.cells), separator=repr(header.separator)
        )

    def _is_total(self, number: int, cells: list[str], current: str, above: list[list[str]] | None = None) -> bool:
        if not (self._totals.is_labelled(cells, current) or self._totals.is_sum(cells, above or [])):
            return False
        self._total_count += 1
        self._total_rows += [number] * (len(self._total_rows) < 5)
        return True

    def _has_each_key_once(self, rows: list[list[str]]) -> bool:
        """Whether, from habit and not by a slip, only the first row of each request has its key."""
        if (at := self._key) is None:
            return False
        keys = [cells[at].strip() if at < len(cells) else "" for cells in rows if len(_filled(cells)) > 1]
        return keys.count("") > 1 and not any(first and first == second for first, second in pairwise(keys))

    def _goes_on(self, cells: list[str], above: list[str], first: list[str]) -> bool:
        """Whether a row with no key goes on with the request above. If so, what it leaves blank is filled in."""
        filled = [at for at in sorted(self._columns) if cells[at].strip()]
        own, listed = [at for at in filled if at in self._head], [at for at in filled if at not in self._head]
        if not listed or self._key is None or any(cells[at].strip() != first[at].strip() for at in own):
            return False
        if not self._is_outline and (own or not any(first[at].strip() for at in self._head)):
            return False
        cells[self._key] = above[self._key]
        self._fill_outer(cells, above, listed)
        return True

    def _fill_outer(self, cells: list[str], above: list[str], filled: list[int]) -> None:
        """As in an outline, a thing whose columns all lie before the row's first cell is that of the row above."""
        columns = self._columns
        inner = {one for at in filled if not is_nothing(cells[at].strip()) for one in lineage(columns[at].fact.thing)}
        holding = {t.parent for t in inner} | {fact.link for t in inner for fact in t.facts.values()}
        if events := self._layout.events:  # an event's loss, even where its figure is left out
            holding |= {fact.link for fact in events.loss.facts.values() if events.thing in inner}
        for thing in (thing for thing in self._layout.things if thing in holding and thing.identifier):
            own = [at for at, column in columns.items() if column.fact.thing is thing]
            for at in own if own and max(own) < filled[0] else ():
                cells[at] = above[at]

    def _no_key(self, text: str) -> Message:
        if text:
            return Message("portfolio.not_a_key", text=quoted(text), heading=self._layout.key_label)
        return Message("portfolio.no_key", heading=self._layout.key_label)

    def _may_belong(self, stray: tuple[int, list[str], bool], other: list[str], is_above: bool) -> bool:
        """Whether a row without a key may be part of its neighbour's request, which is then unsafe to answer."""
        _, cells, is_garbled = stray
        texts = {at: cells[at].strip() for at in self._columns}
        given = {
            at: self._columns[at].fact
            for at, text in texts.items()
            if text and text not in DASHES and not is_error(text)
        }
        common = [at for at in given if at in self._head and other[at].strip()]
        if self.header.separator and self.header.separator in cells[self._key or 0]:
            return not is_above  # bare ditto marks were taken for quotation marks, and every cell has moved
        return (
            (is_garbled or any(fact.link or fact is identity_of(fact.thing) for fact in given.values()))
            and all(exact_key(texts[at]) == exact_key(other[at]) for at in common)
            and bool(common or is_garbled or not is_above)
        )

    def _warn(self, message: str) -> None:
        self.warnings.append(placed(place_of(self.header.file, self.header.sheet), message))


def beside(number: int) -> str:
    return Message("portfolio.stray_row", row=number)


def _filled(cells: list[str]) -> list[str]:
    return [text for cell in cells if (text := " ".join(cell.split()))]
