"""Where each part of a request came from, so that a refusal can name its cell."""

from collections.abc import Iterator
from typing import Any

from engine import Problem
from engine.model.things import Thing
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Column, Layout
from engine.portfolio.reading.blocks import BoundTable
from engine.portfolio.reading.stored_rows import StoredRow
from engine.sheets.faults import column_letter

Json = dict[str, Any]
Things = list[Json | None]  # that a row speaks of: the request, then one for each block


class Origins:
    def __init__(self, layout: Layout, tables: list[BoundTable], request: Json, first: StoredRow) -> None:
        self._layout, self.tables, self._request, self.first = layout, tables, request, first
        self.spoken: list[tuple[StoredRow, Things]] = []
        self.faults: list[Fault] = []

    def rows_of(self, thing: Json) -> list[StoredRow]:
        return [row for row, things in self.spoken if any(other is thing for other in things)]

    def located(self, problems: list[Problem]) -> Iterator[Fault]:
        layout = self._layout
        for problem in problems:
            kind, thing, steps = layout.contract.request, self._request, problem.path.split("/")[1:]
            rows = self.rows_of(thing) or [self.first]
            while steps and (
                child := next((c for c in kind.children if c.key == steps[0] and c in layout.things), None)
            ):
                inner = thing.get(child.key)
                if child.many:
                    inner = inner[int(steps[1])] if inner and len(steps) > 1 else None
                if inner is None and child.many:
                    break
                kind, thing, steps = child, inner or {}, steps[2 if child.many else 1 :]
                rows = self.rows_of(thing) or rows
            fact = kind.facts.get(steps[0]) if steps else None
            option = steps[1] if fact and fact.type.kind == "map" and len(steps) > 1 else ""
            is_option = bool(fact and option in layout.options_of(fact))
            heading = layout.heading(Column(fact, option if is_option else "")) if fact else ""
            shown = fact or kind.identifier or kind.distinct
            row, at = self.cell_of(rows, kind, shown.name if shown else "", option)
            if at is None and not fact:
                at = self.tables[row[0]].first_column(kind)
            yield self.placed(row, at, problem.message, problem.code, heading)._replace(path=problem.path)

    def cell_of(self, rows: list[StoredRow], kind: Thing, name: str, option: str) -> tuple[StoredRow, int | None]:
        """The first cell that gives the fact or, failing that, the first that could have."""
        cells = [(row, at) for row in rows for at in self.tables[row[0]].columns_of(kind, name, option)]
        return next(((row, at) for row, at in cells if row[2][at]), cells[0] if cells else (rows[0], None))

    def refuse(self, row: StoredRow, at: int | None, message: str, code: str, heading: str = "") -> None:
        if (fault := self.placed(row, at, message, code, heading)) not in self.faults[-20:]:  # a row may be read twice
            self.faults.append(fault)

    def placed(self, row: StoredRow, at: int | None, message: str, code: str, heading: str = "") -> Fault:
        header = self.tables[row[0]].header
        column = ("", heading) if at is None else (column_letter(at), header.cells[at])
        return Fault(code, message, header.file, header.sheet, row[1], *column)
