"""Results as tables, before they are CSV or Excel."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import lru_cache, partial
from typing import Any, Literal, NamedTuple, TypeAlias

from engine.model.amounts import is_held
from engine.model.contract import Output
from engine.model.messages import in_language
from engine.model.things import Fact
from engine.model.types import PERCENT, Type
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Layout

Json = dict[str, Any]
Kind: TypeAlias = Literal["text", "prose", "amount", "number", "date"]
Cell: TypeAlias = str | date | None  # a figure is text, as in a response
Line: TypeAlias = tuple[int, list[Cell]]  # the index of its grid, and its cells, the request's key first
FIGURES = ("amount", "number")


class Grid(NamedTuple):
    name: str
    columns: list[tuple[str, Kind]]
    shared: int = 1  # how many of its first columns every grid of the file has


class Block(NamedTuple):
    """A small table in a summary. A cell is text, a count or an amount."""

    title: str
    rows: list[list[Any]]
    headings: tuple[str, ...] = ()
    note: str = ""


def columns_of(lines: list[Line], grids: int) -> list[list[Sequence[Any]]]:
    """Of each grid; none if it has no lines. A column's cells are all written alike, which is quickest at one go."""
    rows: list[list[list[Cell]]] = [[] for _ in range(grids)]
    for grid, cells in lines:
        rows[grid].append(cells)
    return [list(zip(*own, strict=True)) for own in rows]


def refusal_columns(words: dict[str, str]) -> list[tuple[str, Kind]]:
    places: list[tuple[str, Kind]] = [("file", "text"), ("sheet", "text"), ("row", "number"), ("column", "text")]
    return [(words[name], kind) for name, kind in (*places, ("heading", "text"), ("cause", "prose"), ("code", "text"))]


def _difference_columns(words: dict[str, str]) -> list[tuple[str, Kind]]:
    figures: list[tuple[str, Kind]] = [(words[name], "amount") for name in ("given", "computed", "difference")]
    return [*refusal_columns(words)[:5], (words["subject"], "text"), *figures, (words["explanation"], "prose")]


def refusal_cells(fault: Fault, language: str) -> list[Cell]:
    return [
        fault.file,
        fault.sheet,
        str(fault.row),
        fault.column,
        fault.heading or fault.path,
        str(in_language(fault.message, language)),
        fault.code,
    ]


class ResultGrids:
    """The first has a row for each request, and the last one for each fault. Between, one for each list.

    Where a result can be held, each of its amounts has a second column, so that the first sums to what may be paid.
    """

    def __init__(self, layout: Layout, language: str, is_compared: bool = False) -> None:
        self._layout, self._words, self._language = layout, layout.words["results"], language
        self._held = [output.name for output in layout.amounts] if layout.can_hold else []
        self.grids: list[Grid] = []
        self._about = [(fact.name, lru_cache(4096)(partial(_named, fact, layout))) for fact in layout.about]
        whose: list[tuple[str, Kind]] = [
            (label, "text") for label in (layout.key_label, *(f.label for f in layout.about))
        ]
        self._shared = len(whose)
        self._top = self._level(
            self._words["results"], layout.question.outputs, [*whose, (self._words["outcome"], "text")]
        )
        if is_compared:
            self.grids.append(Grid(self._words["differences"], [*whose, *_difference_columns(self._words)], len(whose)))
        self.grids.append(Grid(self._words["refusals"], [*whose, *refusal_columns(self._words)], len(whose)))

    def whose(self, key: str, request: Json) -> list[Cell]:
        """The cells that start each of a request's rows."""
        head = request.get(self._layout.head.key) if self._layout.head else None
        facts = head if isinstance(head, dict) else {}
        cells: list[Cell] = [key]
        for name, named in self._about:
            cells.append(named(given) if isinstance(given := facts.get(name), (str, int)) else None)
        return cells

    def answered(self, whose: list[Cell], result: Json) -> list[Line]:
        if not (self._held and is_held(self._layout.contract, result)):
            return self._top.lines([*whose, self._words["answered"]], [result])
        apart = {_held_name(name): result.get(name) for name in self._held}
        return self._top.lines([*whose, self._words["held"]], [result | dict.fromkeys(self._held) | apart])

    def differing(self, whose: list[Cell], differences: list[Json]) -> Iterator[Line]:
        said = {True: self._layout.words["yes"], False: self._layout.words["no"]}
        for one in differences:
            place = [one["file"], one["sheet"], str(one["row"]), one["column"], one["heading"], one["subject"]]
            steps = [str(in_language(step, self._language)) for step in one["explanation"]]
            figures = [one[name] for name in ("given", "computed", "difference")]
            if one["difference"] is None:  # a yes or no, or a cell that is no figure
                given, computed = (said.get(figure, figure) for figure in figures[:2])
                figures, steps = [None] * 3, [self._words["unlike"].format(given, computed), *steps]
            yield len(self.grids) - 2, [*whose, *place, *figures, "\n".join(steps)]

    def refused(self, whose: list[Cell], faults: list[Fault]) -> Iterator[Line]:
        yield 0, [*whose, self._words["refused"], *[None] * len(self._top.names)]
        for fault in faults:
            yield len(self.grids) - 1, [*whose, *refusal_cells(fault, self._language)]

    def total(self, totals: list[Json]) -> list[Cell]:
        sums = {one["name"]: one["total"] for one in totals} | {_held_name(one["name"]): one["held"] for one in totals}
        return [*[None] * (self._shared + 1), *map(sums.get, self._top.names)]

    def _level(self, name: str, outputs: tuple[Output, ...], leading: list[tuple[str, Kind]]) -> "_Level":
        values = [(output, output.formula.type) for output in outputs if output.formula]
        if not self.grids:
            values += [(self._held_apart(output), found) for output, found in values if output.name in self._held]
        columns = [(self._layout.with_unit(output.label, found), _kind(found)) for output, found in values]
        worded = [(at, cell) for at, (_, found) in enumerate(values, len(leading)) if (cell := self._cell(found))]
        level = _Level(len(self.grids), [output.name for output, _ in values], worded, [], [])
        self.grids.append(Grid(name, [*leading, *columns], self._shared))
        # An item of an inner list is told apart by the first value of the item that holds it.
        inherited = [*leading, *columns[:1]] if level.grid else leading[:-1]
        for output in outputs:
            if output.kind == "list":
                level.lists.append((output.name, self._level(output.label, output.outputs, inherited)))
            elif output.kind == "findings":
                level.findings.append((output.name, len(self.grids)))
                about: list[tuple[str, Kind]] = [(self._words[n], "text") for n in ("severity", "subject", "article")]
                self.grids.append(
                    Grid(output.label, [*inherited, *about, (self._words["message"], "prose")], self._shared)
                )
        return level._replace(severities=self._layout.rulebook.program.display.vocabulary["statement"])

    def _held_apart(self, output: Output) -> Output:
        return replace(output, name=_held_name(output.name), label=self._words["held_amount"].format(output.label))

    def _cell(self, found: Type) -> Callable[[Any], Cell] | None:
        if found.is_numeric or found.kind == "text":
            return None
        if found.kind == "boolean":
            return {True: self._layout.words["yes"], False: self._layout.words["no"]}.__getitem__
        if _kind(found) == "date":
            return partial(_moment, found.is_end, self._layout.words["date_format"])
        return partial(self._layout.rulebook.program.display.written, found=found)


class _Level(NamedTuple):
    grid: int
    names: list[str]
    worded: list[tuple[int, Callable[[Any], Cell]]]  # the columns that do not show a value as the response has it
    lists: list[tuple[str, "_Level"]]
    findings: list[tuple[str, int]]
    severities: Any = None

    def lines(self, leading: list[Cell], records: list[Json]) -> list[Line]:
        lines: list[Line] = []
        grid, names, worded, lists, findings, severities = self
        for record in records:
            cells = [*leading, *map(record.get, names)]
            for at, cell in worded:
                if cells[at] is not None:
                    cells[at] = cell(cells[at])
            lines.append((grid, cells))
            if not (lists or findings):
                continue
            inherited = cells[: len(leading) + 1] if grid else leading[:-1]
            for name, level in lists:
                lines += level.lines(inherited, record.get(name, []))
            for name, other in findings:
                for found in record.get(name, ()):
                    about = [severities[found["severity"]], found["subject"], found["article"], found["message"]]
                    lines.append((other, inherited + about))
        return lines


def _named(fact: Fact, layout: Layout, given: str | int) -> str:
    """An option by its label, and a place's code by its name."""
    text, places = str(given)[:500], fact.type.places
    if fact.type.choice:
        return layout.contract.choices[fact.type.choice].options.get(text, text)
    return places.key(text) if places and text.isdecimal() else text


def _held_name(name: str) -> str:
    return f"{name} held"  # no name in a result has a space


def _kind(found: Type) -> Kind:
    if found.is_numeric:
        return "amount" if found.is_money or found == PERCENT else "number"
    return "date" if found.kind in ("date", "time", "deadline") else "text"


def _moment(is_end: bool, date_format: str, written: str) -> Cell:
    """In local time. A term that ends at midnight is shown on its last day, as contracts write it."""
    if "T" not in written:
        return date.fromisoformat(written)
    moment = datetime.fromisoformat(written).replace(tzinfo=None)
    if is_end and moment.time() == time.min:
        return f"{written_date(moment.date() - timedelta(days=1), date_format)} 24:00"
    return moment


def written_date(day: date, date_format: str) -> str:
    pattern = date_format.replace("yyyy", "%Y").replace("mm", "%m").replace("dd", "%d")
    return day.strftime(f"{pattern} %H:%M" if isinstance(day, datetime) else pattern)
