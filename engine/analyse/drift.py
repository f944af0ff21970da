"""Ways in which a clause's wording and its calculation could come apart."""

import re
from collections.abc import Iterator

from engine.analyse.context import AnalysisContext, formulas_of
from engine.analyse.naming import named
from engine.analyse.prose import Prose, prose_of, without_placeholders
from engine.load.nodes import Map, Text
from engine.model.calendar import is_endless
from engine.model.clauses import Clause, Parameter, Wording
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Call, Constant, Expansion, Expression, parts, walk_as_written
from engine.model.figures import IN_FORMULA, as_written, read_figure
from engine.model.messages import Message
from engine.model.types import CLOCK, DAY_OF_YEAR, NUMBER, PERCENT

_MOST_IN_ONE_TEXT = 20
_WHOLE_DAY = 24 * 60
_WITH_A_SCALE = ("round", "floor", "ceil")
_LITERAL = re.compile(rf"(?<![\w.])(?:{IN_FORMULA})")


def drift(context: AnalysisContext) -> Iterator[Diagnostic]:
    prose = prose_of(context.contract.language)
    for clause in context.contract.clauses.values():
        spec = context.specs[clause.id]
        for what, text in clause_texts(spec):
            yield from _typed_in_text(clause, what, text, prose, context)
        yield from _typed_in_formulas(clause, spec)
        yield from _parameters(clause, context.abstract)


def clause_texts(spec: Map) -> Iterator[tuple[str, Text]]:
    texts = {"title": spec["title"], "text": spec["text"], "message": spec.section("finding").get("message")}
    return ((what, text) for what, text in texts.items() if isinstance(text, Text))


def _typed_in_text(
    clause: Clause, what: str, text: Text, prose: Prose, context: AnalysisContext
) -> Iterator[Diagnostic]:
    figures = dict(_spelt_parameters(clause, text, prose)) | dict(prose.figures(text))
    display, reached = context.rulebook.program.display, 0
    for offset, figure in sorted(figures.items())[:_MOST_IN_ONE_TEXT]:
        if offset < reached:
            continue
        reached = offset + len(figure)
        same = next((p.name for p in clause.parameters.values() if display.part(p) == figure), None)
        advice = "leave_to_text" if what == "title" else "write_parameter" if same else "make_parameter"
        message = Message(
            "wording.figure_in_wording",
            figure=figure,
            part=Message(f"wording.{what}"),
            clause=named(clause),
            advice=Message(f"wording.{advice}", parameter=same or ""),
        )
        yield Diagnostic("figure_in_wording", message, text.place_at(offset))


def _spelt_parameters(clause: Clause, text: str, prose: Prose) -> Iterator[tuple[int, str]]:
    """Words that are no figure by themselves, but say what one of the clause's counts or ratios says."""
    words = {word: str(number) for number, word in enumerate(prose.idiom.small_numbers) if number > 1}
    values = {str(p.value) for p in clause.parameters.values() if p.type in (NUMBER, PERCENT)}
    if spelt := [word for word, value in (words | prose.idiom.ratios).items() if value in values]:
        for found in re.finditer(rf"\b(?:{'|'.join(spelt)})\b", without_placeholders(text), re.I):
            yield found.start(), found[0]


def _typed_in_formulas(clause: Clause, spec: Map) -> Iterator[Diagnostic]:
    typed = {constant for formula in _written_by(clause) for constant in _contract_figures(formula)}
    settings = spec.section("set")
    written = [*spec.listed("when"), *((formula, settings.places[name]) for name, formula in settings.items())]
    written += [(definition.written, definition.place) for definition in clause.definitions.values()]
    for formula, place in written if typed else ():
        for literal, literal_place in _literals(formula, place):
            if (constant := Constant(*read_figure(literal))) in typed:
                typed.remove(constant)
                message = Message("wording.figure_in_formula", figure=literal, clause=named(clause))
                yield Diagnostic("figure_in_formula", message, literal_place)


def _written_by(clause: Clause) -> Iterator[Expression]:
    yield from formulas_of(clause)
    yield from (definition.shown for definition in clause.definitions.values() if definition.shown)


def _literals(formula: object, place: Place) -> Iterator[tuple[str, Place]]:
    unquoted = re.sub(r"\"[^\"]*\"|'[^']*'", lambda found: " " * len(found[0]), as_written(formula))
    for found in _LITERAL.finditer(unquoted):
        yield found[0], formula.place_at(found.start()) if isinstance(formula, Text) else place


def _contract_figures(formula: Expression) -> Iterator[Constant]:
    match formula:
        case Constant() if not (formula.parameter or _is_neutral(formula)):
            yield formula
        case Call(operation, (rounded, _)) if operation in _WITH_A_SCALE:
            yield from _contract_figures(rounded)
        case Call("add_days" | "+" | "-", (start, Constant(1, step) | Call("negative", (Constant(1, step),)))) if (
            step.base_unit == "days"
        ):  # the day after, the day before, or both ends counted
            yield from _contract_figures(start)
        case _:
            for part in formula.arguments if isinstance(formula, Expansion) else parts(formula):
                yield from _contract_figures(part)


def _is_neutral(constant: Constant) -> bool:
    """Nothing, the whole, and the edges of a day or year are arithmetic, not terms of a contract."""
    value, found = constant.value, constant.type
    if found.is_numeric:
        return bool(value == 0 or (value == 1 and found in (NUMBER, PERCENT)))
    if found == CLOCK:
        return value in (0, _WHOLE_DAY)
    return bool(value == 1) if found == DAY_OF_YEAR else not found.is_ordered or is_endless(value)


def _parameters(clause: Clause, abstract: bool) -> Iterator[Diagnostic]:
    nodes = (node for formula in _written_by(clause) for node in walk_as_written(formula))
    computing = {node.parameter for node in nodes if isinstance(node, Constant)}
    in_text, in_message = _named(clause.text), _named(clause.finding.message) if clause.finding else set()
    for name, parameter in clause.parameters.items():
        if name in computing and name not in in_text:
            message = Message("wording.parameter_not_in_wording", parameter=name, clause=named(clause))
            yield Diagnostic("parameter_not_in_wording", message, parameter.place)
        elif name not in computing | in_text | in_message and not abstract:
            message = Message("wording.unused_parameter", parameter=name, clause=named(clause))
            yield Diagnostic("unused_parameter", message, parameter.place, "warning")


def _named(wording: Wording) -> set[str]:
    return {part.name for part in wording.parts if isinstance(part, Parameter)}
