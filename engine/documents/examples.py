"""Worked examples. Only an example's name and request are printed: every other figure is computed now."""

from collections.abc import Collection, Iterator

from engine import Diagnostic, Refusal, Rulebook, RulebookError
from engine.documents.model import Block, Heading, anchor, paragraph
from engine.documents.outcome import outcome
from engine.documents.tables import table_blocks
from engine.documents.templates import words_in
from engine.documents.worded_steps import explained
from engine.documents.working import Json, Step, facts_grid, is_nought, steps_grid, steps_of
from engine.evaluate.request import RequestReader
from engine.load.examples import Example
from engine.model.contract import Output
from engine.model.expressions import Read
from engine.model.messages import Message
from engine.model.things import Field

MOST_SHOWN = 50


def worked_examples(rulebook: Rulebook, clauses: Collection[str]) -> list[Block]:
    """Those marked `show` that use none but these clauses."""
    words = words_in(rulebook.contract.language)["examples"]
    shown = [example for example in rulebook.examples if example.show]
    if len(shown) > MOST_SHOWN:
        message = Message("documents.too_many_examples", most=MOST_SHOWN)
        raise RulebookError([Diagnostic("limit_exceeded", message, shown[MOST_SHOWN].place)])
    left_out = {name for name, clause in rulebook.contract.clauses.items() if clause.active and name not in clauses}
    blocks: list[Block] = []
    number = 0
    for example in shown:
        variant = rulebook.for_example(example)
        try:
            response = explained(variant, example.question, example.request)
        except Refusal:
            body: list[Block] = [paragraph(words["refused"])]
        else:
            if any(step["clause"] in left_out for step in response["trace"]):
                continue
            body = list(_worked(variant, example, response))
        number += 1
        blocks += [Heading(2, words["numbered"].format(number, example.name), anchor("example", example.name)), *body]
    heading = Heading(1, words["title"], anchor("part", "examples"), new_page=True)
    return [heading, paragraph(words["introduction"]), *blocks] if blocks else []


def _worked(rulebook: Rulebook, example: Example, response: Json) -> Iterator[Block]:
    contract = rulebook.contract
    words, question = words_in(contract.language)["examples"], rulebook.question(example.question)
    for name, option in example.readings.items():
        reading = contract.readings[name]
        yield paragraph(words["under_reading"].format(reading.title, reading.options[option]))
    for table in (contract.tables[name] for name in example.tables or ()):
        yield paragraph(words["supplied"].format(table.title))
        yield from table_blocks(rulebook, table, anchored=False)
    root, _ = RequestReader(contract, question).read(example.request)
    yield from facts_grid(rulebook, root)
    answered = set(_answered(question.outputs))
    yield from steps_grid(rulebook, [step for step in steps_of(rulebook, response) if _is_telling(step, answered)])
    yield from outcome(rulebook, response, brief=True)


def _answered(outputs: tuple[Output, ...]) -> Iterator[Field]:
    for output in outputs:
        if isinstance(output.formula, Read):
            yield output.formula.field
        yield from _answered(output.outputs)


def _is_telling(step: Step, answered: set[Field]) -> bool:
    """Short of the answer's own figures, an example passes over the calendar and over whatever comes to nothing."""
    target, traced = step.rule.target, step.traced
    if target in answered:
        return True
    if target.type.is_numeric:
        return not is_nought(traced) or bool(traced["overrides"] and not traced["formula"])
    return not step.is_date and not traced["detail"]
