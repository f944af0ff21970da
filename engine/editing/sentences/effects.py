"""What a clause does to a value: gives it, or adjusts what other clauses give, as a minimum or a discount does."""

from dataclasses import replace

from engine.check.syntax import parse
from engine.editing.sentences.pieces import Piece
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import HOLE, Route, branch, matched, written
from engine.model.expressions import Call, Constant
from engine.model.things import Value
from engine.model.types import BOOLEAN, PERCENT

_OF_ANY_ORDER = {"least": "max({value}, {x})", "most": "min({value}, {x})"}
_BY_A_SHARE = {"discount": "{value} * (100% - {x})", "surcharge": "{value} * (100% + {x})"}
_BY_AN_AMOUNT = {"less": "max({value} - {x}, 0)", "more": "{value} + {x}"}


def _patterns(value: Value) -> dict[str, str]:
    """An amount that the contract rounds stays rounded."""
    if not value.type.is_ordered:
        return {}
    if not value.type.is_numeric:
        return _OF_ANY_ORDER
    formulas = [rule.formula for rule in value.rules if not isinstance(rule.formula, Constant)]
    is_rounded = value.whole or (formulas and all(isinstance(f, Call) and f.operation == "round" for f in formulas))
    shares = {name: f"round({text})" if is_rounded else text for name, text in _BY_A_SHARE.items()}
    return _OF_ANY_ORDER | shares | _BY_AN_AMOUNT


def effect_of(slot: Slot, value: Value) -> tuple[str, Route]:
    """Its kind, and where its measure is in the formula."""
    rounded = {name: f"round({text})" for name, text in _BY_A_SHARE.items()}
    for name, text in (
        pair for kinds in (_OF_ANY_ORDER, _BY_A_SHARE, rounded, _BY_AN_AMOUNT) for pair in kinds.items()
    ):
        if holes := matched(parse(text.format(value=value.name, x=HOLE)), slot.node):
            return name, holes[0]
    return "is", ()


def effect(slot: Slot, value: Value, is_shared: bool) -> list[Piece]:
    """Only a value that other clauses set too can be adjusted."""
    words, (kind, route) = slot.words["effects"], effect_of(slot, value)
    measure = branch(slot.node, route)
    if slot.name == HOLE and value.type.is_numeric:
        slot = replace(slot, node=parse(HOLE + words["is"][2]))
    offers = []
    for name, text in {"is": "{x}", **(_patterns(value) if is_shared else {})}.items():
        is_alike = (name in _BY_A_SHARE) == (kind in _BY_A_SHARE) or value.type == PERCENT
        blank = HOLE + words[name][2] if value.type.is_numeric else HOLE
        kept = written(measure, 7) if is_alike and not written(measure).startswith(HOLE) else blank
        offers.append((written(slot.node) if name == kind else text.format(value=value.name, x=kept), words[name][0]))
    if kind in _OF_ANY_ORDER and not value.type.is_numeric:
        label, said = words[f"{kind} date"]
    else:
        label, said = words[kind][:2]
    wanted = (PERCENT,) if kind in _BY_A_SHARE else (value.type,)
    inner = slot.at(*route, wanted=wanted, stem=words[kind][2]).pieces()
    if value.type == BOOLEAN and slot.name not in ("true", "false"):
        return [slot.words["true_if"], *inner]
    return [*(slot.menu("effect", label, [("", offers)], said=said) if offers[1:] else [label]), *inner]
