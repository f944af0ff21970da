"""Conditions that have the look of a slip: half of a pair, two that exclude each other, a `not` without its word."""

import re
from collections.abc import Iterator
from itertools import combinations

from engine.analyse.wording.denials import is_negative
from engine.analyse.wording.passages import Passage, root_of
from engine.analyse.wording.statements import Mismatch, Statement, Test
from engine.model.expressions import Call, Conditional, Constant, Given, Read, fields_read
from engine.model.types import BOOLEAN

_MOST_TESTS = 32
_INNERMOST = re.compile(r"\(([^()]*)\)")
_KEYWORD = re.compile(r"\b(?:if|then|else|where|for|otherwise)\b|,")


def condition_mismatches(statement: Statement) -> Iterator[Mismatch]:
    tests = [test for test in statement.tests if statement.wrote(test.place)][:_MOST_TESTS]
    for test in tests:
        if isinstance(test.node, Given):
            yield from _given_only(statement, test)
        elif test.role != "if" and not test.compares and (test.terms or isinstance(test.node, Read)):
            yield from _polarity(statement, test)
    for one, other in combinations(tests, 2):
        if _exclude_each_other(one, other):
            name = one.fields[0].name
            yield statement.mismatch("connective_differs", "never_both", one.place, (name,), term=name)
    yield from _nothing_denied(statement)
    yield from _read_where_missing(statement)
    yield from _unbracketed(statement)


def _given_only(statement: Statement, test: Test) -> Iterator[Mismatch]:
    """`given(paid)` is true of a no as well."""
    fact = test.fields[0]
    is_read = any(fact in other.fields and not isinstance(other.node, Given) for other in statement.tests)
    is_read |= sum(isinstance(node, Read) and node.field is fact for node in statement.nodes) > 1
    if fact.type == BOOLEAN and test.is_affirmed and not is_read:
        yield statement.mismatch("denial_differs", "given_only", test.place, (fact.name,), term=fact.name)


def _polarity(statement: Statement, test: Test) -> Iterator[Mismatch]:
    if any(other.subject == test.subject and other.is_affirmed != test.is_affirmed for other in statement.tests):
        return
    phrases, is_fault = statement.text.phrases, bool(statement.clause.finding) and test.role == "when"
    negative = f"{phrases.denial}|{phrases.exception}|{phrases.absence}|{phrases.outside}"
    passages = statement.text, statement.message, statement.title
    spoken = [(passage, start) for passage in passages for start in _anchors(statement, test, passage)]
    if not test.is_affirmed:
        negative += f"|{phrases.only}|{phrases.requirement}" if is_fault else ""
        is_said = any(
            p.follows(negative, start, 3) or p.find(phrases.exception, start, p.pause(start)) for p, start in spoken
        )
        if not (is_said or (not spoken and any(passage.find(negative) for passage in passages))):
            yield statement.mismatch("denial_differs", "denied_unsaid", test.place, (test.subject,), term=test.subject)
        return
    negative = f"{phrases.denial}|{phrases.exception}"
    denied = [(passage, start) for passage, start in spoken if passage.follows(negative, start, 0)]
    in_text = [pair for pair in spoken if pair[0] is not statement.title]
    if in_text and not is_fault and set(in_text) <= set(denied) and not is_negative(statement, test):
        passage, start = denied[0]
        words = passage.quoted(passage.find(negative, 0, start)[-1].start(), passage.between(start, start + 1)[0].end)
        yield statement.mismatch(
            "denial_differs", "denied_only_in_text", test.place, (test.subject,), term=test.subject, words=words
        )


def _nothing_denied(statement: Statement) -> Iterator[Mismatch]:
    """Its message asks for what is missing, and its conditions only say what is."""
    phrases, tests = statement.text.phrases, [test for test in statement.tests if test.role == "when"]
    if not tests or any(not t.is_affirmed or t.compares or is_negative(statement, t) for t in statement.tests):
        return
    for found in statement.message.find(phrases.lacking)[:1] if statement.wrote(tests[0].place) else ():
        words = statement.message.quoted(*found.span())
        yield statement.mismatch("denial_differs", "nothing_denied", tests[0].place, ("not",), words=words)


def _anchors(statement: Statement, test: Test, passage: Passage) -> list[int]:
    if test.terms:
        return [start for start, _ in statement.anchors(test, passage)]
    roots = set(map(root_of, statement.lexicon.language.stems(test.fields[0].name)))
    found = [word.start for word in passage.words if root_of(word.stem) in roots]
    # Of a name in several words, only the first can follow its "not".
    return [start for start in found if not any(w.start in found for w in passage.between(0, start)[-1:])]


def _exclude_each_other(one: Test, other: Test) -> bool:
    """`x == a and x == b`, or `x != a or x != b`."""
    first, second = one.node, other.node
    if not (isinstance(first, Call) and isinstance(second, Call) and first.operation == second.operation == "=="):
        return False
    (subject, mine), (same, theirs) = first.arguments, second.arguments
    are_figures = isinstance(mine, Constant) and isinstance(theirs, Constant) and mine != theirs
    is_joint = one.joints and one.joints == other.joints and one.is_affirmed == other.is_affirmed
    is_void = is_joint and (one.joints[-1][1] == "and") == one.is_affirmed
    return bool(is_void and are_figures and subject == same and one.fields)


def _read_where_missing(statement: Statement) -> Iterator[Mismatch]:
    """`if given(x) then y else x`."""
    for node in statement.nodes:
        if isinstance(node, Conditional) and isinstance(node.condition, Given):
            fact = node.condition.fact.field
            if fact in fields_read(node.otherwise) and fact not in fields_read(node.then):
                place = statement.place_of(fact)
                yield statement.mismatch("denial_differs", "inverted_guard", place, (fact.name,), term=fact.name)


def _unbracketed(statement: Statement) -> Iterator[Mismatch]:
    """`a and b or c` is what a slip in a chain of `and`s leaves."""
    settings = statement.spec.section("set")
    for formula, place in (*statement.spec.listed("when"), *((f, settings.places[n]) for n, f in settings.items())):
        rest, levels = str(formula), list[str]()
        while inner := _INNERMOST.findall(rest):
            levels, rest = levels + inner, _INNERMOST.sub(" ", rest)
        chains = (set(chain.split()) for level in (*levels, rest) for chain in _KEYWORD.split(level))
        if statement.wrote(place) and any({"and", "or"} <= chain for chain in chains):
            yield statement.mismatch("connective_differs", "unbracketed", place, ("or",))
