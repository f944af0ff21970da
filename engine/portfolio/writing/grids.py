"""Results as tables, before they are CSV or Excel."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import lru_cache, partial
from typing import Any, NamedTuple

from engine.model.amounts import is_held
from engine.model.contract import Output
from engine.model.messages import in_language
from engine.model.things import Fact
from engine.model.types import PERCENT, Type
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Layout
from engine.portfolio.writing.lines import Cell, Field, Grid, Kind, Lines, line

Json = dict[str, Any]


class Block(NamedTuple):
    """A small table in a summary. A cell is text, a count or an amount."""

    title: str
    rows: list[list[Any]]
    headings: tuple[str, ...] = ()
    note: str = ""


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

    def answered(self, whose: list[Cell], result: Json) -> list[Lines]:
        if not (self._held and is_held(self._layout.contract, result)):
            return self._top.lines([*whose, self._words["answered"]], [result])
        apart = {_held_name(name): result.get(name) for name in self._held}
        return self._top.lines([*whose, self._words["held"]], [result | dict.fromkeys(self._held) | apart])

    def differing(self, whose: list[Cell], differences: list[Json]) -> Iterator[Lines]:
        said = {True: self._layout.words["yes"], False: self._layout.words["no"]}
        for one in differences:
            place = [one["file"], one["sheet"], str(one["row"]), one["column"], one["heading"], one["subject"]]
            steps = [str(in_language(step, self._language)) for step in one["explanation"]]
            figures = [one[name] for name in ("given", "computed", "difference")]
            if one["difference"] is None:  # a yes or no, or a cell that is no figure
                given, computed = (said.get(figure, figure) for figure in figures[:2])
                figures, steps = [None] * 3, [self._words["unlike"].format(given, computed), *steps]
            yield line(len(self.grids) - 2, [*whose, *place, *figures, "\n".join(steps)])

    def refused(self, whose: list[Cell], faults: list[Fault]) -> Iterator[Lines]:
        yield 0, [*whose, self._words["refused"]], [{}]
        for fault in faults:
            yield line(len(self.grids) - 1, [*whose, *refusal_cells(fault, self._language)])

    def total(self, totals: list[Json]) -> Lines:
        sums = {one["name"]: one["total"] for one in totals} | {_held_name(one["name"]): one["held"] for one in totals}
        return 0, [None] * (self._shared + 1), [sums]

    def _level(self, name: str, outputs: tuple[Output, ...], leading: list[tuple[str, Kind]]) -> "_Level":
        values = [(output, output.formula.type) for output in outputs if output.formula]
        if not self.grids:
            values += [(self._held_apart(output), found) for output, found in values if output.name in self._held]
        columns = [(self._layout.with_unit(output.label, found), _kind(found)) for output, found in values]
        fields = [Field(output.name, self._cell(found)) for output, found in values]
        level, findings = _Level(len(self.grids), fields[:1], []), []
        self.grids.append(Grid(name, [*leading, *columns], self._shared, fields))
        # An item of an inner list is told apart by the first value of the item that holds it.
        inherited = [*leading, *columns[:1]] if level.grid else leading[:-1]
        for output in outputs:
            if output.kind == "list":
                level.lists.append((output.name, self._level(output.label, output.outputs, inherited)))
            elif output.kind == "findings":
                findings.append((output.name, self._findings(output.label, inherited)))
        return level._replace(lists=level.lists + findings)

    def _findings(self, name: str, leading: list[tuple[str, Kind]]) -> "_Level":
        severities = self._layout.rulebook.program.display.vocabulary["statement"]
        fields = [Field("severity", severities.__getitem__), Field("subject"), Field("article"), Field("message")]
        about: list[tuple[str, Kind]] = [(self._words[field.name], "text") for field in fields[:-1]]
        self.grids.append(Grid(name, [*leading, *about, (self._words["message"], "prose")], self._shared, fields))
        return _Level(len(self.grids) - 1, [], [])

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
    first: list[Field]  # its first value, if it has any
    lists: list[tuple[str, "_Level"]]  # its findings last

    def lines(self, leading: list[Cell], records: list[Json]) -> list[Lines]:
        grid, first, lists = self
        if not lists:
            return [(grid, leading, records)]
        lines: list[Lines] = []
        for record in records:
            lines.append((grid, leading, [record]))
            inherited = [*leading, *(field.cells([record])[0] for field in first)] if grid else leading[:-1]
            for name, level in lists:
                if items := record.get(name):
                    lines += level.lines(inherited, items)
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
