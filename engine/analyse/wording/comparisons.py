"""Words such as "more than" or "until" beside a comparison that says something else."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from engine.analyse.wording.passages import Passage, Word, akin
from engine.analyse.wording.statements import Mismatch, Statement, Test
from engine.model.expressions import Aggregate, Call, Constant, Expression, Read, parts, walk
from engine.model.types import DATE, DAY_OF_YEAR, PERCENT

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_WORDS_TO_A_NAME = 2
END_OF_DAY = 24 * 60
_WHOLE = Constant(1, PERCENT)
_DAYS = (DATE, DAY_OF_YEAR)


class Claim(NamedTuple):
    """What a text says of a bound: `sign` has the bound on its right, and ignores any denial."""

    sign: str
    start: int
    end: int
    bound: list[Word]  # the words that can name it
    is_denied: bool


class _Pair(NamedTuple):
    test: Test
    claim: Claim
    sign: str  # of the test, with the claim's bound on its right
    term: str


def claims(statement: Statement) -> list[Claim]:
    passage, phrases = statement.text, statement.text.phrases
    found = [(m, sign) for sign, pattern in phrases.before_bound.items() for m in passage.find(pattern)]
    if days := "|".join(name.lower() for name, p in statement.clause.parameters.items() if p.type in _DAYS):
        before_a_day = rf"(?=\W{{1,3}}\{{\{{\s*(?:{days})\b)"
        found += [
            (m, sign) for sign, word in phrases.before_day.items() for m in passage.find(f"(?:{word}){before_a_day}")
        ]
    found = [(m, sign) for m, sign in found if not any(_holds(other, m) for other, _ in found)]
    found.sort(key=lambda pair: pair[0].start())
    said = []
    for (match, sign), following in zip(found, [*(m.start() for m, _ in found[1:]), len(passage.plain)], strict=False):
        pause = re.search(r"[.,;:\n(]|\Z", passage.plain[match.end() : following])
        bound = passage.between(match.end(), match.end() + (pause.start() if pause else 0))
        said.append(Claim(sign, *match.span(), bound, passage.follows(phrases.denial, match.start(), 2)))
    for sign, pattern in phrases.after_bound.items():
        for match in passage.find(pattern):
            bound = passage.between(0, match.start())[-1:]
            said = [claim for claim in said if claim.bound[:1] != bound and claim.start not in range(*match.span())]
            said.append(Claim(sign, *match.span(), bound, False))
    return said


def _holds(outer: re.Match[str], inner: re.Match[str]) -> bool:
    return outer.start() <= inner.start() and inner.end() <= outer.end() and outer.span() != inner.span()


def parameter_of(claim: Claim, statement: Statement) -> str:
    """The figure that the phrase bounds. One word may come between, except before a duration."""
    for position, word in enumerate(claim.bound[:2]):
        if parameter := statement.clause.parameters.get(word.placeholder):
            return "" if position and parameter.type.is_duration else parameter.name
    return ""


def comparison_mismatches(statement: Statement) -> Iterator[Mismatch]:
    said = claims(statement)
    by_term: dict[str, list[list[_Pair]]] = defaultdict(list)
    for test in statement.tests if said else ():
        if isinstance(node := test.node, Call) and node.operation in (*OPPOSITE, "=="):
            pairs = list(_by_parameter(statement, test, node, said)) or list(_by_name(statement, test, node, said))
            for term in dict.fromkeys(pair.term for pair in pairs):
                by_term[term].append([pair for pair in pairs if pair.term == term])
    for term, tests in by_term.items():
        # Each comparison must put the bound itself on the side that the text does, and one must point the same way.
        ordered = [pairs for pairs in tests if pairs[0].sign in OPPOSITE] or tests
        wrong = [pairs for pairs in ordered if not any(p.sign in (p.claim.sign, OPPOSITE[p.claim.sign]) for p in pairs)]
        if wrong or not any(_same_way(statement, pair) for pairs in ordered for pair in pairs):
            test, claim, sign, _ = (wrong or ordered)[0][0]
            yield statement.mismatch(
                "comparison_differs",
                "comparison_differs",
                test.place,
                (term,),
                words=statement.text.quoted(claim.start, claim.end),
                term=term,
                sign=sign if test.is_affirmed else OPPOSITE.get(sign, "!="),
            )


def _by_parameter(statement: Statement, test: Test, comparison: Call, said: list[Claim]) -> Iterator[_Pair]:
    for parameter, is_on_right in signed_parameters(comparison):
        for claim in said:
            if parameter_of(claim, statement) == parameter and (sign := _sign(comparison, is_on_right)):
                yield _Pair(test, claim, sign, parameter)


def _by_name(statement: Statement, test: Test, comparison: Call, said: list[Claim]) -> Iterator[_Pair]:
    """The bound is the side whose facts and values the words after the phrase name."""
    figures = [side for side in comparison.arguments if isinstance(side, Constant)]
    if comparison.operation not in OPPOSITE or any(signed_parameters(comparison)) or figures not in ([], [_WHOLE]):
        return
    fields = [[node.field for node in walk(side) if isinstance(node, Read)] for side in comparison.arguments]
    left, right = ({stem for field in side for stem in statement.stems_of(field)} for side in fields)
    read = {statement.lexicon.language.stems(field.name) for side in fields for field in side}
    for claim in (claim for claim in said if not parameter_of(claim, statement)):
        words = claim.bound[:_WORDS_TO_A_NAME]
        on_left, on_right = (sum(any(akin(w.stem, stem) for stem in side) for w in words) for side in (left, right))
        if figures:
            is_whole = bool(words and statement.text.find(statement.text.phrases.whole, claim.end, words[0].end))
            on_left, on_right = (is_whole and side == _WHOLE for side in comparison.arguments)
        if "=" in claim.sign and any(isinstance(n, Call) and n.operation in ("min", "max") for n in statement.nodes):
            continue  # it words the cap
        if len(pair := tuple(word.stem for word in words)) > 1 and pair in statement.lexicon.field_names - read:
            continue  # it names something else
        if on_left != on_right and (sign := _sign(comparison, on_right > on_left)):
            yield _Pair(test, claim, sign, (fields[on_right > on_left] or fields[on_right < on_left])[0].name)


def signed_parameters(comparison: Call) -> Iterator[tuple[str, bool]]:
    """Each with whether raising it raises the right side against the left."""

    def signed(node: Expression, raises: bool) -> Iterator[tuple[str, bool]]:
        match node:
            case Constant() if node.parameter:
                yield node.parameter, raises
            case Call("negative", (argument,)):
                yield from signed(argument, not raises)
            case Call("-" | "/" | "days_between" | "hours_between", (first, second)):
                yield from signed(first, raises)
                yield from signed(second, not raises)
            case Aggregate():
                yield from signed(node.body, raises)
            case _:
                for part in parts(node):
                    yield from signed(part, raises)

    left, right = comparison.arguments
    yield from signed(left, False)
    yield from signed(right, True)


def _sign(comparison: Call, is_on_right: bool) -> str:
    """With the bound on the right. Against the end of a day, it is the sign against that day."""
    sign = comparison.operation if is_on_right else MIRRORED.get(comparison.operation, comparison.operation)
    match comparison.arguments[is_on_right]:
        case Call("at", (_, Constant(minutes, parameter=""))) if minutes == END_OF_DAY:
            return {"<": "<=", ">=": ">"}.get(sign, sign)
        case Call("at", (_, Constant(minutes))) if minutes:
            return ""  # a period up to an hour ends as the hour strikes, whatever the words
    return sign


def _same_way(statement: Statement, pair: _Pair) -> bool:
    """A finding's condition says what is wrong, and an exception's may; a text may say that, or what must be."""
    test, claim, sign, _ = pair
    holds = (sign == claim.sign) == test.is_affirmed
    is_demand = is_required(statement.text, claim.start)
    if test.role == "when" and statement.clause.finding:
        return holds != (not claim.is_denied and (is_demand or "=" in claim.sign))
    if test.role == "if" or (
        test.role == "when" and statement.clause.overrides and (is_demand or _takes_away(statement))
    ):
        return True
    return holds != claim.is_denied or (test.role == "when" and claim.is_denied)


def _takes_away(statement: Statement) -> bool:
    """It gives nothing, and its text says first what counts, and then that the rest does not."""
    text = statement.text
    gives_nothing = any(isinstance(r.formula, Constant) and r.formula.value == 0 for r in statement.clause.rules)
    return gives_nothing and bool(text.find(text.phrases.denial, text.sentence(0)[1]))


def is_required(passage: Passage, offset: int) -> bool:
    return bool(passage.find(passage.phrases.requirement, passage.sentence(offset)[0], offset))
