"""Caps, floors and the ends of periods that point the other way from their words."""

from collections.abc import Iterator

from engine.analyse.wording.claims import OPPOSITE, claims
from engine.analyse.wording.comparisons import END_OF_DAY, signed_leaves
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.diagnostics import Place
from engine.model.expressions import Aggregate, Call, Constant, Expression, parts, walk


def bound_mismatches(statement: Statement) -> Iterator[Mismatch]:
    text, phrases = statement.text, statement.text.phrases
    compared = {
        leaf.parameter
        for node in statement.nodes
        if isinstance(node, Call) and node.operation in OPPOSITE
        for leaf, _ in signed_leaves(node)
        if isinstance(leaf, Constant)
    }
    uses: dict[str, dict[str, Place]] = {}
    for formula, place in statement.formulas:
        for name, use in _uses(formula, ""):
            uses.setdefault(name, {})[use] = place

    def against(name: str, wrong: str, right: str, start: int, end: int) -> Iterator[Mismatch]:
        if name and wrong in uses.get(name, {}) and right not in uses[name] and name not in compared:
            words = text.quoted(start, end)
            yield statement.mismatch(
                "comparison_differs", "bound_differs", uses[name][wrong], (name,), words=words, term=name, use=wrong
            )

    for claim in claims(statement.text, statement.clause):
        name, sign = claim.parameter, OPPOSITE[claim.sign] if claim.is_denied else claim.sign
        for pair in {
            "<=": (("max", "min"), ("at 00:00", "at 24:00")),
            ">=": (("min", "max"), ("at 24:00", "at 00:00")),
        }.get(sign, ()):
            yield from against(name, *pair, claim.start, claim.end)
    following = ((phrases.earlier, "+", "-"), (phrases.later, "-", "+"), (phrases.inclusive, "at 00:00", "at 24:00"))
    for word in (word for word in text.words if word.placeholder and word.placeholder in uses):
        for pattern, wrong, right in following:
            for found in text.find(pattern, word.end)[:1]:
                if not text.plain[word.end : found.start()].strip() and (wrong != "at 00:00" or _is_end(statement)):
                    yield from against(word.placeholder, wrong, right, *found.span())
    yield from _extremes(statement)


def _is_end(statement: Statement) -> bool:
    return not any(claim.sign == ">=" for claim in claims(statement.text, statement.clause))


def _uses(node: Expression, extreme: str) -> Iterator[tuple[str, str]]:
    """Each parameter with the nearest min or max, the sign of a shift, and the edge of a day that it is under."""
    match node:
        case Constant() if node.parameter and extreme:
            yield node.parameter, extreme
        case Call("min" | "max"):
            extreme = node.operation
        case Call("at", (Call("of", (Constant(parameter=name), _)) | Constant(parameter=name), Constant(minutes))):
            yield from [(name, "at 24:00" if minutes else "at 00:00")] if minutes in (0, END_OF_DAY) else ()
        case Call(operation, (_, shift)) if operation.startswith("add_"):
            sign = "-" if isinstance(shift, Call) and shift.operation == "negative" else "+"
            yield from ((part.parameter, sign) for part in walk(shift) if isinstance(part, Constant))
        case Call("-" | "/" | "negative"):
            extreme = ""
    for part in parts(node):
        yield from _uses(part, extreme)


def _extremes(statement: Statement) -> Iterator[Mismatch]:
    text = statement.text
    used = {
        node.function if isinstance(node, Aggregate) else node.operation: place
        for formula, place in statement.formulas
        for node in walk(formula)
        if isinstance(node, Aggregate | Call)
    }
    for pattern, right, wrong in ((text.phrases.least, "min", "max"), (text.phrases.greatest, "max", "min")):
        for found in text.find(pattern)[:1] if wrong in used and right not in used else ():
            words = text.quoted(*found.span())
            yield statement.mismatch(
                "comparison_differs", "extreme_differs", used[wrong], (wrong,), words=words, use=wrong
            )
