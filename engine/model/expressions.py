"""A checked formula: every name resolved, every operation chosen for its types. Equal formulas compare equal."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, assert_never

from engine.model.records import record
from engine.model.tables import Table
from engine.model.things import Fact, Field, Step, Thing, ToManyStep
from engine.model.types import BOOLEAN, Type

if TYPE_CHECKING:
    from engine.model.clauses import Definition, Finding


@record
class Constant:
    """A figure or option, typed in the formula or named by a parameter or group. A set is a tuple of options."""

    value: Any
    type: Type
    parameter: str = field(default="", compare=False)
    group: str = field(default="", compare=False)
    is_implied: bool = field(default=False, compare=False)  # not written, as the decimals of a plain round()


@record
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


@record
class Given:
    fact: Read
    type: Type = BOOLEAN


@record
class Variable:
    """The option that an aggregate over a set has reached."""

    frame: int
    type: Type


@record
class Entry:
    map: Read
    key: Expression
    type: Type


@record
class Call:
    """An operation that needs all its arguments; `engine.operations` has a record of each."""

    operation: str
    arguments: tuple[Expression, ...]
    type: Type


@record
class Logic:
    operator: Literal["and", "or"]
    arguments: tuple[Expression, ...]
    type: Type = BOOLEAN


@record
class Conditional:
    condition: Expression
    then: Expression
    otherwise: Expression
    type: Type


@record
class Lookup:
    """A table's cell or, with `only_listed`, whether the table has one."""

    table: Table
    arguments: tuple[Expression, ...]
    type: Type
    only_listed: bool = False


@record
class Collection:
    frame: int
    route: tuple[Step, ...]
    to_many: tuple[ToManyStep, ...]

    @property
    def thing(self) -> Thing:
        return self.to_many[-1].target


@record
class Aggregate:
    function: str  # sum, product, min, max, count, any or all
    over: Collection | Expression
    body: Expression
    where: Expression | None
    otherwise: Expression | None  # of min and max, over nothing
    type: Type


@record
class Stretch:
    """The part of an ordered list that leads up to one of its items, which `frame` and `route` reach."""

    frame: int
    route: tuple[Step, ...]
    includes_own: bool
    window: Expression | None = None  # how far back it goes, along the list's first key
    shift: str = ""  # the operation that adds a window to that key


@record
class Fold:
    """An aggregate that goes through a list in its order: over a stretch or a series, or to pick an item or a run."""

    function: str  # those of Aggregate, and first, last, largest, smallest and longest_run
    over: Collection
    frame: int  # of its items
    body: Expression
    where: Expression | None
    otherwise: Expression | None  # where no item is found, or a series does not reach back to the start of the window
    type: Type
    rank: Expression | None = None  # what largest and smallest compare
    stretch: Stretch | None = None

    @cached_property
    def is_self_contained(self) -> bool:
        """Whether what it asks of an item depends on that item alone, so that one answer serves every stretch."""
        asked = (node for part in (self.body, self.where, self.rank) if part for node in walk(part))
        return all(frame >= self.frame for node in asked for frame in frames_read(node))


@record
class Share:
    """One item's part of an amount that is split over a list by weight, in multiples of 1/scale that add up to it."""

    amount: Expression
    over: Collection
    weight: Expression
    where: Expression | None
    frame: int
    route: tuple[Step, ...]  # to the item
    scale: int
    type: Type


@record
class Expansion:
    """A named formula, or a table read band by band: `body` is what it comes to with these arguments."""

    source: Definition | Table
    arguments: tuple[Expression, ...]
    body: Expression
    slices: tuple[Conditional, ...] = field(default=(), compare=False)  # of a table: each band's part times its rate
    is_cited: bool = field(default=False, compare=False)  # a named formula, used by a clause other than its own

    @property
    def type(self) -> Type:
        return self.body.type


@record
class AlreadyFails:
    """Whether the given facts are enough to raise another question's finding. It never needs a fact, nor refuses."""

    finding: Finding
    frame: int
    route: tuple[Step, ...]  # to the request
    type: Type = BOOLEAN


@record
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
    | Fold
    | Share
    | Expansion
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
        case Fold(body=body, where=where, otherwise=otherwise, rank=rank, stretch=stretch):
            return tuple(part for part in (stretch and stretch.window, body, where, rank, otherwise) if part)
        case Share(amount, _, weight, where):
            return (amount, weight, where) if where else (amount, weight)
        case Expansion(body=body):
            return (body,)
        case Constant() | Read() | Variable() | AlreadyFails() | Undecided():
            return ()
    assert_never(expression)


def walk(expression: Expression) -> Iterator[Expression]:
    """Each node, before its parts."""
    pending = [expression]
    while pending:
        yield (node := pending.pop())
        if type(node) is not Read and type(node) is not Constant:  # most nodes, and they have no parts
            pending += reversed(parts(node))


def walk_as_written(expression: Expression) -> Iterator[Expression]:
    """Goes into the arguments of a named formula, and not into its body, which another clause wrote."""
    yield expression
    for part in expression.arguments if isinstance(expression, Expansion) else parts(expression):
        yield from walk_as_written(part)


def frames_read(node: Expression) -> tuple[int, ...]:
    """Those that the node itself starts from, apart from its parts."""
    match node:
        case Read() | Variable() | AlreadyFails():
            return (node.frame,)
        case Aggregate(over=over):
            return (over.frame,) if isinstance(over, Collection) else ()
        case Fold(over=over, stretch=stretch):
            return (over.frame, stretch.frame) if stretch else (over.frame,)
        case Share(over=over):
            return over.frame, node.frame
        case Constant() | Given() | Entry() | Call() | Logic() | Conditional() | Lookup() | Expansion() | Undecided():
            return ()
    assert_never(node)


def fields_read(expression: Expression) -> Iterator[Field]:
    """The facts and values that a formula reads, with those that decide which things it reaches."""
    for node in walk(expression):
        if isinstance(node, Read):
            yield node.field
            if node.route:
                yield from fields_behind(node.route)
        elif not isinstance(node, Constant):
            yield from fields_steering(node)


def fields_steering(node: Expression) -> Iterator[Field]:
    """The facts and values that decide which things the node itself reaches, and in what order."""
    match node:
        case Read(route=route):
            yield from fields_behind(route)
        case Aggregate(over=over):
            yield from fields_behind((*over.route, *over.to_many)) if isinstance(over, Collection) else ()
        case Fold(over=over) | Share(over=over):
            own = node if isinstance(node, Share) else node.stretch
            yield from fields_behind((*over.route, *over.to_many, *(own.route if own else ())))
            yield from (field for key in over.thing.order or () for field in fields_read(key))
        case AlreadyFails(finding):
            yield finding.value
            yield from fields_behind(finding.subjects)
        case Constant() | Given() | Variable() | Entry() | Call() | Logic() | Conditional() | Lookup():
            pass
        case Expansion() | Undecided():
            pass
        case _:
            assert_never(node)


def fields_behind(route: tuple[Step | ToManyStep, ...]) -> Iterator[Field]:
    for hop in route:
        if hop.gathering is None and isinstance(hop, Step):
            continue
        keys = list(hop.gathering.keys) if hop.gathering else []
        if isinstance(hop, ToManyStep) and hop.kind == "derived":
            keys = [hop.target.each] if hop.target.each else [k for g in hop.target.gatherings for k in g.keys]
        for key in keys:
            yield from fields_read(key)


def first_fact(expression: Expression) -> Read | None:
    reads = (node for node in walk(expression) if isinstance(node, Read) and isinstance(node.field, Fact))
    return next(reads, None)


def for_one(aggregate: Aggregate | Fold) -> Expression:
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


def over_every_item(node: Fold | Share) -> Aggregate:
    """The aggregate that asks the same of the whole list, in any order."""
    if isinstance(node, Share):
        return Aggregate("sum", node.over, node.weight, node.where, None, node.weight.type)
    return Aggregate(node.function, node.over, node.body, node.where, node.otherwise, node.type)
