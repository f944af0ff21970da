"""A table as a grid of texts, the way a spreadsheet has it, and back."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from engine.editing import figures
from engine.editing.figures import Unreadable
from engine.editing.options import groups_of
from engine.editing.splice import same
from engine.editing.workcopy import Workcopy, listed
from engine.model.figures import as_written, plain_text

HEADER = -1
_NUMERIC = ("money", "percent", "quantity", "number", "integer", "duration")
_TRUTH = {"true": True, "si": True, "yes": True, "vero": True, "false": False, "no": False, "falso": False}


@dataclass
class Grid:
    """Each line holds its keys, then its cells. `columns` heads the cells where the last axis runs across."""

    columns: list[str]
    lines: list[list[str]]
    faults: dict[tuple[int, int], Unreadable] = field(default_factory=dict)  # by line (or HEADER) and position
    keys: dict[tuple[int, int], tuple[int, tuple[str, ...], str]] = field(default_factory=dict)  # axis, above, written


class TableGrid:
    def __init__(self, copy: Workcopy, name: str, language: str) -> None:
        self._copy, self._path, self._language = copy, ("tables", name), language
        self._choices: dict[str, dict[str, list[str]]] = {}
        self._names: dict[str, dict[str, str]] = {}
        self.spec = copy.section(*self._path)
        self.axes = [axis for axis in listed(self.spec.get("by")) if isinstance(axis, dict)] or [{}]
        self.gives = copy.section(*self._path, "gives")
        self._columns = [as_written(key) for key in listed(self.spec.get("columns"))]
        self._rows = copy.section(*self._path, "rows")
        last_level = [row for _, row in _flattened(self._rows, len(self.axes) - 1)]
        self.is_wide = bool(self._columns) and all(
            isinstance(row, list) or (isinstance(row, dict) and set(row) <= set(self._columns)) for row in last_level
        )
        self.key_count = len(self.axes) - self.is_wide

    def grid(self) -> Grid:
        lines = []
        for keys, row in _flattened(self._rows, self.key_count, self._columns):
            cells = [row.get(key) for key in self._columns] if self.is_wide and isinstance(row, dict) else row
            texts = [self.shown(cell, self.gives) for cell in (cells if self.is_wide else [cells])]
            lines.append([*map(self.shown, keys, self.axes), *texts])
        return Grid([self.shown(key, self.axes[-1]) for key in self._columns] if self.is_wide else [], lines)

    def apply(self, grid: Grid) -> None:
        """Writes the grid to the draft or, if any cell cannot be read, nothing: see `grid.faults`."""
        rows, columns = self.read(grid)
        if not grid.faults:
            self._write(rows, columns)

    def read(self, grid: Grid) -> tuple[dict[str, Any], list[str]]:
        """Its rows and columns as the YAML has them. It notes each key and each fault in the grid."""
        width = len(grid.columns) if self.is_wide else 1
        used = [n for n in range(width) if not self.is_wide or grid.columns[n].strip()]
        columns = [self._read(grid, HEADER, self.key_count + n, self.axes[-1]) for n in used] if self.is_wide else []
        grid.keys |= {
            (HEADER, self.key_count + n): (self.key_count, (), key) for n, key in zip(used, columns, strict=False)
        }
        rows: dict[str, Any] = {}
        for number, line in enumerate(grid.lines):
            if not any(text.strip() for text in line):
                continue
            for n in range(width):
                if n not in used and line[self.key_count + n].strip():
                    grid.faults[HEADER, self.key_count + n] = Unreadable("required")
            keys = [self._read(grid, number, n, self.axes[n]) for n in range(self.key_count)]
            cells = [self._read(grid, number, self.key_count + n, self.gives) for n in used]
            grid.keys |= {(number, n): (n, tuple(keys[:n]), key) for n, key in enumerate(keys)}
            holder = rows
            for key in keys[:-1]:
                holder = holder.setdefault(key, {})
            if keys[-1] in holder:
                grid.faults.setdefault((number, self.key_count - 1), Unreadable("repeated_row"))
            holder[keys[-1]] = cells if self.is_wide else cells[0]
        return rows, columns

    def _write(self, rows: dict[str, Any], columns: list[str]) -> None:
        if self.is_wide and columns != self._columns:
            self._copy.put((*self._path, "columns"), [_number_or_text(key) for key in columns])
        self._copy.put((*self._path, "rows"), self._in_old_shape(rows, self._rows, columns))
        for key in self._copy.section(*self._path, "notes").keys() - rows.keys():
            self._copy.put((*self._path, "notes", key), None)

    def _in_old_shape(self, new: Any, old: Any, columns: list[str]) -> Any:
        """A row stays the list or the mapping that it was, and a cell that reads the same keeps its spelling."""
        if isinstance(new, list) and isinstance(old, dict):
            by_column = {key: cell for key, cell in zip(columns, new, strict=True) if cell is not None or key in old}
            new = {key: by_column[key] for key in (*old, *by_column) if key in by_column}
        elif isinstance(new, dict) and isinstance(old, list) and list(new) == self._columns:
            new = list(new.values())
        if isinstance(new, dict) and isinstance(old, dict):
            return {key: self._in_old_shape(row, old.get(key), columns) for key, row in new.items()}
        if isinstance(new, list) and isinstance(old, list) and len(new) == len(old):
            return [self._in_old_shape(*pair, columns) for pair in zip(new, old, strict=True)]
        if isinstance(old, str) and self.gives.get("type") in _NUMERIC:
            try:
                return old if same(self.cell(self.shown(old, self.gives), self.gives), new) else new
            except Unreadable:
                pass
        return new

    def shown(self, value: Any, kind: dict[str, Any]) -> str:
        if kind.get("type") == "choice" and value is not None:
            return ", ".join(self._label(name.strip(), kind) for name in as_written(value).split(","))
        is_verbatim = kind.get("type") == "text" and value is not None
        return as_written(value) if is_verbatim else figures.shown(value, self._language)

    def _read(self, grid: Grid, line: int, position: int, kind: dict[str, Any]) -> Any:
        text = (grid.columns[position - self.key_count] if line == HEADER else grid.lines[line][position]).strip()
        try:
            if kind is self.gives:
                return self.cell(text, kind) if text else None
            if not text:
                raise Unreadable("required")
            return self._known_keys.get((min(position, len(self.axes) - 1), text)) or self._key(text, kind)
        except Unreadable as fault:
            grid.faults[line, position] = fault
            return text

    @cached_property
    def _known_keys(self) -> dict[tuple[int, str], str]:
        """By level and as shown, so that a key that was not touched keeps its spelling."""
        paths = (keys for keys, _ in _flattened(self._rows, len(self.axes), self._columns))
        return {(n, self.shown(key, self.axes[n])): key for keys in paths for n, key in enumerate(keys)}

    def _key(self, text: str, kind: dict[str, Any]) -> str:
        if kind.get("type") == "choice":
            return ", ".join(self._option(name.strip(), kind) for name in text.split(","))
        if kind.get("type") in ("text", "boolean"):
            return as_written(self.cell(text, kind))
        return figures.written(text.replace("%", "") if kind.get("type") == "percent" else text, self._language)

    def cell(self, text: str, kind: dict[str, Any]) -> Any:
        match kind.get("type"):
            case "text":
                return text
            case "choice":
                return self._option(text, kind)
            case "boolean":
                if plain_text(text) not in _TRUTH:
                    raise Unreadable("not_a_truth")
                return _TRUTH[plain_text(text)]
            case name if name in _NUMERIC and "/" not in text:
                return figures.read_amount(text, self.unit(kind), self._language)
        return figures.read_parameter(text, "", self._language)

    def labels(self, kind: dict[str, Any]) -> list[str]:
        return [spellings[0] for spellings in self._spellings(str(kind.get("of"))).values()]

    def unit(self, kind: dict[str, Any]) -> str:
        if kind.get("type") == "money":
            return "/".join(str(part) for part in (self._copy.get("locale", "currency"), kind.get("per")) if part)
        return "%" if kind.get("type") == "percent" else str(kind.get("unit", ""))

    def _label(self, name: str, kind: dict[str, Any]) -> str:
        """The name stays where its label would be read back as something else."""
        label = self._spellings(str(kind.get("of"))).get(name, [name])[0]
        return label if "," not in label and self._named(str(kind.get("of"))).get(plain_text(label)) == name else name

    def _option(self, text: str, kind: dict[str, Any]) -> str:
        """An option or a group, by its name, label or alias."""
        choice = str(kind.get("of"))
        if not (name := text if text in self._spellings(choice) else self._named(choice).get(plain_text(text))):
            raise Unreadable("not_in_list", name=text[:60])
        return name

    def _named(self, choice: str) -> dict[str, str]:
        if choice not in self._names:
            known = reversed(self._spellings(choice).items())
            self._names[choice] = {plain_text(text): name for name, spellings in known for text in (name, *spellings)}
        return self._names[choice]

    def _spellings(self, choice: str) -> dict[str, list[str]]:
        """Each label comes first."""
        if choice not in self._choices:
            named = self._copy.section("choices", choice, "options") | groups_of(self._copy, choice)
            specs = {name: spec if isinstance(spec, dict) else {"label": spec} for name, spec in named.items()}
            self._choices[choice] = {
                name: [str(text) for text in (spec.get("label", name), *listed(spec.get("aliases")))]
                for name, spec in specs.items()
            }
        return self._choices[choice]


def _flattened(rows: Any, depth: int, columns: list[str] | None = None) -> Iterator[tuple[list[str], Any]]:
    if not depth:
        yield [], rows
        return
    pairs = rows.items() if isinstance(rows, dict) else zip(columns or (), listed(rows), strict=False)
    for key, inner in pairs:
        yield from (([key, *keys], row) for keys, row in _flattened(inner, depth - 1, columns))


def _number_or_text(key: str) -> Any:
    try:
        number = figures.read_number(key, "en")
    except Unreadable:
        return key
    return number if as_written(number) == key else key
