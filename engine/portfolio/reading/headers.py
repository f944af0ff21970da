"""Which fact each column holds."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from engine.model.diagnostics import did_you_mean, nearest
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.things import Fact, Thing
from engine.portfolio.layout import Column, Layout, lineage
from engine.portfolio.reading.numbers import unit_spellings
from engine.sheets.cells import Options
from engine.sheets.faults import column_letter, place_of, quoted, unreadable
from engine.sheets.numbers import plain_unit

_WITH_UNIT = re.compile(r"(.+?)\s*[(\[]([^()\[\]]+)[)\]]\W*", re.S)
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")
_LONGEST = 200
_BY_LABEL, _BY_NAME = 0, 1


@dataclass(frozen=True)
class Header:
    """A table's header row. The workers get it, and each works out the columns for itself."""

    file: str
    sheet: str
    row: int
    cells: tuple[str, ...]
    separator: str = ""  # of a CSV file

    @property
    def place(self) -> str:
        return Message("portfolio.at_row", place=place_of(self.file, self.sheet), row=self.row)

    def named(self, index: int) -> str:
        return f"{column_letter(index)} ({quoted(self.cells[index])})"


@dataclass
class Binding:
    key: int | None
    columns: dict[int, Column] = field(default_factory=dict)


class Headings:
    """Every way of heading each column: by label or by name, alone or after its thing's."""

    def __init__(self, layout: Layout) -> None:
        self._layout, self._words = layout, layout.words["reading"]
        self._known: dict[str, dict[Column, int]] = defaultdict(dict)
        for fact in (fact for thing in layout.things for fact in thing.facts.values() if fact is not layout.key):
            for spelling, rank in _spellings(fact):
                self._add(spelling, Column(fact), rank)
                if fact.type.kind == "map":
                    for written, options in Options(layout.contract.choices[fact.type.choice], []).spellings.items():
                        for option in options:
                            self._add(f"{spelling} {written}", Column(fact, option), rank)
        self._keys = {self._plain(spelling) for spelling, _ in (_spellings(layout.key) if layout.key else [])}
        self._keys |= {self._plain(layout.key_label), *([self._plain(layout.head.label)] if layout.head else [])}
        self._bare_key = self._plain(layout.key.name) if layout.key else ""

    def recognised(self, cells: list[str]) -> int:
        return sum(self._is_key(cell) or bool(self._candidates(cell)) for cell in cells if cell)

    def bind(self, header: Header) -> Binding:
        """Raises Invalid if a column could be two things, or two columns one."""
        keys = [index for index, cell in enumerate(header.cells) if self._is_key(cell)]
        if len(keys) > 1:  # beside the key's full heading, a bare "No." only counts the rows
            keys = [index for index in keys if self._plain(header.cells[index]) != self._bare_key] or keys
        if len(keys) > 1:
            raise _twice(header, keys[0], keys[1])
        if not keys and self._layout.needs_key:
            raise unreadable(header.place, Message("portfolio.no_key_column", heading=self._layout.key_label))
        binding = Binding(keys[0] if keys else None)
        found = {index: self._candidates(cell) for index, cell in enumerate(header.cells) if index not in keys}
        for index in sorted(found, key=lambda index: len(found[index])):
            if found[index]:
                column = self._chosen(header, index, found[index], binding)
                self._require_unit(header, index, column)
                for other, taken in binding.columns.items():
                    if taken.fact is column.fact and (taken == column or not (taken.option and column.option)):
                        raise _twice(header, *sorted((other, index)))
                binding.columns[index] = column
        return binding

    def hint(self, cell: str) -> str:
        facts = (fact for thing in self._layout.things for fact in thing.facts.values())
        close = nearest(cell, [fact.label for fact in facts])
        return did_you_mean(close) if close and plain_text(close)[:4] == plain_text(cell)[:4] else ""

    def _chosen(self, header: Header, index: int, candidates: dict[Column, int], binding: Binding) -> Column:
        """Of several, one that no other column holds, of a thing that the table speaks of; a label before a name."""
        taken = set(binding.columns.values())
        spoken_of: set[Thing] = {column.fact.thing for column in taken}
        around = {above for thing in spoken_of for above in lineage(thing) if above.many}
        sheet = plain_text(header.sheet or header.file.rpartition(".")[0])

        def unlikeliness(column: Column) -> tuple[bool, bool, int, bool]:
            thing = column.fact.thing
            is_named = sheet in (plain_text(thing.key), plain_text(thing.label))
            is_expected = thing in spoken_of or thing in around or is_named
            return column in taken, not is_expected, candidates[column], not is_named

        best, *others = sorted(candidates, key=unlikeliness)
        if others and unlikeliness(others[0]) == unlikeliness(best):
            names = [f"'{self._layout.heading(column)}'" for column in (best, others[0])]
            raise unreadable(
                header.place, Message("portfolio.ambiguous_column", column=header.named(index), headings=list(names))
            )
        return best

    def _require_unit(self, header: Header, index: int, column: Column) -> None:
        cell, found = header.cells[index], column.type.item or column.type
        split = _WITH_UNIT.fullmatch(cell)
        if not split or not found.is_numeric or self._plain(cell) in self._known:
            return
        if (allowed := unit_spellings(found, self._layout)) and plain_unit(split[2]) not in allowed:
            cause = Message(
                "portfolio.wrong_unit",
                column=header.named(index),
                kind=found.described,
                heading=self._layout.heading(column),
            )
            raise unreadable(header.place, cause)

    def _candidates(self, cell: str) -> dict[Column, int]:
        if len(cell) > _LONGEST:
            return {}
        split = _WITH_UNIT.fullmatch(cell)
        return self._known.get(self._plain(cell)) or (self._known.get(self._plain(split[1]), {}) if split else {})

    def _is_key(self, cell: str) -> bool:
        return len(cell) <= _LONGEST and self._plain(cell) in self._keys

    def _add(self, spelling: str, column: Column, rank: int) -> None:
        ranks = self._known[self._plain(spelling)]
        ranks[column] = min(rank, ranks.get(column, rank))

    def _plain(self, text: str) -> str:
        short = self._words["abbreviations"]
        parts = map(plain_text, _CAMEL_HUMP.sub(" ", text).replace("°", " ").replace("º", " ").split())
        words = " ".join(short.get(part.replace(" ", ""), part) for part in parts).split()  # "Q.tà" is one word
        kept = [word for word in words[:-1] if word not in self._words["small_words"]] + words[-1:]
        return "".join(short.get(word, word) for word in kept)


def _spellings(fact: Fact) -> list[tuple[str, int]]:
    thing, spellings = fact.thing, [(fact.label, _BY_LABEL), (fact.name, _BY_NAME)]
    owners = dict.fromkeys([thing.name, thing.label, thing.key])
    return [
        *spellings,
        *((f"{owner} {own}", _BY_NAME) for owner in owners for own, _ in spellings),
        *((f"{fact.name} {owner}", _BY_NAME) for owner in owners),
    ]


def _twice(header: Header, first: int, second: int) -> Exception:
    return unreadable(
        header.place, Message("portfolio.repeated_column", first=header.named(first), second=header.named(second))
    )
