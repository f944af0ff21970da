"""Parameters that stand in one another's place in the text."""

from collections.abc import Iterator
from itertools import combinations

from engine.analyse.wording.claims import OPPOSITE
from engine.analyse.wording.passages import Word, akin
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.expressions import Call, Conditional, Constant, Expression, Logic, Read, parts, walk
from engine.model.types import CLOCK

_MOST_PARAMETERS = 16


def misplaced_parameters(statement: Statement) -> Iterator[Mismatch]:
    text, parameters = statement.text, statement.clause.parameters
    slots = [word for word in text.words if word.placeholder in parameters]
    for slot in slots:
        found = parameters[slot.placeholder].type
        for pattern, fits in (
            (text.phrases.before_clock, found == CLOCK),
            (text.phrases.before_singular, not found.unit),
        ):
            before = text.find(rf"(?:{pattern})(?=\s+\Z)", 0, slot.start)
            if before and not fits:
                name, words = slot.placeholder, text.quoted(*before[0].span())
                place = statement.place_in(text, slot.start)
                yield statement.mismatch("parameter_misplaced", "wrong_kind", place, (name,), term=name, words=words)
    company = _company(statement)
    computing = {node.parameter for node in statement.nodes if isinstance(node, Constant)}
    for one, other in combinations(list(dict.fromkeys(s.placeholder for s in slots))[:_MOST_PARAMETERS], 2):
        if parameters[one].value == parameters[other].value:
            continue
        mine, theirs = (company[a] - company[b] - statement.title.stems for a, b in ((one, other), (other, one)))
        here, there = (words_around(statement, name) for name in (one, other))
        here, there = here - there, there - here
        kept, crossed = _shared(mine, here) + _shared(theirs, there), (_shared(mine, there), _shared(theirs, here))
        is_telling = all(crossed) or ({one, other} <= computing and not kept)
        if (is_telling and sum(crossed) > 2 * kept) or _runs_backwards(statement, one, other):
            place = statement.place_in(text, text.placeholders(one)[0].start)
            yield statement.mismatch("parameter_misplaced", "exchanged", place, (one, other), terms=[one, other])


def _runs_backwards(statement: Statement, first: str, second: str) -> bool:
    """As in "from 9 mm to 7 mm". Days and hours come round again, so they may, but not within one year."""
    low, high = (statement.clause.parameters[name] for name in (first, second))
    start, end = statement.text.phrases.span
    span = rf"(?:{start})(?= \{{\{{\s*{first.lower()}\s*\}}\}} (?:{end}) \{{\{{\s*{second.lower()}\b)"
    years = {
        day.parameter: node.arguments[1]
        for node in statement.nodes
        if isinstance(node, Call) and node.operation == "of" and isinstance(day := node.arguments[0], Constant)
    }
    is_straight = bool(low.type.unit) or (first in years and years[first] == years.get(second))
    return low.type == high.type and is_straight and low.value > high.value and bool(statement.text.find(span))


def _shared(company: set[str], words: set[str]) -> int:
    return sum(any(akin(stem, word) for word in words) for stem in company)


def words_around(statement: Statement, name: str) -> set[str]:
    """The words of its phrase: up to a pause or conjunction, where one parts it from the next figure."""
    text, found = statement.text, set()
    slots = [word for word in text.words if word.placeholder in statement.clause.parameters]

    def parting(first: Word, second: Word) -> int:
        gap = first.end, second.start
        pauses = [offset for offset in range(*gap) if text.plain[offset] in ",:"]
        joints = [match.start() for match in text.find(f"{text.phrases.both}|{text.phrases.either}", *gap)]
        return (pauses or joints or [first.end])[0]

    for position, slot in enumerate(slots):
        if slot.placeholder == name:
            start, end = text.sentence(slot.start)
            if position and slots[position - 1].start >= start:
                start = parting(slots[position - 1], slot)
            if position + 1 < len(slots) and slots[position + 1].start < end:
                end = parting(slot, slots[position + 1])
            found |= {word.stem for word in text.between(start, end) if word.stem}
    return found


def _company(statement: Statement) -> dict[str, set[str]]:
    """For each parameter, the words of its name and of what it is compared with, chosen by or given to."""
    stems = statement.lexicon.language.stems
    company = {name: set(stems(name)) for name in statement.clause.parameters}

    def words_of(formula: Expression) -> set[str]:
        nodes = list(walk(formula))
        found = {stem for node in nodes if isinstance(node, Read) for stem in statement.stems_of(node.field)}
        return found | {
            stem for node in nodes for term in statement.lexicon.terms_of(node) for stem in stems(term.label)
        }

    def visit(node: Expression, words: set[str]) -> None:
        match node:
            case Constant() if node.parameter in company:
                company[node.parameter] |= words
            case Conditional(condition, then, otherwise):
                visit(condition, set())
                visit(then, words | words_of(condition))
                visit(otherwise, words)
            case Call(operation) if operation in OPPOSITE or operation == "==" or operation.startswith("add_"):
                for part in parts(node):
                    visit(part, words | words_of(node))
            case _:
                for part in parts(node):
                    visit(part, set() if isinstance(node, Logic) else words)

    for rule in statement.clause.rules:
        visit(rule.formula, set() if rule.target.is_finding else statement.stems_of(rule.target))
    for condition in statement.clause.conditions:
        visit(condition, set())
    return company
