"""An `and` where the wording has "or", or the reverse."""

from collections.abc import Iterator
from itertools import combinations

from engine.analyse.wording.passages import Passage
from engine.analyse.wording.statements import Mismatch, Statement, Test
from engine.model.expressions import Constant, Given, parts

_MOST_TESTS = 32
_WORDS_TO_THE_NEXT = 4


def joint_mismatches(statement: Statement) -> Iterator[Mismatch]:
    text = statement.text
    tests = [test for test in statement.tests if test.joints and not _is_guard(test, statement)][:_MOST_TESTS]
    anchors = [statement.anchors(test, text) for test in tests]
    taken = {start for spans in anchors for start, _ in spans}
    for (one, here), (other, there) in combinations(zip(tests, anchors, strict=True), 2):
        shared = [mine for mine, theirs in zip(one.joints, other.joints, strict=False) if mine == theirs]
        if not shared or one.place != other.place or _are_alternatives(one, other):
            continue
        operator = shared[-1][1]
        if len(here) == len(there) == 1 and here != there:
            (_, start), (end, _) = sorted((*here, *there))
            if any(start <= offset < end for offset in taken) or text.sentence(start) != text.sentence(end):
                continue
            turned = {_is_turned(statement, test, spans[0][0]) for test, spans in ((one, here), (other, there))}
            worded = _joint_between(text, start, end)
            is_wrong = (
                len(turned) == 1
                and bool(worded)
                and one.joints == other.joints
                and (worded == operator) == turned.pop()
            )
        else:
            is_wrong = False
        is_choice = operator == "or" and one.joints == other.joints and _is_substantial(one) and _is_substantial(other)
        if is_wrong or (is_choice and not _say_the_same(one, other, statement) and _offers_no_choice(statement)):
            subjects = one.subject, other.subject
            yield statement.mismatch(
                "connective_differs", "joint_differs", one.place, subjects, terms=list(subjects), operator=operator
            )
            return


def _is_guard(test: Test, statement: Statement) -> bool:
    others = (other for other in statement.tests if not isinstance(other.node, Given))
    return isinstance(test.node, Given) and any(test.fields[0] in other.fields for other in others)


def _is_substantial(test: Test) -> bool:
    """Something that a text would say, and not a guard against zero or a missing fact."""
    with_zero = any(isinstance(side, Constant) and side.value == 0 for side in parts(test.node))
    return test.is_affirmed and not with_zero and not isinstance(test.node, Given)


def _say_the_same(one: Test, other: Test, statement: Statement) -> bool:
    """Two ways of knowing one thing, which a text says once. The two ends of a period are not."""
    signs = {getattr(test.node, "operation", " ")[0] for test in (one, other)}
    stems = statement.lexicon.language.stems
    mine, theirs = ({stem for field in test.fields for stem in stems(field.name)} for test in (one, other))
    return bool(mine & theirs) and signs != {"<", ">"}


def _are_alternatives(one: Test, other: Test) -> bool:
    """Two options of one choice, or two figures for one fact: running text joins these with either word."""
    same_choice = {term.choice for term in one.terms} & {term.choice for term in other.terms}
    are_equalities = "==" in (getattr(one.node, "operation", ""), getattr(other.node, "operation", ""))
    are_givens = isinstance(one.node, Given) and isinstance(other.node, Given) and one.role != "when"
    return bool(same_choice) or are_givens or (are_equalities and one.fields[:1] == other.fields[:1])


def _joint_between(text: Passage, start: int, end: int) -> str:
    words = {"and": text.phrases.both, "or": text.phrases.either}
    found = [name for name, pattern in words.items() if text.find(pattern, start, end)]
    if len(found) != 1 or text.find(f"{text.phrases.exception}|{text.phrases.denial}", start, end):
        return ""
    return found[0] if text.follows(words[found[0]], end, _WORDS_TO_THE_NEXT) else ""


def _offers_no_choice(statement: Statement) -> bool:
    """No "or" and no list anywhere. A finding's "and" becomes the `or` of what is wrong."""
    phrases, is_finding = statement.text.phrases, bool(statement.clause.finding)
    words = f"{phrases.either}|{phrases.also}|{phrases.outside}" + (f"|{phrases.both}" if is_finding else "")
    passages = statement.text, statement.message
    return "\n" not in statement.text.plain.strip() and not any(passage.find(words) for passage in passages)


def _is_turned(statement: Statement, test: Test, offset: int) -> bool:
    """Whether the text says what must be, where the logic tests for the opposite."""
    if test.compares:
        return bool(statement.clause.finding) and test.role == "when"
    return not test.is_affirmed and not statement.text.follows(statement.text.phrases.denial, offset, 2)
