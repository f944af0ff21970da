"""A response laid out for a person: its steps by subject, and its result in the rulebook's own number format."""

import shutil
import textwrap
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import groupby
from typing import Any

from engine import Rulebook
from engine.model.amounts import amounts_of, can_hold, is_held
from engine.model.contract import Output
from engine.model.messages import Message, in_language

Json = dict[str, Any]


@dataclass
class Listing:
    label: str
    columns: list[str]
    rows: list[list[str]]


@dataclass
class Statement:
    sections: list[tuple[str, list[Json]]]  # consecutive steps about one subject
    figures: list[tuple[str, str]] = field(default_factory=list)
    listings: list[Listing] = field(default_factory=list)
    findings: list[Json] = field(default_factory=list)
    is_held: bool = False


def statement_of(rulebook: Rulebook, response: Json, full: bool = False) -> Statement:
    """Unless `full`, a minor step is shown only where an exception decided it.

    Nor is an exception mentioned that only waits for an optional fact, or that is for another product.
    """
    steps = [step for step in response.get("trace", ()) if full or not step["detail"] or step["overrides"]]
    if not full:
        steps = [{**s, "not_applied": [e for e in s["not_applied"] if not e["detail"]]} for s in steps]
    statement = Statement([(about, list(same)) for about, same in groupby(steps, lambda step: step["subject"])])
    contract, result = rulebook.contract, response["result"]
    # The main amount leads. That it may be paid goes without saying; that it may not is said beside it.
    question = rulebook.question(response["question"])
    outputs = sorted(question.outputs, key=lambda output: output.name != contract.roles.amount)
    amounts = [result[output.name] for output in amounts_of(contract, question) if output.name in result]
    if amounts and can_hold(contract, question):
        outputs = [output for output in outputs if output.name != contract.roles.payable]
    _add(statement, rulebook, tuple(outputs), result, "")
    statement.is_held = is_held(contract, result) and any(Decimal(amount or 0) for amount in amounts)
    if statement.is_held:
        label, figure = statement.figures[0]
        statement.figures[0] = in_language(Message("documents.held_label", label=label), contract.language), figure
    return statement


def held_notice(rulebook: Rulebook) -> str:
    return in_language(Message("documents.held"), rulebook.contract.language)


def _add(statement: Statement, rulebook: Rulebook, outputs: tuple[Output, ...], result: Json, within: str) -> None:
    def shown(output: Output, record: Json) -> str:
        assert output.formula
        return rulebook.program.display.written(record.get(output.name), output.formula.type)

    for output in (output for output in outputs if output.name in result):
        items = result[output.name]
        if output.kind == "findings":
            statement.findings += items
        elif output.kind == "value" and not within:
            statement.figures.append((output.label, shown(output, result)))
        elif output.kind == "list" and items:
            columns = [c for c in output.outputs if c.kind == "value" and any(c.name in item for item in items)]
            rows = [[shown(column, item) for column in columns] for item in items]
            label = f"{within} › {output.label}" if within else output.label
            statement.listings.append(Listing(label, [column.label for column in columns], rows))
            for item, row in zip(items, rows, strict=True):
                _add(statement, rulebook, output.outputs, item, " ".join([label, *row[:1]]))


def terminal_width() -> int:
    return max(60, min(shutil.get_terminal_size((100, 24)).columns, 120))


def plain_statement(rulebook: Rulebook, response: Json, full: bool = False) -> str:
    width = terminal_width()
    statement, words = statement_of(rulebook, response, full), rulebook.program.display.vocabulary["statement"]

    def wrapped(text: str, indent: int = 2, hanging: int = 2) -> str:
        return textwrap.fill(text, width, initial_indent=" " * indent, subsequent_indent=" " * (indent + hanging))

    lines = [
        wrapped(f"{rulebook.question(response['question']).label} · {rulebook.title}", 0, 0),
        f"{rulebook.id} {rulebook.version} · {rulebook.digest[:19]}",
        "─" * width,
    ]
    for about, steps in statement.sections:
        lines += ["", about]
        for step in steps:
            lines.append(wrapped(f"{step['label']}: {step['display']}  [{step['article']}, {step['title']}]", 2, 4))
            lines += [wrapped(reason, 6) for reason in _reasons(step, words)]
    notes = {
        "assumptions": [note["message"] for note in response["assumptions"]],
        "readings": [note["message"] for note in response["readings"]],
        "findings": [
            f"{words[f['severity']]} · {f['subject']}: {f['message']} [{f['article']}]" for f in statement.findings
        ],
    }
    for heading, listed in notes.items():
        lines += ["", words[heading], *(wrapped(f"- {note}") for note in listed)] if listed else []
    for listing in statement.listings:
        lines += ["", listing.label, tabulated(listing, width)]
    if statement.is_held:
        lines += ["", wrapped(held_notice(rulebook), 0, 0)]
    # The first figure of a result is the one that matters most, so it ends up just above the prompt.
    return "\n".join([*lines, "", "─" * width, *(f"{label}: {shown}" for label, shown in reversed(statement.figures))])


def _reasons(step: Json, words: dict[str, str]) -> list[str]:
    return [
        *(f"{words['because']} {condition}" for condition in step["conditions"]),
        *([f"= {step['formula']}"] if step["formula"] else []),
        *(f"{words['not_applied']} «{e['title']}» ({e['article']}): {e['reason']}" for e in step["not_applied"]),
    ]


def tabulated(listing: Listing, width: int) -> str:
    """A table where it fits the terminal; otherwise one block for each row."""
    lines = [listing.columns, *listing.rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    if sum(widths) + 2 * len(widths) <= width:
        return "\n".join("".join(f"  {c:<{w}}" for c, w in zip(line, widths, strict=True)).rstrip() for line in lines)
    labels = max(map(len, listing.columns))
    blocks = ([f"  {c:<{labels}}  {v}" for c, v in zip(listing.columns, row, strict=True)] for row in listing.rows)
    return "\n\n".join(map("\n".join, blocks))
