"""What only a whole column shows: its decimal mark, that its percentages are fractions, that it counts the rows."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from operator import itemgetter
from typing import NamedTuple

from engine.model.things import Fact
from engine.model.types import PERCENT
from engine.portfolio.layout import Layout, identity_of
from engine.portfolio.reading.headers import Binding, Header


def _shows(mark: str, other: str) -> re.Pattern[str]:
    """Figures, one to a line, in which `mark` can only start the decimals, or `other` can only part thousands."""
    decimals = rf"(?<![0-9.,])([0-9]*[{mark}]([0-9]{{1,2}}|[0-9]{{4,}})|(0|[0-9]{{4,}})[{mark}][0-9]+)"
    grouped = rf"[0-9][{other}][0-9]{{3}}([{mark}][0-9]+|([{other}][0-9]{{3}})+)"
    return re.compile(rf"({decimals}|{grouped})(?![0-9.,])")


_MARKS = {",": _shows(",", "."), ".": _shows(".", ",")}
_GROUPED_BY_THE_OTHER = {",": re.compile(r"\.[0-9]{3}\."), ".": re.compile(r",[0-9]{3},")}
_BARE = re.compile(r"^\s*([0-9]*[.,]?[0-9]+)\s*$", re.M)
# A figure for each option is often a rate, and rates of less than one point are common.
_LARGEST_FRACTION, _LARGEST_FRACTIONAL_RATE = 1, 0.25


class Findings(NamedTuple):
    """By column."""

    marks: dict[int, str]
    largest: dict[int, float]


class Survey:
    def __init__(self, layout: Layout, binding: Binding, is_typed: bool, may_count: bool) -> None:
        types = {at: column.type for at, column in binding.columns.items()} | {
            a: v.type for a, v in binding.compared.items()
        }
        self._numeric = [at for at, found in types.items() if found.is_numeric]
        self._marks: dict[int, str] = defaultdict(str)
        self._looked_for = "," if is_typed else ",."
        self._percentages = {
            at: column.fact
            for at, column in binding.columns.items()
            if column.type == PERCENT and not (at in binding.mapped and binding.mapped[at].times)
        }
        self._largest: dict[Fact, float] = defaultdict(float)  # only to tell how a column is written
        self._key = binding.key if may_count else None
        self._count, self._items = -1, set[tuple[str, ...]]()
        self._named = [at for at, c in binding.columns.items() if c.fact is identity_of(c.fact.thing)]
        self._head = [at for at, c in binding.columns.items() if c.fact.thing is layout.head]
        self._last_head: list[str] = []
        self._is_head_repeated = False

    def add(self, rows: list[list[str]]) -> None:
        self.add_columns(lambda at: "\n".join(map(itemgetter(at), rows)))
        if self._key is not None:
            self._follow_count(self._key, rows)

    def add_columns(self, column: Callable[[int], str]) -> None:
        """Each with a cell to a line. This is all that it needs once it no longer `follows_rows`."""
        for at in self._numeric:
            self._look(at, column(at))

    @property
    def follows_rows(self) -> bool:
        return self._key is not None

    @property
    def findings(self) -> Findings:
        return Findings(dict(self._marks), {at: self._largest[fact] for at, fact in self._percentages.items()})

    def merge(self, findings: Findings) -> None:
        """Those of a copy that has seen other rows."""
        for at, marks in findings.marks.items():
            self._marks[at] += "".join(mark for mark in marks if mark not in self._marks[at])
        for at, fact in self._percentages.items():
            self._largest[fact] = max(self._largest[fact], findings.largest[at])

    @property
    def counts_rows(self) -> bool:
        """The key rises on every row, although rows of one request seem to follow each other."""
        return self._key is not None and (self._is_head_repeated or len(self._items) > 1)

    def completed(self, header: Header) -> Header:
        fractions = (at for at, fact in self._percentages.items() if 0 < self._largest[fact] <= _most(fact))
        return replace(header, marks=dict(self._marks), fractions=frozenset(fractions))

    def _look(self, at: int, texts: str) -> None:
        for mark in self._looked_for:
            is_possible = mark not in self._marks[at] and (mark in texts or _GROUPED_BY_THE_OTHER[mark].search(texts))
            if is_possible and _MARKS[mark].search(_distinct(texts)):
                self._marks[at] += mark
        if (fact := self._percentages.get(at)) and self._largest[fact] <= _most(fact):
            figures = (float(figure.replace(",", ".")) for figure in _BARE.findall(_distinct(texts)))
            self._largest[fact] = max(self._largest[fact], *figures, 0)

    def _follow_count(self, at: int, rows: list[list[str]]) -> None:
        for cells in rows:
            key = cells[at].strip().rstrip(".")
            if not (key.isdecimal() and len(key) < 10 and int(key) > self._count):
                self._key = None
                return
            head = [cells[index].strip() for index in self._head]
            self._is_head_repeated |= bool(self._last_head) and (head == self._last_head or not any(head))
            self._count, self._last_head = int(key), head
            if len(self._items) < 2:
                self._items.add(tuple(cells[index].strip() for index in self._named[:1]))


def _distinct(lines: str) -> str:
    return "\n".join(set(lines.split("\n")))


def _most(fact: Fact) -> float:
    return _LARGEST_FRACTIONAL_RATE if fact.type.kind == "map" and fact.total is None else _LARGEST_FRACTION
