"""A calculation over the items of a list, as a sentence."""

from engine.editing.sentences.offers import continuations
from engine.editing.sentences.pieces import Offer, Piece, laid_out
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import HOLE, parsed, written
from engine.model.types import BOOLEAN

_COUNTING = ("count", "longest_run")
_INTERCHANGEABLE = (("sum", "product", "min", "max"), ("any", "all"), ("first", "last"), ("largest", "smallest"))
_WITH_FALLBACK = ("min", "max", "first", "last", "largest", "smallest")


def is_over_a_list(slot: Slot) -> bool:
    kind, parts = slot.node.data, slot.node.children
    is_count = kind == "call" and parts[0] in _COUNTING and parts[0] not in slot.names.scope.contract.tables
    return kind in ("aggregate", "filtered") or (is_count and len(parts) == 2)


def over_a_list(slot: Slot) -> list[Piece]:
    words, parts, name = slot.words["lists"], slot.node.children, str(slot.node.children[0])
    has_body = slot.node.data == "aggregate"
    over = slot.at(2 if has_body else 1)
    inner = slot.names.inside(over.node)
    where, otherwise = (len(parts) - 2, len(parts) - 1) if has_body else (2, None)
    family = next((family for family in _INTERCHANGEABLE if name in family), ())
    others: list[Offer] = [(slot.having(0, other), words[other][0]) for other in family]
    source, tail = _source(over), list[Piece]()
    if slot.node.data == "call":
        others += [(f"{name}({written(over.node)} where _)", words["add_filter"])] if inner is not slot.names else []
    elif parts[where] is None:
        others.append((slot.having(where, parsed(HOLE)), words["add_filter"]))
    else:
        others.append((slot.having(where, None), words["drop_filter"]))
        source += [words["where"], *slot.at(where, wanted=(BOOLEAN,), names=inner).nested()]
    if otherwise and parts[otherwise] is not None:
        others.append((slot.having(otherwise, None), words["drop_fallback"]))
        tail = [words["otherwise"], *slot.at(otherwise, wanted=slot.wanted).nested()]
    elif otherwise and name in _WITH_FALLBACK:
        others.append((slot.having(otherwise, parsed(HOLE)), words["add_fallback"]))
    label, pattern = words.get(name, words["sum"])
    wanted = (BOOLEAN,) if name in ("any", "all", *_COUNTING) else slot.wanted
    body = slot.at(1, wanted=wanted, names=inner).nested() if has_body else []
    rank = slot.at(3, names=inner).nested() if has_body and where > 3 and parts[3] is not None else []
    offers = [("", others), *continuations(slot), ("", [(HOLE, slot.words["clear"])])]
    return laid_out(pattern, f=slot.menu("calculation", label, offers), body=body, over=source, by=rank) + tail


def _source(over: Slot) -> list[Piece]:
    words, kind = over.words["lists"], over.node.data
    sets = tuple(one for one in over.names.every_type if one.kind in ("set", "map"))
    if kind == "binding":
        return [words["options_of"], *over.at(1, wanted=sets).nested()]
    if kind in ("earlier", "within"):
        durations = tuple(one for one in over.names.every_type if one.is_duration or one.kind == "number")
        window = [words["within"], *over.at(1, wanted=durations).nested()] if over.node.children[1] else []
        return [*_source(over.at(0)), *([words["earlier"]] if kind == "earlier" else []), *window]
    if thing := over.names.listed_by(over.node):
        offers = [(key, other.label) for key, other in over.names.lists.items()]
        return over.menu("list", thing.label, [("", offers)], "name", thing.label.lower())
    return [words["options_of"], *over.at(wanted=sets).nested()]
