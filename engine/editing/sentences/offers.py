"""What a menu offers in place of a branch: only what has a type that fits there."""

from collections.abc import Callable, Iterator

from lark import Tree

from engine.check.scope import Bound
from engine.editing.sentences.names import Names
from engine.editing.sentences.pieces import Offer, Offers
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import HOLE, operand, written
from engine.model.figures import plain_text
from engine.model.things import Field
from engine.model.types import BOOLEAN, DATE, DAY_OF_YEAR, NUMBER, TEXT, TIME, Type
from engine.word.display import Display

SIGNS = ("+", "-", "*", "/")


def by_label(offers: list[Offer]) -> list[Offer]:
    return sorted(offers, key=lambda offer: plain_text(offer[1]))


def field_offers(names: Names, formula: Callable[[Field, str], str]) -> Offers:
    """By thing. `formula` takes a field and the way to write it, and gives nothing for one that does not fit."""
    return [
        (thing.label, [(text, label) for one, way, label in listed if (text := formula(one, way))])
        for thing, listed in names.by_thing.items()
    ]


def replacements(slot: Slot) -> Offers:
    names, words, wanted = slot.names, slot.words, slot.wanted
    contract, headings = names.scope.contract, words["headings"]
    choices = [one.choice for one in wanted if one.kind == "choice"] if len(wanted) == 1 else []
    sets = [one.choice for one in wanted if one.kind == "set"] if len(wanted) < len(names.every_type) else []
    figures = [p for p in names.scope.parameters.values() if p.type in wanted]
    items = [frame.name for frame in names.scope.frames if isinstance(frame, Bound) and frame.type in wanted]
    return [
        ("", [*_typed_in(slot, bool(sets)), *((name, words["item"]) for name in items)]),
        (headings["figures"], [(p.name, f"{Display(contract).part(p)} ({spaced(p.name)})") for p in figures]),
        (headings["arguments"], [(name, spaced(name)) for name in names.arguments]),
        *((contract.choices[c].label, by_label(list(contract.choices[c].options.items()))) for c in choices),
        (headings["groups"], by_label([(g.name, g.label) for g in contract.groups.values() if g.choice in sets])),
        *field_offers(names, lambda one, way: _read(one, way, wanted)),
        (headings["tables"], [(names.lookups[t.name], t.title) for t in contract.tables.values() if t.type in wanted]),
        (headings["calculations"], list(_calculations(slot))),
    ]


def spaced(name: str) -> str:
    return name.replace("_", " ")


def _read(one: Field, way: str, wanted: tuple[Type, ...]) -> str:
    return way if one.type in wanted else f"{way}[{HOLE}]" if one.type.item in wanted else ""


def _typed_in(slot: Slot, takes_set: bool) -> Iterator[Offer]:
    words, wanted, figure = slot.words["new"], slot.wanted, HOLE + (slot.stem or slot.words["stems"]["figure"])
    if wanted == (BOOLEAN,):
        yield from (("true", slot.words["true"]), ("false", slot.words["false"]))
    if any(one.is_ordered and one != TIME for one in wanted):
        yield figure, words["date" if wanted[0] in (DATE, TIME, DAY_OF_YEAR) else "figure"]
    if DATE in wanted[:2]:
        yield f"{HOLE}{slot.words['stems']['day']} of {slot.names.usual_year}", words["day"]
    if TIME in wanted[:2]:
        yield f"{HOLE} at {HOLE}{slot.words['stems']['clock']}", words["time"]
    if wanted == (TEXT,):
        yield '""', words["text"]
    if takes_set:
        yield f"[{HOLE}]", words["options"]


def _calculations(slot: Slot) -> Iterator[Offer]:
    words, wanted = slot.words, slot.wanted
    if any(one.is_ordered for one in wanted):
        yield from ((f"{name}(_, _)", f"{words['functions'][name][0]}…") for name in ("min", "max"))
    for key, thing in slot.names.lists.items():
        if any(one.is_numeric for one in wanted):
            yield f"sum(_ for {key})", words["new"]["sum"].format(thing.label.lower())
        if NUMBER in wanted:
            yield f"count({key})", words["new"]["count"].format(thing.label.lower())
    for clause in slot.names.scope.contract.clauses.values():
        for name, definition in clause.definitions.items():
            if definition.shown is None or definition.shown.type in wanted:
                yield f"{name}({', '.join(HOLE for _ in definition.takes)})", f"«{spaced(name)}»…"
    yield "if _ then _ else _", words["new"]["conditional"]
    yield "undecided", words["undecided"]


def continuations(slot: Slot) -> Offers:
    """Calculations that have this branch as a part."""
    words, found, this = slot.words, slot.type, operand(slot.node)
    offers: list[Offer] = []
    if found and found.is_ordered:
        signs = (sign for sign in SIGNS if slot.names.operands(sign, found, False, slot.wanted))
        offers += [(f"{this} {sign} _", f"… {words['signs'][sign]} …") for sign in signs]
        offers += [(f"{name}({this}, _)", words["wrap"][name]) for name in ("min", "max")]
        offers += [(f"round({this})", words["wrap"]["round"])] if found.is_numeric else []
    if not slot.name.startswith(HOLE):
        offers.append((f"if _ then {this} else _", words["wrap"]["conditional"]))
    return [(words["headings"]["continue"], offers)]


def reductions(slot: Slot) -> Offers:
    """A part of a calculation in place of the whole, or nothing of it."""
    parts = [part for part in slot.node.children if isinstance(part, Tree)]
    kept = [(at, part) for at, part in enumerate(parts, 1) if slot.names.type_of(part) in slot.wanted]
    offers = [(written(part), slot.words["keep"].format(at)) for at, part in kept]
    return [(slot.words["headings"]["simplify"], [*offers, (HOLE, slot.words["clear"])])]
