"""An operation for which the wording has no word at all: a `max` with nothing like "at least"."""

from collections.abc import Iterator

from engine.analyse.wording.passages import Passage
from engine.analyse.wording.shapes import name_of, operation_of, written_parts
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.diagnostics import Place
from engine.model.expressions import Call, Constant, Expression, Read, walk, walk_as_written
from engine.model.things import Fact

_UNSAID_BOUNDS = {"max": 0, "min": 1}  # nothing is negative, or more than the whole


def cue_mismatches(statement: Statement) -> Iterator[Mismatch]:
    language = statement.lexicon.language
    labels = ". ".join(rule.target.label for rule in statement.clause.rules if not rule.target.is_finding)
    passages = statement.text, statement.title, statement.message, Passage(labels, language)
    nodes = [(n, place) for f, place in statement.formulas if statement.wrote(place) for n in walk_as_written(f)]
    used = {use: place for node, place in nodes if (use := _use(node)) and not _bounds_a_period(statement, node)}
    for use, place in used.items():
        if (cue := language.phrases.cues.get(use)) and not any(passage.find(cue) for passage in passages):
            sign = use.rpartition(" ")[2]
            yield statement.mismatch("logic_not_in_wording", "no_word_for", place, (sign,), use=sign)
    for node, place in nodes:
        if name := _added_though_taken_away(statement, node):
            yield statement.mismatch("sign_differs", "added_by_name", place, (name,), term=name)
        elif _is_a_sum_kept_above_zero(node):
            yield statement.mismatch("sign_differs", "sum_above_zero", place, ("+",))
    yield from _signs_unused(statement, used)
    yield from _cap_unused(statement, passages[-1])
    yield from _kinds_of_day(statement)


def _signs_unused(statement: Statement, used: dict[str, Place]) -> Iterator[Mismatch]:
    """The text only takes away and the formulas only add or multiply, or the reverse."""
    text, phrases = statement.text, statement.text.phrases
    said = {"+": text.find(phrases.plus), "-": text.find(phrases.less)}
    for sign, opposite in (("+", "-"), ("-", "+")):
        if sign in used and opposite not in used and said[opposite] and not said[sign]:
            words = text.quoted(*said[opposite][0].span())
            yield statement.mismatch("sign_differs", "extreme_differs", used[sign], (sign,), words=words, use=sign)
    subtracts = any(operation_of(node) == "-" for formula, _ in statement.formulas for node in walk(formula))
    for found in text.find(phrases.reduced, *text.sentence(0))[:1] if "*" in used and not subtracts else ():
        words = text.quoted(*found.span())
        yield statement.mismatch("sign_differs", "nothing_subtracted", used["*"], ("-",), words=words)


def _cap_unused(statement: Statement, labels: Passage) -> Iterator[Mismatch]:
    """The text says "no more than", and the clause neither caps nor compares, nor sets a cap for another to use."""
    text, phrases = statement.text, statement.text.phrases
    uses = {operation_of(node) for formula, _ in statement.formulas for node in walk(formula)}
    rules = [rule for rule in statement.clause.rules if rule.target.type.is_numeric]
    if (
        rules
        and uses.isdisjoint(("min", "max", "clamp", "<", "<=", ">", ">="))
        and not labels.find(phrases.cues["min"])
    ):
        for found in text.find(phrases.capped)[:1]:
            words = text.quoted(*found.span())
            yield statement.mismatch("comparison_differs", "nothing_capped", rules[0].place, ("min",), words=words)


def _bounds_a_period(statement: Statement, node: Expression) -> bool:
    """A period starts with the latest of its starts, and ends with the earliest of its ends."""
    language, phrases = statement.lexicon.language, statement.text.phrases
    words = {"max": phrases.starts, "min": phrases.ends}.get(operation_of(node), "")
    if not words or node.type.is_numeric:
        return False
    rules = (rule for rule in statement.clause.rules if any(part is node for part in walk(rule.formula)))
    return any(language.has_any(language.stems(rule.target.name)[:1], words) for rule in rules)


def _added_though_taken_away(statement: Statement, node: Expression) -> str:
    """A discount that is added, or days of notice that are counted forwards."""
    language = statement.lexicon.language
    if not isinstance(node, Call) or not (node.operation == "+" or node.operation.startswith("add_")):
        return ""
    first, second = map(name_of, node.arguments)
    are_taken = [language.has_any(language.stems(name)[:1], language.phrases.deductions) for name in (first, second)]
    return second if are_taken == [False, True] else ""


def _is_a_sum_kept_above_zero(node: Expression) -> bool:
    """`max(a + b, 0)` was written for a difference."""
    if not isinstance(node, Call) or node.operation != "max" or getattr(node.arguments[-1], "value", None) != 0:
        return False
    inner = list(walk(node.arguments[0]))
    may_be_negative = any(isinstance(n, Read) and isinstance(n.field, Fact) and n.field.minimum != 0 for n in inner)
    return operation_of(inner[0]) == "+" and operation_of(inner[1]) != "-" and not may_be_negative


def _use(node: Expression) -> str:
    operation, operands = operation_of(node), written_parts(node)
    figures = [operand.value for operand in operands if isinstance(operand, Constant) and not operand.parameter]
    if operation.startswith("add_"):
        is_typed = any(isinstance(part, Constant) and not part.parameter for part in walk(operands[1]))
        return "" if is_typed else "date -" if operation_of(operands[1]) == "negative" else "date +"
    if operation in _UNSAID_BOUNDS and isinstance(node, Call) and _UNSAID_BOUNDS[operation] in figures:
        return ""
    return "" if operation == "+" and figures and operands[0].type.kind != "percent" else operation


def _kinds_of_day(statement: Statement) -> Iterator[Mismatch]:
    """Days that the text says are working days and are not, or working days that are moved off a holiday."""
    text, lengths = statement.text, [p for p in statement.clause.parameters.values() if p.type.is_duration]
    for found in text.find(text.phrases.no_saturdays):
        before = [p for word in text.between(0, found.start()) for p in lengths if p.name == word.placeholder]
        for length in (p for p in before[-1:] if not p.type.base_unit.startswith("working")):
            said = {"words": text.quoted(*found.span()), "term": length.name, "use": length.written}
            yield statement.mismatch("unit_differs", "bound_differs", length.place, (length.name,), **said)
    for formula, place in statement.formulas:
        for node in walk(formula) if statement.wrote(place) else ():
            if operation_of(node) == "non_holiday" and operation_of(written_parts(node)[0]) == "add_working_days":
                names = tuple(part.parameter for part in walk(node) if isinstance(part, Constant) and part.parameter)
                yield statement.mismatch("unit_differs", "working_day_moved", place, names)
