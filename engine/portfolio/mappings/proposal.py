"""Proposes a mapping from the files that it is for. Nothing here is applied until a person confirms it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, islice
from pathlib import Path

from engine.errors import Invalid
from engine.model.messages import Message, in_language
from engine.model.things import Fact, Field
from engine.portfolio.layout import Column, Layout, identity_of
from engine.portfolio.mappings.model import Mapping, Meaning, heading_key
from engine.portfolio.mappings.text import mapping_text
from engine.portfolio.reading.cells import cells_of, members_of, translated
from engine.portfolio.reading.header_rows import header_rows
from engine.portfolio.reading.headers import Binder, Binding, Header
from engine.portfolio.reading.headings import Headings
from engine.portfolio.reading.numbers import factors_of
from engine.portfolio.reading.portfolio import Input, is_json_lines, is_of_the_template
from engine.portfolio.reading.spellings import ditto_marks, is_nothing
from engine.portfolio.reading.survey import Survey
from engine.portfolio.reading.tables import top_rows
from engine.sheets import limits
from engine.sheets.cells import is_error
from engine.sheets.faults import BadCell, column_letter, unreadable
from engine.sheets.numbers import plain_unit
from engine.sheets.opening import open_sheets

SHOWN_ROWS = 5
_ROWS_READ = 20_000
_MOST_CODES = 60
_WORDS = re.compile(r"[^\W\d]{2}|^[^\W\d]")


@dataclass
class ProposedColumn:
    """`basis` is "known" where the heading is read without a mapping, "kept", "guessed" or "unknown"."""

    heading: str
    sheet: str
    letter: str
    samples: list[str]  # of the first rows
    meaning: Meaning = field(default_factory=Meaning)
    basis: str = "unknown"

    @property
    def is_open(self) -> bool:
        return self.basis in ("guessed", "unknown") or not all(self.meaning.codes.values())


@dataclass
class Proposal:
    columns: list[ProposedColumn]
    constants: dict[str, str]  # empty for the facts that the answer usually needs, and that no column gives
    kept: Mapping
    headers: list[Header]

    @property
    def needs_a_person(self) -> bool:
        """A kept constant, such as the kind of event, may not hold for the next file."""
        return any(column.is_open for column in self.columns) or any(self.constants.values())

    def require_readable(self, mapping: Mapping, layout: Layout) -> None:
        """Raises Invalid if, under this mapping, a table has no key or two columns for one fact."""
        binder = Binder(Headings(layout, mapping))
        for header in self.headers:
            if binder.headings.recognised(list(header.cells)):
                binder.bind(header)

    @property
    def mapping(self) -> Mapping:
        columns = dict(zip(self.names, (column.meaning for column in self.columns), strict=True))
        return replace(self.kept, columns=columns, constants=self.constants)

    @property
    def names(self) -> list[str]:
        """Of the columns, in a mapping: with the sheet where a heading has two meanings."""
        firsts: dict[str, ProposedColumn] = {}
        pairs = [(one, firsts.setdefault(heading_key(one.heading), one)) for one in self.columns]
        return [
            f"{c.sheet}!{c.heading}" if c.sheet and c.meaning != first.meaning else first.heading for c, first in pairs
        ]

    def as_text(self, layout: Layout, language: str) -> str:
        notes: dict[str, str] = {"": Message("mappings.proposal")}
        for name, one in zip(self.names, self.columns, strict=True):
            samples = ", ".join(text[:24] for text in list(dict.fromkeys(filter(None, one.samples)))[:2])
            notes[name] = Message(f"mappings.basis_{one.basis}", samples=samples)
        notes |= {name: Message("mappings.constant", label=layout.facts[name].label) for name in self.constants}
        return mapping_text(self.mapping, False, lambda name: in_language(notes[name], language))


def propose_mapping(layout: Layout, inputs: Sequence[Input], kept: Mapping | None = None) -> Proposal:
    """What `kept` says stands. Raises Invalid if a file cannot be read, or holds no table."""
    proposer = _Proposer(layout, kept or Mapping())
    columns, headers = list[ProposedColumn](), list[Header]()
    for header, rows in (table for path, name in inputs for table in proposer.tables(path, name)):
        columns += proposer.columns(header, rows)
        headers.append(header)
    given = {column.meaning.fact for column in columns}
    if layout.events and any(c.meaning.option and layout.facts[c.meaning.fact].type.kind != "map" for c in columns):
        given.add(layout.events.kind.full_name)
    needed = (
        f for f in layout.facts.values() if f in layout.needed and f.full_name not in given and f is not layout.key
    )
    constants = {fact.full_name: "" for fact in needed if not (fact.link or fact is identity_of(fact.thing))}
    return Proposal(columns, constants | proposer.kept.constants, proposer.kept, headers)


class _Proposer:
    def __init__(self, layout: Layout, kept: Mapping) -> None:
        self._layout, self.kept, self._binder = layout, kept, Binder(Headings(layout, kept))
        self._headings, self._dittos = self._binder.headings, ditto_marks(layout)

    def tables(self, path: Path, name: str) -> Iterator[tuple[Header, list[list[str]]]]:
        ignored, count = {sheet.casefold() for sheet in self.kept.ignored_sheets}, 0
        try:
            file = path.open("rb")
        except OSError as error:
            raise unreadable(name, f"{error.strerror}.") from error
        with file:
            if is_json_lines(file, name):
                raise Invalid(Message("mappings.not_for_lines"), code="wrong_call")
            for sheet in open_sheets(file, name, self._likeness)[0]:
                top = [] if sheet.hidden or sheet.name.casefold() in ignored else top_rows(sheet)
                found = (
                    None
                    if is_of_the_template(sheet, top, self._layout)
                    else header_rows(top, self._headings, self._likeness)
                )
                if found and len(found.cells) <= limits.COLUMNS:
                    width, count = len(found.cells), count + 1
                    rows = islice(chain(top[found.last + 1 :], sheet.rows), _ROWS_READ)
                    cells = ([cell.strip() for cell in (cells + [""] * width)[:width]] for _, cells, _ in rows)
                    yield Header(name, sheet.name, top[found.last][0], tuple(found.cells)), list(filter(any, cells))
        if not count:
            raise unreadable(name, Message("mappings.no_table"))

    def columns(self, header: Header, rows: list[list[str]]) -> list[ProposedColumn]:
        found = {
            at: ProposedColumn(heading, header.sheet, column_letter(at), [cells[at] for cells in rows[:SHOWN_ROWS]])
            for at, heading in enumerate(header.cells)
            if heading
        }
        texts = {at: [t for t in dict.fromkeys(c[at] for c in rows) if self._is_data(t)] for at in found}
        self._take_known(header, found)
        self._take_guesses(found, texts)
        facts = [self._layout.facts[c.meaning.fact] for c in found.values() if c.meaning.fact in self._layout.facts]
        for at, column in found.items():
            if fact := self._layout.facts.get(column.meaning.fact):
                named = fact.link.identifier if fact.link and column.basis != "kept" else None
                if named and named not in facts and any(other.thing is fact.link for other in facts):
                    column.meaning = Meaning(named.full_name)  # beside a thing's own facts, it is no mere link to it
                self._complete(column, self._layout.column(fact, column.meaning.option), texts[at])
        return list(found.values())

    def _likeness(self, cells: list[str]) -> int:
        """How much a row looks like a header, even of words that mean nothing here."""
        words = [cell for cell in cells[:200] if _WORDS.search(cell) and not any(mark in cell for mark in ";\t|")]
        if len(set(words)) < 2:
            return 0
        figures = sum(bool(cell) and not _WORDS.search(cell) for cell in cells)
        return max(len(set(words)) + 2 * self._headings.recognised(words) - figures, 1)

    def _is_data(self, text: str) -> bool:
        return not (is_nothing(text) or text in self._dittos or is_error(text))

    def _take_known(self, header: Header, found: dict[int, ProposedColumn]) -> None:
        """A bare key, a second column for one fact and a heading in another unit are left to be guessed."""
        headings, cells, seen = self._headings, list(header.cells), set[str]()
        for at, cell in enumerate(cells):
            is_doubtful = headings.is_bare_key(cell) or heading_key(cell) in seen or self._times(cell, None)
            seen.add(heading_key(cell))
            cells[at] = "" if is_doubtful and not headings.mapped(cell, header.sheet) else cell
        binding = self._binding(replace(header, cells=tuple(cells)))
        meanings = {at: Meaning(c.fact.full_name, option=c.option or c.event) for at, c in binding.columns.items()}
        meanings |= {at: Meaning(compare=value.full_name) for at, value in binding.compared.items()}
        if binding.key is not None and self._layout.key:
            meanings[binding.key] = Meaning(self._layout.key.full_name)
        for at, meaning in (meanings | binding.mapped).items():
            found[at].meaning, found[at].basis = meaning, "kept" if at in binding.mapped else "known"

    def _binding(self, header: Header) -> Binding:
        """Of as many columns as can be bound together."""
        try:
            return self._binder.bind(header, needs_key=False)
        except Invalid:
            cells, binding = [""] * len(header.cells), Binding()
        for at, cell in enumerate(header.cells):
            try:
                binding = self._binder.bind(
                    replace(header, cells=(*cells[:at], cell, *cells[at + 1 :])), needs_key=False
                )
                cells[at] = cell
            except Invalid:
                continue
        return binding

    def _take_guesses(self, found: dict[int, ProposedColumn], texts: dict[int, list[str]]) -> None:
        layout, events = self._layout, self._layout.events
        taken = {column.meaning.fact or column.meaning.compare for column in found.values()}
        candidates = [
            (guess.score + guess.is_listed / 8 + (guess.field in layout.usual) / 4 - is_bare, at, guess.field)
            for at, column in found.items()
            if column.basis == "unknown" or (column.basis == "known" and self._is_weak(column))
            for is_bare in [self._headings.is_bare_key(column.heading)]
            for guess in self._binder.guesser.guesses(column.heading)
            if self._fits(guess.field, texts[at]) and (column.basis == "unknown" or guess.field in layout.needed)
        ]
        for at, column in found.items():
            of_kind = self._headings.of_one_kind(column.heading) if column.basis == "unknown" else None
            if of_kind and events and events.kind.full_name not in taken and self._fits(of_kind.fact, texts[at]):
                column.meaning, column.basis = Meaning(of_kind.fact.full_name, option=of_kind.event), "guessed"
        for _, at, meant in sorted(candidates, key=lambda candidate: -candidate[0]):
            if found[at].basis != "guessed" and meant.full_name not in taken | {c.meaning.fact for c in found.values()}:
                taken.add(meant.full_name)
                is_fact, times = isinstance(meant, Fact), self._times(found[at].heading, meant)
                found[at].meaning = Meaning(meant.full_name * is_fact, meant.full_name * (not is_fact), times=times)
                found[at].basis = "guessed"
        doubtful = [column for column in found.values() if column.basis in ("guessed", "unknown")]
        if len(doubtful) == 1 and doubtful[0].meaning.fact and self._headings.is_key(doubtful[0].heading):
            doubtful[0].basis = "known"  # a bare key, with no other column that could be the key

    def _is_weak(self, column: ProposedColumn) -> bool:
        """It gives way to a fact that the answer needs."""
        fact = self._layout.facts.get(column.meaning.fact)
        return (
            fact not in self._layout.usual and self._headings.plain(column.heading) in self._headings.words["vague"]
            if fact
            else True
        )

    def _times(self, heading: str, meant: Field | None) -> str:
        unit = plain_unit(self._headings.split(heading)[1] or heading)
        fields = [meant] if meant else [column.fact for column in self._headings.facts(heading)]
        return next((factor for one in fields if (factor := factors_of(one.type, self._layout).get(unit))), "")

    def _fits(self, meant: Field, texts: list[str]) -> bool:
        """Whether most of the cells could be it. Options may be in the office's own codes."""
        found = meant.type
        if not (texts and (found.is_numeric or found.kind in ("date", "time", "boolean"))):
            return True
        fact = meant if isinstance(meant, Fact) else Fact(meant.name, meant.thing, found, "", 0, meant.place)
        return 2 * len(self._unread(Column(fact), texts[:50], {})) <= len(texts[:50])

    def _complete(self, proposed: ProposedColumn, column: Column, texts: list[str]) -> None:
        """With the codes that need translating, and the factor of a column of fractions."""
        meaning, found = proposed.meaning, column.type
        if found.kind in ("choice", "set"):
            unread = self._unread(column, texts, meaning.codes)
            if found.kind == "set":
                unread = self._unread(
                    column, list(dict.fromkeys(m for t in unread for m in members_of(t))), meaning.codes
                )
            known = {code: meant for code, meant in meaning.codes.items() if meant}
            proposed.meaning = replace(meaning, codes=known | dict.fromkeys(unread[:_MOST_CODES], ""))
        elif found.places:
            unknown = (
                t for t in texts if any(map(str.isdecimal, t)) and not found.places.find(meaning.codes.get(t) or t)
            )
            proposed.meaning = replace(meaning, codes=dict.fromkeys(islice(unknown, _MOST_CODES), "") | meaning.codes)
        elif not meaning.times and found.is_numeric:
            survey = Survey(self._layout, Binding(columns={0: column}), is_typed=False, may_count=False)
            survey.add([[text] for text in texts])
            if survey.completed(Header("", "", 0, ())).fractions:
                proposed.meaning, proposed.basis = replace(meaning, times="100"), "guessed"

    def _unread(self, column: Column, texts: list[str], codes: dict[str, str]) -> list[str]:
        cells, unread = translated(cells_of(column, self._layout, ",", "."), codes, column.type.kind == "set"), []
        for text in texts:
            try:
                cells[text]
            except BadCell:
                unread.append(text)
        return unread
