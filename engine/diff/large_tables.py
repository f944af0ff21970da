"""Of a large table, how many cells change and which move most."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from heapq import nlargest
from typing import Any, Self

from engine.diff.changes import Detail
from engine.diff.outline import Outline
from engine.model.messages import Message
from engine.model.tables import Row, Table

_MOST_MOVES, _MOST_OTHERS = 200, 50


@dataclass(frozen=True)
class _Written:
    """Compared by all that decides a table's cells and their words."""

    content: tuple[object, ...]
    name: str
    outline: Outline = field(compare=False)

    @classmethod
    def of(cls, outline: Outline, name: str) -> Self:
        document, table = outline.document, outline.contract.tables.get(name)
        spec = document.section("tables").section(name)
        file = spec.places["rows"].document.folder[table.file] if table and table.file else ""
        lists = tuple(places.identity for places in outline.contract.places.values())
        return cls((repr([spec, *map(document.get, ("choices", "groups", "locale"))]), file, lists), name, outline)


def cell_changes(before: Outline, after: Outline, name: str) -> tuple[Detail, ...]:
    return _kept(_Written.of(before, name), _Written.of(after, name))


@lru_cache(maxsize=4)  # going through the cells takes seconds, and an editor compares after every change
def _kept(before: _Written, after: _Written) -> tuple[Detail, ...]:
    return () if before == after else tuple(_changes(before.outline, after.outline, after.name))


def _changes(before: Outline, after: Outline, name: str) -> Iterator[Detail]:
    old, new = (_Side(outline, outline.contract.tables.get(name)) for outline in (before, after))
    same_type = bool(old.table and new.table and old.table.type == new.table.type)
    changed = [k for k, cell in new.cells.items() if k in old.cells and (old.cells[k] != cell or not same_type)]
    added, removed = [k for k in new.cells if k not in old.cells], [k for k in old.cells if k not in new.cells]
    if not (changed or added or removed):
        return
    counts = Message(
        "diff.cell_counts", cells=len(new.cells), changed=len(changed), added=len(added), removed=len(removed)
    )
    yield Detail("cells", "", Message("diff.cell_count", cells=len(old.cells)), counts)
    if same_type and new.table and new.table.type.is_numeric:
        changed = nlargest(_MOST_MOVES, changed, key=lambda keys: abs(new.cells[keys] - old.cells[keys]))
    for keys in (*changed[:_MOST_MOVES], *added[:_MOST_OTHERS], *removed[:_MOST_OTHERS]):
        yield Detail("cell", " · ".join(keys), old.shown(keys), new.shown(keys))


class _Side:
    def __init__(self, outline: Outline, table: Table | None) -> None:
        self.outline, self.table = outline, table
        self.cells: dict[tuple[str, ...], Any] = {}
        self._names: dict[tuple[int, str], list[str]] = {}
        if table:
            self._add(table, table.rows, ())

    def _add(self, table: Table, rows: Sequence[Row], above: tuple[str, ...]) -> None:
        level = len(above)
        for row in rows:
            if (level, row.written) not in self._names:
                self._names[level, row.written] = self.outline.row_names(table, row, level)
            for name in self._names[level, row.written]:
                if row.cell is None:
                    self._add(table, row.rows, (*above, name))
                else:
                    self.cells[*above, name] = row.cell

    def shown(self, keys: tuple[str, ...]) -> str | None:
        return (
            self.outline.display.value(self.cells[keys], self.table.type) if self.table and keys in self.cells else None
        )
