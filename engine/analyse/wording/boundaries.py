"""Comparisons that no words such as "more than" settle, against the names of what they compare."""

from collections.abc import Iterator

from engine.analyse.wording.claims import OPPOSITE, claims
from engine.analyse.wording.comparisons import MIRRORED, signed_leaves
from engine.analyse.wording.passages import root_of
from engine.analyse.wording.shapes import operation_of
from engine.analyse.wording.statements import Mismatch, Statement, Test
from engine.model.expressions import Call, Constant, Expression, Lookup, Read, walk
from engine.model.types import PERCENT

_WORDS_TO_A_NAME = 3


def boundary_mismatches(statement: Statement) -> Iterator[Mismatch]:
    for test in statement.tests:
        if isinstance(node := test.node, Call) and node.operation in OPPOSITE and statement.wrote(test.place):
            yield from _of_comparison(statement, test, node)
    yield from _nothing_compared(statement)


def _of_comparison(statement: Statement, test: Test, comparison: Call) -> Iterator[Mismatch]:
    def mismatch(wording: str, **said: str) -> Mismatch:
        term, sign = test.subject, comparison.operation
        return statement.mismatch("comparison_differs", wording, test.place, (term,), term=term, sign=sign, **said)

    left, right = comparison.arguments
    if any(isinstance(leaf, Constant) and leaf.parameter for leaf, _ in signed_leaves(comparison)):
        return  # the words before the parameter settle it
    for bound, sign in ((right, comparison.operation), (left, MIRRORED[comparison.operation])):
        if isinstance(bound, Constant) and bound.value == 0:
            yield from [mismatch("always_so")] if sign in (">=", "<") else ()
            return
        if words := _counted_from(statement, bound):
            yield from [mismatch("counted_from", words=words)] if sign not in (">=", "<") else ()
            return
        if (is_allowed := _allows_the_bound(statement, bound, sign)) is not None:
            yield from () if is_allowed else [mismatch("bound_left_out")]
            return
    is_fault = statement.clause.finding and test.role == "when" and len(test.joints) == 1
    if is_fault and "=" in (comparison.operation if test.is_affirmed else OPPOSITE[comparison.operation]):
        yield mismatch("equal_is_a_fault")


def _allows_the_bound(statement: Statement, bound: Expression, sign: str) -> bool | None:
    """Whether a deadline, a maximum or a minimum is itself allowed, as it usually is; None of anything else.

    An instant that ends a period is the first that is outside it.
    """
    language = statement.lexicon.language
    if isinstance(bound, Constant):
        return sign in (">", "<=") if bound.type == PERCENT and bound.value == 1 and sign != "<" else None
    is_day = operation_of(bound) == "day"
    while isinstance(bound, Call) and bound.operation in ("by_day", "by_time", "day"):
        bound = bound.arguments[0]
    stems = language.stems(bound.field.name) if isinstance(bound, Read) else ()
    phrases, is_instant = language.phrases, bound.type.kind == "time" and not is_day
    if (is_instant and language.has_any(stems[:1], phrases.starts)) or language.has_any(stems, phrases.floors):
        return sign in (">=", "<") or (None if bound.type.is_numeric and not statement.clause.finding else False)
    if language.has_any(stems[:1], phrases.ends) or language.has_any(stems, phrases.caps):
        return sign in ((">=", "<") if is_instant else (">", "<="))
    return None


def _counted_from(statement: Statement, bound: Expression) -> str:
    """The words, where the text says "from" of this date and nothing else compares with it."""
    text, stems = statement.text, statement.lexicon.language.stems
    nodes = list(walk(bound))
    if bound.type.is_numeric or statement.clause.finding or any(operation_of(n).startswith("add_") for n in nodes):
        return ""
    names = {node.table.name for node in nodes if isinstance(node, Lookup)}
    names |= {root_of(s) for node in nodes if isinstance(node, Read) for s in stems(node.field.name)[1:][-1:]}
    for found in text.find(text.phrases.since):
        words = text.between(found.end(), text.pause(found.end()))[:_WORDS_TO_A_NAME]
        counts_a_length = any(word.placeholder for word in text.between(0, found.start())[-1:])
        if not counts_a_length and any((word.placeholder or root_of(word.stem)) in names for word in words):
            return text.quoted(*found.span())
    return ""


def _nothing_compared(statement: Statement) -> Iterator[Mismatch]:
    """A condition that the text states as "exceeds" or "precedes" has gone."""
    uses = {operation_of(node).partition("_")[0] for formula, _ in statement.formulas for node in walk(formula)}
    reads_a_test = any(field.type.kind == "boolean" and getattr(field, "rules", ()) for field in statement.fields)
    gives_a_figure = any(
        isinstance(rule.formula, Constant) and rule.formula.parameter for rule in statement.clause.rules
    )
    if (
        not statement.clause.conditions
        or reads_a_test
        or gives_a_figure
        or uses & {*OPPOSITE, "min", "max", "add", "Lookup"}
    ):
        return
    passage = statement.message if statement.clause.finding else statement.text
    for claim in claims(passage, statement.clause):
        is_condition = statement.clause.finding or passage.find(passage.phrases.condition, 0, claim.start)
        if is_condition and claim.start < passage.sentence(0)[1] and "=" not in claim.sign:
            place = statement.place_in(passage, claim.start)
            yield statement.mismatch("comparison_differs", "nothing_compared", place, ("when",), words=claim.words)
            return
