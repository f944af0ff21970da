"""Declaring facts, values, lists, groups and articles, with names made from their labels."""

import re
from collections.abc import Iterator
from typing import Any

from engine.check.formulas import RESERVED_FUNCTIONS
from engine.editing.figures import Unreadable, free_name, name_from
from engine.editing.workcopy import Path, Workcopy
from engine.model.contract import Contract, Output
from engine.model.figures import plain_text
from engine.model.things import Field
from engine.operations import FUNCTIONS

# A type as one menu offers it. `choice:NAME` and `set:NAME` come with each list.
KINDS = ("boolean", "percent", "money", "number", "integer", "quantity", "duration", "date", "time", "text")
_UNIT = re.compile(r"[^\W\d]\w*(/[^\W\d]\w*)?|°\w+")


def type_spec(kind: str, unit: str, contract: Contract) -> dict[str, str]:
    name, _, choice = kind.partition(":")
    if name in ("choice", "set") and choice in contract.choices:
        return {"type": name, "of": choice}
    if kind not in KINDS:
        raise Unreadable("required")
    if kind == "quantity" and not _UNIT.fullmatch(unit):
        raise Unreadable("not_a_unit")
    return {"type": kind} | (
        {"unit": "days" if kind == "duration" else unit} if kind in ("quantity", "duration") else {}
    )


def new_name(label: str, contract: Contract) -> str:
    """Apart from every other name of the contract, so that no formula changes its meaning."""
    if not (stem := name_from(label)):
        raise Unreadable("needs_letters")
    fields = (one.name for one in (*contract.facts, *contract.values))
    options = (option for choice in contract.choices.values() for option in choice.options)
    of_clauses = (name for c in contract.clauses.values() for name in (*c.parameters, *c.definitions))
    things = (name for thing in contract.things.values() for name in (thing.name, thing.key))
    named = {*contract.groups, *contract.tables, *contract.choices, *RESERVED_FUNCTIONS, *FUNCTIONS}
    return free_name(stem, {*fields, *options, *of_clauses, *things, *named})


def require_new_label(label: str, others: Iterator[str]) -> str:
    if not label:
        raise Unreadable("required")
    if plain_text(label) in map(plain_text, others):
        raise Unreadable("name_taken", name=label)
    return label


def add_choice(copy: Workcopy, contract: Contract, label: str, options: list[str]) -> str:
    name, named = new_name(label, contract), dict[str, str]()
    for option in options:
        require_new_label(option, iter(named.values()))
        stem = name_from(option) or "_".join(["n", *re.findall("[0-9]+", option)])
        named[free_name(stem, {*named, *contract.groups, name})] = option
    if not named:
        raise Unreadable("required")
    copy.put(("choices", name), {"label": label, "options": named})
    return name


def result_places(contract: Contract, field: Field) -> Iterator[tuple[str, Path]]:
    """Each question whose result could show a value, and where."""

    def within(outputs: tuple[Output, ...], path: Path) -> Iterator[Path]:
        for output in (output for output in outputs if output.over):
            inner = (*path, output.name, "result")
            is_own = output.over is not None and output.over.to_many[-1].target is field.thing
            yield from [inner] if is_own else within(output.outputs, inner)

    for question in contract.questions.values():
        top = ("questions", question.name, "result")
        places = iter([top]) if question.about is field.thing else within(question.outputs, top)
        if place := next(places, None):
            yield question.label, (*place, field.name)


def renumber_article(copy: Workcopy, old: str, new: str) -> None:
    """One of the draft's own. It keeps its place, its clauses and what cites it."""
    cited = re.compile(rf"""article\(\s*["']?{re.escape(old)}["']?\s*\)""")

    def renamed(node: Any, key: str = "") -> Any:
        if isinstance(node, dict):
            return {new if (key, k) == ("articles", old) else k: renamed(item, k) for k, item in node.items()}
        if isinstance(node, list):
            return [renamed(item) for item in node]
        if isinstance(node, str):
            return new if (key, node) == ("article", old) else cited.sub(lambda _: f'article("{new}")', node)
        return node

    for name, data in copy.own_files().items():
        copy.write(name, renamed(data))


def add_article(copy: Workcopy, name: str, spec: dict[str, str], before: str = "") -> None:
    """Only an article of the draft's own can have another put before it."""
    for file, data in copy.own_files().items():
        if before in (articles := data.get("articles") or {}):
            pairs = list(articles.items())
            pairs.insert(list(articles).index(before), (name, spec))
            return copy.write(file, {**data, "articles": dict(pairs)})
    return copy.put(("articles", name), spec)
