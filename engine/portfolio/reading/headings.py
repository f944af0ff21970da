"""Every heading whose meaning is certain: a label or a name, alone or after its thing's, or an office's word for it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from engine.model.figures import plain_text
from engine.model.things import Fact, Field, Value
from engine.portfolio.layout import Column, Layout
from engine.portfolio.mappings.model import Mapping, Meaning, heading_key
from engine.portfolio.reading.numbers import unit_spellings
from engine.sheets.cells import Options
from engine.sheets.numbers import plain_unit

_WITH_UNIT = re.compile(r"(.+?)\s*[(\[（]([^()\[\]（）]+)[)\]）]\W*", re.S)
_CAMEL_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")
_LETTER = re.compile(r"[^\W\d]")
LONGEST = 200
BY_LABEL, BY_NAME, BY_SYNONYM = 0, 1, 2  # a synonym gives way to any other column


class Headings:
    def __init__(self, layout: Layout, mapping: Mapping | None = None) -> None:
        self.layout, self.words = layout, layout.words["reading"]
        self.mapping = mapping or Mapping()
        self._mapped, self._word = self.mapping.by_heading(), lru_cache(4096)(self._plain_word)
        self.is_known, self.plain = lru_cache(4096)(self._is_known), lru_cache(4096)(self._plain)
        own_sheet = (name for name, meaning in self.mapping.columns.items() if "!" in name and meaning != Meaning())
        self._on_a_sheet = {heading_key(name.partition("!")[2]) for name in own_sheet}
        self._synonyms = {self.plain(label): others for label, others in self.words["synonyms"].items()}
        self._known: dict[str, dict[Column, int]] = defaultdict(dict)
        self._computed: dict[str, dict[Value, int]] = defaultdict(dict)
        for fact in (fact for fact in layout.facts.values() if fact is not layout.key):
            options = self._options(fact).items() if fact.type.kind == "map" else ()
            for spelling, rank in self._spellings(fact):
                self._add(self._known, spelling, Column(fact), rank)
                for written, option in options:
                    self._add(self._known, f"{spelling} {written}", Column(fact, option), rank)
        for value in layout.comparable.values():
            for spelling, rank in () if value.detail else self._spellings(value):
                self._add(self._computed, spelling, value, rank)
        self._keys = {self.plain(spelling) for spelling, _ in (self._spellings(layout.key) if layout.key else [])}
        self._keys |= {self.plain(layout.key_label), *([self.plain(layout.head.label)] if layout.head else [])}
        self._kinds = self._options(layout.events.kind) if layout.events else {}
        own = (unit_spellings(fact.type.item or fact.type, layout) for fact in layout.facts.values())
        self._units = set[str]().union(*own, *(map(plain_unit, other) for other in self.words["factors"].values()))

    def recognised(self, cells: list[str]) -> int:
        return sum(map(self.is_known, filter(None, cells)))

    def _is_known(self, cell: str) -> bool:
        if len(cell) > LONGEST:
            return False
        if meaning := self.mapped(cell):
            return meaning != Meaning()
        if not _LETTER.search(cell):
            return False
        return bool(
            self.is_key(cell)
            or self.facts(cell)
            or self.values(cell)
            or (self._on_a_sheet and heading_key(cell) in self._on_a_sheet)
        )

    def mapped(self, cell: str, sheet: str = "") -> Meaning | None:
        if not (self._mapped and cell):
            return None
        return self._mapped.get(heading_key(cell, sheet)) or self._mapped.get(heading_key(cell))

    def is_key(self, cell: str) -> bool:
        return len(cell) <= LONGEST and self.plain(cell) in self._keys

    def is_bare_key(self, cell: str) -> bool:
        """Such as "No.", which may only count the rows."""
        return bool(self.layout.key) and self.plain(cell) in (self.plain(word) for word in self._bare_words())

    def facts(self, cell: str) -> dict[Column, int]:
        """Each that it may head, with how it names it."""
        return self._look_up(self._known, cell)

    def values(self, cell: str) -> dict[Value, int]:
        return self._look_up(self._computed, cell)

    def of_one_kind(self, cell: str) -> Column | None:
        """Where a heading names a kind of event: the losses to it, or what the rest of the heading says."""
        events, words = self.layout.events, plain_text(self.split(cell)[0]).split()
        if events is None or len(cell) > LONGEST:
            return None
        for start, end in sorted(((s, e) for e in range(len(words) + 1) for s in range(e)), key=lambda r: r[0] - r[1]):
            if kind := self._kinds.get(" ".join(words[start:end])):
                rest = [word for word in words[:start] + words[end:] if word not in self.words["small_words"]]
                named = [c.fact for c in self.facts(" ".join(rest)) if not c.option and self.layout.options_of(c.fact)]
                if set(self.tokens(" ".join(rest))) <= {*self.words["losses"]} and events.figure:
                    return Column(events.figure, event=kind)
                return next((Column(f, event=kind) for f in named if events.hold(f) and f.type.kind != "map"), None)
        return None

    def split(self, cell: str) -> tuple[str, str]:
        """The heading without its unit, and the unit: what is in brackets, or a last word that is one."""
        if found := _WITH_UNIT.fullmatch(cell):
            return found[1], found[2]
        start, _, last = cell.rpartition(" ")
        start = re.sub(rf"\s+({'|'.join(self.words['before_unit'])})$", "", start, flags=re.I)
        return (start, last) if start and self.is_unit(last) else (cell, "")

    def unit_of(self, cell: str) -> str:
        return "" if self.plain(cell) in self._known and not cell.endswith("€") else self.split(cell)[1]

    def is_unit(self, text: str) -> bool:
        return plain_unit(text.strip("()[]")) in self._units

    def tokens(self, text: str) -> list[str]:
        parts = _CAMEL_HUMP.sub(" ", text).replace("°", " ").replace("º", " ").split()
        words = [word for part in parts for word in self._word(part)]
        return [word for word in words[:-1] if word not in self.words["small_words"]] + words[-1:]

    def _plain(self, text: str) -> str:
        return "".join(self.tokens(text))

    def _plain_word(self, part: str) -> list[str]:
        short, plain = self.words["abbreviations"], plain_text(part)
        return [short.get(word, word) for word in short.get(plain.replace(" ", ""), plain).split()]  # "Q.tà" is one

    def _look_up(self, known: dict[str, dict[Any, int]], cell: str) -> dict[Any, int]:
        if len(cell) > LONGEST:
            return {}
        return known.get(self.plain(cell)) or known.get(self.plain(self.split(cell)[0]), {})

    def _add(self, known: dict[str, dict[Any, int]], spelling: str, meant: object, rank: int) -> None:
        ranks = known[self.plain(spelling)]
        ranks[meant] = min(rank, ranks.get(meant, rank))

    def _options(self, fact: Fact) -> dict[str, str]:
        spellings = Options(self.layout.contract.choices[fact.type.choice], []).spellings
        return {written: min(options) for written, options in spellings.items() if len(options) == 1}

    def _bare_words(self) -> list[str]:
        return [*([self.layout.key.name] if self.layout.key else []), *self.words["identifiers"]]

    def _spellings(self, field: Field) -> Iterator[tuple[str, int]]:
        thing = field.thing
        yield from ((field.label, BY_LABEL), (field.name, BY_NAME))
        for owner in dict.fromkeys([thing.name, thing.label, thing.key]):
            for spelling in (f"{owner} {field.label}", f"{owner} {field.name}", f"{field.name} {owner}"):
                yield spelling, BY_NAME
        for word in self.words["identifiers"] if field is thing.identifier else ():
            yield from ((f"{word} {thing.label}", BY_SYNONYM), (f"{thing.label} {word}", BY_SYNONYM))
        yield from ((other, BY_SYNONYM) for other in self._synonyms.get(self.plain(field.label), ()))
