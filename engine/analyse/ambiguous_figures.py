"""Figures that the engine reads one way and their author may mean another: 1.000 EUR, and 29,5 between braces."""

import re
from collections.abc import Iterator
from typing import Any

from engine.analyse.context import AnalysisContext
from engine.load.nodes import Items, Map, Text
from engine.model.diagnostics import Diagnostic, Place
from engine.model.figures import as_written
from engine.model.messages import Message

# Nobody groups the thousands of a percentage, and rates often have three decimals.
_GROUPED = re.compile(r"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9]|\.[0-9]|\s*%)")
_QUOTED = re.compile(r'"[^"]*"')
_BEFORE_A_COMMA = re.compile(r"[0-9]+,$")


def ambiguous_figures(context: AnalysisContext) -> Iterator[Diagnostic]:
    for table in context.document.section("tables").values():
        yield from _split_by_a_comma(table["rows"])
    if context.rulebook.program.display.vocabulary["thousands_mark"] != ".":
        return
    for written, place in _written_figures(context.document):
        text = _QUOTED.sub(lambda found: " " * len(found[0]), as_written(written))
        for found in _GROUPED.finditer(text):
            message = Message("ambiguity.thousands_point", figure=found[0], thousands=found[0].replace(".", ""))
            at = written.place_at(found.start()) if isinstance(written, Text) else place
            yield Diagnostic("ambiguous_figure", message, at)


def _written_figures(document: Map) -> Iterator[tuple[Any, Place]]:
    """Every scalar that holds figures or a formula."""
    for clause in document["clauses"]:
        yield from _scalars(clause, "parameters", "when", "set")
        for definition in clause.section("defines").values():
            yield from _scalars(definition, "formula")
    for facts in document.section("facts").values():
        for fact in facts.values():
            yield from _scalars(fact, "default", *(("min", "max", "total") if _has_thousands(fact) else ()))
    for question in document.section("questions").values():
        yield from _results(question["result"])
    for table in document.section("tables").values():
        if isinstance(table["rows"], Map):  # a file's figures are read as a spreadsheet's
            yield from _rows(table, table["rows"], 0)
        if _has_thousands(table["by"][-1]):
            yield from _scalars(table, "columns")
        for axis in table["by"] if _has_thousands(table["gives"]) else ():
            yield from _scalars(axis, "outside", "below", "above", "between")


def _has_thousands(declaration: Map) -> bool:
    return declaration["type"] in ("money", "quantity", "number", "integer", "duration")


def _scalars(holder: Map, *keys: str) -> Iterator[tuple[Any, Place]]:
    for key in keys:
        for value, place in holder.listed(key):
            yield from _scalars(value, *value) if isinstance(value, Map) else [(value, place)]


def _results(outputs: Map) -> Iterator[tuple[Any, Place]]:
    for name, output in outputs.items():
        if isinstance(output, Map):
            yield from _scalars(output, "value", "when", "where")
            yield from _results(output.section("result"))
        else:
            yield output, outputs.places[name]


def _rows(table: Map, rows: Map | Items, level: int) -> Iterator[tuple[Any, Place]]:
    if isinstance(rows, Map) and _has_thousands(table["by"][level]):
        yield from rows.key_places.items()
    contents = (
        ((rows[key], rows.places[key]) for key in rows)
        if isinstance(rows, Map)
        else zip(rows, rows.places, strict=True)
    )
    for content, place in contents:
        if isinstance(content, Map | Items):
            yield from _rows(table, content, level + 1)
        elif _has_thousands(table["gives"]):
            yield content, place


def _split_by_a_comma(rows: Any) -> Iterator[Diagnostic]:
    """In `{31: 29,5}` YAML reads the cell 29 and then a blank row 5."""
    for key, content, place in rows.entries() if isinstance(rows, Map) else ():
        yield from _split_by_a_comma(content)
        if content is None and key[:1].isdigit():
            line, start = place.source_line, place.column - 1
            whole = _BEFORE_A_COMMA.search(line[:start])
            if whole and not line[start + len(key) :].startswith(":"):
                yield Diagnostic("ambiguous_figure", Message("ambiguity.decimal_comma", figure=whole[0] + key), place)
