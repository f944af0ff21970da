"""Which fact each column of a table holds."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from engine.model.diagnostics import did_you_mean
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.things import Fact, Thing, Value
from engine.model.types import Type
from engine.portfolio.layout import Column, lineage
from engine.portfolio.mappings.model import Meaning
from engine.portfolio.reading.guesses import Guess, Guesser
from engine.portfolio.reading.headings import BY_SYNONYM, Headings
from engine.portfolio.reading.numbers import unit_spellings
from engine.sheets.faults import column_letter, place_of, quoted, unreadable
from engine.sheets.numbers import plain_unit

_MOST_GUESSED = 60


@dataclass(frozen=True)
class Header:
    """A table's header, and what its whole columns show. Each worker gets it, and works out the columns for itself."""

    file: str
    sheet: str
    row: int
    cells: tuple[str, ...]
    separator: str = ""  # of a CSV file
    marks: dict[int, str] = field(default_factory=dict)  # by column, the decimal marks that its figures show
    fractions: frozenset[int] = frozenset()  # the columns of percentages that may be written as fractions

    @property
    def place(self) -> str:
        return Message("portfolio.at_row", place=place_of(self.file, self.sheet), row=self.row)

    def named(self, index: int) -> str:
        return f"{column_letter(index)} ({quoted(self.cells[index])})"


@dataclass
class Binding:
    key: int | None = None
    columns: dict[int, Column] = field(default_factory=dict)
    compared: dict[int, Value] = field(default_factory=dict)
    doubted: dict[int, Fact] = field(default_factory=dict)  # not read, but too like a fact to be passed over
    mapped: dict[int, Meaning] = field(default_factory=dict)

    @property
    def used(self) -> set[int | None]:
        return {self.key, *self.columns, *self.compared, *self.mapped}


class Binder:
    def __init__(self, headings: Headings) -> None:
        self.headings, self._layout = headings, headings.layout

    @cached_property
    def guesser(self) -> Guesser:
        return Guesser(self.headings)

    def bind(self, header: Header, needs_key: bool = True) -> Binding:
        """Raises Invalid if a column could be two things, or two columns one."""
        binding = Binding()
        self._bind_mapped(header, binding)
        self._bind_key(header, binding, needs_key and self._layout.needs_key)
        found = {at: self.headings.facts(cell) for at, cell in self._free(header, binding)}
        for at in sorted(
            filter(found.get, found), key=lambda at: (min(found[at].values()) == BY_SYNONYM, len(found[at]))
        ):
            column = self._chosen(header, at, found[at], binding)
            if found[at][column] != BY_SYNONYM or not self._is_given(column.fact, binding):
                self._take(header, at, column, binding)
        self._drop_lone(header, binding)
        self._bind_kinds(header, binding)
        for at, cell in self._free(header, binding):
            self._bind_rest(header, at, cell, binding)
        return binding

    def hint(self, cell: str) -> str:
        guessed = (guess.field for guess in self.guesser.guesses(cell) if guess.field is not self._layout.key)
        facts = (field for field in guessed if isinstance(field, Fact))
        return did_you_mean(next((fact.label for fact in facts), None))

    def seems_a_header(self, cells: list[str]) -> bool:
        """Whether a row of unknown headings seems to head a key and several facts of the request's lists."""
        filled = [cell for cell in cells[:_MOST_GUESSED] if any(map(str.isalpha, cell))]
        if not any(self.headings.is_key(cell) or self._may_be_key(cell) for cell in filled):
            return False
        guessed = {guess.field for cell in filled for guess in self.guesser.guesses(cell)[:1]}
        return sum(isinstance(field, Fact) and field.thing.many for field in guessed) > 1

    def _free(self, header: Header, binding: Binding) -> list[tuple[int, str]]:
        used = binding.used
        return [(at, cell) for at, cell in enumerate(header.cells) if cell and at not in used]

    def _is_given(self, fact: Fact, binding: Binding) -> bool:
        is_constant = fact.full_name in self.headings.mapping.constants
        return is_constant or any(column.fact is fact for column in binding.columns.values())

    def _bind_mapped(self, header: Header, binding: Binding) -> None:
        """A name that this version of the rulebook lacks is passed over: the mapping was checked against another."""
        layout = self._layout
        for at, cell in enumerate(header.cells):
            if (meaning := self.headings.mapped(cell, header.sheet)) is None:
                continue
            binding.mapped[at], fact = meaning, layout.facts.get(meaning.fact)
            if fact and fact is layout.key:
                if binding.key is not None:
                    raise _twice(header, binding.key, at)
                binding.key = at
            elif fact and (not meaning.option or meaning.option in layout.options_of(fact)):
                self._take(header, at, layout.column(fact, meaning.option), binding)
            elif value := layout.comparable.get(meaning.compare):
                binding.compared[at] = value

    def _bind_key(self, header: Header, binding: Binding, is_needed: bool) -> None:
        keys = [at for at, cell in self._free(header, binding) if self.headings.is_key(cell)]
        full = [at for at in (binding.key, *keys) if at is not None and not self._is_bare(header, at, binding)]
        if len(keys := full or keys) > 1:  # beside the key's full heading, a bare "No." only counts the rows
            raise _twice(header, *sorted(keys[:2]))
        binding.key = keys[0] if keys else None
        if is_needed and not full:
            free = self._free(header, binding)
            likely = [at for at, cell in free if not self.headings.is_known(cell) and self._may_be_key(cell)]
            heading = self._layout.key_label
            if likely and keys:
                cause = Message(
                    "portfolio.two_keys", first=header.named(keys[0]), second=header.named(likely[0]), heading=heading
                )
                raise unreadable(header.place, cause)
            if not keys:
                raise unreadable(header.place, Message("portfolio.no_key_column", heading=heading))

    def _is_bare(self, header: Header, at: int, binding: Binding) -> bool:
        return at not in binding.mapped and self.headings.is_bare_key(header.cells[at])

    def _may_be_key(self, cell: str) -> bool:
        return any(guess.field is self._layout.key and guess.score == 2 for guess in self.guesser.guesses(cell))

    def _drop_lone(self, header: Header, binding: Binding) -> None:
        """A vague heading such as "Year" does not by itself start a list that the request can do without."""
        counts = Counter(column.fact.thing for column in binding.columns.values())
        for at, thing in [
            (at, column.fact.thing) for at, column in binding.columns.items() if at not in binding.mapped
        ]:
            is_lone = thing.many and thing.optional and counts[thing] == 1 < len(thing.facts)
            if is_lone and self.headings.plain(header.cells[at]) in self.headings.words["vague"]:
                del binding.columns[at]

    def _bind_kinds(self, header: Header, binding: Binding) -> None:
        """A column of losses for each kind of event, where the table does not say the kind in another way."""
        events = self._layout.events
        if events is None or self._is_given(events.kind, binding):
            return
        found = {at: c for at, cell in self._free(header, binding) if (c := self.headings.of_one_kind(cell))}
        if not (self._is_given(events.date, binding) or any(c.fact is events.date for c in found.values())):
            return
        spread = {column.fact for column in (*found.values(), *binding.columns.values()) if column.event}
        for at, column in list(binding.columns.items()):
            if column.fact in spread and column.fact.thing is events.loss and not column.event:
                del binding.columns[at]  # their total
        for at, column in found.items():
            self._take(header, at, column, binding)

    def _bind_rest(self, header: Header, at: int, cell: str, binding: Binding) -> None:
        values, guesses = self.headings.values(cell), self.guesser.guesses(cell)
        events, is_numbered = self._layout.events, self.guesser.is_numbered(cell)
        for guess in (guess for guess in guesses if guess.score == guesses[0].score):
            if not isinstance(fact := guess.field, Fact) or (values and not guess.is_listed):
                continue
            if self._is_lost(fact, binding) or (
                is_numbered and events and events.hold(fact) and self._is_given(fact, binding)
            ):
                binding.doubted[at] = fact
                return
        if values and not self._is_wanted(guesses, binding):
            named = {c.fact.thing for c in binding.columns.values()} | {c.fact.link for c in binding.columns.values()}
            value = min(values, key=lambda v: (v.thing.many and v.thing not in named, values[v]))
            if (not value.thing.many or value.thing in named) and self._fits(cell, value.type):
                binding.compared[at] = value

    def _is_wanted(self, guesses: list[Guess], binding: Binding) -> bool:
        """Beside events that have no losses, "Damage" is likelier to be their loss than a figure to compare."""
        events = self._layout.events
        if not (events and events.figure and any(g.field is events.figure and g.score == 2 for g in guesses)):
            return False
        return self._is_given(events.date, binding) and not self._is_given(events.figure, binding)

    def _is_lost(self, fact: Fact, binding: Binding) -> bool:
        production = self._layout.production
        others = production.holder if production and fact in production.holder else [fact]
        return fact in self._layout.silent and not any(self._is_given(other, binding) for other in others)

    def _take(self, header: Header, at: int, column: Column, binding: Binding) -> None:
        found = column.type.item or column.type
        if not (binding.mapped.get(at, Meaning()).times or self._fits(header.cells[at], found, at in binding.mapped)):
            heading = self._layout.heading(column)
            cause = Message("portfolio.wrong_unit", column=header.named(at), kind=found.described, heading=heading)
            raise unreadable(header.place, cause)
        for other, taken in binding.columns.items():
            is_same = taken.fact is column.fact and taken.event == column.event
            if is_same and (taken == column or not (taken.option and column.option)):
                raise _twice(header, *sorted((other, at)))
        binding.columns[at] = column

    def _fits(self, cell: str, found: Type, is_mapped: bool = False) -> bool:
        """Whether the heading's unit is the rulebook's. In a mapped heading, brackets may hold any remark."""
        unit, allowed = self.headings.unit_of(cell), unit_spellings(found, self._layout)
        if not (unit and allowed and found.is_numeric) or (is_mapped and not self.headings.is_unit(unit)):
            return True
        return plain_unit(unit) in allowed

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


def _twice(header: Header, first: int, second: int) -> Exception:
    return unreadable(
        header.place, Message("portfolio.repeated_column", first=header.named(first), second=header.named(second))
    )
