"""A `not` that the wording has and the logic lacks, or the reverse."""

from collections.abc import Iterator

from engine.analyse.wording.lexicon import Term
from engine.analyse.wording.passages import Passage
from engine.analyse.wording.statements import Mismatch, Statement, Test
from engine.model.expressions import Given
from engine.model.things import Fact, Field


def denial_mismatches(statement: Statement, has_exceptions: bool) -> Iterator[Mismatch]:
    tests = [test for test in statement.tests if test.role != "if" and not test.compares]
    for test in tests:
        if any(other.subject == test.subject and other.is_affirmed != test.is_affirmed for other in tests):
            continue
        if words := test.is_affirmed and not is_negative(statement, test) and _denial_of(statement, test):
            yield statement.mismatch(
                "denial_differs", "denied_only_in_text", test.place, (test.subject,), term=test.subject, words=words
            )
        elif not test.is_affirmed and _is_plainly_affirmed(statement, test):
            yield statement.mismatch(
                "denial_differs", "denied_only_in_logic", test.place, (test.subject,), term=test.subject
            )
    if not has_exceptions:  # or they may be what its name denies
        yield from _lack_of_nothing(statement)
    yield from _inverted_guards(statement)


def _denial_of(statement: Statement, test: Test) -> str:
    """The words, where every place that speaks of the test denies it."""
    phrases, is_finding = statement.text.phrases, bool(statement.clause.finding) and test.role == "when"
    if isinstance(test.node, Given):
        ways = [(statement.message if is_finding else statement.text, f"{phrases.absence}|{phrases.without}", 2)]
    elif is_finding:  # what alone is allowed cannot be what is wrong
        ways = [(statement.message, f"{phrases.denial}|{phrases.exception}" if test.terms else phrases.denial, 0)]
        ways += [(passage, phrases.only, 1) for passage in (statement.text, statement.message) if test.terms]
    elif test.terms:
        ways = [(statement.text, f"{phrases.denial}|{phrases.exception}", 0)]
    else:
        ways = [(statement.text, phrases.denial, 0)] if test.role == "when" else []
    for passage, pattern, reach in ways:
        anchors = statement.anchors(test, passage)
        if anchors and all(passage.follows(pattern, start, reach) for start, _ in anchors):
            return passage.quoted(passage.find(pattern, 0, anchors[0][0])[-1].start(), anchors[0][1])
    return ""


def _is_plainly_affirmed(statement: Statement, test: Test) -> bool:
    if statement.clause.finding or test.role != "when" or isinstance(test.node, Given):
        return False
    spoken = [(p, start) for p in (statement.text, statement.title) for start, _ in statement.anchors(test, p)]
    negative = f"{_negative(statement)}|{statement.text.phrases.outside}"  # which may stand for a denial
    return bool(spoken) and not any(p.find(negative, *p.sentence(start)) for p, start in spoken)


def _lack_of_nothing(statement: Statement) -> Iterator[Mismatch]:
    """Its name or its message says that something is not so, and its conditions only say what is."""
    clause, phrases, tests = statement.clause, statement.text.phrases, statement.tests
    if not (clause.conditions and clause.rules):
        return
    if any(not test.is_affirmed or is_negative(statement, test) for test in tests):
        return
    name = Passage(clause.id.replace("_", " "), statement.lexicon.language)
    said = [(name, found) for found in name.find(f"{phrases.plain_denial}|{phrases.absence}")]
    is_catch_all = not clause.finding and all(isinstance(test.node, Given) for test in tests)
    said = [] if is_catch_all or any(test.compares for test in tests) else said
    said += [(statement.message, found) for found in statement.message.find(phrases.absence)]
    for passage, found in said[:1] if tests else ():
        words = passage.quoted(*found.span())
        yield statement.mismatch("denial_differs", "nothing_denied", tests[0].place, ("not",), words=words)


def _inverted_guards(statement: Statement) -> Iterator[Mismatch]:
    """`given(x) or x > 0` and `not given(x) and x > 0` read the fact just where it is missing."""
    for position, guard in enumerate(statement.tests):
        fact = guard.fields[0] if isinstance(guard.node, Given) and guard.joints else None
        if (
            not isinstance(fact, Fact)
            or (fact.default and not guard.is_affirmed)
            or (guard.joints[-1][1] == "or") != guard.is_affirmed
        ):
            continue
        within = (t for t in statement.tests[position + 1 :] if t.joints[: len(guard.joints)] == guard.joints)
        if any(t.place == guard.place and fact in t.fields and not isinstance(t.node, Given) for t in within):
            yield statement.mismatch("denial_differs", "inverted_guard", guard.place, (fact.name,), term=fact.name)


def is_negative(statement: Statement, test: Test) -> bool:
    """What it reads is itself named for something that is not so."""
    parts: list[Field | Term] = [*test.fields, *test.terms]
    names = [f"{part.name} {part.label}".replace("_", " ") for part in parts]
    return any(Passage(name, statement.lexicon.language).find(_negative(statement)) for name in names)


def _negative(statement: Statement) -> str:
    phrases = statement.text.phrases
    return f"{phrases.denial}|{phrases.exception}|{phrases.absence}"
