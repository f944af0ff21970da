"""Reads what runs over a list: sums and extremes, stretches of an ordered list, picks, runs and shares."""

from engine.check import operators
from engine.check.operators import TypeProblem, fit
from engine.check.reader import Reader, member_type, require_valid
from engine.check.scope import Bound, NameProblem
from engine.check.syntax import Node
from engine.model import limits
from engine.model.diagnostics import nearest
from engine.model.expressions import Aggregate, Call, Collection, Constant, Expression, Fold, Logic, Share, Stretch
from engine.model.messages import Message, Named
from engine.model.numbers import ONE
from engine.model.records import record
from engine.model.things import Thing
from engine.model.types import BOOLEAN, DAYS, NUMBER, PERCENT, Type

_IN_ANY_ORDER = ("sum", "product", "min", "max", "count", "any", "all")
_RANKING = ("largest", "smallest")
_PICKING = ("first", "last", *_RANKING)
COUNTING = ("count", "longest_run")  # these need no formula for each item
FUNCTIONS = (*_IN_ANY_ORDER, *_PICKING, "longest_run", "share")


@record
class Written:
    body: Node | None
    over: Node
    by: Node | None = None
    where: Node | None = None
    otherwise: Node | None = None


def aggregate(reader: Reader, name: str, written: Written, wanted: Type | None = None) -> Expression:
    if name not in FUNCTIONS:
        raise NameProblem(Message("formulas.not_an_aggregate", function=name), name, nearest(name, FUNCTIONS))
    _check_depth(reader)
    if (written.by is not None) != (name in (*_RANKING, "share")):
        raise TypeProblem(Message("sequences.by_out_of_place" if written.by else "sequences.by_needed", function=name))
    source, stretch, inner = _source(reader, written.over, counted=written.body is None)
    if name == "share":
        return _share(reader, source, written)
    each = inner.read(written.body, wanted if name in _PICKING else None) if written.body else Constant(ONE, NUMBER)
    kept = inner.truth(written.where) if written.where else None
    rank = inner.read(written.by) if written.by else None
    if name in COUNTING and written.body:
        each, kept = Constant(ONE, NUMBER), _both(kept, fit(require_valid(each)[0], BOOLEAN))
    fallback = reader.read(written.otherwise, each.type) if written.otherwise else None
    require_valid(*(part for part in (each, kept, rank, fallback) if part))
    _check_type(name, (rank or each).type)
    is_series = isinstance(source, Collection) and source.thing.consecutive is not None
    if fallback and not (name in ("min", "max", *_PICKING) or (is_series and stretch and stretch.window)):
        raise TypeProblem(Message("formulas.otherwise_out_of_place"))
    if name in _IN_ANY_ORDER and not (stretch or is_series):
        return Aggregate(name, source, each, kept, fallback and fit(fallback, each.type), each.type)
    if not isinstance(source, Collection):
        raise TypeProblem(Message("sequences.things_needed", function=name))
    if name not in _RANKING:
        _order_of(source.thing)
    found = DAYS if name == "longest_run" and source.thing.is_daily else each.type
    frame = len(reader.scope.frames)
    return Fold(name, source, frame, each, kept, fallback and fit(fallback, found), found, rank, stretch)


def previous(reader: Reader, body: Node, otherwise: Node | None, wanted: Type | None) -> Expression:
    """The last of the earlier items, in the list of the nearest ordered thing that is, or holds, the formula's own."""
    _check_depth(reader)
    own = thing = next(reader.scope.things())[2]
    while thing.order is None and thing.parent:
        thing = thing.parent
    _order_of(thing if thing.parent else own)
    assert thing.parent
    frame, route = reader.scope.reach(thing)
    up, down = thing.steps[0], next(hop for hop in thing.parent.to_many if hop.slot == thing.slot)
    (each,) = require_valid(reader.in_scope(reader.scope.inside(thing)).read(body, wanted))
    fallback = require_valid(reader.read(otherwise, each.type, exactly=True))[0] if otherwise else None
    siblings, stretch = Collection(frame, (*route, up), (down,)), Stretch(frame, route, includes_own=False)
    return Fold("last", siblings, len(reader.scope.frames), each, None, fallback, each.type, stretch=stretch)


def _source(reader: Reader, over: Node, counted: bool) -> tuple[Collection | Expression, Stretch | None, Reader]:
    scope, is_stretch = reader.scope, over.data in ("earlier", "within")
    path: Node = over.children[0] if is_stretch else over  # type: ignore[assignment]
    names = [str(child) for child in path.children]
    if path.data == "path" and (listed := scope.collection(names)):
        stretch = _stretch(reader, over, listed.thing) if is_stretch else None
        return listed, stretch, reader.in_scope(scope.inside(listed.thing))
    is_named = counted and (len(names) > 1 or names[0] in reader.arguments or scope.find(names[0]))
    if over.data != "binding" and (is_stretch or not is_named):
        lists = [thing.key for thing in scope.contract.things.values() if thing.many]
        raise NameProblem(Message("unknown.list_here", name=names[-1]), names[-1], nearest(names[-1], lists))
    name, members = (names[0], over.children[1]) if over.data == "binding" else ("", over)
    (source,) = require_valid(reader.read(members))  # type: ignore[arg-type]
    if source.type.kind not in ("set", "map"):
        raise TypeProblem(Message("formulas.not_a_list", found=source.type.described))
    return source, None, reader.in_scope(scope.inside(Bound(name, member_type(source.type))))


def _stretch(reader: Reader, over: Node, thing: Thing) -> Stretch:
    keys, (frame, route) = require_valid(*_order_of(thing)), reader.scope.reach(thing)
    if over.children[1] is None:
        return Stretch(frame, route, includes_own=False)
    (window,) = require_valid(reader.read(over.children[1]))  # type: ignore[arg-type]
    if not keys:
        raise TypeProblem(Message("sequences.no_key", thing=Named(thing.name, thing.label)))
    moved = operators.arithmetic("+", keys[0], window)
    assert isinstance(moved, Call)
    return Stretch(frame, route, over.data == "within", moved.arguments[1], moved.operation)


def _share(reader: Reader, over: Collection | Expression, written: Written) -> Share:
    """Every item must split the same amount by the same weights: so neither is read from the item that asks."""
    if not isinstance(over, Collection) or written.over.data != "path" or written.otherwise:
        raise TypeProblem(Message("sequences.share_shape"))
    assert written.body and written.by
    scope, frame = reader.scope, reader.scope.reach(over.thing)
    owner = over.route[-1].target if over.route else next(t for at, _, t in scope.things() if at == over.frame)
    of_owner = scope.seen_from(over.frame, over.route, owner)
    of_item = reader.in_scope(of_owner.inside(over.thing))
    amount, weight = require_valid(reader.in_scope(of_owner).read(written.body), of_item.read(written.by))
    kept = require_valid(of_item.truth(written.where))[0] if written.where else None
    for found in (amount, weight):
        _check_type("share", found.type)
    scale = operators.usual_scale(amount.type)
    return Share(_in_whole_units(amount, scale), over, weight, kept, *frame, scale, amount.type)


def _in_whole_units(amount: Expression, scale: int) -> Expression:
    """Shares are whole cents, so they can add up only to an amount that is: the one that a response shows."""
    match amount:
        case Call("round" | "floor" | "ceil", (_, Constant(rounded_to))) if scale % rounded_to == 0:
            return amount
        case Constant(value) if (value * scale).denominator == 1:
            return amount
    return Call("round", (amount, Constant(scale, NUMBER)), amount.type)


def _order_of(thing: Thing) -> tuple[Expression, ...]:
    if thing.order is None:
        raise TypeProblem(Message("sequences.no_order", thing=Named(thing.name, thing.label)))
    return thing.order


def _check_depth(reader: Reader) -> None:
    if len(reader.scope.frames) > limits.NESTED_AGGREGATES:
        raise TypeProblem(Message("formulas.lists_too_deep", most=limits.NESTED_AGGREGATES))


def _check_type(name: str, found: Type) -> None:
    match name:
        case "sum" | "share":
            suits = found.is_numeric
        case "product":
            suits = found in (NUMBER, PERCENT)
        case "any" | "all":
            suits = found == BOOLEAN
        case "min" | "max" | "largest" | "smallest":
            suits = found.is_ordered
        case _:
            suits = found.kind != "map"
    if not suits:
        raise TypeProblem(Message("formulas.wrong_aggregate", function=name, found=found.described))


def _both(first: Expression | None, second: Expression) -> Expression:
    return Logic("and", (first, second)) if first else second
