"""A checked formula: every name resolved, every operation chosen for its types. Equal formulas compare equal."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, assert_never

from engine.model.tables import Table
from engine.model.things import Fact, Field, Step, ToManyStep
from engine.model.types import BOOLEAN, Type

if TYPE_CHECKING:
    from engine.model.clauses import Finding


@dataclass(frozen=True)
class Constant:
    """A figure or option, typed in the formula or named by a parameter or group. A set is a tuple of options."""

    value: Any
    type: Type
    parameter: str = field(default="", compare=False)
    group: str = field(default="", compare=False)
    is_implied: bool = field(default=False, compare=False)  # the decimals of a rounding that does not state them


@dataclass(frozen=True)
class Read:
    """A fact or value. `frame` 0 is the clause's own thing, 1 the item of the outermost aggregate, and so on."""

    field: Field
    frame: int
    route: tuple[Step, ...]
    required: bool = False  # a default will not do

    @property
    def type(self) -> Type:
        return self.field.type

    def __hash__(self) -> int:
        return self.field.slot  # a trace looks these up for every figure that it writes


@dataclass(frozen=True)
class Given:
    fact: Read
    type: Type = BOOLEAN


@dataclass(frozen=True)
class Variable:
    """The option that an aggregate over a set has reached."""

    frame: int
    type: Type


@dataclass(frozen=True)
class Entry:
    map: Read
    key: Expression
    type: Type


@dataclass(frozen=True)
class Call:
    """An operation that needs all its arguments; `engine.operations` has a record of each."""

    operation: str
    arguments: tuple[Expression, ...]
    type: Type


@dataclass(frozen=True)
class Logic:
    operator: Literal["and", "or"]
    arguments: tuple[Expression, ...]
    type: Type = BOOLEAN


@dataclass(frozen=True)
class Conditional:
    condition: Expression
    then: Expression
    otherwise: Expression
    type: Type


@dataclass(frozen=True)
class Lookup:
    """A table's cell or, with `only_listed`, whether the table has one."""

    table: Table
    arguments: tuple[Expression, ...]
    type: Type
    only_listed: bool = False


@dataclass(frozen=True)
class Collection:
    frame: int
    route: tuple[Step, ...]
    to_many: tuple[ToManyStep, ...]


@dataclass(frozen=True)
class Aggregate:
    function: str  # sum, product, min, max, count, any or all
    over: Collection | Expression
    body: Expression
    where: Expression | None
    otherwise: Expression | None  # of min and max, over nothing
    type: Type


@dataclass(frozen=True)
class AlreadyFails:
    """Whether the given facts are enough to raise another question's finding. It never needs a fact, nor refuses."""

    finding: Finding
    frame: int
    route: tuple[Step, ...]  # to the request
    type: Type = BOOLEAN


@dataclass(frozen=True)
class Undecided:
    """The contract gives no figure here: a request that needs one is refused with the clause's words."""

    type: Type


Expression: TypeAlias = (
    Constant
    | Read
    | Given
    | Variable
    | Entry
    | Call
    | Logic
    | Conditional
    | Lookup
    | Aggregate
    | AlreadyFails
    | Undecided
)


def parts(expression: Expression) -> tuple[Expression, ...]:
    match expression:
        case Call() | Logic() | Lookup():
            return expression.arguments
        case Conditional(condition, then, otherwise):
            return condition, then, otherwise
        case Entry(source, key):
            return source, key
        case Given(fact):
            return (fact,)
        case Aggregate(_, over, body, where, otherwise):
            return tuple(p for p in (over, body, where, otherwise) if p is not None and not isinstance(p, Collection))
        case Constant() | Read() | Variable() | AlreadyFails() | Undecided():
            return ()
    assert_never(expression)


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    for part in parts(expression):
        yield from walk(part)


def fields_read(expression: Expression) -> Iterator[Field]:
    """The facts and values that a formula reads, with those that decide which things it reaches."""
    for node in walk(expression):
        if isinstance(node, Read):
            yield node.field
            yield from fields_behind(node.route)
        elif isinstance(node, Aggregate) and isinstance(node.over, Collection):
            yield from fields_behind((*node.over.route, *node.over.to_many))
        elif isinstance(node, AlreadyFails):
            yield node.finding.value
            yield from fields_behind(node.finding.subjects)


def fields_behind(route: tuple[Step | ToManyStep, ...]) -> Iterator[Field]:
    for hop in route:
        keys = list(hop.gathering.keys) if hop.gathering else []
        if isinstance(hop, ToManyStep) and hop.kind == "derived":
            keys = [hop.target.each] if hop.target.each else [k for g in hop.target.gatherings for k in g.keys]
        for key in keys:
            yield from fields_read(key)


def first_fact(expression: Expression) -> Read | None:
    reads = (node for node in walk(expression) if isinstance(node, Read) and isinstance(node.field, Fact))
    return next(reads, None)


def for_one(aggregate: Aggregate) -> Expression:
    """What any() or all() asks of one item, its filter included."""
    if aggregate.where is None:
        return aggregate.body
    if aggregate.function == "any":
        return Logic("and", (aggregate.where, aggregate.body))
    return Logic("or", (Call("not", (aggregate.where,), BOOLEAN), aggregate.body))


def is_identifier(formula: Expression) -> bool:
    """Whether it is the text that tells a thing from the others, which is compared exactly as it is written."""
    fact = formula.field if isinstance(formula, Read) else None
    return isinstance(fact, Fact) and (fact.link is not None or fact is fact.thing.identifier)
