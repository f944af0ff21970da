"""The columns and sheets of a question, derived from the rulebook's things and facts."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from engine import Rulebook, RulebookError
from engine.model.amounts import amounts_of, can_hold
from engine.model.contract import Contract, Output
from engine.model.expressions import Expression, Given, Read, walk
from engine.model.things import Fact, Field, Thing, Value
from engine.model.types import PERCENT, Type
from engine.portfolio.words import words_in

CURRENCY_SIGNS = {"EUR": "€", "GBP": "£", "USD": "$"}


@dataclass(frozen=True)
class Column:
    """A fact, or one entry of a fact that has one for each option. With `event`, only for events of that kind."""

    fact: Fact
    option: str = ""
    event: str = ""

    @property
    def type(self) -> Type:
        return self.fact.type.item if self.option and self.fact.type.item else self.fact.type


@dataclass(frozen=True)
class Events:
    """A list that nothing links to, whose items have a kind and a date, and hold losses that each link to something.

    Files often leave such items without a number, or give each kind a column of its own.
    """

    thing: Thing
    kind: Fact
    date: Fact
    loss: Thing

    @property
    def figure(self) -> Fact | None:
        """What a column of losses holds, unless it says otherwise."""
        return next((fact for fact in self.loss.facts.values() if fact.type == PERCENT), None)

    def hold(self, fact: Fact) -> bool:
        return self.thing in lineage(fact.thing)


class Layout:
    def __init__(self, rulebook: Rulebook, question: str) -> None:
        self.rulebook, self.contract = rulebook, rulebook.contract
        self.question = rulebook.question(question)
        self.words = words_in(self.contract.language)
        self.amounts = amounts_of(self.contract, self.question)
        self.can_hold = can_hold(self.contract, self.question)
        self.production = self.question.production
        things = (thing for taken in self.question.takes for thing in _with_descendants(taken))
        shared = [other.production for other in self.contract.questions.values() if other.production]
        self.things = [thing for thing in things if all(thing is not one.into for one in shared)]
        self.filled = {fact for one in shared for fact in one.filled}
        self.head = next((thing for thing in self.question.takes if not thing.many), None)
        self.key = _key_fact(self.head) if self.head else None
        # Without lists, a row is a whole request, and needs nothing to tie it to others.
        self.needs_key = any(thing.many for thing in self.things)
        self.key_label: str = self.key.label if self.key else self.head.label if self.head else self.words["request"]
        self._labels = Counter(fact.label for thing in self.things for fact in thing.facts.values())
        self.facts = {f.full_name: f for thing in self.things for f in thing.facts.values() if f not in self.filled}
        self.comparable = {
            value.full_name: value
            for thing in self.things
            for value in thing.values.values()
            if value.rules and not value.adjusted and (value.type.is_numeric or value.type.kind == "boolean")
        }
        self.events = next(filter(None, map(self._as_events, self.things)), None)
        roles, own = self.contract.roles, self.head.facts if self.head else {}
        self.holder = own.get(roles.holder) if self.head and self.head.key == roles.certificate else None
        named = [self.holder, *(self.facts.get(name) for name in roles.breakdowns)]
        # What tells a person whose a request is.
        self.about = [f for f in dict.fromkeys(named) if f and f.thing is self.head and f.type.kind != "map"]

    def options_of(self, fact: Fact) -> dict[str, str]:
        """Those for each of which a file may give the fact a column, with their labels."""
        if fact.type.kind == "map":
            return self.contract.choices[fact.type.choice].options
        if self.events and self.events.hold(fact) and fact is not self.events.kind and not fact.link:
            return self.contract.choices[self.events.kind.type.choice].options
        return {}

    def column(self, fact: Fact, option: str) -> Column:
        return Column(fact, option) if fact.type.kind == "map" else Column(fact, event=option)

    def columns(self, fact: Fact) -> list[Column]:
        if fact.type.kind != "map":
            return [Column(fact)]
        return [Column(fact, option) for option in self.contract.choices[fact.type.choice].options]

    def heading(self, column: Column) -> str:
        fact = column.fact
        label = fact.label if self._labels[fact.label] == 1 else f"{fact.thing.label}: {fact.label}"
        if option := column.option or column.event:
            label += f": {self.options_of(fact)[option]}"
        return self.with_unit(label, column.type)

    def with_unit(self, label: str, found: Type) -> str:
        if found == PERCENT:
            return f"{label} (%)"
        names = self.rulebook.program.display.vocabulary["units"]
        units = [CURRENCY_SIGNS.get(unit) or names.get(unit, [unit])[-1] for unit in found.unit_text.split("/")]
        return f"{label} ({'/'.join(units)})" if found.unit else label

    def sheets(self) -> dict[str, list[Column]]:
        """One for what comes once and one for each list, with the columns that follow the key."""
        sheets: dict[Thing | None, list[Column]] = {None: []}
        for thing in self.things:
            if facts := self._offered(thing):
                owner = next((above for above in lineage(thing) if above.many), None)
                identities = [identity_of(above) for above in reversed(lineage(thing)[1:]) if above.many]
                columns = sheets.setdefault(owner, [Column(fact) for fact in identities if fact])
                columns += [column for fact in facts for column in self.columns(fact)]
        first = self.head.label if self.head else self.key_label
        return {
            (owner.key.replace("_", " ").capitalize() if owner else first): found for owner, found in sheets.items()
        }

    def single_sheet(self) -> list[Column]:
        """A link needs no column of its own beside the identifier of the thing that it names."""
        facts = [fact for thing in self.things for fact in self._offered(thing)]
        links = Counter((fact.thing, fact.link) for fact in facts)
        kept = [fact for fact in facts if not (fact.link and fact.thing.many and links[fact.thing, fact.link] == 1)]
        return [column for fact in kept for column in self.columns(fact)]

    def _offered(self, thing: Thing) -> list[Fact]:
        """What the answer can read, and what describes the whole request. A file may hold any other fact too."""
        facts = [
            fact
            for fact in thing.facts.values()
            if fact in self._read or (thing is self.head and fact.type.kind in ("text", "choice"))
        ]
        if thing.optional and not facts:
            return []
        facts.sort(key=lambda fact: fact not in self.usual)
        shape = [fact for fact in (identity_of(thing), *thing.required_facts) if fact]
        return [fact for fact in dict.fromkeys([*shape, *facts]) if fact is not self.key and fact not in self.filled]

    @cached_property
    def usual(self) -> set[Fact]:
        """What most of the question's examples give, and whose each request is. Their columns come first."""
        try:
            requests = [example.request for example in self.rulebook.examples if example.question == self.question.name]
        except RulebookError:
            requests = []
        items: dict[Thing | None, list[Any]] = {self.contract.request: requests}
        usual = {fact for fact in self.head.facts.values() if fact.type.kind == "text"} if self.head else set()
        for thing in self.things:
            held = [holder.get(thing.key) for holder in items[thing.parent]]
            found = (item for given in held for item in (given if isinstance(given, list) else [given]))
            items[thing] = given = [item for item in found if isinstance(item, dict)]
            usual |= {f for f in thing.facts.values() if 2 * sum(f.name in item for item in given) > len(given)}
        return usual

    @cached_property
    def needed(self) -> set[Fact]:
        """Those that the answer usually has to be given."""
        read = {node.field for node in self._behind_amounts if isinstance(node, Read)} if self.amounts else self._read
        usual = (f for f in self.facts.values() if f in self.usual and f in read and f.default is None)
        return {f for f in usual if f.type.kind != "text" and not any(thing.optional for thing in lineage(f.thing))}

    @cached_property
    def _behind_amounts(self) -> list[Expression]:
        return [
            node for formula in _behind(self.contract, _formulas(tuple(self.amounts)), []) for node in walk(formula)
        ]

    @cached_property
    def _read(self) -> set[Field]:
        heeded = filter(self.rulebook.program.heeding_guard, self.question.heeded)
        findings = (*self.question.findings, *self.question.refusals, *heeded)
        formulas = _behind(self.contract, _formulas(self.question.outputs), [finding.value for finding in findings])
        return {node.field for formula in formulas for node in walk(formula) if isinstance(node, Read)}

    @cached_property
    def silent(self) -> set[Fact]:
        """The facts that can move an amount, and that the answer does not ask for when they are left out."""
        nodes = self._behind_amounts
        found = {node.fact.field for node in nodes if isinstance(node, Given)}
        found |= {n.field for n in nodes if isinstance(n, Read) and isinstance(n.field, Fact) and n.field.default}
        if self.production:
            found |= {*self.production.holder, *self.production.same}
        return {fact for fact in self.facts.values() if fact in found}

    def _as_events(self, thing: Thing) -> Events | None:
        if not (thing.many and thing.identifier) or any(fact.link is thing for fact in self.facts.values()):
            return None
        kind = next((fact for fact in thing.facts.values() if fact.type.kind == "choice"), None)
        date = next((fact for fact in thing.facts.values() if fact.type.kind in ("date", "time")), None)
        loss = next((one for one in thing.children if one.many and any(f.link for f in one.facts.values())), None)
        return Events(thing, kind, date, loss) if kind and date and loss else None


def _behind(contract: Contract, formulas: Iterable[Expression | None], fields: list[Field]) -> Iterator[Expression]:
    """These formulas, and those of these fields and of all that they are computed from."""
    pending: list[Expression | None] = [*formulas]
    for thing in contract.things.values():
        pending += [thing.each, *(thing.order or ()), *(key for one in thing.gatherings for key in one.keys)]
    seen: set[Field] = set()
    while pending or fields:
        yield from filter(None, pending)
        fields += [node.field for f in pending if f for node in walk(f) if isinstance(node, Read)]
        pending = []
        for field in set(fields) - seen:
            if isinstance(field, Value):
                pending += [formula for rule in field.rules for formula in (*rule.conditions, rule.formula)]
            elif isinstance(field, Fact):
                pending.append(field.default)
        seen.update(fields)
        fields = []


def identity_of(thing: Thing) -> Fact | None:
    """The fact by which rows speak of the same item of a list. Without one, each row is a new item."""
    return (thing.identifier or thing.distinct) if thing.many else None


def lineage(thing: Thing) -> list[Thing]:
    """The thing and those that hold it, nearest first, short of the request."""
    return [thing, *lineage(thing.parent)] if thing.parent else []


def _key_fact(head: Thing) -> Fact | None:
    first = next(iter(head.facts.values()), None)
    return head.identifier or (first if first and first.type.kind == "text" and not first.link else None)


def _with_descendants(thing: Thing) -> Iterator[Thing]:
    yield thing
    for child in thing.children:
        if not child.derived:
            yield from _with_descendants(child)


def _formulas(outputs: tuple[Output, ...]) -> Iterator[Expression | None]:
    for output in outputs:
        yield from (output.formula, output.when, output.where)
        yield from _formulas(output.outputs)
