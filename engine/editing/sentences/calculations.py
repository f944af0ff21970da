"""A calculation as a sentence."""

from engine.editing.sentences import conditions, leaves, lists
from engine.editing.sentences.offers import SIGNS, continuations, reductions, spaced
from engine.editing.sentences.pieces import Nest, Offer, Piece, laid_out
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import branch, written
from engine.model.tables import Table
from engine.model.types import BOOLEAN, CLOCK, DATE, DAY_OF_YEAR, NUMBER, TIME, Type
from engine.operations import FUNCTIONS, OPERATIONS, Accepts

_INTERCHANGEABLE = (("min", "max"), ("round", "floor", "ceil"))


def lay_out(slot: Slot) -> list[Piece]:
    if conditions.is_condition(slot):
        return conditions.condition(slot)
    if lists.is_over_a_list(slot):
        return lists.over_a_list(slot)
    words = slot.words
    match slot.node.data:
        case "path" | "figure" | "string":
            return leaves.leaf(slot)
        case "options":
            return leaves.options(slot)
        case "arithmetic":
            return _arithmetic(slot)
        case "conditional":
            test, then = slot.at(0, wanted=(BOOLEAN,)).pieces(), slot.at(1, wanted=slot.wanted).nested()
            return [
                Nest([*_word(slot, words["if"]), *test, words["then"], *then], "line"),
                Nest([words["else"], *slot.at(2, wanted=slot.wanted).pieces()], "line"),
            ]
        case "negative":
            return [*_word(slot, words["signs"]["-"]), *slot.at(1, wanted=slot.wanted).nested()]
        case "moment":
            return _joined(slot, "at", (DATE,), (CLOCK,))
        case "dated":
            return _joined(slot, "of", (DAY_OF_YEAR,), (NUMBER,))
        case "entry":
            source = slot.at(0).type
            maps = tuple(one for one in slot.names.every_type if one.item in slot.wanted)
            return _joined(slot, "entry", maps, (Type("choice", choice=source.choice),) if source else ())
    table = slot.names.scope.contract.tables.get(slot.node.children[0])
    return table_read(slot, table) if table else _function(slot)


def _word(slot: Slot, label: str, others: list[Offer] | None = None) -> list[Piece]:
    return slot.menu("calculation", label, [("", others or []), *continuations(slot), *reductions(slot)])


def _joined(slot: Slot, word: str, first: tuple[Type, ...], second: tuple[Type, ...]) -> list[Piece]:
    parts = slot.at(0, wanted=first), slot.at(1, wanted=second)
    return [*parts[0].nested(), *_word(slot, slot.words[word]), *parts[1].nested()]


def _arithmetic(slot: Slot) -> list[Piece]:
    sign, names, labels = str(slot.node.children[1]), slot.names, slot.words["signs"]
    types = slot.at(0).type, slot.at(2).type
    # A bare zero takes any unit, so it says nothing of the other side.
    known = [
        None if written(branch(slot.node, (at,))) == "0" else found for at, found in zip((0, 2), types, strict=True)
    ]
    left = slot.at(0, wanted=names.operands(sign, known[1], True, slot.wanted))
    right = slot.at(2, wanted=names.operands(sign, known[0], False, slot.wanted))
    fitting = (other for other in SIGNS if names.operands(other, known[0], False, slot.wanted))
    is_chain = left.node.data == "arithmetic" and (left.node.children[1] in "+-") == (sign in "+-")
    word = _word(slot, labels[sign], [(slot.having(1, other), labels[other]) for other in fitting])
    return [*(left.pieces() if is_chain else left.nested()), *word, *right.nested()]


def table_read(slot: Slot, table: Table) -> list[Piece]:
    tables = (other for other in slot.names.scope.contract.tables.values() if other.type in slot.wanted)
    others = [(written(slot.node) if t is table else slot.names.lookups[t.name], t.title) for t in tables]
    offers = [(slot.words["headings"]["tables"], others), *continuations(slot), *reductions(slot)]
    title = slot.menu("table", table.title, offers, "name", f"{{{{ {table.name} }}}}")
    wanted = [(axis.type, DATE, TIME) if axis.type in (DATE, DAY_OF_YEAR) else (axis.type,) for axis in table.axes]
    keys = [slot.at(at, wanted=(*wanted, *[()] * at)[at - 1]).nested() for at in range(1, len(slot.node.children))]
    return laid_out(slot.words["lookup"], table=title, all=_listed(keys, slot))


def _function(slot: Slot) -> list[Piece]:
    name, functions = str(slot.node.children[0]), slot.words["functions"]
    parts = [_argument(slot, name, at) for at in range(1, len(slot.node.children))]
    label, *patterns = functions.get(name) or (f"«{spaced(name)}»", slot.words["call"])
    family = next((family for family in _INTERCHANGEABLE if name in family), ())
    others = [(slot.having(0, other), functions[other][0]) for other in family]
    if name in FUNCTIONS and OPERATIONS[name].repeats:
        others.append((f"{written(slot.node)[:-1]}, _)", slot.words["new"]["argument"]))
    named = {f"p{at}": part for at, part in enumerate(parts, 1)}
    fitting = (p for p in patterns if "{all}" in p or p.count("{p") == len(parts))
    return laid_out(next(fitting, slot.words["call"]), f=_word(slot, label, others), all=_listed(parts, slot), **named)


def _argument(slot: Slot, name: str, position: int) -> list[Piece]:
    if name not in FUNCTIONS:
        return slot.at(position, wanted=slot.wanted if name in ("required", "previous", "progressive") else ()).nested()
    operation = OPERATIONS[name]
    takes = operation.takes[min(position, len(operation.takes)) - 1]
    if takes is Accepts.SCALE:
        return leaves.decimals(slot.at(position))
    if isinstance(takes, Type) or takes is Accepts.DAY:
        return slot.at(position, wanted=(takes,) if isinstance(takes, Type) else (DATE, TIME)).nested()
    others = (slot.at(at) for at in range(1, len(slot.node.children)) if at != position and operation.alike)
    beside = next(((other.type,) for other in others if other.type and other.node.data != "figure"), ())
    return slot.at(position, wanted=beside or (() if isinstance(operation.gives, Type) else slot.wanted)).nested()


def _listed(parts: list[list[Piece]], slot: Slot) -> list[Piece]:
    pieces: list[Piece] = []
    for at, part in enumerate(parts):
        pieces += [slot.words["and"] if at == len(parts) - 1 else ",", *part] if at else part
    return pieces
