"""A condition as a sentence: a subject, a test that suits its type, and what it is tested against."""

from dataclasses import replace
from functools import partial

from engine.editing.sentences.leaves import named
from engine.editing.sentences.names import Names
from engine.editing.sentences.offers import field_offers
from engine.editing.sentences.pieces import Menu, Nest, Offer, Offers, Piece, controls, laid_out
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import HOLE, name_of, operand, written
from engine.model.things import Fact, Field
from engine.model.types import BOOLEAN, DATE, TEXT, TIME, Type

_ORDER = (">", ">=", "<", "<=", "==", "!=")
_JOINS = {"conjunction": "and", "disjunction": "or"}
_TESTS = ("comparison", "member", "non_member", "denial", *_JOINS)
_ABOUT = ("given", "well_formed", "listed", "passes")


def is_condition(slot: Slot) -> bool:
    kind, parts = slot.node.data, slot.node.children
    if kind == "path" and slot.wanted == (BOOLEAN,):
        return slot.name == HOLE or slot.names.field_of(slot.node) is not None
    return kind in _TESTS or (kind == "call" and parts[0] in _ABOUT and len(parts) == 2)


def condition(slot: Slot) -> list[Piece]:
    kind = slot.node.data
    if slot.name == HOLE:
        return slot.menu("subject", slot.words["choose_subject"], partial(_beginnings, slot), "hole", "…")
    if kind in _JOINS:
        return _joined(slot)
    if kind in ("comparison", "member", "non_member"):
        return _compared(slot)
    inner = slot.at(0, wanted=(BOOLEAN,)) if kind == "denial" else slot
    if is_condition(inner) and inner.node.data in ("path", "call") and inner.name != HOLE:
        return _stated(slot, inner)
    offers = [("", [(written(inner.node), slot.words["drop_denial"])]), *_further(slot)]
    return [*slot.menu("test", slot.words["not"], offers), *inner.nested()]


def beginning(one: Field, way: str, names: Names) -> str:
    if one.type == BOOLEAN:
        return way
    if one.type.kind in ("set", "map"):
        return f"_ in {way}"
    if one.type.is_numeric:
        return f"{way} > {HOLE}{_stem(way, names)}"
    return {"choice": f"{way} == _", "text": f'{way} == ""', "deadline": ""}.get(one.type.kind, f"{way} > _")


def _stem(way: str, names: Names) -> str:
    return str(names.words["stems"]["bound"].format(way.rpartition(".")[2] or names.words["stems"]["figure"]))


def _beginnings(slot: Slot, subject: Slot | None = None) -> Offers:
    """With a `subject`, another of its type keeps the rest of the condition."""

    def begun(one: Field, way: str) -> str:
        if subject and one.type == subject.type and len(subject.route) == len(slot.route) + 1:
            return slot.having(subject.route[-1], way)
        return beginning(one, way, slot.names)

    names, words = slot.names, slot.words
    tables = [(f"listed({names.lookups[t.name]})", t.title) for t in names.scope.contract.tables.values()]
    over = [
        (f"{name}(_ for {key})", f"{words['lists'][name][0]} {thing.label.lower()}…")
        for key, thing in names.lists.items()
        for name in ("any", "all")
    ]
    fixed = [] if subject else [("true", words["true"]), ("false", words["false"])]
    return [
        *field_offers(names, begun),
        (words["headings"]["listed"], tables),
        (words["headings"]["calculations"], [*over, ("(_ + _) > _", words["new"]["comparison"]), *fixed]),
    ]


def _further(slot: Slot) -> Offers:
    words, this = slot.words, written(slot.node, 3)
    offers = [(f"{this} and _", words["wrap"]["and"]), (f"{this} or _", words["wrap"]["or"])]
    return [(words["headings"]["continue"], [*offers, (f"not {operand(slot.node)}", words["wrap"]["not"])])]


def _joined(slot: Slot) -> list[Piece]:
    words, word = slot.words, _JOINS[slot.node.data]
    parts = [written(part, 3) for part in slot.node.children]
    pieces = slot.at(0, wanted=(BOOLEAN,)).nested()
    for at in range(1, len(parts)):
        offers = [(f" {other} ".join(parts), words[other]) for other in ("and", "or") if other != word]
        offers.append((f" {word} ".join([*parts, HOLE]), words["new"]["argument"]))
        for gone, label in ((at - 1, words["drop_before"]), (at, words["drop_after"])):
            offers.append((f" {word} ".join(parts[:gone] + parts[gone + 1 :]), label))
        pieces += [*slot.menu(f"join{at}", words[word], [("", offers)]), *slot.at(at, wanted=(BOOLEAN,)).nested()]
    return pieces


def _subject(slot: Slot, subject: Slot, said: str | None = None) -> list[Piece]:
    if not subject.names.field_of(subject.node):
        return subject.nested()
    label, usual = named(subject)
    return slot.menu("subject", label, partial(_beginnings, slot, subject), "name", said or usual)


def _presence(subject: Slot) -> list[Offer]:
    if not isinstance(subject.names.field_of(subject.node), Fact):
        return []
    given, denied = subject.words["about"]["given"]
    return [(f"given({subject.name})", given), (f"not given({subject.name})", denied)]


def _compared(slot: Slot) -> list[Piece]:
    words, kind = slot.words["tests"], slot.node.data
    left, right = slot.at(0), slot.at(len(slot.node.children) - 1)
    sign = str(slot.node.children[1]) if kind == "comparison" else "in" if kind == "member" else "not in"
    if kind != "comparison" and left.name and not left.type and right.type:
        item = replace(left, wanted=(Type("choice", choice=right.type.choice),))
        tests = [(f"{left.name} {s} {written(right.node, 5)}", words[f"has {s}"]) for s in ("in", "not in")]
        test = slot.menu("test", words[f"has {sign}"], [("", tests + _presence(right)), *_further(slot)])
        return [*_subject(slot, right), *test, *item.nested()]
    found = left.type or (right.type if kind == "comparison" else None)
    wanted: tuple[Type, ...] = (DATE, TIME) if found in (DATE, TIME) else (found,) if found else ()
    if kind != "comparison" and found:
        wanted = (Type("set", choice=found.choice),)
    left = slot.at(0, wanted=wanted if kind == "comparison" and not left.type else ())
    right = slot.at(right.route[-1], wanted=wanted, stem=_stem(left.name, slot.names))
    is_dated = found is not None and found.is_ordered and not found.is_numeric

    def label(sign: str) -> str:
        return str(words.get(f"{sign} date", words[sign]) if is_dated else words[sign])

    tests = [(f"{written(left.node, 5)} {s} {other}", label(s)) for s, other in _tests(found, sign, right)]
    test = slot.menu("test", label(sign), [("", tests + _presence(left)), *_further(slot)])
    return [*_subject(slot, left), *test, *right.nested()]


def _tests(found: Type | None, sign: str, right: Slot) -> list[tuple[str, str]]:
    """Each sign, with as much of the other side as still fits."""
    other = written(right.node, 5)
    if found and found.kind == "choice":
        is_list = sign in ("in", "not in")
        one = other if not is_list else str(right.node.children[0]) if right.node.data == "options" else HOLE
        many = other if is_list else HOLE if right.type or other == HOLE else f"[{other}]"
        return [("==", one), ("!=", one), ("in", many), ("not in", many)]
    return [(s, other) for s in (_ORDER[-2:] if found in (TEXT, BOOLEAN) else _ORDER)]


def _stated(slot: Slot, inner: Slot) -> list[Piece]:
    """Something that holds or does not: a yes-or-no field, or what is asked about a fact, a table or a question."""
    words, this, is_denied = slot.words, written(inner.node), inner is not slot
    name = "holds" if inner.name else str(inner.node.children[0])
    subject = inner if inner.name else inner.at(1)
    labels = words["about"][name]
    tests = [(this, labels[0]), (f"not {this}", labels[1]), *(_presence(subject) if name != "given" else ())]
    one = subject.names.field_of(subject.node)
    if one and name == "given":
        tests.append((beginning(one, subject.name, slot.names), words["new"]["test"]))
    test = slot.menu("test", labels[is_denied], [("", tests), *_further(slot)])
    if name == "passes":
        question = slot.names.scope.contract.questions.get(name_of(subject.node))
        return [f"«{question.label if question else subject.name}»", *test]
    if name == "listed":
        pieces = subject.pieces()
        title = next((piece for piece in controls(pieces) if isinstance(piece, Menu) and piece.role == "table"), None)
        if title:
            return laid_out(words["listed"], table=[title], test=test, all=pieces[pieces.index(title) + 2 :])
    if one and name == "holds":
        # In wording the test comes first, so the subject says both.
        said = f"{labels[is_denied]} «{one.label}»"
        return [*_subject(slot, subject, said), Nest([replace(m, said="") for m in controls(test)], "line")]
    return [*_subject(slot, subject), *test]
