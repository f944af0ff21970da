"""Words such as "more than" or "until" beside a comparison that says something else."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from engine.analyse.wording.claims import OPPOSITE, Claim, claims
from engine.analyse.wording.passages import Word, akin
from engine.analyse.wording.statements import Mismatch, Statement, Test
from engine.model.expressions import Aggregate, Call, Constant, Expression, Read, parts
from engine.model.types import PERCENT

END_OF_DAY = 24 * 60
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}
_WORDS_TO_A_NAME = 3
_WHOLE = Constant(1, PERCENT)


class _Pair(NamedTuple):
    test: Test
    claim: Claim
    sign: str  # of the test, with the claim's bound on its right
    term: str


def comparison_mismatches(statement: Statement) -> Iterator[Mismatch]:
    said = [claim for passage in (statement.text, statement.message) for claim in claims(passage, statement.clause)]
    comparisons = [(t, t.node) for t in statement.tests if isinstance(t.node, Call) and t.node.operation in MIRRORED]
    by_term: dict[str, list[list[_Pair]]] = defaultdict(list)
    for test, node in comparisons if said else ():
        pairs = list(_by_parameter(test, node, said)) or list(_by_name(statement, test, node, said))
        for term in dict.fromkeys(pair.term for pair in pairs):
            by_term[term].append([pair for pair in pairs if pair.term == term])
    for tests in by_term.values():
        # Each comparison must put the bound itself on the side that the text does, and point the same way,
        # unless it only leads to another that does.
        ordered = [pairs for pairs in tests if pairs[0].sign in OPPOSITE] or tests
        wrong = [pairs for pairs in ordered if not any(p.sign in (p.claim.sign, OPPOSITE[p.claim.sign]) for p in pairs)]
        contrary = [pairs for pairs in ordered if not any(_same_way(statement, pair) for pair in pairs)]
        has_one_role = len({pairs[0].test.role for pairs in ordered}) == 1
        for pairs in (wrong or (contrary if has_one_role or contrary == ordered else []))[:1]:
            yield _mismatch(statement, pairs[0])
    open_tests = [(test, node) for test, node in comparisons if _is_between_facts(node) and test.role != "if"]
    if not by_term and len(open_tests) == 1:
        yield from _strictness(statement, *open_tests[0], [claim for claim in said if not claim.parameter])


def _strictness(statement: Statement, test: Test, comparison: Call, said: list[Claim]) -> Iterator[Mismatch]:
    """With one comparison and words that name neither side, all that can be told is whether equality counts."""
    sign = comparison.operation if test.is_affirmed else OPPOSITE[comparison.operation]
    verbs = [claim for claim in said if claim.passage.find(claim.passage.phrases.strict_verb, claim.start, claim.end)]
    if "=" in sign and verbs and not (test.role == "when" and not statement.clause.finding and verbs[0].is_denied):
        yield _mismatch(statement, _Pair(test, verbs[0], comparison.operation, test.subject))


def _mismatch(statement: Statement, pair: _Pair) -> Mismatch:
    test, claim, sign, term = pair
    shown = sign if test.is_affirmed else OPPOSITE.get(sign, "!=")
    code = "comparison_differs"
    return statement.mismatch(code, code, test.place, (term,), words=claim.words, term=term, sign=shown)


def _by_parameter(test: Test, comparison: Call, said: list[Claim]) -> Iterator[_Pair]:
    for leaf, is_on_right in signed_leaves(comparison):
        for claim in said if isinstance(leaf, Constant) and leaf.parameter else ():
            if claim.parameter == getattr(leaf, "parameter", ""):
                yield _Pair(test, claim, _sign(comparison, is_on_right, claim), claim.parameter)


def _by_name(statement: Statement, test: Test, comparison: Call, said: list[Claim]) -> Iterator[_Pair]:
    """The words before the phrase name one side, and those after it the other."""
    if not _is_between_facts(comparison):
        return
    reads = [(leaf.field, side) for leaf, side in signed_leaves(comparison) if isinstance(leaf, Read)]
    stems = statement.lexicon.language.stems
    left, right = (
        {s for f, side in reads if side == wanted for s in statement.stems_of(f)} for wanted in (False, True)
    )
    is_capped = any(isinstance(node, Call) and node.operation in ("min", "max") for node in statement.nodes)

    def leaning(words: list[Word]) -> int:
        """Towards the right side."""
        named = [[any(akin(w.stem, s) for s in side) for side in (left - right, right - left)] for w in words]
        return sum(on_right - on_left for on_left, on_right in named)

    for claim in (claim for claim in said if not claim.parameter and not (is_capped and "=" in claim.sign)):
        bound, passage = claim.bound[:_WORDS_TO_A_NAME], claim.passage
        others = statement.lexicon.field_names - {stems(field.name) for field, _ in reads}
        if len(bound) > 1 and (bound[0].stem, bound[1].stem) in others:
            continue
        if _WHOLE in comparison.arguments:
            is_whole = bound and passage.find(passage.phrases.whole, claim.end, bound[-1].end)
            score = (1 if comparison.arguments[1] == _WHOLE else -1) if is_whole else 0
        elif not bound and passage.find(passage.phrases.prevailing, claim.start, claim.end):
            score = next(filter(None, (-leaning([word]) for word in claim.subject)), 0)
        else:
            score = leaning(bound if passage.find(passage.phrases.strict_verb, claim.start, claim.end) else bound[:2])
        if score and reads:
            term = next((field.name for field, side in reads if side == (score > 0)), reads[0][0].name)
            sign = _sign(comparison, score > 0, claim)
            yield _Pair(test, claim, _loosely(sign, claim) if passage is statement.message else sign, term)


def _is_between_facts(comparison: Call) -> bool:
    has_parameter = any(isinstance(leaf, Constant) and leaf.parameter for leaf, _ in signed_leaves(comparison))
    figures = [side for side in comparison.arguments if isinstance(side, Constant) and side != _WHOLE]
    return comparison.operation in OPPOSITE and not has_parameter and not figures


def signed_leaves(comparison: Call) -> Iterator[tuple[Expression, bool]]:
    """Each figure and fact, with whether raising it raises the right side against the left."""

    def signed(node: Expression, raises: bool) -> Iterator[tuple[Expression, bool]]:
        match node:
            case Constant() | Read():
                yield node, raises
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


def _sign(comparison: Call, is_on_right: bool, claim: Claim) -> str:
    """With the bound on the right. Against the end of a day, it is the sign against that day."""
    sign = comparison.operation if is_on_right else MIRRORED[comparison.operation]
    match comparison.arguments[is_on_right]:
        case Call("at", (_, Constant(minutes, parameter=""))) if minutes == END_OF_DAY:
            return {"<": "<=", ">=": ">"}.get(sign, sign)
        case Call("at", (_, Constant(minutes))) if minutes:  # a period may end as its hour strikes, or just after
            return _loosely(sign, claim)
    return sign


def _loosely(sign: str, claim: Claim) -> str:
    """Only its direction counts."""
    return claim.sign if sign[0] == claim.sign[0] else OPPOSITE[claim.sign]


def _same_way(statement: Statement, pair: _Pair) -> bool:
    """A finding's condition says what is wrong, and an exception's may; a text may say that, or what must be."""
    test, claim, sign, _ = pair
    holds, clause = (sign == claim.sign) == test.is_affirmed, statement.clause
    if test.role == "when" and clause.finding:
        return holds != (not claim.is_denied and (claim.is_demand or "=" in claim.sign))
    if test.role == "when" and clause.overrides and (claim.is_demand or _takes_away(statement)):
        return True
    if test.role == "if" or (test.role == "set" and _is_for_the_opposite(statement, test)):
        return True
    may_be_a_cap = claim.is_denied and not claim.passage.find(claim.passage.phrases.prevailing, claim.start, claim.end)
    return holds != claim.is_denied or (test.role == "when" and may_be_a_cap)


def _takes_away(statement: Statement) -> bool:
    """It gives nothing, and its text says first what counts, and then that the rest does not."""
    text = statement.text
    gives_nothing = any(isinstance(r.formula, Constant) and r.formula.value == 0 for r in statement.clause.rules)
    return gives_nothing and bool(text.find(text.phrases.denial, text.sentence(0)[1]))


def _is_for_the_opposite(statement: Statement, test: Test) -> bool:
    """It sets a value that is named for being outside what the text describes, or is only a step to another."""
    stems, outside = statement.lexicon.language.stems, statement.text.phrases.outside.split("|")
    targets = [rule.target for rule in statement.clause.rules if rule.target.type == test.node.type]
    return all(target in statement.fields for target in targets) or any(
        stems(target.name)[:1] == stems(word) for target in targets for word in outside
    )
