"""Worked examples. Only an example's name and request are printed: every other figure is computed now."""

from collections.abc import Collection

from api.documents.model import Block, Bullets, Heading, Paragraph, Span, anchor, line, paragraph
from api.documents.templates import words_in
from api.documents.working import Json, facts_grid, shown_steps, steps_grid
from api.statement import statement_of
from engine import Refusal, Rulebook
from engine.evaluate.request import RequestReader
from engine.load.examples import Example
from engine.model.types import Type


def worked_examples(rulebook: Rulebook, clauses: Collection[str]) -> list[Block]:
    """Those marked `show` that use none but these clauses."""
    words = words_in(rulebook.contract.language)["examples"]
    blocks: list[Block] = []
    number = 0
    for example in (example for example in rulebook.examples if example.show):
        variant = rulebook.with_readings(example.readings)
        try:
            response = variant.answer(example.question, example.request, trace=True)
        except Refusal:
            body: list[Block] = [paragraph(words["refused"])]
        else:
            if not example.readings and any(step["clause"] not in clauses for step in response["trace"]):
                continue
            body = _worked(variant, example, response)
        number += 1
        blocks += [Heading(2, words["numbered"].format(number, example.name), anchor("example", example.name)), *body]
    heading = Heading(1, words["title"], anchor("part", "examples"), new_page=True)
    return [heading, paragraph(words["introduction"]), *blocks] if blocks else []


def _worked(rulebook: Rulebook, example: Example, response: Json) -> list[Block]:
    contract = rulebook.contract
    words, question = words_in(contract.language), rulebook.question(example.question)
    root, _ = RequestReader(contract, question).read(example.request)
    steps = shown_steps(rulebook, response)
    if not any(_is_date(rulebook, step) for step in steps[-1:]):  # an example about an amount skips the calendar
        steps = [step for step in steps if not _is_date(rulebook, step) or step["overrides"]]
    blocks: list[Block] = [
        paragraph(
            words["examples"]["under_reading"].format(
                contract.readings[name].title, contract.readings[name].options[option]
            )
        )
        for name, option in example.readings.items()
    ]
    blocks += [*facts_grid(rulebook, root, ""), *steps_grid(rulebook, steps, "")]
    statement = statement_of(rulebook, response)
    if statement.findings:
        blocks.append(Bullets(tuple(line(f"{f['message']} ({f['article']})") for f in statement.findings)))
    return blocks + [
        Paragraph(line(f"{label}: ", Span(figure, "strong")), "total") for label, figure in statement.figures[:1]
    ]


def _is_date(rulebook: Rulebook, step: Json) -> bool:
    types: list[Type] = [
        r.target.type for r in rulebook.contract.clauses[step["clause"]].rules if r.target.name == step["name"]
    ]
    return types[0].kind in ("date", "time", "deadline", "clock", "day_of_year")
